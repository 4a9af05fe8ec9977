package a64

// Operation is an instruction on three of the registers V0 to V31. None fuses two roundings into one.
type Operation uint32

// The operations on reals, and on pairs of reals.
const (
	AddReal Operation = 0x1e602800
	SubReal Operation = 0x1e603800
	MulReal Operation = 0x1e600800
	DivReal Operation = 0x1e601800

	AndBits Operation = 0x0e201c00
	OrBits  Operation = 0x0ea01c00
	XorBits Operation = 0x2e201c00

	AddReals Operation = 0x4e60d400
	SubReals Operation = 0x4ee0d400
	MulReals Operation = 0x6e60dc00
	DivReals Operation = 0x6e60fc00
)

// Operate puts x op y in dst.
func (a *Assembler) Operate(op Operation, dst, x, y Register) { a.threeFloat(uint32(op), dst, x, y) }

func (a *Assembler) threeFloat(opcode uint32, dst, x, y Register) {
	a.emit(opcode | y.float()<<16 | x.float()<<5 | dst.float())
}

// Function is an instruction on two of the registers V0 to V31.
type Function uint32

// The functions of a real, and of a pair of reals.
const (
	NegateReal   Function = 0x1e614000
	AbsoluteReal Function = 0x1e60c000
	SqrtReal     Function = 0x1e61c000
	RealToSingle Function = 0x1e624000
	SingleToReal Function = 0x1e22c000

	NegateReals   Function = 0x6ee0f800
	AbsoluteReals Function = 0x4ee0f800
)

// Apply puts f(x) in dst.
func (a *Assembler) Apply(f Function, dst, x Register) {
	a.emit(uint32(f) | x.float()<<5 | dst.float())
}

// CompareReal sets the flags by x and y, which may be Zero (fcmp).
func (a *Assembler) CompareReal(x, y Register) {
	if y == Zero {
		a.emit(0x1e602008 | x.float()<<5)
	} else {
		a.emit(0x1e602000 | y.float()<<16 | x.float()<<5)
	}
}

// IntegerToReal converts a signed integer (scvtf).
func (a *Assembler) IntegerToReal(dst, x Register) { a.emit(0x9e620000 | x.general()<<5 | dst.float()) }

// TruncateReal rounds towards zero (fcvtzs). A NaN gives zero, and a value out of range the nearest integer.
func (a *Assembler) TruncateReal(dst, x Register) { a.emit(0x9e780000 | x.float()<<5 | dst.general()) }

// Broadcast puts the 64 bits of a register of either kind in both halves of dst (dup).
func (a *Assembler) Broadcast(dst, src Register) {
	if src.IsFloat() {
		a.emit(0x4e080400 | src.float()<<5 | dst.float())
	} else {
		a.emit(0x4e080c00 | src.general()<<5 | dst.float())
	}
}
