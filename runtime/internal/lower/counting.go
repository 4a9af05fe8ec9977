package lower

import (
	"slices"

	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/internal/count"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/link"
)

// Under --reclaim counting, code logs each birth of a node of package count, and each store
// in one. Nothing that could leave to package vm comes between such an event and its entry.

func (b *builder) isCounted(field *link.Field) bool {
	return b.options.Log != nil && field.Type.HoldsReferences() && slices.ContainsFunc(field.Unit.Instances, (*link.Unit).IsClass)
}

func (b *builder) countsElements(element *link.Type) bool {
	return b.options.Log != nil && element.Kind == bytecode.Ref
}

func (b *builder) log(node, old, new ir.Reg) {
	cell := b.constant(ir.Word, int64(b.options.Log.Next))
	entry := b.load(ir.Word, link.Volatile, cell, 0)
	b.store(link.Volatile, entry, count.EntryNode, node)
	b.store(link.Volatile, entry, count.EntryOld, old)
	b.store(link.Volatile, entry, count.EntryNew, new)
	next := b.word(ir.WrapAdd, entry, count.EntrySize)
	b.store(link.Volatile, cell, 0, next)
	b.when(next, ir.Equal, int64(b.options.Log.End), func() { b.announce(true, ir.Logged) })
}

func (b *builder) logStore(node, old, new ir.Reg) {
	same := b.code.NewLabel()
	b.control(ir.Operation{Op: ir.Branch, Cond: ir.Equal}, same, old, new)
	b.log(node, old, new)
	b.mark(same)
}

func (b *builder) logObject(object ir.Reg, class *link.Unit) {
	if b.options.Log != nil {
		none := b.constant(ir.Word, 0)
		b.log(b.reference(object, class), none, none)
	}
}

func (f *body) logArray(array ir.Reg) {
	none := f.constant(ir.Word, 0)
	host := none
	if u := f.function.Unit; u.IsClass() {
		host = f.reference(f.container(f.activation, u).reg, u)
	}
	f.log(array, none, host)
}
