package optimize

import "github.com/vistula-lang/vistula/runtime/internal/ir"

// coalesceReach is how far back from a move its source may be computed.
const coalesceReach = 6

// coalesce turns "t = a + b; x = t" into "x = a + b", where t has no other use.
func coalesce(code *ir.Code) {
	c := count(code)
	for pc := range code.Instrs {
		move := &code.Instrs[pc]
		if move.Op != ir.Move || c.reads[move.A] != 1 || c.writes[move.A] != 1 || code.Classes[move.A] != code.Classes[move.Dest] {
			continue
		}
		for before := pc - 1; before >= max(0, pc-coalesceReach); before-- {
			in := &code.Instrs[before]
			if in.Dest == move.A {
				in.Dest = move.Dest
				remove(move)
				break
			}
			if in.Op != ir.Nop && !in.Op.Has(ir.Pure) || mentions(in, move.Dest) {
				break
			}
		}
	}
}

func mentions(in *ir.Instr, r ir.Reg) bool {
	found := in.Dest == r
	in.EachUse(func(use *ir.Reg) { found = found || *use == r })
	return found
}
