package model

import (
	"slices"

	"github.com/vistula-lang/vistula/compiler/ast"
)

// execute runs a statement that is written in unit u.
func (m *machine) execute(statement ast.Stmt, u *unit) {
	if statement == nil || m.Omit[statement] {
		return
	}
	m.step()
	running := m.processor.thread
	outer := running.statement
	if !u.system {
		running.statement = statement
	}
	switch s := statement.(type) {
	case *ast.Empty:
	case *ast.Block:
		m.block(s, u)
	case *ast.Assign:
		m.assign(s.Targets, s.Value, s.Reference, u)
	case *ast.ExprStmt:
		m.evaluate(s.X, u)
	case *ast.If:
		if m.holds(s.Condition, u) {
			m.execute(s.Then, u)
		} else {
			m.execute(s.Else, u)
		}
	case *ast.While:
		for m.holds(s.Condition, u) {
			m.step()
			m.execute(s.Body, u)
		}
	case *ast.For:
		for _, element := range s.Elements {
			m.forElement(s, element, u)
		}
	case *ast.Goto:
		m.goTo(m.evaluate(s.Target, u).(label))
	case *ast.Connection:
		m.inspect(s, u)
	case *ast.Activate:
		m.evaluate(m.activation(s), u)
	case *ast.Switch:
		m.execute(m.chosen(s, u), u)
	default:
		panic(unsupported(s))
	}
	running.statement = outer
}

func isLabeled(s ast.Stmt) bool {
	_, ok := s.(*ast.Labeled)
	return ok
}

// block takes a compound statement with labels as a block, since nothing jumps into one.
func (m *machine) block(b *ast.Block, u *unit) {
	if b.Prefix == nil && len(b.Decls) == 0 && !slices.ContainsFunc(b.Stmts, isLabeled) {
		for _, statement := range b.Stmts {
			m.execute(statement, u)
		}
		return
	}
	inner := m.unitOf(b, u)
	m.run(m.instantiate(inner, m.current().self, m.transmit(inner, b.Arguments, u)))
}

// run executes an instance that is not an object, from its entry to its deletion.
func (m *machine) run(p *instance) {
	m.enter(p)
	m.runBody(p)
	m.leave()
}

func (m *machine) runBody(p *instance) {
	hasLabels := false
	for _, layer := range p.unit.sequence {
		for _, s := range layer.symbols {
			hasLabels = hasLabels || s.kind == labelSymbol
			switch node := s.node.(type) {
			case *ast.ArraySegment:
				m.guarded(func() { *p.cell(s) = m.newArray(s, node, p) })
			case ast.Expr:
				m.guarded(func() { *p.cell(s) = m.convert(m.evaluate(node, layer), m.typeOfSymbol(s)) })
			}
		}
	}
	if !hasLabels {
		m.runFrom(p, 0)
		return
	}
	for start := 0; start >= 0; {
		start = m.runUntilGoto(p, start)
	}
}

func (m *machine) runFrom(p *instance, start int) {
	for _, operation := range p.unit.body[start:] {
		if !isLabeled(operation.Stmt) {
			m.guarded(func() { m.execute(operation.Stmt, operation.unit) })
		}
	}
}

// runUntilGoto returns the place in p's body that a goto has led to, or -1 at its end.
func (m *machine) runUntilGoto(p *instance, start int) (next int) {
	defer func() {
		reason := recover()
		if target, ok := reason.(label); ok && target.instance == p.self {
			next = slices.IndexFunc(p.unit.body, func(o operation) bool { return o.Stmt == target.symbol.node })
		} else if reason != nil {
			panic(reason)
		}
	}()
	m.runFrom(p, start)
	return -1
}

// forElement is Standard 4.4.1.
func (m *machine) forElement(s *ast.For, element *ast.ForElement, u *unit) {
	start := func() { m.assign([]ast.Expr{s.Variable}, element.Value, s.Reference, u) }
	start()
	switch {
	case element.Step != nil:
		for delta := m.evaluate(element.Step, u); ; {
			beyond := m.compare(m.evaluate(s.Variable, u), m.evaluate(element.Until, u))
			direction := m.compare(delta, int64(0))
			defined(beyond != unordered && direction != unordered)
			if direction*beyond > 0 {
				return
			}
			m.step()
			m.execute(s.Body, u)
			delta = m.evaluate(element.Step, u)
			m.store(m.locate(s.Variable, u), m.arithmetic(ast.Plus, m.evaluate(s.Variable, u), delta), u)
		}
	case element.While != nil:
		for ; m.holds(element.While, u); start() {
			m.step()
			m.execute(s.Body, u)
		}
	default:
		m.execute(s.Body, u)
	}
}

// chosen returns the statement that Portable Simula's switch statement selects, or nil.
func (m *machine) chosen(s *ast.Switch, u *unit) (otherwise ast.Stmt) {
	key := m.evaluate(s.Key, u)
	for _, c := range s.Cases {
		if c.None {
			otherwise = c.Body
		}
		for _, k := range c.Keys {
			order := m.compare(key, m.evaluate(k.Low, u))
			if order == 0 || order > 0 && k.High != nil && m.compare(key, m.evaluate(k.High, u)) <= 0 {
				return c.Body
			}
		}
	}
	return otherwise
}

// inspect is Standard 4.8.
func (m *machine) inspect(s *ast.Connection, u *unit) {
	x := m.member(m.evaluate(s.Object, u).(reference))
	if x != nil && s.Do != nil {
		m.connect(x, m.connectionOf(s.Do, u, m.typeOf(s.Object, u).class))
		return
	}
	for _, when := range s.Whens {
		if qualification := m.class(when.Class, u); x != nil && x.unit.hasLayer(qualification) {
			m.connect(x, m.connectionOf(when.Body, u, qualification))
			return
		}
	}
	m.execute(s.Otherwise, u)
}

func (m *machine) connect(x *instance, block *unit) {
	p := m.newInstance(block, m.current().self)
	*p.cell(block.result) = x.self
	m.run(p)
}

// connected returns the hidden reference of a connection block.
func (m *machine) connected(block *unit) reference {
	return (*m.container(block).cell(block.result)).(reference)
}
