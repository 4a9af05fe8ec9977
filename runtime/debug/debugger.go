package debug

import (
	"context"
	"iter"
	"math"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/vm"
)

// A Motion says how far a stopped program goes before it stops again.
type Motion uint8

// The motions. A breakpoint, an error or Pause cuts any of them short.
const (
	Continue Motion = iota
	// Step goes to the next line that runs, in whichever procedure or coroutine.
	Step
	// Next is Step, but passes over calls and over the time that other coroutines have control.
	Next
	// Finish is Next until the innermost procedure or object has ended.
	Finish
)

// A Reason says why a program has stopped.
type Reason uint8

// The reasons.
const (
	Entered Reason = iota
	Stepped
	Paused
	AtBreakpoint
	// Failed is a runtime error. The state is intact, but any motion ends the program.
	Failed
	// Ended comes last, and has no State.
	Ended
)

// A Stop is a program that has stopped.
type Stop struct {
	Reason Reason
	*State
	Breakpoint *Breakpoint
	// Change is that of a watchpoint.
	Change Change
	// Err is the runtime error of Failed or Ended, or why a breakpoint's condition has no value.
	Err error
	// Status is the exit status that an Ended program asked for.
	Status int
}

// A Debugger runs one program on a goroutine of its own. Its methods are for one
// other goroutine, which may set breakpoints and call Pause at any time.
type Debugger struct {
	program  *vm.Program
	outline  *outline
	register *register

	breakpoints atomic.Pointer[[]*Breakpoint]
	changing    sync.Mutex
	lastID      int
	pausing     atomic.Bool
	stops       chan Stop
	goals       chan func(*State) goal

	// The rest belongs to the program's goroutine.

	entered bool
	goal    goal
	// line is the rest of the line of the last stop, which is passed without stopping again.
	line struct {
		instance heap.Instance
		diag.Span
	}
}

// NewDebugger links a program. An error is a *diag.Diagnostic.
func NewDebugger(main *bytecode.Loaded) (*Debugger, error) {
	program, err := vm.Link(main, nil)
	if err != nil {
		return nil, err
	}
	d := &Debugger{program: program, outline: outlineOf(main), stops: make(chan Stop), goals: make(chan func(*State) goal)}
	d.breakpoints.Store(new([]*Breakpoint))
	return d, nil
}

// Start runs the program up to its first statement. Every stop but the last,
// which is Ended, must be answered with Resume. The end of ctx is a runtime error.
// A program that has ended can be started again, with all its breakpoints but those that wait for a change.
func (d *Debugger) Start(ctx context.Context, options vm.Options) <-chan Stop {
	d.register, d.entered, d.goal, d.line.instance = newRegister(), false, goal{}, 0
	d.pausing.Store(false)
	for _, b := range d.Breakpoints() {
		if b.watcher != nil {
			d.Delete(b.ID)
		}
	}
	options.Track = true
	options.Observers = []vm.Observer{{Statement: d.statement, End: func(v vm.View) { d.changed(v) }, Generate: d.register.generate, Kill: d.kill, Fail: d.fail}}
	go func() {
		result, err := d.program.Run(ctx, options)
		d.stops <- Stop{Reason: Ended, Err: err, Status: result.Status}
	}()
	return d.stops
}

// Resume lets a stopped program go on.
func (d *Debugger) Resume(motion Motion) {
	d.goals <- func(s *State) goal { return goalOf(s, motion) }
}

// ResumeIn is Resume, but the motion ends in the given coroutine, which need not be the running one.
func (d *Debugger) ResumeIn(c Coroutine, motion Motion) {
	d.goals <- func(s *State) goal {
		if c.Number == s.Running() || motion == Continue {
			return goalOf(s, motion)
		}
		return goalIn(s, c.object, c.depth, motion)
	}
}

// Pause stops the program at its next statement.
func (d *Debugger) Pause() { d.pausing.Store(true) }

func (d *Debugger) stateOf(v vm.View) *State { return &State{view: v, register: d.register} }

func (d *Debugger) stop(v vm.View, stop Stop) {
	v.Flush()
	d.entered, stop.State = true, d.stateOf(v)
	d.pausing.Store(false)
	d.stops <- stop
	d.goal = (<-d.goals)(stop.State)
	d.line.instance, d.line.Span = v.Top().Instance, v.Top().Span()
}

func (d *Debugger) statement(v vm.View) {
	top := v.Top()
	at := top.Span()
	switch {
	case d.changed(v):
	case d.pausing.Load():
		d.stop(v, Stop{Reason: Paused})
	case d.passes(top.Instance, at):
	case !d.entered:
		// A breakpoint here must be seen by one who does not want to stop on entry.
		stop := d.hit(v, at)
		stop.Reason = Entered
		d.stop(v, stop)
	default:
		if stop := d.hit(v, at); stop.Breakpoint != nil {
			d.stop(v, stop)
		} else if d.goal.motion != Continue && d.goal.reached(d.stateOf(v)) {
			d.stop(v, Stop{Reason: Stepped})
		}
	}
}

// passes reports whether a statement only goes further along the line of the last stop.
func (d *Debugger) passes(instance heap.Instance, at diag.Span) bool {
	if instance != d.line.instance {
		return false
	}
	onward := at.File == d.line.File && at.Line == d.line.Line && at.Column > d.line.Column
	if d.line.Span = at; !onward {
		d.line.instance = 0
	}
	return onward
}

// hit returns the stop for the first breakpoint that applies, or one without a Breakpoint.
func (d *Debugger) hit(v vm.View, at diag.Span) Stop {
	for _, b := range d.Breakpoints() {
		if !b.covers(at) {
			continue
		}
		if holds, err := b.holds(Frame{d.stateOf(v), v.Top()}); holds || err != nil {
			return Stop{Reason: AtBreakpoint, Breakpoint: b, Err: err}
		}
	}
	return Stop{}
}

func (d *Debugger) kill(v vm.View, object heap.Instance) {
	for _, b := range d.Breakpoints() {
		if b.Victim == "" || !strings.EqualFold(b.Victim, d.register.birthOf(object).name()) {
			continue
		}
		if holds, err := b.holds(Frame{d.stateOf(v), v.Top()}); holds || err != nil {
			d.stop(v, Stop{Reason: AtBreakpoint, Breakpoint: b, Err: err})
			break
		}
	}
	d.register.kill(v, object)
	if object.Ref() == d.goal.coroutine.ref {
		d.goal.abandon()
	}
}

func (d *Debugger) fail(v vm.View, failure *diag.Diagnostic) {
	d.stop(v, Stop{Reason: Failed, Err: failure})
}

// A goal is where a motion ends: in a coroutine, with at most so many calls unfinished in it.
type goal struct {
	motion    Motion
	coroutine Reference
	number    int64
	depth     int
}

func goalOf(s *State, motion Motion) goal {
	if motion == Continue || motion == Step {
		return goal{motion: motion}
	}
	return goalIn(s, runningCoroutine(s.view), s.depth(-1), motion)
}

func goalIn(s *State, coroutine heap.Instance, depth int, motion Motion) goal {
	g := goal{motion: Next, number: s.numberOf(coroutine), depth: depth}
	if coroutine != 0 {
		g.coroutine = Instance{s, coroutine}.Reference()
	}
	switch motion {
	case Step:
		g.depth = math.MaxInt32 - 1
	case Finish:
		g.depth--
	}
	return g
}

// abandon ends the motion at the next statement, since its coroutine will never run again.
func (g *goal) abandon() { *g = goal{motion: Step} }

func (g *goal) reached(s *State) bool {
	if g.motion == Step {
		return true
	}
	if s.Running() == g.number {
		return s.depth(g.depth+1) <= g.depth
	}
	// The collector may have given the reference to another object.
	object, ok := Reference{s, g.coroutine.ref}.Object()
	return ok && s.numberOf(object.address) == g.number && object.Status() == heap.Terminated.String()
}

// depth counts the procedures and bodies that are unfinished in the running
// coroutine, but no more than most. Blocks do not count: Next enters them.
func (s *State) depth(most int) int { return depthOf(s.view.Operating(), most) }

func depthOf(chain iter.Seq[vm.Activation], most int) (depth int) {
	for a := range chain {
		switch u := a.Scope.Unit; {
		case a.Scope.Thunk || u.IsBlock():
		case depth == most || isCoroutine(u):
			return depth
		default:
			depth++
		}
	}
	return depth
}
