package check

import (
	"slices"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/compiler/internal/units"
	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/dialect"
)

// assignment applies the Standard's 4.1.
func (c *checker) assignment(s *ast.Assign) {
	sound := true
	for i, target := range s.Targets {
		t := c.leftPart(target, s.Reference)
		sound = sound && c.assignmentOperator(s.OpSpans[i], t, s.Reference)
	}
	source, t := s.Value, c.value(s.Value)
	for _, target := range slices.Backward(s.Targets) {
		if !c.Types[target].Accepts(t) {
			c.mismatched(source, t, c.Types[target], "what is assigned to "+describe(target))
			return
		}
		source, t = target, c.Types[target]
	}
}

func (c *checker) assignmentOperator(operator diag.Span, t units.Type, reference bool) bool {
	switch {
	case t.Kind == bytecode.Ref && !reference:
		c.errorAt(diag.WrongOperator, operator, "an object reference is assigned with ':-', not ':='")
	case t.IsValue() && reference:
		c.forgive(c.errorAt(diag.WrongOperator, operator, "%s is assigned with ':=', not ':-'", c.article(t)), dialect.Portable)
	default:
		return true
	}
	return false
}

// leftPart checks a destination or, before `:=`, any text expression.
func (c *checker) leftPart(e ast.Expr, reference bool) units.Type {
	o := c.operand(e)
	if result := c.resultVariable(o); result != nil {
		c.Types[e], c.assigned[result] = result.Type, true
		return result.Type
	}
	t := o.valueType()
	if t.Kind == bytecode.Text && !reference && !c.isConstant(e) {
		return c.evaluate(o)
	}
	if t.Kind != units.Invalid && !c.IsVariable(e) {
		c.notAVariable(o)
		t = invalid()
	}
	c.Types[e] = t
	return t
}

// resultVariable returns what a procedure identifier designates as a left part inside that procedure, or nil.
func (c *checker) resultVariable(o operand) *units.Symbol {
	if o.procedure == nil || o.procedure.object != nil {
		return nil
	}
	for unit := c.scope.Unit; unit != nil; unit = unit.Parent {
		if unit == o.procedure.Symbol.Unit {
			return unit.Result
		}
	}
	return nil
}

func (c *checker) notAVariable(o operand) {
	reason := "it is not a variable"
	switch {
	case c.isConstant(o.expr):
		reason = "it is a constant"
	case o.procedure != nil && o.typ.Element.Kind == bytecode.Void:
		reason = "it is a procedure without a type"
	case o.procedure != nil && inStandardLibrary(o.procedure.Symbol):
		reason = "it is a standard procedure, not a variable"
	case o.procedure != nil:
		reason = "a procedure's result is set only inside its own body"
	case o.typ.Kind == bytecode.Array:
		reason = "an array is assigned element by element"
	case c.Calls[o.expr] != nil:
		reason = "it is a call, not a variable"
	}
	c.errorf(diag.NotAVariable, o.expr, "cannot assign to %s: %s", describe(o.expr), reason)
}

func (c *checker) isConstant(e ast.Expr) bool {
	symbol := c.BindingOf(e).Symbol
	return symbol != nil && symbol.Constant
}

// BindingOf returns the meaning of an identifier or remote identifier. For other expressions its Symbol is nil.
func (r *Result) BindingOf(e ast.Expr) units.Binding {
	switch e := e.(type) {
	case *ast.Ident:
		return r.Uses[e]
	case *ast.Remote:
		return r.Uses[e.Name]
	}
	return units.Binding{}
}

// IsVariable reports whether a checked expression is a variable (Standard, 3.1).
// A parameter called by name counts as one, since only the run can tell.
func (r *Result) IsVariable(e ast.Expr) bool {
	if r.Calls[e] != nil || !r.Types[e].IsSimple() {
		return false
	}
	if _, subscripted := e.(*ast.Call); subscripted {
		return true
	}
	symbol := r.BindingOf(e).Symbol
	return symbol != nil && symbol.Kind == units.Variable && !symbol.Constant
}
