package vm

import (
	"slices"

	"github.com/vistula-lang/vistula/runtime/bytecode"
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
	code, old := m.translator.Translate(r, draft), r.Code
	if s, sampling := m.engine.(*sampler); sampling {
		s.addPolls(code)
	}
	optimize.Run(code, optimize.Config{Heap: m.heap, Native: m.isNative, Disabled: m.options.Disable})
	r.Code = code
	entry, err := m.engine.Load(code)
	if err != nil {
		r.Code = old
		return fail(diag.OutOfMemory, "there is no room for the translated code: %v", err)
	}
	for pc := range code.Instrs {
		switch in := &code.Instrs[pc]; in.Op {
		case ir.Landing:
			m.landings[landingKey{code, in.K}] = pc
		case ir.Host:
			in.Detail = prepareHostCall(code, in)
		}
	}
	if m.stats.Routines++; r.From != nil {
		return nil // nothing calls a sequel
	}
	if code.Draft {
		*(r.Entry + ir.EntryPatience).Word() = uint64(m.patience(code))
	}
	*(r.Entry + ir.EntryCode).Word() = uint64(entry)
	*(r.Entry + ir.EntryList).Link() = m.heap.Base + heap.Address(m.heap.TakeList(heap.Frames, code.FrameSize))
	return nil
}

// warm replaces a draft whose patience has run out. A call that has just begun
// goes on in the draft; a loop moves to a sequel, in a frame that takes the place of the draft's.
func (m *machine) warm(in *ir.Instr) (ir.Continuation, error) {
	draft, frame := m.site.Code, m.frame
	if in.A == ir.NoReg {
		return m.onward(), m.translate(draft.Routine, false)
	}
	instance := m.instance(in.A)
	next, err := m.enter(m.translator.Sequel(draft.Routine, in.Detail.(*bytecode.Instruction)), func(slots heap.Address) { slots.Fill(uint64(instance)) })
	if err != nil {
		return 0, err
	}
	*(m.frame + heap.FrameCaller).Link() = callerOf(frame)
	if u := m.unitOf(instance); u.IsClass() && u.Heads {
		*instance.Field(heap.InstanceFrame) = uint64(m.frame)
	}
	m.heap.Free(heap.Frames, draft.FrameSize, frame)
	return next, nil
}
