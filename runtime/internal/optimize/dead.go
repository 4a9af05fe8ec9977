package optimize

import (
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/ssa"
)

// removeDead keeps the effects, the checks that can fail, and what those use.
// It marks from them, so a cycle of phis that nothing else uses goes too.
func removeDead(f *ssa.Func) {
	needed, work := ssa.Borrow[bool](f, f.NumValues()), ssa.Borrow[*ssa.Value](f, f.NumValues())[:0]
	need := func(v *ssa.Value) {
		if !needed[v.ID] {
			needed[v.ID], work = true, append(work, v)
		}
	}
	f.Each(func(v *ssa.Value) {
		if !v.Op.Has(ir.Pure) && !v.Proved && v.Op != ir.Parameter || v == v.Block.End {
			need(v)
		}
	})
	for len(work) > 0 {
		v := work[len(work)-1]
		work = work[:len(work)-1]
		for _, arg := range v.Args {
			need(arg)
		}
	}
	f.Each(func(v *ssa.Value) {
		if !needed[v.ID] {
			v.Remove()
		}
	})
}
