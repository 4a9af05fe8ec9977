package vm

import (
	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
)

// The Law and Order invariants (Lindstrom and Soffa, section 2.2), with D the
// dynamic link, T the static link, and =>* the relation "has on its static chain".
//
//	LO1  The processor is never deleted.
//	LO2  D is one-to-one: it links the instances into cycles.
//	LO3  T(x) is not deleted.
//	LO4  D(x) =>* T(x).
//	LO5  If x is on the operating chain, so is T(x), further out.
//
// LO1 and LO2 hold for every program. The others follow from conditions on the
// events that set D, and Simula has events that need not meet them: resume, a
// remote, virtual or formal call, a remote generator, the evaluation of a name
// parameter and the call of an error handler. So LO4 is required of each link that
// was made by an orderly event: an invocation by plain name (CI) or a call under
// CC2. A rotate keeps a link orderly, by CR3. LO3 and LO5 follow by induction
// along the operating chain, and are required from its outer end up to the first
// link that is not orderly, or the first instance that no frame keeps. For a
// resumed object, the Standard's counterpart of LO5 is that the head of its
// system is further out.

// walkAllowance is how many activations may be visited for each control event, on average.
const walkAllowance = 32

// orderCheck is what the checks remember between control events.
type orderCheck struct {
	// debt is the number of visits that the coming events must pay for before the next walk.
	debt int
	// heads lists the objects that were operating at the last walk. Those that are detached by now head new idle chains.
	heads []heap.Ref

	frames map[heap.Address]bool
	outer  map[heap.Instance]bool
}

// A member is an activation on a chain, with its instance if that is known.
type member struct {
	activation
	self heap.Instance
}

// verifyOrder checks the invariants if in follows a control event that can change chains.
func (m *machine) verifyOrder(in *ir.Instr) {
	o := &m.order
	if !m.options.Strict || !followsSwitch(in) {
		return
	}
	if o.debt = max(0, o.debt-walkAllowance); o.debt > 0 {
		return
	}
	o.frames, o.outer = map[heap.Address]bool{}, map[heap.Instance]bool{}
	stacked := m.members(m.frame, 0)
	m.verifyOperating(stacked)
	for _, ref := range o.heads {
		if head := m.heap.Member(ref); head != 0 && head.State() == heap.Detached {
			m.verifyIdle(head)
		}
	}
	o.heads = o.heads[:0]
	for _, x := range stacked {
		if x.self != 0 && x.Scope.Unit.IsClass() {
			o.heads = append(o.heads, x.self.Ref())
		}
	}
}

// followsSwitch reports whether a Verify stands where a coroutine begins, or where control can come from another.
func followsSwitch(in *ir.Instr) bool {
	if in.Source == nil {
		return !in.Scope.Thunk && in.Scope.Unit.IsClass() && in.Scope.Unit.Heads
	}
	switch in.Source.Op {
	case bytecode.New, bytecode.Detach, bytecode.DetachObject, bytecode.CallObject, bytecode.Resume, bytecode.Rotate:
		return true
	}
	return false
}

// members lists a chain, innermost first. No frame may be met twice in one walk.
func (m *machine) members(top, last heap.Address) (chain []member) {
	for a := range m.activations(top, last) {
		m.require(!m.order.frames[a.frame], "LO2", "two dynamic links lead to one frame")
		x := member{a, a.instance()}
		if a.outermost() {
			m.order.frames[a.frame] = true
		}
		if x.self == 0 && !a.Scope.Thunk && !isProcessor(a) {
			x.self = m.translator.Permanent()[a.Scope.Unit]
		}
		chain = append(chain, x)
	}
	m.order.debt += len(chain)
	return chain
}

// isProcessor reports whether a is the activation that started the program.
func isProcessor(a activation) bool { return a.outermost() && a.code.Routine.Role == ir.Start }

func (m *machine) verifyOperating(chain []member) {
	root, end := m.translator.Permanent()[m.program.Root], len(chain)-1
	m.require(root.State() != heap.Deleted, "LO1", "the environment has been deleted")
	m.require(isProcessor(chain[end].activation), "LO2", "the operating chain does not lead back to the processor")
	outer, grounded := m.order.outer, true
	outer[root] = true
	for i := end - 1; i >= 0; i-- {
		x, caller := chain[i], chain[i+1]
		if grounded = grounded && x.self != 0 && (i == end-1 || m.isOrderly(caller)); grounded {
			m.require(x.self.Link().State() != heap.Deleted, "LO3", "an operating instance is local to a deleted one")
			m.require(outer[x.self.Link()], "LO5", "a static link leaves the operating chain")
		}
		if x.self != 0 && x.self.State() == heap.Resumed {
			m.require(outer[x.self.System()], "LO5", "the system of a resumed object is not on the operating chain")
		}
		m.verifyLink(x, caller)
		outer[x.self] = x.self != 0
	}
	m.verifyHeads(chain[:end], m.current(), root)
}

func (m *machine) verifyIdle(head heap.Instance) {
	chain := m.members(callerOf(head.Frame()), head.Frame())
	end := len(chain) - 1
	m.require(end >= 0 && chain[end].self == head, "LO2", "an idle chain does not lead back to its head")
	for i, x := range chain[:end] {
		m.verifyLink(x, chain[i+1])
	}
	m.verifyHeads(chain[:end], head.Outer(), head)
}

func (m *machine) verifyLink(x, caller member) {
	if x.self != 0 && caller.self != 0 && m.isOrderly(caller) {
		m.require(encloses(x.self.Link(), caller.self), "LO4", "an instance is local to one that does not enclose its caller")
	}
}

// verifyHeads checks that the short chain from next to last has just the objects and system heads of the chain of frames.
func (m *machine) verifyHeads(chain []member, next, last heap.Instance) {
	for _, x := range chain {
		if x.self == 0 || !x.Scope.Unit.Heads {
			continue
		}
		m.require(x.self == next, "LO2", "the chain of objects differs from the chain of frames")
		if state := next.State(); x.Scope.Unit.IsClass() {
			m.require(next.Frame() == x.frame && (state == heap.Attached || state == heap.Resumed), "LO2", "an object inside a chain is not attached or resumed there")
		}
		next = next.Outer()
	}
	m.require(next == last, "LO2", "the chain of objects differs from the chain of frames")
}

// isOrderly reports whether the instruction that caller waits in has met the paper's conditions.
func (m *machine) isOrderly(caller member) bool {
	if caller.Source == nil || m.hasFailed(caller.frame) {
		return false
	}
	switch caller.Source.Op {
	case bytecode.Enter:
		return true
	case bytecode.Call, bytecode.New:
		return caller.Source.B == bytecode.NoRegister
	case bytecode.CallObject:
		return !caller.Module.Standard
	}
	return false
}

func (m *machine) require(holds bool, invariant, otherwise string) {
	if !holds {
		m.broken(otherwise + " (invariant " + invariant + ")")
	}
}
