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

	last []int32
}

// FindLiveness follows each value back from its uses, so the cost is that of the answer.
func (f *Func) FindLiveness() *Liveness {
	f.Analyse()
	l := &Liveness{In: make([][]*Value, len(f.Blocks)), Out: make([][]*Value, len(f.Blocks)), last: make([]int32, f.values)}
	var far []*Value
	// A block is listed by its Order for a use inside it, and by the complement of that for one at its end.
	uses := make([][]int32, f.values)
	f.Each(func(v *Value) {
		for i, arg := range v.Args {
			at := int32(v.Block.Order)
			if v.Op == ir.Phi {
				at = ^int32(v.Block.Preds[i].Order)
			} else if arg.Block == v.Block {
				continue
			}
			if arg.Block != nil {
				if uses[arg.ID] == nil {
					far = append(far, arg)
				}
				uses[arg.ID] = append(uses[arg.ID], at)
			}
		}
	})
	for _, v := range far {
		l.spread(f, v, uses[v.ID])
	}
	return l
}

func (l *Liveness) spread(f *Func, v *Value, work []int32) {
	add := func(list *[]*Value) bool {
		if n := len(*list); n > 0 && (*list)[n-1] == v {
			return false
		}
		*list = append(*list, v)
		return true
	}
	for len(work) > 0 {
		at := work[len(work)-1]
		if work = work[:len(work)-1]; at < 0 {
			at = ^at
			add(&l.Out[at])
		}
		if b := f.Blocks[at]; b != v.Block && add(&l.In[at]) {
			for _, pred := range b.Preds {
				work = append(work, ^int32(pred.Order))
			}
		}
	}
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
	traced := slices.Concat(l.In[b.Order], b.Phis)
	for index, v := range b.Values {
		if wanted(v) {
			traced = slices.DeleteFunc(traced, func(w *Value) bool { return !w.Class.IsTraced() || !l.Outlives(w, index) })
			if len(traced) > 0 {
				roots[v] = slices.Clone(traced)
			}
		}
		traced = append(traced, v)
	}
}

// EachStep visits the values and the End of the block.
func (b *Block) EachStep(visit func(index int, v *Value)) {
	for i, v := range b.Values {
		visit(i, v)
	}
	visit(len(b.Values), b.End)
}
