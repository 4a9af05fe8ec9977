package optimize

import (
	"slices"

	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/ssa"
)

// splitConditions makes a branch on "and" or "or" two branches, so that each way knows what holds.
// Both operands have been evaluated already, so no check or effect is skipped.
func splitConditions(f *ssa.Func) {
	for i := 1; i < len(f.Blocks); i++ {
		for b := f.Blocks[i]; b.End.Op == ir.Branch && b.End.Cond <= ir.NotEqual && b.End.Args[1].Is(0); {
			both := b.End.Args[0]
			if both.Op != ir.And && both.Op != ir.Or || !slices.ContainsFunc(both.Args, isCondition) {
				break
			}
			// The first operand alone can settle it for one of the two successors.
			undecided := successorIf((both.Op == ir.And) == (b.End.Cond == ir.NotEqual))
			second, succs := f.NewBlock(), slices.Clone(b.Succs)
			second.End = f.NewValue(second, b.End.Origin, ir.Void, b.End.Operation, both.Args[1], f.Word(0))
			f.LinkLike(second, succs[0], b)
			f.LinkLike(second, succs[1], b)
			f.Redirect(b, succs[undecided], second)
			b.End.Args[0] = both.Args[0]
		}
	}
}

func isCondition(v *ssa.Value) bool {
	return v.Op == ir.Compare || (v.Op == ir.And || v.Op == ir.Or) && v.Args[1].Op == ir.Compare
}

// maxTail is the greatest number of values in a block that is copied for its predecessors.
const maxTail = 3

// threadJumps gives a predecessor its own copy of a test of a phi, if its operand settles the test or is a
// test itself. That is what is left of a Boolean procedure or flag. A loop's header is copied only for a
// way that then leaves the loop, because any other would give the loop a second entrance.
func threadJumps(f *ssa.Func) {
	const rounds = 3 // for an operand that is such a phi itself
	for i := 0; i < rounds && threadOnce(f); i++ {
		f.Tidy()
	}
}

// threadOnce reports whether it has brought a test to an earlier phi.
func threadOnce(f *ssa.Func) (again bool) {
	f.Analyse()
	cloner := f.NewCloner()
	for _, b := range f.Blocks {
		test := b.End
		if test.Op != ir.Branch || len(b.Values) > maxTail || test.Args[0].Op != ir.Phi || test.Args[0].Block != b ||
			!test.Args[1].IsConst() || slices.Contains(b.Succs, b) {
			continue
		}
		for _, pred := range slices.Clone(b.Preds) {
			switch operand := test.Args[0].Args[b.PredIndex(pred)]; {
			case len(b.Preds) == 1:
			case operand.IsConst():
				way := successorIf(test.Cond.Holds(operand.Bits, test.Args[1].Bits))
				if !b.IsHeader() || !b.Loop.Has(b.Succs[way]) {
					f.Decide(cloner.CloneFor(b, pred), way)
				}
			case operand.Op == ir.Compare && !b.IsHeader():
				cloner.CloneFor(b, pred)
			case operand.Op == ir.Phi && operand.Block == pred && pred.End.Op == ir.Jump && !b.IsHeader() &&
				len(pred.Values)+len(b.Values) <= maxTail && slices.ContainsFunc(operand.Args, (*ssa.Value).IsConst):
				cloner.CloneFor(b, pred)
				again = true
			}
		}
	}
	cloner.Repair()
	return again
}

// copyReturns gives each way to a return its own. A way that has called nothing then needs no frame.
func copyReturns(f *ssa.Func) {
	const mostWays = 16
	f.Analyse()
	cloner := f.NewCloner()
	for _, b := range f.Blocks {
		if b.End.Op == ir.Return && len(b.Values) <= maxTail && len(b.Preds) <= mostWays {
			for _, pred := range slices.Clone(b.Preds[1:]) {
				cloner.CloneFor(b, pred)
			}
		}
	}
	cloner.Repair()
}
