package optimize

import (
	"slices"

	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/link"
	"github.com/vistula-lang/vistula/runtime/internal/ssa"
)

// carry takes an attribute or an element from round to round in a phi, if only the loop's own stores to just
// that word can change it. The stores stay, so memory is right at every error and call; only the loads go.
// So a global controlled variable is an induction variable like any other.
func carry(f *ssa.Func) { carryWords(f, isAttribute) }

// carrySums is for the elements, whose checks leave a loop later.
func carrySums(f *ssa.Func) {
	carryWords(f, func(v *ssa.Value) bool { return isElement(v) && v.Width == heap.WordSize && !v.Class.IsTraced() })
}

func isAttribute(v *ssa.Value) bool { return v.Field != nil && isWordAccess(v) }

// A place is a word, with the index of an element that has one.
type place struct {
	word
	index *ssa.Value
}

func placeOf(access *ssa.Value) place {
	address := addressOf(access)
	p := place{word: word{address[0], access.Offset}}
	if len(address) > 1 {
		p.index = address[1]
	}
	return p
}

func carryWords(f *ssa.Func, wanted func(*ssa.Value) bool) {
	f.ShapeLoops()
	room := max(minPromoted, promotionEffort/len(f.Blocks))
	for _, l := range f.Loops {
		e := effectsOf(f, l)
		if e.alwaysCalls {
			continue
		}
		var places []place
		var others link.Regions
		accesses, stores := map[place][]*ssa.Value{}, map[link.Region][]*ssa.Value{}
		for _, b := range l.Blocks {
			for _, v := range b.Values {
				if v.Refresh(); !wanted(v) || slices.ContainsFunc(addressOf(v)[1:], l.Defines) {
					addWrites(&others, v)
					continue
				}
				p := placeOf(v)
				if accesses[p] == nil {
					places = append(places, p)
				}
				if accesses[p] = append(accesses[p], v); v.Op == ir.Store {
					for _, r := range v.Regions {
						stores[r] = append(stores[r], v)
					}
				}
			}
		}
		delete(stores, link.Fixed)
		for _, p := range places {
			index := slices.IndexFunc(accesses[p], func(v *ssa.Value) bool { return v.Op == ir.Load && !v.Block.Cold })
			if index < 0 || room == 0 {
				continue
			}
			load := accesses[p][index]
			mayAlias := func(store *ssa.Value) bool {
				return store.Field == load.Field && p.mayBeSpelt(placeOf(store))
			}
			changes := func(r link.Region) bool { return others.Has(r) || slices.ContainsFunc(stores[r], mayAlias) }
			if l.Defines(p.holder) || !e.canRead(load) || slices.ContainsFunc(load.Regions[:], changes) {
				continue
			}
			room--
			x := f.NewVariable(load.Class)
			x.Assign(l.Preheader(), f.At(l.Preheader()).Emit(load.Class, load.Operation, load.Args...))
			forward(x, accesses[p])
		}
	}
}

// mayBeSpelt reports whether other may be another spelling of the same word.
func (p place) mayBeSpelt(other place) bool {
	if p.holder == other.holder {
		return p.index != other.index
	}
	return !p.holder.IsConst() || !other.holder.IsConst()
}
