package model

import (
	"slices"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/runtime/diag"
)

// A location is a variable that has been found.
type location struct {
	cell *value
	valueType
	// through has the types of the name parameters that a stored value passes, the first one first.
	through []valueType
	// owner is the instance that declares it. An independent one, such as an array element, may outlive that.
	owner       *instance
	independent bool
}

type bounds struct{ lower, upper int64 }

type array struct {
	bounds   []bounds
	elements []value
	owner    *instance
}

const largestArray = 1 << 17

func (m *machine) newArray(s *symbol, segment *ast.ArraySegment, owner *instance) *array {
	a, size := &array{owner: owner}, int64(1)
	for _, pair := range segment.Bounds {
		b := bounds{m.integer(pair.Lower, s.unit), m.integer(pair.Upper, s.unit)}
		a.bounds = append(a.bounds, b)
		var extent int64
		if b.lower <= b.upper {
			extent = int64(min(uint64(b.upper-b.lower), largestArray)) + 1
		}
		if size *= extent; size > largestArray {
			panic(ErrTooLong)
		}
	}
	// Without this, a run of few steps could fill the memory.
	m.outcome.Steps += int(size / 64)
	a.elements = slices.Repeat([]value{m.typeOfSymbol(s).initial()}, int(size))
	return a
}

// identify returns the quantity that an identifier or remote identifier names, and the instance that has it.
func (m *machine) identify(e ast.Expr, u *unit) (*symbol, *instance) {
	if remote, ok := e.(*ast.Remote); ok {
		return m.symbolOf(e, u), m.object(m.evaluate(remote.X, u).(reference))
	}
	found := m.resolve(e.(*ast.Ident), u)
	if found.connection != nil {
		return found.symbol, m.object(m.connected(found.connection))
	}
	return found.symbol, m.container(found.unit)
}

func (m *machine) element(e *ast.Call, u *unit) location {
	a := m.quantity(e.Callee, u).(*array)
	require(len(e.Arguments) == len(a.bounds), diag.ParameterMismatch)
	subscripts := make([]int64, 0, 4)
	for _, subscript := range e.Arguments {
		subscripts = append(subscripts, m.integer(subscript, u))
	}
	var index int64
	for i, b := range a.bounds {
		require(b.lower <= subscripts[i] && subscripts[i] <= b.upper, diag.IndexOutOfBounds)
		index = index*(b.upper-b.lower+1) + subscripts[i] - b.lower
	}
	return location{&a.elements[index], m.typeOf(e, u), nil, a.owner, true}
}

// isVariable reports whether e has the form of a variable.
func (p *Program) isVariable(e ast.Expr, u *unit) bool {
	s := p.symbolOf(e, u)
	return s != nil && (s.kind == variableSymbol && s.node == nil || s.kind == arraySymbol)
}

// locate evaluates a left part.
func (m *machine) locate(e ast.Expr, u *unit) location {
	if subscripted, ok := e.(*ast.Call); ok {
		return m.element(subscripted, u)
	}
	s, p := m.identify(e, u)
	if s.kind == procedureSymbol {
		body := m.unitOf(s.node, s.unit)
		s, p = body.result, m.container(body)
	}
	if !s.byName {
		return location{cell: p.cell(s), valueType: m.typeOfSymbol(s), owner: p}
	}
	a := (*p.cell(s)).(actual)
	require(m.isVariable(a.Expr, a.unit), diag.NotAVariable)
	found := inContext(m, a.environment, func() location { return m.locate(a.Expr, a.unit) })
	found.through = append([]valueType{m.typeOfSymbol(s)}, found.through...)
	return found
}

// access returns the storage of a location, which may have gone since it was found.
func (m *machine) access(l location) *value {
	if !l.independent {
		m.object(l.owner.self)
	}
	return l.cell
}

// store returns the value of the assignment (Standard 4.1).
func (m *machine) store(l location, v value, u *unit) (result value) {
	for _, t := range l.through {
		if v = m.convert(v, t); result == nil {
			result = v
		}
	}
	if v = m.convert(v, l.valueType); result == nil {
		result = v
	}
	cell := m.access(l)
	if !u.system {
		m.checkReference(l.owner, v)
	}
	*cell = v
	return result
}

func (m *machine) assign(targets []ast.Expr, source ast.Expr, denotes bool, u *unit) value {
	if len(targets) == 0 {
		return m.evaluate(source, u)
	}
	if !denotes && m.typeOf(targets[0], u).kind == ast.Text {
		variable := m.textVariable(targets[0], u)
		right := m.assign(targets[1:], source, denotes, u).(text)
		left := (*m.access(variable())).(text)
		left.assign(right)
		return left
	}
	left := m.locate(targets[0], u)
	return m.store(left, m.assign(targets[1:], source, denotes, u), u)
}
