// Package check binds the names of a module and checks its types, as chapters
// 2 to 6 of the Standard demand.
//
// Everything in a block head is visible throughout the block, and the
// attributes of a class are visible wherever the class is. So a head, together
// with the heads of the classes nested in it, is checked in passes: define the
// names; bind the prefixes, outer classes first; resolve the types; compare
// virtuals with their matches; and only then check expressions and statements.
//
// The tree is never changed. Results are in tables beside it, and are filled as
// far as possible when there are errors. Whatever is in error has the type
// units.Invalid, which agrees with everything, so one mistake gives one error.
package check

import (
	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/compiler/internal/units"
	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/dialect"
)

// Importer finds compiled modules. The Uses of a module that it returns must be
// filled in, at least for the external head and whatever the interface names.
// It returns nil only together with an error; with a module it may return warnings.
type Importer interface {
	// Import returns the library of an external declaration. The name is spelt as written.
	Import(name, identification string, at diag.Span) (*bytecode.Loaded, diag.List)
	// Standard returns the environment or a system class, by its module's name.
	Standard(name string) (*bytecode.Loaded, diag.List)
}

// Config says how to check a module.
type Config struct {
	// Name names a program's module. A class or procedure names its own.
	Name    string
	Dialect dialect.Dialect
	// Standard marks a module of the standard library. The one whose class is
	// Environment is enclosed by nothing.
	Standard bool
	// HeadingOnly skips the body of the main procedure, which its fingerprint
	// does not depend on. It breaks cycles among procedure libraries.
	HeadingOnly bool
	Importer    Importer
}

// Result is what is known about a module. Only one without errors may be emitted.
type Result struct {
	Config
	Module *ast.Module
	// Environment and Main are nil if the module could not be checked at all.
	Environment, Main *units.Unit
	// Units lists the module's own units by number. Unless the module is the
	// environment, the numbers start at 1.
	Units []*units.Unit
	// Imports lists the environment, then the external declarations.
	Imports []Import

	// Syntax has the declaration, block or program of each of Units.
	Syntax map[*units.Unit]ast.Node
	// Definitions has the symbol that each defining identifier introduces.
	Definitions map[*ast.Ident]*units.Symbol
	// Uses binds every other identifier.
	Uses map[*ast.Ident]units.Binding
	// Types has the type of each expression. An identifier that is called has
	// the type of the result, and a parameter called by name that of what it yields.
	Types map[ast.Expr]units.Type
	// Calls has the procedure that an expression or an activation statement calls.
	Calls map[ast.Node]*Call
	// Hooks has the library's procedure that stands for a division, or is called before a loop.
	Hooks map[ast.Node]*Call
	// Objects has the class body or connection block whose object each `this` means.
	// It omits one that only selects a layer for the attribute after its dot.
	Objects map[*ast.This]*units.Scope
	// Scopes has the scope that each block, class, procedure and for statement opens,
	// and the connection block of each ast.When and each ast.Connection with Do.
	Scopes map[ast.Node]*units.Scope
}

// Import is a module that the checked one names.
type Import struct {
	Library        *units.Library
	Identification string
	Head           bool
	Span           diag.Span
}

// Call is the activation of a procedure or switch.
type Call struct {
	// Binding is the procedure, or the variant of it that applies.
	units.Binding
	// Object is what stands before the dot of an object's attribute, or nil.
	Object ast.Expr
	// Arguments includes the text before the dot of a text attribute.
	Arguments []ast.Expr
	// Signature is nil for a procedure without a specification, and for an intrinsic.
	Signature *units.Signature
	// OfText marks a text attribute.
	OfText bool
}

// Check checks a module, whose tree may be partial. The result is never nil.
func Check(module *ast.Module, config Config) (*Result, diag.List) {
	c := newChecker(module, config)
	c.module()
	return c.Result, c.sortedDiagnostics()
}
