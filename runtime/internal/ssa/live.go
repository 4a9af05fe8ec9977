package ssa

import (
	"math"
	"slices"

	"github.com/vistula-lang/vistula/runtime/internal/ir"
)

// Liveness says which values are still needed where. Constants never are.
type Liveness struct {
	// In and Out are indexed by the Order of a block. In lacks the block's own phis, and Out has the operands of those that follow.
	In, Out [][]*Value

	last   []int32
	traced []*Value
}

// FindLiveness follows each value back from its uses, so the cost is that of the answer.
func (f *Func) FindLiveness() *Liveness {
	f.Analyse()
	in, out := NewLists[*Value](f, len(f.Blocks)), NewLists[*Value](f, len(f.Blocks))
	var far []*Value
	// A block is listed by its Order for a use inside it, and by the complement of that for one at its end.
	uses := NewLists[int32](f, f.NumValues())
	f.Each(func(v *Value) {
		for i, arg := range v.Args {
			at := int32(v.Block.Order)
			if v.Op == ir.Phi {
				at = ^int32(v.Block.Preds[i].Order)
			} else if arg.Block == v.Block {
				continue
			}
			if arg.Block != nil {
				if uses.Of[arg.ID] == nil {
					far = append(far, arg)
				}
				uses.Add(int(arg.ID), at)
			}
		}
	})
	var work []int32
	for _, v := range far {
		add := func(lists Lists[*Value], at int32) bool {
			if list := lists.Of[at]; len(list) > 0 && list[len(list)-1] == v {
				return false
			}
			lists.Add(int(at), v)
			return true
		}
		for work = append(work, uses.Of[v.ID]...); len(work) > 0; {
			at := work[len(work)-1]
			if work = work[:len(work)-1]; at < 0 {
				at = ^at
				add(out, at)
			}
			if b := f.Blocks[at]; b != v.Block && add(in, at) {
				for _, pred := range b.Preds {
					work = append(work, ^int32(pred.Order))
				}
			}
		}
	}
	return &Liveness{In: in.Of, Out: out.Of, last: Borrow[int32](f, f.NumValues())}
}

// Enter prepares Outlives for a block.
func (l *Liveness) Enter(b *Block) {
	for _, v := range l.In[b.Order] {
		l.last[v.ID] = -1
	}
	for _, phi := range b.Phis {
		l.last[phi.ID] = -1
	}
	b.EachStep(func(index int, v *Value) {
		l.last[v.ID] = -1
		for _, arg := range v.Args {
			l.last[arg.ID] = int32(index)
		}
	})
	for _, v := range l.Out[b.Order] {
		l.last[v.ID] = math.MaxInt32
	}
}

// Outlives reports whether v is needed after the step with the given index in the block that was entered last.
// Index -1 stands for the phis.
func (l *Liveness) Outlives(v *Value, index int) bool { return int(l.last[v.ID]) > index }

// FindRoots adds the traced values that outlive each of the wanted steps, in the block that was entered last.
func (l *Liveness) FindRoots(b *Block, wanted func(*Value) bool, roots map[*Value][]*Value) {
	traced := append(append(l.traced[:0], l.In[b.Order]...), b.Phis...)
	for index, v := range b.Values {
		if wanted(v) {
			traced = slices.DeleteFunc(traced, func(w *Value) bool { return !w.Class.IsTraced() || !l.Outlives(w, index) })
			if len(traced) > 0 {
				roots[v] = slices.Clone(traced)
			}
		}
		traced = append(traced, v)
	}
	l.traced = traced
}

// EachStep visits the values and the End of the block.
func (b *Block) EachStep(visit func(index int, v *Value)) {
	for i, v := range b.Values {
		visit(i, v)
	}
	visit(len(b.Values), b.End)
}
