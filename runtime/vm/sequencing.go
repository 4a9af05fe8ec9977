package vm

import (
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
)

// The conditions are named as in Lindstrom and Soffa, sections 3.2.2 and 4.4.3.

// A move is one swap: the object, and the state that it is to have.
type move struct {
	object heap.Instance
	state  heap.State
}

// sequence does a detach, call, resume or rotate. All its conditions are checked before anything changes.
func (m *machine) sequence(in *ir.Instr) (ir.Continuation, error) {
	var moves [2]move
	var err error
	switch in.Op {
	case ir.Detach:
		moves[0], err = m.detachAttribute(m.instance(in.Args[0]))
	case ir.DetachObject:
		moves[0], err = m.detachObject(m.ref(in.Args[0]), m.instance(in.Args[1]))
	case ir.CallObject:
		moves[0], err = m.callObject(in)
	case ir.Resume:
		moves, err = m.resume(m.ref(in.Args[0]))
	default:
		moves, err = m.rotate(m.ref(in.Args[0]), m.ref(in.Args[1]), m.instance(in.Args[2]))
	}
	if err != nil {
		return 0, err
	}
	m.wait()
	m.swap(moves[:]...)
	return continuationOf(m.frame), nil
}

// swap makes the moves that have an object.
func (m *machine) swap(moves ...move) {
	chain := m.heap.Registers().Chain(m.frame)
	for _, move := range moves {
		if move.object != 0 {
			chain = chain.Swap(move.object, move.state)
		}
	}
	m.frame = m.heap.Registers().Operate(chain)
}

func (m *machine) isOperating(object heap.Instance) bool {
	for head := range m.operatingHeads() {
		if head == object {
			return true
		}
	}
	return false
}

// standing describes an object and its state.
func (m *machine) standing(object heap.Instance) string {
	state := object.State().String()
	if (object.State() == heap.Attached || object.State() == heap.Resumed) && !m.isOperating(object) {
		state += " inside a suspended coroutine"
	}
	return m.describeInstance(object) + " that is " + state
}

// operand returns the object that an operation is given.
func (m *machine) operand(ref heap.Ref, code diag.Code, verb, condition string) (heap.Instance, error) {
	object := m.heap.Member(ref)
	switch {
	case ref == 0:
		return 0, fail(code, "cannot %s none%s", verb, cite(condition))
	case object == 0:
		return 0, m.notMember(ref)
	}
	return object, nil
}

func cite(condition string) string {
	if condition == "" {
		return ""
	}
	return " (condition " + condition + ")"
}

func (m *machine) refuse(code diag.Code, verb string, object heap.Instance, reason, condition string) error {
	return fail(code, "cannot %s %s: %s%s", verb, m.standing(object), reason, cite(condition))
}

const (
	notOperating = "only an object on the operating chain can be detached"
	outOfScope   = "the instance that declares its class does not enclose this statement"
)

func (m *machine) detachAttribute(object heap.Instance) (move, error) {
	if object.State() == heap.Running {
		return move{}, nil // it has no effect in a prefixed block
	}
	if !m.isOperating(object) {
		return move{}, m.refuse(diag.IllegalDetach, "detach", object, notOperating, "CD3")
	}
	return move{object, heap.Detached}, nil
}

func (m *machine) detachObject(ref heap.Ref, here heap.Instance) (move, error) {
	object, err := m.operand(ref, diag.IllegalDetach, "detach", "CD1")
	if err != nil {
		return move{}, err
	}
	if !encloses(object.Link(), here) {
		return move{}, m.refuse(diag.IllegalDetach, "detach", object, outOfScope, "CD2")
	}
	detach, err := m.detachAttribute(object)
	if err == nil {
		err = m.checkNoSubhead(diag.IllegalDetach, "detach", object, here)
	}
	return detach, err
}

func (m *machine) checkNoSubhead(code diag.Code, verb string, object, here heap.Instance) error {
	if m.options.Strict && !m.site.Instr().Module.Standard && !encloses(object, here) {
		return m.refuse(code, verb, object, "under the strict discipline an object can be detached only from inside itself", "CD3'")
	}
	return nil
}

// checkIdleHead applies the conditions that y is the head of an idle chain, and has not terminated.
func (m *machine) checkIdleHead(y heap.Instance, code diag.Code, verb, head, alive string) error {
	switch y.State() {
	case heap.Detached:
		return nil
	case heap.Terminated:
		return m.refuse(code, verb, y, "it has no statements left to run", alive)
	}
	return m.refuse(code, verb, y, "only a detached object can be continued", head)
}

func (m *machine) callObject(in *ir.Instr) (move, error) {
	object, err := m.operand(m.ref(in.Args[0]), diag.IllegalCall, "call", "CC1")
	if err != nil {
		return move{}, err
	}
	if len(in.Args) > 1 && !encloses(object.Link(), m.instance(in.Args[1])) {
		return move{}, m.refuse(diag.IllegalCall, "call", object, outOfScope, "CC2")
	}
	return move{object, heap.Attached}, m.checkIdleHead(object, diag.IllegalCall, "call", "CC3", "CC4")
}

// resume follows Standard 7.3.3.
func (m *machine) resume(ref heap.Ref) (moves [2]move, err error) {
	object, err := m.operand(ref, diag.IllegalResume, "resume", "")
	if err != nil || object.State() == heap.Resumed && m.isOperating(object) {
		return moves, err
	}
	if err := m.checkIdleHead(object, diag.IllegalResume, "resume", "", ""); err != nil {
		return moves, err
	}
	system := object.System()
	isBlock := m.unitOf(system).IsBlock()
	if isBlock {
		moves[1] = move{object, heap.Resumed}
		for head := range m.operatingHeads() {
			if head.State() == heap.Resumed && head.System() == system {
				moves[0] = move{head, heap.Detached}
				return moves, nil
			}
			if head == system {
				return moves, nil
			}
		}
	}
	switch {
	case object.FindCut() != 0: // It could not go on in any system.
		return moves, m.cutChain(object, true)
	case isBlock:
		return moves, m.refuse(diag.IllegalResume, "resume", object, "its quasi-parallel system is inside a suspended coroutine", "")
	}
	return moves, fail(diag.IllegalResume, "cannot resume %s: its class is local to %s, and only a block heads a quasi-parallel system; use call",
		m.describeInstance(object), m.unitOf(system).Describe())
}

func (m *machine) rotate(from, to heap.Ref, here heap.Instance) (moves [2]move, err error) {
	const code = diag.IllegalRotate
	x, err := m.operand(from, code, "rotate from", "CR1")
	if err != nil {
		return moves, err
	}
	y, err := m.operand(to, code, "rotate to", "CR2")
	switch {
	case err != nil:
	case !encloses(x.Link(), here):
		err = m.refuse(code, "rotate from", x, outOfScope, "CR3")
	case !encloses(y.Link(), x.Link()):
		err = m.refuse(code, "rotate to", y, "the instance that declares its class does not enclose the object rotated from", "CR3")
	case x.State() == heap.Running || !m.isOperating(x):
		err = m.refuse(code, "rotate from", x, notOperating, "CR4")
	default:
		if err = m.checkIdleHead(y, code, "rotate to", "CR5", "CR6"); err == nil {
			err = m.checkNoSubhead(code, "rotate from", x, here)
		}
	}
	return [2]move{{x, heap.Detached}, {y, heap.Attached}}, err
}

// checkReference applies CRF (section 3.1.2) to a reference that is to be held in an instance or array.
func (m *machine) checkReference(holder heap.Address, ref heap.Ref) error {
	object, owner := m.heap.Member(ref), heap.Instance(holder)
	if m.heap.IsArray(holder) {
		owner = heap.Array(holder).Owner()
	}
	if object == 0 || owner == 0 || encloses(object.Link(), owner) {
		return nil
	}
	host := m.unitOf(object.Link())
	d := fail(diag.EscapingReference, "this variable could outlive %s that it would refer to: it is declared outside the instance to which that object is local%s",
		m.describeInstance(object), cite("CRF"))
	note(d, host.Place(), "the object is local to this %s", host.Describe())
	return d
}
