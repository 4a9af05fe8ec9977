package optimize

import (
	"slices"

	"github.com/vistula-lang/vistula/runtime/internal/ir"
)

// tidy shortens jumps, and removes empty instructions, unused labels and code that cannot be reached.
func tidy(code *ir.Code) {
	threadJumps(code)
	dropUnreachable(code)
	dropNeedlessJumps(code)
	used := make([]bool, code.Labels)
	for pc := range code.Instrs {
		if in := &code.Instrs[pc]; in.Op.Has(ir.Jumps) {
			used[in.Target] = true
		}
	}
	kept := 0
	for pc := range code.Instrs {
		in := &code.Instrs[pc]
		if in.Op == ir.Nop || in.Op == ir.Mark && !used[in.Target] || in.Op == ir.Move && in.Dest == in.A {
			continue
		}
		if kept != pc {
			code.Instrs[kept] = *in
		}
		kept++
	}
	code.Instrs = code.Instrs[:kept]
}

// nextActive returns the first instruction from pc on that does something.
func nextActive(code *ir.Code, pc int) int {
	for pc < len(code.Instrs)-1 && (code.Instrs[pc].Op == ir.Mark || code.Instrs[pc].Op == ir.Nop) {
		pc++
	}
	return pc
}

// threadJumps makes a jump to a forward jump go to the end of the way.
func threadJumps(code *ir.Code) {
	places, final := code.LabelPlaces(), make([]ir.Label, code.Labels)
	const none = -1
	onward := ir.Label(none) // where control goes from the instruction after this one, if it only jumps
	for pc, in := range slices.Backward(code.Instrs) {
		switch {
		case in.Op == ir.Mark && onward == none:
			final[in.Target], onward = in.Target, in.Target
		case in.Op == ir.Mark:
			final[in.Target] = onward
		case in.Op == ir.Jump && places[in.Target] > pc:
			onward = final[in.Target]
		case in.Op != ir.Nop:
			onward = none
		}
	}
	for pc := range code.Instrs {
		if in := &code.Instrs[pc]; in.Op.Has(ir.Jumps) {
			in.Target = final[in.Target]
		}
	}
}

func dropUnreachable(code *ir.Code) {
	places, reached, work := code.LabelPlaces(), make([]bool, len(code.Instrs)), []int{0}
	for pc := range code.Instrs {
		if code.Instrs[pc].Op == ir.Landing {
			work = append(work, pc)
		}
	}
	for len(work) > 0 {
		pc := work[len(work)-1]
		for work = work[:len(work)-1]; !reached[pc]; pc++ {
			reached[pc] = true
			in := &code.Instrs[pc]
			if in.Op.Has(ir.Jumps) {
				work = append(work, places[in.Target])
			}
			if in.Op.Has(ir.Ends) {
				break
			}
		}
	}
	for pc := range code.Instrs {
		if !reached[pc] {
			remove(&code.Instrs[pc])
		}
	}
}

func dropNeedlessJumps(code *ir.Code) {
	places := code.LabelPlaces()
	leadsTo := func(from int, label ir.Label) bool {
		return places[label] > from && places[label] < nextActive(code, from+1)
	}
	for pc := range code.Instrs {
		in := &code.Instrs[pc]
		switch {
		case !in.Op.Has(ir.Jumps):
		case leadsTo(pc, in.Target):
			remove(in)
		case in.Op != ir.Jump && code.Instrs[pc+1].Op == ir.Jump && leadsTo(pc+1, in.Target):
			invert(in)
			in.Target = code.Instrs[pc+1].Target
			remove(&code.Instrs[pc+1])
		}
	}
}

func invert(branch *ir.Instr) {
	if branch.Op == ir.Branch {
		branch.Cond = branch.Cond.Not()
	} else {
		branch.Invert = !branch.Invert
	}
}
