package vm

import (
	"context"
	"errors"
	"math"
	"slices"
	"sync/atomic"

	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/internal/builtin"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/interp"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/link"
	"github.com/vistula-lang/vistula/runtime/internal/lower"
	"github.com/vistula-lang/vistula/runtime/internal/native"
)

// A machine is one run of a program.
type machine struct {
	ctx        context.Context
	stop       atomic.Bool
	options    Options
	program    *link.Program
	heap       *heap.Heap
	translator *lower.Translator
	engine     ir.Engine
	isNative   bool
	stats      Stats
	// outcome is the builtin.Exit or the error that ended the program.
	outcome error

	// frame and site are the top of the operating chain, while an instruction is left to the machine.
	frame heap.Address
	site  ir.Site

	call      builtin.Call
	operands  [3]builtin.Value
	openFiles map[heap.Ref]bool
	kills     killLog
	landings  map[landingKey]int
	chains
	handling
	rootMaps
	// display is the GDISPLAY of the literal Algorithm 7.1, under --verify.
	display []heap.Instance
	chain   []heap.Instance
	order   orderCheck
}

func newMachine(ctx context.Context, p *link.Program, options Options) (*machine, error) {
	m := &machine{ctx: ctx, options: options, program: p, openFiles: map[heap.Ref]bool{},
		kills: newKillLog(options.KeepKills), landings: map[landingKey]int{}}
	m.stop.Store(ctx.Err() != nil)
	var err error
	m.heap, err = heap.New(heap.Config{Limit: options.MaxMemory, StaticSize: lower.StaticSize(p) + samplingSpace, Shapes: p.Shapes, Roots: m,
		Stress: options.Stress, Verify: options.Verify, LastNumber: options.LastObjectNumber})
	if err != nil {
		return nil, &diag.Diagnostic{Code: diag.OutOfMemory, Message: err.Error()}
	}
	enabled := func(pass string) bool { return !slices.Contains(options.Disable, pass) }
	m.engine, m.stats.Engine = interp.New(m.heap), "interp"
	if options.Engine != Interpreter {
		if engine, err := native.New(m.heap, enabled(native.Registers)); err == nil {
			m.engine, m.stats.Engine, m.isNative = engine, "native", true
		} else {
			m.stats.Fallback = err.Error()
		}
	}
	m.translator = lower.New(p, m.heap, m.observing(lower.Options{Strict: options.Strict, Verify: options.Verify, Births: p.Kills,
		SmallSteps: m.isNative, Inline: enabled(inlinePass), Intrinsics: enabled(intrinsicsPass)}))
	m.startSampling()
	m.call = builtin.Call{Machine: m, Registers: m.heap.Registers(), State: builtin.NewState(options.World)}
	m.call.State.SetDialect(m.program.Main.Module.Dialect)
	m.call.State.Context = ctx
	return m, nil
}

// close unmaps what the run mapped. That fails only for a wrong address, and nothing could be done about it.
func (m *machine) close() { _ = errors.Join(m.engine.Close(), m.heap.Close()) }

// run returns the builtin.Exit or the error that ended the program.
func (m *machine) run() (err error) {
	defer recoverFault(&err)
	next, err := m.enter(m.translator.NewRoutine(m.program.Main.Function, ir.Start), func(heap.Address) {})
	if err != nil {
		return m.describe(err)
	}
	m.runEngine(next)
	return m.outcome
}

// Step implements ir.Machine.
func (m *machine) Step(frame heap.Address, exit *ir.Exit) (heap.Address, ir.Continuation) {
	m.frame, m.site = frame, exit.Site
	switch {
	case m.stop.Load():
		m.outcome = m.describe(m.ctx.Err())
		return 0, 0
	case exit.Polled:
		return frame, exit.Code.At[exit.PC]
	}
	next, err := m.execute(m.site.Instr())
	if err != nil {
		next, m.outcome = m.handle(err)
	}
	return m.frame, next
}

func (m *machine) stopped() *diag.Diagnostic {
	if errors.Is(m.ctx.Err(), context.DeadlineExceeded) {
		return fail(diag.Timeout, "the program was still running when its time was up")
	}
	return fail(diag.Interrupted, "the program was interrupted")
}

// finish flushes and closes the program's files, and returns its exit status or its error.
func (m *machine) finish(end error) (status int, err error) {
	var exit builtin.Exit
	ended := errors.As(end, &exit)
	if ended && m.options.Verify {
		defer recoverFault(&err)
		m.heap.Check()
	}
	flushed := m.call.State.Finish(m)
	switch {
	case !ended:
		return 0, end
	case flushed == nil || errors.As(flushed, &exit):
		return exit.Status, nil
	}
	return 0, flushed
}

func (m *machine) statistics() Stats {
	s, h := m.stats, m.heap.Stats
	s.Collections, s.PeakBytes, s.RetiredItems, s.Kills = h.Collections, h.PeakBytes, h.Retired, m.kills.count
	return s
}

// enter puts a frame for r on top of the operating chain, after pass has filled in its parameters.
func (m *machine) enter(r *ir.Routine, pass func(slots heap.Address)) (ir.Continuation, error) {
	if err := m.prepare(r); err != nil {
		return 0, err
	}
	frame, err := m.heap.NewFrame(r.Code.FrameSize)
	if err != nil {
		return 0, err
	}
	pass(frame + heap.FrameSlots)
	*(frame + heap.FrameCaller).Link() = m.frame
	m.frame, m.site = frame, ir.Site{Code: r.Code}
	return r.Code.At[0], nil
}

// wait records that the current frame waits in its present instruction.
func (m *machine) wait() {
	*(m.frame + heap.FrameContinuation).Word() = uint64(m.site.Code.After[m.site.PC])
}

// onward returns the continuation after the present instruction.
func (m *machine) onward() ir.Continuation { return m.site.Code.At[m.site.PC+1] }

func (m *machine) slot(r ir.Reg) *uint64 {
	return (m.frame + heap.Address(m.site.Code.Slots[r])).Word()
}

func (m *machine) integer(r ir.Reg) int64 { return int64(*m.slot(r)) }

func (m *machine) real(r ir.Reg) float64 { return math.Float64frombits(*m.slot(r)) }

func (m *machine) ref(r ir.Reg) heap.Ref { return heap.Ref(*m.slot(r)) }

func (m *machine) instance(r ir.Reg) heap.Instance { return heap.Instance(*m.slot(r)) }

func (m *machine) text(words []ir.Reg) heap.Text {
	return heap.Text{Start: heap.Address(*m.slot(words[0])), Span: *m.slot(words[1])}
}

// second returns the operand B|K.
func (m *machine) second(in *ir.Instr) int64 {
	if in.B == ir.NoReg {
		return in.K
	}
	return m.integer(in.B)
}

func (m *machine) setExtra(index int, word uint64) {
	*m.heap.Register(heap.Results + index*heap.WordSize) = word
}

func (m *machine) unitOf(i heap.Instance) *link.Unit { return m.program.Units[i.Shape()] }
