package native

import (
	"math"
	"math/bits"

	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/native/x86"
)

// twoAddress returns a register that holds one operand and may be overwritten, and the other operand.
func (g *generator) twoAddress(b x86.Operand) (x86.Register, x86.Operand) {
	a := g.place(g.in.A)
	if g.in.Op.Has(ir.Commutes) && b.IsRegister() && b == g.place(g.in.Dest) {
		a, b = b, a
	}
	result := g.target(b)
	g.Move(reg(result), a)
	return result, b
}

func (g *generator) integerOperation() {
	in := g.in
	switch in.Op {
	case ir.Divide, ir.Remainder, ir.Modulo:
		g.division()
	case ir.Negate, ir.Absolute:
		a := g.notImmediate(in.A, rcx)
		g.Move(reg(rax), a)
		g.Neg(reg(rax))
		g.JumpIf(x86.Overflow, g.slow())
		if in.Op == ir.Absolute {
			g.MoveIf(x86.Sign, rax, a)
		}
		g.define(reg(rax))
	case ir.Narrow:
		a := g.notImmediate(in.A, rcx)
		g.LoadSigned32(rax, a)
		g.Cmp(reg(rax), a)
		g.JumpIf(x86.NotEqual, g.slow())
	case ir.ShiftLeft, ir.ShiftRight:
		result := g.target()
		g.Move(reg(result), g.place(in.A))
		if in.Op == ir.ShiftLeft {
			g.Shl(reg(result), uint8(in.K))
		} else {
			g.Shr(reg(result), uint8(in.K))
		}
		g.define(reg(result))
	default:
		g.binary()
	}
}

func (g *generator) binary() {
	op := g.in.Op
	if op == ir.And && g.in.B == ir.NoReg && g.in.K == math.MaxUint32 {
		result := g.target()
		g.Move32(reg(result), g.notImmediate(g.in.A, rcx))
		g.define(reg(result))
		return
	}
	if a := g.place(g.in.A); op == ir.WrapAdd && a.IsRegister() && g.in.B != ir.NoReg && g.place(g.in.B).IsRegister() {
		result := g.target()
		g.Lea(result, x86.Indexed(a.Register(), g.place(g.in.B).Register(), 1, 0))
		g.define(reg(result))
		return
	}
	result, b := rax, g.second()
	if dest := g.place(g.in.Dest); op == ir.Multiply && (dest == b || dest == g.place(g.in.A)) {
		g.Move(reg(rax), g.place(g.in.A)) // a product cannot be undone
	} else {
		result, b = g.twoAddress(b)
	}
	switch op {
	case ir.Add, ir.WrapAdd:
		g.Add(reg(result), b)
	case ir.Subtract:
		g.Sub(reg(result), b)
	case ir.And:
		g.And(reg(result), b)
	case ir.Or:
		g.Or(reg(result), b)
	case ir.Xor:
		g.Xor(reg(result), b)
	default:
		g.multiply(result, b)
	}
	if op.Has(ir.Fails) {
		g.checkOverflow(result, b)
	}
	g.define(reg(result))
}

// checkOverflow restores an operand that a sum or difference has replaced, so that the report can show it.
func (g *generator) checkOverflow(result x86.Register, b x86.Operand) {
	overflow, op := g.NewLabel(), g.in.Op
	g.cold = append(g.cold, func() { // falls into the slow path, which comes next
		g.Bind(overflow)
		switch op {
		case ir.Add:
			g.Sub(reg(result), b)
		case ir.Subtract:
			g.Add(reg(result), b)
		}
	})
	g.slow()
	g.JumpIf(x86.Overflow, overflow)
}

func (g *generator) multiply(result x86.Register, by x86.Operand) {
	switch {
	case !by.IsImmediate():
		g.Imul(result, by)
	case by.Value() == 2:
		g.Add(reg(result), reg(result))
	default:
		g.ImulImmediate(result, reg(result), int32(by.Value()))
	}
}

// division leaves the divisors 0 and -1 to Go.
func (g *generator) division() {
	in := g.in
	divisor := reg(rcx)
	if in.B == ir.NoReg && in.K > 1 && x86.FitsInt32(in.K) {
		divisor = imm(in.K)
		g.divideByConstant(in.K)
	} else {
		g.Move(reg(rcx), g.second())
		g.Lea(rax, x86.Mem(rcx, 1))
		g.Cmp(reg(rax), imm(1))
		g.JumpIf(x86.BelowOrEqual, g.slow())
		g.Move(reg(rax), g.place(in.A))
		g.Cqo()
		g.Idiv(reg(rcx))
	}
	switch in.Op {
	case ir.Divide:
		g.define(reg(rax))
		return
	case ir.Modulo: // add the divisor to a remainder of the other sign
		done := g.NewLabel()
		g.Move(reg(rax), reg(rdx))
		g.Xor(reg(rax), divisor)
		g.JumpIf(x86.NoSign, done)
		g.Test(reg(rdx), reg(rdx))
		g.JumpIf(x86.Equal, done)
		g.Add(reg(rdx), divisor)
		g.Bind(done)
	}
	g.define(reg(rdx))
}

// reciprocal returns m and s such that x / d is the high word of (2^64 + m) * x,
// shifted right by s, plus one if x is negative (Granlund and Montgomery,
// "Division by Invariant Integers using Multiplication", section 5).
func reciprocal(d int64) (m int64, s uint8) {
	length := bits.Len64(uint64(d - 1))
	quotient, _ := bits.Div64(1<<(length-1), 0, uint64(d))
	return int64(quotient + 1), uint8(length - 1)
}

// divideByConstant leaves the quotient in RAX, or the remainder in RDX.
func (g *generator) divideByConstant(d int64) {
	x := reg(g.register(g.in.A, rcx))
	if shift := uint8(bits.TrailingZeros64(uint64(d))); d == 1<<shift {
		// A negative dividend is raised by d - 1, so that the shift truncates towards zero.
		g.Lea(rax, x86.Mem(x.Register(), int32(d-1)))
		g.Test(x, x)
		g.MoveIf(x86.NoSign, rax, x)
		if g.in.Op == ir.Divide {
			g.Sar(reg(rax), shift)
			return
		}
		g.And(reg(rax), imm(-d))
		g.Move(reg(rdx), x)
		g.Sub(reg(rdx), reg(rax))
		return
	}
	m, s := reciprocal(d)
	g.Move(reg(rax), imm(m))
	g.ImulWide(x)
	g.Move(reg(rax), x)
	g.Shr(reg(rax), 63)
	g.Add(reg(rdx), x)
	g.Sar(reg(rdx), s)
	g.Add(reg(rax), reg(rdx))
	if g.in.Op != ir.Divide {
		g.ImulImmediate(rax, reg(rax), int32(d))
		g.Move(reg(rdx), x)
		g.Sub(reg(rdx), reg(rax))
	}
}

// secondReal returns the real operand B|K. It may use X1 and RAX.
func (g *generator) secondReal() x86.Operand {
	if g.in.B != ir.NoReg {
		return g.place(g.in.B)
	}
	g.Move(reg(rax), imm(g.in.K))
	g.Move(reg(x86.X1), reg(rax))
	return reg(x86.X1)
}

func (g *generator) realOperation() {
	in := g.in
	switch in.Op {
	case ir.NegateReal, ir.AbsoluteReal:
		g.Move(reg(rax), g.place(in.A))
		if in.Op == ir.NegateReal {
			g.BitFlip(reg(rax), 63)
		} else {
			g.BitReset(reg(rax), 63)
		}
		g.define(reg(rax))
	case ir.SquareRoot:
		g.XorReal(x86.X1, reg(x86.X1))
		g.CompareReal(x86.X1, g.place(in.A))
		g.JumpIf(x86.Above, g.slow())
		result := g.target()
		g.Move(reg(result), g.place(in.A))
		g.SqrtReal(result, reg(result))
		g.define(reg(result))
	case ir.ToReal:
		result := g.target()
		g.XorReal(result, reg(result)) // so that it does not wait for the register's last value
		g.IntegerToReal(result, g.notImmediate(in.A, rax))
		g.define(reg(result))
	case ir.ToSingle:
		result := g.target()
		g.Move(reg(result), g.place(in.A))
		g.RealToSingle(result, reg(result))
		g.SingleToReal(result, reg(result))
		g.define(reg(result))
	case ir.Round, ir.Floor:
		g.toInteger()
	default:
		g.binaryReal()
	}
}

func (g *generator) binaryReal() {
	in := g.in
	if in.Op == ir.DivideReal && in.B != ir.NoReg {
		g.Move(reg(rax), g.place(in.B))
		g.Add(reg(rax), reg(rax)) // drops the sign
		g.JumpIf(x86.Equal, g.slow())
	} else if in.Op == ir.DivideReal && in.K<<1 == 0 {
		g.Jump(g.slow())
	}
	result, b := g.twoAddress(g.secondReal())
	switch in.Op {
	case ir.AddReal:
		g.AddReal(result, b)
	case ir.SubtractReal:
		g.SubReal(result, b)
	case ir.MultiplyReal:
		g.MulReal(result, b)
	default:
		g.DivReal(result, b)
	}
	g.define(reg(result))
}

func (g *generator) toInteger() {
	adjust := func(when x86.Condition, by func(x86.Operand, x86.Operand)) {
		g.Move32(reg(rcx), imm(0))
		g.Set(when, rcx)
		by(reg(rax), reg(rcx))
	}
	convertBack := func() {
		g.XorReal(x86.X1, reg(x86.X1))
		g.IntegerToReal(x86.X1, reg(rax))
	}
	g.Move(reg(x86.X0), g.place(g.in.A))
	g.TruncateReal(rax, reg(x86.X0))
	g.Cmp(reg(rax), imm(1)) // overflows just for the value that stands for "out of range"
	g.JumpIf(x86.Overflow, g.slow())
	convertBack()
	g.CompareReal(x86.X1, reg(x86.X0))
	adjust(x86.Above, g.Sub)
	if g.in.Op == ir.Round {
		convertBack()
		g.SubReal(x86.X0, reg(x86.X1))
		g.Move(reg(rcx), imm(int64(math.Float64bits(0.5))))
		g.Move(reg(x86.X1), reg(rcx))
		g.CompareReal(x86.X0, reg(x86.X1))
		adjust(x86.AboveOrEqual, g.Add)
	}
	g.define(reg(rax))
}

func (g *generator) comparison() {
	in := g.in
	var holds x86.Condition
	switch in.Op {
	case ir.Jump:
		g.Jump(g.labels[in.Target])
		return
	case ir.In, ir.BranchIn:
		holds = g.compareClass(ir.Halves(in.K))
	default:
		if g.code.Classes[in.A] == ir.Real {
			holds = g.compareReals()
		} else {
			holds = g.compareIntegers()
		}
	}
	if in.Invert {
		holds = holds.Not()
	}
	if in.Op.Has(ir.Jumps) {
		g.JumpIf(holds, g.labels[in.Target])
		return
	}
	if in.Op == ir.Select {
		result := g.target(g.place(in.Args[0]))
		g.Move(reg(result), g.place(in.Args[1]))
		g.MoveIf(holds, result, g.notImmediate(in.Args[0], rcx))
		g.define(reg(result))
		return
	}
	g.Move32(reg(rax), imm(0))
	g.Set(holds, rax)
	g.define(reg(rax))
}

func (g *generator) compareIntegers() x86.Condition {
	b, a := g.second(), g.notImmediate(g.in.A, rax)
	if a.IsMemory() && b.IsMemory() {
		a = reg(g.register(g.in.A, rax))
	}
	if a.IsRegister() && b == imm(0) {
		g.Test(a, a)
	} else {
		g.Cmp(a, b)
	}
	return [...]x86.Condition{x86.Equal, x86.NotEqual, x86.Less, x86.LessOrEqual, x86.Greater, x86.GreaterOrEqual, x86.Below, x86.AboveOrEqual}[g.in.Cond]
}

// compareReals returns a condition that, like the relation, is false for a NaN unless the relation is NotEqual.
func (g *generator) compareReals() x86.Condition {
	a, b, cond := g.in.A, g.in.B, g.in.Cond
	if cond == ir.Less || cond == ir.LessOrEqual {
		a, b, cond = b, a, cond.Swapped()
	}
	g.CompareReal(g.register(a, x86.X0), g.place(b))
	switch cond {
	case ir.Greater:
		return x86.Above
	case ir.GreaterOrEqual:
		return x86.AboveOrEqual
	}
	g.Move32(reg(rax), imm(0))
	g.Move32(reg(rcx), imm(0))
	g.Set(x86.Equal, rax)
	g.Set(x86.NoParity, rcx)
	g.Test32(reg(rax), reg(rcx))
	if cond == ir.Equal {
		return x86.NotEqual
	}
	return x86.Equal
}

// compareClass tests whether the class number of the Ref A is one of the count from first on.
func (g *generator) compareClass(first, count uint32) x86.Condition {
	g.Move(reg(rax), g.place(g.in.A))
	g.Shr(reg(rax), heap.RefClassShift)
	g.LoadZero16(rax, reg(rax))
	g.Sub32(reg(rax), imm(first))
	g.Cmp32(reg(rax), imm(count))
	return x86.Below
}
