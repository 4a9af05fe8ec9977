package optimize

import (
	"slices"

	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/link"
	"github.com/vistula-lang/vistula/runtime/internal/ssa"
)

// Value numbering walks the dominator tree, folds each value, and replaces it by an
// equal one that dominates it. A check goes if the same check has passed.
//
// A value that reads memory is equal only while its regions are unwritten. The walk keeps
// a clock, and for each region the time of its last write. Where ways meet, whatever
// any way from the dominator may have written counts as written. A store is remembered
// like the load of its word, so that a later load takes the stored value.
type numbering struct {
	*ssa.Func
	// memory is false once loads may stand for volatile parts of larger operations.
	memory  bool
	buckets []int32 // one more than an index in entries
	entries []entry

	clock   int32
	written [link.RegionCount]int32
	read    link.Regions // the regions worth keeping times for
	undo    []writing
	marks   []int
	between []link.Regions // by Order
}

type entry struct {
	value      *ssa.Value
	time, next int32
}

type writing struct {
	region link.Region
	before int32
}

func number(f *ssa.Func) { (&numbering{Func: f, memory: true}).run() }

func numberArithmetic(f *ssa.Func) { (&numbering{Func: f}).run() }

func (n *numbering) run() {
	n.Analyse()
	count := 0
	n.Each(func(v *ssa.Value) {
		if count++; n.memory && v.Op.Has(ir.Repeatable) {
			regions := reads(n.Func, v)
			n.read.Add(regions[0])
			n.read.Add(regions[1])
		}
	})
	size := 16
	for size < count {
		size *= 2
	}
	n.buckets, n.entries = ssa.Borrow[int32](n.Func, size), ssa.Borrow[entry](n.Func, count)[:0]
	if n.memory {
		n.between = writesBetween(n.Func)
	}
	n.WalkDominators(n.enter, n.leave)
}

// writesBetween returns, for each block, what may be written after the end of its dominator and before its start.
func writesBetween(f *ssa.Func) []link.Regions {
	own, between, seen := blockWrites(f), ssa.Borrow[link.Regions](f, len(f.Blocks)), ssa.Borrow[int](f, len(f.Blocks))
	for changed, visit := true, 0; changed; {
		changed = false
		for _, b := range f.Blocks[1:] {
			visit++
			for _, x := range b.Preds {
				for ; x != b.Dominator && seen[x.Order] != visit; x = x.Dominator {
					seen[x.Order] = visit
					grew := between[b.Order].Include(&own[x.Order])
					changed = between[b.Order].Include(&between[x.Order]) || grew || changed
				}
			}
		}
	}
	return between
}

func (n *numbering) write(set *link.Regions) {
	n.clock++
	for r := range set.Among(&n.read) {
		n.undo, n.written[r] = append(n.undo, writing{r, n.written[r]}), n.clock
	}
}

func (n *numbering) enter(b *ssa.Block) {
	n.marks = append(n.marks, len(n.undo))
	if n.memory && (len(b.Preds) != 1 || b.Preds[0] != b.Dominator) { // the walk may have cut a way
		n.write(&n.between[b.Order])
	}
	for i, phi := range b.Phis {
		phi.Refresh()
		if only := phi.SoleOperand(); only != nil {
			phi.ReplaceBy(only)
			continue
		}
		const nearby = 8
		for _, other := range b.Phis[max(0, i-nearby):i] {
			if other.Op == ir.Phi && other.Class == phi.Class && slices.Equal(other.Args, phi.Args) {
				phi.ReplaceBy(other)
				break
			}
		}
	}
	for _, v := range b.Values {
		n.visit(v)
	}
	switch end := b.End; {
	case end.IsGuard():
		if n.visit(end); end.Op == ir.Nop {
			n.Decide(b, 1)
		} else if !end.Op.Has(ir.Checks) {
			b.Values = append(b.Values, end)
			n.Decide(b, 1)
		}
	case end.Op == ir.Branch:
		end.Refresh()
		if holds, known := foldCondition(n.Func, end); known {
			n.Decide(b, successorIf(holds))
		}
	}
}

// successorIf returns the index of the successor that a Branch goes to.
func successorIf(holds bool) int {
	if holds {
		return 0
	}
	return 1
}

func (n *numbering) leave(*ssa.Block) {
	mark := n.marks[len(n.marks)-1]
	for _, w := range slices.Backward(n.undo[mark:]) {
		n.written[w.region] = w.before
	}
	n.undo, n.marks = n.undo[:mark], n.marks[:len(n.marks)-1]
}

func (n *numbering) visit(v *ssa.Value) {
	v.Refresh()
	fold(n.Func, v)
	if !v.Op.Has(ir.Repeatable) {
		var set link.Regions
		if n.memory && addWrites(&set, v) {
			n.write(&set)
		}
		if n.memory && v.Op == ir.Store && !isVolatile(v) {
			n.remember(v)
		}
		return
	}
	regions := reads(n.Func, v)
	if isVolatile(v) || !n.memory && regions[0] != link.Fixed {
		return
	}
	if found := n.find(v, max(n.written[regions[0]], n.written[regions[1]])); found != nil {
		v.ReplaceBy(found)
	} else if !v.IsGuard() || len(v.Block.Succs[1].Preds) == 1 {
		n.remember(v)
	}
}

// key returns the operands that tell v from others. Those of a store are the operands of the matching load.
func key(v *ssa.Value) (ir.Op, []*ssa.Value) {
	if v.Op == ir.Store {
		return ir.Load, v.Args[:len(v.Args)-1]
	}
	return v.Op, v.Operands()
}

func (n *numbering) bucket(v *ssa.Value) *int32 {
	op, args := key(v)
	hash := uint32(op)<<24 ^ uint32(v.Offset)
	for _, arg := range args {
		hash = (hash ^ uint32(arg.ID)) * 0x9e3779b1
	}
	return &n.buckets[(hash^hash>>15)&uint32(len(n.buckets)-1)]
}

func (n *numbering) remember(v *ssa.Value) {
	first := n.bucket(v)
	n.entries = append(n.entries, entry{v, n.clock, *first})
	*first = int32(len(n.entries))
}

// find returns the result of an equal value that was computed at or after the given time.
func (n *numbering) find(v *ssa.Value, since int32) *ssa.Value {
	op, args := key(v)
	for at := n.bucket(v); *at != 0; {
		e := &n.entries[*at-1]
		w, where := e.value, e.value.Block
		if w.IsGuard() {
			if where = where.Succs[1]; !where.Dominates(v.Block) {
				at = &e.next
				continue
			}
		}
		if !where.Dominates(v.Block) { // the walk has left its subtree for good
			*at = e.next
			continue
		}
		if otherOp, otherArgs := key(w); op == otherOp && slices.Equal(args, otherArgs) && sameOperation(v, w) {
			if w.Op == ir.Store {
				w = w.Args[len(w.Args)-1]
			}
			if e.time < since || !standsFor(w, v) {
				return nil
			}
			return w
		}
		at = &e.next
	}
	return nil
}

func sameOperation(v, w *ssa.Value) bool {
	return v.Cond == w.Cond && v.Offset == w.Offset && v.Width == w.Width && v.Scale == w.Scale && v.Bits == w.Bits &&
		v.Routine == w.Routine && (v.Unit == w.Unit || v.For != ir.Nop) && (v.Op != ir.PlaceOf || v.Field == w.Field)
}

// standsFor reports whether w is of a class that can replace that of v.
func standsFor(w, v *ssa.Value) bool {
	return w.Class == v.Class || v.Class.IsTraced() && (w.Class.IsTraced() || w.IsConst() && w.Class == ir.Word)
}
