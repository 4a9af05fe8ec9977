package check

import (
	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/compiler/internal/units"
	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/diag"
)

const detachKey = "detach"

// newUniverse returns the scope of the standard identifiers that no Simula heading can describe.
func newUniverse(standard bool) *units.Scope {
	universe := &units.Scope{Standard: standard}
	for _, name := range []string{
		"call", "resume", detachKey, "rotate", "kill", "lowerbound", "upperbound", "sourceline",
		"maxint", "minint", "maxreal", "minreal", "maxlongreal", "minlongreal", "maxrank",
	} {
		universe.Insert(&units.Symbol{Kind: units.Intrinsic, Name: name, Key: name})
	}
	return universe
}

// ownDetach binds a `detach` without an argument. It is an attribute of every
// object and prefixed block (Standard, 5.5.7), and so hides outer declarations.
func (c *checker) ownDetach(name *ast.Ident, found units.Binding) units.Binding {
	for scope := c.scope; scope != nil && scope != found.Scope; scope = scope.Parent {
		object := scope.Object()
		if object != nil && !object.IsEnvironment() && (scope.Connection == nil || scope.Connection.Reference.Kind == units.Variable) {
			c.Uses[name] = units.Binding{Symbol: c.universe.Symbols[detachKey], Scope: scope}
			return c.Uses[name]
		}
	}
	if found.Symbol != nil && found.Symbol.Kind == units.Intrinsic {
		if c.scope.Known() {
			c.errorf(diag.IllegalDetach, name, "there is no object to detach here: use 'detach' inside a class, or write 'detach(x)'")
		}
		return units.Binding{}
	}
	return found
}

func (c *checker) intrinsic(e ast.Expr, callee designator, arguments []ast.Expr) units.Type {
	c.Calls[e] = &Call{Binding: callee.Binding, Object: callee.object, Arguments: arguments}
	count, result := 0, units.Type{}
	switch callee.Symbol.Key {
	case detachKey:
		if callee.Scope == c.universe {
			count = 1
		}
	case "call", "resume", "kill":
		count = 1
	case "rotate":
		count = 2
	case "lowerbound", "upperbound":
		return c.arrayBound(callee.name, arguments)
	case "maxreal", "minreal":
		result = c.real()
	case "maxlongreal", "minlongreal":
		result = units.Basic(bytecode.Real)
	default:
		result = units.Basic(bytecode.Integer)
	}
	if len(arguments) != count {
		c.wrongCount(callee.name, count, len(c.operands(arguments)))
		return result
	}
	for _, argument := range arguments {
		c.object(argument, "the argument of '"+callee.name.Name+"'")
	}
	return result
}

func (c *checker) arrayBound(name *ast.Ident, arguments []ast.Expr) units.Type {
	integer := units.Basic(bytecode.Integer)
	if len(arguments) != 2 {
		c.wrongCount(name, 2, len(c.operands(arguments)))
		return integer
	}
	if t := c.operand(arguments[0]).typ; t.Kind != bytecode.Array && t.Kind != units.Invalid {
		c.errorf(diag.TypeMismatch, arguments[0], "the first argument of '%s' must be an array, not %s", name.Name, c.article(t))
	}
	c.expect(arguments[1], integer, "the number of a dimension")
	return integer
}
