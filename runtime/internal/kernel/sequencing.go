package kernel

import "github.com/vistula-lang/vistula/runtime/internal/heap"

// These kernels handle the case in which the object to be detached, if any, is the innermost.
// Each is given the running frame, whose continuation has been stored. It returns the frame to
// go on in, and the object that most likely runs there. Package vm has the conditions in full.

// Detach is the attribute detach of an object.
//
//kernel:program detach reads=Chains writes=Chains
func Detach(r heap.Registers, frame heap.Address, object heap.Instance) (next heap.Address, running heap.Instance, ok bool) {
	if !isInnermost(r, object) {
		return 0, 0, false
	}
	chain := heap.Chain{Frame: frame, Head: object}.Swap(object, heap.Detached)
	return r.Operate(chain), chain.Head, true
}

// DetachObject is detach(ref), in the instance here.
//
//kernel:program detach.object reads=Chains writes=Chains
func DetachObject(r heap.Registers, frame heap.Address, ref heap.Ref, here heap.Instance, table heap.Address) (next heap.Address, running heap.Instance, ok bool) {
	object, ok := heap.MemberOf(table, ref)
	if !ok || !closelyEncloses(object, here) {
		return 0, 0, false
	}
	return Detach(r, frame, object)
}

// Call is call(ref), where the discipline does not ask for CC2.
//
//kernel:program call reads=Chains writes=Chains
func Call(r heap.Registers, frame heap.Address, ref heap.Ref, table heap.Address) (next heap.Address, running heap.Instance, ok bool) {
	object, ok := detached(table, ref)
	if !ok {
		return 0, 0, false
	}
	return r.Operate(r.Chain(frame).Swap(object, heap.Attached)), object, true
}

// Resume is resume(ref), where the innermost head is the operative object of its system, or that system's head.
//
//kernel:program resume reads=Chains writes=Chains
func Resume(r heap.Registers, frame heap.Address, ref heap.Ref, table heap.Address) (next heap.Address, running heap.Instance, ok bool) {
	object, ok := detached(table, ref)
	if !ok {
		return 0, 0, false
	}
	chain, system := r.Chain(frame), object.System()
	if state := chain.Head.State(); state == heap.Resumed && chain.Head.System() == system {
		chain = chain.Swap(chain.Head, heap.Detached)
	} else if state != heap.Running || chain.Head != system {
		return 0, 0, false
	}
	return r.Operate(chain.Swap(object, heap.Resumed)), object, true
}

// Rotate is rotate(from, to) in the instance here, for two objects that are local to the same instance, which settles CR3.
//
//kernel:program rotate reads=Chains writes=Chains
func Rotate(r heap.Registers, frame heap.Address, from, to heap.Ref, here heap.Instance, table heap.Address) (next heap.Address, running heap.Instance, ok bool) {
	x, ok := heap.MemberOf(table, from)
	if !ok || !closelyEncloses(x, here) || !isInnermost(r, x) {
		return 0, 0, false
	}
	y, ok := detached(table, to)
	if !ok || x.Link() != y.Link() {
		return 0, 0, false
	}
	return r.Operate(heap.Chain{Frame: frame, Head: x}.Swap(x, heap.Detached).Swap(y, heap.Attached)), y, true
}

func isInnermost(r heap.Registers, object heap.Instance) bool {
	return object == r.Chain(0).Head && object.State() != heap.Running
}

// closelyEncloses settles CD2 and CD3'.
func closelyEncloses(object, here heap.Instance) bool { return object == here || object == here.Link() }

func detached(table heap.Address, ref heap.Ref) (heap.Instance, bool) {
	object, ok := heap.MemberOf(table, ref)
	return object, ok && object.State() == heap.Detached
}
