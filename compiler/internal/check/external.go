package check

import (
	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/compiler/internal/units"
	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/stdlib"
)

// goKind is the one kind of external procedure that is not written in Simula.
const goKind = "go"

func (c *checker) standardLibrary(name string, at diag.Span) *units.Library {
	module, diagnostics := c.Importer.Standard(name)
	return c.open(module, diagnostics, "", at)
}

func (c *checker) open(module *bytecode.Loaded, diagnostics diag.List, identification string, at diag.Span) *units.Library {
	c.diagnostics = append(c.diagnostics, diagnostics...)
	if module == nil {
		return nil
	}
	library, err := c.libraries.Open(module, identification)
	if err != nil {
		c.errorAt(diag.StaleLibrary, at, "%v", err)
		return nil
	}
	return library
}

func (c *checker) defineExternal(d *ast.ExternalDecl) {
	switch {
	case d.Kind == nil:
		for _, item := range d.Items {
			c.defineLibrary(d, item)
		}
	case d.Kind.Key != goKind:
		c.errorf(diag.Unsupported, d.Kind, "'external %s procedure' is not supported: a procedure is written in Simula or in Go", d.Kind.Name)
		c.defineErroneous(d)
	case d.Is == nil || len(d.Items) != 1:
		c.errorf(diag.IllegalSpecification, d, "a Go procedure needs its heading, as in: external Go procedure f = \"f\" is procedure f;;")
		c.defineErroneous(d)
	default:
		unit, item := c.defineProcedure(d.Is), d.Items[0]
		if unit.Host = item.Name.Key; item.Identification != nil && item.Identification.Value != "" {
			unit.Host = item.Identification.Value
		}
	}
}

func (c *checker) defineErroneous(d *ast.ExternalDecl) {
	if d.Is != nil {
		c.declare(d.Is.Name, &units.Symbol{Type: invalid()})
		return
	}
	for _, item := range d.Items {
		c.declare(item.Name, &units.Symbol{Type: invalid()})
	}
}

func (c *checker) defineLibrary(d *ast.ExternalDecl, item *ast.ExternalItem) {
	identification := ""
	if item.Identification != nil {
		identification = item.Identification.Value
	}
	var library *units.Library
	if item.Name.Key != "" {
		module, diagnostics := c.Importer.Import(item.Name.Name, identification, item.Span())
		library = c.open(module, diagnostics, identification, item.Span())
	}
	if library == nil || !c.isDeclaredAs(library, d, item.Name) {
		c.declare(item.Name, &units.Symbol{Type: invalid()})
		c.scope.Incomplete = true
		return
	}
	c.Imports = append(c.Imports, Import{Library: library, Identification: identification, Span: item.Span()})
	symbol := library.Symbol(c.scope.Unit)
	if first := c.scope.Symbols[symbol.Key]; first != nil && first.Unit == symbol.Unit {
		// Identical external declarations are incorporated once (Standard, 6.1).
		if first.Added != 0 {
			c.scope.AddExternal(first)
		}
		first.Implied, first.Added, first.Span, c.Definitions[item.Name] = false, 0, item.Name.Span(), first
		return
	}
	c.declare(item.Name, symbol)
	c.scope.AddExternal(symbol)
	c.inheritHead(library, item, 0)
}

func (c *checker) isDeclaredAs(library *units.Library, d *ast.ExternalDecl, name *ast.Ident) bool {
	kind, noun := bytecode.ProcedureUnit, "procedure"
	if d.Class {
		kind, noun = bytecode.Class, "class"
	}
	if library.Main.Kind == kind && ast.Fold(library.Main.Name) == name.Key && !library.Main.IsEnvironment() {
		return true
	}
	c.errorf(diag.ExternalMismatch, name, "the module found for the %s '%s' holds the %s", noun, name.Name, library.Main)
	return false
}

// inheritHead declares what a library's external head does (Standard, 6.1). An explicit declaration takes precedence.
func (c *checker) inheritHead(library *units.Library, item *ast.ExternalItem, added stdlib.Release) {
	head, err := library.Head()
	if err != nil {
		c.errorf(diag.StaleLibrary, item, "%v", err)
		c.scope.Incomplete = true
	}
	for _, inherited := range head {
		if symbol := inherited.Symbol(c.scope.Unit); c.scope.Symbols[symbol.Key] == nil {
			symbol.Implied, symbol.Added = true, max(added, library.Main.Added(symbol.Key))
			if c.scope.Insert(symbol); symbol.Added == 0 {
				c.scope.AddExternal(symbol)
			}
			c.inheritHead(inherited, item, symbol.Added)
		}
	}
}

func (c *checker) resolveExternal(d *ast.ExternalDecl) {
	if d.Is != nil && c.Scopes[d.Is] != nil {
		c.resolveProcedure(d.Is)
		c.emptyBody(d.Is)
		c.goHeading(d.Is)
		return
	}
	if d.Class || d.Kind != nil {
		return
	}
	declared := c.typeOf(d.Type)
	for _, item := range d.Items {
		symbol := c.Definitions[item.Name]
		if symbol.Kind == units.Procedure && d.Type != nil && !declared.Agrees(*symbol.Type.Element) {
			c.errorf(diag.ExternalMismatch, item.Name, "'%s' is %s in its own module, not %s",
				item.Name.Name, c.article(symbol.Type), c.article(units.Of(bytecode.Procedure, declared)))
		} else if symbol.Kind == units.Procedure && d.Is != nil {
			c.statedHeading(d.Is, symbol)
		}
	}
}

// statedHeading compares the heading after `is` with that of a procedure written in Simula.
func (c *checker) statedHeading(d *ast.ProcedureDecl, procedure *units.Symbol) {
	c.emptyBody(d)
	if stated, own := c.heading(d, 0), procedure.Type.Specification; !stated.Agrees(own) {
		c.errorf(diag.ExternalMismatch, d.Name, "'%s' is %s with the parameters %s in its own module",
			procedure.Name, c.article(procedure.Type), c.spellParameters(own.Parameters))
	}
}

// goHeading keeps the Go procedures of a program to the types that the Go API offers.
func (c *checker) goHeading(d *ast.ProcedureDecl) {
	signature := c.Scopes[d].Unit.Signature
	plain := func(t units.Type) bool { return t.IsValue() || t.Kind == bytecode.Text || erroneous(t) }
	byName := 0
	for i, parameter := range signature.Parameters {
		if parameter.Type.Kind == bytecode.Name {
			byName++
		}
		switch {
		case !c.Standard && !plain(parameter.Type):
			c.errorf(diag.Unsupported, d.Parameters[i],
				"a parameter of a Go procedure must be an integer, real, Boolean, character or text, and not called by name")
		case parameter.Type.Kind == bytecode.Name && byName > 1:
			c.errorf(diag.Unsupported, d.Parameters[i], "a Go procedure may have only one parameter called by name")
		}
	}
	if !c.Standard && d.Type != nil && !plain(signature.Result) {
		c.errorf(diag.Unsupported, d.Type, "a Go procedure must return an integer, real, Boolean, character or text")
	}
}
