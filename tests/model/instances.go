package model

import (
	"iter"
	"slices"

	"github.com/vistula-lang/vistula/runtime/diag"
)

// A reference is a virtual address (Bartol 7).
type reference struct{ address, number int }

var none reference

type item struct {
	instance *instance
	number   int
}

// table is H, with its list of released items.
type table struct {
	items    []item
	released []int
}

func newTable() table { return table{items: []item{{number: 1}}} }

func (h *table) member(x reference) *instance {
	if item := h.items[x.address]; item.number == x.number {
		return item.instance
	}
	return nil
}

func (h *table) insert(p *instance) {
	address := len(h.items)
	if last := len(h.released) - 1; last >= 0 {
		address, h.released = h.released[last], h.released[:last]
	} else {
		h.items = append(h.items, item{})
	}
	h.items[address].instance = p
	p.self = reference{address, h.items[address].number}
}

func (h *table) delete(p *instance) {
	h.items[p.self.address] = item{number: p.self.number + 1}
	h.released = append(h.released, p.self.address)
}

// object returns what x refers to, for a use that needs an object.
func (h *table) object(x reference) *instance {
	require(x != none, diag.NoneReference)
	p := h.member(x)
	require(p != nil, diag.DanglingReference)
	return p
}

// staticChain yields SL(p), as far as it is not cut.
func (h *table) staticChain(p *instance) iter.Seq[*instance] {
	return func(yield func(*instance) bool) {
		for p != nil && yield(p) {
			p = h.member(p.staticLink)
		}
	}
}

// within is Lindstrom and Soffa's p =>* q.
func (h *table) within(p *instance, q reference) bool {
	for enclosing := range h.staticChain(p) {
		if enclosing.self == q {
			return true
		}
	}
	return false
}

type state uint8

const (
	attached state = iota
	detached
	resumed
	terminated
)

// An instance is an execution of a unit.
type instance struct {
	unit             *unit
	self, staticLink reference
	// enclosing is T, for CRF. It is the static link, but stays when that is cut.
	enclosing *instance
	// layers has the attributes of each prefix level.
	layers [][]value
	state  state
	// control is SC. It leads to the caller or, in the head of an idle chain, to the reactivation point.
	control control
	// system is the system head of a resumed object.
	system *instance
	// handles is the catcher whose handler this instance calls.
	handles *instance
}

func (p *instance) cell(s *symbol) *value { return &p.layers[s.unit.level()][s.offset] }

func (m *machine) newInstance(u *unit, staticLink reference) *instance {
	m.step()
	p := &instance{unit: u, staticLink: staticLink, enclosing: m.member(staticLink), layers: make([][]value, len(u.sequence))}
	for level, layer := range u.sequence {
		p.layers[level] = make([]value, len(layer.symbols))
		for _, s := range layer.symbols {
			if s.kind == variableSymbol {
				*p.cell(s) = m.typeOfSymbol(s).initial()
			}
		}
	}
	m.insert(p)
	m.catching = m.catching || u.catches()
	return p
}

// updateDisplay is Algorithm 7.1, for the operating instance.
func (m *machine) updateDisplay() {
	chain := slices.AppendSeq(m.chain[:0], m.staticChain(m.current()))
	require(chain[len(chain)-1].unit == m.root, diag.CutStaticChain)
	m.chain, m.display = chain, append(m.display[:0], make([]*instance, len(m.units))...)
	for _, p := range slices.Backward(chain) {
		for _, layer := range p.unit.sequence {
			m.display[layer.number] = p
		}
	}
}

// container returns the dynamic container for a static one (Definition 5.1, by Theorem 6.1).
func (m *machine) container(u *unit) *instance { return m.display[u.number] }

// current is D(P).
func (m *machine) current() *instance { return m.processor.instance }

// enter attaches an instance that is not an object, and moves control into it.
func (m *machine) enter(p *instance) {
	p.control, m.processor.instance = m.processor, p
	m.updateDisplay()
}

// leave ends the operating instance, and moves control back to its caller.
func (m *machine) leave() {
	m.pop()
	m.updateDisplay()
}

func (m *machine) pop() {
	p := m.current()
	m.processor = p.control
	m.end(p)
}

// end is the deletion semantics: only an object outlives its execution.
func (m *machine) end(p *instance) {
	if p.state = terminated; p.unit.kind != class {
		m.delete(p)
	}
}

// inContext evaluates something in the environment of another instance.
func inContext[T any](m *machine, environment reference, evaluate func() T) T {
	m.enter(m.newInstance(m.thunk, environment))
	result := evaluate()
	m.leave()
	return result
}
