package lower

import (
	"math/bits"

	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/link"
)

func (f *body) translateArrayOrText() {
	in := f.in
	switch in.Op {
	case bytecode.NewArray:
		f.set(f.newArray(f.typeOf(in.A)))
	case bytecode.LowerBound, bytecode.UpperBound:
		f.set(value{first: f.compute(ir.Word, ir.Instr{Op: ir.Bound, A: f.get(in.B).first, B: f.get(in.C).first, K: int64(in.Op - bytecode.LowerBound)})})
	case bytecode.Copy:
		f.set(f.duplicate(f.get(in.B), f.typeOf(in.B)))
	case bytecode.Concatenate:
		f.set(f.withResult(f.typeOf(in.A), ir.Instr{Op: ir.Concatenate, Args: flatten(f.values(in.Args))}))
	case bytecode.AssignText:
		f.emit(ir.Instr{Op: ir.AssignText, Args: flatten([]value{f.get(in.B), f.get(in.C)})})
	default:
		f.accessElement(f.operand(in.B).first, f.typeOf(in.B).Element)
	}
}

func (f *body) newArray(t *link.Type) value {
	out := ir.Instr{Op: ir.NewArray, K: int64(t.Element.Kind), Args: flatten(f.values(f.in.Args))}
	if f.strict() && t.Element.Kind == bytecode.Ref {
		// CRF needs the declaring instance for as long as the array lasts.
		out.A = f.here()
		f.emit(ir.Instr{Op: ir.Retain, A: out.A})
	}
	return f.withResult(t, out)
}

// duplicate copies an array or a text.
func (b *builder) duplicate(v value, t *link.Type) value {
	if t.Kind == bytecode.Text {
		return b.withResult(t, ir.Instr{Op: ir.Concatenate, Args: v.words()})
	}
	return b.withResult(t, ir.Instr{Op: ir.CopyArray, A: v.first})
}

// index checks the instruction's subscripts, and returns the element's place in row-major order.
func (f *body) index(array ir.Reg) ir.Reg {
	subscripts := flatten(f.values(f.in.Args))
	switch len(subscripts) {
	case 1:
		return f.compute(ir.Word, ir.Instr{Op: ir.Index, A: array, B: subscripts[0]})
	case 2:
		if f.options.SmallSteps {
			row := f.compute(ir.Word, ir.Instr{Op: ir.Subscript, A: array, B: subscripts[0]})
			start := f.compute(ir.Word, ir.Instr{Op: ir.RowStart, A: array, B: row})
			column := f.compute(ir.Word, ir.Instr{Op: ir.Subscript, A: array, B: subscripts[1], K: 1})
			return f.compute(ir.Word, ir.Instr{Op: ir.WrapAdd, A: start, B: column})
		}
		return f.compute(ir.Word, ir.Instr{Op: ir.Index2, A: array, B: subscripts[0], C: subscripts[1]})
	}
	index := f.constant(ir.Word, 0)
	for i, subscript := range subscripts {
		index = f.compute(ir.Word, ir.Instr{Op: ir.IndexStep, A: array, B: subscript, C: index, K: ir.Dimension(i, len(subscripts))})
	}
	return index
}

func (f *body) accessElement(array ir.Reg, element *link.Type) {
	in, index, size := f.in, f.index(array), heap.ElementSize(element.Kind)
	if in.Op == bytecode.LocateElement {
		tag := int64(heap.ArrayData) << ir.NameOffsetShift
		if size == 1 {
			tag |= ir.NameByte
		}
		offset := f.word(ir.ShiftLeft, index, int64(ir.NameOffsetShift+bits.TrailingZeros(uint(size))))
		f.set(value{first: array, second: f.word(ir.WrapAdd, offset, tag)})
		return
	}
	load, store := ir.LoadElement, ir.StoreElement
	switch size {
	case 1:
		load, store = ir.LoadByte, ir.StoreByte
	case 2 * heap.WordSize:
		index = f.word(ir.ShiftLeft, index, 1)
	}
	switch in.Op {
	case bytecode.LoadElement:
		v := f.newValue(element)
		for i, word := range v.words() {
			f.emit(ir.Instr{Op: load, Dest: word, A: array, B: index, K: int64(heap.ArrayData + i*heap.WordSize)})
		}
		f.set(v)
	case bytecode.StoreElement:
		if element.Kind == bytecode.Ref {
			f.checkReference(array, f.get(in.C).first)
		}
		for i, word := range f.get(in.C).words() {
			f.emit(ir.Instr{Op: store, A: array, B: index, C: word, K: int64(heap.ArrayData + i*heap.WordSize)})
		}
	}
}
