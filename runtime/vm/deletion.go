package vm

import (
	"math"

	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/link"
)

// Deletion semantics (Bartol, section 7).
//
// Static links are physical addresses. So an instance that is deleted while it
// has users is not freed: it stays behind in the state Deleted, which is what
// Algorithm 7.1 finds on a cut chain, until the collector sees that nothing
// leads to it. Every other instance is freed at once.

// end deletes a block or procedure instance.
func (m *machine) end(instance heap.Instance) {
	if ref := instance.Ref(); ref != 0 {
		m.heap.Delete(ref)
	}
	m.dispose(instance)
}

// dispose reports whether the instance's storage could be freed.
func (m *machine) dispose(instance heap.Instance) bool {
	if *instance.Users() == 0 {
		m.heap.FreeInstance(instance)
		return true
	}
	m.heap.LeaveBehind(instance)
	// What is still inside it may hold the addresses of its static chain, and of the environments of its parameters.
	*instance.Link().Users() |= heap.Retained
	for _, field := range m.unitOf(instance).Fields {
		if holder := heap.Address(*instance.Field(field.Place)); field.Type.IsClosure() && holder != 0 && !m.heap.IsArray(holder) {
			*heap.Instance(holder).Users() |= heap.Retained
		}
	}
	return false
}

// abandon ends an activation other than through its final end.
func (m *machine) abandon(a activation, operating bool) {
	if instance := a.instance(); instance != 0 {
		u := m.unitOf(instance)
		if u.Heads && operating {
			*m.heap.Register(heap.Current) = uint64(instance.Outer())
		}
		switch {
		case u.IsClass() && u.Heads:
			*instance.Field(heap.InstanceFrame) = 0
			instance.SetState(heap.Terminated)
		case !u.IsClass() && !u.Permanent:
			m.end(instance)
		}
	}
	if pinned := a.held(a.Scope.Pinned); pinned != 0 {
		*pinned.Users()--
	}
	if a.outermost() {
		delete(m.failures, a.frame)
		m.heap.Free(heap.Frames, a.code.FrameSize, a.frame)
	}
}

// abandonChain ends the idle chain of a detached object.
func (m *machine) abandonChain(object heap.Instance) {
	for a := range m.idleChain(object) {
		m.abandon(a, false)
	}
}

// goTo follows Standard 7.3.5.
func (m *machine) goTo(instance heap.Instance, label int64) (ir.Continuation, error) {
	if label == 0 {
		return 0, fail(diag.UnmatchedVirtual, "%s has no match in %s", m.subject("the virtual label"), m.describeInstance(instance))
	}
	target := m.activationOf(instance)
	if target.frame == 0 {
		if instance.FindCut() != 0 {
			return 0, m.cutChain(instance, false)
		}
		return 0, fail(diag.IllegalGoto, "cannot go to the label '%s' of %s: it is not on the operating chain", m.program.Labels[label].Name, m.standing(instance))
	}
	for a := range m.activations(m.frame, 0) {
		if a.frame == target.frame && a.outermost() {
			break
		}
		m.abandon(a, true)
	}
	delete(m.failures, target.frame)
	m.frame = target.frame
	return target.code.Landings[int(label)], nil
}

// activationOf returns the activation that runs an instance's statements, if that is on the chain.
func (m *machine) activationOf(instance heap.Instance) activation {
	// A goto that fails ends no frames, so nothing pays for its walk.
	if state := instance.State(); m.unitOf(instance).Heads && (state == heap.Detached || state == heap.Terminated) {
		return activation{}
	}
	for a := range m.activations(m.frame, 0) {
		if a.outermost() && a.instance() == instance {
			return a
		}
	}
	return activation{}
}

func (m *machine) kill(in *ir.Instr) error {
	ref := m.ref(in.Args[0])
	object := m.heap.Member(ref)
	if object == 0 {
		return nil
	}
	if err := m.checkKill(object); err != nil {
		return err
	}
	if m.recordKill(object); m.counter != nil {
		m.counter.Killing(object)
	}
	if object.State() == heap.Detached {
		m.abandonChain(object)
	}
	m.heap.Delete(ref)
	outer, counted := object.Link(), m.unitOf(object).Stranded
	if m.dispose(object) && counted {
		*outer.Users()--
	}
	return nil
}

func (m *machine) checkKill(object heap.Instance) error {
	switch state := object.State(); {
	case state != heap.Detached && state != heap.Terminated:
		return m.refuse(diag.IllegalKill, "kill", object, "only a detached or terminated object can be killed", "")
	case len(m.openFiles) > 0 && m.openFiles[object.Ref()]:
		return fail(diag.IllegalKill, "cannot kill %s while the file is open: close it first", m.describeInstance(object))
	case !m.hasGuests(object):
		return nil
	}
	inside := m.operatesInside(object)
	if m.options.Verify {
		m.require(inside == (m.visitorOf(object, math.MaxInt) != nil), "of landmarks", "they disagree with a walk of the whole chain")
	}
	if !inside {
		return nil
	}
	// The error may be caught, so naming the visitor must not cost a walk of a long chain.
	const nearby = 100
	visitor := "an instance far down the chain"
	if u := m.visitorOf(object, nearby); u != nil {
		visitor = u.Describe()
	}
	return fail(diag.IllegalKill, "cannot kill %s while %s is operating inside it", m.describeInstance(object), visitor)
}

// visitorOf returns the unit of the innermost activation that is inside an object, among so many operating ones.
func (m *machine) visitorOf(object heap.Instance, among int) *link.Unit {
	for a := range m.operating() {
		if encloses(object, a.held(a.Scope.Anchor)) {
			return a.Scope.Unit
		}
		if among--; among == 0 {
			break
		}
	}
	return nil
}

// hasGuests reports whether anything off an object's own reactivation chain can have it on its static chain.
// That is a user of the object other than a procedure on that chain, or a user of a block or procedure there.
func (m *machine) hasGuests(object heap.Instance) bool {
	users := *object.Users()
	if object.State() == heap.Detached {
		for a := range m.idleChain(object) {
			if instance := a.instance(); instance != 0 && instance != object && *instance.Users() != 0 {
				return true
			}
			if a.held(a.Scope.Pinned) == object {
				users--
			}
		}
	}
	return users != 0
}
