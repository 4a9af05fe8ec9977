package check

import (
	"fmt"
	"slices"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/compiler/internal/units"
	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/dialect"
)

// apply checks a function designator, a subscripted variable or a switch designator.
func (c *checker) apply(e ast.Expr, callee designator, arguments []ast.Expr) units.Type {
	if callee.Symbol == nil {
		c.operands(arguments)
		return invalid()
	}
	t := typeOfUse(callee.Symbol)
	if call, ok := e.(*ast.Call); ok {
		c.Types[call.Callee] = t
	}
	switch {
	case callee.Symbol.Kind == units.Intrinsic:
		return c.intrinsic(e, callee, arguments)
	case callee.Symbol.Kind == units.Class:
		if !c.hidesOtherKind(callee.name, callee.Binding) {
			c.errorf(diag.WrongKind, callee.name, "'%[1]s' is a class; an object is made with 'new %[1]s'", callee.name.Name)
		}
	case t.Kind == bytecode.Procedure:
		return c.call(e, callee, arguments)
	case t.Kind == bytecode.Array:
		c.subscripts(callee, callee.Symbol.Dimensions, arguments)
		return *t.Element
	case t.Kind == bytecode.Switch:
		c.subscripts(callee, 1, arguments)
		c.Calls[e] = &Call{Binding: callee.Binding, Arguments: arguments, Signature: switchSignature()}
		return units.Basic(bytecode.Label)
	case t.Kind != units.Invalid:
		d := c.errorf(diag.WrongKind, callee.name, "'%s' is %s, not a procedure or an array", callee.name.Name, c.article(t))
		c.showDeclaration(d, callee.Symbol)
	}
	c.operands(arguments)
	return invalid()
}

func (c *checker) subscripts(array designator, dimensions int, subscripts []ast.Expr) {
	if len(subscripts) == 0 || dimensions > 0 && len(subscripts) != dimensions {
		d := c.errorf(diag.ArgumentCount, array.name, "'%s' takes %s, not %d",
			array.name.Name, counted(max(dimensions, 1), "subscript"), len(subscripts))
		c.showDeclaration(d, array.Symbol)
	}
	for _, subscript := range subscripts {
		c.expect(subscript, units.Basic(bytecode.Integer), "a subscript")
	}
}

func counted(n int, noun string) string {
	switch n {
	case 0:
		return "no " + noun + "s"
	case 1:
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

func (c *checker) wrongCount(name *ast.Ident, wanted, given int) *report {
	return c.errorf(diag.ArgumentCount, name, "'%s' takes %s, not %d", name.Name, counted(wanted, "argument"), given)
}

func (c *checker) call(e ast.Expr, callee designator, arguments []ast.Expr) units.Type {
	operands, written := c.operands(arguments), callee.Symbol
	if slices.ContainsFunc(operands, func(o operand) bool { return erroneous(o.typ) }) && c.hasTypedVariants(written) {
		return invalid()
	}
	callee.Symbol = c.variant(written, operands)
	t := typeOfUse(callee.Symbol)
	call := &Call{Binding: callee.Binding, Object: callee.object, Arguments: arguments, Signature: t.Specification}
	c.Calls[e] = call
	if call.Signature == nil {
		c.unspecifiedArguments(operands)
		return *t.Element
	}
	parameters := call.Signature.Parameters
	if callee.text != nil && len(parameters) > 0 {
		call.OfText, call.Arguments, parameters = true, append([]ast.Expr{callee.text}, arguments...), parameters[1:]
	}
	c.arguments(callee.name, callee.Symbol, parameters, operands)
	if c.Portable() && t.Element.IsReal() && followsArguments(written) && !hasLongReal(operands) {
		return c.real()
	}
	return *t.Element
}

// unspecifiedArguments checks what can be known without a heading; the rest is checked at run time.
func (c *checker) unspecifiedArguments(operands []operand) {
	for _, o := range operands {
		if o.typ.Kind == bytecode.Void {
			c.valueOf(o)
		}
	}
}

// classArguments checks the actual parameters of a class, which is nil after an error.
func (c *checker) classArguments(class *units.Unit, name *ast.Ident, arguments []ast.Expr) {
	operands := c.operands(arguments)
	if class != nil && class.Known() {
		c.arguments(name, c.Uses[name].Symbol, class.Parameters(), operands)
	}
}

// arguments applies the Standard's 4.6.1.
func (c *checker) arguments(name *ast.Ident, callee *units.Symbol, parameters []units.Parameter, operands []operand) {
	if len(operands) != len(parameters) {
		d := c.wrongCount(name, len(parameters), len(operands))
		if len(parameters) > 0 {
			d.Message += "; its parameters are " + c.spellParameters(parameters)
		}
		c.showDeclaration(d, callee)
		return
	}
	foreign := callee.Unit != nil && callee.Unit.Library != nil
	for i, o := range operands {
		wanted := parameters[i].Type.Yield()
		if wanted.Kind == bytecode.Procedure {
			o = c.actualProcedure(o, *wanted.Element)
		}
		if t, ok := c.argument(o, wanted, foreign); !ok {
			if d := c.mismatched(o.expr, t, wanted, fmt.Sprintf("argument %d of '%s'", i+1, name.Name)); Widens(t, wanted) {
				c.allow(d, dialect.Cim)
			} else if wanted.Agrees(t) {
				c.allow(d, dialect.Standard, dialect.Cim)
			}
		} else if s, u := wanted.Specification, t.Specification; s != nil && u != nil && !s.SameParameters(u) {
			d := c.errorf(diag.TypeMismatch, o.expr, "argument %d of '%s' must have the parameters %s, not %s",
				i+1, name.Name, c.spellParameters(s.Parameters), c.spellParameters(u.Parameters))
			if differInQualification(s, u) {
				c.allow(d, dialect.Cim)
			}
		}
	}
}

// argument returns the type of an actual parameter, and whether it suits its formal.
// A foreign callee may be of the other dialect, so its arrays take either real type.
func (c *checker) argument(o operand, wanted units.Type, foreign bool) (units.Type, bool) {
	switch t := o.typ; {
	case erroneous(t) || erroneous(wanted):
		return t, true
	case wanted.Kind == bytecode.Procedure:
		return t, t.Kind == bytecode.Procedure && wanted.Element.Includes(*t.Element)
	case wanted.Kind == bytecode.Array, wanted.Kind == bytecode.Switch:
		return t, wanted.Identical(t) || (foreign || !c.Portable()) && wanted.Agrees(t)
	}
	t := c.valueOf(o)
	return t, wanted.Accepts(t)
}
