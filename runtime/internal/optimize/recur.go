package optimize

import (
	"slices"

	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/link"
	"github.com/vistula-lang/vistula/runtime/internal/ssa"
)

// carryElements is carry for a recurrence, in which each round loads the element that the round before has
// stored, and nothing else in the loop can store it. Each round would otherwise wait for the memory.
//
// The first round's element is loaded beforehand, if there is a first round. That is as safe as the
// load in it, since no branch comes before that one, and no check that could have proved its subscript.
func carryElements(f *ssa.Func) {
	f.ShapeLoops()
	var edits []func()
	for _, l := range f.Loops {
		n := inductionOf(f, l)
		if n == nil || !l.Innermost || !n.step.IsConst() || n.body.Preds[0] != l.Header || len(l.Header.Values) > 0 {
			continue
		}
		for _, v := range n.body.Values {
			if v.Op.Has(ir.Checks) && !v.Proved && v.Op > ir.Multiply {
				break
			}
			if store := n.feederOf(v); store != nil {
				before, latch := l.Preheader(), l.Latch()
				edits = append(edits, func() { n.carry(f, v, store, before, latch) })
				break
			}
		}
	}
	for _, edit := range edits {
		edit()
	}
}

// feederOf returns the store that gives a load its element, one round earlier.
func (n *induction) feederOf(load *ssa.Value) (store *ssa.Value) {
	if load.Op != ir.Load || len(load.Args) != 2 || load.Args[1] != n.phi || n.loop.Defines(load.Args[0]) ||
		load.Width != heap.WordSize || load.Class.IsTraced() || isVolatile(load) {
		return nil
	}
	for _, b := range n.loop.Blocks {
		for _, v := range b.Values {
			var writes link.Regions
			if addWrites(&writes, v); !writes.Has(load.Regions[0]) && !writes.Has(load.Regions[1]) {
				continue
			}
			if store != nil || v.Op != ir.Store || !b.Dominates(n.loop.Latch()) || b == load.Block && slices.Index(b.Values, v) < slices.Index(b.Values, load) {
				return nil
			}
			store = v
		}
	}
	if store == nil || len(store.Args) != 3 || !slices.Equal(store.Args[:2], load.Args) || store.Scale != load.Scale || store.Args[2].Class != load.Class ||
		n.step.Bits != int64(store.Offset-load.Offset)>>load.Scale || (store.Offset-load.Offset)%(1<<load.Scale) != 0 {
		return nil
	}
	return store
}

func (n *induction) carry(f *ssa.Func, load, store *ssa.Value, before, latch *ssa.Block) {
	header, at := n.loop.Header, f.At(before)
	entry := f.Funnel(header, before)
	f.Unlink(before)
	at.Branch(n.first, n.cond.Not(), n.limit, entry)
	first := at.Emit(load.Class, load.Operation, load.Args[0], n.first)
	at.Jump(entry)
	operands := make([]*ssa.Value, 2)
	operands[header.PredIndex(entry)], operands[header.PredIndex(latch)] = f.NewPhi(entry, load.Class, f.Constant(load.Class, 0), first), store.Args[2]
	load.ReplaceBy(f.NewPhi(header, load.Class, operands...))
}
