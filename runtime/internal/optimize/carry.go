package optimize

import (
	"slices"

	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/link"
	"github.com/vistula-lang/vistula/runtime/internal/ssa"
)

// carry takes an attribute from round to round in a phi, if only the loop's own stores to just that
// word can change it. The stores stay, so memory is right at every error and call; only the loads go.
// So a global controlled variable is an induction variable like any other.
func carry(f *ssa.Func) {
	f.ShapeLoops()
	room := max(minPromoted, promotionEffort/len(f.Blocks))
	for _, l := range f.Loops {
		e := effectsOf(f, l)
		if e.alwaysCalls {
			continue
		}
		var words []word
		var others link.Regions
		accesses, stores := map[word][]*ssa.Value{}, map[link.Region][]*ssa.Value{}
		for _, b := range l.Blocks {
			for _, v := range b.Values {
				if v.Refresh(); v.Field == nil || !isWordAccess(v) {
					addWrites(&others, v)
					continue
				}
				w := word{v.Args[0], v.Offset}
				if accesses[w] == nil {
					words = append(words, w)
				}
				if accesses[w] = append(accesses[w], v); v.Op == ir.Store {
					stores[v.Regions[0]] = append(stores[v.Regions[0]], v)
				}
			}
		}
		for _, w := range words {
			index := slices.IndexFunc(accesses[w], func(v *ssa.Value) bool { return v.Op == ir.Load && !v.Block.Cold })
			if index < 0 || room == 0 {
				continue
			}
			load := accesses[w][index]
			mayAlias := func(store *ssa.Value) bool {
				holder := store.Args[0]
				return store.Field == load.Field && holder != w.holder && (!holder.IsConst() || !w.holder.IsConst())
			}
			if l.Defines(w.holder) || !e.canRead(load) || others.Has(load.Regions[0]) || slices.ContainsFunc(stores[load.Regions[0]], mayAlias) {
				continue
			}
			room--
			x := f.NewVariable(load.Class)
			x.Assign(l.Preheader(), f.At(l.Preheader()).Emit(load.Class, load.Operation, w.holder))
			forward(x, accesses[w])
		}
	}
}
