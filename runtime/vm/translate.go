package vm

import (
	"slices"

	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/optimize"
)

// A draft runs for about as long as it would take to optimise it.
const (
	basePatience           = 1000
	patiencePerInstruction = 40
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

// prepare translates a routine, if it has not been called before.
func (m *machine) prepare(r *ir.Routine) error {
	if r.Code != nil {
		return nil
	}
	return m.translate(r, r.From == nil && len(m.options.Observers) == 0 && !slices.Contains(m.options.Disable, draftsPass))
}

func (m *machine) translate(r *ir.Routine, draft bool) error {
	code := m.translator.Translate(r, draft)
	if m.instrument != nil {
		m.instrument(code)
	}
	patience := m.patience(code)
	f := optimize.Run(code, optimize.Config{Heap: m.heap, Workspace: &m.workspace, Native: m.isNative, Disabled: m.options.Disable,
		Verify: m.options.Verify, Stopped: m.stop.Load, Watch: m.options.Watch})
	if f == nil {
		return m.ctx.Err()
	}
	if err := m.engine.Load(f); err != nil {
		return fail(diag.OutOfMemory, "there is no room for the translated code: %v", err)
	}
	r.Code = code
	if m.stats.Routines++; r.From != nil {
		return nil // nothing calls a sequel
	}
	if code.Draft {
		r.Patience, *(r.Entry + ir.EntryPatience).Word() = int64(patience), uint64(patience)
	}
	*(r.Entry + ir.EntryCode).Word() = uint64(code.Called)
	*(r.Entry + ir.EntryList).Link() = m.heap.Base + heap.Address(m.heap.TakeList(heap.Frames, code.FrameSize))
	return nil
}

// warm replaces a draft whose patience has run out. A call that has just begun
// goes on in the draft; a loop moves to a sequel, in a frame that takes the place of the draft's.
func (m *machine) warm(in *ir.Instr) (ir.Continuation, error) {
	draft, frame := m.site.Code, m.frame
	if len(in.Args) == 0 {
		return m.onward(), m.translate(draft.Routine, false)
	}
	instance := m.instance(in.Args[0])
	next, err := m.enter(m.translator.Sequel(draft.Routine, in.Head), uint64(instance))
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
