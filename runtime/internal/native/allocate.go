package native

import (
	"cmp"
	"slices"
	"sort"

	"github.com/vistula-lang/vistula/runtime/internal/ir"
)

const inMemory = -1

// A home says where a register of the routine lives, for the whole routine.
type home struct {
	// machine is the index of its machine register, or inMemory for its slot.
	machine int8
	// mirrored says that each write also goes to the slot, so that it never needs saving.
	mirrored bool
	// isConstant says that it needs no place, because it is always the small constant.
	isConstant bool
	constant   int32
}

// usage is what is known about one register's uses. Costs are weighted by loop depth.
type usage struct {
	reads, writes, crossings int64
	depth                    uint8
	definitions              int
	kept                     bool
	// regained marks the object of a coroutine that switches in a loop. The switch hands it over in a register.
	regained bool
	// partner is a register that it would be good to share with.
	partner ir.Reg
}

// A tenancy is a live range in a machine register.
type tenancy struct {
	ir.Range
	reg ir.Reg
}

type allocation struct {
	homes []home
	// tenants has the tenancies of each machine register, ascending.
	tenants [][]tenancy
}

// allocate gives the first words machine registers to words, and the next reals
// to reals. The registers of the deepest loops choose first. No machine register
// survives a call, so one that is live across many is better left in its slot.
func allocate(code *ir.Code, words, reals int) allocation {
	a := allocation{homes: make([]home, len(code.Classes)), tenants: make([][]tenancy, words+reals)}
	uses := survey(code, a.homes)
	var wanting []ir.Reg
	for r := range a.homes {
		h, u := &a.homes[r], &uses[r]
		h.machine, h.mirrored = inMemory, u.crossings > 0 && u.writes <= u.crossings
		h.isConstant = h.isConstant && u.definitions == 1 && !u.kept
		if len(code.Live[r]) > 0 && !h.isConstant && (u.benefit() > 0 || u.regained && u.reads > 0) {
			wanting = append(wanting, ir.Reg(r))
		}
	}
	// A temporary would cost a store and a load in memory, and frees its register again at once.
	rank := func(r ir.Reg) int {
		ranges := code.Live[r]
		if ranges[len(ranges)-1].To-ranges[0].From <= 8 {
			return 2*int(uses[r].depth) + 1
		}
		return 2 * int(uses[r].depth)
	}
	slices.SortStableFunc(wanting, func(x, y ir.Reg) int {
		return cmp.Or(cmp.Compare(rank(y), rank(x)), cmp.Compare(uses[y].benefit(), uses[x].benefit()))
	})
	busy := make([]momentSet, words+reals)
	for _, r := range wanting {
		first, end := 0, words
		if code.Classes[r] == ir.Real {
			first, end = words, words+reals
		}
		chosen := int(a.homes[uses[r].partner].machine)
		if chosen < first || chosen >= end || busy[chosen].meets(code.Live[r]) {
			for chosen = first; chosen < end && busy[chosen].meets(code.Live[r]); chosen++ {
			}
		}
		if chosen < end {
			a.homes[r].machine = int8(chosen)
			busy[chosen].add(code.Live[r], 2*len(code.Instrs))
			for _, span := range code.Live[r] {
				a.tenants[chosen] = append(a.tenants[chosen], tenancy{span, r})
			}
		}
	}
	for _, list := range a.tenants {
		slices.SortFunc(list, func(x, y tenancy) int { return cmp.Compare(x.From, y.From) })
	}
	return a
}

// benefit is the memory accesses that a machine register saves, less the saves and reloads that it costs.
func (u *usage) benefit() int64 { return u.reads + u.writes - u.crossings - min(u.writes, u.crossings) }

func survey(code *ir.Code, homes []home) []usage {
	uses := make([]usage, len(code.Classes))
	var calls []int32    // the moments at which calls read
	before := []int64{0} // the weight of the calls before each
	for _, r := range code.Parameters {
		uses[r].definitions++
		uses[r].reads-- // it arrives in its slot
	}
	for _, scope := range code.Scopes {
		scope.EachKept(func(r ir.Reg) { uses[r].kept = true })
	}
	for pc := range code.Instrs {
		in, depth := &code.Instrs[pc], code.Depths[pc]
		weight := ir.Weight(depth)
		if in.Op >= ir.Detach && in.Op <= ir.Rotate && depth > 0 {
			uses[ownObject(code)].regained = true
		}
		if in.Op.Has(ir.Leaves) {
			calls, before = append(calls, int32(2*pc)), append(before, before[len(calls)]+weight)
		}
		inGo := in.Op.Has(ir.Leaves) && !in.Op.Has(ir.Waits)
		if inGo {
			weight = 0 // Go reads and writes slots
		}
		in.EachUse(func(r *ir.Reg) {
			if inGo && !code.LiveAt(*r, int32(2*pc+1)) {
				uses[*r].reads -= ir.Weight(depth) // it must be saved after all
			}
			uses[*r].reads += weight
			uses[*r].depth = max(uses[*r].depth, depth)
		})
		dest := &uses[in.Dest]
		dest.writes, dest.definitions, dest.depth = dest.writes+weight, dest.definitions+1, max(dest.depth, depth)
		if in.Op == ir.Const && code.Classes[in.Dest] == ir.Word && in.K == int64(int32(in.K)) {
			homes[in.Dest].isConstant, homes[in.Dest].constant = true, int32(in.K)
		}
		if in.Op == ir.Move || in.Op.Has(ir.Immediate) && in.Dest != ir.NoReg {
			dest.partner = in.A
			if uses[in.A].partner == ir.NoReg || in.Op == ir.Move {
				uses[in.A].partner = in.Dest
			}
		}
	}
	for r, ranges := range code.Live {
		for _, span := range ranges {
			from := sort.Search(len(calls), func(i int) bool { return calls[i] >= span.From })
			to := sort.Search(len(calls), func(i int) bool { return calls[i]+1 >= span.To })
			uses[r].crossings += before[max(from, to)] - before[from]
		}
	}
	return uses
}

// A momentSet has a bit for each moment of a routine.
type momentSet []uint64

// eachWord visits the part of each range that falls in each word, until visit returns false.
func eachWord(ranges []ir.Range, visit func(word int32, bits uint64) bool) bool {
	for _, span := range ranges {
		for word := span.From / 64; word*64 < span.To; word++ {
			bits := ^uint64(0) << max(0, span.From-word*64) & (^uint64(0) >> max(0, word*64+64-span.To))
			if !visit(word, bits) {
				return false
			}
		}
	}
	return true
}

func (s momentSet) meets(ranges []ir.Range) bool {
	return s != nil && !eachWord(ranges, func(word int32, bits uint64) bool { return s[word]&bits == 0 })
}

func (s *momentSet) add(ranges []ir.Range, moments int) {
	if *s == nil {
		*s = make(momentSet, moments/64+1)
	}
	eachWord(ranges, func(word int32, bits uint64) bool {
		(*s)[word] |= bits
		return true
	})
}

// resident returns the registers that are in machine registers at a moment. The moments asked for must not decrease.
func (a *allocation) resident(moment int32) []ir.Reg {
	var regs []ir.Reg
	for machine, list := range a.tenants {
		for len(list) > 0 && list[0].To <= moment {
			list = list[1:]
		}
		if a.tenants[machine] = list; len(list) > 0 && list[0].From <= moment {
			regs = append(regs, list[0].reg)
		}
	}
	return regs
}
