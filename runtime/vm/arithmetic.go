package vm

import (
	"fmt"
	"math"

	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/elementary"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
)

func overflow(what string) error {
	return fail(diag.IntegerOverflow, "%s is outside the range of integer", what)
}

func (m *machine) arithmetic(in *ir.Instr) (uint64, error) {
	switch in.Op {
	case ir.Add, ir.Subtract, ir.Multiply:
		left, right := m.integer(in.A), m.second(in)
		if in.Invert {
			left, right = right, left
		}
		return 0, overflow(fmt.Sprintf("%d %c %d", left, "+-*"[in.Op-ir.Add], right))
	case ir.Negate:
		return 0, overflow("the negation of minint")
	case ir.Narrow:
		return 0, fail(diag.IntegerOverflow, "%d is outside the range of integer, which has 32 bits in the portable dialect", m.integer(in.A))
	case ir.DivideReal:
		return 0, fail(diag.DivisionByZero, "division by zero")
	case ir.Divide:
		return quotient(m.integer(in.A), m.second(in))
	case ir.Round:
		return convert(*m.slot(in.A), bytecode.Real, bytecode.Integer)
	case ir.Power:
		return m.power(in)
	}
	panic("an engine left " + in.String())
}

func quotient(a, b int64) (uint64, error) {
	switch {
	case b == 0:
		return 0, fail(diag.DivisionByZero, "division of %d by zero", a)
	case b == -1 && a == math.MinInt64:
		return 0, overflow("the quotient")
	}
	return uint64(a / b), nil
}

// power follows Standard 3.5.1.
func (m *machine) power(in *ir.Instr) (uint64, error) {
	undefined := func(base, exponent any) (uint64, error) {
		return 0, fail(diag.IllegalArgument, "%v ** %v is undefined", base, exponent)
	}
	classes := m.site.Code.Classes
	if classes[in.Dest] != ir.Real {
		base, exponent := m.integer(in.A), m.integer(in.B)
		if exponent < 0 || base == 0 && exponent == 0 {
			return undefined(base, exponent)
		}
		return integerPower(base, exponent)
	}
	base := m.real(in.A)
	if classes[in.B] == ir.Real {
		exponent := m.real(in.B)
		if base < 0 || base == 0 && exponent <= 0 {
			return undefined(base, exponent)
		}
		return math.Float64bits(elementary.Power(base, exponent)), nil
	}
	exponent := m.integer(in.B)
	if base == 0 && exponent <= 0 {
		return undefined(base, exponent)
	}
	return math.Float64bits(elementary.WholePower(base, exponent)), nil
}

func integerPower(base, exponent int64) (uint64, error) {
	result := int64(1)
	for ok := true; ; exponent >>= 1 {
		if exponent&1 != 0 {
			result, ok = ir.Product(result, base)
		}
		if ok && exponent > 1 {
			base, ok = ir.Product(base, base)
		}
		switch {
		case !ok:
			return 0, overflow("the power")
		case exponent <= 1:
			return uint64(result), nil
		}
	}
}
