package x86

import "fmt"

// Register is a general or an XMM register. Its low four bits are its number
// in an instruction.
type Register uint8

// The general registers, then the XMM registers.
const (
	RAX Register = iota
	RCX
	RDX
	RBX
	RSP
	RBP
	RSI
	RDI
	R8
	R9
	R10
	R11
	R12
	R13
	R14
	R15
	X0
	X1
	X2
	X3
	X4
	X5
	X6
	X7
	X8
	X9
	X10
	X11
	X12
	X13
	X14
	X15
)

// IsFloat reports whether r is an XMM register.
func (r Register) IsFloat() bool { return r >= X0 }

// Condition is a test of the flags, numbered as in the hardware.
type Condition uint8

// Below and Above order unsigned integers and reals; Less and Greater order
// signed integers.
const (
	Overflow Condition = iota
	NoOverflow
	Below
	AboveOrEqual
	Equal
	NotEqual
	BelowOrEqual
	Above
	Sign
	NoSign
	Parity
	NoParity
	Less
	GreaterOrEqual
	LessOrEqual
	Greater
)

// Not returns the condition that holds exactly when c does not.
func (c Condition) Not() Condition { return c ^ 1 }

func (c Condition) code() byte {
	if c > Greater {
		fault("there is no condition %d", c)
	}
	return byte(c)
}

// kind has one bit for each kind of operand, so that a union of kinds says
// what an instruction accepts.
type kind uint8

const (
	general kind = 1 << iota
	float
	memory
	immediate
)

// Operand is a register, an address in memory or an immediate value. Operands
// built alike are equal. The zero Operand is none of the three, and no
// instruction encodes it.
type Operand struct {
	value int64 // the immediate value or the displacement
	kind  kind
	base  Register // also the register of a register operand
	index Register
	scale uint8 // zero if there is no index
	label Label // if set, it is the address
}

// Reg returns the operand that is r.
func Reg(r Register) Operand {
	if r > X15 {
		fault("there is no register %d", r)
	}
	if r.IsFloat() {
		return Operand{kind: float, base: r}
	}
	return Operand{kind: general, base: r}
}

// Imm returns the immediate operand with the given value.
func Imm(value int64) Operand { return Operand{kind: immediate, value: value} }

// Mem returns the memory at base + displacement.
func Mem(base Register, displacement int32) Operand {
	if base.IsFloat() {
		fault("base %d is not a general register", base)
	}
	return Operand{kind: memory, base: base, value: int64(displacement)}
}

// At returns the memory at a label. An instruction that has an immediate cannot take it.
func At(l Label) Operand { return Operand{kind: memory, base: RBP, label: l} }

// Indexed returns the memory at base + index*scale + displacement. The scale
// is 1, 2, 4 or 8, and the hardware does not let RSP be the index.
func Indexed(base, index Register, scale uint8, displacement int32) Operand {
	if index == RSP || index.IsFloat() {
		fault("%s cannot be an index", Reg(index).describe())
	}
	if scale != 1 && scale != 2 && scale != 4 && scale != 8 {
		fault("scale %d is not 1, 2, 4 or 8", scale)
	}
	o := Mem(base, displacement)
	o.index, o.scale = index, scale
	return o
}

// Register returns the register that o must be.
func (o Operand) Register() Register {
	if !o.is(general | float) {
		reject("Register", o)
	}
	return o.base
}

// FitsInt32 reports whether value can be the immediate of a 64-bit
// instruction, which extends the sign of 32 bits.
func FitsInt32(value int64) bool { return value == int64(int32(value)) }

func fitsInt8(value int64) bool { return value == int64(int8(value)) }

func (o Operand) is(kinds kind) bool { return o.kind&kinds != 0 }

var generalNames = [...]string{
	"RAX", "RCX", "RDX", "RBX", "RSP", "RBP", "RSI", "RDI",
	"R8", "R9", "R10", "R11", "R12", "R13", "R14", "R15",
}

func (o Operand) describe() string {
	switch {
	case o.is(general):
		return generalNames[o.base]
	case o.is(float):
		return fmt.Sprintf("X%d", o.base-X0)
	case o.is(immediate):
		return fmt.Sprint(o.value)
	case o.scale != 0:
		return fmt.Sprintf("[%s+%s*%d%+d]", generalNames[o.base], generalNames[o.index], o.scale, o.value)
	case o.is(memory):
		return fmt.Sprintf("[%s%+d]", generalNames[o.base], o.value)
	}
	return "the zero Operand"
}
