package x86

import (
	"encoding/binary"
	"math"
	"math/bits"
)

// opcode holds an opcode byte, a mandatory prefix in the byte above it, and
// the flags below.
type opcode uint32

const (
	prefix66 opcode = 0x66 << 8
	prefixF2 opcode = 0xf2 << 8
	prefixF3 opcode = 0xf3 << 8

	escaped opcode = 1 << 16 // 0F comes before the opcode byte
	wide    opcode = 1 << 17 // the operands have 64 bits
	byteReg opcode = 1 << 18 // the reg field names a byte register
	byteRM  opcode = 1 << 19 // a register in the r/m field is a byte register
)

// The REX prefix and its bits.
const (
	rex      = 0x40
	rexWide  = 8
	rexReg   = 4
	rexIndex = 2
	rexBase  = 1
)

// The modes of the ModRM byte.
const (
	modeIndirect       = 0x00
	modeDisplacement8  = 0x40
	modeDisplacement32 = 0x80
	modeRegister       = 0xc0
)

// Two register numbers have another meaning in an address, which R12 and R13
// share with RSP and RBP.
const (
	viaSIB      = 4 // as r/m: a SIB byte follows; as index: there is none
	ripRelative = 5 // as r/m in modeIndirect
)

func (r Register) low() byte { return byte(r & 7) }

// extension returns the REX bit if r needs it to be told from r-8.
func (r Register) extension(bit byte) byte { return byte(r>>3&1) * bit }

func (a *Assembler) emit8(value byte) { a.code = append(a.code, value) }

func (a *Assembler) emit32(value int64) {
	a.code = binary.LittleEndian.AppendUint32(a.code, uint32(value))
}

// emitOpcode appends the prefixes and the opcode. The REX prefix is left out
// if it would have no bits.
func (a *Assembler) emitOpcode(op opcode, rexBits byte) {
	if prefix := byte(op >> 8); prefix != 0 {
		a.emit8(prefix)
	}
	if op&wide != 0 {
		rexBits |= rexWide
	}
	if rexBits != 0 {
		a.emit8(rex | rexBits)
	}
	if op&escaped != 0 {
		a.emit8(0x0f)
	}
	a.emit8(byte(op))
}

// encodeShort appends an instruction that has its register in the opcode.
func (a *Assembler) encodeShort(op opcode, r Register) {
	a.emitOpcode(op|opcode(r.low()), r.extension(rexBase))
}

// encode appends an instruction with a ModRM byte. Where the manual writes
// /digit, reg is that digit.
func (a *Assembler) encode(op opcode, reg Register, rm Operand) {
	rexBits := reg.extension(rexReg) | rm.index.extension(rexIndex) | rm.base.extension(rexBase)
	// Without a REX prefix, SPL, BPL, SIL and DIL would be AH, CH, DH and BH.
	if op&byteReg != 0 && reg >= RSP || op&byteRM != 0 && rm.is(general) && rm.base >= RSP {
		rexBits |= rex
	}
	a.emitOpcode(op, rexBits)
	if rm.is(memory) {
		a.emitAddress(reg, rm)
	} else {
		a.emit8(modeRegister | reg.low()<<3 | rm.base.low())
	}
}

func (a *Assembler) emitAddress(reg Register, m Operand) {
	if m.label != 0 {
		a.emit8(modeIndirect | reg.low()<<3 | ripRelative)
		a.refer(m.label)
		return
	}
	mode := byte(modeDisplacement32)
	if m.value == 0 && m.base.low() != ripRelative {
		mode = modeIndirect
	} else if fitsInt8(m.value) {
		mode = modeDisplacement8
	}
	head := mode | reg.low()<<3
	switch {
	case m.scale != 0:
		shift := byte(bits.TrailingZeros8(m.scale))
		a.code = append(a.code, head|viaSIB, shift<<6|m.index.low()<<3|m.base.low())
	case m.base.low() == viaSIB:
		a.code = append(a.code, head|viaSIB, viaSIB<<3|m.base.low())
	default:
		a.emit8(head | m.base.low())
	}
	switch mode {
	case modeDisplacement8:
		a.emit8(byte(m.value))
	case modeDisplacement32:
		a.emit32(m.value)
	}
}

// binary appends an instruction whose destination is a register of kind to.
func (a *Assembler) binary(name string, op opcode, to kind, dst Register, from kind, src Operand) {
	if !Reg(dst).is(to) || !src.is(from) {
		reject(name, Reg(dst), src)
	}
	a.encode(op, dst, src)
}

// unary appends an instruction on one general register or place in memory.
func (a *Assembler) unary(name string, op opcode, digit Register, o Operand) {
	if !o.is(general | memory) {
		reject(name, o)
	}
	a.encode(op, digit, o)
}

// width is the size of an integer operation in bits.
type width uint8

// sized turns the opcode of an operation on bytes into that for w. The byte
// registers are those that the flags in registers name.
func (w width) sized(op, registers opcode) opcode {
	switch w {
	case 8:
		return op | registers
	case 32:
		return op | 1
	}
	return op | 1 | wide
}

// accepts reports whether o can be the immediate of an operation of width w.
// Below 64 bits no sign is extended, so it may be written signed or unsigned.
func (w width) accepts(o Operand) bool {
	if !o.is(immediate) {
		return false
	}
	switch w {
	case 8:
		return math.MinInt8 <= o.value && o.value <= math.MaxUint8
	case 32:
		return math.MinInt32 <= o.value && o.value <= math.MaxUint32
	}
	return FitsInt32(o.value)
}

func (a *Assembler) emitImmediate(w width, value int64) {
	if w == 8 {
		a.emit8(byte(value))
	} else {
		a.emit32(value)
	}
}

// transfer appends an integer instruction without an immediate: store has its
// destination in the r/m field, load its source.
func (a *Assembler) transfer(name string, w width, store, load opcode, dst, src Operand) {
	switch {
	case dst.is(general|memory) && src.is(general):
		a.encode(w.sized(store, byteReg|byteRM), src.base, dst)
	case dst.is(general) && src.is(memory):
		a.encode(w.sized(load, byteReg), dst.base, src)
	default:
		reject(name, dst, src)
	}
}
