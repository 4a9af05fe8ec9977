package lower

import (
	"slices"

	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/link"
)

// call runs a block, procedure or switch that is local to link.
func (b *builder) call(u *link.Unit, link place, args []value) value {
	if b.worthInlining(u, args) {
		return b.inline(u, link, ir.NoReg, args)
	}
	return b.callOutOfLine(u, link, args)
}

func (b *builder) callOutOfLine(u *link.Unit, link place, args []value) value {
	r, words := b.routineOf(u), flatten(args)
	b.updateDisplay(r, link)
	if takesLink(u) {
		words = slices.Insert(words, 0, link.reg)
	}
	return b.withResult(u.Result, ir.Operation{Op: ir.Call, Routine: r, Detail: b.effects(u)}, words...)
}

// effects says what a call of any of the units may change. Nothing asks that of a draft.
func (b *builder) effects(units ...*link.Unit) *ir.Detail {
	if b.code.Draft {
		return nil
	}
	writes := new(link.Regions)
	for _, u := range units {
		for _, layer := range u.Layers {
			writes.Include(b.Program.Writes(layer.Function))
		}
		if u.Referable && !u.IsClass() {
			writes.Add(link.Members)
		}
	}
	return &ir.Detail{Writes: writes}
}

// writing is effects, for a set that the link step has.
func (b *builder) writing(set func() *link.Regions) *ir.Detail {
	if b.code.Draft {
		return &ir.Detail{}
	}
	return &ir.Detail{Writes: set()}
}

// generate makes an object and runs its body (Standard 4.7). Its static link is the
// dynamic container of the class's name, or the object of a remote generator (Bartol, Algorithm 5.1).
func (f *body) generate(class *link.Unit, link place, args []value) value {
	state := heap.Terminated // nothing can see the state of a body that disturbs nothing
	if class.Heads {
		state = heap.Attached
	}
	generator := 0
	if f.options.Births && !f.heap.IsDirect(class.Number) {
		generator = len(f.Generators)
		f.Generators = append(f.Generators, f.module.Span(f.in.Position))
	}
	object := f.compute(ir.Pointer, ir.Operation{Op: ir.New, Unit: class, Detail: &ir.Detail{State: state, Generator: uint32(generator)}}, link.reg)
	if class.Stranded {
		f.do(ir.AddUser, link.reg)
	}
	f.logObject(object, class)
	f.initialize(object, class, args)
	f.trackGenerator(object, class, generator)
	f.checkParameters(object, class, args)
	f.announce(f.options.Lives, ir.Generation, object)
	ref := f.reference(object, class)
	if f.worthInlining(class, nil) {
		f.inline(class, link, object, nil)
	} else {
		r := f.routineOf(class)
		f.updateDisplay(r, link)
		f.emit(ir.NoReg, ir.Operation{Op: ir.Call, Routine: r, Detail: f.effects(class)}, object)
	}
	f.announce(f.options.Switches && class.Heads, ir.Arrival)
	f.returned(f.activation, class.Disturbs)
	return value{first: ref}
}

// holder returns the instance that the instruction's B, or else GDISPLAY, yields for the layer.
func (f *body) holder(layer *link.Unit) place {
	if f.in.B == bytecode.NoRegister {
		return f.container(f.activation, layer)
	}
	return place{reg: f.deref(f.in.B)}
}

// family returns the outermost prefix of the class that qualifies a register, or nil for none.
func (f *body) family(r bytecode.Register) *link.Unit {
	if class := f.typeOf(r).Class; class != nil {
		return class.Layers[0]
	}
	return nil
}

// holderClass returns the class that the holder is known to be in.
func (f *body) holderClass(layer *link.Unit) *link.Unit {
	if f.in.B != bytecode.NoRegister && f.typeOf(f.in.B).Class != nil {
		return f.typeOf(f.in.B).Class
	}
	return layer
}

// entered returns the holder, for an instruction that takes control into it.
func (f *body) entered(layer *link.Unit) place {
	p := f.holder(layer)
	if p.via == nil && f.holderClass(layer).Stranded {
		f.do(ir.CheckEntry, p.reg)
	}
	return p
}

// retained returns the holder, for a closure that keeps its physical address.
func (f *body) retained(layer *link.Unit) place {
	p := f.holder(layer)
	if p.via == nil && f.holderClass(layer).Mortal {
		f.do(ir.Retain, p.reg)
	}
	return p
}

func (f *body) translateCall() {
	in := f.in
	switch in.Op {
	case bytecode.Call:
		callee := f.unit()
		holder := f.entered(callee.Parent)
		for _, arg := range in.Args {
			if callee.Module.Standard {
				f.trackUse(arg, callee.Name)
			}
		}
		f.announceScheduling(ir.Scheduling, callee, holder)
		result := f.call(callee, holder, f.values(in.Args))
		f.returned(f.activation, callee.Disturbs)
		f.announceScheduling(ir.Scheduled, callee, holder)
		f.set(result)
	case bytecode.CallHost:
		f.callHost(f.unit())
	case bytecode.Enter:
		f.call(f.unit(), f.container(f.activation, f.function.Unit), f.values(in.Args))
		f.returned(f.activation, f.unit().Disturbs)
	case bytecode.New:
		host := f.unit().Parent
		if in.B == bytecode.NoRegister {
			host = f.module.Units[in.K]
		}
		f.set(f.generate(f.unit(), f.entered(host), f.values(in.Args)))
	case bytecode.CallVirtual, bytecode.CallVirtualThunks:
		f.set(f.dispatch(f.virtualTarget(f.module.Virtual(in)), f.actuals(), f.resultWanted()))
	default:
		f.set(f.dispatch(f.formalTarget(f.get(in.B)), f.actuals(), f.resultWanted()))
	}
}

func (f *body) translateSequencing() {
	in, strict := f.in, f.strict()
	var op ir.Op
	var args []ir.Reg
	if in.B != bytecode.NoRegister {
		args = f.get(in.B).words()
	}
	switch in.Op {
	case bytecode.Detach:
		if holder := f.holder(f.unit()).reg; strict && in.B != bytecode.NoRegister {
			op, args = ir.DetachObject, append(args, f.here())
		} else {
			op, args = ir.Detach, []ir.Reg{holder}
		}
	case bytecode.DetachObject:
		op, args = ir.DetachObject, append(args, f.here())
	case bytecode.CallObject:
		if op = ir.CallObject; strict {
			args = append(args, f.here())
		}
	case bytecode.Resume:
		op = ir.Resume
	case bytecode.Rotate:
		op, args = ir.Rotate, append(args, f.get(in.C).first, f.here())
	default:
		op = ir.Kill
	}
	if op != ir.Kill && in.Op != bytecode.Detach {
		f.checkOperand(in.B)
	}
	f.announce(op == ir.Kill && f.options.Lives, ir.Killing, args...)
	f.announce(op != ir.Kill && f.options.Switches, ir.Departure)
	f.emit(ir.NoReg, ir.Operation{Op: op, Unit: f.commonFamily()}, args...)
	f.announce(op != ir.Kill && f.options.Switches, ir.Arrival)
	f.returned(f.activation, true)
}

// commonFamily returns the family of the instruction's references, unless they have none or two.
func (f *body) commonFamily() *link.Unit {
	if in := f.in; in.B != bytecode.NoRegister && (in.Op != bytecode.Rotate || f.family(in.B) == f.family(in.C)) {
		return f.family(in.B)
	}
	return nil
}

func (b *builder) strict() bool { return b.options.Strict && !b.origin.Module.Standard }

// checkReference applies CRF, under the strict discipline, to a reference that the holder is to hold.
func (b *builder) checkReference(holder, ref ir.Reg) {
	if b.strict() {
		b.do(ir.CheckReference, holder, ref)
	}
}

// checkParameters applies CRF to the parameters of an object or prefixed block.
func (b *builder) checkParameters(instance ir.Reg, u *link.Unit, args []value) {
	for i, p := range u.AllParameters() {
		if p.Type.Kind == bytecode.Ref {
			b.checkReference(instance, args[i].first)
		}
	}
}
