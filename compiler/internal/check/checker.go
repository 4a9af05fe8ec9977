package check

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/compiler/internal/units"
	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/diag"
)

type checker struct {
	*Result
	diagnostics diag.List
	libraries   units.Libraries

	// universe holds the intrinsics, and the system classes once they are named.
	universe *units.Scope
	scope    *units.Scope
	// evaluating is the head whose constants and bounds are being checked, or nil.
	evaluating *units.Scope
	// inner is the one that splits the body of the class being checked, or nil.
	inner *ast.Inner

	// assigned has the results that are set, resultless the procedures of the others, and forEffect the calls that are statements.
	assigned   map[*units.Symbol]bool
	resultless []*ast.ProcedureDecl
	forEffect  map[ast.Node]bool

	evaluated      map[*units.Symbol]bool
	undeclared     map[string]bool
	hiding         map[*units.Symbol]bool
	needsUnit      map[*ast.Block]bool
	variants       map[*units.Symbol]*variants
	prefixedBlocks []*units.Unit
	localObjects   []*ast.This
}

func newChecker(module *ast.Module, config Config) *checker {
	return &checker{
		Result: &Result{
			Config:      config,
			Module:      module,
			Syntax:      map[*units.Unit]ast.Node{},
			Definitions: map[*ast.Ident]*units.Symbol{},
			Uses:        map[*ast.Ident]units.Binding{},
			Types:       map[ast.Expr]units.Type{},
			Hooks:       map[ast.Node]*Call{},
			Calls:       map[ast.Node]*Call{},
			Objects:     map[*ast.This]*units.Scope{},
			Scopes:      map[ast.Node]*units.Scope{},
		},
		assigned:   map[*units.Symbol]bool{},
		forEffect:  map[ast.Node]bool{},
		evaluated:  map[*units.Symbol]bool{},
		undeclared: map[string]bool{},
		hiding:     map[*units.Symbol]bool{},
		needsUnit:  map[*ast.Block]bool{},
		variants:   map[*units.Symbol]*variants{},
	}
}

func (c *checker) module() {
	c.universe = newUniverse(c.Standard)
	around := c.universe
	if !c.isEnvironment() {
		library := c.standardLibrary(bytecode.EnvironmentModule, c.Module.Span())
		if library == nil {
			return
		}
		c.Imports = append(c.Imports, Import{Library: library})
		c.Environment, around = library.Main, library.Main.Scope
		around.Parent = c.universe
	}
	c.scope = &units.Scope{Parent: around, Unit: c.Environment, Span: c.Module.Span(), Standard: c.Standard}
	c.Scopes[c.Module] = c.scope
	c.externalHead()
	if c.Module.Program != nil || len(c.Module.Decls) == 0 {
		c.program()
	} else {
		c.library()
	}
	c.blockPrefixes()
	c.checkResults()
}

func (c *checker) isEnvironment() bool {
	if !c.Standard || len(c.Module.Decls) == 0 {
		return false
	}
	class, ok := c.Module.Decls[0].(*ast.ClassDecl)
	return ok && class.Name.Key == bytecode.EnvironmentModule
}

// externalHead declares the external head. A Go procedure is a unit, so it must be declared inside one.
func (c *checker) externalHead() {
	var simula []ast.Decl
	for _, decl := range c.Module.Externals {
		if decl.Kind == nil || decl.Kind.Key != goKind {
			c.defineExternal(decl)
			simula = append(simula, decl)
		} else if c.Module.Program == nil {
			c.errorf(diag.Unsupported, decl, "a Go procedure cannot be in the external head of a library; declare it in the body")
			c.defineErroneous(decl)
		}
	}
	c.resolveTypes(simula)
	for i := range c.Imports {
		c.Imports[i].Head = i > 0
	}
}

func (c *checker) program() {
	c.connectFiles()
	var decls []ast.Decl
	for _, decl := range c.Module.Externals {
		if decl.Kind != nil && decl.Kind.Key == goKind {
			decls = append(decls, decl)
		}
	}
	var statements []ast.Stmt
	span := c.Module.Span()
	if c.Module.Program != nil {
		statements, span = []ast.Stmt{c.Module.Program}, c.Module.Program.Span()
	}
	body := &ast.Block{Place: c.Module.Place, Decls: append(decls, c.Module.Decls...), Stmts: statements}
	span.EndLine, span.EndColumn = span.Line, span.Column+1
	c.Main = c.newUnit(bytecode.Program, "", span, body)
	c.blockIn(c.Main.Scope, body)
}

func (c *checker) library() {
	decls := c.Module.Decls
	if len(decls) > 1 {
		c.errorf(diag.Unsupported, decls[1],
			"a module is one program, class or procedure; put this in a file of its own, or all of them between 'begin' and 'end'")
	}
	nest := c.define(decls, nil)
	if len(c.Units) == 0 {
		return
	}
	c.Main = c.Units[0]
	c.Name = ast.Fold(c.Main.Name)
	if c.Environment == nil {
		c.Environment = c.Main
	}
	c.resolve(decls, nest)
	c.connectFiles()
	if !c.HeadingOnly || c.Main.Kind != bytecode.ProcedureUnit {
		c.bodies(decls)
	}
}

// connectFiles encloses the module in `inspect sysin do inspect sysout do` (Standard, chapter 10).
func (c *checker) connectFiles() {
	for _, key := range []string{"sysin", "sysout"} {
		file := c.Environment.Scope.Symbols[key]
		if file == nil || file.Kind != units.Procedure || file.Type.Element.Class == nil {
			continue
		}
		connection := c.scope.Parent.Nest(c.Environment, diag.Span{})
		connection.Connection = &units.Connection{Class: file.Type.Element.Class, Reference: file}
		c.scope.Parent = connection
	}
}

// newUnit adds a unit that is declared in the current scope.
func (c *checker) newUnit(kind bytecode.UnitKind, name string, span diag.Span, syntax ast.Node) *units.Unit {
	unit := &units.Unit{Kind: kind, Name: name, Span: span, Parent: c.scope.Unit, Number: bytecode.UnitNumber(len(c.Units))}
	if len(c.Imports) > 0 {
		unit.Number++
	}
	unit.Exported = name != "" && c.scope.IsHead() && c.scope.Unit.Kind == bytecode.Class
	unit.Scope = c.scope.Nest(unit, syntax.Span())
	c.Units = append(c.Units, unit)
	c.Syntax[unit], c.Scopes[syntax] = syntax, unit.Scope
	return unit
}

// enter makes scope the current one, until the returned function is called.
func (c *checker) enter(scope *units.Scope) (leave func()) {
	outer := c.scope
	c.scope = scope
	return func() { c.scope = outer }
}

// report is a diagnostic that is already recorded. It may be amended, but is not an error to handle.
type report diag.Diagnostic

func (c *checker) errorf(code diag.Code, at ast.Node, format string, args ...any) *report {
	return c.errorAt(code, at.Span(), format, args...)
}

func (c *checker) errorAt(code diag.Code, at diag.Span, format string, args ...any) *report {
	d := &diag.Diagnostic{Code: code, Span: at, Message: fmt.Sprintf(format, args...)}
	c.diagnostics = append(c.diagnostics, d)
	return (*report)(d)
}

// showDeclaration points from a diagnostic at a definition in the user's own text.
func (c *checker) showDeclaration(d *report, symbol *units.Symbol) {
	if symbol.Span.Line > 0 && slices.Contains(c.Module.Files, symbol.Span.File) {
		d.Notes = append(d.Notes, diag.Note{Span: symbol.Span, Message: fmt.Sprintf("'%s' is declared here", symbol.Name)})
	}
}

func (c *checker) sortedDiagnostics() diag.List {
	order := map[*diag.File]int{}
	for i, file := range c.Module.Files {
		order[file] = i + 1
	}
	slices.SortStableFunc(c.diagnostics, func(a, b *diag.Diagnostic) int {
		s, t := a.Span, b.Span
		if order[s.File] == 0 && order[t.File] == 0 {
			return 0
		}
		return cmp.Or(cmp.Compare(order[s.File], order[t.File]), cmp.Compare(s.Line, t.Line), cmp.Compare(s.Column, t.Column))
	})
	return c.diagnostics
}
