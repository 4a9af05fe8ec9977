package vm

import (
	"errors"
	"iter"
	"slices"
	"time"

	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/internal/builtin"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/link"
	"github.com/vistula-lang/vistula/runtime/internal/lower"
	"github.com/vistula-lang/vistula/runtime/internal/optimize"
)

// An Observer is told what a run does; package debug makes them. Any of its
// functions may be nil. The program is translated with just the exits that its
// observers need, so a run without observers has none.
type Observer struct {
	// Statement is called before each statement of user code.
	Statement func(View)
	// End is called just before an outermost block ends, and when the program is terminated from inside.
	End func(View)
	// Fail is called for the error that stops the program, before anything is undone.
	Fail func(View, *diag.Diagnostic)
	// Generate is called before the body of a new object runs, and Kill before a kill that will succeed.
	Generate, Kill func(View, heap.Instance)
	// Depart is called before a coroutine operation, and Arrive wherever control may have come from another coroutine.
	Depart, Arrive func(View)
	// Schedule is called before and after user code calls a procedure of the library that can switch coroutines.
	Schedule func(v View, procedure *link.Unit, holder heap.Instance, returned bool)
	// Holding is called when the number of units that a process has of a Resource changes.
	Holding func(v View, process heap.Ref, resource heap.Instance, units int64)
	// Sample is called at intervals. If the time went to Go and not to an engine, work says on what.
	Sample func(v View, elapsed time.Duration, work string)
}

func (o Observer) seesObjects() bool {
	return o.Statement != nil || o.End != nil || o.Fail != nil || o.Generate != nil || o.Kill != nil ||
		o.Depart != nil || o.Arrive != nil || o.Schedule != nil || o.Holding != nil
}

// observing adds what the observers need to the options of the translation.
// One that sees statements or the end reads variables, which must then be in their instances.
func (m *machine) observing(options lower.Options) lower.Options {
	for _, o := range m.options.Observers {
		options.Statements = options.Statements || o.Statement != nil
		options.Instances = options.Instances || o.Statement != nil || o.End != nil
		options.Lives = options.Lives || o.Generate != nil || o.Kill != nil
		options.Switches = options.Switches || o.Depart != nil || o.Arrive != nil || o.Schedule != nil
	}
	if options.Instances {
		options.Inline, options.Constants, m.options.Disable = false, false, append(slices.Clip(m.options.Disable), optimize.Promote)
	}
	return options
}

// announce does a Statement instruction.
func (m *machine) announce(in *ir.Instr) {
	switch in.Event {
	case ir.Logged:
		m.counter.Drain()
	case ir.Copied:
		m.counter.Copied(heap.Array(*m.slot(in.Args[0])))
	case ir.Traced:
		m.traceGenerator(in)
	case ir.Silent:
		m.warnOfSilentUse(m.ref(in.Args[0]), in.Witness.Taker)
	default:
		m.tellObservers(in)
	}
}

func (m *machine) tellObservers(in *ir.Instr) {
	for i := range m.options.Observers {
		o, v := &m.options.Observers[i], View{m}
		switch event := in.Event; {
		case event == ir.Beginning && o.Statement != nil:
			o.Statement(v)
		case event == ir.Ending && o.End != nil:
			o.End(v)
		case event == ir.Generation && o.Generate != nil:
			o.Generate(v, m.instance(in.Args[0]))
		case event == ir.Killing && o.Kill != nil:
			if object := m.heap.Member(m.ref(in.Args[0])); object != 0 && m.checkKill(object) == nil {
				o.Kill(v, object)
			}
		case event == ir.Departure && o.Depart != nil:
			o.Depart(v)
		case event == ir.Arrival && o.Arrive != nil:
			o.Arrive(v)
		case (event == ir.Scheduling || event == ir.Scheduled) && o.Schedule != nil:
			o.Schedule(v, in.Unit, m.instance(in.Args[0]), event == ir.Scheduled)
		}
	}
	// A debugger that ends the run must not see the program write anything more.
	if m.ctx.Err() != nil {
		m.stop.Store(true)
	}
}

// announceEnd passes on what ended the run. After a fault of Vistula's own the state cannot be trusted.
func (m *machine) announceEnd(end error) error {
	for _, o := range m.options.Observers {
		switch d, failed := errors.AsType[*diag.Diagnostic](end); {
		case m.frame == 0:
		case failed && d.Code != diag.InternalError && o.Fail != nil:
			o.Fail(View{m}, d)
		case !failed && m.site.Instr().Op != ir.Halt && o.End != nil:
			o.End(View{m})
		}
	}
	return end
}

// A View shows an observer the state of a run. It is valid until the observer's function returns.
type View struct{ m *machine }

// An Activation is an instance on a chain, or the evaluation of an actual parameter.
type Activation struct {
	ir.Origin
	// Instance is the activation's own, or a thunk's environment. It is zero if it was optimised away.
	Instance heap.Instance
}

// Span returns the place in the source where the activation stands.
func (a Activation) Span() diag.Span { return spanOf(a.Origin) }

// Name describes the activation as a report does.
func (a Activation) Name() string { return frameOf(a.Origin).Name }

func (a activation) observed() Activation {
	if a.Scope.Thunk {
		return Activation{a.Origin, a.held(a.Scope.Anchor)}
	}
	return Activation{a.Origin, a.instance()}
}

func observed(chain iter.Seq[activation]) iter.Seq[Activation] {
	return func(yield func(Activation) bool) {
		chain(func(a activation) bool { return yield(a.observed()) })
	}
}

// Heap returns the run's storage.
func (v View) Heap() *heap.Heap { return v.m.heap }

// Program returns the program that runs.
func (v View) Program() *link.Program { return v.m.program }

// Unit returns the unit that i is an instance of.
func (v View) Unit(i heap.Instance) *link.Unit { return v.m.unitOf(i) }

// Top returns the innermost activation.
func (v View) Top() Activation {
	return activation{v.m.frame, v.m.site.Code, v.m.site.Instr().Origin}.observed()
}

// Operating lists the operating chain, innermost first.
func (v View) Operating() iter.Seq[Activation] { return observed(v.m.operating()) }

// OperatingHeads lists the objects and system heads on the operating chain, innermost first.
func (v View) OperatingHeads() iter.Seq[heap.Instance] { return v.m.operatingHeads() }

// Stacked is Operating, but also has the main components that wait under resumed objects.
func (v View) Stacked() iter.Seq[Activation] { return observed(v.m.activations(v.m.frame, 0)) }

// Idle lists the reactivation chain of a detached object, innermost first.
func (v View) Idle(object heap.Instance) iter.Seq[Activation] {
	return observed(v.m.idleChain(object))
}

// EachInstance visits every instance that the program can still reach.
func (v View) EachInstance(visit func(heap.Instance)) {
	for _, u := range v.m.program.Units {
		if instance, ok := v.m.translator.Permanent()[u]; ok {
			visit(instance)
		}
	}
	v.m.heap.EachReachable(visit)
}

// Attribute returns the word of the attribute of i that has the name at the outermost prefix level, or nil.
func (v View) Attribute(i heap.Instance, name string) *uint64 {
	if field := attribute(v.Unit(i), name); field != nil {
		return i.Field(field.Place)
	}
	return nil
}

// Thunk returns the actual parameter that the second word of a name stands for. See ir.NameThunk.
func (v View) Thunk(word uint64) *link.Function {
	return v.m.translator.RoutineAt(heap.Address(word - ir.NameThunk)).Function
}

// Flush sends the lines that sysout has buffered. A failure is left for the program's next write to find.
func (v View) Flush() {
	m := v.m
	sysout := m.heap.Member(heap.Ref(*v.Attribute(m.translator.Permanent()[m.program.Root], "sysout_")))
	if checkpoint, ok := builtin.Lookup("file.checkpoint"); ok && sysout != 0 {
		_ = checkpoint.Run(&builtin.Call{Machine: m, State: m.call.State, Args: []builtin.Value{{*v.Attribute(sysout, "channel_")}}})
	}
}
