package optimize

import (
	"slices"

	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/ssa"
)

// regain shortens the wait after a switch of coroutines. A class body finds its object again in its frame, which is
// three dependent loads from the reference that was resumed. But a Transfer also brings the object that it expected to run.
// If the two are equal, the body goes on with the second, and the processor does not wait for the comparison.
func regain(f *ssa.Func) {
	f.Analyse()
	entry := f.Blocks[0].Succs[0]
	if !f.Code.Routine.Function.Unit.IsClass() || f.Code.Routine.Role != ir.Body || len(f.Blocks[0].Succs) > 1 ||
		len(entry.Values) == 0 || entry.Values[0].Op != ir.Parameter {
		return
	}
	self := entry.Values[0]
	var regained []*ssa.Value
	f.Rewrite(func(at *ssa.Builder, v *ssa.Value) {
		if at.Append(v); v.Op == ir.Transfer {
			done := f.NewBlock()
			at.Branch(v, ir.NotEqual, self, done)
			regained = append(regained, at.Apply(ir.Pointer, ir.Cast, v))
			at.Jump(done)
			at.Block = done
		}
	})
	if regained == nil {
		return
	}
	f.Analyse()
	var uses []ssa.Use
	f.Each(func(v *ssa.Value) {
		for i, arg := range v.Args {
			if arg == self && v.Block != entry {
				uses = append(uses, ssa.Use{User: v, Index: i})
			}
		}
	})
	x := f.NewVariable(ir.Pointer)
	for _, v := range slices.Concat([]*ssa.Value{self}, regained) {
		x.Assign(v.Block, v)
	}
	for _, use := range uses {
		x.Repair(use)
	}
	for _, v := range regained {
		test := v.Block.Preds[0]
		f.Funnel(test.Succs[0], test).Cold = true
	}
}
