package regalloc

import (
	"slices"

	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/native/target"
	"github.com/vistula-lang/vistula/runtime/internal/ssa"
)

// Distances count steps. A use is far if a loop ends or a call is sure to come before it.
const (
	far   = 1 << 22
	never = 1 << 30
)

// uses knows where each value is wanted in a register. A report can find its operands anywhere, so those do not count.
type uses struct {
	// starts has the position before the first step of each block, by Order, and then the end.
	starts    []int32
	positions [][]int32 // by ID, ascending
	// calls has the positions of the calls.
	calls  []int32
	blocks []*ssa.Block // by position
	loops  map[*ssa.Loop]loopNeeds
	// roots has the traced values that outlive each call.
	roots map[*ssa.Value][]*ssa.Value
}

// loopNeeds is about the blocks of a loop that are not cold.
type loopNeeds struct {
	// pressure is the most values that are live at once, in each bank.
	pressure [2]int
	calls    bool
}

func findUses(f *ssa.Func, live *ssa.Liveness) *uses {
	positions := ssa.NewLists[int32](f, f.NumValues())
	u := &uses{positions: positions.Of, blocks: ssa.Borrow[*ssa.Block](f, f.NumValues())[:0],
		loops: map[*ssa.Loop]loopNeeds{}, roots: map[*ssa.Value][]*ssa.Value{}}
	for _, b := range f.Blocks {
		u.starts, u.blocks = append(u.starts, int32(len(u.blocks))), append(u.blocks, b)
		b.EachStep(func(_ int, v *ssa.Value) {
			position := int32(len(u.blocks))
			if u.blocks = append(u.blocks, b); b.Cold || v.Op == ir.Hold || v.Op == ir.Fail {
				return
			}
			use := func(arg *ssa.Value) {
				if !arg.IsConst() {
					positions.Add(int(arg.ID), position)
				}
			}
			for _, arg := range v.Operands() {
				use(arg)
			}
			if isCall(v) {
				u.calls = append(u.calls, position)
			}
			if v.Op == ir.Jump && b.Order > 0 {
				for _, phi := range b.Succs[0].Phis {
					use(phi.Args[b.Succs[0].PredIndex(b)])
				}
			}
		})
		u.survey(b, live)
	}
	u.starts = append(u.starts, int32(len(u.blocks)))
	return u
}

// survey finds the roots of a block's calls, and what the block means for its loops.
func (u *uses) survey(b *ssa.Block, live *ssa.Liveness) {
	live.Enter(b)
	live.FindRoots(b, isCall, u.roots)
	var needs loopNeeds
	var count [2]int
	define := func(v *ssa.Value) {
		bank := bankOf(v) / target.FirstReal
		count[bank]++
		needs.pressure[bank] = max(needs.pressure[bank], count[bank])
	}
	for _, v := range live.In[b.Order] {
		define(v)
	}
	for _, phi := range b.Phis {
		define(phi)
	}
	b.EachStep(func(index int, v *ssa.Value) {
		for i, arg := range v.Args {
			if !arg.IsConst() && !live.Outlives(arg, index) && !slices.Contains(v.Args[:i], arg) {
				count[bankOf(arg)/target.FirstReal]--
			}
		}
		needs.calls = needs.calls || isCall(v)
		if v.Class != ir.Void && live.Outlives(v, index) {
			define(v)
		}
	})
	for l := b.Loop; l != nil && !b.Cold; l = l.Parent {
		old := u.loops[l]
		u.loops[l] = loopNeeds{[2]int{max(old.pressure[0], needs.pressure[0]), max(old.pressure[1], needs.pressure[1])}, old.calls || needs.calls}
	}
}

// next returns the distance from a position in a loop, which may be nil, to the next use of v.
func (u *uses) next(v *ssa.Value, position int32, loop *ssa.Loop) (distance int32) {
	all := u.positions[v.ID]
	after, _ := slices.BinarySearch(all, position+1)
	for ; loop != nil; loop, distance = loop.Parent, min(distance+far, never/2) {
		start, end := u.starts[loop.Header.Order], u.starts[loop.Header.Order+len(loop.Blocks)]
		if after < len(all) && all[after] < end {
			break
		}
		if first, _ := slices.BinarySearch(all, start); first < after && !loop.Defines(v) {
			return distance + u.between(position, end-1) + u.between(start, all[first])
		}
	}
	if after == len(all) {
		return never
	}
	return distance + u.between(position, all[after])
}

// between looks only at the last call before the end. Each way there passes it, if it dominates.
func (u *uses) between(from, to int32) int32 {
	if i, _ := slices.BinarySearch(u.calls, to); i > 0 && u.calls[i-1] > from && u.blocks[u.calls[i-1]].Dominates(u.blocks[to]) {
		return to - from + far
	}
	return to - from
}
