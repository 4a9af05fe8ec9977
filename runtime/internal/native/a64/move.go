package a64

import "math/bits"

// Move copies a register of either kind. Between two of V0 to V31 it copies all 128 bits.
func (a *Assembler) Move(dst, src Register) {
	switch {
	case dst.IsFloat() && src.IsFloat():
		a.threeFloat(0x4ea01c00, dst, src, src)
	case dst.IsFloat():
		a.emit(0x9e670000 | src.general()<<5 | dst.float())
	case src.IsFloat():
		a.emit(0x9e660000 | src.float()<<5 | dst.general())
	default:
		a.Or(dst, Zero, Reg(src))
	}
}

// MoveConstant puts 64 bits in a register of either kind.
func (a *Assembler) MoveConstant(dst Register, value int64) {
	if dst.IsFloat() {
		a.moveReal(dst, value)
		return
	}
	const inverting, zeroing, keeping = 0x92800000, 0xd2800000, 0xf2800000
	// The first instruction sets one quarter of the word, and fills the others with zeros or with ones.
	opcode, filled := uint32(zeroing), int64(0)
	if quarters(^value) < quarters(value) {
		opcode, filled = inverting, -1
	}
	if quarters(value^filled) > 1 && IsLogicalConstant(value) {
		a.Or(dst, Zero, Imm(value))
		return
	}
	for i := range uint32(4) {
		quarter := uint16(value >> (16 * i))
		if quarter == uint16(filled) && (i > 0 || value != filled) {
			continue
		}
		if opcode == inverting {
			quarter = ^quarter
		}
		a.emit(opcode | i<<21 | uint32(quarter)<<5 | dst.general())
		opcode = keeping
	}
}

// quarters counts the 16-bit parts of a word that are not zero.
func quarters(value int64) (count int) {
	for word := uint64(value); word != 0; word >>= 16 {
		if uint16(word) != 0 {
			count++
		}
	}
	return count
}

func (a *Assembler) moveReal(dst Register, value int64) {
	// An instruction holds a sign, an exponent from -3 to 4, and 4 bits of fraction.
	switch exponent := value>>52&0x7ff - 1023; {
	case value == 0:
		a.emit(0x2f00e400 | dst.float())
	case value<<16 == 0 && -3 <= exponent && exponent <= 4:
		a.emit(0x1e601000 | uint32(value>>56&0x80|value>>48&0x7f)<<13 | dst.float())
	default:
		a.loadLiteral(dst, value)
	}
}

// A literal is a constant that lies among the code.
type literal struct {
	value int64
	label Label
}

func (a *Assembler) loadLiteral(dst Register, value int64) {
	const remembered = 64
	a.keepInReach()
	l := literal{value: value}
	for _, earlier := range a.literals[max(0, len(a.literals)-remembered):] {
		if earlier.value == value {
			l = earlier
		}
	}
	if l.label == 0 {
		l.label = a.NewLabel()
		a.literals = append(a.literals, l)
	}
	a.refer(&a.near, 0x5c000000|dst.float(), l.label)
}

func (a *Assembler) placeLiterals() {
	for _, l := range a.literals {
		if len(a.code)%2 != 0 {
			a.code = append(a.code, nop)
		}
		a.Bind(l.label)
		a.code = append(a.code, uint32(l.value), uint32(l.value>>32))
	}
	a.literals = a.literals[:0]
}

// Address is a place in memory: Base + Offset, plus Index << Scale unless the index is Zero.
type Address struct {
	base, index Register
	scale       int
	offset      int64
}

// Mem returns the address base + offset.
func Mem(base Register, offset int64) Address { return Address{base, Zero, 0, offset} }

// Indexed returns the address base + index << scale + offset.
func Indexed(base, index Register, scale int, offset int64) Address {
	return Address{base, index, scale, offset}
}

// Load reads 1, 2, 4 or 8 bytes into a general register, and clears the rest of it, or 8 or 16 into one of the others.
func (a *Assembler) Load(width int, dst Register, from Address) { a.access(1<<22, width, dst, from) }

// Store writes the low bytes of src, with the widths of Load.
func (a *Assembler) Store(width int, src Register, to Address) { a.access(0, width, src, to) }

func (a *Assembler) access(direction uint32, width int, r Register, at Address) {
	size, opcode := bits.TrailingZeros(uint(width)), 0x38000000|direction
	switch {
	case r.IsFloat() && (width == 8 || width == 16):
		opcode |= uint32(size&3)<<30 | 1<<26 | uint32(size>>2)<<23 | r.float()
	case width == 1<<size && width <= 8:
		opcode |= uint32(size)<<30 | r.general()
	default:
		fault("register %d cannot take %d bytes", r, width)
	}
	if field, ok := at.field(size); ok {
		a.emit(opcode | field)
		return
	}
	if at.base == Temporary || at.index == Temporary || r == Temporary && direction == 0 {
		fault("the address needs the register that holds an operand")
	}
	field, _ := a.simplify(at, size).field(size)
	a.emit(opcode | field)
}

// field encodes an address for an access of 1 << size bytes.
func (at Address) field(size int) (field uint32, ok bool) {
	base, units := at.base.notZero()<<5, at.offset>>size
	switch {
	case at.index != Zero:
		return base | 1<<21 | at.index.general()<<16 | 3<<13 | uint32(min(at.scale, 1))<<12 | 2<<10, at.offset == 0 && (at.scale == 0 || at.scale == size)
	case units<<size == at.offset && 0 <= units && units < 1<<12:
		return base | 1<<24 | uint32(units)<<10, true
	}
	return base | uint32(at.offset)&0x1ff<<12, -256 <= at.offset && at.offset < 256
}

// simplify does so much of an address in Temporary that the rest has a field.
func (a *Assembler) simplify(at Address, size int) Address {
	fits := func(rest Address) bool {
		_, ok := rest.field(size)
		return ok
	}
	index := Shifted(at.index, Left, at.scale)
	if rest := Mem(Temporary, at.offset); fits(rest) {
		a.Add(Temporary, at.base, index)
		return rest
	}
	rest := Mem(Temporary, at.offset&0xfff)
	if !fits(rest) || !IsArithmeticConstant(at.offset-rest.offset) {
		if rest.offset = 0; at.index == Zero {
			return Indexed(at.base, a.build(at.offset, at.base), 0, 0)
		}
	}
	a.Add(Temporary, at.base, Imm(at.offset-rest.offset))
	if at.index != Zero {
		a.Add(Temporary, Temporary, index)
	}
	return rest
}
