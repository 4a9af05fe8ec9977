package arm64

import (
	"math/bits"

	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/native/a64"
	"github.com/vistula-lang/vistula/runtime/internal/native/target"
)

// Compute implements target.Target.
func (b *Backend) Compute(o *ir.Operation, class ir.Class, dest target.Place, args []target.Place) {
	if last := len(args) - 1; o.Op == ir.Store {
		b.a.Store(int(o.Width), b.storable(args[last], int(o.Width)), b.address(o, args[:last]))
		return
	}
	if o.Op == ir.Clear {
		b.clear(args[0], o.Offset, args[1])
		return
	}
	switch d := registerOf(dest); o.Op {
	case ir.Load:
		b.a.Load(int(o.Width), d, b.address(o, args))
	case ir.Frame:
		b.a.Move(d, frameRegister)
	case ir.Compare:
		b.a.Set(b.compare(o.Cond, args[0], args[1]), d)
	case ir.Select:
		b.a.Select(b.compare(o.Cond, args[0], args[1]), d, b.held(args[2], x0), b.held(args[3], x1))
	case ir.WrapAdd, ir.WrapSubtract, ir.And, ir.Or, ir.Xor:
		if class == ir.Real {
			b.a.Operate(realOperations[o.Op].of(class), d, b.held(args[0], v0), b.held(args[1], v1))
		} else {
			b.wrapping(o.Op, d, args[0], args[1])
		}
	case ir.ShiftLeft, ir.ShiftRight, ir.ShiftRightSigned:
		b.shift(o.Op, d, args[0], args[1])
	case ir.WrapMultiply:
		b.multiply(d, args[0], args[1])
	case ir.HighProduct, ir.SignedHigh, ir.Quotient, ir.Rest, ir.UnsignedQuotient, ir.UnsignedRest:
		b.wide(o.Op, d, b.held(args[0], x0), b.held(args[1], x1))
	case ir.AddReal, ir.SubtractReal, ir.MultiplyReal, ir.QuotientReal:
		b.a.Operate(realOperations[o.Op].of(class), d, b.held(args[0], v0), b.held(args[1], v1))
	default:
		b.unary(o.Op, class, d, args[0])
	}
}

// constantLast exchanges the operands if that is allowed and puts a constant where an instruction can take it.
func constantLast(op ir.Op, x, y target.Place) (_, _ target.Place) {
	if op.Has(ir.Commutes) && x.Kind == target.Constant {
		return y, x
	}
	return x, y
}

func (b *Backend) wrapping(op ir.Op, d a64.Register, x, y target.Place) {
	x, y = constantLast(op, x, y)
	switch left, right := b.held(x, x0), b.operand(y); op {
	case ir.WrapAdd:
		b.a.Add(d, left, right)
	case ir.WrapSubtract:
		b.a.Sub(d, left, right)
	case ir.And:
		b.a.And(d, left, right)
	case ir.Or:
		b.a.Or(d, left, right)
	default:
		b.a.Xor(d, left, right)
	}
}

func (b *Backend) multiply(d a64.Register, x, y target.Place) {
	x, y = constantLast(ir.WrapMultiply, x, y)
	left := b.held(x, x0)
	if power := uint64(y.Offset - 1); y.Kind == target.Constant && bits.OnesCount64(power) == 1 {
		b.a.Add(d, left, a64.Shifted(left, a64.Left, bits.TrailingZeros64(power)))
	} else {
		b.a.Mul(d, left, b.held(y, x1))
	}
}

// Checked implements target.Target.
func (b *Backend) Checked(op ir.Op, dest, x, y target.Place, overflow target.Label) (undo func()) {
	if x, y = constantLast(op, x, y); op == ir.Add && dest == y {
		x, y = y, x
	}
	d, left := registerOf(dest), b.held(x, x0)
	work, overflowed := d, a64.Overflow
	switch {
	case dest == y || dest == x && op == ir.Multiply:
		work = x0
	case dest == x && op == ir.Add:
		undo = func() { b.wrapping(ir.WrapSubtract, d, dest, y) }
	case dest == x:
		undo = func() { b.wrapping(ir.WrapAdd, d, dest, y) }
	}
	switch op {
	case ir.Add:
		b.a.AddSettingFlags(work, left, b.operand(y))
	case ir.Subtract:
		b.a.SubSettingFlags(work, left, b.operand(y))
	default:
		// A product fits if its high word only repeats its sign.
		right := b.held(y, x1)
		b.a.MulHigh(x16, left, right)
		b.a.Mul(work, left, right)
		b.a.Compare(x16, a64.Shifted(work, a64.RightSigned, 63))
		overflowed = a64.NotEqual
	}
	if b.a.JumpIf(overflowed, a64.Label(overflow)); work != d {
		b.a.Move(d, work)
	}
	return undo
}

var shifts = map[ir.Op]a64.Shift{ir.ShiftLeft: a64.Left, ir.ShiftRight: a64.Right, ir.ShiftRightSigned: a64.RightSigned}

func (b *Backend) shift(op ir.Op, d a64.Register, x, count target.Place) {
	if count.Kind == target.Constant {
		b.a.Shift(shifts[op], d, b.held(x, x0), int(count.Offset&63))
	} else {
		b.a.ShiftBy(shifts[op], d, b.held(x, x0), b.held(count, x1))
	}
}

func (b *Backend) wide(op ir.Op, d, x, y a64.Register) {
	switch op {
	case ir.HighProduct:
		b.a.MulHighUnsigned(d, x, y)
	case ir.SignedHigh:
		b.a.MulHigh(d, x, y)
	case ir.Quotient:
		b.a.Div(d, x, y)
	case ir.UnsignedQuotient:
		b.a.DivUnsigned(d, x, y)
	case ir.Rest:
		b.a.Div(x16, x, y)
		b.a.MulSub(d, x16, y, x)
	default:
		b.a.DivUnsigned(x16, x, y)
		b.a.MulSub(d, x16, y, x)
	}
}

// forms has an instruction for a real, and its like for a vector.
type forms[T any] struct{ scalar, vector T }

func (f forms[T]) of(class ir.Class) T {
	if class == ir.Vector {
		return f.vector
	}
	return f.scalar
}

var (
	realOperations = [...]forms[a64.Operation]{
		ir.And:          {scalar: a64.AndBits},
		ir.Or:           {scalar: a64.OrBits},
		ir.Xor:          {scalar: a64.XorBits},
		ir.AddReal:      {a64.AddReal, a64.AddReals},
		ir.SubtractReal: {a64.SubReal, a64.SubReals},
		ir.MultiplyReal: {a64.MulReal, a64.MulReals},
		ir.QuotientReal: {a64.DivReal, a64.DivReals},
	}
	negate   = forms[a64.Function]{a64.NegateReal, a64.NegateReals}
	absolute = forms[a64.Function]{a64.AbsoluteReal, a64.AbsoluteReals}
)

func (b *Backend) unary(op ir.Op, class ir.Class, d a64.Register, x target.Place) {
	switch op {
	case ir.Truncate:
		b.a.TruncateReal(d, b.held(x, v0))
	case ir.ToReal:
		b.a.IntegerToReal(d, b.held(x, x0))
	case ir.NegateReal:
		b.a.Apply(negate.of(class), d, b.held(x, v0))
	case ir.AbsoluteReal:
		b.a.Apply(absolute.of(class), d, b.held(x, v0))
	case ir.Root:
		b.a.Apply(a64.SqrtReal, d, b.held(x, v0))
	case ir.ToSingle:
		b.a.Apply(a64.RealToSingle, d, b.held(x, v0))
		b.a.Apply(a64.SingleToReal, d, d)
	case ir.Broadcast:
		b.a.Broadcast(d, b.held(x, v0))
	default:
		panic("arm64: " + op.String() + " is not primitive")
	}
}

// address leaves X16 and V0 free.
func (b *Backend) address(o *ir.Operation, parts []target.Place) a64.Address {
	base, index, offset := baseRegister, a64.Zero, int64(o.Offset)
	if len(parts) > 1 && parts[1].Kind == target.Constant {
		offset += parts[1].Offset << o.Scale
	} else if len(parts) > 1 {
		index = b.held(parts[1], x1)
	}
	if parts[0].Kind == target.Constant {
		offset += parts[0].Offset - b.base
	} else {
		base = b.held(parts[0], x0)
	}
	if index == a64.Zero {
		return a64.Mem(base, offset)
	}
	return a64.Indexed(base, index, int(o.Scale), offset)
}

func (b *Backend) clear(start target.Place, offset int32, count target.Place) {
	again := b.a.NewLabel()
	b.load(x0, start)
	b.load(x1, count)
	b.load(v0, target.Word(0))
	b.a.Add(x0, x0, a64.Imm(int64(offset)))
	b.a.Bind(again)
	b.a.SubSettingFlags(x1, x1, a64.Imm(ir.VectorSize))
	b.a.Store(ir.VectorSize, v0, a64.Indexed(x0, x1, 0, 0))
	b.a.JumpIf(a64.NotEqual, again)
}
