package vm

import (
	"slices"

	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/optimize"
)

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
		r.Grace = patience / graceShare
		r.Allow(patience)
	}
	*(r.Entry + ir.EntryCode).Word() = uint64(code.Called)
	*(r.Entry + ir.EntryList).Link() = m.heap.Base + heap.Address(m.heap.TakeList(heap.Frames, code.FrameSize))
	return nil
}
