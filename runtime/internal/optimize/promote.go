package optimize

import (
	"cmp"
	"slices"

	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/link"
	"github.com/vistula-lang/vistula/runtime/internal/ssa"
)

// Promotion is scalar replacement. A word of an instance or array that only the routine's own
// loads and stores can reach becomes an SSA variable, and storage that then has no use is never made.
//
// If nothing is done with the address but to access words at known places, all the words are
// private. An instance that escapes still has private attributes, unless it is an object: code
// outside a unit cannot name them, and the link step knows what the code inside it names.

// Liveness costs the number of long-lived variables times the number of blocks,
// so a very long routine has only its busiest ones promoted.
const (
	promotionEffort = 1 << 20
	minPromoted     = 48
	promotionRounds = 12
	// maxScalars bounds an array that is taken apart, so that leaving it out cannot hide a lack of memory.
	maxScalars = 64
)

// An owned instance or array is one that the routine's own code makes or runs.
type owned struct {
	// start is the New, NewArray, Own or Adopt at which its words get their first values.
	start *ssa.Value
	// escapes says that more is done with its address than to access its words.
	escapes bool
	// accessed says that some word stays in it.
	accessed bool
}

type word struct {
	holder *ssa.Value
	offset int32
}

// A candidate is a private word, with its loads and stores in the order of the blocks.
type candidate struct {
	word
	class    ir.Class
	accesses []*ssa.Value
	weight   int64
}

type promoter struct {
	*ssa.Func
	owned map[*ssa.Value]*owned
	room  int
	// named is the code that the routine calls or passes on, and located the attributes that it passes by
	// name, or reaches by an address that it does not own, such as a phi where copies of some code meet.
	named   []*link.Function
	located map[*link.Field]bool
	shared  map[*link.Unit]map[*link.Field]bool
}

// promote works from the inside out: an instance that goes may have been all that kept its static link.
func promote(f *ssa.Func) {
	p := promoter{Func: f, room: max(minPromoted, promotionEffort/len(f.Blocks))}
	for range promotionRounds {
		p.survey()
		moved, removed := p.moveToVariables(), p.removeStorage()
		if !moved && !removed {
			break
		}
		f.Tidy()
		removeDead(f)
		f.Tidy()
	}
}

func (p *promoter) survey() {
	p.owned, p.located, p.shared, p.named = map[*ssa.Value]*owned{}, map[*link.Field]bool{}, map[*link.Unit]map[*link.Field]bool{}, nil
	p.Each(func(v *ssa.Value) {
		switch {
		case v.Op == ir.New && !v.Unit.Lands():
			p.owned[v] = &owned{start: v, escapes: v.Unit.Catches}
		case v.Op == ir.NewArray && isSmall(v.Args[1:]):
			p.owned[v] = &owned{start: v}
		case (v.Op == ir.Own || v.Op == ir.Adopt) && v.Args[0].Op != ir.New && !v.Unit.Lands():
			p.owned[v.Args[0]] = &owned{start: v, escapes: true}
		case v.Op == ir.PlaceOf:
			p.located[v.Field] = true
		case v.Routine != nil && v.Routine.Role != ir.Body:
			p.named = append(p.named, v.Routine.Function)
		case v.Routine != nil:
			for _, layer := range v.Routine.Function.Unit.Layers {
				p.named = append(p.named, layer.Function)
			}
		}
	})
	p.Each(func(v *ssa.Value) {
		if isAttribute(v) && p.owned[v.Args[0]] == nil {
			p.located[v.Field] = true
		}
		for i, arg := range v.Args {
			if (arg.Op == ir.New || arg.Op == ir.NewArray) && p.owned[arg] != nil && (i > 0 || !isWordAccess(v) && !isBookkeeping(v)) {
				p.owned[arg].escapes = true
			}
		}
	})
}

func isSmall(bounds []*ssa.Value) bool {
	count := uint64(1)
	for i := 0; i < len(bounds); i += 2 {
		if !bounds[i].IsConst() || !bounds[i+1].IsConst() {
			return false
		}
		count = min(count*min(heap.Bounds{Lower: bounds[i].Bits, Upper: bounds[i+1].Bits}.Extent(), maxScalars+1), maxScalars+1)
	}
	return count <= maxScalars
}

// isWordAccess reports whether v loads or stores an attribute, or an element at a known place.
func isWordAccess(v *ssa.Value) bool {
	if v.Op != ir.Load && v.Op != ir.Store {
		return false
	}
	address := addressOf(v)
	return len(address) == 1 && v.Regions[0] > link.Characters
}

func isBookkeeping(v *ssa.Value) bool {
	return v.Op == ir.Own || v.Op == ir.Delete || v.Op == ir.FreeArray || v.Op == ir.Keep && v.Keeper.Instance == ir.Kept(v.Offset)
}

func (p *promoter) isPrivate(o *owned, field *link.Field) bool {
	switch {
	case !o.escapes:
		return true
	case field == nil || field.Unit.Kind == bytecode.Class && !field.Local || p.located[field]:
		return false
	}
	return !p.sharedFields(field.Unit)[field]
}

// sharedFields returns the attributes that are accessed by code inside the unit that can run apart from the routine.
func (p *promoter) sharedFields(u *link.Unit) map[*link.Field]bool {
	if fields := p.shared[u]; fields != nil {
		return fields
	}
	fields, seen := map[*link.Field]bool{}, map[*link.Function]bool{u.Function: true}
	for work := slices.Concat(p.named, u.Open); len(work) > 0; {
		f := work[len(work)-1]
		work = work[:len(work)-1]
		if !f.Unit.Within(u) || seen[f] {
			continue
		}
		seen[f] = true
		for _, field := range f.Fields {
			fields[field] = true
		}
		work = append(work, f.Refers...)
	}
	p.shared[u] = fields
	return fields
}

func (p *promoter) candidates() (found []*candidate) {
	byWord := map[word]*candidate{}
	p.Each(func(v *ssa.Value) {
		if !isWordAccess(v) || p.owned[v.Args[0]] == nil {
			return
		}
		o, w := p.owned[v.Args[0]], word{v.Args[0], v.Offset}
		if v.Stays || !p.isPrivate(o, v.Field) {
			o.accessed = true
			return
		}
		if byWord[w] == nil {
			byWord[w] = &candidate{word: w}
			found = append(found, byWord[w])
		}
		c := byWord[w]
		c.accesses, c.weight, c.class = append(c.accesses, v), c.weight+1<<min(3*v.Block.Depth(), 24), max(c.class, v.Class)
	})
	return found
}

func (p *promoter) moveToVariables() bool {
	found := p.candidates()
	if len(found) > p.room {
		slices.SortStableFunc(found, func(a, b *candidate) int { return cmp.Compare(b.weight, a.weight) })
		for _, c := range found[p.room:] {
			p.owned[c.holder].accessed = true
		}
		found = found[:p.room]
	}
	p.room -= len(found)
	adopted := map[*ssa.Value][]*ssa.Value{}
	for _, c := range found {
		start, first := p.owned[c.holder].start, p.initialValue(c)
		if start.Op == ir.Adopt {
			adopted[start], first = p.takeOut(c, start, adopted[start])
		}
		x := p.NewVariable(c.class)
		x.Assign(start.Block, first)
		forward(x, c.accesses)
		for _, access := range c.accesses {
			if access.Op == ir.Store {
				access.Remove()
			}
		}
	}
	for start, values := range adopted {
		b := start.Block
		b.Values = slices.Insert(b.Values, slices.Index(b.Values, start)+1, values...)
	}
	return len(found) > 0
}

func (p *promoter) initialValue(c *candidate) *ssa.Value {
	if field := c.accesses[0].Field; field != nil && field.Type.Kind == bytecode.Array {
		return p.Word(int64(p.Heap.Base + heap.EmptyArray))
	}
	return p.Constant(c.class, 0)
}

// takeOut loads a word that a draft has used, and clears it, since what stayed in the instance would keep garbage alive.
// An attribute that a constant stands for in other routines is shared with them, and so is never taken out.
func (p *promoter) takeOut(c *candidate, start *ssa.Value, values []*ssa.Value) ([]*ssa.Value, *ssa.Value) {
	load := p.NewValue(start.Block, start.Origin, max(c.class, ir.Word), ir.Access(ir.Load, link.Volatile, c.offset), c.holder)
	if values = append(values, load); c.class.IsTraced() {
		values = append(values, p.NewValue(start.Block, start.Origin, ir.Void, ir.Access(ir.Store, link.Volatile, c.offset), c.holder, p.initialValue(c)))
	}
	return values, load
}

// forward replaces the loads among the accesses to one word by what was stored last. The accesses
// are in the order of the blocks, and come after any assignment that x has in the same block.
func forward(x ssa.Variable, accesses []*ssa.Value) {
	var waiting []*ssa.Value
	for _, v := range accesses {
		switch last := x.Assigned(v.Block); {
		case v.Op == ir.Store:
			x.Assign(v.Block, v.Args[len(v.Args)-1])
		case last != nil:
			v.ReplaceBy(last)
		default:
			waiting = append(waiting, v)
		}
	}
	for _, v := range waiting {
		v.ReplaceBy(x.AtStart(v.Block))
	}
}

func (p *promoter) removeStorage() (removed bool) {
	unused := func(v *ssa.Value) bool {
		o := p.owned[v]
		return o != nil && !o.escapes && !o.accessed
	}
	p.Each(func(v *ssa.Value) {
		switch {
		case v.Op == ir.Keep && unused(v.Args[0]):
			v.Args[0] = p.Word(0)
		case (v.Op == ir.New || v.Op == ir.NewArray) && unused(v), isBookkeeping(v) && unused(v.Args[0]):
			v.Remove()
			removed = true
		}
	})
	return removed
}
