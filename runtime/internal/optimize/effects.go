package optimize

import (
	"slices"

	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/kernel"
	"github.com/vistula-lang/vistula/runtime/internal/link"
	"github.com/vistula-lang/vistula/runtime/internal/ssa"
)

// reads returns the regions on which a Repeatable value depends.
func reads(f *ssa.Func, v *ssa.Value) [2]link.Region {
	switch v.Op {
	case ir.Load, ir.Store:
		return v.Regions
	case ir.Deref, ir.Alive:
		if !f.IsDirect(v.Unit) {
			return [2]link.Region{link.Members}
		}
	case ir.CheckClass:
		// A reference that has passed can only come to dangle, and then it passes still.
	case ir.CheckChain, ir.CheckEntry:
		return [2]link.Region{link.Chains}
	case ir.CompareText, ir.EqualText:
		return [2]link.Region{link.Characters}
	}
	return [2]link.Region{}
}

func isVolatile(v *ssa.Value) bool { return v.Regions[0] == link.Volatile }

// isElement reports whether v loads or stores an element. Until shareAddresses, its first operand is the array.
func isElement(v *ssa.Value) bool {
	return (v.Op == ir.Load || v.Op == ir.Store) && v.Field == nil && v.Regions[0] > link.Characters
}

// addressOf returns the operands that a Load or Store has for its address.
func addressOf(access *ssa.Value) []*ssa.Value {
	_, address := key(access)
	return address
}

// mayTouch reports whether a store has one of the regions.
func mayTouch(store *ssa.Value, regions [2]link.Region) bool {
	return slices.ContainsFunc(regions[:], func(r link.Region) bool { return r != link.Fixed && slices.Contains(store.Regions[:], r) })
}

// addWrites adds the regions that v may change, and reports whether it has any such effect.
func addWrites(set *link.Regions, v *ssa.Value) bool {
	switch v.Op {
	case ir.Store:
		set.Add(v.Regions[0])
		set.Add(v.Regions[1])
	case ir.Call, ir.CallIndirect, ir.StoreAt:
		set.Include(v.Writes)
	case ir.PutChar, ir.AssignText:
		set.Add(link.Characters)
	case ir.Host:
		if k := kernel.Lookup(v.Unit.Host); k != nil && k.Writes&^kernel.Allocator == 0 {
			return false
		}
		host := v.Unit.HostWrites()
		set.Include(&host)
	case ir.Delete, ir.Kill:
		if set.Add(link.Chains); v.Op == ir.Kill || v.Unit.Referable {
			set.Add(link.Members)
		}
	case ir.Detach, ir.DetachObject, ir.CallObject, ir.Resume, ir.Rotate, ir.Statement:
		if v.Op == ir.Statement && v.Event >= ir.Logged {
			return false
		}
		*set = link.Everything()
	default:
		return false
	}
	return true
}

// blockWrites returns what each block may change, by its Order.
func blockWrites(f *ssa.Func) []link.Regions {
	sets := ssa.Borrow[link.Regions](f, len(f.Blocks))
	for i, b := range f.Blocks {
		for _, v := range b.Values {
			addWrites(&sets[i], v)
		}
	}
	return sets
}

// A loopEffects says what a round of a loop may do.
type loopEffects struct {
	*ssa.Loop
	f      *ssa.Func
	writes link.Regions
	// elementStores has the stores in arrays that stay the same, and otherWrites what the rest may change.
	elementStores []*ssa.Value
	otherWrites   link.Regions
	// checksChains says that the attributes of an instance may be read only after a check in the loop.
	checksChains bool
	// alwaysCalls says that no value stays in a machine register through a round.
	alwaysCalls bool
}

// effectsOf needs ShapeLoops.
func effectsOf(f *ssa.Func, l *ssa.Loop) *loopEffects {
	e := &loopEffects{Loop: l, f: f}
	for _, b := range l.Blocks {
		for _, v := range b.Values {
			if addWrites(&e.writes, v); v.Op == ir.Store && isElement(v) && !l.Defines(v.Args[0]) {
				e.elementStores = append(e.elementStores, v)
			} else {
				addWrites(&e.otherWrites, v)
			}
			e.checksChains = e.checksChains || v.Op == ir.CheckChain || v.Op == ir.CheckEntry
			e.alwaysCalls = e.alwaysCalls || v.Op.Has(ir.Waits) && b.Dominates(l.Latch())
		}
	}
	return e
}

// canRead reports whether a load could be made before the loop. The collector does not
// scan what is left of a deleted instance, so an address in there may lead anywhere.
func (e *loopEffects) canRead(load *ssa.Value) bool {
	return !isVolatile(load) && (!e.checksChains || load.Field == nil || !load.Class.IsTraced() || load.Args[0].IsConst())
}

// isInvariant reports whether a Repeatable value is the same in every round.
func (e *loopEffects) isInvariant(v *ssa.Value) bool {
	for _, arg := range v.Args {
		if e.Defines(arg) {
			return false
		}
	}
	regions := reads(e.f, v)
	return !e.writes.Has(regions[0]) && !e.writes.Has(regions[1]) && (v.Op != ir.Load || e.canRead(v))
}

// arraysAgainst returns the arrays from which that of a load must differ for it to be invariant. It is nil if that would not do.
func (e *loopEffects) arraysAgainst(v *ssa.Value) (arrays []*ssa.Value) {
	if v.Op != ir.Load || !isElement(v) || slices.ContainsFunc(v.Args, e.Defines) || slices.ContainsFunc(v.Regions[:], e.otherWrites.Has) {
		return nil
	}
	for _, store := range e.elementStores {
		switch array := store.Args[0]; {
		case !mayTouch(store, v.Regions) || slices.Contains(arrays, array):
		case array == v.Args[0]:
			return nil
		default:
			arrays = append(arrays, array)
		}
	}
	return arrays
}
