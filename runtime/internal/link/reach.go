package link

import (
	"slices"

	"github.com/vistula-lang/vistula/runtime/bytecode"
)

// A reacher follows the program from its main unit, and builds its call graph.
// An indirect call leads to a node that stands for everything it might find.
type reacher struct {
	*linker
	pending, reached    []*Function
	anyFormal, anyThunk *Function
	disturbing          []*Function
	concrete            []*Unit
	killed, referred    map[*Unit]bool
	formals             map[*Unit]bool
	virtuals            []*Virtual
}

func (l *linker) reach() *reacher {
	r := &reacher{linker: l, anyFormal: &Function{}, anyThunk: &Function{},
		killed: map[*Unit]bool{}, referred: map[*Unit]bool{}, formals: map[*Unit]bool{}}
	r.Labels = []*Label{nil}
	r.instantiate(l.Main, l.Root)
	for len(r.pending) > 0 {
		f := r.pending[len(r.pending)-1]
		r.pending = r.pending[:len(r.pending)-1]
		l.verify(f)
		r.reached, r.Portable = append(r.reached, f), r.Portable || f.Module.IsPortable()
		for _, code := range f.codes() {
			for pc := range code.Instructions {
				r.follow(f, code, &code.Instructions[pc])
			}
		}
	}
	for _, v := range r.virtuals {
		r.connect(v)
	}
	return r
}

func (r *reacher) visit(f *Function) {
	if !f.reached {
		f.reached = true
		r.pending = append(r.pending, f)
	}
}

func calls(caller, callee *Function) { callee.callers = append(callee.callers, caller) }

// instantiate records that instances of u are made, local to an instance with the layer host.
func (r *reacher) instantiate(u, host *Unit) {
	if !slices.Contains(u.localTo, host) {
		u.localTo = append(u.localTo, host)
	}
	if u.Concrete {
		return
	}
	u.Concrete = true
	r.concrete = append(r.concrete, u)
	for _, layer := range u.Layers {
		layer.Instances = append(layer.Instances, u)
		if !layer.Function.reached && (layer.IsClass() || layer.Parent.IsClass()) && layer.Kind != bytecode.Block {
			open(layer.Function)
		}
		r.visit(layer.Function)
		for _, v := range layer.virtuals {
			r.match(u.MatchOf(v))
		}
		if layer.Module.Standard && layer.Module.Name == "catchingerrors" && layer.Parent == r.Root {
			r.catch(u, layer)
		}
	}
}

func open(f *Function) {
	for u := f.Unit.Parent; u != nil; u = u.Parent {
		u.Open = append(u.Open, f)
	}
}

func (r *reacher) match(m Match) {
	if m.Label != nil {
		r.land(m.Label)
	} else if p := m.Procedure; p != nil {
		p.Indirect = true
		open(p.Function)
		r.instantiate(p, p.Parent)
	}
}

func (r *reacher) catch(u, layer *Unit) {
	u.Catches = true
	name := "deliver_"
	if r.Main.Module.IsPortable() && layer.exported["deliver_portable_"] != nil {
		name = "deliver_portable_"
	}
	r.Deliver = layer.exported[name]
	r.match(Match{Procedure: r.Deliver})
}

func (r *reacher) land(label *Label) {
	if label.Number == 0 {
		label.Number, label.Unit.landing = len(r.Labels), true
		r.Labels = append(r.Labels, label)
	}
}

// LandingLabels returns the labels of u that are reached by more than a jump.
func (u *Unit) LandingLabels() []*Label {
	return slices.DeleteFunc(slices.Clone(u.labels), func(l *Label) bool { return l.Number == 0 })
}

func (r *reacher) pass(p *Unit) {
	if !r.formals[p] {
		r.formals[p], p.Indirect = true, true
		r.Formals = append(r.Formals, p)
		calls(r.anyFormal, p.Function)
	}
}

func (r *reacher) virtual(v *Virtual) *Virtual {
	if v.node == nil {
		v.node = &Function{}
		r.virtuals = append(r.virtuals, v)
	}
	return v
}

// connect joins a virtual to its matches, once all the concrete units are known.
func (r *reacher) connect(v *Virtual) {
	for _, u := range v.Unit.Instances {
		if p := u.MatchOf(v).Procedure; p != nil {
			calls(v.node, p.Function)
			if v.passedAround {
				r.pass(p)
			}
		}
	}
}

func (r *reacher) thunk(f, thunk *Function) {
	f.Refers = append(f.Refers, thunk)
	if !thunk.reached {
		r.Thunks++
		calls(r.anyThunk, thunk)
		if thunk.ThunkType.Kind == bytecode.Procedure {
			calls(thunk, r.anyFormal) // it is called if its formal wants a value
		}
	}
	r.visit(thunk)
}

// reads records that f takes its holder from GDISPLAY, unless the instruction names an object.
func reads(f *Function, in *bytecode.Instruction, layer *Unit) {
	if (in == nil || in.B == bytecode.NoRegister) && !slices.Contains(f.Reads, layer) {
		f.Reads = append(f.Reads, layer)
	}
}

func (r *reacher) enter(f *Function, u, host *Unit) {
	r.instantiate(u, host)
	for _, layer := range u.Layers {
		f.Refers = append(f.Refers, layer.Function)
		calls(f, layer.Function)
	}
}

func (r *reacher) follow(f *Function, code *Code, in *bytecode.Instruction) {
	m := f.Module
	r.MostOperands = max(r.MostOperands, len(in.Args))
	switch in.Op {
	case bytecode.Load, bytecode.Store, bytecode.StoreReference, bytecode.Locate:
		field := m.Field(in)
		reads(f, in, field.Unit)
		if in.B == bytecode.NoRegister {
			f.Fields = append(f.Fields, field)
		}
	case bytecode.This:
		reads(f, nil, m.Units[in.Unit])
		r.referred[m.Units[in.Unit]] = true
	case bytecode.MakeName:
		r.thunk(f, m.Thunks[in.K])
	case bytecode.LoadName, bytecode.LocateName, bytecode.LocateText, bytecode.StoreName:
		calls(f, r.anyThunk)
	case bytecode.MakeProcedure:
		p := m.Units[in.Unit]
		reads(f, in, p.Parent)
		f.Refers = append(f.Refers, p.Function)
		r.instantiate(p, p.Parent)
		r.pass(p)
	case bytecode.MakeVirtual:
		reads(f, in, f.HolderOf(in))
		r.virtual(m.Virtual(in)).passedAround = true
	case bytecode.MakeLabel:
		reads(f, nil, m.Units[in.Unit])
		r.land(m.Label(in))
	case bytecode.Call:
		reads(f, in, m.Units[in.Unit].Parent)
		r.enter(f, m.Units[in.Unit], m.Units[in.Unit].Parent)
	case bytecode.Enter:
		r.enter(f, m.Units[in.Unit], f.Unit)
	case bytecode.New:
		r.followNew(f, code, in)
	case bytecode.CallVirtual, bytecode.CallFormal, bytecode.CallVirtualThunks, bytecode.CallFormalThunks:
		r.followIndirect(f, in)
	case bytecode.Detach, bytecode.DetachObject, bytecode.CallObject, bytecode.Resume, bytecode.Rotate, bytecode.Kill:
		r.followSequencing(f, code, in)
	}
}

func (r *reacher) followNew(f *Function, code *Code, in *bytecode.Instruction) {
	class := f.Module.Units[in.Unit]
	host := class.Parent
	if in.B == bytecode.NoRegister {
		host = f.Module.Units[in.K]
	} else if holder := code.Types[in.B].Class; holder != nil && host == r.Root {
		host = holder
	}
	reads(f, in, host)
	r.enter(f, class, host)
	for _, layer := range host.Layers {
		layer.Hosts = true
	}
	if path := class.SystemPath(); len(path) > 0 {
		path[len(path)-1].Hosts = true
	}
}

func (r *reacher) followIndirect(f *Function, in *bytecode.Instruction) {
	if in.Op == bytecode.CallVirtual || in.Op == bytecode.CallVirtualThunks {
		reads(f, in, f.HolderOf(in))
		calls(f, r.virtual(f.Module.Virtual(in)).node)
	} else {
		calls(f, r.anyFormal)
	}
	if in.Op == bytecode.CallVirtualThunks || in.Op == bytecode.CallFormalThunks {
		for _, index := range in.Args {
			r.thunk(f, f.Module.Thunks[index])
			calls(f, f.Module.Thunks[index])
		}
	}
}

func (r *reacher) followSequencing(f *Function, code *Code, in *bytecode.Instruction) {
	r.disturbing = append(r.disturbing, f)
	switch in.Op {
	case bytecode.Detach:
		reads(f, in, f.Module.Units[in.Unit])
	case bytecode.Resume:
		r.Resumes = true
	case bytecode.Kill:
		r.Kills = true
		r.killed[code.Types[in.B].Class] = true
	}
}
