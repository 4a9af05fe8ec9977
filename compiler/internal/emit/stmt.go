package emit

import (
	"slices"
	"strings"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/compiler/internal/units"
	"github.com/vistula-lang/vistula/runtime/bytecode"
)

// maxExpandedEntries bounds the copies made of one switch, which keeps code linear in the source.
const maxExpandedEntries = 4096

func (c *coder) statements(statements []ast.Stmt) {
	for _, statement := range statements {
		c.statement(statement)
	}
}

func (c *coder) statement(statement ast.Stmt) {
	switch s := statement.(type) {
	case nil, *ast.Empty:
	case *ast.Labeled:
		c.placeLabel(s)
		c.statement(s.Stmt)
	case *ast.Block:
		c.block(s)
	default:
		c.beginStatement(s)
		c.action(s)
	}
}

func (c *coder) action(statement ast.Stmt) {
	switch s := statement.(type) {
	case *ast.Assign:
		c.assign(s.Targets, s.Reference, s.Value)
	case *ast.ExprStmt:
		if call := c.checked.Calls[s.X]; call != nil {
			c.call(s.X, call, units.Type{})
		} else {
			c.value(s.X)
		}
	case *ast.If:
		c.ifStatement(s)
	case *ast.While:
		c.whileStatement(s)
	case *ast.For:
		c.forStatement(s)
	case *ast.Goto:
		c.goTo(s.Target, s)
	case *ast.Connection:
		c.connection(s)
	case *ast.Activate:
		c.activation(s)
	case *ast.Switch:
		c.switchStatement(s)
	case *ast.Inner:
		c.emit(instruction{Op: bytecode.Inner, Position: c.at(s)})
	}
}

func (c *coder) block(block *ast.Block) {
	scope := c.checked.Scopes[block]
	if scope != nil {
		c.emit(instruction{Op: bytecode.Statement, Position: c.position(block.Begin)})
	}
	if scope == nil || scope.Unit == c.unit {
		c.declarations(block.Decls)
		c.statements(block.Stmts)
		c.leaveBlock(block)
		return
	}
	arguments := c.arguments(scope.Unit.Parameters(), block.Arguments, false)
	c.emit(instruction{Op: bytecode.Enter, Unit: scope.Unit.Number, Args: arguments, Position: c.position(scope.Unit.Span)})
}

func (c *coder) assign(targets []ast.Expr, reference bool, source ast.Expr) {
	textValue := !reference && c.checked.Types[source].Kind == bytecode.Text
	places := make([]place, len(targets))
	for i, target := range targets {
		places[i] = c.leftPart(target, textValue)
	}
	r := c.value(source)
	for i, p := range slices.Backward(places) {
		switch r = c.convert(r, p.typ, source); {
		case textValue:
			in := c.site(targets[i]).instruction(bytecode.AssignText, c.load(p))
			in.C, r = r, in.B
			c.emit(in)
		case p.typ.Kind == bytecode.Ref:
			c.storeWith(bytecode.StoreReference, p, r)
			if i > 0 {
				// The next left part sees this one's qualification (Standard, 4.1.4).
				r = c.produce(p.typ, instruction{Op: bytecode.Move, B: r})
			}
		default:
			c.store(p, r)
		}
		source = targets[i]
	}
}

func (c *coder) ifStatement(s *ast.If) {
	otherwise, done := c.newTarget(), c.newTarget()
	c.branch(s.Condition, false, otherwise)
	c.statement(s.Then)
	if s.Else != nil {
		c.jump(done, s)
	}
	c.mark(otherwise)
	c.statement(s.Else)
	c.mark(done)
}

func (c *coder) goTo(destination ast.Expr, at ast.Node) {
	switch e := destination.(type) {
	case *ast.Paren:
		c.goTo(e.X, at)
	case *ast.Conditional:
		otherwise := c.newTarget()
		c.branch(e.Condition, false, otherwise)
		c.goTo(e.Then, at)
		c.mark(otherwise)
		c.goTo(e.Else, at)
	default:
		if label := c.ownLabel(e); label != nil {
			c.leaveFor(at, label)
			c.jump(c.label(label), at)
		} else if !c.goToOwnSwitch(e, at) {
			c.emit(site{c.at(at), subject(e)}.instruction(bytecode.Goto, c.value(e)))
		}
	}
}

// ownLabel returns the label that e is, if that is certain to be in the running instance's present code.
func (c *coder) ownLabel(e ast.Expr) *units.Symbol {
	symbol := c.checked.BindingOf(e).Symbol
	if symbol != nil && symbol.Kind == units.Label && symbol.Matches == nil && symbol.Container == c.unit {
		return symbol
	}
	return nil
}

// goToOwnSwitch translates a goto to comparisons, if e selects among labels that jumps can reach.
func (c *coder) goToOwnSwitch(e ast.Expr, at ast.Node) bool {
	call := c.checked.Calls[e]
	if call == nil {
		return false
	}
	symbol := call.Symbol
	if symbol.Kind != units.Switch || symbol.Matches != nil || symbol.Container != c.unit || c.expanded[symbol] > maxExpandedEntries {
		return false
	}
	targets := c.checked.Syntax[symbol.Unit].(*ast.SwitchDecl).Targets
	c.expanded[symbol] += len(targets)
	labels, entries := make([]*units.Symbol, len(targets)), make([]target, len(targets))
	for i, entry := range targets {
		label := c.ownLabel(entry)
		if label == nil {
			return false
		}
		if labels[i], entries[i] = label, c.label(label); c.leavesHolder(at, label) {
			entries[i] = c.newTarget()
		}
	}
	c.selectEntry(c.valueAs(call.Arguments[0], integer()), entries, e, symbol.Name)
	for i, label := range labels {
		if c.leavesHolder(at, label) {
			c.mark(entries[i])
			c.leaveFor(at, label)
			c.jump(c.label(label), at)
		}
	}
	return true
}

// connection makes all its tests before any of its blocks, so that no register spans a statement.
func (c *coder) connection(s *ast.Connection) {
	object, otherwise, done := c.value(s.Object), c.newTarget(), c.newTarget()
	blocks, tests := make([]target, len(s.Whens)), len(c.code.Instructions)
	for i, when := range s.Whens {
		blocks[i] = c.newTarget()
		if reference := c.checked.Scopes[when].Connection.Reference; reference.Type.Accepts(c.types[object]) {
			next := c.newTarget()
			c.jumpOn(c.classTest(bytecode.In, object, when.Class), false, next, when.Class)
			c.store(c.own(reference), c.convert(object, reference.Type, s.Object))
			c.jump(blocks[i], when.Class)
			c.mark(next)
		}
	}
	if s.Do == nil {
		c.markConnection(tests, s.Object)
		c.jump(otherwise, s)
	} else {
		c.jumpOn(c.identical(object, c.zero(units.RefTo(nil))), true, otherwise, s.Object)
		c.markConnection(tests, s.Object)
		c.store(c.own(c.checked.Scopes[s].Connection.Reference), object)
		c.connectionBlock(s, s.Object, s.Do, done)
	}
	for i, when := range s.Whens {
		c.mark(blocks[i])
		c.connectionBlock(when, s.Object, when.Body, done)
	}
	c.mark(otherwise)
	c.statement(s.Otherwise)
	c.mark(done)
}

// markConnection tells the first test of an inspected object from one that the program has written.
func (c *coder) markConnection(from int, object ast.Expr) {
	for pc := from; pc < len(c.code.Instructions); pc++ {
		if in := &c.code.Instructions[pc]; in.Op == bytecode.In || in.Op == bytecode.Identical {
			in.Position, in.Subject = c.at(object), bytecode.Connection
			return
		}
	}
}

func (c *coder) connectionBlock(clause ast.Node, object ast.Expr, body ast.Stmt, done target) {
	connection := c.checked.Scopes[clause].Connection
	// The inspected variable may since have been given another object, so reports name the connection.
	c.inspected[connection] = strings.TrimSpace("inspect " + subject(object))
	c.statement(body)
	c.release(c.holders.of[clause])
	c.jump(done, clause)
}

// switchStatement takes the first case that has the key. The range in its heading has no effect.
func (c *coder) switchStatement(s *ast.Switch) {
	key, done := c.value(s.Key), c.newTarget()
	cases, otherwise := make([]target, len(s.Cases)), done
	for i, choice := range s.Cases {
		if cases[i] = c.newTarget(); choice.None && otherwise == done {
			otherwise = cases[i]
		}
		for _, k := range choice.Keys {
			c.caseKey(key, k, cases[i])
		}
	}
	c.jump(otherwise, s)
	for i, choice := range s.Cases {
		c.mark(cases[i])
		c.statement(choice.Body)
		c.jump(done, choice)
	}
	c.mark(done)
}

func (c *coder) caseKey(key register, k *ast.CaseKey, to target) {
	if k.High == nil {
		c.jumpOn(c.compare(key, bytecode.Equal, c.value(k.Low), k), true, to, k)
		return
	}
	next := c.newTarget()
	c.jumpOn(c.compare(key, bytecode.Less, c.value(k.Low), k), true, next, k)
	c.jumpOn(c.compare(key, bytecode.LessOrEqual, c.value(k.High), k), true, to, k)
	c.mark(next)
}
