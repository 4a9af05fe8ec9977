package a64

import "math/bits"

// Register is a general register, X0 + n, or one for reals and vectors, V0 + n.
type Register uint8

// The registers that have names. The stack pointer has none, since native code leaves it alone.
const (
	X0 Register = 0
	// Temporary is the assembler's own. Any instruction with a constant or an offset may change it.
	Temporary Register = 17
	// Link receives the return address of a call.
	Link Register = 30
	// Zero reads as zero, and drops what is written to it.
	Zero Register = 31
	V0   Register = 32
	V31  Register = 63
)

// IsFloat reports whether r is for reals and vectors.
func (r Register) IsFloat() bool { return r >= V0 }

func (r Register) general() uint32 {
	if r.IsFloat() {
		fault("V%d is not a general register", r-V0)
	}
	return uint32(r)
}

// notZero is general, for a field in which the number of Zero would mean the stack pointer.
func (r Register) notZero() uint32 {
	if r == Zero {
		fault("the instruction cannot take the zero register")
	}
	return r.general()
}

func (r Register) float() uint32 {
	if r < V0 || r > V31 {
		fault("register %d is not for reals", r)
	}
	return uint32(r - V0)
}

// Shift is a way to move the bits of a word.
type Shift uint8

// The shifts.
const (
	Left Shift = iota
	Right
	RightSigned
)

// Operand is the last operand of arithmetic or logic: a constant, or a general register that may be shifted.
type Operand struct {
	value      int64 // the constant, or the count of the shift
	register   Register
	shift      Shift
	isConstant bool
}

// Reg returns the operand r.
func Reg(r Register) Operand { return Operand{register: r} }

// Shifted returns the operand r, shifted by a count from 0 to 63.
func Shifted(r Register, s Shift, count int) Operand {
	return Operand{register: r, shift: s, value: int64(shiftCount(int64(count)))}
}

// Imm returns a constant operand.
func Imm(value int64) Operand { return Operand{value: value, isConstant: true} }

func shiftCount(count int64) uint32 {
	if count < 0 || count > 63 {
		fault("cannot shift by %d", count)
	}
	return uint32(count)
}

// arithmeticField encodes a constant of 12 bits, which may be shifted by 12.
func arithmeticField(value int64) (field uint32, ok bool) {
	if value&^0xfff == 0 {
		return uint32(value) << 10, true
	}
	return 1<<22 | uint32(value>>12)<<10, value&^0xfff000 == 0
}

// logicalField encodes a constant that repeats an element of 2, 4, ... or 64 bits, whose
// ones are a single run when it is rotated. It is the inverse of the manual's DecodeBitMasks.
func logicalField(value int64) (field uint32, ok bool) {
	word := uint64(value)
	if word == 0 || ^word == 0 {
		return 0, false
	}
	// Turn the start of a run to bit 0. The next run then starts after one element.
	rotation := bits.TrailingZeros64(word &^ bits.RotateLeft64(word, 1))
	turned := bits.RotateLeft64(word, -rotation)
	ones := bits.TrailingZeros64(^turned)
	size := min(64, ones+bits.TrailingZeros64(turned>>ones))
	if size&(size-1) != 0 || bits.RotateLeft64(word, size) != word {
		return 0, false
	}
	return uint32(size/64<<22 | -rotation&(size-1)<<16 | (-2*size|(ones-1))&63<<10), true
}

// IsArithmeticConstant reports whether Add, Sub and Compare take a constant without building it.
func IsArithmeticConstant(value int64) bool {
	_, ok := arithmeticField(max(value, -value))
	return ok
}

// IsLogicalConstant reports whether And, Or and Xor take a constant without building it.
func IsLogicalConstant(value int64) bool {
	_, ok := logicalField(value)
	return ok
}
