package optimize

import "github.com/vistula-lang/vistula/runtime/internal/ir"

// dropUnread removes the computations whose destination is read nowhere.
func dropUnread(code *ir.Code) {
	c := count(code)
	for again := true; again; {
		again = false
		for pc := len(code.Instrs) - 1; pc >= 0; pc-- {
			in := &code.Instrs[pc]
			if !in.Op.Has(ir.Pure) || c.reads[in.Dest] > 0 {
				continue
			}
			in.EachUse(func(r *ir.Reg) {
				c.reads[*r]--
				again = again || c.reads[*r] == 0 && c.writes[*r] > 1
			})
			remove(in)
		}
	}
}

// prune also removes those whose destination is always written again before it is read.
func prune(code *ir.Code) {
	dropUnread(code)
	live := newRegisterSet(code)
	for _, b := range findBlocks(code) {
		live.reset(b.liveOut)
		for pc := b.end - 1; pc >= b.start; pc-- {
			in := &code.Instrs[pc]
			if in.Op.Has(ir.Pure) && !live.has(in.Dest) {
				remove(in)
				continue
			}
			live.drop(in.Dest)
			eachRead(in, live.add)
		}
	}
}
