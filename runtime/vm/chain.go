package vm

import (
	"iter"

	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
)

// An activation is one scope of one frame: an instance on a chain, or the evaluation of a thunk.
type activation struct {
	frame heap.Address
	code  *ir.Code
	// Origin is where it stands.
	ir.Origin
}

// held returns the instance in a word that its scope keeps, or zero for none.
func (a activation) held(k ir.Kept) heap.Instance {
	if k == 0 {
		return 0
	}
	return heap.Instance(*(a.frame + heap.Address(a.code.KeptAt+int32(k))).Word())
}

// instance returns zero if the instance was optimised away.
func (a activation) instance() heap.Instance { return a.held(a.Scope.Instance) }

// outermost reports whether the activation is the one that the frame was made for.
func (a activation) outermost() bool { return a.Scope.Caller.Scope == nil }

func callerOf(frame heap.Address) heap.Address { return *(frame + heap.FrameCaller).Link() }

func continuationOf(frame heap.Address) ir.Continuation {
	return ir.Continuation(*(frame + heap.FrameContinuation).Word())
}

type waiting struct {
	continuation ir.Continuation
	site         ir.Site
}

// chains is what the machine keeps for its walks along them.
type chains struct {
	lastWaiting waiting
	landmarks   landmarks
	// visits counts the frames, heads and records of kills that have been walked past, which the tests of growth bound.
	visits int64
}

// siteOf returns the instruction that a frame is at.
func (m *machine) siteOf(frame heap.Address) ir.Site {
	if frame == m.frame {
		return m.site
	}
	c := continuationOf(frame)
	if c == failedContinuation {
		return m.failures[frame].site
	}
	if c != m.lastWaiting.continuation { // a long chain mostly repeats one
		m.lastWaiting = waiting{c, m.engine.Waiting(c)}
	}
	return m.lastWaiting.site
}

// idleChain lists the activations that wait in a detached object, from where it stopped to its own body.
func (m *machine) idleChain(object heap.Instance) iter.Seq[activation] {
	return m.activations(callerOf(object.Frame()), object.Frame())
}

// activations lists a chain from the frame top to the frame last, or to its end if last is zero.
// A frame may be freed once its outermost activation has been visited.
func (m *machine) activations(top, last heap.Address) iter.Seq[activation] {
	return func(yield func(activation) bool) {
		for frame := top; frame != 0; {
			site, next := m.siteOf(frame), callerOf(frame)
			m.visits++
			for at := site.Instr().Origin; at.Scope != nil; at = at.Scope.Caller {
				if !yield(activation{frame, site.Code, at}) {
					return
				}
			}
			if frame == last {
				return
			}
			frame = next
		}
	}
}

// operating lists the operating chain (Standard 7.2.3). A resumed object's frame
// stands on those of its system's main component, which are not operating.
func (m *machine) operating() iter.Seq[activation] {
	return func(yield func(activation) bool) {
		var system heap.Instance
		for a := range m.activations(m.frame, 0) {
			instance := a.instance()
			if system != 0 && instance != system {
				continue
			}
			if system = 0; instance != 0 && instance.State() == heap.Resumed {
				system = instance.System()
			}
			if !yield(a) {
				return
			}
		}
	}
}

func (m *machine) current() heap.Instance { return heap.Instance(*m.heap.Register(heap.Current)) }

// operatingHeads lists the objects and system heads that are operating, innermost first.
func (m *machine) operatingHeads() iter.Seq[heap.Instance] {
	return func(yield func(heap.Instance) bool) {
		for head := m.current(); head != 0 && yield(head); m.visits++ {
			if head.State() == heap.Resumed {
				head = head.System()
			} else {
				head = head.Outer()
			}
		}
	}
}

// encloses reports whether outer is on the static chain from inner, which is inner =>* outer in Lindstrom and Soffa.
func encloses(outer, inner heap.Instance) bool {
	for inner != 0 && inner != outer {
		inner = inner.Link()
	}
	return inner != 0
}
