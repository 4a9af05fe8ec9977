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
	case bytecode.LowerBound:
		f.set(value{first: f.apply(ir.Word, ir.LowerBound, f.get(in.B).first, f.get(in.C).first)})
	case bytecode.UpperBound:
		f.set(value{first: f.apply(ir.Word, ir.UpperBound, f.get(in.B).first, f.get(in.C).first)})
	case bytecode.Copy:
		f.set(f.duplicate(f.get(in.B), f.typeOf(in.B)))
	case bytecode.Concatenate:
		f.set(f.withResult(f.typeOf(in.A), ir.Operation{Op: ir.Concatenate}, flatten(f.values(in.Args))...))
	case bytecode.AssignText:
		f.do(ir.AssignText, flatten([]value{f.get(in.B), f.get(in.C)})...)
	case bytecode.CheckElement:
		f.subscripted()
	case bytecode.LoadElement:
		e := f.subscripted()
		if f.set(f.loadElement(e)); f.isTrackedElement(e) {
			f.trackLoad(e.array.first, heap.ArrayData, e.index)
		}
	case bytecode.StoreElement:
		f.storeElement(f.subscripted(), f.get(in.C))
	default:
		f.set(f.locateElement(f.subscripted()))
	}
}

func (f *body) newArray(t *link.Type) value {
	owner := f.constant(ir.Pointer, 0)
	if f.strict() && t.Element.Kind == bytecode.Ref {
		// CRF needs the declaring instance for as long as the array lasts.
		owner = f.here()
		f.do(ir.Retain, owner)
	}
	args := append([]ir.Reg{owner}, flatten(f.values(f.in.Args))...)
	array := f.withResult(t, ir.Operation{Op: ir.NewArray, Detail: &ir.Detail{Type: t.Element}}, args...)
	if f.countsElements(t.Element) {
		f.logArray(array.first)
	}
	return array
}

// offerArray says that an attribute is about to lose its array. The optimiser frees the array if nothing else can have it.
func (b *builder) offerArray(holder ir.Reg, field *link.Field) {
	if field.Type.Kind == bytecode.Array && b.mayInline() && !b.countsElements(field.Type.Element) {
		b.do(ir.FreeArray, b.loadField(holder, field).first)
	}
}

// duplicate copies an array or a text.
func (b *builder) duplicate(v value, t *link.Type) value {
	if t.Kind == bytecode.Text {
		return b.withResult(t, ir.Operation{Op: ir.Concatenate}, v.words()...)
	}
	array := b.withResult(t, ir.Operation{Op: ir.CopyArray}, v.first)
	b.announce(b.countsElements(t.Element), ir.Copied, array.first)
	return array
}

// An element is a subscripted variable whose subscripts have been checked.
type element struct {
	array value
	index ir.Reg
	typ   *link.Type
}

func (f *body) subscripted() element {
	array := f.operand(f.in.B)
	o := ir.Operation{Op: ir.Index}
	if array.declaration != nil && !f.code.Draft && f.options.Constants {
		o.Detail = &ir.Detail{LowerBounds: f.Program.LowerBounds(array.declaration)}
	}
	index := f.compute(ir.Word, o, append(array.words(), flatten(f.values(f.in.Args))...)...)
	return element{array, index, f.typeOf(f.in.B).Element}
}

// access returns the operation on a word of the element, and its index.
func (b *builder) access(op ir.Op, e element, word int) (ir.Operation, ir.Reg) {
	o := ir.Operation{Op: op, Width: heap.WordSize, Scale: 3, Offset: int32(heap.ArrayData + word*heap.WordSize)}
	o.Regions[0], o.Regions[1] = link.ElementRegions(e.typ, e.array.declaration, op == ir.Store)
	switch heap.ElementSize(e.typ.Kind) {
	case 1:
		o.Width, o.Scale = 1, 0
	case 2 * heap.WordSize:
		return o, b.word(ir.ShiftLeft, e.index, 1)
	}
	return o, e.index
}

func (b *builder) loadElement(e element) value {
	v := b.newValue(e.typ)
	for i, word := range v.words() {
		load, index := b.access(ir.Load, e, i)
		b.emit(word, load, e.array.first, index)
	}
	return v
}

func (b *builder) storeElement(e element, v value) {
	if e.typ.Kind == bytecode.Ref {
		b.checkReference(e.array.first, v.first)
	}
	if b.countsElements(e.typ) {
		defer b.logStore(e.array.first, b.loadElement(e).first, v.first)
	}
	if b.isTrackedElement(e) {
		b.trackStore(e.array.first, heap.ArrayData, e.index)
	}
	v = b.ifSingle(e, v, func() ir.Reg { return b.apply(ir.Real, ir.ToSingle, v.first) })
	for i, word := range v.words() {
		store, index := b.access(ir.Store, e, i)
		b.emit(ir.NoReg, store, e.array.first, index, word)
	}
}

// ifSingle yields another word than v if a long real array is in truth a real array of the portable dialect.
func (b *builder) ifSingle(e element, v value, other func() ir.Reg) value {
	if e.typ.Kind != bytecode.Real || !b.Program.Portable || e.array.declaration != nil {
		return v
	}
	kind := ir.Access(ir.Load, link.Fixed, heap.ArrayKind)
	kind.Width = 1
	result := value{first: b.code.NewReg(b.code.Classes[v.first])}
	b.move(result, v)
	b.when(b.compute(ir.Word, kind, e.array.first), ir.Equal, int64(bytecode.Single), func() { b.move(result, value{first: other()}) })
	return result
}

func (b *builder) locateElement(e element) value {
	size := heap.ElementSize(e.typ.Kind)
	tag := int64(heap.ArrayData)<<ir.NameOffsetShift | narrowness(e.typ, b.origin.Module)
	if size == 1 {
		tag |= ir.NameByte
	}
	where := b.word(ir.WrapAdd, b.word(ir.ShiftLeft, e.index, int64(ir.NameOffsetShift+bits.TrailingZeros(uint(size)))), tag)
	where = b.ifSingle(e, value{first: where}, func() ir.Reg { return b.word(ir.Or, where, ir.NameSingle) }).first
	return value{first: e.array.first, second: where, known: &known{element: &e}}
}
