// Package vm runs linked programs.
//
// The state of a run is all in its heap: instances, frames and GDISPLAY. An
// engine runs machine code over that state until it meets something that it
// does not handle, and then this package does that one instruction. So whatever
// is rare or subtle is written here once, for both engines: errors, allocation,
// the conditions on coroutine operations, kill and non-local goto.
//
// Frames are linked by their dynamic links into the operating chain and the
// idle chains of Lindstrom and Soffa. A second, shorter chain links only the
// objects and system heads, so that the usual detach, call or resume takes
// constant time however deep the recursion inside it.
package vm

import (
	"context"
	"fmt"
	"runtime/debug"
	"strings"
	"time"

	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/host"
	"github.com/vistula-lang/vistula/runtime/internal/link"
	"github.com/vistula-lang/vistula/runtime/internal/native"
	"github.com/vistula-lang/vistula/runtime/internal/optimize"
	"github.com/vistula-lang/vistula/runtime/internal/ssa"
)

// Engine chooses how machine code is run.
type Engine uint8

// The engines. Where there is no back end, each of them means the interpreter.
const (
	Default Engine = iota
	Native
	Interpreter
)

// AllKills is the value of Options.KeepKills that remembers every kill.
const AllKills = -1

// The optimisations that are not passes of package optimize.
const (
	draftsPass     = "drafts"
	inlinePass     = "inline"
	intrinsicsPass = "intrinsics"
	constantsPass  = "constants"
	directPass     = "direct"
)

// Passes returns the names of the optimisations, for Options.Disable.
func Passes() []string {
	return append([]string{draftsPass, inlinePass, intrinsicsPass, constantsPass, directPass, native.Registers}, optimize.Passes()...)
}

// Options says how to run a program.
type Options struct {
	World  host.World
	Engine Engine
	// Strict selects the strict discipline.
	Strict bool
	// Verify checks the runtime's own invariants as the program runs.
	Verify bool
	// MaxMemory bounds the program's storage in bytes. Zero selects a default below the machine's memory.
	MaxMemory int64
	// MemorySetting is what the user changes MaxMemory with, for advice. The default is the flag of vistula run.
	MemorySetting string
	// KeepKills is how many kills are remembered for reports. Zero selects 65,536.
	KeepKills int
	// Track records more about the objects that the program kills, and warns where a dangling reference passes for none.
	Track bool
	// Counting frees objects by counting their references, with the collector behind it.
	Counting bool
	// Observers are the tools that look inside the run.
	Observers []Observer

	// The rest is for testing Vistula.

	// Stress collects garbage at every allocation.
	Stress bool
	// Disable lists optimisations to leave out.
	Disable []string
	// Patience, if not zero, is the number of calls and rounds of loops after which a routine is optimised.
	Patience int
	// Watch, if set, is shown each routine before and after each pass.
	Watch func(pass string, f *ssa.Func, done bool)
	// LastObjectNumber, if not zero, narrows the object numbers of H.
	LastObjectNumber uint16
}

// Result is the outcome of a run.
type Result struct {
	// Status is the exit status that the program asked for.
	Status int
	Stats  Stats
}

// Stats describes a run.
type Stats struct {
	Engine string
	// Fallback says why the interpreter ran in the place of native code.
	Fallback    string
	Elapsed     time.Duration
	Routines    int
	Collections int
	PeakBytes   int64
	Kills       int64
	// Counted is the number of objects and arrays that counting has freed.
	Counted int64
	// LongestPause is the longest that a collection or a round of counting has taken.
	LongestPause time.Duration
	// RetiredItems counts the items of H whose object numbers ran out.
	RetiredItems int
}

func (s Stats) String() string {
	var b strings.Builder
	fmt.Fprintf(&b, "engine: %s\n", s.Engine)
	if s.Fallback != "" {
		fmt.Fprintf(&b, "not native because: %s\n", s.Fallback)
	}
	fmt.Fprintf(&b, "time: %.3f s\nroutines translated: %d\n", s.Elapsed.Seconds(), s.Routines)
	fmt.Fprintf(&b, "collections: %d\npeak memory: %d KB\nkills: %d\n", s.Collections, s.PeakBytes>>10, s.Kills)
	if s.Counted > 0 {
		fmt.Fprintf(&b, "freed by counting: %d\n", s.Counted)
	}
	fmt.Fprintf(&b, "longest pause: %.2f ms\n", s.LongestPause.Seconds()*1000)
	return b.String()
}

// Program is a linked and verified program. It can run many times at once.
type Program struct{ linked *link.Program }

// Link links the program whose main module is given. The functions are offered
// to its external Go procedures. An error is a *diag.Diagnostic.
func Link(main *bytecode.Loaded, functions map[string]GoFunction) (program *Program, err error) {
	defer recoverFault(&err)
	linked, err := link.Link(main, hostsOf(functions))
	if err != nil {
		return nil, err
	}
	return &Program{linked}, nil
}

// Run runs the program until it ends or ctx does. Its output is flushed and its
// memory given back either way. An error is a *diag.Diagnostic.
func (p *Program) Run(ctx context.Context, options Options) (result Result, err error) {
	defer recoverFault(&err)
	// A wild access would be a fault of ours, and should be reported as one.
	defer debug.SetPanicOnFault(debug.SetPanicOnFault(true))
	m, err := newMachine(ctx, p.linked, options)
	if err != nil {
		return result, err
	}
	defer m.close()
	defer context.AfterFunc(ctx, func() { m.stop.Store(true) })()
	started := time.Now()
	result.Status, err = m.finish(m.announceEnd(m.run()))
	result.Stats = m.statistics()
	result.Stats.Elapsed = time.Since(started)
	return result, err
}

// recoverFault turns a panic into an error: the diagnostic that it carries, or an internal error.
func recoverFault(err *error) {
	switch r := recover().(type) {
	case nil:
	case *diag.Diagnostic:
		*err = r
	default:
		*err = &diag.Diagnostic{Code: diag.InternalError, Message: fmt.Sprintf("a fault in Vistula itself: %v", r),
			Notes: []diag.Note{{Message: "please report it, with the program; it arose in " + faultPlace()}}}
	}
}

// faultPlace names the innermost functions of Vistula on the stack of a panic.
func faultPlace() string {
	var places []string
	for line := range strings.Lines(string(debug.Stack())) {
		if _, place, ok := strings.Cut(line, "/runtime/"); ok && line[0] == '\t' && strings.Contains(place, "/") && !strings.HasPrefix(place, "debug/") {
			places = append(places, strings.Fields(place)[0])
		}
	}
	const own, shown = 2, 3 // this function and recoverFault come first
	return strings.Join(places[min(own, len(places)):min(own+shown, len(places))], ", ")
}
