package link

import (
	"slices"
	"strings"
	"sync"

	"github.com/vistula-lang/vistula/runtime/bytecode"
)

// effects holds the facts that only the optimiser needs. A run that never gets hot does not pay for them.
type effects struct {
	once   sync.Once
	graph  *reacher
	byName Regions
}

func (p *Program) summarised() *effects {
	p.effects.once.Do(p.effects.summarise)
	return &p.effects
}

// Writes returns what running f may change, in instances and arrays that existed before.
func (p *Program) Writes(f *Function) *Regions {
	p.summarised()
	return f.writes
}

// ThunkWrites is Writes for a thunk that is not known.
func (p *Program) ThunkWrites() *Regions { return p.summarised().graph.anyThunk.writes }

// NameWrites returns what an assignment to a parameter called by name may change.
func (p *Program) NameWrites() *Regions { return &p.summarised().byName }

// SetOnce reports whether an attribute of a permanent instance keeps any value other than its
// initial one for ever. That holds if no name can stand for it, and its one assignment runs at
// most once for each instance: it is in the code of the attribute's own layer, and no jump leads back over it.
func (p *Program) SetOnce(f *Field) bool {
	p.summarised()
	return f.assignments <= 1
}

// summarise finds each function's own writes, and spreads them to its callers. The summary is
// whole because every word of an instance, array or text is written by one of the instructions
// in ownWrites, and all other code that a function can run is in the call graph, but for two
// cases: after a coroutine operation any code may run, and an error handler runs on top of any instruction.
func (e *effects) summarise() {
	r := e.graph
	e.byName = AllElements()
	nodes := slices.Concat(r.reached, []*Function{r.anyFormal, r.anyThunk})
	for _, v := range r.virtuals {
		nodes = append(nodes, v.node)
	}
	sets := make([]Regions, len(nodes))
	for i, f := range nodes {
		f.writes = &sets[i]
		for _, code := range f.codes() {
			e.countAssignments(f, code)
			findLowerBounds(f, code)
		}
	}
	for _, f := range nodes {
		if f.Disturbs {
			*f.writes = Everything()
			continue
		}
		for _, code := range f.codes() {
			e.ownWrites(f, code)
		}
	}
	for work := slices.Clone(nodes); len(work) > 0; {
		f := work[len(work)-1]
		work = work[:len(work)-1]
		for _, caller := range f.callers {
			if caller.writes.Include(f.writes) {
				work = append(work, caller)
			}
		}
	}
	if r.Deliver != nil {
		for _, f := range nodes {
			f.writes.Include(r.Deliver.Function.writes)
		}
	}
}

// countAssignments counts an assignment that can run again, or a name that could make one, as two.
func (e *effects) countAssignments(f *Function, code *Code) {
	loopStart := len(code.Instructions)
	if f.ThunkType != nil || f.Unit.landing {
		loopStart = 0
	}
	for pc := len(code.Instructions) - 1; pc >= 0; pc-- {
		switch in := &code.Instructions[pc]; in.Op {
		case bytecode.Locate:
			field := f.Module.Field(in)
			field.assignments += 2
			e.byName.addField(field)
		case bytecode.Store, bytecode.StoreReference:
			field := f.Module.Field(in)
			if field.assignments++; pc >= loopStart || field.Unit != f.Unit || in.B != bytecode.NoRegister || field.IsParameter() || field.Unit.inRepeatedInner() {
				field.assignments++
			}
		default:
			if strings.HasSuffix(in.Op.Info().Operands, "j") {
				loopStart = min(loopStart, int(in.K))
			}
		}
	}
}

// inRepeatedInner reports whether a prefix may run the layer's statements more than once.
func (u *Unit) inRepeatedInner() bool {
	for _, prefix := range u.Layers[:len(u.Layers)-1] {
		if prefix.landing || prefix.Function.Body.repeatsInner() {
			return true
		}
	}
	return false
}

func (c *Code) repeatsInner() bool {
	first := slices.IndexFunc(c.Instructions, func(in bytecode.Instruction) bool { return in.Op == bytecode.Inner })
	return first >= 0 && slices.ContainsFunc(c.Instructions[first+1:], func(in bytecode.Instruction) bool {
		return in.Op == bytecode.Inner || strings.HasSuffix(in.Op.Info().Operands, "j") && int(in.K) <= first
	})
}

func (s *Regions) addField(f *Field) {
	for word := range f.Type.Words() {
		s.Add(f.Region(word))
	}
}

func (e *effects) ownWrites(f *Function, code *Code) {
	set := f.writes
	set.Add(Chains)
	set.Add(Display)
	for pc := range code.Instructions {
		switch in := &code.Instructions[pc]; in.Op {
		case bytecode.Store, bytecode.StoreReference:
			set.addField(f.Module.Field(in))
		case bytecode.StoreElement:
			first, second := ElementRegions(code.Types[in.B].Element, nil, true)
			set.Add(first)
			set.Add(second)
		case bytecode.StoreName:
			set.Include(&e.byName)
		case bytecode.AssignText:
			set.Add(Characters)
		case bytecode.CallHost:
			host := f.Module.Units[in.Unit].HostWrites()
			set.Include(&host)
		case bytecode.Enter:
			if f.Module.Units[in.Unit].Referable {
				set.Add(Members)
			}
		}
	}
}

// HostWrites returns what an external Go procedure may change: any text, and the arrays that it is given.
func (u *Unit) HostWrites() (set Regions) {
	if slices.Contains(u.Go.Parameters, bytecode.Array) {
		set = AllElements()
	}
	set.Add(Characters)
	return set
}
