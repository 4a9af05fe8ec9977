package emit

import (
	"math"
	"unicode"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/compiler/internal/check"
	"github.com/vistula-lang/vistula/compiler/internal/units"
	"github.com/vistula-lang/vistula/runtime/bytecode"
)

func (c *coder) intrinsic(e ast.Expr, call *check.Call) register {
	switch call.Symbol.Key {
	case "detach":
		if len(call.Arguments) == 0 {
			return c.detach(e, call)
		}
		return c.sequence(bytecode.DetachObject, e, call.Arguments)
	case "call":
		return c.sequence(bytecode.CallObject, e, call.Arguments)
	case "resume":
		return c.sequence(bytecode.Resume, e, call.Arguments)
	case "rotate":
		return c.sequence(bytecode.Rotate, e, call.Arguments)
	case "kill":
		return c.sequence(bytecode.Kill, e, call.Arguments)
	case "lowerbound":
		return c.arrayBound(bytecode.LowerBound, e, call.Arguments)
	case "upperbound":
		return c.arrayBound(bytecode.UpperBound, e, call.Arguments)
	case "sourceline":
		return c.constant(integer(), int64(e.Span().Line))
	}
	return c.limit(call.Symbol.Key, c.checked.Types[e])
}

func (c *coder) detach(e ast.Expr, call *check.Call) register {
	holder, s := c.holder(call.Binding, call.Object, e)
	in := s.instruction(bytecode.Detach, holder)
	if holder != none {
		in.Unit = c.number(c.types[holder].Class)
	} else {
		in.Unit = c.number(call.Scope.Unit)
	}
	return c.produce(units.Type{}, in)
}

func (c *coder) sequence(op bytecode.Op, e ast.Expr, objects []ast.Expr) register {
	in := site{c.at(e), subject(objects[0])}.instruction(op, c.value(objects[0]))
	if len(objects) > 1 {
		in.C = c.value(objects[1])
	}
	return c.produce(units.Type{}, in)
}

func (c *coder) arrayBound(op bytecode.Op, e ast.Expr, arguments []ast.Expr) register {
	in := site{c.at(e), subject(arguments[0])}.instruction(op, c.value(arguments[0]))
	in.C = c.valueAs(arguments[1], integer())
	return c.produce(integer(), in)
}

// limit returns one of the implementation-defined constants (Standard, 9.6).
func (c *coder) limit(key string, t units.Type) register {
	maxInteger, maxReal := int64(math.MaxInt64), math.MaxFloat64
	if c.checked.Portable() {
		maxInteger = math.MaxInt32
	}
	if t.Kind == bytecode.Single {
		maxReal = math.MaxFloat32
	}
	switch key {
	case "maxint":
		return c.constant(t, maxInteger)
	case "minint":
		return c.constant(t, -maxInteger-1)
	case "maxreal", "maxlongreal":
		return c.real(t, maxReal)
	case "minreal", "minlongreal":
		return c.real(t, -maxReal)
	}
	if c.checked.Cim() {
		return c.constant(t, unicode.MaxLatin1)
	}
	return c.constant(t, unicode.MaxRune)
}
