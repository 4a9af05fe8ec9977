package check

import (
	"slices"
	"strings"

	"github.com/vistula-lang/vistula/compiler/internal/units"
	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/diag"
)

// variants are the procedures that may stand for one of the standard library (see stdlib/README.md).
type variants struct {
	byType                map[bytecode.Kind]*units.Symbol
	single, portable, cim *units.Symbol
}

func inStandardLibrary(procedure *units.Symbol) bool {
	return procedure.Kind == units.Procedure && procedure.Matches == nil && procedure.Unit.Exported && procedure.Unit.Scope.Standard
}

func (c *checker) variantsOf(procedure *units.Symbol) *variants {
	if c.variants[procedure] == nil {
		stem := strings.TrimSuffix(procedure.Key, "_")
		beside := func(suffix string) *units.Symbol { return procedure.Container.Scope.Symbols[stem+suffix] }
		c.variants[procedure] = &variants{
			byType: map[bytecode.Kind]*units.Symbol{
				bytecode.Integer: beside("_integer_"), bytecode.Character: beside("_character_"),
				bytecode.Text: beside("_text_"), bytecode.Boolean: beside("_boolean_"),
			},
			single: beside("_single_"), portable: beside("_portable_"), cim: beside("_cim_"),
		}
	}
	return c.variants[procedure]
}

// variant returns the procedure to call for the arguments that the program wrote.
func (c *checker) variant(procedure *units.Symbol, arguments []operand) *units.Symbol {
	if !inStandardLibrary(procedure) {
		return procedure
	}
	all := c.variantsOf(procedure)
	switch typed := all.byType[commonKind(arguments)]; {
	case typed != nil:
		return typed
	case c.Portable() && all.single != nil && !hasLongReal(arguments):
		return all.single
	case c.Portable() && all.portable != nil:
		return all.portable
	case c.Cim() && all.cim != nil:
		return all.cim
	}
	return procedure
}

// actualProcedure adapts a standard procedure to a formal procedure with the given result.
func (c *checker) actualProcedure(o operand, result units.Type) operand {
	symbol, call := c.BindingOf(o.expr).Symbol, c.Calls[o.expr]
	switch {
	case symbol != nil && call != nil && (call.OfText || symbol.Kind == units.Intrinsic):
		// It was taken for a call, and may have been reported for its lack of arguments.
		end := o.expr.Span()
		c.diagnostics = slices.DeleteFunc(c.diagnostics, func(d *diag.Diagnostic) bool {
			return d.Span.File == end.File && d.Span.EndLine == end.EndLine && d.Span.EndColumn == end.EndColumn
		})
		c.errorf(diag.Unsupported, o.expr, "%s cannot be passed as a procedure; declare one that calls it", describe(o.expr))
		o.typ = invalid()
	case o.procedure != nil && inStandardLibrary(symbol) && followsArguments(symbol):
		if typed := c.variantsOf(symbol).byType[result.Kind]; typed != nil {
			o.typ, c.Types[o.expr] = typed.Type, typed.Type
			c.Uses[o.procedure.name] = units.Binding{Symbol: typed, Scope: o.procedure.Scope}
		}
	}
	return o
}

// hasTypedVariants reports whether an argument in error could have chosen another procedure.
func (c *checker) hasTypedVariants(procedure *units.Symbol) bool {
	return inStandardLibrary(procedure) && c.variantsOf(procedure).byType[bytecode.Integer] != nil
}

func commonKind(arguments []operand) bytecode.Kind {
	kind := bytecode.Void
	for i, argument := range arguments {
		if i > 0 && argument.valueType().Kind != kind {
			return bytecode.Void
		}
		kind = argument.valueType().Kind
	}
	return kind
}

func hasLongReal(arguments []operand) bool {
	return slices.ContainsFunc(arguments, func(o operand) bool { return o.valueType().Kind == bytecode.Real })
}

// followsArguments reports whether a real result is as long as the arguments are (Standard, 9.1, 9.4 and 9.5).
func followsArguments(procedure *units.Symbol) bool {
	switch procedure.Key {
	case "abs", "min", "max", "addepsilon", "subepsilon", "sqrt", "ln", "log10", "exp",
		"sin", "cos", "tan", "cotan", "arcsin", "arccos", "arctan", "arctan2", "sinh", "cosh", "tanh":
		return inStandardLibrary(procedure) && procedure.Container.IsEnvironment()
	}
	return false
}
