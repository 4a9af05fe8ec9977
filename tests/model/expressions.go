package model

import (
	"slices"

	"github.com/vistula-lang/vistula/compiler/ast"
)

// evaluate returns the value of an expression that is written in unit u.
func (m *machine) evaluate(expression ast.Expr, u *unit) value {
	switch e := expression.(type) {
	case *ast.IntegerLiteral:
		return e.Value
	case *ast.RealLiteral:
		return m.convert(e.Value, m.typeOf(e, u))
	case *ast.BooleanLiteral:
		return e.Value
	case *ast.CharacterLiteral:
		return e.Value
	case *ast.TextLiteral:
		return m.constantText(e)
	case *ast.Notext:
		return text{}
	case *ast.None:
		return none
	case *ast.Paren:
		return m.evaluate(e.X, u)
	case *ast.Ident:
		// The commonest case takes the short way.
		if found := m.resolve(e, u); found.symbol != nil && found.kind == variableSymbol && !found.byName && found.connection == nil {
			return *m.container(found.unit).cell(found.symbol)
		}
		return m.named(e, nil, u)
	case *ast.Remote:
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
		return m.unary(e.Op, m.evaluate(e.X, u))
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

func (m *machine) unary(op ast.Operator, v value) value {
	switch op {
	case ast.Not:
		return !v.(bool)
	case ast.Minus:
		return m.arithmetic(ast.Times, int64(-1), v)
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
		if t, ok := a.(text); ok {
			return t.same(b.(text)) == (e.Op == ast.Same)
		}
		return (m.member(a.(reference)) == m.member(b.(reference))) == (e.Op == ast.Same)
	case ast.Less, ast.LessEqual, ast.Equal, ast.GreaterEqual, ast.Greater, ast.NotEqual:
		order := m.compare(a, b)
		if order == unordered {
			return e.Op == ast.NotEqual
		}
		return [...]bool{order < 0, order <= 0, order == 0, order >= 0, order > 0, order != 0}[e.Op-ast.Less]
	case ast.Concatenate:
		return newText(slices.Concat(a.(text).frame, b.(text).frame))
	default:
		return m.arithmetic(e.Op, a, b)
	}
}
