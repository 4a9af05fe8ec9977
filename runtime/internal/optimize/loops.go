package optimize

import (
	"slices"

	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/link"
)

// Bounds on the code that is copied to the front of a loop.
const (
	maxTestSize = 12
	maxLoopSize = 120
)

// invertLoops copies a loop's test to its front. The test at the bottom then has
// the loop's body as its only predecessor, and can reuse what that has computed.
func invertLoops(code *ir.Code) {
	places, c := code.LabelPlaces(), count(code)
	exits := map[int]ir.Label{}
	instrs := make([]ir.Instr, 0, len(code.Instrs)+len(code.Instrs)/8)
	for pc := range code.Instrs {
		in := &code.Instrs[pc]
		if test := loopTest(code, places, pc); test == nil {
			instrs = append(instrs, *in)
		} else {
			instrs = append(instrs, duplicate(code, test, c)...)
			end := places[in.Target] + len(test)
			if _, ok := exits[end]; !ok {
				exits[end] = code.NewLabel()
			}
			last := &instrs[len(instrs)-1]
			invert(last)
			last.Target = exits[end]
		}
		if exit, ok := exits[pc]; ok {
			instrs = append(instrs, ir.Instr{Op: ir.Mark, Target: exit, Origin: in.Origin})
		}
	}
	code.Instrs = instrs
}

// loopTest returns the straight code that the jump at pc leads to, if that ends with a branch back to just after the jump.
func loopTest(code *ir.Code, places []int, pc int) []ir.Instr {
	jump := &code.Instrs[pc]
	if jump.Op != ir.Jump || places[jump.Target] <= pc {
		return nil
	}
	start := places[jump.Target] + 1
	for end := start; end < min(start+maxTestSize, len(code.Instrs)); end++ {
		switch in := &code.Instrs[end]; {
		case in.Op.Has(ir.Jumps) && in.Op != ir.Jump && places[in.Target] == pc+1:
			return code.Instrs[start : end+1]
		case !in.Op.Has(ir.Pure|ir.Repeatable) || in.Scope != jump.Scope:
			return nil
		}
	}
	return nil
}

// duplicate copies a stretch of code. The copy has labels and temporaries of its own, so that each is still written once.
func duplicate(code *ir.Code, stretch []ir.Instr, c counts) []ir.Instr {
	readHere, regs, labels := map[ir.Reg]int32{}, map[ir.Reg]ir.Reg{}, map[ir.Label]ir.Label{}
	for i := range stretch {
		stretch[i].EachUse(func(r *ir.Reg) { readHere[*r]++ })
		if stretch[i].Op == ir.Mark {
			labels[stretch[i].Target] = code.NewLabel()
		}
	}
	stretch = slices.Clone(stretch)
	for i := range stretch {
		in := &stretch[i]
		in.Args = slices.Clone(in.Args)
		in.EachUse(func(r *ir.Reg) {
			if fresh, ok := regs[*r]; ok {
				*r = fresh
			}
		})
		if r := in.Dest; r != ir.NoReg && c.writes[r] == 1 && c.reads[r] == readHere[r] {
			in.Dest = code.NewReg(code.Classes[r])
			regs[r] = in.Dest
		}
		if fresh, ok := labels[in.Target]; ok && (in.Op == ir.Mark || in.Op.Has(ir.Jumps)) {
			in.Target = fresh
		}
	}
	return stretch
}

// A jumpRange has the first and the last jump to a label.
type jumpRange struct{ first, last int }

func jumpRanges(code *ir.Code) []jumpRange {
	ranges := make([]jumpRange, code.Labels)
	for pc := range code.Instrs {
		if in := &code.Instrs[pc]; in.Op.Has(ir.Jumps) {
			r := &ranges[in.Target]
			if r.last = pc; r.first == 0 {
				r.first = pc
			}
		}
	}
	return ranges
}

// smallLoop returns the body of the loop whose Mark is at head, up to its last
// jump back, if the loop is small and can be entered only at its head.
func smallLoop(code *ir.Code, jumps []jumpRange, head int) []ir.Instr {
	end := jumps[code.Instrs[head].Target].last
	if end <= head || end-head > maxLoopSize {
		return nil
	}
	body := code.Instrs[head+1 : end+1]
	for i := range body {
		if in := &body[i]; in.Op == ir.Landing || in.Op == ir.Mark && (jumps[in.Target].first < head || jumps[in.Target].last > end) {
			return nil
		}
	}
	return body
}

func peel(code *ir.Code) {
	jumps, c := jumpRanges(code), count(code)
	var instrs []ir.Instr
	copied := 0
	for pc := range code.Instrs {
		head := &code.Instrs[pc]
		if head.Op != ir.Mark {
			continue
		}
		body := smallLoop(code, jumps, pc)
		if !worthPeeling(body, jumps, pc) {
			continue
		}
		// The copy takes over the label, so that every way into the loop leads through it.
		again, exit := *head, *head
		again.Target, exit.Target = code.NewLabel(), code.NewLabel()
		for i := range body {
			if in := &body[i]; in.Op.Has(ir.Jumps) && in.Target == head.Target {
				in.Target = again.Target
			}
		}
		instrs = append(instrs, code.Instrs[copied:pc+1]...)
		instrs = append(instrs, slices.DeleteFunc(duplicate(code, body, c), func(in ir.Instr) bool { return in.Op == ir.Poll })...)
		instrs = append(instrs, ir.Instr{Op: ir.Jump, Target: exit.Target, Origin: head.Origin}, again)
		instrs, copied = append(append(instrs, body...), exit), pc+1+len(body)
	}
	if instrs != nil {
		code.Instrs = append(instrs, code.Instrs[copied:]...)
	}
}

// worthPeeling reports whether a loop has no call and no inner loop, and does something again and again with the same operands.
func worthPeeling(body []ir.Instr, jumps []jumpRange, head int) bool {
	written, stored := map[ir.Reg]bool{}, map[*link.Field]bool{}
	for i := range body {
		in := &body[i]
		if in.Op.Has(ir.Leaves) || in.Op == ir.Mark && jumps[in.Target].last > head+1+i {
			return false
		}
		written[in.Dest] = in.Dest != ir.NoReg
		stored[in.Field] = stored[in.Field] || in.Op == ir.Store && in.Field != nil
	}
	return slices.ContainsFunc(body, func(in ir.Instr) bool {
		return remembered(&in) && !written[in.A] && !written[in.B] && !written[in.C] && !stored[in.Field]
	})
}
