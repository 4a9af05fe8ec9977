package model

import (
	"cmp"
	"math"
	"math/big"
	"slices"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/runtime/diag"
)

// evaluate returns the value of an expression that is written in unit u.
func (m *machine) evaluate(expression ast.Expr, u *unit) value {
	switch e := expression.(type) {
	case *ast.IntegerLiteral:
		return e.Value
	case *ast.RealLiteral:
		return e.Value
	case *ast.BooleanLiteral:
		return e.Value
	case *ast.CharacterLiteral:
		return e.Value
	case *ast.TextLiteral:
		return constantText(e.Value)
	case *ast.Notext:
		return text{}
	case *ast.None:
		return none
	case *ast.Paren:
		return m.evaluate(e.X, u)
	case *ast.Ident, *ast.Remote:
		return m.named(e, nil, u)
	case *ast.Call:
		return m.applied(e, u)
	case *ast.New:
		return m.generate(e, u)
	case *ast.This:
		qualification := m.class(e.Class, u)
		return m.localObject(u, func(enclosing *unit) bool { return enclosing.hasLayer(qualification) })
	case *ast.Qua:
		x := m.object(m.evaluate(e.X, u).(reference))
		return m.convert(x.self, m.typeOf(e, u))
	case *ast.ClassTest:
		x, tested := m.member(m.evaluate(e.X, u).(reference)), m.class(e.Class, u)
		return x != nil && (x.unit == tested || e.In && x.unit.hasLayer(tested))
	case *ast.Unary:
		return unary(e.Op, m.evaluate(e.X, u))
	case *ast.Binary:
		return m.binary(e, u)
	case *ast.Conditional:
		if m.holds(e.Condition, u) {
			return m.convert(m.evaluate(e.Then, u), m.typeOf(e, u))
		}
		return m.convert(m.evaluate(e.Else, u), m.typeOf(e, u))
	}
	panic(unsupported(expression))
}

func (m *machine) holds(e ast.Expr, u *unit) bool { return m.evaluate(e, u).(bool) }

func (m *machine) integer(e ast.Expr, u *unit) int64 {
	return m.convert(m.evaluate(e, u), valueType{kind: ast.Integer}).(int64)
}

func (m *machine) applied(e *ast.Call, u *unit) value {
	switch s := m.symbolOf(e, u); {
	case s != nil && s.kind == arraySymbol:
		return *m.element(e, u).cell
	case s != nil && s.kind == switchSymbol:
		return m.designate(e, u)
	}
	return m.named(e.Callee, e.Arguments, u)
}

func (m *machine) named(name ast.Expr, arguments []ast.Expr, u *unit) value {
	switch s := m.symbolOf(name, u); {
	case s == nil:
		return m.standard(name, arguments, u)
	case s.kind == procedureSymbol:
		return m.invoke(name, arguments, u)
	}
	return m.quantity(name, u)
}

// localObject returns the object of the innermost class, prefixed block or connection that fits (Standard 3.8.3).
func (m *machine) localObject(u *unit, fits func(*unit) bool) reference {
	for ; ; u = u.parent {
		switch {
		case u.kind == connection && fits(u.qualification):
			return m.connected(u)
		case (u.kind == class || u.kind == prefixedBlock) && fits(u):
			return m.container(u).self
		}
	}
}

func unary(op ast.Operator, v value) value {
	switch op {
	case ast.Not:
		return !v.(bool)
	case ast.Minus:
		return arithmetic(ast.Times, int64(-1), v)
	}
	return v
}

func (m *machine) binary(e *ast.Binary, u *unit) value {
	a := m.evaluate(e.X, u)
	switch e.Op {
	case ast.AndThen:
		return a.(bool) && m.holds(e.Y, u)
	case ast.OrElse:
		return a.(bool) || m.holds(e.Y, u)
	}
	switch b := m.evaluate(e.Y, u); e.Op {
	case ast.And:
		return a.(bool) && b.(bool)
	case ast.Or:
		return a.(bool) || b.(bool)
	case ast.Imp:
		return !a.(bool) || b.(bool)
	case ast.Eqv:
		return a.(bool) == b.(bool)
	case ast.Same, ast.NotSame:
		return (m.member(a.(reference)) == m.member(b.(reference))) == (e.Op == ast.Same)
	case ast.Less, ast.LessEqual, ast.Equal, ast.GreaterEqual, ast.Greater, ast.NotEqual:
		order := compare(a, b)
		return [...]bool{order < 0, order <= 0, order == 0, order >= 0, order > 0, order != 0}[e.Op-ast.Less]
	case ast.Concatenate:
		return newText(slices.Concat(a.(text).frame, b.(text).frame))
	default:
		return arithmetic(e.Op, a, b)
	}
}

func compare(a, b value) int {
	switch x := a.(type) {
	case text:
		return slices.Compare(x.frame, b.(text).frame)
	case rune:
		return cmp.Compare(x, b.(rune))
	case int64:
		if y, ok := b.(int64); ok {
			return cmp.Compare(x, y)
		}
	}
	return cmp.Compare(toReal(a), toReal(b))
}

func toReal(v value) float64 {
	if i, ok := v.(int64); ok {
		return float64(i)
	}
	return v.(float64)
}

// arithmetic is Standard 3.5.1.
func arithmetic(op ast.Operator, a, b value) value {
	i, firstWhole := a.(int64)
	j, secondWhole := b.(int64)
	if firstWhole && secondWhole && op != ast.Divide {
		return integerArithmetic(op, i, j)
	}
	result := realArithmetic(op, toReal(a), toReal(b))
	if math.IsInf(result, 0) {
		panic(unsupported(result))
	}
	return result
}

func realArithmetic(op ast.Operator, x, y float64) float64 {
	switch op {
	case ast.Plus:
		return x + y
	case ast.Minus:
		return x - y
	case ast.Times:
		return x * y
	case ast.Divide:
		require(y != 0, diag.DivisionByZero)
		return x / y
	}
	panic(unsupported(op))
}

// integerArithmetic computes exactly, and then asks whether the result fits.
func integerArithmetic(op ast.Operator, i, j int64) int64 {
	x, y := big.NewInt(i), big.NewInt(j)
	switch op {
	case ast.Plus:
		x.Add(x, y)
	case ast.Minus:
		x.Sub(x, y)
	case ast.Times:
		x.Mul(x, y)
	case ast.IntegerDivide:
		require(j != 0, diag.DivisionByZero)
		x.Quo(x, y)
	case ast.Power:
		require(j > 0 || j == 0 && i != 0, diag.IllegalArgument)
		// Beyond 64 the power overflows or depends only on the exponent's parity.
		x.Exp(x, big.NewInt(min(j, 64+j%2)), nil)
	}
	require(x.IsInt64(), diag.IntegerOverflow)
	return x.Int64()
}
