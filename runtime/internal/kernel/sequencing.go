package kernel

import "github.com/vistula-lang/vistula/runtime/internal/heap"

// These kernels handle the case in which the object to be detached, if any, is the innermost.
// Each is given the running frame, whose continuation has been stored. It returns the frame to
// go on in, and the object that most likely runs there. Package vm has the conditions in full.
//
// The exported parts are small enough for Go to inline, as the interpreter's loop requires.

// IsInnermost reports whether an object is the innermost on the operating chain, and so can be detached.
func IsInnermost(r heap.Registers, object heap.Instance) bool {
	return uint64(object) == *r.Word(heap.Current) && object.State() != heap.Running
}

// CloselyEncloses reports whether an object is the instance here or its static link, which settles CD2 and CD3'.
func CloselyEncloses(object, here heap.Instance) bool { return object == here || object == here.Link() }

// IsOperative reports whether head is the resumed object of the system that object belongs to.
func IsOperative(head, object heap.Instance) bool {
	return head.State() == heap.Resumed && head.System() == object.System()
}

// HeadsSystem reports whether head is the block that heads the system of an object.
func HeadsSystem(head, object heap.Instance) bool {
	return head == object.System() && head.State() == heap.Running
}

// IsIdleSibling reports whether y is detached, and local to the same instance as x, which settles CR3.
func IsIdleSibling(x, y heap.Instance) bool {
	return y.State() == heap.Detached && x.Link() == y.Link()
}

// Detach is the attribute detach of an object.
//
//kernel:program detach reads=Chains writes=Chains
func Detach(r heap.Registers, frame heap.Address, object heap.Instance) (next heap.Address, running heap.Instance, ok bool) {
	if !IsInnermost(r, object) {
		return 0, 0, false
	}
	chain := heap.Chain{Frame: frame, Head: object}.Swap(object, heap.Detached)
	return r.Operate(chain), chain.Head, true
}

// DetachObject is detach(object), in the instance here.
//
//kernel:program detach.object reads=Chains writes=Chains
func DetachObject(r heap.Registers, frame heap.Address, object, here heap.Instance) (next heap.Address, running heap.Instance, ok bool) {
	if !CloselyEncloses(object, here) {
		return 0, 0, false
	}
	return Detach(r, frame, object)
}

// Call is call(object), where the discipline does not ask for CC2.
//
//kernel:program call reads=Chains writes=Chains
func Call(r heap.Registers, frame heap.Address, object heap.Instance) (next heap.Address, running heap.Instance, ok bool) {
	if object.State() != heap.Detached {
		return 0, 0, false
	}
	return r.Operate(r.Chain(frame).Swap(object, heap.Attached)), object, true
}

// Resume is resume(object).
//
//kernel:program resume reads=Chains writes=Chains
func Resume(r heap.Registers, frame heap.Address, object heap.Instance) (next heap.Address, running heap.Instance, ok bool) {
	if object.State() != heap.Detached {
		return 0, 0, false
	}
	chain := r.Chain(frame)
	if IsOperative(chain.Head, object) {
		chain = chain.Swap(chain.Head, heap.Detached)
	} else if !HeadsSystem(chain.Head, object) {
		return 0, 0, false
	}
	return r.Operate(chain.Swap(object, heap.Resumed)), object, true
}

// Rotate is rotate(x, y), in the instance here.
//
//kernel:program rotate reads=Chains writes=Chains
func Rotate(r heap.Registers, frame heap.Address, x, y, here heap.Instance) (next heap.Address, running heap.Instance, ok bool) {
	if !CloselyEncloses(x, here) || !IsInnermost(r, x) || !IsIdleSibling(x, y) {
		return 0, 0, false
	}
	return r.Operate(heap.Chain{Frame: frame, Head: x}.Swap(x, heap.Detached).Swap(y, heap.Attached)), y, true
}
