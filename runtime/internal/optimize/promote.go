package optimize

import (
	"cmp"
	"slices"

	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/link"
)

// Liveness costs the number of long-lived registers times the length of the
// code, so a very long routine has only its busiest attributes promoted.
const (
	promotionEffort = 1 << 22
	minPromoted     = 48
	promotionRounds = 12
)

// An owned instance is one that the routine's own code makes or runs.
type owned struct {
	unit *link.Unit
	// escapes says that more is done with its address than to access its attributes.
	escapes  bool
	accessed bool
	// underWay says that its attributes have values already.
	underWay bool
}

// A variable is one word of an attribute of an owned instance.
type variable struct {
	holder ir.Reg
	place  int64
}

type promoter struct {
	code  *ir.Code
	owned map[ir.Reg]*owned
	room  int
	// named is the code that the routine calls or passes on, and located the attributes that it passes by name.
	named   []*link.Function
	located map[*link.Field]bool
	shared  map[*link.Unit]map[*link.Field]bool
}

// promote works from the inside out: an instance that goes may have been all that kept its static link.
func promote(code *ir.Code) {
	p := promoter{code: code, room: max(minPromoted, promotionEffort/len(code.Instrs))}
	for range promotionRounds {
		dropUnread(code)
		p.survey()
		moved, removed := p.moveToRegisters(), p.removeInstances()
		if !moved && !removed {
			break
		}
	}
}

func (p *promoter) survey() {
	p.owned, p.located, p.shared, p.named = map[ir.Reg]*owned{}, map[*link.Field]bool{}, map[*link.Unit]map[*link.Field]bool{}, nil
	for pc := range p.code.Instrs {
		in := &p.code.Instrs[pc]
		switch {
		case in.Op == ir.Fresh && !in.Unit.Lands():
			u := in.Unit
			p.owned[in.A] = &owned{unit: u, escapes: u.Referable || u.Permanent || u.Catches || in.K != 0, underWay: in.K != 0}
		case in.Op == ir.Const && in.Field != nil:
			p.located[in.Field] = true
		case in.Routine != nil && in.Routine.Role != ir.Body:
			p.named = append(p.named, in.Routine.Function)
		case in.Routine != nil:
			for _, layer := range in.Routine.Function.Unit.Layers {
				p.named = append(p.named, layer.Function)
			}
		}
	}
	escape := func(r ir.Reg) {
		if o := p.owned[r]; o != nil {
			o.escapes = true
		}
	}
	for pc := range p.code.Instrs {
		in := &p.code.Instrs[pc]
		in.EachUse(func(r *ir.Reg) {
			if p.code.Classes[*r] == ir.Pointer && (r != &in.A || !isAccess(in) && in.Op != ir.Fresh && in.Op != ir.Delete) {
				escape(*r)
			}
		})
	}
}

func isAccess(in *ir.Instr) bool { return in.Field != nil && (in.Op == ir.Load || in.Op == ir.Store) }

// private reports whether only the routine's own instructions can access the attribute of the instance.
func (p *promoter) private(o *owned, field *link.Field) bool {
	if !o.escapes {
		return true
	}
	if field.Unit.Kind == bytecode.Class && !field.Local || p.located[field] {
		return false
	}
	return !p.sharedFields(field.Unit)[field]
}

// sharedFields returns the attributes that are accessed by code inside the unit
// that can run apart from the routine. Code outside it cannot name them.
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

// A candidate is a variable that can be promoted.
type candidate struct {
	variable
	field  *link.Field
	weight int64
	reg    ir.Reg
}

func (p *promoter) candidates() (chosen []*candidate, byVariable map[variable]*candidate) {
	byVariable = map[variable]*candidate{}
	depths := loopDepths(p.code)
	for pc := range p.code.Instrs {
		in := &p.code.Instrs[pc]
		if !isAccess(in) {
			continue
		}
		if o := p.owned[in.A]; o != nil && p.private(o, in.Field) {
			v := variable{in.A, in.K}
			if byVariable[v] == nil {
				byVariable[v] = &candidate{variable: v, field: in.Field}
				chosen = append(chosen, byVariable[v])
			}
			byVariable[v].weight += ir.Weight(depths[pc])
		}
	}
	slices.SortStableFunc(chosen, func(a, b *candidate) int { return cmp.Compare(b.weight, a.weight) })
	chosen = chosen[:min(len(chosen), p.room)]
	p.room -= len(chosen)
	return chosen, byVariable
}

func (p *promoter) moveToRegisters() bool {
	chosen, byVariable := p.candidates()
	initial := map[ir.Reg][]ir.Instr{}
	for _, c := range chosen {
		class := ir.Word
		if c.place == int64(c.field.Place) {
			class = ir.ClassOf(c.field.Type)
		}
		c.reg = p.code.NewReg(class)
		initial[c.holder] = append(initial[c.holder], p.initialize(c)...)
	}
	instrs := p.code.Instrs
	if len(chosen) > 0 {
		p.code.Instrs = make([]ir.Instr, 0, len(instrs)+len(chosen))
	}
	for pc := range instrs {
		in := &instrs[pc]
		if isAccess(in) {
			p.rewrite(in, byVariable[variable{in.A, in.K}])
		}
		if len(chosen) == 0 {
			continue
		}
		p.code.Instrs = append(p.code.Instrs, *in)
		if in.Op == ir.Fresh {
			for _, zero := range initial[in.A] {
				zero.Origin = in.Origin
				p.code.Instrs = append(p.code.Instrs, zero)
			}
		}
	}
	return len(chosen) > 0
}

// initialize gives a promoted variable its first value. Its instructions name no Field, so that later rounds leave them alone.
func (p *promoter) initialize(c *candidate) []ir.Instr {
	zero := ir.Instr{Op: ir.Const, Dest: c.reg}
	if c.field.Type.Kind == bytecode.Array {
		zero.K = int64(p.code.Base + heap.EmptyArray)
	}
	if !p.owned[c.holder].underWay {
		return []ir.Instr{zero}
	}
	// What stayed in the instance would keep garbage alive.
	zero.Dest = p.code.NewReg(p.code.Classes[c.reg])
	return []ir.Instr{{Op: ir.Load, Dest: c.reg, A: c.holder, K: c.place}, zero, {Op: ir.Store, A: c.holder, K: c.place, B: zero.Dest}}
}

func (p *promoter) rewrite(access *ir.Instr, c *candidate) {
	switch {
	case c == nil || c.reg == ir.NoReg:
		if o := p.owned[access.A]; o != nil {
			o.accessed = true
		}
	case access.Op == ir.Load:
		*access = ir.Instr{Op: ir.Move, Dest: access.Dest, A: c.reg, Origin: access.Origin}
	default:
		*access = ir.Instr{Op: ir.Move, Dest: c.reg, A: access.B, Origin: access.Origin}
	}
}

func (p *promoter) removeInstances() (removed bool) {
	unused := func(r ir.Reg) bool { return p.owned[r] != nil && !p.owned[r].escapes && !p.owned[r].accessed }
	for pc := range p.code.Instrs {
		in := &p.code.Instrs[pc]
		if in.Op == ir.New && unused(in.Dest) || (in.Op == ir.Fresh || in.Op == ir.Delete) && unused(in.A) {
			remove(in)
			removed = true
		}
	}
	for _, scope := range p.code.Scopes {
		if unused(scope.Instance) {
			scope.Instance = ir.NoReg
		}
	}
	return removed
}
