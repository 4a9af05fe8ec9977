package debug

import (
	"context"
	"strings"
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
	lastID      int
	pausing     atomic.Bool
	stops       chan Stop
	motions     chan Motion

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
	d := &Debugger{program: program, outline: outlineOf(main), register: newRegister(), stops: make(chan Stop), motions: make(chan Motion)}
	d.breakpoints.Store(new([]*Breakpoint))
	return d, nil
}

// Start runs the program up to its first statement. Every stop but the last,
// which is Ended, must be answered with Resume. The end of ctx is a runtime error.
func (d *Debugger) Start(ctx context.Context, options vm.Options) <-chan Stop {
	options.Observers = []vm.Observer{{Statement: d.statement, Generate: d.register.generate, Kill: d.kill, Fail: d.fail}}
	go func() {
		result, err := d.program.Run(ctx, options)
		d.stops <- Stop{Reason: Ended, Err: err, Status: result.Status}
	}()
	return d.stops
}

// Resume lets a stopped program go on.
func (d *Debugger) Resume(motion Motion) { d.motions <- motion }

// Pause stops the program at its next statement.
func (d *Debugger) Pause() { d.pausing.Store(true) }

func (d *Debugger) stateOf(v vm.View) *State { return &State{view: v, register: d.register} }

func (d *Debugger) stop(v vm.View, stop Stop) {
	v.Flush()
	d.entered, stop.State = true, d.stateOf(v)
	d.pausing.Store(false)
	d.stops <- stop
	d.goal = goalOf(stop.State, <-d.motions)
	d.line.instance, d.line.Span = v.Top().Instance, v.Top().Span()
}

func (d *Debugger) statement(v vm.View) {
	top := v.Top()
	at := top.Span()
	switch {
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
		holds, err := true, error(nil)
		if b.condition != nil {
			holds, err = b.condition(Frame{d.stateOf(v), v.Top()})
		}
		if holds || err != nil {
			return Stop{Reason: AtBreakpoint, Breakpoint: b, Err: err}
		}
	}
	return Stop{}
}

func (d *Debugger) kill(v vm.View, object heap.Instance) {
	for _, b := range d.Breakpoints() {
		if b.Victim != "" && strings.EqualFold(b.Victim, d.register.birthOf(object).name()) {
			d.stop(v, Stop{Reason: AtBreakpoint, Breakpoint: b})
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
	g := goal{motion: motion, number: s.Running(), depth: s.depth(-1)}
	if coroutine := runningCoroutine(s.view); coroutine != 0 {
		g.coroutine = Instance{s, coroutine}.Reference()
	}
	if motion == Finish {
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
func (s *State) depth(most int) (depth int) {
	for a := range s.view.Operating() {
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
