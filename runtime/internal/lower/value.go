package lower

import (
	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/link"
)

func (f *body) translateValue() {
	in := f.in
	switch in.Op {
	case bytecode.Move:
		f.set(f.operand(in.B))
	case bytecode.Constant:
		f.set(value{first: f.constant(ir.ClassOf(f.typeOf(in.A)), in.K)})
	case bytecode.Zero:
		f.set(f.zero(f.typeOf(in.A)))
	case bytecode.TextConstant:
		text := f.text(f.module.FirstText + int(in.K))
		f.set(value{first: f.constant(ir.Pointer, int64(text.Start)), second: f.constant(ir.Word, int64(text.Span))})
	case bytecode.Convert:
		f.set(f.convert(f.operand(in.B), f.typeOf(in.B), f.typeOf(in.A)))
	case bytecode.Narrow:
		f.emit(ir.Instr{Op: ir.Narrow, A: f.get(in.B).first})
	case bytecode.Not:
		f.set(value{first: f.word(ir.Xor, f.get(in.B).first, 1)})
	case bytecode.Compare:
		f.set(value{first: f.compare(ir.Cond(in.K), f.typeOf(in.B), f.get(in.B), f.get(in.C))})
	case bytecode.Identical:
		f.set(value{first: f.identical()})
	case bytecode.Is:
		f.set(value{first: f.word(ir.In, f.alive(in.B), ir.ClassRange(f.unit().Number, 1))})
	case bytecode.In:
		f.set(value{first: f.word(ir.In, f.alive(in.B), ir.ClassRange(f.unit().Number, f.unit().Span))})
	case bytecode.Qua:
		f.holder(nil)
		f.set(f.qualify(f.operand(in.B), f.typeOf(in.B), f.typeOf(in.A)))
	case bytecode.This:
		f.set(value{first: f.load(ir.Ref, f.container(f.activation, f.unit()).reg, heap.InstanceRef)})
	default:
		f.set(f.arithmetic())
	}
}

func (f *body) arithmetic() value {
	in, t := f.in, f.typeOf(f.in.A)
	// The operation on words, and the one on reals.
	ops := [bytecode.OpCount][2]ir.Op{
		bytecode.Add: {ir.Add, ir.AddReal}, bytecode.Subtract: {ir.Subtract, ir.SubtractReal},
		bytecode.Multiply: {ir.Multiply, ir.MultiplyReal}, bytecode.Divide: {ir.Divide, ir.DivideReal},
		bytecode.Power: {ir.Power, ir.Power}, bytecode.Negate: {ir.Negate, ir.NegateReal},
		bytecode.And: {ir.And}, bytecode.Or: {ir.Or},
	}[in.Op]
	out := ir.Instr{Op: ops[0], A: f.get(in.B).first}
	if t.IsReal() {
		out.Op = ops[1]
	}
	if in.Op != bytecode.Negate {
		out.B = f.get(in.C).first
	}
	return f.rounded(value{first: f.compute(ir.ClassOf(t), out)}, t)
}

// rounded gives a result the precision of its type.
func (b *builder) rounded(v value, t *link.Type) value {
	if t.Kind == bytecode.Single {
		return value{first: b.compute(ir.Real, ir.Instr{Op: ir.ToSingle, A: v.first})}
	}
	return v
}

// convert changes the type of a value as an assignment does (Standard 4.1.1 and 4.1.4).
func (b *builder) convert(v value, from, to *link.Type) value {
	switch {
	case from == to:
		return v
	case from.Kind == bytecode.Integer && to.IsReal():
		return b.rounded(value{first: b.compute(ir.Real, ir.Instr{Op: ir.ToReal, A: v.first})}, to)
	case from.IsReal() && to.Kind == bytecode.Integer:
		return value{first: b.word(ir.Round, v.first, 0)}
	case to.Kind == bytecode.Ref:
		return b.qualify(v, from, to)
	}
	return b.rounded(v, to)
}

func (b *builder) qualify(v value, from, to *link.Type) value {
	if !to.Includes(from) {
		b.emit(ir.Instr{Op: ir.CheckClass, A: v.first, Unit: to.Class})
	}
	return v
}

func (b *builder) compare(cond ir.Cond, t *link.Type, x, y value) ir.Reg {
	switch {
	case t.IsReal():
		return b.compute(ir.Word, ir.Instr{Op: ir.CompareReal, Cond: cond, A: x.first, B: y.first})
	case t.Kind == bytecode.Text:
		texts := ir.Instr{Op: ir.CompareText, Args: flatten([]value{x, y})}
		if cond <= ir.NotEqual {
			texts.K = 1
		}
		order := b.compute(ir.Word, texts)
		return b.compute(ir.Word, ir.Instr{Op: ir.Compare, Cond: cond, A: order})
	}
	return b.compute(ir.Word, ir.Instr{Op: ir.Compare, Cond: cond, A: x.first, B: y.first})
}

// alive returns a reference that is none if it dangles.
func (f *body) alive(r bytecode.Register) ir.Reg {
	if class := f.typeOf(r).Class; class != nil && class.Mortal {
		return f.compute(ir.Ref, ir.Instr{Op: ir.Alive, A: f.get(r).first})
	}
	return f.get(r).first
}

func (f *body) identical() ir.Reg {
	in := f.in
	equal := func(x, y ir.Reg) ir.Reg {
		return f.compute(ir.Word, ir.Instr{Op: ir.Compare, Cond: ir.Equal, A: x, B: y})
	}
	if f.typeOf(in.B).Kind == bytecode.Ref {
		return equal(f.alive(in.B), f.alive(in.C))
	}
	x, y := f.get(in.B), f.get(in.C)
	return f.compute(ir.Word, ir.Instr{Op: ir.And, A: equal(x.first, y.first), B: equal(f.length(x), f.length(y))})
}

func (b *builder) length(text value) ir.Reg { return b.word(ir.ShiftRight, text.second, 32) }
