package model

import (
	"slices"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/runtime/diag"
)

// A closure is a procedure or switch, and the instance that it is an attribute of.
type closure struct {
	symbol      *symbol
	environment reference
}

// An actual is a parameter that is called by name, and the context of the call.
type actual struct {
	ast.Expr
	unit        *unit
	environment reference
}

// quantity returns what a name stands for, without calling or subscripting it.
func (m *machine) quantity(e ast.Expr, u *unit) value {
	s, p := m.identify(e, u)
	switch {
	case s.byName:
		a := (*p.cell(s)).(actual)
		return inContext(m, a.environment, func() value { return m.argument(s, a.Expr, a.unit) })
	case s.formal || s.kind == variableSymbol || s.kind == arraySymbol:
		return *p.cell(s)
	case s.virtual != nil:
		s = p.unit.match(s.virtual)
	}
	if s.kind == labelSymbol {
		return label{s, p.self}
	}
	return closure{s, p.self}
}

// argument evaluates an actual parameter.
func (m *machine) argument(formal *symbol, e ast.Expr, u *unit) value {
	switch formal.kind {
	case variableSymbol:
		return m.convert(m.evaluate(e, u), m.typeOfSymbol(formal))
	case labelSymbol:
		return m.evaluate(e, u)
	}
	return m.quantity(e, u)
}

// transmit evaluates the actual parameters of callee, from left to right (Standard 4.6).
func (m *machine) transmit(callee *unit, arguments []ast.Expr, u *unit) []value {
	values := make([]value, len(arguments))
	for i, formal := range callee.parameters {
		if formal.byName {
			values[i] = actual{arguments[i], u, m.current().self}
		} else if values[i] = m.argument(formal, arguments[i], u); formal.byValue {
			values[i] = localCopy(values[i])
		}
	}
	return values
}

func localCopy(v value) value {
	switch v := v.(type) {
	case text:
		return newText(v.frame)
	case *array:
		return &array{bounds: v.bounds, elements: slices.Clone(v.elements)}
	}
	return v
}

// instantiate is Algorithm 5.1, once the dynamic container has been found.
func (m *machine) instantiate(u *unit, staticLink reference, parameters []value) *instance {
	p := m.newInstance(u, staticLink)
	for i, formal := range u.parameters {
		*p.cell(formal) = parameters[i]
		if u.kind != procedure {
			m.checkReference(p, parameters[i])
		}
	}
	return p
}

// invoke evaluates a procedure statement or function designator.
func (m *machine) invoke(name ast.Expr, arguments []ast.Expr, u *unit) value {
	c := m.quantity(name, u).(closure)
	named, declaration := m.symbolOf(name, u), c.symbol.node
	if declaration == nil && named.heading != nil {
		// With a specification, the parameters can be transmitted before the match is needed.
		declaration, c.symbol = named.heading, named
	}
	require(declaration != nil, diag.UnmatchedVirtual)
	callee := m.unitOf(declaration, c.symbol.unit)
	require(len(arguments) == len(callee.parameters), diag.ParameterMismatch)
	for i, formal := range callee.parameters {
		require(m.compatible(formal, arguments[i], u), diag.ParameterMismatch)
	}
	parameters := m.transmit(callee, arguments, u)
	if !named.formal {
		m.object(c.environment)
	}
	require(c.symbol.node != nil, diag.UnmatchedVirtual)
	// An external procedure belongs to the environment, wherever it is declared.
	if callee.parent == m.root {
		c.environment = m.container(m.root).self
	}
	p := m.instantiate(callee, c.environment, parameters)
	m.run(p)
	return *p.cell(callee.result)
}

// compatible is Standard 4.6.6, which for a formal or virtual procedure only the call can check.
func (p *Program) compatible(formal *symbol, e ast.Expr, u *unit) bool {
	kind, wanted, given := variableSymbol, p.typeOfSymbol(formal), p.typeOf(e, u)
	_, hasArguments := e.(*ast.Call)
	if s := p.symbolOf(e, u); s != nil && !hasArguments {
		kind = s.kind
	} else if given.kind == noType && (s == nil || s.kind == switchSymbol) {
		kind = labelSymbol
	}
	switch formal.kind {
	case variableSymbol:
		return (kind == variableSymbol || kind == procedureSymbol) && given.assignable(wanted)
	case procedureSymbol:
		return kind == procedureSymbol && (wanted.kind == noType || given.kind == wanted.kind && given.assignable(wanted))
	}
	return kind == formal.kind && given == wanted
}

// generate evaluates an object generator (Standard 4.7; Lindstrom and Soffa 3.2.1).
func (m *machine) generate(e *ast.New, u *unit) reference {
	s, container := m.identify(e.Class, u)
	generated := m.unitOf(s.node, s.unit)
	parameters := m.transmit(generated, e.Arguments, u)
	x := m.instantiate(generated, m.object(container.self).self, parameters)
	x.control = control{instance: x, thread: m.newThread(func() {
		m.guarded(m.updateDisplay)
		m.runBody(x)
		m.pop()
	})}
	x.control.thread.statement = m.processor.thread.statement
	m.swap(x)
	return x.self
}

// designate evaluates a switch designator (Standard 5.3).
func (m *machine) designate(e *ast.Call, u *unit) value {
	c := m.quantity(e.Callee, u).(closure)
	index := m.integer(e.Arguments[0], u)
	require(c.symbol.node != nil, diag.UnmatchedVirtual)
	targets := c.symbol.node.(*ast.SwitchDecl).Targets
	return inContext(m, c.environment, func() value {
		require(1 <= index && index <= int64(len(targets)), diag.IndexOutOfBounds)
		return m.evaluate(targets[index-1], c.symbol.unit)
	})
}
