package optimize

import (
	"slices"

	"github.com/vistula-lang/vistula/runtime/internal/ir"
)

// selectValues turns a choice between two words that are at hand, or constant,
// into a Select. That has no branch to mispredict.
func selectValues(code *ir.Code) {
	jumps := jumpRanges(code)
	for _, b := range findBlocks(code) {
		pc := b.end - 1
		rest := code.Instrs[pc:]
		if len(rest) < 3 {
			break
		}
		branch, first := &rest[0], &rest[1]
		if branch.Op != ir.Branch && branch.Op != ir.BranchReal || !isSimple(code, first) {
			continue
		}
		switch {
		case isMark(&rest[2], branch.Target) && slices.Contains(b.liveOut, first.Dest): // so it has an old value to keep
			otherwise := valueIn(code, first)
			makeSelect(rest[:2], otherwise.dest, otherwise)
		case len(rest) > 4 && rest[2].Op == ir.Jump && isMark(&rest[3], branch.Target) && jumps[branch.Target] == jumpRange{pc, pc} &&
			isSimple(code, &rest[4]) && rest[4].Dest == first.Dest && goesTo(&rest[5], rest[2].Target):
			otherwise := valueIn(code, first)
			rest[2], rest[4] = rest[4], ir.Instr{}
			makeSelect(rest[:3], valueIn(code, &rest[2]).value, otherwise)
		}
	}
}

func isSimple(code *ir.Code, in *ir.Instr) bool {
	return (in.Op == ir.Move || in.Op == ir.Const) && code.Classes[in.Dest] != ir.Real
}

func isMark(in *ir.Instr, label ir.Label) bool { return in.Op == ir.Mark && in.Target == label }

func goesTo(in *ir.Instr, label ir.Label) bool {
	return (in.Op == ir.Mark || in.Op == ir.Jump) && in.Target == label
}

// An arm is what one way of a choice assigns.
type arm struct{ dest, value ir.Reg }

// valueIn changes an assignment so that it only gets its value ready.
func valueIn(code *ir.Code, in *ir.Instr) arm {
	a := arm{in.Dest, in.A}
	if in.Op == ir.Const {
		in.Dest = code.NewReg(code.Classes[in.Dest])
		a.value = in.Dest
	} else {
		remove(in)
	}
	return a
}

// makeSelect replaces a branch, which is the first instruction of the stretch, with a Select at its end.
func makeSelect(stretch []ir.Instr, taken ir.Reg, otherwise arm) {
	choice := stretch[0]
	choice.Op, choice.Dest, choice.Args = ir.Select, otherwise.dest, []ir.Reg{taken, otherwise.value}
	copy(stretch, stretch[1:])
	stretch[len(stretch)-1] = choice
}
