package primitive

import (
	"math"
	"math/bits"

	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/ssa"
)

func (e *expander) arithmetic(v *value) *value {
	x := v.Args[0]
	switch v.Op {
	case ir.Add, ir.Subtract, ir.Multiply:
		switch {
		case v.Proved:
			return e.word([...]ir.Op{ir.WrapAdd, ir.WrapSubtract, ir.WrapMultiply}[v.Op-ir.Add], x, v.Args[1])
		case v.Op == ir.Multiply && x.Is(2):
			return e.standIn(ir.Word, ir.Add, 0, v.Args[1], v.Args[1])
		}
		e.Append(v)
		return nil
	case ir.Negate:
		return e.negated(v)
	case ir.Absolute:
		return e.choose(ir.Word, x, ir.Less, e.Word(0), e.negated(v), x)
	case ir.Narrow:
		if !v.Proved {
			e.require(e.With(ir.WrapSubtract, x, math.MinInt32), ir.Below, e.Word(1<<32))
		}
		return nil
	case ir.Round, ir.Floor:
		e.require(e.real(-(1 << 63)), ir.AtMostReal, x)
		e.require(x, ir.LessReal, e.real(1<<63))
		return e.rounded(v.Op, x)
	}
	if v.Proved || v.Args[1].IsConst() && v.Args[1].Bits > 0 {
		return e.division(v)
	}
	return e.orLeave(v, func(slow *ssa.Block) (*value, []*value) {
		e.Branch(e.With(ir.WrapAdd, v.Args[1], 1), ir.NotAbove, e.Word(1), slow)
		return e.division(v), nil
	})
}

func (e *expander) negated(v *value) *value {
	if v.Proved {
		return e.word(ir.WrapSubtract, e.Word(0), v.Args[0])
	}
	return e.standIn(ir.Word, ir.Subtract, 0, e.Word(0), v.Args[0])
}

// rounded does what ir.FloorOf or ir.RoundOf does, to a real that is in range.
func (e *expander) rounded(op ir.Op, x *value) *value {
	n := e.Apply(ir.Word, ir.Truncate, x)
	whole := e.Apply(ir.Real, ir.ToReal, n)
	if op == ir.Floor {
		return e.word(ir.WrapSubtract, n, e.compare(x, ir.LessReal, whole))
	}
	fraction := e.Apply(ir.Real, ir.SubtractReal, x, whole) // it is exact
	n = e.word(ir.WrapAdd, n, e.compare(e.real(0.5), ir.AtMostReal, fraction))
	return e.word(ir.WrapSubtract, n, e.compare(fraction, ir.LessReal, e.real(-0.5)))
}

// division has a divisor that is neither 0 nor -1. A remainder by a variable has short ways
// for what is usual: no operand is negative, and often the dividend is the less.
func (e *expander) division(v *value) *value {
	x, d := v.Args[0], v.Args[1]
	if v.Op == ir.Modulo && !v.Natural && d.IsConst() && d.Bits&(d.Bits-1) > 0 && (x.Op == ir.Add || x.Op == ir.Multiply) {
		return e.naturalFirst(v)
	}
	if v.Op == ir.Divide || d.IsConst() {
		return e.anyDivision(v)
	}
	done, signed := e.NewBlock(), e.NewBlock()
	if !v.Natural {
		e.Branch(e.word(ir.Or, x, d), ir.Less, e.Word(0), signed)
	}
	e.Branch(x, ir.Less, d, done)
	results := []*value{x, e.word(ir.UnsignedRest, x, d)}
	if e.Jump(done); !v.Natural {
		e.Block = signed
		results = append(results, e.anyDivision(v))
		e.Jump(done)
	}
	e.Block = done
	return e.NewPhi(done, ir.Word, results...)
}

// naturalFirst is for a sum or product modulo a constant, as in a hash or a generator. It is seldom negative, and the next one waits for it.
func (e *expander) naturalFirst(v *value) *value {
	done, signed := e.NewBlock(), e.NewBlock()
	e.Branch(v.Args[0], ir.Less, e.Word(0), signed)
	rest := e.word(ir.Rest, v.Args[0], v.Args[1])
	e.Jump(done)
	rest.Natural, signed.Cold, e.Block = true, true, signed
	other := e.anyDivision(v)
	e.Jump(done)
	e.Block = done
	return e.NewPhi(done, ir.Word, rest, other)
}

func (e *expander) anyDivision(v *value) *value {
	x, d := v.Args[0], v.Args[1]
	natural := func(op ir.Op, x *value) *value {
		result := e.word(op, x, d)
		result.Natural = true
		return result
	}
	switch positive := d.IsConst() && d.Bits > 0; {
	case v.Natural && v.Op == ir.Divide:
		return natural(ir.Quotient, x)
	case v.Natural:
		return natural(ir.Rest, x)
	case v.Op == ir.Divide:
		return e.word(ir.Quotient, x, d)
	case v.Op == ir.Remainder:
		return e.word(ir.Rest, x, d)
	case positive && d.Bits&(d.Bits-1) == 0:
		return e.With(ir.And, x, d.Bits-1)
	case positive: // the floor of x / d is the complement of that of x's complement
		sign := e.With(ir.ShiftRightSigned, x, 63)
		floor := e.word(ir.Xor, natural(ir.Quotient, e.word(ir.Xor, x, sign)), sign)
		return e.word(ir.WrapSubtract, x, e.word(ir.WrapMultiply, floor, d))
	}
	rest, zero := e.word(ir.Rest, x, d), e.Word(0)
	adjustment := e.word(ir.And, e.With(ir.ShiftRightSigned, e.word(ir.Xor, rest, d), 63), d)
	return e.choose(ir.Word, rest, ir.Equal, zero, zero, e.word(ir.WrapAdd, rest, adjustment))
}

// DivideByConstants turns each division by a positive constant into multiplications and
// shifts (Granlund and Montgomery, "Division by Invariant Integers using Multiplication").
func DivideByConstants(f *ssa.Func) {
	f.Rewrite(func(at *ssa.Builder, v *value) {
		if v.Op < ir.Quotient || v.Op > ir.UnsignedRest || !v.Args[1].IsConst() || v.Args[1].Bits < 1 {
			at.Append(v)
			return
		}
		b, x, d := builder{Builder: at}, v.Args[0], v.Args[1].Bits
		signed := v.Op <= ir.Rest && !v.Natural
		switch {
		case v.Op == ir.Quotient || v.Op == ir.UnsignedQuotient:
			v.ReplaceBy(b.quotient(x, d, signed, v.Natural))
		case !signed && d&(d-1) == 0:
			v.ReplaceBy(b.With(ir.And, x, d-1))
		default:
			v.ReplaceBy(b.word(ir.WrapSubtract, x, b.With(ir.WrapMultiply, b.quotient(x, d, signed, v.Natural), d)))
		}
	})
}

// quotient divides by d an x that is signed, or natural, or else any unsigned word.
func (b builder) quotient(x *value, d int64, signed, natural bool) *value {
	length := int64(bits.Len64(uint64(d - 1)))
	switch {
	case d == 1:
		return x
	case d == 1<<length && signed: // a negative dividend is raised by d - 1, so that the shift rounds towards zero
		raise := b.With(ir.ShiftRight, b.With(ir.ShiftRightSigned, x, 63), 64-length)
		return b.With(ir.ShiftRightSigned, b.word(ir.WrapAdd, x, raise), length)
	case d == 1<<length:
		return b.With(ir.ShiftRight, x, length)
	}
	// A shorter reciprocal is a positive word. It serves if what it exceeds by, times any dividend, stays below one.
	for shift := int64(0); signed && shift < length-1; shift++ {
		if m, rest := bits.Div64(1<<shift, 0, uint64(d)); uint64(d)-rest < 2<<shift {
			return b.word(ir.WrapAdd, b.With(ir.ShiftRightSigned, b.With(ir.SignedHigh, x, int64(m+1)), shift), b.With(ir.ShiftRight, x, 63))
		}
	}
	reciprocal, _ := bits.Div64(1<<(length-1), 0, uint64(d))
	switch m := int64(reciprocal + 1); {
	case natural:
		return b.With(ir.ShiftRight, b.With(ir.HighProduct, x, m), length-1)
	case signed:
		floor := b.With(ir.ShiftRightSigned, b.word(ir.WrapAdd, b.With(ir.SignedHigh, x, m), x), length-1)
		return b.word(ir.WrapAdd, floor, b.With(ir.ShiftRight, x, 63))
	}
	reciprocal, _ = bits.Div64(1<<length-uint64(d), 0, uint64(d))
	high := b.With(ir.HighProduct, x, int64(reciprocal+1))
	return b.With(ir.ShiftRight, b.word(ir.WrapAdd, high, b.With(ir.ShiftRight, b.word(ir.WrapSubtract, x, high), 1)), length-1)
}
