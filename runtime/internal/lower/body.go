package lower

import (
	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/link"
)

// A body is the translation of one piece of bytecode in one activation.
type body struct {
	*builder
	*activation
	function   *link.Function
	source     *link.Code
	args       []value
	resultType *link.Type
	inner      func()
	landings   *[]landing

	module    *link.Module
	outline   *outline
	registers []value
	labels    map[int]ir.Label
	in        *bytecode.Instruction
	// stores has, under --track, the shadow of the variable that a register was loaded from.
	stores map[bytecode.Register]ir.Reg
}

// translate emits the body and returns its result.
func (b *builder) translate(f *body) value {
	f.builder, f.module, f.outline = b, f.function.Module, b.outlineOf(f.source, f.function.Module)
	f.registers, f.labels = make([]value, len(f.source.Types)), map[int]ir.Label{}
	outside, repeats, inLoop, aside := b.origin, b.repeats, b.inLoop, b.aside
	for i, arg := range f.args {
		if f.outline.writes[i] == 0 {
			f.registers[i] = arg
		} else {
			f.registers[i] = b.newValue(f.source.Types[i])
			b.move(f.registers[i], arg)
		}
	}
	if f.landings != nil {
		for _, label := range f.function.Unit.LandingLabels() {
			origin := ir.Origin{Scope: outside.Scope, Module: f.module, Source: &f.source.Instructions[label.PC]}
			*f.landings = append(*f.landings, landing{label.Number, f.label(int(label.PC)), origin})
			repeats = true
		}
	}
	var result value
	if f.resultType != nil {
		result = b.newValue(f.resultType)
	}
	var placed *bytecode.Instruction
	exit, before := b.code.NewLabel(), b.repeats
	for pc := range f.source.Instructions {
		f.in = &f.source.Instructions[pc]
		if f.in.Position.Line != 0 || pc == 0 { // an instruction without a place is part of the one before
			placed = f.in
		}
		b.origin = ir.Origin{Scope: outside.Scope, Module: f.module, Source: placed}
		b.repeats, b.inLoop = repeats || f.outline.inLoop[pc], inLoop && !f.function.Unit.IsCallable() || f.outline.inLoop[pc]
		b.aside = f.outline.loops && !f.outline.innermost[pc] || !f.outline.loops && aside
		if f.underWay && f.in == b.code.Routine.From {
			b.mark(b.takeOver)
		}
		if _, landed := f.labels[pc]; landed || f.outline.target[pc] {
			b.mark(f.label(pc))
		}
		if f.outline.loopHead[pc] {
			b.poll(f.self, f.in)
		}
		if f.in.Op != bytecode.Return {
			f.translateInstruction()
			continue
		}
		if f.in.B != bytecode.NoRegister {
			b.move(result, f.get(f.in.B))
			if f.outline.returns == 1 && f.function.ThunkType != nil {
				result.known = f.get(f.in.B).known
			}
		}
		b.jump(exit)
	}
	b.mark(exit)
	b.origin, b.repeats, b.inLoop, b.aside = outside, before, inLoop, aside
	return result
}

func (f *body) label(pc int) ir.Label {
	if _, ok := f.labels[pc]; !ok {
		f.labels[pc] = f.code.NewLabel()
	}
	return f.labels[pc]
}

func (f *body) typeOf(r bytecode.Register) *link.Type { return f.source.Types[r] }

func (f *body) unit() *link.Unit { return f.module.Units[f.in.Unit] }

func (f *body) get(r bytecode.Register) value {
	if f.registers[r].first == ir.NoReg {
		f.registers[r] = f.newValue(f.typeOf(r))
	}
	return f.registers[r]
}

// operand returns a register's value in machine registers that nothing else will write.
func (f *body) operand(r bytecode.Register) value {
	v := f.get(r)
	if f.outline.writes[r] > 1 || int(r) < len(f.args) && f.outline.writes[r] > 0 {
		private := f.newValue(f.typeOf(r))
		f.move(private, v)
		return private
	}
	return v
}

func (f *body) values(registers []bytecode.Register) []value {
	values := make([]value, len(registers))
	for i, r := range registers {
		values[i] = f.operand(r)
	}
	return values
}

// set gives the instruction's result to its register A.
func (f *body) set(v value) { f.assign(f.in.A, v) }

func (f *body) assign(r bytecode.Register, v value) {
	switch {
	case r == bytecode.NoRegister:
	case f.outline.writes[r] == 1 && f.registers[r].first == ir.NoReg:
		f.registers[r] = v
	default:
		f.move(f.get(r), v)
	}
}

func (f *body) translateInstruction() {
	in := f.in
	switch op := in.Op; {
	case op == bytecode.Statement:
		if f.options.Statements && !f.module.Standard {
			f.announce(true, ir.Beginning)
		}
	case op <= bytecode.This:
		f.translateValue()
	case op <= bytecode.Return:
		f.translateControl()
	case op <= bytecode.CheckObject:
		f.translateAttribute()
	case op <= bytecode.AssignText:
		f.translateArrayOrText()
	case op <= bytecode.MakeLabel:
		f.translateClosure()
	case op <= bytecode.New:
		f.translateCall()
	case op == bytecode.SwitchError:
		f.fail(ir.SwitchIndex, f.get(in.B).first)
	default:
		f.translateSequencing()
	}
}

func (f *body) translateControl() {
	switch in := f.in; in.Op {
	case bytecode.Jump:
		f.jump(f.label(int(in.K)))
	case bytecode.JumpIf:
		f.branch(f.get(in.B).first, ir.NotEqual, 0, f.label(int(in.K)))
	case bytecode.JumpUnless:
		f.branch(f.get(in.B).first, ir.Equal, 0, f.label(int(in.K)))
	case bytecode.Goto:
		f.do(ir.Goto, f.get(in.B).words()...)
	default:
		if f.inner != nil {
			f.inner()
		}
	}
}

func (f *body) translateAttribute() {
	in := f.in
	if in.Op == bytecode.CheckObject {
		f.holder(nil)
		return
	}
	field := f.module.Field(in)
	switch in.Op {
	case bytecode.Load:
		holder := f.holderOf(field.Unit, field.Local)
		if f.set(f.attribute(holder, field)); f.isTracked(field) {
			f.trackLoad(holder.reg, field.Place)
		}
	case bytecode.Locate:
		holder := f.retained(field.Unit)
		v := f.locate(holder, field)
		if holder.owner != nil {
			v.known = &known{field: field, holder: holder}
		}
		f.set(v)
	default:
		if field.Type.IsClosure() {
			return // set on entry, and never again
		}
		holder := f.holderOf(field.Unit, field.Local).reg
		if in.Op == bytecode.StoreReference {
			f.checkReference(holder, f.get(in.C).first)
		}
		f.offerArray(holder, field)
		f.passing = in.Op == bytecode.Store && field.IsParameter()
		f.storeField(holder, field, f.get(in.C))
		f.passing = false
	}
}

// attribute loads an attribute, with what is known about it.
func (b *builder) attribute(holder place, field *link.Field) value {
	v := b.loadField(holder.reg, field)
	if holder.owner != nil {
		v.known = holder.owner.bound[field]
	}
	return v
}

// holderOf returns the instance that has an attribute or label of the layer. A
// local one belongs to a statement, such as a connection, that a nearer instance
// with the same layer is not running: it is found from the block inside that statement.
func (f *body) holderOf(layer *link.Unit, local bool) place {
	inside := f.function.Unit
	if !local {
		return f.holder(layer)
	}
	if inside == layer || !layer.IsClass() || !layer.Repeats() || !inside.Within(layer) {
		return f.container(f.activation, layer)
	}
	for inside.Parent != layer {
		inside = inside.Parent
	}
	block := f.container(f.activation, inside)
	if block.owner != nil && block.owner.link.owner != nil {
		return f.container(block.owner.link.owner, layer)
	}
	return place{reg: f.find(f.linkOf(block.reg), layer)}
}

// zero returns the initial value of a type (Standard 5.7).
func (b *builder) zero(t *link.Type) value {
	if t.Kind == bytecode.Array {
		return value{first: b.constant(ir.Pointer, int64(b.heap.Base+heap.EmptyArray))}
	}
	v := value{first: b.constant(ir.ClassOf(t), 0)}
	if t.Words() == 2 {
		v.second = b.constant(ir.Word, 0)
	}
	return v
}
