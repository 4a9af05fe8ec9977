package optimize

import (
	"slices"

	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/ssa"
)

// splitSpans turns a phi of texts' spans into one of lengths and one of positions.
// In a loop that scans a text, the first has no choice, and the second just counts.
func splitSpans(f *ssa.Func) {
	f.Analyse()
	const rounds = 4 // a phi shows itself to be a span once one of its operands has
	for range rounds {
		split := false
		for _, b := range f.Blocks {
			for _, phi := range b.Phis {
				if phi.Refresh(); slices.ContainsFunc(phi.Args, func(v *ssa.Value) bool { return v.Op == ir.Span }) {
					splitSpan(f, phi)
					split = true
				}
			}
		}
		if !split {
			break
		}
	}
	f.Each(func(v *ssa.Value) {
		if v.Refresh(); v.Op == ir.Length || v.Op == ir.Position {
			foldSpan(f, v)
		}
	})
}

func splitSpan(f *ssa.Func, phi *ssa.Value) {
	b := phi.Block
	parts := [2]*ssa.Value{f.NewPhi(b, ir.Word), f.NewPhi(b, ir.Word)}
	for i, pred := range b.Preds {
		for j, part := range parts {
			part.Args = append(part.Args, f.At(pred).Apply(ir.Word, ir.Length+ir.Op(j), phi.Args[i]))
		}
	}
	span := f.NewValue(b, b.End.Origin, ir.Word, ir.Operation{Op: ir.Span}, parts[:]...)
	b.Values = slices.Insert(b.Values, 0, span)
	phi.ReplaceBy(span)
}
