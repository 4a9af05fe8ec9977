package vm

import (
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
)

// A draft runs for about as long as it would take to optimise it.
const (
	basePatience           = 1000
	patiencePerInstruction = 40
	// graceShare is the patience over the grace.
	graceShare = 8
	// A caller that has run a callerShare-th as much as its callee is optimised first, up to mostYields times.
	callerShare = 4
	mostYields  = 3
)

func (m *machine) patience(draft *ir.Code) int {
	switch {
	case m.options.Patience != 0:
		return m.options.Patience
	case m.options.Verify:
		return 1 // so that both kinds of code are checked, however short the run
	}
	return basePatience + patiencePerInstruction*len(draft.Instrs)
}

// warm is for a draft whose patience has run out. A call that has just begun goes on in the draft.
// So does a loop for a grace, since it may soon end, and then the next call has better code anyway.
func (m *machine) warm(in *ir.Instr) (ir.Continuation, error) {
	r := m.site.Code.Routine
	if len(in.Args) == 0 {
		if m.yieldToCaller(r) {
			return m.onward(), nil
		}
		return m.onward(), m.translate(r, false)
	}
	sequel := m.translator.Sequel(r, in.Head)
	if sequel.Code == nil && sequel.Grace > 0 {
		sequel.Grace--
		return m.onward(), nil
	}
	return m.moveTo(sequel, m.instance(in.Args[0]))
}

// yieldToCaller hastens a busy draft that has called r. Its better code will most likely have r
// inside it, so that r need not be optimised by itself. If r is still called after a grace, it is.
func (m *machine) yieldToCaller(r *ir.Routine) bool {
	caller := m.siteOf(callerOf(m.frame)).Code
	if r.Grace == 0 || r.Yields == mostYields || !caller.Draft || caller.Routine == r || caller.Routine.Runs() < r.Runs()/callerShare {
		return false
	}
	r.Yields++
	r.Allow(r.Grace)
	caller.Routine.Allow(0)
	return true
}

// moveTo lets a sequel go on with a loop, in a frame that takes the place of the draft's.
func (m *machine) moveTo(sequel *ir.Routine, instance heap.Instance) (ir.Continuation, error) {
	draft, frame := m.site.Code, m.frame
	next, err := m.enter(sequel, uint64(instance))
	if err != nil {
		return 0, err
	}
	if m.frame == frame {
		m.frame = callerOf(frame)
	} else {
		*(m.frame + heap.FrameCaller).Link() = callerOf(frame)
	}
	if u := m.unitOf(instance); u.IsClass() && u.Heads {
		*instance.Field(heap.InstanceFrame) = 0 // until the sequel stores its own
	}
	m.heap.Free(heap.Frames, draft.FrameSize, frame)
	return next, nil
}
