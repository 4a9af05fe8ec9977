package check

import (
	"math"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/compiler/internal/units"
	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/dialect"
)

// designator is an identifier or a remote identifier, bound. Its Symbol is nil after an error.
type designator struct {
	units.Binding
	name *ast.Ident
	// object and text are what stands before the dot, if it is of that type.
	object, text ast.Expr
}

// operand is a checked expression. A bare procedure identifier is not called
// until its context has shown that a value is wanted.
type operand struct {
	expr      ast.Expr
	typ       units.Type
	procedure *designator
}

func (o operand) valueType() units.Type {
	if o.procedure != nil {
		return *o.typ.Element
	}
	return o.typ
}

func (c *checker) designator(e ast.Expr) designator {
	switch e := e.(type) {
	case *ast.Ident:
		use := c.lookup(e)
		if use.Symbol != nil && c.evaluating != nil {
			c.usedInHead(e, use)
		}
		return designator{Binding: use, name: e}
	case *ast.Remote:
		return c.remote(e)
	}
	if c.value(e).Kind != units.Invalid {
		c.errorf(diag.WrongKind, e, "this is not a procedure, an array or a switch")
	}
	return designator{}
}

func (c *checker) remote(e *ast.Remote) designator {
	switch t := c.value(e.X); {
	case t.Kind == bytecode.Text:
		return designator{Binding: units.Binding{Symbol: c.textAttribute(e.Name)}, name: e.Name, text: e.X}
	case t.Class != nil:
		attribute := c.attribute(t.Class, e.Name)
		c.selectLayer(e, attribute)
		return designator{Binding: units.Binding{Symbol: attribute}, name: e.Name, object: e.X}
	case t.Kind != units.Invalid:
		c.errorf(diag.TypeMismatch, e.X, "only objects and texts have attributes, and this is %s", c.article(t))
	}
	return designator{}
}

// typeOfUse returns the type of an occurrence of symbol. A virtual has the
// result of its innermost visible match, but only its own specification (Standard, 5.5.3).
func typeOfUse(symbol *units.Symbol) units.Type {
	t := symbol.Type.Yield()
	if symbol.Matches != nil && t.Kind == bytecode.Procedure {
		t.Specification = symbol.Matches.Type.Specification
	}
	return t
}

func (c *checker) operands(expressions []ast.Expr) []operand {
	operands := make([]operand, len(expressions))
	for i, e := range expressions {
		operands[i] = c.operand(e)
	}
	return operands
}

func (c *checker) operand(e ast.Expr) operand {
	o := operand{expr: e}
	switch e.(type) {
	case *ast.Ident, *ast.Remote:
		o = c.named(e, c.designator(e))
	default:
		o.typ = c.compound(e)
	}
	c.Types[e] = o.typ
	return o
}

func (c *checker) named(e ast.Expr, d designator) operand {
	if name, bare := e.(*ast.Ident); bare && name.Key == detachKey {
		d.Binding = c.ownDetach(name, d.Binding)
	}
	switch {
	case d.Symbol == nil:
		return operand{expr: e, typ: invalid()}
	case d.Symbol.Kind == units.Intrinsic, d.Symbol.Kind == units.Class, d.text != nil:
		return operand{expr: e, typ: c.apply(e, d, nil)}
	}
	o := operand{expr: e, typ: typeOfUse(d.Symbol)}
	if o.typ.Kind == bytecode.Procedure {
		o.procedure = new(d)
	}
	return o
}

// evaluate calls a bare procedure identifier, and returns the operand's type.
func (c *checker) evaluate(o operand) units.Type {
	if o.procedure != nil {
		c.Types[o.expr] = c.apply(o.expr, *o.procedure, nil)
		return c.Types[o.expr]
	}
	return o.typ
}

// value checks an expression that must yield a value, a reference or a label.
func (c *checker) value(e ast.Expr) units.Type { return c.valueOf(c.operand(e)) }

func (c *checker) valueOf(o operand) units.Type {
	switch t := c.evaluate(o); t.Kind {
	case bytecode.Void:
		c.errorf(diag.WrongKind, o.expr, "%s is a procedure without a type, so it yields no value", describe(o.expr))
	case bytecode.Array, bytecode.Switch:
		c.errorf(diag.WrongKind, o.expr, "%s is %s, and needs a subscript here", describe(o.expr), c.article(t))
	default:
		return t
	}
	return invalid()
}

// describe names an expression in a message.
func describe(e ast.Expr) string {
	switch e := e.(type) {
	case *ast.Ident:
		return "'" + e.Name + "'"
	case *ast.Remote:
		return "'" + e.Name.Name + "'"
	case *ast.Call:
		return describe(e.Callee)
	}
	return "this"
}

// expect checks an expression that is assigned to a variable of the wanted type.
func (c *checker) expect(e ast.Expr, wanted units.Type, role string) {
	c.assignable(e, c.value(e), wanted, role)
}

func (c *checker) assignable(e ast.Expr, t, wanted units.Type, role string) {
	if !wanted.Accepts(t) {
		c.mismatched(e, t, wanted, role)
	}
}

func (c *checker) mismatched(e ast.Expr, t, wanted units.Type, role string) *report {
	d := c.errorf(diag.TypeMismatch, e, "%s must be %s, not %s", role, c.article(wanted), c.article(t))
	d.Message += conversionHint(e, t, wanted)
	return d
}

func conversionHint(e ast.Expr, t, wanted units.Type) string {
	switch e.(type) {
	case *ast.TextLiteral:
		if wanted.Kind == bytecode.Character {
			return "; a character stands between single quotes"
		}
	case *ast.CharacterLiteral:
		if wanted.Kind == bytecode.Text {
			return "; a text stands between double quotes"
		}
	case *ast.None:
		if wanted.Kind == bytecode.Text {
			return "; the empty text is 'notext'"
		}
	}
	if t.IsArithmetic() && wanted.Kind == bytecode.Text {
		return "; 'edit' makes a text of a number"
	}
	if t.Class != nil && wanted.Class != nil {
		return "; neither class is a prefix of the other"
	}
	return ""
}

// object checks an object expression.
func (c *checker) object(e ast.Expr, role string) units.Type {
	t := c.value(e)
	if t.Kind != bytecode.Ref && t.Kind != units.Invalid {
		c.errorf(diag.TypeMismatch, e, "%s must be an object reference, not %s", role, c.article(t))
		return invalid()
	}
	return t
}

// compound checks any expression but an identifier or a remote identifier.
func (c *checker) compound(e ast.Expr) units.Type {
	switch e := e.(type) {
	case *ast.IntegerLiteral:
		return c.integer(e, math.MaxInt32)
	case *ast.RealLiteral:
		return c.realLiteral(e)
	case *ast.BooleanLiteral:
		return units.Basic(bytecode.Boolean)
	case *ast.CharacterLiteral:
		return units.Basic(bytecode.Character)
	case *ast.TextLiteral, *ast.Notext:
		return units.Basic(bytecode.Text)
	case *ast.None:
		return units.RefTo(nil)
	case *ast.Paren:
		return c.value(e.X)
	case *ast.Call:
		return c.apply(e, c.designator(e.Callee), e.Arguments)
	case *ast.New:
		return c.generator(e)
	case *ast.This:
		return c.this(e)
	case *ast.Qua:
		return c.qua(e)
	case *ast.ClassTest:
		c.object(e.X, "the left operand of 'is' or 'in'")
		c.class(e.Class)
		return units.Basic(bytecode.Boolean)
	case *ast.Unary:
		return c.unary(e)
	case *ast.Binary:
		return c.binary(e)
	case *ast.Conditional:
		return c.conditional(e)
	}
	return invalid()
}

func (c *checker) integer(e *ast.IntegerLiteral, portableLimit int64) units.Type {
	if c.Portable() && e.Value > portableLimit {
		c.allow(c.errorf(diag.IntegerOverflow, e, "%d does not fit in the 32 bits of an integer of the portable dialect", e.Value),
			dialect.Standard, dialect.Cim)
	}
	return units.Basic(bytecode.Integer)
}

func (c *checker) realLiteral(e *ast.RealLiteral) units.Type {
	if e.Long {
		return units.Basic(bytecode.Real)
	}
	if c.Portable() && math.IsInf(float64(float32(e.Value)), 0) {
		c.allow(c.errorf(diag.LimitExceeded, e, "this is too large for a real of the portable dialect; write '&&' for a long real"),
			dialect.Standard, dialect.Cim)
	}
	return c.real()
}

func (c *checker) generator(e *ast.New) units.Type {
	class := c.class(e.Class)
	if c.classArguments(class, e.Class, e.Arguments); class == nil {
		return invalid()
	}
	return units.RefTo(class)
}

func (c *checker) qua(e *ast.Qua) units.Type {
	t, class := c.object(e.X, "the left operand of 'qua'"), c.class(e.Class)
	if class == nil {
		return invalid()
	}
	if !t.Accepts(units.RefTo(class)) {
		c.errorf(diag.WrongQualification, e, "%s can never be in '%s': neither class is a prefix of the other", c.article(t), class.Name)
	}
	return units.RefTo(class)
}

func (c *checker) condition(e ast.Expr) { c.expect(e, units.Basic(bytecode.Boolean), "a condition") }

func (c *checker) conditional(e *ast.Conditional) units.Type {
	c.condition(e.Condition)
	t, u := c.value(e.Then), c.value(e.Else)
	switch {
	case t.Kind == units.Invalid || u.Kind == units.Invalid:
		return invalid()
	case t.IsArithmetic() && u.IsArithmetic():
		return t.Wider(u)
	case t.Includes(u):
		return t
	case u.Includes(t):
		return u
	}
	if common := t.Class.CommonPrefix(u.Class); common != nil {
		return units.RefTo(common)
	}
	c.errorf(diag.TypeMismatch, e.Else, "the alternatives have no common type: %s and %s", c.article(t), c.article(u))
	return invalid()
}
