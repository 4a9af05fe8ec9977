package optimize

import (
	"slices"

	"github.com/vistula-lang/vistula/runtime/internal/ir"
)

// maxTestSize bounds the test that is copied to the front of a loop.
const maxTestSize = 12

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
			instrs = append(instrs, copyTest(code, test, c)...)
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

// copyTest gives the copy temporaries of its own, so that each is still written once.
func copyTest(code *ir.Code, test []ir.Instr, c counts) []ir.Instr {
	readHere, renamed := map[ir.Reg]int32{}, map[ir.Reg]ir.Reg{}
	for i := range test {
		test[i].EachUse(func(r *ir.Reg) { readHere[*r]++ })
	}
	test = slices.Clone(test)
	for i := range test {
		in := &test[i]
		in.EachUse(func(r *ir.Reg) {
			if fresh, ok := renamed[*r]; ok {
				*r = fresh
			}
		})
		if r := in.Dest; r != ir.NoReg && c.writes[r] == 1 && c.reads[r] == readHere[r] {
			in.Dest = code.NewReg(code.Classes[r])
			renamed[r] = in.Dest
		}
	}
	return test
}
