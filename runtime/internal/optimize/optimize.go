// Package optimize improves a routine in SSA form, and for native code brings it down to primitive operations.
//
// Each pass is a file that opens with its argument. It leaves the routine correct
// on its own, and can be switched off by name. No pass changes the order of effects
// and checks that can fail, so an error arises at the same statement with the same
// state whichever passes run. Each takes time about linear in the size of the routine.
package optimize

import (
	"fmt"
	"slices"

	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/primitive"
	"github.com/vistula-lang/vistula/runtime/internal/ssa"
)

// Promote names the pass that takes variables out of their instances.
const Promote = "promote"

// Config says how to optimise.
type Config struct {
	Heap      *heap.Heap
	Workspace *ssa.Workspace
	// Native says that the code is for the native engine.
	Native bool
	// Disabled lists the passes to skip.
	Disabled []string
	// Verify checks the form after each pass, and panics at a breach.
	Verify bool
	// Stopped, if set, is asked before each pass. Once it holds, Run gives up and returns nil.
	Stopped func() bool
	// Watch, if set, is shown the routine before and after each pass.
	Watch func(pass string, f *ssa.Func, done bool)
}

type stage uint8

const (
	both stage = 1 << iota
	native
	drafts
	// required passes cannot be switched off.
	required
)

type pass struct {
	name string
	run  func(*ssa.Func)
	when stage
}

// passes is the order. Its reasons:
//
//   - promote comes first, because it is cheap and most loads go. It runs again once number has
//     shown which objects and arrays are only ever reached directly; settle ends its business.
//   - hoist and carry make a loop's variables phis and its bounds invariant, which prove and version look for.
//   - prove precedes version, so that no loop is copied for checks that cannot fail, and follows it to merge the guards.
//   - jam needs the sums in phis, and arrays that address has not yet hidden.
//   - address needs the proofs, and vector needs the addresses. Both need checks that are still one value each.
//   - expand takes away the operands that hold loads behind checks, so afterwards only arithmetic is moved.
var passes = []pass{
	{Promote, promote, both},
	{"expose", primitive.Expose, native | required},
	{"split", splitConditions, both},
	{"number", number, both},
	{"dead", removeDead, both},
	{Promote, promote, both},
	{"settle", settle, both | drafts | required},
	{"thread", threadJumps, both},
	{"hoist", hoist, both},
	{"carry", carry, both},
	{"spans", splitSpans, native},
	{"number", number, both},
	{"spans", splitSpans, native},
	{"hoist", hoist, both},
	{"prove", prove, both},
	{"dead", removeDead, both},
	{"version", version, both},
	{"carry", carrySums, native},
	{"number", number, both},
	{"prove", prove, native},
	{"jam", jam, native},
	{"address", shareAddresses, native},
	{"number", number, native},
	{"dead", removeDead, native},
	{"vector", vectorise, native},
	{"recur", carryElements, native},
	{"search", searchCases, both},
	{"expand", primitive.Expand, native | required},
	{"number", numberArithmetic, native},
	{"thread", threadJumps, native},
	{"regain", regain, native},
	{"divide", primitive.DivideByConstants, native},
	{"number", numberArithmetic, native},
	{"hoist", hoistArithmetic, native},
	{"dead", removeDead, both},
	{"select", selectValues, native},
	{"returns", copyReturns, native},
}

// Passes returns the names of the passes that can be switched off.
func Passes() (names []string) {
	for _, p := range passes {
		if p.when&required == 0 && !slices.Contains(names, p.name) {
			names = append(names, p.name)
		}
	}
	return names
}

// Run returns the optimised form of code.
func Run(code *ir.Code, config Config) *ssa.Func {
	f := ssa.Build(code, config.Heap, config.Workspace)
	config.verify(f, "construction")
	for _, p := range passes {
		if code.Draft && p.when&drafts == 0 || p.when&native != 0 && !config.Native || p.when&required == 0 && slices.Contains(config.Disabled, p.name) {
			continue
		}
		if config.Stopped != nil && config.Stopped() {
			return nil
		}
		config.watch(p.name, f, false)
		p.run(f)
		f.Tidy()
		config.verify(f, p.name)
		config.watch(p.name, f, true)
	}
	return f
}

func (c *Config) watch(pass string, f *ssa.Func, done bool) {
	if c.Watch != nil {
		c.Watch(pass, f, done)
	}
}

func (c *Config) verify(f *ssa.Func, after string) {
	if !c.Verify {
		return
	}
	if err := f.Verify(); err != nil {
		panic(fmt.Sprintf("after %s, %v:\n%v", after, err, f))
	}
}
