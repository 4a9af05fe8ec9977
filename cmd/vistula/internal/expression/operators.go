package expression

import (
	"cmp"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/runtime/debug"
	"github.com/vistula-lang/vistula/runtime/elementary"
)

func (e evaluator) unary(x *ast.Unary) (debug.Value, error) {
	if x.Op == ast.Not {
		b, err := operand[debug.Boolean](e, x.X)
		return !b, err
	}
	value, err := e.value(x.X)
	if err != nil {
		return nil, err
	}
	return apply(x.Op, debug.Integer(0), value)
}

func (e evaluator) binary(x *ast.Binary) (debug.Value, error) {
	if x.Op >= ast.And {
		return e.logical(x)
	}
	a, err := e.value(x.X)
	if err != nil {
		return nil, err
	}
	b, err := e.value(x.Y)
	if err != nil {
		return nil, err
	}
	return apply(x.Op, a, b)
}

func (e evaluator) logical(x *ast.Binary) (debug.Value, error) {
	a, err := operand[debug.Boolean](e, x.X)
	if err != nil || x.Op == ast.AndThen && !a || x.Op == ast.OrElse && a {
		return a, err
	}
	b, err := operand[debug.Boolean](e, x.Y)
	switch x.Op {
	case ast.And, ast.AndThen:
		return a && b, err
	case ast.Imp:
		return !a || b, err
	case ast.Eqv:
		return debug.Boolean(a == b), err
	}
	return a || b, err
}

func both[T debug.Value](a, b debug.Value) (x, y T, ok bool) {
	x, first := a.(T)
	y, second := b.(T)
	return x, y, first && second
}

func reals(a, b debug.Value) (x, y debug.Real, ok bool) {
	widen := func(v debug.Value) debug.Value {
		if n, ok := v.(debug.Integer); ok {
			return debug.Real(n)
		}
		return v
	}
	return both[debug.Real](widen(a), widen(b))
}

func apply(op ast.Operator, a, b debug.Value) (debug.Value, error) {
	if op == ast.Same || op == ast.NotSame {
		if same, ok := identical(a, b); ok {
			return debug.Boolean(same == (op == ast.Same)), nil
		}
	} else if op >= ast.Less {
		if rank, ok := compare(a, b); ok {
			return debug.Boolean([...]bool{rank < 0, rank <= 0, rank == 0, rank >= 0, rank > 0, rank != 0}[op-ast.Less]), nil
		}
	} else if s, t, ok := both[debug.Text](a, b); ok && op == ast.Concatenate {
		return debug.Text{Runes: slices.Concat(s.Runes, t.Runes)}, nil
	} else if m, n, ok := both[debug.Integer](a, b); ok && op != ast.Divide && op != ast.Concatenate {
		return integerOperation(op, int64(m), int64(n))
	} else if x, y, ok := reals(a, b); ok && op != ast.IntegerDivide && op != ast.Concatenate {
		if n, whole := b.(debug.Integer); whole && op == ast.Power {
			return debug.Real(elementary.WholePower(float64(x), int64(n))), nil
		}
		return realOperation(op, x, y)
	}
	return nil, fmt.Errorf("'%v' does not apply to %v and %v", op, a, b)
}

// identical takes a dangling reference for none, as the program does.
func identical(a, b debug.Value) (same, ok bool) {
	if s, t, ok := both[debug.Text](a, b); ok {
		return s.Same(t), true
	}
	r, q, ok := both[debug.Reference](a, b)
	x, alive := r.Object()
	y, otherAlive := q.Object()
	return x == y || !alive && !otherAlive, ok
}

func compare(a, b debug.Value) (rank int, ok bool) {
	if m, n, ok := both[debug.Integer](a, b); ok {
		return cmp.Compare(m, n), true
	}
	if c, d, ok := both[debug.Character](a, b); ok {
		return cmp.Compare(c, d), true
	}
	if s, t, ok := both[debug.Text](a, b); ok {
		return slices.Compare(s.Runes, t.Runes), true
	}
	x, y, ok := reals(a, b)
	return cmp.Compare(x, y), ok
}

var (
	errDivision = errors.New("division by zero")
	errOverflow = errors.New("the result is outside the range of integer")
)

func integerOperation(op ast.Operator, m, n int64) (debug.Value, error) {
	const bits = 64
	x, y := big.NewInt(m), big.NewInt(n)
	switch {
	case op == ast.Plus:
		x.Add(x, y)
	case op == ast.Minus:
		x.Sub(x, y)
	case op == ast.Times:
		x.Mul(x, y)
	case op == ast.IntegerDivide && n == 0:
		return nil, errDivision
	case op == ast.IntegerDivide:
		x.Quo(x, y)
	case n < 0 || m == 0 && n == 0:
		return nil, fmt.Errorf("%d ** %d is undefined", m, n)
	case n > bits && x.BitLen() > 1:
		return nil, errOverflow
	default:
		x.Exp(x, y, nil)
	}
	if !x.IsInt64() {
		return nil, errOverflow
	}
	return debug.Integer(x.Int64()), nil
}

func realOperation(op ast.Operator, x, y debug.Real) (debug.Value, error) {
	switch {
	case op == ast.Plus:
		return x + y, nil
	case op == ast.Minus:
		return x - y, nil
	case op == ast.Times:
		return x * y, nil
	case op == ast.Power:
		return debug.Real(elementary.Power(float64(x), float64(y))), nil
	case y == 0:
		return nil, errDivision
	}
	return x / y, nil
}
