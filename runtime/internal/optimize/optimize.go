// Package optimize improves the code of a routine, and gives its registers
// their live ranges and their slots in the frame.
//
// Each pass has a name, can be switched off, and leaves the code correct on its
// own. None moves an instruction, and none removes a check unless the same
// check on the same operands has passed on every path to it. So errors and
// output come in the same order whichever passes run.
package optimize

import (
	"slices"

	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
)

// The passes.
const (
	// Promote keeps attributes in registers where no other code can see them,
	// and removes the instances that are then unused.
	Promote = "promote"
	// Coalesce computes a value straight into the variable that it is assigned to.
	Coalesce = "coalesce"
	// Reuse propagates copies and constants, and reuses the results of loads and checks.
	Reuse = "reuse"
	// Prune removes computations whose results are not needed.
	Prune = "prune"
	// Loops turns a loop that begins with a jump to its test into one that
	// begins with a copy of the test.
	Loops = "loops"
	// Peel copies the first round of a small loop to its front. What the loop
	// does not change has then been computed and checked, and Reuse takes it out.
	Peel = "peel"
	// Shortcut tests for the trivial case of a routine before calling it.
	Shortcut = "shortcut"
	// Search finds the case of a switch by a binary search.
	Search = "search"
	// Select replaces a small choice of values by an instruction without a branch.
	Select = "select"
)

// Config says how to optimise.
type Config struct {
	Heap *heap.Heap
	// Native says that the code is for the native engine. No other runs a Select.
	Native bool
	// Disabled lists the passes to skip.
	Disabled []string
}

// Run optimises code, and prepares it for an engine.
func Run(code *ir.Code, config Config) {
	tidy(code)
	if !code.Draft {
		improve(code, config)
	}
	code.Instrs = slices.DeleteFunc(code.Instrs, func(in ir.Instr) bool { return in.Op == ir.Fresh })
	code.Depths = loopDepths(code)
	code.Live = liveRanges(code)
	assignSlots(code)
}

func improve(code *ir.Code, config Config) {
	run := func(name string, pass func(*ir.Code)) {
		if !slices.Contains(config.Disabled, name) {
			pass(code)
			tidy(code)
		}
	}
	run(Promote, promote)
	run(Loops, invertLoops)
	for round := range 2 {
		if round > 0 {
			run(Peel, peel)
			run(Shortcut, takeShortcuts)
		}
		run(Coalesce, coalesce)
		run(Reuse, func(code *ir.Code) { reuse(code, config.Heap) })
		run(Prune, prune)
	}
	run(Coalesce, coalesce)
	run(Search, searchCases)
	if config.Native {
		run(Select, selectValues)
		run(Coalesce, coalesce)
	}
	dropEntryPoll(code)
}

// dropEntryPoll removes the poll of a routine that calls nothing, and so cannot recurse.
func dropEntryPoll(code *ir.Code) {
	if !slices.ContainsFunc(code.Instrs, func(in ir.Instr) bool { return in.Op == ir.Call || in.Op == ir.CallIndirect }) {
		first := slices.IndexFunc(code.Instrs, func(in ir.Instr) bool { return in.Op == ir.Poll })
		code.Instrs = slices.Delete(code.Instrs, first, first+1)
	}
}

// counts holds how often each register is read and written. A parameter counts
// as written, and a register that a scope keeps as read twice.
type counts struct{ reads, writes []int32 }

func count(code *ir.Code) counts {
	c := counts{make([]int32, len(code.Classes)), make([]int32, len(code.Classes))}
	for _, r := range code.Parameters {
		c.writes[r]++
	}
	for _, scope := range code.Scopes {
		own := *scope
		own.Caller = ir.Origin{}
		own.EachKept(func(r ir.Reg) { c.reads[r] += 2 })
	}
	for pc := range code.Instrs {
		in := &code.Instrs[pc]
		c.writes[in.Dest]++
		in.EachUse(func(r *ir.Reg) { c.reads[*r]++ })
	}
	return c
}

func remove(in *ir.Instr) { *in = ir.Instr{} }

// loopDepths takes each jump backwards for a loop, and counts the loops around each instruction.
func loopDepths(code *ir.Code) []uint8 {
	places, ends := code.LabelPlaces(), make([]int, len(code.Instrs))
	landed := false // the jumps from landings are no loops
	for pc := range code.Instrs {
		in := &code.Instrs[pc]
		landed = landed || in.Op == ir.Landing
		if in.Op.Has(ir.Jumps) && places[in.Target] <= pc && !landed {
			ends[places[in.Target]] = pc + 1
		}
	}
	change := make([]int, len(code.Instrs)+1)
	for start, end := range ends {
		if end > 0 {
			change[start]++
			change[end]--
		}
	}
	depths, depth := make([]uint8, len(code.Instrs)), 0
	for pc := range depths {
		depth += change[pc]
		depths[pc] = uint8(min(depth, ir.MaxDepth))
	}
	return depths
}

// Passes returns the names of the passes.
func Passes() []string {
	return []string{Promote, Loops, Peel, Shortcut, Coalesce, Reuse, Prune, Search, Select}
}
