package optimize

import (
	"slices"

	"github.com/vistula-lang/vistula/runtime/internal/ir"
)

// A block is a stretch of instructions that is entered only at its start and left only at its end.
type block struct {
	start, end   int
	predecessors []int32
	liveOut      []ir.Reg
	// These hold the last register found to be live at its start, live at its end, or written in it.
	in, out, written ir.Reg
}

func leavesToGo(in *ir.Instr) bool { return in.Op.Has(ir.Fails | ir.Defers) }

// eachRead visits the registers that an instruction reads, or that package vm may read on its behalf.
func eachRead(in *ir.Instr, visit func(ir.Reg)) {
	in.EachUse(func(r *ir.Reg) { visit(*r) })
	if leavesToGo(in) {
		in.Scope.EachKept(visit)
	}
}

func splitBlocks(code *ir.Code) []block {
	var blocks []block
	at := make([]int32, code.Labels)
	for pc := range code.Instrs {
		in := &code.Instrs[pc]
		if pc == 0 || in.Op == ir.Mark || code.Instrs[pc-1].Op.Has(ir.Jumps|ir.Ends) {
			blocks = append(blocks, block{start: pc})
		}
		blocks[len(blocks)-1].end = pc + 1
		if in.Op == ir.Mark {
			at[in.Target] = int32(len(blocks) - 1)
		}
	}
	for i := range blocks {
		last := &code.Instrs[blocks[i].end-1]
		if last.Op.Has(ir.Jumps) {
			blocks[at[last.Target]].predecessors = append(blocks[at[last.Target]].predecessors, int32(i))
		}
		if !last.Op.Has(ir.Ends) && i+1 < len(blocks) {
			blocks[i+1].predecessors = append(blocks[i+1].predecessors, int32(i))
		}
	}
	return blocks
}

// findBlocks returns the blocks with the registers that are live at their ends.
// It follows each register back from its reads, so the cost is that of the answer.
func findBlocks(code *ir.Code) []block {
	blocks := splitBlocks(code)
	exposed, writers := make([][]int32, len(code.Classes)), make([][]int32, len(code.Classes))
	writtenIn, readIn := make([]int32, len(code.Classes)), make([]int32, len(code.Classes))
	for i := range blocks {
		stamp := int32(i + 1)
		read := func(r ir.Reg) {
			if writtenIn[r] != stamp && readIn[r] != stamp {
				readIn[r], exposed[r] = stamp, append(exposed[r], int32(i))
			}
		}
		for pc := blocks[i].start; pc < blocks[i].end; pc++ {
			eachRead(&code.Instrs[pc], read)
			writtenIn[code.Instrs[pc].Dest] = stamp
		}
	}
	for i := range blocks {
		for pc := blocks[i].start; pc < blocks[i].end; pc++ {
			if r := code.Instrs[pc].Dest; exposed[r] != nil {
				writers[r] = append(writers[r], int32(i))
			}
		}
	}
	for r, work := range exposed {
		for _, i := range writers[r] {
			blocks[i].written = ir.Reg(r)
		}
		spread(blocks, ir.Reg(r), work)
	}
	return blocks
}

func spread(blocks []block, r ir.Reg, work []int32) {
	for len(work) > 0 {
		b := &blocks[work[len(work)-1]]
		if work = work[:len(work)-1]; b.in == r {
			continue
		}
		b.in = r
		for _, i := range b.predecessors {
			if before := &blocks[i]; before.out != r {
				before.out, before.liveOut = r, append(before.liveOut, r)
				if before.written != r {
					work = append(work, i)
				}
			}
		}
	}
}

// A registerSet can be emptied and listed in time proportional to its size.
type registerSet struct {
	members []ir.Reg
	place   []int32 // one more than the index in members
}

func newRegisterSet(code *ir.Code) *registerSet {
	return &registerSet{place: make([]int32, len(code.Classes))}
}

func (s *registerSet) has(r ir.Reg) bool { return s.place[r] != 0 }

func (s *registerSet) add(r ir.Reg) {
	if !s.has(r) {
		s.members = append(s.members, r)
		s.place[r] = int32(len(s.members))
	}
}

func (s *registerSet) drop(r ir.Reg) {
	if s.has(r) {
		last := s.members[len(s.members)-1]
		s.members[s.place[r]-1], s.place[last] = last, s.place[r]
		s.members, s.place[r] = s.members[:len(s.members)-1], 0
	}
}

func (s *registerSet) reset(members []ir.Reg) {
	for _, r := range s.members {
		s.place[r] = 0
	}
	s.members = s.members[:0]
	for _, r := range members {
		s.add(r)
	}
}

// liveRanges returns the moments at which each register is live. What a scope
// keeps is live all through an instruction that can leave to Go.
func liveRanges(code *ir.Code) [][]ir.Range {
	ranges, until := make([][]ir.Range, len(code.Classes)), make([]int32, len(code.Classes))
	begin := func(r ir.Reg, from int32) {
		if n := len(ranges[r]); n > 0 && ranges[r][n-1].From == until[r] {
			ranges[r][n-1].From = from
		} else {
			ranges[r] = append(ranges[r], ir.Range{From: from, To: until[r]})
		}
	}
	live := newRegisterSet(code)
	need := func(r ir.Reg, to int32) {
		if !live.has(r) {
			live.add(r)
			until[r] = to
		}
	}
	for _, b := range slices.Backward(findBlocks(code)) {
		live.reset(nil)
		for _, r := range b.liveOut {
			need(r, int32(2*b.end))
		}
		for pc := int32(b.end - 1); pc >= int32(b.start); pc-- {
			in := &code.Instrs[pc]
			if in.Dest != ir.NoReg {
				need(in.Dest, 2*pc+2)
				begin(in.Dest, 2*pc+1)
				live.drop(in.Dest)
			}
			if leavesToGo(in) {
				in.Scope.EachKept(func(r ir.Reg) { need(r, 2*pc+2) })
			}
			in.EachUse(func(r *ir.Reg) { need(*r, 2*pc+1) })
		}
		for _, r := range live.members {
			begin(r, int32(2*b.start))
		}
	}
	for _, list := range ranges {
		slices.Reverse(list)
	}
	return ranges
}
