package model

import (
	"iter"
	"slices"

	"github.com/vistula-lang/vistula/runtime/diag"
)

// swap exchanges the SC of each object in turn with the processor's, in one step.
//
// A resumed object is linked to the reactivation point of its system's main
// component, which is where its detach or its end leads (Standard 7.3.1).
func (m *machine) swap(objects ...*instance) {
	running := m.processor.thread
	for _, x := range objects {
		x.control, m.processor = m.processor, x.control
	}
	m.transfer(running)
}

// operatingChain yields the instances that dynamically enclose the processor,
// and the heads of their systems (Standard 7.2.3).
func (m *machine) operatingChain() iter.Seq[*instance] {
	return func(yield func(*instance) bool) {
		for p := m.current(); p != nil && yield(p); {
			if p.state == resumed {
				p = p.system
			} else {
				p = p.control.instance
			}
		}
	}
}

func (m *machine) operating(x *instance) bool {
	for p := range m.operatingChain() {
		if p == x {
			return true
		}
	}
	return false
}

// operand is CC1, CD1, CR1 and CR2.
func (m *machine) operand(x reference, code diag.Code) *instance {
	require(x != none, code)
	return m.object(x)
}

// detach is the attribute of that name (Standard 7.3.1).
func (m *machine) detach(x *instance) {
	if x.unit.kind == prefixedBlock {
		return
	}
	require(m.operating(x), diag.IllegalDetach)                             // CD3
	require(!m.Strict || m.within(m.current(), x.self), diag.IllegalDetach) // CD3'
	x.state = detached
	m.swap(x)
}

// detachObject is detach(x).
func (m *machine) detachObject(target reference) {
	x := m.operand(target, diag.IllegalDetach)
	require(m.within(m.current(), x.staticLink), diag.IllegalDetach) // CD2
	m.detach(x)
}

func (m *machine) call(target reference) {
	y := m.operand(target, diag.IllegalCall)
	require(y.state == detached, diag.IllegalCall)                              // CC3, CC4
	require(!m.Strict || m.within(m.current(), y.staticLink), diag.IllegalCall) // CC2
	y.state = attached
	m.swap(y)
}

func (m *machine) rotate(from, to reference) {
	x, y := m.operand(from, diag.IllegalRotate), m.operand(to, diag.IllegalRotate)
	require(m.within(m.current(), x.staticLink), diag.IllegalRotate)            // CR3
	require(m.within(m.member(x.staticLink), y.staticLink), diag.IllegalRotate) // CR3
	require(m.operating(x), diag.IllegalRotate)                                 // CR4
	require(y.state == detached, diag.IllegalRotate)                            // CR5, CR6
	require(!m.Strict || m.within(m.current(), x.self), diag.IllegalRotate)     // CD3'
	x.state, y.state = detached, attached
	m.swap(x, y)
}

// systemHead returns the instance that declares the first class of y's prefix sequence.
// Each prefix is found from the instance that declares the class it prefixes.
// The classes of the environment do not count.
func (m *machine) systemHead(y *instance) *instance {
	p := m.member(y.staticLink)
	for _, layer := range slices.Backward(y.unit.sequence) {
		for layer.prefixDeclarer != nil && layer.prefixDeclarer != m.root && !p.unit.hasLayer(layer.prefixDeclarer) {
			p = m.member(p.staticLink)
		}
	}
	return p
}

// resume is Standard 7.3.3.
func (m *machine) resume(target reference) {
	y := m.operand(target, diag.IllegalResume)
	require(y.state == detached || y.state == resumed && m.operating(y), diag.IllegalResume)
	chain := slices.Collect(m.staticChain(y))
	require(chain[len(chain)-1].unit == m.root, diag.CutStaticChain)
	head := m.systemHead(y)
	require(head.unit.kind == subblock || head.unit.kind == prefixedBlock, diag.IllegalResume)
	require(m.operating(head), diag.IllegalResume)
	if y.state == resumed {
		return
	}
	exchanged := []*instance{y}
	for x := range m.operatingChain() {
		if x.state == resumed && x.system == head {
			exchanged = []*instance{x, y}
		}
	}
	exchanged[0].state = detached
	y.state, y.system = resumed, head
	m.swap(exchanged...)
}

func (m *machine) kill(target reference) {
	x := m.member(target)
	if x == nil {
		return
	}
	require(x.state == detached || x.state == terminated, diag.IllegalKill)
	for p := range m.operatingChain() {
		require(!m.within(p, target), diag.IllegalKill)
	}
	if x.state == detached {
		for p := x.control.instance; p != x; p = p.control.instance {
			m.end(p)
		}
	}
	m.delete(x)
}

// A label is a program point within an instance.
type label struct {
	symbol   *symbol
	instance reference
}

// goTo is Standard 7.3.5. It does not return: the body that has the label recovers the panic.
func (m *machine) goTo(target label) {
	running := m.processor.thread
	require(target.symbol.node != nil, diag.UnmatchedVirtual)
	for p := m.current(); p.self != target.instance; p = p.control.instance {
		require(p.unit != m.root, diag.IllegalGoto)
	}
	for m.current().self != target.instance {
		m.pop()
	}
	m.updateDisplay()
	m.jump = &target
	m.transfer(running)
}

// checkReference is CRF, for a variable that is local to owner.
func (m *machine) checkReference(owner *instance, v value) {
	x, ok := v.(reference)
	if !ok || !m.Strict || m.member(x) == nil {
		return
	}
	for ; owner != m.member(x).enclosing; owner = owner.enclosing {
		require(owner != nil, diag.EscapingReference)
	}
}
