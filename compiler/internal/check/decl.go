package check

import (
	"strings"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/compiler/internal/units"
	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/dialect"
)

// nest lists the classes of a head and of their heads in turn, by depth.
type nest [][]*units.Unit

// Contents returns the declarations and statements of the body of a procedure
// or class, which acts as a block whether or not it has that form.
func Contents(body ast.Stmt) ([]ast.Decl, []ast.Stmt) {
	if block, ok := body.(*ast.Block); ok && block.Prefix == nil {
		return block.Decls, block.Stmts
	}
	return nil, []ast.Stmt{body}
}

// blockIn checks a block whose names belong to scope.
func (c *checker) blockIn(scope *units.Scope, body ast.Stmt) {
	decls, statements := Contents(body)
	c.contentsIn(scope, decls, statements)
}

func (c *checker) contentsIn(scope *units.Scope, decls []ast.Decl, statements []ast.Stmt) {
	defer c.enter(scope)()
	classes := c.define(decls, statements)
	prefixed := scope.IsHead() && scope.Unit.Kind == bytecode.PrefixedBlock
	if prefixed {
		scope.Unit.Concatenate()
	}
	c.resolve(decls, classes)
	if prefixed {
		c.matches(scope.Unit)
	}
	c.bodies(decls)
	for _, statement := range statements {
		c.statement(statement)
	}
}

// define enters the names of a head and of its labels in the current scope.
func (c *checker) define(decls []ast.Decl, statements []ast.Stmt) (classes nest) {
	for _, decl := range decls {
		switch d := decl.(type) {
		case *ast.VariableDecl:
			for _, variable := range d.Variables {
				c.declare(variable.Name, &units.Symbol{Kind: units.Variable, Constant: variable.Value != nil})
			}
		case *ast.ArrayDecl:
			for _, segment := range d.Segments {
				for _, name := range segment.Names {
					c.declare(name, &units.Symbol{Kind: units.Variable, Dimensions: len(segment.Bounds)})
				}
			}
		case *ast.SwitchDecl:
			unit := c.defineUnit(bytecode.SwitchUnit, d.Name, d)
			unit.Signature = *switchSignature()
			unit.Add(&units.Symbol{Kind: units.Variable, Type: units.Basic(bytecode.Integer), Parameter: true})
		case *ast.ProcedureDecl:
			c.defineProcedure(d)
		case *ast.ClassDecl:
			classes = classes.with(c.defineClass(d))
		case *ast.ExternalDecl:
			c.defineExternal(d)
		}
	}
	for _, statement := range statements {
		c.defineLabels(statement)
	}
	return classes
}

func (n nest) with(other nest) nest {
	for depth, classes := range other {
		if depth == len(n) {
			n = append(n, nil)
		}
		n[depth] = append(n[depth], classes...)
	}
	return n
}

func switchSignature() *units.Signature {
	return &units.Signature{
		Parameters: []units.Parameter{{Type: units.Basic(bytecode.Integer)}},
		Result:     units.Basic(bytecode.Label),
	}
}

// name completes a symbol that an identifier defines in the current scope, without making it visible.
func (c *checker) name(name *ast.Ident, symbol *units.Symbol) {
	symbol.Name, symbol.Key, symbol.Span = name.Name, name.Key, name.Span()
	symbol.Internal = c.Standard && strings.HasSuffix(name.Key, "_")
	if symbol.Local = !c.scope.IsHead(); symbol.Local {
		symbol.Block = c.scope.Span
	}
	c.scope.Unit.Add(symbol)
	c.Definitions[name] = symbol
}

func (c *checker) declare(name *ast.Ident, symbol *units.Symbol) {
	c.name(name, symbol)
	if unit := c.scope.Unit; unit != nil && unit.Kind == bytecode.ProcedureUnit && c.scope.Parent == unit.Scope {
		// The block of a procedure's body is the procedure's own unit.
		symbol.Local, symbol.Block = false, diag.Span{}
	}
	if first := c.scope.Symbols[name.Key]; first != nil && !first.Implied {
		c.duplicate(name, first)
		// A later use may mean either declaration.
		symbol = &units.Symbol{Name: first.Name, Key: first.Key, Span: first.Span, Container: first.Container, Type: invalid()}
	}
	c.scope.Insert(symbol)
}

func (c *checker) duplicate(name *ast.Ident, first *units.Symbol) {
	if name.Key == "" {
		return
	}
	d := c.errorf(diag.DuplicateName, name, "'%s' is already declared in this block", name.Name)
	if first.Name != name.Name {
		d.Message += ", as '" + first.Name + "': case does not matter"
	}
	c.showDeclaration(d, first)
}

func (c *checker) defineUnit(kind bytecode.UnitKind, name *ast.Ident, syntax ast.Node) *units.Unit {
	unit := c.newUnit(kind, name.Name, name.Span(), syntax)
	c.declare(name, unit.Symbol())
	return unit
}

func (c *checker) defineParameters(formals *ast.Formals) {
	for _, name := range formals.Parameters {
		c.declare(name, &units.Symbol{Kind: units.Variable, Parameter: true})
	}
}

func (c *checker) defineProcedure(d *ast.ProcedureDecl) *units.Unit {
	unit := c.defineUnit(bytecode.ProcedureUnit, d.Name, d)
	defer c.enter(unit.Scope)()
	c.defineParameters(&d.Formals)
	if namesake := unit.Scope.Symbols[d.Name.Key]; namesake != nil && d.Name.Key != "" {
		c.forgive(c.errorAt(diag.DuplicateName, namesake.Span, "a parameter cannot have the name of its procedure, '%s'", d.Name.Name),
			dialect.Portable, dialect.Cim)
	}
	if d.Type != nil {
		unit.Result = &units.Symbol{Kind: units.Variable, Name: d.Name.Name, Key: d.Name.Key, Span: d.Name.Span()}
		unit.Add(unit.Result)
	}
	return unit
}

// defineLabels declares the labels of a statement that belong to the block around it (Standard, 4.10).
func (c *checker) defineLabels(statement ast.Stmt) {
	switch s := statement.(type) {
	case *ast.Labeled:
		c.declare(s.Label, &units.Symbol{Kind: units.Label, Type: units.Basic(bytecode.Label)})
		c.defineLabels(s.Stmt)
	case *ast.Block:
		if s.Prefix == nil && len(s.Decls) == 0 {
			for _, inner := range s.Stmts {
				c.defineLabels(inner)
			}
		}
	case *ast.If:
		c.defineLabels(s.Then)
		c.defineLabels(s.Else)
	case *ast.While:
		c.defineLabels(s.Body)
	case *ast.Connection:
		c.defineLabels(s.Otherwise)
	case *ast.Switch:
		for _, choice := range s.Cases {
			c.defineLabels(choice.Body)
		}
	}
}

// resolve gives every name of a head, and of the classes nested in it, its type.
func (c *checker) resolve(decls []ast.Decl, classes nest) {
	// A prefix is never nested deeper than its subclass, so outer classes are complete when inner ones need them.
	for _, level := range classes {
		c.bindPrefixes(level)
	}
	c.resolveTypes(decls)
	for _, level := range classes {
		for _, class := range level {
			c.virtualPart(class)
			c.matches(class)
			c.protectionPart(class)
		}
	}
}

func (c *checker) resolveTypes(decls []ast.Decl) {
	for _, decl := range decls {
		switch d := decl.(type) {
		case *ast.VariableDecl:
			t := c.typeOf(d.Type)
			for _, variable := range d.Variables {
				c.Definitions[variable.Name].Type = t
			}
		case *ast.ArrayDecl:
			t := c.arrayOf(d.Type)
			for _, segment := range d.Segments {
				for _, name := range segment.Names {
					c.Definitions[name].Type = t
				}
			}
		case *ast.ProcedureDecl:
			c.resolveProcedure(d)
		case *ast.ClassDecl:
			c.resolveClass(d)
		case *ast.ExternalDecl:
			c.resolveExternal(d)
		}
	}
}

func (c *checker) resolveProcedure(d *ast.ProcedureDecl) {
	unit := c.Scopes[d].Unit
	unit.Signature = c.heading(d, 0)
	c.typeParameters(unit, &d.Formals)
	if unit.Result != nil {
		unit.Result.Type = unit.Signature.Result
	}
}

// bodies checks the expressions and statements in the declarations of a head.
func (c *checker) bodies(decls []ast.Decl) {
	c.evaluating = c.scope
	for _, decl := range decls {
		switch d := decl.(type) {
		case *ast.VariableDecl:
			c.constants(d)
		case *ast.ArrayDecl:
			c.bounds(d)
		}
	}
	c.evaluating = nil
	for _, decl := range decls {
		switch d := decl.(type) {
		case *ast.SwitchDecl:
			leave := c.enter(c.Scopes[d])
			for _, target := range d.Targets {
				c.expect(target, units.Basic(bytecode.Label), "an entry of a switch")
			}
			leave()
		case *ast.ProcedureDecl:
			parameters := c.Scopes[d]
			c.Scopes[d.Body] = parameters.Nest(parameters.Unit, d.Body.Span())
			c.blockIn(c.Scopes[d.Body], d.Body)
			c.noteResult(d)
		case *ast.ClassDecl:
			c.classBody(d)
		}
	}
}

func (c *checker) constants(d *ast.VariableDecl) {
	for _, variable := range d.Variables {
		if variable.Value == nil {
			continue
		}
		symbol := c.Definitions[variable.Name]
		if symbol.Type.Kind == bytecode.Ref {
			c.errorf(diag.TypeMismatch, variable, "a constant cannot be an object reference")
			symbol.Constant = false
			c.value(variable.Value)
		} else {
			c.expect(variable.Value, symbol.Type, "the value of '"+symbol.Name+"'")
		}
		c.evaluated[symbol] = true
	}
}

func (c *checker) bounds(d *ast.ArrayDecl) {
	for _, segment := range d.Segments {
		for _, pair := range segment.Bounds {
			c.expect(pair.Lower, units.Basic(bytecode.Integer), "an array bound")
			c.expect(pair.Upper, units.Basic(bytecode.Integer), "an array bound")
		}
	}
}

// usedInHead refuses, in a bound or constant, a quantity that has no value yet (Standard, 5.2, 5.5 and 5.8).
func (c *checker) usedInHead(name *ast.Ident, use units.Binding) {
	symbol := use.Symbol
	if use.Scope != c.evaluating || symbol.Parameter || symbol.Kind == units.Erroneous || c.evaluated[symbol] {
		return
	}
	var reason string
	switch own := symbol.Container == c.evaluating.Unit; {
	case own && symbol.Constant:
		reason = "before the declaration of that constant"
	case own:
		reason = "because it is declared in the same block head; make it a constant, or use an inner block"
	case c.evaluating.Unit.Kind == bytecode.Class && symbol.Kind == units.Variable && !symbol.Constant:
		reason = "because the statements of the prefix have not run yet; make it a parameter or a constant"
	default:
		return
	}
	c.showDeclaration(c.errorf(diag.UsedTooEarly, name, "'%s' cannot be used in a bound or constant %s", name.Name, reason), symbol)
}
