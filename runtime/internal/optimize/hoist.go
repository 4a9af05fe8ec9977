package optimize

import (
	"slices"

	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/ssa"
)

// hoist moves what is the same in every round to before its loop, from the inside out.
//
// A value that Floats may go from anywhere in the loop, since to compute it in vain does no harm.
// A check may go only from the start of the header, where nothing that can be seen comes
// before it: the first round would have made it there, with the same state. Other checks are left to version.
func hoist(f *ssa.Func) {
	f.ShapeLoops()
	for _, l := range slices.Backward(f.Loops) {
		e, first := effectsOf(f, l), true
		moveOut(l, func(v *ssa.Value) bool {
			moves := (v.Op.Has(ir.Floats) || first && v.Op.Has(ir.Checks) && v.Block == l.Header) && e.isInvariant(v)
			first = first && (moves || v.Op.Has(ir.Pure) || v.Proved)
			return moves
		})
	}
}

// hoistArithmetic is hoist for primitive operations, among which nothing ties a load to its check.
func hoistArithmetic(f *ssa.Func) {
	f.ShapeLoops()
	for _, l := range slices.Backward(f.Loops) {
		moveOut(l, func(v *ssa.Value) bool { return isArithmetic(v) && !slices.ContainsFunc(v.Args, l.Defines) })
	}
}

// isArithmetic reports whether a primitive value can be computed anywhere.
func isArithmetic(v *ssa.Value) bool {
	return v.Op.Has(ir.Floats) && v.Op != ir.Load && !v.Class.IsTraced()
}

func moveOut(l *ssa.Loop, moves func(*ssa.Value) bool) {
	before := l.Preheader()
	for _, b := range l.Blocks {
		if b.Cold && !l.Header.Cold {
			continue
		}
		b.Values = slices.DeleteFunc(b.Values, func(v *ssa.Value) bool {
			if !moves(v) {
				return false
			}
			v.Block, v.Proved, v.Natural, before.Values = before, false, false, append(before.Values, v)
			return true
		})
	}
}
