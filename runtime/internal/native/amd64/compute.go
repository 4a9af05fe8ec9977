package amd64

import (
	"math"

	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/native/target"
	"github.com/vistula-lang/vistula/runtime/internal/native/x86"
)

// Compute implements target.Target.
func (b *Backend) Compute(o *ir.Operation, class ir.Class, dest target.Place, args []target.Place) {
	switch o.Op {
	case ir.Load, ir.Store:
		b.access(o, dest, args)
	case ir.Clear:
		b.clear(args[0], o.Offset, args[1])
	case ir.Frame:
		b.a.Move(operandOf(dest), x86.Reg(frameRegister))
	case ir.Compare:
		b.a.Set(b.compare(o.Cond, args[0], args[1]), x86.RAX)
		b.a.LoadZero8(registerOf(dest), rax)
	case ir.Select:
		b.choose(b.compare(o.Cond, args[0], args[1]), dest, args[2], args[3])
	case ir.WrapAdd, ir.WrapSubtract, ir.WrapMultiply, ir.And, ir.Or, ir.Xor:
		if class == ir.Real {
			b.logicOnReals(o.Op, dest, args[0], args[1])
		} else {
			b.wrapping(o.Op, dest, args[0], args[1])
		}
	case ir.ShiftLeft, ir.ShiftRight, ir.ShiftRightSigned:
		b.shift(o.Op, dest, args[0], args[1])
	case ir.HighProduct, ir.SignedHigh, ir.Quotient, ir.Rest, ir.UnsignedQuotient, ir.UnsignedRest:
		b.wide(o.Op, dest, args[0], args[1])
	case ir.AddReal, ir.SubtractReal, ir.MultiplyReal, ir.QuotientReal:
		b.reals(o.Op, class == ir.Vector, dest, args[0], args[1])
	default:
		b.unary(o.Op, dest, args[0])
	}
}

// arrange returns the register in which to compute x op y in place, with x in it, and y.
func (b *Backend) arrange(op ir.Op, dest, x, y target.Place, scratch x86.Operand) (x86.Operand, target.Place) {
	if op.Has(ir.Commutes) && dest != x && (dest == y || x.Kind != target.InRegister && y.Kind == target.InRegister) {
		x, y = y, x
	}
	work := operandOf(dest)
	if dest == y && dest != x {
		work = scratch
	}
	b.load(work, x)
	return work, y
}

func isImmediate(p target.Place) bool { return p.Kind == target.Constant && x86.FitsInt32(p.Offset) }

func (b *Backend) wrapping(op ir.Op, dest, x, y target.Place) {
	d := registerOf(dest)
	switch held := x.Kind == target.InRegister; {
	case op == ir.WrapAdd && held && dest != x && isImmediate(y):
		b.a.Lea(d, x86.Mem(registerOf(x), int32(y.Offset)))
	case op == ir.WrapAdd && held && dest != x && dest != y && y.Kind == target.InRegister:
		b.a.Lea(d, x86.Indexed(registerOf(x), registerOf(y), 1, 0))
	case op == ir.WrapMultiply && held && (y == target.Word(3) || y == target.Word(5) || y == target.Word(9)):
		b.a.Lea(d, x86.Indexed(registerOf(x), registerOf(x), uint8(y.Offset-1), 0))
	case op == ir.And && y == target.Word(math.MaxUint32):
		b.a.Move32(x86.Reg(d), b.stored(x))
	default:
		b.binary(op, dest, x, y)
	}
}

// binary leaves the flags of the operation.
func (b *Backend) binary(op ir.Op, dest, x, y target.Place) {
	if op == ir.WrapMultiply && isImmediate(x) {
		x, y = y, x
	}
	if op == ir.WrapMultiply && isImmediate(y) {
		b.a.ImulImmediate(registerOf(dest), b.held(x, rax), int32(y.Offset))
		return
	}
	work, y := b.arrange(op, dest, x, y, rax)
	switch op {
	case ir.WrapAdd:
		b.a.Add(work, b.source(y))
	case ir.WrapSubtract:
		b.a.Sub(work, b.source(y))
	case ir.WrapMultiply:
		b.a.Imul(work.Register(), b.stored(y))
	case ir.And:
		b.a.And(work, b.source(y))
	case ir.Or:
		b.a.Or(work, b.source(y))
	default:
		b.a.Xor(work, b.source(y))
	}
	b.a.Move(operandOf(dest), work)
}

// Checked implements target.Target.
func (b *Backend) Checked(op ir.Op, dest, x, y target.Place, overflow target.Label) (undo func()) {
	wrapping := [...]ir.Op{ir.WrapAdd, ir.WrapSubtract, ir.WrapMultiply}[op-ir.Add]
	if op == ir.Add && dest == y {
		x, y = y, x
	}
	work := dest
	switch {
	case dest == y || dest == x && op == ir.Multiply:
		work = target.In(target.SpareWord)
	case dest == x:
		undo = func() { b.binary(ir.WrapAdd+ir.WrapSubtract-wrapping, dest, dest, y) }
	}
	b.binary(wrapping, work, x, y)
	b.a.JumpIf(x86.Overflow, x86.Label(overflow))
	b.Move(dest, work)
	return undo
}

func (b *Backend) shift(op ir.Op, dest, x, count target.Place) {
	by, variable := b.a.Shl, b.a.ShlBy
	switch op {
	case ir.ShiftRight:
		by, variable = b.a.Shr, b.a.ShrBy
	case ir.ShiftRightSigned:
		by, variable = b.a.Sar, b.a.SarBy
	}
	if count.Kind == target.Constant {
		b.Move(dest, x)
		by(operandOf(dest), uint8(count.Offset&63))
		return
	}
	b.load(rax, x)
	b.a.Move(rdx, rcx)
	b.load(rcx, count)
	variable(rax)
	b.a.Move(rcx, rdx)
	b.a.Move(operandOf(dest), rax)
}

// wide does the operations on RDX:RAX.
func (b *Backend) wide(op ir.Op, dest, x, y target.Place) {
	b.load(rax, x)
	switch op {
	case ir.HighProduct:
		b.a.MulWide(b.stored(y))
	case ir.SignedHigh:
		b.a.ImulWide(b.stored(y))
	case ir.Quotient, ir.Rest:
		b.a.Cqo()
		b.a.Idiv(b.stored(y))
	default:
		b.a.Xor32(rdx, rdx)
		b.a.Div(b.stored(y))
	}
	if op == ir.Quotient || op == ir.UnsignedQuotient {
		b.a.Move(operandOf(dest), rax)
	} else {
		b.a.Move(operandOf(dest), rdx)
	}
}

func (b *Backend) reals(op ir.Op, vector bool, dest, x, y target.Place) {
	work, y := b.arrange(op, dest, x, y, x0)
	scalar, packed := b.a.AddReal, b.a.AddVector
	switch op {
	case ir.SubtractReal:
		scalar, packed = b.a.SubReal, b.a.SubVector
	case ir.MultiplyReal:
		scalar, packed = b.a.MulReal, b.a.MulVector
	case ir.QuotientReal:
		scalar, packed = b.a.DivReal, b.a.DivVector
	}
	if vector {
		packed(work.Register(), b.held(y, x1))
	} else {
		scalar(work.Register(), b.stored(y))
	}
	b.a.Move(operandOf(dest), work)
}

func (b *Backend) logicOnReals(op ir.Op, dest, x, y target.Place) {
	work, y := b.arrange(op, dest, x, y, x0)
	other := b.stored(y)
	if y.Kind != target.Constant { // a slot is not aligned for a vector
		other = b.held(y, x1)
	}
	switch op {
	case ir.And:
		b.a.AndVector(work.Register(), other)
	case ir.Or:
		b.a.OrVector(work.Register(), other)
	default:
		b.a.XorVector(work.Register(), other)
	}
	b.a.Move(operandOf(dest), work)
}

// unary first writes the whole of a register for reals, which otherwise would wait for its last writer.
func (b *Backend) unary(op ir.Op, dest, x target.Place) {
	d := registerOf(dest)
	switch op {
	case ir.Truncate:
		b.a.TruncateReal(d, b.stored(x))
		return
	case ir.ToReal:
		b.a.XorVector(d, x86.Reg(d))
		b.a.IntegerToReal(d, b.stored(x))
		return
	}
	switch b.Move(dest, x); op {
	case ir.NegateReal:
		b.a.XorVector(d, b.constant(math.MinInt64))
	case ir.AbsoluteReal:
		b.a.AndVector(d, b.constant(math.MaxInt64))
	case ir.Root:
		b.a.SqrtReal(d, x86.Reg(d))
	case ir.ToSingle:
		b.a.RealToSingle(d, x86.Reg(d))
		b.a.SingleToReal(d, x86.Reg(d))
	case ir.Broadcast:
		b.a.Duplicate(d)
	default:
		panic("amd64: " + op.String() + " is not primitive")
	}
}

func (b *Backend) choose(holds x86.Condition, dest, then, otherwise target.Place) {
	if dest == then {
		holds, then, otherwise = holds.Not(), otherwise, then
	}
	b.Move(dest, otherwise)
	b.a.MoveIf(holds, registerOf(dest), b.stored(then))
}

// address leaves RDX free.
func (b *Backend) address(o *ir.Operation, parts []target.Place) x86.Operand {
	base, offset := baseRegister, o.Offset
	if near := parts[0].Offset + int64(offset) - int64(b.base); parts[0].Kind == target.Constant && x86.FitsInt32(near) {
		offset = int32(near)
	} else {
		base = b.held(parts[0], rax).Register()
	}
	switch {
	case len(parts) == 1:
		return x86.Mem(base, offset)
	case base == x86.RAX && parts[1].Kind != target.InRegister:
		b.a.Lea(x86.RAX, x86.Indexed(base, b.held(parts[1], rdx).Register(), 1<<o.Scale, offset))
		return x86.Mem(base, 0)
	}
	return x86.Indexed(base, b.held(parts[1], rax).Register(), 1<<o.Scale, offset)
}

func (b *Backend) access(o *ir.Operation, dest target.Place, args []target.Place) {
	if o.Op == ir.Load {
		switch at := b.address(o, args); o.Width {
		case 1:
			b.a.LoadZero8(registerOf(dest), at)
		case 2:
			b.a.LoadZero16(registerOf(dest), at)
		case 4:
			b.a.Move32(operandOf(dest), at)
		case heap.WordSize:
			b.a.Move(operandOf(dest), at)
		default:
			b.a.MoveVector(operandOf(dest), at)
		}
		return
	}
	at, word := b.address(o, args[:len(args)-1]), args[len(args)-1]
	switch o.Width {
	case 1:
		if word.Kind == target.Constant {
			word.Offset &= math.MaxUint8
		}
		b.a.Move8(at, b.storable(word, rdx))
	case 4:
		b.a.Move32(at, b.storable(word, rdx))
	case heap.WordSize:
		b.a.Move(at, b.storable(word, rdx))
	default:
		b.a.MoveVector(at, b.held(word, x0))
	}
}

// clear keeps the two registers that the instruction needs in those for reals meanwhile.
func (b *Backend) clear(start target.Place, offset int32, count target.Place) {
	rdi := x86.Reg(x86.RDI)
	b.a.Move(x0, rdi)
	b.a.Move(x1, rcx)
	b.load(rax, start)
	b.load(rcx, count)
	b.a.Lea(x86.RDI, x86.Mem(x86.RAX, offset))
	b.a.Xor32(rax, rax)
	b.a.FillBytes()
	b.a.Move(rdi, x0)
	b.a.Move(rcx, x1)
}
