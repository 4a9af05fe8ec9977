package emit

import (
	"slices"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/compiler/internal/check"
	"github.com/vistula-lang/vistula/compiler/internal/units"
	"github.com/vistula-lang/vistula/runtime/bytecode"
)

// translate writes the code of one of the module's own units.
func (e *emitter) translate(unit *units.Unit) {
	c := e.newCoder(unit)
	switch syntax := e.checked.Syntax[unit].(type) {
	case *ast.ProcedureDecl:
		c.procedure(syntax)
	case *ast.SwitchDecl:
		c.switchDeclaration(syntax)
	case *ast.ClassDecl:
		decls, statements := check.Contents(syntax.Body)
		c.contents(decls, statements)
		if !slices.ContainsFunc(c.code.Instructions, func(in instruction) bool { return in.Op == bytecode.Inner }) {
			c.emit(instruction{Op: bytecode.Inner, Position: c.end(syntax.Body)})
		}
		c.leave(none, c.end(syntax.Body))
	case *ast.Block:
		c.contents(syntax.Decls, syntax.Stmts)
		c.leave(none, c.end(syntax))
	}
	e.units[unit.Number].Body = c.finish()
}

// end returns the place where control leaves a body.
func (c *coder) end(body ast.Stmt) bytecode.Position {
	if block, ok := body.(*ast.Block); ok && block.End.Line > 0 {
		return c.position(block.End)
	}
	return c.position(c.unit.Span)
}

// contents translates the outermost block of the unit.
func (c *coder) contents(decls []ast.Decl, statements []ast.Stmt) {
	if !c.unit.Layered() {
		c.declarations(decls)
	} else if head := c.newCoder(c.unit); head.declarations(decls) {
		head.leave(none, c.position(c.unit.Span))
		c.units[c.unit.Number].Head = head.finish()
	}
	c.findHolders(statements)
	c.statements(statements)
}

// declarations evaluates constants and bounds and resets the variables of a merged block. It reports whether there were any.
func (c *coder) declarations(decls []ast.Decl) bool {
	before := len(c.code.Instructions)
	for _, decl := range decls {
		switch d := decl.(type) {
		case *ast.VariableDecl:
			for _, variable := range d.Variables {
				c.variable(variable)
			}
		case *ast.ArrayDecl:
			for _, segment := range d.Segments {
				c.arrays(segment)
			}
		}
	}
	return len(c.code.Instructions) > before
}

func (c *coder) variable(variable *ast.Variable) {
	switch symbol := c.checked.Definitions[variable.Name]; {
	case variable.Value != nil:
		c.beginStatement(variable)
		c.store(c.own(symbol), c.valueAs(variable.Value, symbol.Type))
	case symbol.Local:
		c.store(c.own(symbol), c.zero(symbol.Type))
	}
}

func (c *coder) arrays(segment *ast.ArraySegment) {
	c.beginStatement(segment)
	var bounds []register
	for _, pair := range segment.Bounds {
		bounds = append(bounds, c.valueAs(pair.Lower, integer()), c.valueAs(pair.Upper, integer()))
	}
	for _, name := range segment.Names {
		symbol := c.checked.Definitions[name]
		array := c.produce(symbol.Type, instruction{Op: bytecode.NewArray, Args: slices.Clone(bounds), Position: c.at(name), Subject: name.Name})
		c.store(c.own(symbol), array)
	}
}

// parameters stores the first registers in their attributes, and returns them.
func (c *coder) parameters() []register {
	var registers []register
	for _, parameter := range c.unit.Signature.Parameters {
		registers = append(registers, c.register(parameter.Type))
	}
	for i, r := range registers {
		c.store(c.own(c.unit.Attributes[i]), r)
	}
	return registers
}

func (c *coder) procedure(d *ast.ProcedureDecl) {
	parameters := c.parameters()
	if c.unit.Host != "" {
		c.hostBody(parameters)
		return
	}
	if !c.checked.HeadingOnly || c.unit != c.checked.Main {
		c.contents(check.Contents(d.Body))
	}
	result := none
	if c.unit.Result != nil {
		result = c.load(c.own(c.unit.Result))
	}
	c.leave(result, c.end(d.Body))
}

// hostBody lets a Go procedure be an actual parameter or the match of a virtual.
func (c *coder) hostBody(arguments []register) {
	at := c.position(c.unit.Span)
	call := instruction{Op: bytecode.CallHost, Unit: c.unit.Number, Args: arguments, C: none, Position: at}
	var variable place
	for i, r := range arguments {
		if t := c.types[r]; t.Kind == bytecode.Name {
			variable = c.named(r, t.Element.Kind == bytecode.Text, site{at: at})
			arguments[i], call.C = c.load(variable), c.register(variable.typ)
		}
	}
	result := c.produce(c.unit.Signature.Result, call)
	if call.C != none {
		c.store(variable, call.C)
	}
	c.leave(result, at)
}

func (c *coder) switchDeclaration(d *ast.SwitchDecl) {
	entries := make([]target, len(d.Targets))
	for i := range entries {
		entries[i] = c.newTarget()
	}
	c.selectEntry(c.parameters()[0], entries, d.Name, d.Name.Name)
	for i, entry := range d.Targets {
		c.mark(entries[i])
		c.leave(c.value(entry), c.at(entry))
	}
}

// selectEntry jumps to the entry of a switch that a subscript selects.
func (c *coder) selectEntry(subscript register, entries []target, at ast.Node, name string) {
	for i, entry := range entries {
		c.jumpOn(c.compare(subscript, bytecode.Equal, c.constant(integer(), int64(i+1)), at), true, entry, at)
	}
	c.emit(instruction{Op: bytecode.SwitchError, B: subscript, K: int64(len(entries)), Position: c.at(at), Subject: name})
}
