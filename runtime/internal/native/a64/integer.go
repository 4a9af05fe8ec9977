package a64

const (
	subtracts = 1 << 30
	setsFlags = 1 << 29
)

// Add puts x + y in dst.
func (a *Assembler) Add(dst, x Register, y Operand) { a.arithmetic(0, dst, x, y) }

// Sub puts x - y in dst.
func (a *Assembler) Sub(dst, x Register, y Operand) { a.arithmetic(subtracts, dst, x, y) }

// AddSettingFlags puts x + y in dst (adds).
func (a *Assembler) AddSettingFlags(dst, x Register, y Operand) { a.arithmetic(setsFlags, dst, x, y) }

// SubSettingFlags puts x - y in dst (subs).
func (a *Assembler) SubSettingFlags(dst, x Register, y Operand) {
	a.arithmetic(subtracts|setsFlags, dst, x, y)
}

// Compare sets the flags by x - y.
func (a *Assembler) Compare(x Register, y Operand) { a.SubSettingFlags(Zero, x, y) }

func (a *Assembler) arithmetic(kind uint32, dst, x Register, y Operand) {
	if y.isConstant && x != Zero && (dst != Zero || kind&setsFlags != 0) {
		// The opposite operation on the opposite constant gives the same flags too.
		if field, ok := arithmeticField(max(y.value, -y.value)); ok {
			if y.value < 0 {
				kind ^= subtracts
			}
			a.emit(0x91000000 | kind | field | x.general()<<5 | dst.general())
			return
		}
	}
	a.shiftedForm(0x8b000000|kind, dst, x, y)
}

// And puts x & y in dst.
func (a *Assembler) And(dst, x Register, y Operand) { a.logical(0<<29, dst, x, y) }

// Or puts x | y in dst.
func (a *Assembler) Or(dst, x Register, y Operand) { a.logical(1<<29, dst, x, y) }

// Xor puts x ^ y in dst.
func (a *Assembler) Xor(dst, x Register, y Operand) { a.logical(2<<29, dst, x, y) }

func (a *Assembler) logical(kind uint32, dst, x Register, y Operand) {
	if field, ok := logicalField(y.value); y.isConstant && ok && dst != Zero {
		a.emit(0x92000000 | kind | field | x.general()<<5 | dst.general())
		return
	}
	a.shiftedForm(0x8a000000|kind, dst, x, y)
}

func (a *Assembler) shiftedForm(opcode uint32, dst, x Register, y Operand) {
	if y.isConstant {
		y = Reg(a.build(y.value, x))
	}
	a.threeGeneral(opcode|uint32(y.shift)<<22|uint32(y.value)<<10, dst, x, y.register)
}

// build returns a register with a constant, for an instruction that also reads other.
func (a *Assembler) build(value int64, other Register) Register {
	if value == 0 {
		return Zero
	}
	if other == Temporary {
		fault("the constant %d needs the register that holds another operand", value)
	}
	a.MoveConstant(Temporary, value)
	return Temporary
}

func (a *Assembler) threeGeneral(opcode uint32, dst, x, y Register) {
	a.emit(opcode | y.general()<<16 | x.general()<<5 | dst.general())
}

// ShiftBy shifts x by the low 6 bits of count.
func (a *Assembler) ShiftBy(s Shift, dst, x, count Register) {
	a.threeGeneral(0x9ac02000|uint32(s)<<10, dst, x, count)
}

// Shift shifts x by a count from 0 to 63.
func (a *Assembler) Shift(s Shift, dst, x Register, count int) {
	const unsignedField, signedField = 0xd3400000, 0x93400000
	n := shiftCount(int64(count))
	opcode := [...]uint32{
		Left:        unsignedField | -n&63<<16 | (63-n)<<10,
		Right:       unsignedField | n<<16 | 63<<10,
		RightSigned: signedField | n<<16 | 63<<10,
	}[s]
	a.emit(opcode | x.general()<<5 | dst.general())
}

// Mul puts the low word of x * y in dst.
func (a *Assembler) Mul(dst, x, y Register) { a.threeGeneral(0x9b007c00, dst, x, y) }

// MulSub puts from - x * y in dst (msub).
func (a *Assembler) MulSub(dst, x, y, from Register) {
	a.threeGeneral(0x9b008000|from.general()<<10, dst, x, y)
}

// MulHigh puts the high word of the signed x * y in dst (smulh).
func (a *Assembler) MulHigh(dst, x, y Register) { a.threeGeneral(0x9b407c00, dst, x, y) }

// MulHighUnsigned puts the high word of the unsigned x * y in dst (umulh).
func (a *Assembler) MulHighUnsigned(dst, x, y Register) { a.threeGeneral(0x9bc07c00, dst, x, y) }

// Div puts the signed x / y in dst (sdiv). It never traps.
func (a *Assembler) Div(dst, x, y Register) { a.threeGeneral(0x9ac00c00, dst, x, y) }

// DivUnsigned puts the unsigned x / y in dst (udiv). It never traps.
func (a *Assembler) DivUnsigned(dst, x, y Register) { a.threeGeneral(0x9ac00800, dst, x, y) }

// Select puts x in dst if c holds, and otherwise y (csel, fcsel). All are of one kind.
func (a *Assembler) Select(c Condition, dst, x, y Register) {
	if dst.IsFloat() {
		a.threeFloat(0x1e600c00|uint32(c)<<12, dst, x, y)
	} else {
		a.threeGeneral(0x9a800000|uint32(c)<<12, dst, x, y)
	}
}

// Set puts 1 in dst if c holds, and otherwise 0 (cset).
func (a *Assembler) Set(c Condition, dst Register) {
	a.threeGeneral(0x9a800400|uint32(c.Not())<<12, dst, Zero, Zero)
}
