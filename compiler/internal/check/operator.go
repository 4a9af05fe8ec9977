package check

import (
	"math"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/compiler/internal/units"
	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/dialect"
)

func (c *checker) unary(e *ast.Unary) units.Type {
	if e.Op == ast.Not {
		c.expect(e.X, units.Basic(bytecode.Boolean), "the operand of 'not'")
		return units.Basic(bytecode.Boolean)
	}
	if literal, ok := e.X.(*ast.IntegerLiteral); ok && e.Op == ast.Minus {
		c.Types[literal] = c.integer(literal, -math.MinInt32)
		return c.Types[literal]
	}
	t := c.value(e.X)
	if !t.IsArithmetic() && t.Kind != units.Invalid {
		c.errorf(diag.TypeMismatch, e.X, "the operand of '%s' must be a number, not %s", e.Op, c.article(t))
		return invalid()
	}
	return t
}

func (c *checker) binary(e *ast.Binary) units.Type {
	t, u := c.value(e.X), c.value(e.Y)
	known := t.Kind != units.Invalid && u.Kind != units.Invalid
	switch e.Op {
	case ast.Plus, ast.Minus, ast.Times, ast.Divide, ast.IntegerDivide, ast.Power:
		if known {
			c.lenientDivision(e)
			return c.arithmetic(e, t, u)
		}
		return invalid()
	case ast.Concatenate:
		return c.both(e, t, u, bytecode.Text)
	case ast.And, ast.Or, ast.Imp, ast.Eqv, ast.AndThen, ast.OrElse:
		return c.both(e, t, u, bytecode.Boolean)
	}
	if known {
		c.relation(e, t, u)
	}
	return units.Basic(bytecode.Boolean)
}

// both checks an operator whose operands and result are all of one kind.
func (c *checker) both(e *ast.Binary, t, u units.Type, kind bytecode.Kind) units.Type {
	wanted, wrong := units.Basic(kind), e.X
	if wanted.Agrees(t) {
		t, wrong = u, e.Y
	}
	if !wanted.Agrees(t) {
		c.mismatched(wrong, t, wanted, "an operand of '"+e.Op.String()+"'")
		return invalid()
	}
	return wanted
}

// arithmetic applies the Standard's 3.5.1.
func (c *checker) arithmetic(e *ast.Binary, t, u units.Type) units.Type {
	switch wider := t.Wider(u); {
	case e.Op == ast.Plus && t.Kind == bytecode.Text && u.Kind == bytecode.Text:
		c.errorAt(diag.WrongOperator, e.OpSpan, "texts are joined with '&', not '+'")
		return t
	case !t.IsArithmetic() || !u.IsArithmetic():
		c.errorAt(diag.TypeMismatch, e.OpSpan, "'%s' needs two numbers, not %s and %s", e.Op, c.article(t), c.article(u))
		return invalid()
	case e.Op == ast.IntegerDivide && wider.IsReal():
		if c.allow(c.errorAt(diag.WrongOperator, e.OpSpan, "'//' divides only integers; use '/' for reals"), dialect.Cim); c.Cim() {
			return units.Basic(bytecode.Integer)
		}
		return invalid()
	case e.Op == ast.Divide && !wider.IsReal():
		return c.real()
	case e.Op == ast.Power && wider.IsReal():
		// The portable dialect raises to a power with the precision of a long real.
		return units.Basic(bytecode.Real)
	default:
		return wider
	}
}

// relation applies the Standard's 3.3.
func (c *checker) relation(e *ast.Binary, t, u units.Type) {
	identity, equality := e.Op == ast.Same || e.Op == ast.NotSame, e.Op == ast.Equal || e.Op == ast.NotEqual
	other := map[ast.Operator]ast.Operator{ast.Equal: ast.Same, ast.NotEqual: ast.NotSame, ast.Same: ast.Equal, ast.NotSame: ast.NotEqual}
	switch {
	case t.Kind != u.Kind && (!t.IsArithmetic() || !u.IsArithmetic()):
		d := c.errorAt(diag.TypeMismatch, e.OpSpan, "%s cannot be compared with %s%s",
			c.article(t), c.article(u), conversionHint(e.X, t, u)+conversionHint(e.Y, u, t))
		if (identity || equality) && c.noneAsNotext(e) {
			c.forgive(d, dialect.Portable)
		}
	case t.Kind == bytecode.Text, t.Kind == bytecode.Ref && identity:
	case t.Kind == bytecode.Ref && equality:
		c.errorAt(diag.WrongOperator, e.OpSpan, "references are compared with '%s', not '%s'", other[e.Op], e.Op)
	case t.Kind == bytecode.Boolean && (identity || equality):
		if d := c.errorAt(diag.WrongOperator, e.OpSpan, "Boolean values are compared with 'eqv', not '%s'", e.Op); equality {
			c.forgive(d, dialect.Portable)
		}
	case !t.IsArithmetic() && t.Kind != bytecode.Character:
		c.errorAt(diag.TypeMismatch, e.OpSpan, "'%s' does not apply to %s", e.Op, c.article(t))
	case identity:
		c.errorAt(diag.WrongOperator, e.OpSpan, "values are compared with '%s'; '%s' is for references", other[e.Op], e.Op)
	}
}
