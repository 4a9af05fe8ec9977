package lower

import (
	"slices"

	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/link"
)

// Bounds on inlining. Sizes of callees are in bytecode instructions.
const (
	tinySize       = 8
	smallSize      = 60
	recursiveSize  = 36
	wrapperSize    = 20  // for a callee that leaves to Go, which costs more than the call would
	specialiseSize = 200 // for a callee whose closure parameters are known
	maxInlineDepth = 12
	inlineBudget   = 2000 // for all the callees of one routine
)

func sizeOf(u *link.Unit) int {
	size := 0
	for _, layer := range u.Layers {
		size += layer.Function.Body.Size
		if layer.Function.Head != nil {
			size += layer.Function.Head.Size
		}
	}
	return size
}

func (b *builder) worthInlining(u *link.Unit, args []value) bool {
	if !b.mayInline() || u.Lands() || u.Heads && u.IsClass() || len(b.inlined) > maxInlineDepth {
		return false
	}
	size, running := sizeOf(u), 0
	for _, f := range b.inlined {
		if f == u.Function {
			running++
		}
	}
	switch body := b.outlineOf(u.Function.Body, u.Module); {
	case running == 0 && (size <= tinySize || u.IsBlock() && (u.Prefix == nil || u.Sole == u)):
		return true
	case b.growth > inlineBudget:
		return false
	case running > 0:
		return running == 1 && len(b.inlined) == 1 && size <= recursiveSize
	case u.IsBlock():
		return true
	case body.leavesToGo:
		return b.repeats && size <= wrapperSize && !body.generates
	case slices.ContainsFunc(args, func(v value) bool { return v.known != nil }):
		return size <= specialiseSize
	}
	return b.repeats && size <= smallSize
}

// call runs a block, procedure or switch that is local to link.
func (b *builder) call(u *link.Unit, link place, args []value) value {
	if b.worthInlining(u, args) {
		return b.inline(u, link, ir.NoReg, args)
	}
	r := b.routineOf(u)
	b.updateDisplay(r, link)
	return b.withResult(u.Result, ir.Instr{Op: ir.Call, Routine: r, Args: arguments(u.Parent, link.reg, args)})
}

func arguments(parent *link.Unit, link ir.Reg, args []value) []ir.Reg {
	if parent.Sole != nil {
		link = ir.NoReg
	}
	return append([]ir.Reg{link}, flatten(args)...)
}

// generate makes an object and runs its body (Standard 4.7).
func (f *body) generate(class *link.Unit, link place, args []value) value {
	state := heap.Terminated // nothing can see the state of a body that disturbs nothing
	if class.Heads {
		state = heap.Attached
	}
	generator := 0
	if f.options.Births {
		generator = len(f.Generators)
		f.Generators = append(f.Generators, f.module.Span(f.in.Position))
	}
	object := f.compute(ir.Pointer, ir.Instr{Op: ir.New, A: link.reg, Unit: class, K: ir.Birth(uint8(state), uint32(generator))})
	if class.Stranded {
		f.emit(ir.Instr{Op: ir.Count, A: link.reg, K: 1})
	}
	f.initialize(object, class, args)
	f.checkParameters(object, class, args)
	f.announce(f.options.Lives, ir.Generation, object)
	ref := f.load(ir.Ref, object, heap.InstanceRef)
	if f.worthInlining(class, nil) {
		f.inline(class, link, object, nil)
	} else {
		r := f.routineOf(class)
		f.updateDisplay(r, link)
		f.emit(ir.Instr{Op: ir.Call, Routine: r, Args: []ir.Reg{object}})
	}
	f.announce(f.options.Switches && class.Heads, ir.Arrival, ir.NoReg)
	f.returned(f.activation, class.Disturbs)
	return value{first: ref}
}

// holder returns the instance that the instruction's B, or else GDISPLAY, yields for the layer.
func (f *body) holder(layer *link.Unit) place {
	if f.in.B == bytecode.NoRegister {
		return f.container(f.activation, layer)
	}
	return place{reg: f.compute(ir.Pointer, ir.Instr{Op: ir.Deref, A: f.get(f.in.B).first})}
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
		f.emit(ir.Instr{Op: ir.CheckChain, A: p.reg, K: 1})
	}
	return p
}

// retained returns the holder, for a closure that keeps its physical address.
func (f *body) retained(layer *link.Unit) place {
	p := f.holder(layer)
	if p.via == nil && f.holderClass(layer).Mortal {
		f.emit(ir.Instr{Op: ir.Retain, A: p.reg})
	}
	return p
}

func (f *body) translateCall() {
	in := f.in
	switch in.Op {
	case bytecode.Call:
		callee := f.unit()
		holder := f.entered(callee.Parent)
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
	out := ir.Instr{}
	if in.B != bytecode.NoRegister {
		out.A = f.get(in.B).first
	}
	switch in.Op {
	case bytecode.Detach:
		out = ir.Instr{Op: ir.Detach, A: f.holder(f.unit()).reg}
		if strict && in.B != bytecode.NoRegister {
			out = ir.Instr{Op: ir.DetachObject, A: f.get(in.B).first, C: f.here()}
		}
	case bytecode.DetachObject:
		out.Op, out.C = ir.DetachObject, f.here()
	case bytecode.CallObject:
		if out.Op = ir.CallObject; strict {
			out.C, out.K = f.here(), 1
		}
	case bytecode.Resume:
		out.Op = ir.Resume
	case bytecode.Rotate:
		out.Op, out.B, out.C = ir.Rotate, f.get(in.C).first, f.here()
	default:
		out.Op = ir.Kill
	}
	f.announceSequencing(&out)
	f.emit(out)
	f.announce(f.options.Switches && out.Op != ir.Kill, ir.Arrival, ir.NoReg)
	f.returned(f.activation, true)
}

func (b *builder) strict() bool { return b.options.Strict && !b.origin.Module.Standard }

// checkReference applies CRF, under the strict discipline, to a reference that the holder is to hold.
func (b *builder) checkReference(holder, ref ir.Reg) {
	if b.strict() {
		b.emit(ir.Instr{Op: ir.CheckReference, A: holder, B: ref})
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
