package optimize

import (
	"slices"

	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/ssa"
)

// Bounds on the work that a choice without a branch may do in vain.
const (
	maxArm     = 2
	maxSelects = 2
)

// selectValues computes both arms of a small choice between words, and takes one. That has no branch to mispredict.
func selectValues(f *ssa.Func) {
	const rounds = 2 // for a choice inside a choice
	for range rounds {
		for _, b := range f.Blocks {
			if b.End.Op == ir.Branch && !b.Cold {
				selectIn(f, b)
			}
		}
		f.Tidy()
	}
}

// armOf returns the block from which a way of a branch reaches the meeting place, and that place.
func armOf(b, next *ssa.Block) (arm, meeting *ssa.Block) {
	isSlow := func(v *ssa.Value) bool { return !isArithmetic(v) || v.Class != ir.Word }
	if len(next.Preds) == 1 && len(next.Succs) == 1 && !next.Cold && len(next.Values) <= maxArm && !slices.ContainsFunc(next.Values, isSlow) {
		return next, next.Succs[0]
	}
	return b, next
}

func selectIn(f *ssa.Func, b *ssa.Block) {
	yes, meeting := armOf(b, b.Succs[0])
	no, other := armOf(b, b.Succs[1])
	if meeting != other {
		return
	}
	var choices []*ssa.Value
	y, n := meeting.PredIndex(yes), meeting.PredIndex(no)
	for _, phi := range meeting.Phis {
		if phi.Args[y] != phi.Args[n] {
			choices = append(choices, phi)
		}
	}
	if len(choices) > maxSelects || slices.ContainsFunc(choices, func(phi *ssa.Value) bool { return phi.Class == ir.Real }) {
		return
	}
	at, test := f.At(b), b.End
	for _, arm := range [...]*ssa.Block{yes, no} {
		if arm != b {
			for _, v := range arm.Values {
				at.Append(v)
			}
			arm.Values = nil
		}
	}
	for _, phi := range choices {
		x, choice := phi.Args[y], ir.Operation{Op: ir.Select, Cond: test.Cond}
		operands := []*ssa.Value{test.Args[0], test.Args[1], x, phi.Args[n]}
		switch {
		case x.Is(1) && phi.Args[n].Is(0):
			choice.Op, operands = ir.Compare, operands[:2]
		case x.Is(0) && phi.Args[n].Is(1):
			choice.Op, choice.Cond, operands = ir.Compare, test.Cond.Not(), operands[:2]
		}
		phi.Args[y] = at.Emit(phi.Class, choice, operands...)
		phi.Args[n] = phi.Args[y]
	}
	f.Decide(b, 0)
}
