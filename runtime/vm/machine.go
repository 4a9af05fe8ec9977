package vm

import (
	"cmp"
	"context"
	"errors"
	"math"
	"slices"
	"sync/atomic"

	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/internal/builtin"
	"github.com/vistula-lang/vistula/runtime/internal/count"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/interp"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/link"
	"github.com/vistula-lang/vistula/runtime/internal/lower"
	"github.com/vistula-lang/vistula/runtime/internal/native"
	"github.com/vistula-lang/vistula/runtime/internal/ssa"
)

// An engine runs machine code, and leaves to the machine what it does not handle.
type engine interface {
	// Load completes the Code of a routine.
	Load(*ssa.Func) error
	// Run runs code until the machine says stop.
	Run(frame heap.Address, from ir.Continuation, m ir.Machine)
	// Untranslated returns the EntryCode of a routine that has no code.
	Untranslated() ir.Continuation
	// Waiting returns the instruction in which a frame with the continuation waits.
	Waiting(ir.Continuation) ir.Site
	// Twin returns a new continuation that does what the site's After does.
	Twin(ir.Site) (ir.Continuation, error)
	Close() error
}

// A machine is one run of a program.
type machine struct {
	ctx        context.Context
	stop       atomic.Bool
	options    Options
	program    *link.Program
	heap       *heap.Heap
	translator *lower.Translator
	engine     engine
	workspace  ssa.Workspace
	isNative   bool
	stats      Stats
	// outcome is the builtin.Exit or the error that ended the program.
	outcome error

	// frame and site are the top of the operating chain, while an instruction is left to the machine.
	frame heap.Address
	site  ir.Site
	// arrival is the routine that is being given a frame. Meanwhile there is no top.
	arrival arrival
	// instrument, if set, may add to code before it is optimised.
	instrument func(*ir.Code)

	call      builtin.Call
	words     []uint64
	openFiles map[heap.Ref]bool
	kills     killLog
	// tracker and counter are nil unless the options ask for them.
	tracker *tracker
	counter *count.Counter
	chains
	handling
	// display is the GDISPLAY of the literal Algorithm 7.1, under --verify.
	display []heap.Instance
	chain   []heap.Instance
	order   orderCheck
}

func newMachine(ctx context.Context, p *link.Program, options Options) (*machine, error) {
	m := &machine{ctx: ctx, options: options, program: p, openFiles: map[heap.Ref]bool{},
		kills: newKillLog(options.KeepKills)}
	m.stop.Store(ctx.Err() != nil)
	var err error
	enabled := func(pass string) bool { return !slices.Contains(options.Disable, pass) }
	// Observers and the counter tell objects apart by their items of H.
	m.heap, err = heap.New(heap.Config{Limit: options.MaxMemory, StaticSize: lower.StaticSize(p) + native.StaticSize(p) + samplingSpace,
		Shapes: p.Shapes, Roots: m, Counted: options.Counting,
		Direct: enabled(directPass) && !options.Counting && !slices.ContainsFunc(options.Observers, Observer.seesObjects),
		Stress: options.Stress, Verify: options.Verify, LastNumber: options.LastObjectNumber})
	if err != nil {
		return nil, &diag.Diagnostic{Code: diag.OutOfMemory, Message: err.Error()}
	}
	log, err := m.startCounting()
	tracking, other := m.startTracking()
	if err = cmp.Or(err, other); err != nil {
		m.close()
		return nil, fail(diag.OutOfMemory, "the system refuses memory for --track or --reclaim counting: %v", err)
	}
	m.engine, m.stats.Engine = interp.New(m.heap), "interp"
	if options.Engine != Interpreter {
		if engine, err := native.New(p, m.heap, enabled(native.Registers)); err == nil {
			m.engine, m.stats.Engine, m.isNative = engine, "native", true
		} else {
			m.stats.Fallback = err.Error()
		}
	}
	m.translator = lower.New(p, m.heap, m.observing(lower.Options{Strict: options.Strict, Verify: options.Verify, Births: p.Kills,
		Track: tracking, Log: log, Native: m.isNative, Untranslated: m.engine.Untranslated(),
		Constants: enabled(constantsPass), Inline: enabled(inlinePass), Intrinsics: enabled(intrinsicsPass)}))
	m.startSampling()
	m.call = builtin.Call{Machine: m, Registers: m.heap.Registers(), State: builtin.NewState(options.World)}
	m.call.State.SetDialect(m.program.Main.Module.Dialect)
	m.call.State.Context = ctx
	return m, nil
}

// close unmaps what the run mapped. That fails only for a wrong address, and nothing could be done about it.
func (m *machine) close() {
	if m.engine != nil {
		_ = m.engine.Close()
	}
	if m.counter != nil {
		_ = m.counter.Close()
	}
	if m.tracker != nil {
		_ = m.tracker.annex.Close()
	}
	_ = m.heap.Close()
}

// run returns the builtin.Exit or the error that ended the program.
func (m *machine) run() (err error) {
	defer recoverFault(&err)
	next, err := m.enter(m.translator.NewRoutine(m.program.Main.Function, ir.Start))
	if err != nil {
		return m.describe(err)
	}
	m.runEngine(next)
	return m.outcome
}

// Step implements ir.Machine.
func (m *machine) Step(frame heap.Address, exit *ir.Exit) (heap.Address, ir.Continuation) {
	m.frame, m.site = frame, exit.Site
	var next ir.Continuation
	var err error
	if exit.Frameless {
		err = m.giveFrame(exit.Again != 0)
	}
	switch {
	case err != nil:
	case m.stop.Load():
		err = m.ctx.Err()
	case exit.Again != 0:
		if next = exit.Again; !exit.Frameless {
			m.heap.Polled()
		}
	default:
		next, err = m.execute(m.site.Instr())
	}
	if err != nil {
		next, m.outcome = m.handle(err)
	}
	return m.frame, next
}

type arrival struct {
	ir.Site
	caller heap.Address
}

// giveFrame makes the frame of a routine that has run without one. If it cannot, the caller is the top. It
// is also if the run is to stop at a routine that asks for its frame, whose scopes may not be complete.
func (m *machine) giveFrame(asked bool) (err error) {
	m.arrival, m.frame = arrival{m.site, m.frame}, 0
	if asked && m.stop.Load() {
		err = m.ctx.Err()
	} else {
		m.frame, err = m.heap.NewFrame(m.site.Code.FrameSize)
	}
	if caller := m.arrival.caller; err != nil {
		m.site = m.siteOf(caller)
		m.frame = caller
	} else {
		*(m.frame + heap.FrameCaller).Link() = caller
	}
	m.arrival = arrival{}
	return err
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
		if m.heap.Check(); m.counter != nil {
			m.counter.Check()
		}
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
	if s.LongestPause = h.LongestPause; m.counter != nil {
		s.Counted = m.counter.Deleted
	}
	return s
}

// enter calls r from the current frame, which must be made to wait.
func (m *machine) enter(r *ir.Routine, parameters ...uint64) (ir.Continuation, error) {
	if err := m.prepare(r); err != nil {
		return 0, err
	}
	slots := r.Code.Arguments
	if slots == 0 {
		frame, err := m.heap.NewFrame(r.Code.FrameSize)
		if err != nil {
			return 0, err
		}
		*(frame + heap.FrameCaller).Link() = m.frame
		m.frame, slots = frame, frame+heap.FrameSlots
	}
	slots.Fill(parameters...)
	return r.Code.Entry, nil
}

// wait records that the current frame waits in its present instruction.
func (m *machine) wait() {
	*(m.frame + heap.FrameContinuation).Word() = uint64(m.site.Code.After[m.site.PC])
}

// onward returns the continuation after the present instruction.
func (m *machine) onward() ir.Continuation { return m.site.Code.Next[m.site.PC] }

func (m *machine) slot(r ir.Reg) *uint64 { return m.site.Code.Homes[r].In(m.frame) }

func (m *machine) integer(r ir.Reg) int64 { return int64(*m.slot(r)) }

func (m *machine) real(r ir.Reg) float64 { return math.Float64frombits(*m.slot(r)) }

func (m *machine) ref(r ir.Reg) heap.Ref { return heap.Ref(*m.slot(r)) }

func (m *machine) instance(r ir.Reg) heap.Instance { return heap.Instance(*m.slot(r)) }

func (m *machine) text(words []ir.Reg) heap.Text {
	return heap.Text{Start: heap.Address(*m.slot(words[0])), Span: *m.slot(words[1])}
}

func (m *machine) setExtra(index int, word uint64) {
	*m.heap.Register(heap.Results + index*heap.WordSize) = word
}

func (m *machine) unitOf(i heap.Instance) *link.Unit { return m.program.Units[i.Shape()] }
