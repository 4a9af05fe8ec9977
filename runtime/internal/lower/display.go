package lower

import (
	"slices"

	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/link"
)

// An activation is one execution of a unit or thunk within the routine.
type activation struct {
	// unit is the concrete unit, and self its instance. A thunk has neither.
	unit *link.Unit
	self ir.Reg
	// link is the static link, and parent a layer that it is known to have.
	link   place
	parent *link.Unit
	// caller is the activation that named this one in its own static scope, if any.
	caller *activation
	// needs lists the entries of GDISPLAY that were set by the routine's caller.
	needs []*link.Unit

	// underWay says that a draft has begun it.
	underWay bool

	entry    ir.Origin
	prologue []ir.Instr
	// read lists the layers whose entries it reads, and readInto their registers.
	read     []*link.Unit
	readInto []ir.Reg
	places   map[*link.Unit]place
	// bound has what is known about its closure parameters.
	bound map[*link.Field]*known
}

// A place is an instance.
type place struct {
	reg ir.Reg
	// owner is the activation whose own instance it is, if that is in this routine.
	owner *activation
	// via is the activation on whose static chain it was found. It is nil for a remote access.
	via *activation
}

// container returns GDISPLAY[layer] as the activation sees it: the nearest
// instance with that layer on its static chain (Bartol, Definition 5.1).
func (b *builder) container(a *activation, layer *link.Unit) place {
	p, ok := a.places[layer]
	if !ok {
		p = b.findContainer(a, layer)
		if a.places == nil {
			a.places = map[*link.Unit]place{}
		}
		a.places[layer] = p
		a.read, a.readInto = append(a.read, layer), append(a.readInto, p.reg)
	}
	p.via = a
	return p
}

func (b *builder) findContainer(a *activation, layer *link.Unit) place {
	switch {
	case a.unit != nil && a.unit.HasLayer(layer):
		return place{reg: a.self, owner: a}
	case a.link.owner != nil:
		return b.container(a.link.owner, layer)
	case layer.Sole != nil && layer.Sole.Permanent:
		return place{reg: b.static(layer.Sole)}
	case a.parent.HasLayer(layer):
		return a.link
	case a.caller.shares(layer):
		return b.container(a.caller, layer)
	case layer.Sole != nil || slices.Contains(a.needs, layer):
		base := b.inPrologue(a, ir.Word, ir.Operation{Op: ir.Const, Bits: int64(b.heap.Base)})
		return b.inPrologue(a, ir.Pointer, ir.Access(ir.Load, link.Display, b.displayEntry(layer)), base.reg)
	}
	return b.inPrologue(a, ir.Pointer, ir.Operation{Op: ir.Find, Unit: layer}, a.link.reg)
}

// shares reports whether a has the entry that a callee on its static chain
// needs: the layer is always on its chain, and only once. The match of a virtual
// may need a layer that is there only for some objects. The activation may be nil.
func (a *activation) shares(layer *link.Unit) bool {
	return a != nil && !layer.Repeats() && a.parent.Sees(layer)
}

func (b *builder) inPrologue(a *activation, class ir.Class, o ir.Operation, args ...ir.Reg) place {
	in := b.instr(b.code.NewReg(class), o, args...)
	in.Origin = a.entry
	a.prologue = append(a.prologue, in)
	return place{reg: in.Dest}
}

// updateDisplay sets the entries that a routine reads, for a call with the given static link.
func (b *builder) updateDisplay(r *ir.Routine, from place) {
	for _, layer := range r.Needs {
		var entry ir.Reg
		switch {
		case from.owner != nil:
			entry = b.container(from.owner, layer).reg
		case from.via.shares(layer):
			entry = b.container(from.via, layer).reg
		default:
			entry = b.find(from.reg, layer)
		}
		b.store(link.Display, b.base(), b.displayEntry(layer), entry)
	}
}

// anchor returns the first instance on the static chain of a that is outside
// the routine, or NoReg if the chain cannot be cut. The instances before it end
// only when the routine leaves them.
func (a *activation) anchor() ir.Reg {
	for a.link.owner != nil {
		a = a.link.owner
	}
	if a.unit != nil && a.unit.Stranded || a.parent.Fragile {
		return a.link.reg
	}
	return ir.NoReg
}

// here returns the instance that stands for a in the conditions of Lindstrom
// and Soffa. One that no object can be local to adds nothing to its static chain.
func (a *activation) here() ir.Reg {
	switch {
	case a.unit != nil && (a.unit.IsClass() || a.unit.Hosts):
		return a.self
	case a.link.owner != nil:
		return a.link.owner.here()
	}
	return a.link.reg
}

// checkChain is Algorithm 7.1's test, for control that comes into or back to a.
func (b *builder) checkChain(a *activation) {
	if anchor := a.anchor(); anchor != ir.NoReg {
		b.do(ir.CheckChain, anchor)
	}
}

// returned follows anything that ran other code.
func (b *builder) returned(a *activation, disturbed bool) {
	if disturbed {
		b.checkChain(a)
	}
	b.verify(a)
}

func (b *builder) verify(a *activation) {
	if !b.options.Verify {
		return
	}
	from := a.self
	if from == ir.NoReg {
		from = a.link.reg
	}
	b.await(a, ir.Verify, from)
}
