package lower

import (
	"slices"

	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/link"
)

// inline runs a unit as part of the routine. An object has been made already, and is self.
func (b *builder) inline(u *link.Unit, link place, self ir.Reg, args []value) value {
	if u.Kind != bytecode.Block && u.Sole != u {
		b.growth += sizeOf(u) + 1
	}
	if u.IsCallable() {
		b.depth++
		defer func() { b.depth-- }()
	}
	return b.run(&activation{unit: u, self: self, link: link, parent: u.Parent, caller: link.via}, args)
}

// run translates one activation from entry to exit. Its Scope covers just the
// instructions during which leaving it by a goto or a kill has something to undo.
func (b *builder) run(a *activation, args []value) value {
	u, outside, kept := a.unit, b.origin, b.kept
	if !u.IsClass() && !a.underWay {
		b.makeInstance(a, args)
	}
	scope := &ir.Scope{Unit: u}
	if len(b.inlined) > 0 || b.code.Routine.Role != ir.Body {
		scope.Caller = outside
	}
	b.begin(a, scope)
	b.inlined = append(b.inlined, u.Function)
	b.verify(a)
	if a.underWay {
		b.takeOver = b.code.NewLabel()
		b.control(ir.Operation{Op: ir.TakeOver}, b.takeOver)
	} else if u.Kind == bytecode.PrefixedBlock {
		b.checkParameters(a.self, u, args)
	}
	b.announce(b.options.Switches && u.IsClass() && u.Heads, ir.Arrival)

	var landings []landing
	for _, layer := range u.Layers {
		if layer.Function.Head != nil {
			b.translate(&body{activation: a, function: layer.Function, source: layer.Function.Head})
		}
	}
	result := b.runLayer(a, 0, args, &landings)
	b.land(a, scope, landings)
	b.announce(b.options.Instances && isOutermost(u), ir.Ending)

	b.inlined = b.inlined[:len(b.inlined)-1]
	b.end(a, scope, outside)
	b.kept = kept
	return result
}

// runLayer runs the statements of one layer, and through its inner those of the next (Standard 5.5.2).
func (b *builder) runLayer(a *activation, index int, args []value, landings *[]landing) value {
	layer := a.unit.Layers[index]
	f := &body{activation: a, function: layer.Function, source: layer.Function.Body, landings: landings, resultType: layer.Result}
	if layer.IsCallable() {
		f.args = args
	}
	if index+1 < len(a.unit.Layers) {
		f.inner = func() { b.runLayer(a, index+1, nil, landings) }
	}
	return b.translate(f)
}

// makeInstance gives a block or procedure its static link, which its caller has found (Bartol, Algorithm 5.1).
func (b *builder) makeInstance(a *activation, args []value) {
	u := a.unit
	if u.Permanent {
		a.self = b.static(u)
	} else {
		a.self = b.compute(ir.Pointer, ir.Operation{Op: ir.New, Unit: u, Detail: &ir.Detail{State: heap.Running}}, a.link.reg)
		for _, layer := range u.Layers {
			if layer.Sole == u {
				b.store(link.Display, b.base(), b.displayEntry(layer), a.self)
			}
		}
	}
	b.own(ir.Own, a)
	b.initialize(a.self, u, args)
	if !u.IsCallable() {
		return
	}
	// A procedure's own code stores its other parameters.
	a.bound = map[*link.Field]*known{}
	for i, field := range u.Fields {
		if field.Type.IsClosure() {
			b.storeField(a.self, field, args[i])
			a.bound[field] = args[i].known
		}
	}
}

func needsSentinel(field *link.Field) bool { return field.Type.Kind == bytecode.Array }

// initialize stores the parameters of a class, and gives every other array a value that is safe to use.
func (b *builder) initialize(instance ir.Reg, u *link.Unit, args []value) {
	for _, layer := range u.Layers {
		for i, field := range layer.Fields {
			switch {
			case layer.IsClass() && i < len(layer.Parameters):
				b.storeField(instance, field, args[0])
				args = args[1:]
			case needsSentinel(field):
				b.storeWords(instance, field, b.zero(field.Type))
			}
		}
	}
}

func (b *builder) own(op ir.Op, a *activation) {
	if !b.code.Draft {
		b.emit(ir.NoReg, ir.Operation{Op: op, Unit: a.unit}, a.self)
	}
}

func (b *builder) begin(a *activation, scope *ir.Scope) {
	u := a.unit
	a.entry = b.origin
	if !u.IsClass() && !u.Permanent || u.Heads || u.Catches || u.Lands() || b.options.Instances {
		scope.Instance = b.keep(scope, a.self)
	}
	if u.Disturbs && b.Program.Kills {
		scope.Anchor = b.keep(scope, a.anchor())
	}
	// An object with a waiting procedure inside it must not be freed by kill.
	if u.IsCallable() && u.Disturbs && u.Parent.Mortal && a.link.owner == nil {
		scope.Pinned = b.keep(scope, a.link.reg)
	}
	b.await(a, ir.Nop)
	b.origin = ir.Origin{Scope: scope, Module: u.Module}
	if a.underWay {
		b.own(ir.Adopt, a)
	} else if u.IsClass() {
		b.own(ir.Own, a)
	}
	if u.Heads && u.IsClass() {
		b.store(link.Volatile, a.self, heap.InstanceFrame, b.apply(ir.Word, ir.Frame))
	}
	if a.underWay {
		return
	}
	if scope.Pinned != 0 {
		b.do(ir.AddUser, a.link.reg)
	}
	if !u.Heads {
		return
	}
	b.store(link.Volatile, a.self, heap.InstanceOuter, b.load(ir.Word, link.Volatile, b.base(), heap.Current))
	b.store(link.Volatile, b.base(), heap.Current, a.self)
	if u.IsClass() {
		b.store(link.Volatile, a.self, heap.InstanceSystem, b.system(a))
	}
}

// system returns the head of the system that an object belongs to.
func (b *builder) system(a *activation) ir.Reg {
	instance, layer := a.link.reg, a.parent
	for _, next := range a.unit.SystemPath() {
		switch {
		case next.Sole != nil:
			instance = b.container(a, next).reg
		case !layer.HasLayer(next):
			instance = b.find(instance, next)
		}
		layer = next
	}
	return instance
}

func (b *builder) end(a *activation, scope *ir.Scope, outside ir.Origin) {
	u := a.unit
	if u.Heads {
		b.store(link.Volatile, b.base(), heap.Current, b.load(ir.Word, link.Volatile, a.self, heap.InstanceOuter))
	}
	if u.Heads && u.IsClass() {
		b.store(link.Volatile, a.self, heap.InstanceFrame, b.constant(ir.Word, 0))
		state := ir.Access(ir.Store, link.Volatile, heap.InstanceState)
		state.Width = 1
		b.emit(ir.NoReg, state, a.self, b.constant(ir.Word, int64(heap.Terminated)))
	}
	b.origin = outside
	if !u.IsClass() && !u.Permanent {
		for _, field := range u.Fields {
			b.offerArray(a.self, field)
		}
		b.emit(ir.NoReg, ir.Operation{Op: ir.Delete, Unit: u}, a.self)
	}
	if scope.Pinned != 0 {
		b.do(ir.DropUser, a.link.reg)
	}
}

// A landing joins a label's number to its place in the routine.
type landing struct {
	number int
	target ir.Label
	origin ir.Origin
}

// land adds the ways in for gotos from other activations. Such a goto arrives
// with nothing in registers but the activation's part of GDISPLAY.
func (b *builder) land(a *activation, scope *ir.Scope, landings []landing) {
	if len(landings) == 0 {
		return
	}
	inside, after := b.origin, b.code.NewLabel()
	b.jump(after)
	for _, l := range landings {
		b.origin = l.origin
		b.emit(ir.NoReg, ir.Operation{Op: ir.Landing, Detail: &ir.Detail{Label: l.number}})
		b.restore(a, scope)
		b.announce(b.options.Switches, ir.Arrival)
		b.returned(a, b.Program.Disturbs)
		b.do(ir.Poll)
		b.jump(l.target)
	}
	b.origin = inside
	b.mark(after)
}

// restore reloads the activation's entries of GDISPLAY. The first time, it has the prologue keep them.
func (b *builder) restore(a *activation, scope *ir.Scope) {
	entries := slices.Concat([]ir.Reg{a.self, a.link.reg}, a.readInto)
	slices.Sort(entries)
	entries = slices.DeleteFunc(slices.Compact(entries), func(r ir.Reg) bool {
		return slices.ContainsFunc(b.constants, func(in ir.Instr) bool { return in.Dest == r })
	})
	for i, r := range entries {
		if i == len(scope.Display) {
			b.kept = b.code.KeptEnd
			keep := b.instr(ir.NoReg, b.keeping(scope), r)
			keep.Origin = a.entry
			a.prologue, scope.Display = append(a.prologue, keep), append(scope.Display, b.kept)
		}
		b.emit(r, ir.Operation{Op: ir.Restore, Offset: int32(scope.Display[i])})
	}
}
