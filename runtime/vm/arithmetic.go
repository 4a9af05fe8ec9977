package vm

import (
	"fmt"
	"math"

	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/dialect"
	"github.com/vistula-lang/vistula/runtime/elementary"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/kernel"
)

func overflow(what string) error {
	return fail(diag.IntegerOverflow, "%s is outside the range of integer", what)
}

// arithmetic does an operation on words, or says why it fails.
func (m *machine) arithmetic(in *ir.Instr) (uint64, error) {
	return evaluate(in.Op, m.integer(in.Args[0]), m.integer(in.Args[len(in.Args)-1]))
}

func evaluate(op ir.Op, a, b int64) (uint64, error) {
	if result, ok := ir.Evaluate(op, a, b); ok {
		return uint64(result), nil
	}
	switch op {
	case ir.Add, ir.Subtract, ir.Multiply:
		return 0, overflow(fmt.Sprintf("%d %c %d", a, "+-*"[op-ir.Add], b))
	case ir.Negate:
		return 0, overflow("the negation of minint")
	case ir.Narrow:
		failure := fail(diag.IntegerOverflow, "%d is outside the range of integer, which has 32 bits in the portable dialect", a)
		return 0, dialect.Accept(failure, dialect.Standard, dialect.Cim)
	case ir.DivideReal:
		return 0, dialect.Accept(fail(diag.DivisionByZero, "division by zero"), dialect.Cim)
	case ir.Divide:
		if b == 0 {
			return 0, fail(diag.DivisionByZero, "division of %d by zero", a)
		}
		return 0, overflow("the quotient")
	case ir.Round:
		return 0, fail(diag.IntegerOverflow, "%g is outside the range of integer", ir.RealOf(a))
	}
	panic("an engine left " + op.String())
}

// power follows Standard 3.5.1.
func (m *machine) power(in *ir.Instr) (uint64, error) {
	undefined := func(base, exponent any) (uint64, error) {
		return 0, fail(diag.IllegalArgument, "%v ** %v is undefined", base, exponent)
	}
	classes := m.site.Code.Classes
	if classes[in.Dest] != ir.Real {
		base, exponent := m.integer(in.Args[0]), m.integer(in.Args[1])
		if exponent < 0 || base == 0 && exponent == 0 {
			return undefined(base, exponent)
		}
		if power, ok := kernel.IntegerPower(base, exponent); ok {
			return uint64(power), nil
		}
		return 0, overflow("the power")
	}
	base := m.real(in.Args[0])
	if classes[in.Args[1]] == ir.Real {
		exponent := m.real(in.Args[1])
		if base < 0 || base == 0 && exponent <= 0 {
			return undefined(base, exponent)
		}
		return math.Float64bits(elementary.Power(base, exponent)), nil
	}
	exponent := m.integer(in.Args[1])
	if power, ok := kernel.RepeatedProduct(base, exponent); ok {
		return math.Float64bits(power), nil
	}
	return undefined(base, exponent)
}
