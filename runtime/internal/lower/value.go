package lower

import (
	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/link"
)

func (f *body) translateValue() {
	in := f.in
	if in.Subject == bytecode.Connection && (in.Op == bytecode.In || in.Op == bytecode.Identical) {
		f.trackUse(in.B, "inspect")
	}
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
		f.do(ir.Narrow, f.get(in.B).first)
	case bytecode.Not:
		f.set(value{first: f.word(ir.Xor, f.get(in.B).first, 1)})
	case bytecode.Compare:
		f.set(value{first: f.compare(bytecode.Relation(in.K), f.typeOf(in.B), f.get(in.B), f.get(in.C))})
	case bytecode.Identical:
		f.set(value{first: f.identical()})
	case bytecode.Is:
		f.set(value{first: f.classTest(ir.Is)})
	case bytecode.In:
		f.set(value{first: f.classTest(ir.In)})
	case bytecode.Qua:
		f.holder(nil)
		f.set(f.qualify(f.operand(in.B), f.typeOf(in.B), f.typeOf(in.A)))
	case bytecode.This:
		f.set(value{first: f.reference(f.container(f.activation, f.unit()).reg, f.unit())})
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
	op, args := ops[0], []ir.Reg{f.get(in.B).first}
	if t.IsReal() {
		op = ops[1]
	}
	if in.Op != bytecode.Negate {
		args = append(args, f.get(in.C).first)
	}
	return f.rounded(value{first: f.apply(ir.ClassOf(t), op, args...)}, t)
}

// rounded gives a result the precision of its type.
func (b *builder) rounded(v value, t *link.Type) value {
	if t.Kind == bytecode.Single {
		return value{first: b.apply(ir.Real, ir.ToSingle, v.first)}
	}
	return v
}

// convert changes the type of a value as an assignment does (Standard 4.1.1 and 4.1.4).
func (b *builder) convert(v value, from, to *link.Type) value {
	switch {
	case to.Kind == bytecode.Ref:
		return b.qualify(v, from, to)
	case !to.IsArithmetic():
		return v
	}
	for _, op := range ir.Converting(from.Kind, to.Kind, b.origin.Module.IsPortable()) {
		if op == ir.Narrow {
			b.do(op, v.first)
		} else {
			v = value{first: b.apply(ir.ClassOf(to), op, v.first)}
		}
	}
	return v
}

func (b *builder) qualify(v value, from, to *link.Type) value {
	if !to.Includes(from) {
		return value{first: b.compute(ir.Ref, ir.Operation{Op: ir.CheckClass, Unit: to.Class}, v.first)}
	}
	return v
}

func (b *builder) reference(instance ir.Reg, class *link.Unit) ir.Reg {
	return b.compute(ir.Ref, ir.Operation{Op: ir.Reference, Unit: class}, instance)
}

// classTest is false for a class of another family, whose references may be of the other kind.
func (f *body) classTest(op ir.Op) ir.Reg {
	if class := f.typeOf(f.in.B).Class; class == nil || class.Layers[0] != f.unit().Layers[0] {
		return f.constant(ir.Word, 0)
	}
	return f.compute(ir.Word, ir.Operation{Op: op, Unit: f.unit()}, f.alive(f.in.B))
}

func (b *builder) compare(relation bytecode.Relation, t *link.Type, x, y value) ir.Reg {
	cond := [...]ir.Cond{ir.Equal, ir.NotEqual, ir.Less, ir.LessOrEqual, ir.Greater, ir.GreaterOrEqual}[relation]
	switch {
	case t.IsReal():
		cond, swapped := cond.OnReals()
		if swapped {
			x, y = y, x
		}
		return b.test(x.first, cond, y.first)
	case t.Kind != bytecode.Text:
		return b.test(x.first, cond, y.first)
	case cond <= ir.NotEqual:
		return b.test(b.apply(ir.Word, ir.EqualText, flatten([]value{x, y})...), cond.Not(), b.constant(ir.Word, 0))
	}
	return b.test(b.apply(ir.Word, ir.CompareText, flatten([]value{x, y})...), cond, b.constant(ir.Word, 0))
}

// alive returns a reference that is none if it dangles.
func (f *body) alive(r bytecode.Register) ir.Reg {
	if class := f.typeOf(r).Class; class != nil && class.Dangles {
		return f.apply(ir.Ref, ir.Alive, f.get(r).first)
	}
	return f.get(r).first
}

func (f *body) identical() ir.Reg {
	in := f.in
	if f.typeOf(in.B).Kind == bytecode.Ref {
		return f.test(f.alive(in.B), ir.Equal, f.alive(in.C))
	}
	x, y := f.get(in.B), f.get(in.C)
	return f.apply(ir.Word, ir.And, f.test(x.first, ir.Equal, y.first), f.test(f.length(x), ir.Equal, f.length(y)))
}

func (b *builder) length(text value) ir.Reg { return b.apply(ir.Word, ir.Length, text.second) }
