package lower

import (
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/link"
)

func (b *builder) load(class ir.Class, region link.Region, base ir.Reg, offset int32) ir.Reg {
	return b.compute(class, ir.Access(ir.Load, region, offset), base)
}

func (b *builder) store(region link.Region, base ir.Reg, offset int32, word ir.Reg) {
	b.emit(ir.NoReg, ir.Access(ir.Store, region, offset), base, word)
}

// base returns a register with the start of the arena.
func (b *builder) base() ir.Reg { return b.constant(ir.Word, int64(b.heap.Base)) }

func (b *builder) linkOf(instance ir.Reg) ir.Reg {
	return b.load(ir.Pointer, link.Fixed, instance, heap.InstanceLink)
}

func (b *builder) find(from ir.Reg, layer *link.Unit) ir.Reg {
	return b.compute(ir.Pointer, ir.Operation{Op: ir.Find, Unit: layer}, from)
}

func (b *builder) fieldAccess(op ir.Op, field *link.Field, word int) ir.Operation {
	o := ir.Access(op, field.Region(word), int32(field.Place+word*heap.WordSize))
	o.Field, o.Stays = field, b.stays(field)
	return o
}

func (b *builder) loadField(holder ir.Reg, field *link.Field) value {
	v := b.newValue(field.Type)
	if field.DeclaresArray() {
		v.declaration = field
	}
	if word, settled := b.settled(holder, field); settled {
		b.emit(v.first, ir.Operation{Op: ir.Const, Bits: int64(word)})
		return v
	}
	for i, word := range v.words() {
		b.emit(word, b.fieldAccess(ir.Load, field, i), holder)
	}
	return v
}

// settled returns the value of an attribute of a permanent instance, if it has had its only assignment.
// Hot code is translated while the program runs, so most global arrays and sizes are constants to it.
func (b *builder) settled(holder ir.Reg, field *link.Field) (word uint64, ok bool) {
	u := field.Unit.Sole
	if b.code.Draft || !b.options.Constants || u == nil || b.statics[u] != holder || field.Type.Words() != 1 || !b.Program.SetOnce(field) {
		return 0, false
	}
	word = *b.permanent[u].Field(field.Place)
	return word, word != 0 && word != uint64(b.heap.Base+heap.EmptyArray)
}

func (b *builder) storeField(holder ir.Reg, field *link.Field, v value) {
	if b.isCounted(field) {
		old := b.compute(ir.ClassOf(field.Type), b.fieldAccess(ir.Load, field, 0), holder)
		defer b.logStore(b.reference(holder, field.Unit), old, v.first)
	}
	b.storeWords(holder, field, v)
	if b.isTracked(field) {
		b.trackStore(holder, field.Place)
	}
}

func (b *builder) storeWords(holder ir.Reg, field *link.Field, v value) {
	for i, word := range v.words() {
		b.emit(ir.NoReg, b.fieldAccess(ir.Store, field, i), holder, word)
	}
}

// static returns a register with the address of a permanent unit's instance.
func (b *builder) static(u *link.Unit) ir.Reg {
	if b.statics[u] == ir.NoReg {
		b.statics[u] = b.code.NewReg(ir.Pointer)
		b.constants = append(b.constants, b.instr(b.statics[u], ir.Operation{Op: ir.Const, Bits: int64(b.permanent[u])}))
	}
	return b.statics[u]
}

// keep gives a scope, which is about to begin, a word in the frame.
func (b *builder) keep(scope *ir.Scope, instance ir.Reg) ir.Kept {
	if instance == ir.NoReg {
		return 0
	}
	b.emit(ir.NoReg, b.keeping(scope), instance)
	return b.kept
}

func (b *builder) keeping(scope *ir.Scope) ir.Operation {
	b.kept += heap.WordSize
	b.code.KeptEnd = max(b.code.KeptEnd, b.kept)
	return ir.Operation{Op: ir.Keep, Offset: int32(b.kept), Detail: &ir.Detail{Keeper: scope}}
}
