package check

import (
	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/compiler/internal/units"
	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/diag"
)

func (c *checker) statement(statement ast.Stmt) {
	switch s := statement.(type) {
	case *ast.Labeled:
		c.statement(s.Stmt)
	case *ast.Block:
		c.block(s)
	case *ast.Assign:
		c.assignment(s)
	case *ast.ExprStmt:
		c.procedureStatement(s.X)
	case *ast.If:
		c.condition(s.Condition)
		c.statement(s.Then)
		c.statement(s.Else)
	case *ast.While:
		c.idleLoop(s)
		c.condition(s.Condition)
		c.statement(s.Body)
	case *ast.For:
		c.forStatement(s)
	case *ast.Goto:
		c.expect(s.Target, units.Basic(bytecode.Label), "the target of 'goto'")
	case *ast.Connection:
		c.connection(s)
	case *ast.Activate:
		c.activation(s)
	case *ast.Switch:
		c.switchStatement(s)
	case *ast.Inner:
		if s != c.inner {
			c.misplacedInner(s)
		}
	}
}

func (c *checker) block(block *ast.Block) {
	switch {
	case block.Prefix != nil:
		c.prefixedBlock(block)
	case len(block.Decls) == 0:
		for _, statement := range block.Stmts {
			c.statement(statement)
		}
	case c.scope.Unit.Kind == bytecode.Program || c.holdsUnit(block):
		c.blockIn(c.newUnit(bytecode.Block, "", block.Begin, block).Scope, block)
	default:
		c.Scopes[block] = c.scope.Nest(c.scope.Unit, block.Span())
		c.blockIn(c.Scopes[block], block)
	}
}

// holdsUnit reports whether something in a block could outlive it or be entered
// from outside, so that it cannot be merged into the unit around it.
func (c *checker) holdsUnit(block *ast.Block) bool {
	holds, known := c.needsUnit[block]
	if known {
		return holds
	}
	holds = block.Prefix != nil
	ast.Inspect(block, func(node ast.Node) bool {
		switch n := node.(type) {
		case *ast.ClassDecl, *ast.ProcedureDecl, *ast.ExternalDecl:
			holds = true
		case *ast.Block:
			if n != block {
				holds = holds || c.holdsUnit(n)
				return false
			}
		case ast.Expr:
			return false
		}
		return !holds
	})
	c.needsUnit[block] = holds
	return holds
}

// fictitiousBlock checks a controlled statement or a connection block, whose labels are its own.
func (c *checker) fictitiousBlock(around *units.Scope, body ast.Stmt) *units.Scope {
	scope := around.Nest(around.Unit, body.Span())
	c.contentsIn(scope, nil, []ast.Stmt{body})
	return scope
}

func (c *checker) procedureStatement(e ast.Expr) {
	c.forEffect[e] = true
	t := c.evaluate(c.operand(e))
	if _, generator := e.(*ast.New); generator || t.Kind == units.Invalid {
		return
	}
	if c.Calls[e] == nil || t.Kind == bytecode.Label {
		c.errorf(diag.WrongKind, e, "%s is %s, not a procedure, so it cannot stand as a statement", describe(e), c.article(t))
	}
}

func (c *checker) forStatement(s *ast.For) {
	t := c.controlledVariable(s)
	for _, element := range s.Elements {
		c.expect(element.Value, t, "a value for '"+s.Variable.Name+"'")
		if element.While != nil {
			c.condition(element.While)
		}
		if element.Step == nil || element.Until == nil {
			continue
		}
		if !t.IsArithmetic() && t.Kind != units.Invalid {
			c.errorf(diag.TypeMismatch, s.Variable, "'step' needs an arithmetic controlled variable, not %s", c.article(t))
			t = invalid()
		}
		bound := t
		if t.Kind != units.Invalid {
			bound = units.Basic(bytecode.Integer)
		}
		c.expect(element.Step, bound, "the step")
		c.expect(element.Until, bound, "the limit")
	}
	c.Scopes[s] = c.fictitiousBlock(c.scope, s.Body)
}

// controlledVariable applies the Standard's 4.4.2.
func (c *checker) controlledVariable(s *ast.For) units.Type {
	t := c.leftPart(s.Variable, s.Reference)
	if t.Kind == units.Invalid {
		return t
	}
	switch symbol := c.Uses[s.Variable].Symbol; {
	case symbol.Kind != units.Variable:
		c.errorf(diag.NotAVariable, s.Variable, "a procedure identifier cannot be the controlled variable")
	case symbol.Type.Kind == bytecode.Name:
		c.errorf(diag.NotAVariable, s.Variable, "'%s' is called by name, and cannot be the controlled variable; use 'while'", symbol.Name)
	}
	c.assignmentOperator(s.OpSpan, t, s.Reference)
	return t
}

func (c *checker) connection(s *ast.Connection) {
	t := c.object(s.Object, "what is inspected")
	if s.Do != nil {
		if t.Kind == bytecode.Ref && t.Class == nil {
			c.errorf(diag.TypeMismatch, s.Object, "'none' has no attributes to inspect")
		}
		c.connectionBlock(s, t.Class, s.Do)
	}
	for _, when := range s.Whens {
		class := c.class(when.Class)
		if class != nil && !t.Accepts(units.RefTo(class)) {
			c.errorf(diag.WrongQualification, when.Class, "this clause is never taken: %s cannot be in '%s'",
				c.article(t), class.Name).Severity = diag.Warning
		}
		c.connectionBlock(when, class, when.Body)
	}
	c.statement(s.Otherwise)
}

// connectionBlock checks a body with the attributes of class connected. The class is nil after an error.
func (c *checker) connectionBlock(clause ast.Node, class *units.Unit, body ast.Stmt) {
	scope := c.scope.Nest(c.scope.Unit, body.Span())
	if scope.Incomplete = class == nil; class != nil {
		reference := &units.Symbol{Kind: units.Variable, Type: units.RefTo(class), Local: true, Block: body.Span()}
		scope.Unit.Add(reference)
		scope.Connection = &units.Connection{Class: class, Reference: reference}
	}
	c.Scopes[clause] = scope
	c.fictitiousBlock(scope, body)
}

// activation binds an activation statement to the procedure of Simulation that stands for it.
func (c *checker) activation(s *ast.Activate) {
	clause := [...]string{ast.Direct: "direct", ast.At: "at", ast.Delay: "delay", ast.Before: "before", ast.After: "after"}[s.Scheduling]
	use := c.scope.LookupInternal("activate_" + clause + "_")
	process, argument := invalid(), invalid()
	if use.Symbol != nil && use.Symbol.Internal && use.Symbol.Kind == units.Procedure {
		signature := &use.Symbol.Unit.Signature
		c.Calls[s] = &Call{Binding: use, Signature: signature}
		if process = signature.Parameters[0].Type; s.Argument != nil {
			argument = signature.Parameters[2].Type
		}
	} else if c.scope.Known() && !c.undeclared["activate"] {
		c.undeclared["activate"] = true
		c.errorf(diag.UndeclaredName, s, "an activation statement must be inside a block or class prefixed by 'Simulation'")
	}
	c.expect(s.Object, process, "what is activated")
	if s.Argument != nil {
		c.expect(s.Argument, argument, "the operand of '"+clause+"'")
	}
}

func (c *checker) switchStatement(s *ast.Switch) {
	t := c.value(s.Key)
	if t.Kind != bytecode.Integer && t.Kind != bytecode.Character && t.Kind != units.Invalid {
		c.errorf(diag.TypeMismatch, s.Key, "the key of a switch statement must be an integer or a character, not %s", c.article(t))
		t = invalid()
	}
	c.expect(s.Low, t, "the lowest key")
	c.expect(s.High, t, "the highest key")
	for _, choice := range s.Cases {
		for _, key := range choice.Keys {
			if c.expect(key.Low, t, "a key"); key.High != nil {
				c.expect(key.High, t, "a key")
			}
		}
		c.statement(choice.Body)
	}
}
