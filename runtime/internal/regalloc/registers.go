package regalloc

import (
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/native/target"
	"github.com/vistula-lang/vistula/runtime/internal/ssa"
)

type registerSet uint64

func (s *registerSet) add(r target.Register) { *s |= 1 << r }

func (s registerSet) has(r target.Register) bool { return s&(1<<r) != 0 }

// A state says where the live values are. One that no register holds is in its home.
type state struct {
	tenants [target.RegisterCount]*ssa.Value
	// stored has the registers whose tenants are in their homes too.
	stored registerSet
	framed bool
}

// bankOf returns the first register of the kind that v needs.
func bankOf(v *ssa.Value) target.Register {
	if v.Class == ir.Real || v.Class == ir.Vector {
		return target.FirstReal
	}
	return 0
}

func (c *Config) endOf(bank target.Register) target.Register {
	if bank == 0 {
		return target.Register(c.Words)
	}
	return bank + target.Register(c.Reals)
}

func isConstant(v *ssa.Value) bool { return v.IsConst() || v.Op == ir.Move }

func (s *state) find(v *ssa.Value) (target.Register, bool) {
	if v.IsConst() {
		return 0, false
	}
	bank := bankOf(v)
	for r, tenant := range s.tenants[bank : bank+target.FirstReal] {
		if tenant == v {
			return bank + target.Register(r), true
		}
	}
	return 0, false
}

func (s *state) put(r target.Register, v *ssa.Value, stored bool) {
	if s.tenants[r], s.stored = v, s.stored&^(1<<r); stored {
		s.stored.add(r)
	}
}

func (a *allocator) assign(r target.Register, v *ssa.Value, stored bool) {
	a.put(r, v, stored)
	if hint := &a.hints[a.colours.Webs[v.ID]]; *hint == 0 {
		*hint = uint8(r) + 1
	}
}

// home returns the constant that v is, or its slot.
func (a *allocator) home(v *ssa.Value) target.Place {
	switch v.Op {
	case ir.Const:
		return target.Word(v.Bits)
	case ir.Move:
		return target.Word(v.Args[0].Bits)
	}
	wide, slot, size := v.Class == ir.Vector, &a.slots[a.colours.Of[v.ID]][0], heap.WordSize
	if wide {
		slot, size = &a.slots[a.colours.Of[v.ID]][1], ir.VectorSize
	}
	if *slot == 0 {
		*slot, a.FrameSize = a.FrameSize, a.FrameSize+size
	}
	return target.Place{Kind: target.InFrame, Wide: wide, Offset: int64(*slot)}
}

func (a *allocator) placeOf(v *ssa.Value) target.Place {
	if r, ok := a.find(v); ok {
		return target.In(r)
	}
	return a.home(v)
}

func (a *allocator) store(r target.Register) {
	if !a.stored.has(r) {
		a.open()
		a.move(a.home(a.tenants[r]), target.In(r))
		a.stored.add(r)
	}
}

func (a *allocator) evictAll() {
	for r, v := range a.tenants {
		if v != nil {
			a.store(target.Register(r))
			a.tenants[r] = nil
		}
	}
}

// release frees the registers of the values that the present step has been the last to need.
func (a *allocator) release(values ...*ssa.Value) {
	for _, v := range values {
		if r, ok := a.find(v); ok && !a.live.Outlives(v, a.index) {
			a.tenants[r] = nil
		}
	}
}

func (a *allocator) nextUse(v *ssa.Value) int32 { return a.uses.next(v, a.position, a.block.Loop) }

func (a *allocator) hintFor(v *ssa.Value) (r target.Register, ok bool) {
	r = target.Register(a.hints[a.colours.Webs[v.ID]] - 1)
	return r, r >= bankOf(v) && r < a.endOf(bankOf(v))
}

// vacancy returns a free register for v. It avoids those that the next round of the loop begins with.
func (a *allocator) vacancy(v *ssa.Value) (r target.Register, ok bool) {
	if hint, ok := a.hintFor(v); ok && a.tenants[hint] == nil {
		return hint, true
	}
	// From the top, since the first registers are wanted for arguments.
	for next := a.endOf(bankOf(v)); next > bankOf(v); next-- {
		if a.tenants[next-1] != nil {
			continue
		}
		if l := a.block.Loop; l == nil || a.starts[l.Header.Order] == nil || a.starts[l.Header.Order].tenants[next-1] == nil {
			return next - 1, true
		}
		r, ok = next-1, true
	}
	return r, ok
}

// asStored weighs the distance to the next use of a value that is in its home.
// To give up a stored value costs a load, but another costs a store too, and a loop's variable waits for both.
func asStored(distance int32) int32 { return 3*distance + 8 }

// victim returns the register whose tenant is needed last, and how far away that is.
func (a *allocator) victim(bank target.Register, spared registerSet) (r target.Register, distance int32) {
	distance = -1
	for next := bank; next < a.endOf(bank); next++ {
		if spared.has(next) {
			continue
		}
		d := a.nextUse(a.tenants[next])
		if d < far && a.stored.has(next) {
			d = min(asStored(d), far-1)
		}
		if d > distance {
			r, distance = next, d
		}
	}
	return r, distance
}

// take frees a register for v.
func (a *allocator) take(v *ssa.Value, spared registerSet) target.Register {
	r, ok := a.vacancy(v)
	if !ok {
		r, _ = a.victim(bankOf(v), spared)
		a.store(r)
		a.tenants[r] = nil
	}
	return r
}

// worthLoading reports whether an operand that is in its home should get a register. The back end can also use it where it is.
func (a *allocator) worthLoading(v *ssa.Value, spared registerSet) bool {
	if isConstant(v) || a.Spill || !a.live.Outlives(v, a.index) {
		return false
	}
	distance := a.nextUse(v)
	if _, ok := a.vacancy(v); ok {
		return distance < far
	}
	_, other := a.victim(bankOf(v), spared)
	return other > asStored(distance)
}

// takeForResult may return the register of an operand that is not needed afterwards, with its tenant still there.
func (a *allocator) takeForResult(v *ssa.Value, operands registerSet) target.Register {
	hint, hinted := a.hintFor(v)
	if hinted && a.tenants[hint] == nil {
		return hint
	}
	var dying []target.Register
	for _, arg := range v.Operands() {
		if r, ok := a.find(arg); ok && bankOf(arg) == bankOf(v) && !a.live.Outlives(arg, a.index) {
			if dying = append(dying, r); hinted && r == hint {
				return r
			}
		}
	}
	// A processor that computes in place would need two moves to put a - b where b is.
	if free, ok := a.vacancy(v); ok && len(dying) == 1 && isOneSided(v) && a.tenants[dying[0]] != v.Args[0] {
		return free
	}
	if dying != nil && v.Op == ir.Select {
		return dying[len(dying)-1]
	} else if dying != nil {
		return dying[0]
	}
	return a.take(v, operands)
}

func isOneSided(v *ssa.Value) bool {
	return v.Op == ir.Subtract || v.Op == ir.WrapSubtract || v.Op == ir.SubtractReal || v.Op == ir.QuotientReal
}
