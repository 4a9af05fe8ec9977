package optimize

import (
	"cmp"
	"slices"

	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
)

// assignSlots lets registers share a slot unless the spans from their first to
// their last live moment overlap. Small frames make suspended coroutines cheap.
func assignSlots(code *ir.Code) {
	first := func(r ir.Reg) int32 { return code.Live[r][0].From }
	last := func(r ir.Reg) int32 { return code.Live[r][len(code.Live[r])-1].To }
	var starts, ends []ir.Reg
	for r, ranges := range code.Live {
		if len(ranges) > 0 {
			starts = append(starts, ir.Reg(r))
		}
	}
	ends = slices.Clone(starts)
	slices.SortFunc(starts, func(a, b ir.Reg) int { return cmp.Compare(first(a), first(b)) })
	slices.SortFunc(ends, func(a, b ir.Reg) int { return cmp.Compare(last(a), last(b)) })

	code.Slots, code.FrameSize = make([]int32, len(code.Classes)), heap.FrameSlots
	newSlot := func() int32 {
		code.FrameSize += heap.WordSize
		return int32(code.FrameSize - heap.WordSize)
	}
	var free []int32
	for _, r := range code.Parameters {
		if slot := newSlot(); r != ir.NoReg && code.LiveAt(r, 0) {
			code.Slots[r] = slot
		} else {
			free = append(free, slot)
		}
	}
	for _, r := range starts {
		for ; last(ends[0]) <= first(r); ends = ends[1:] {
			free = append(free, code.Slots[ends[0]])
		}
		switch {
		case code.Slots[r] != 0:
		case first(r) == 0:
			panic("optimize: " + r.String() + " is read before it is written in\n" + code.String())
		case len(free) == 0:
			code.Slots[r] = newSlot()
		default:
			code.Slots[r], free = free[len(free)-1], free[:len(free)-1]
		}
	}
}
