package primitive

import (
	"math"
	"slices"

	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/link"
	"github.com/vistula-lang/vistula/runtime/internal/ssa"
)

// maxInlineSize is the size of the largest instance that native code makes itself.
const maxInlineSize = 64 * heap.WordSize

func findStoredAtOnce(f *ssa.Func) map[*value][]int32 {
	stored := map[*value][]int32{}
	for _, b := range f.Blocks {
		var made *value
		for _, v := range b.Values {
			switch {
			case v.Op == ir.New:
				made = v
			case v.Op == ir.Store && v.Args[0] == made && v.Field != nil:
				stored[made] = append(stored[made], v.Offset)
			case v.Op != ir.AddUser && v.Op != ir.Keep:
				made = nil
			}
		}
	}
	return stored
}

func (e *expander) lifetime(v *value) *value {
	instance := v.Args[0]
	switch v.Op {
	case ir.New:
		if v.Unit.Size > maxInlineSize {
			return e.leave(v)
		}
		return e.orLeave(v, func(slow *ssa.Block) (*value, []*value) { return e.newInstance(v, slow), nil })
	case ir.Delete:
		if _, small := heap.GiveList(heap.Instances, v.Unit.Size); !small || v.Unit.Referable {
			return e.leave(v)
		}
		return e.orLeave(v, func(slow *ssa.Block) (*value, []*value) {
			e.Branch(e.load(ir.Word, 4, instance, heap.InstanceUsers), ir.NotEqual, e.Word(0), slow)
			e.give(heap.Instances, v.Unit.Size, instance)
			return nil, nil
		})
	}
	op, k := ir.WrapAdd, int64(1)
	switch v.Op {
	case ir.DropUser:
		k = -1
	case ir.Retain:
		op, k = ir.Or, -heap.Retained
	}
	e.store(4, instance, heap.InstanceUsers, e.With(op, e.load(ir.Word, 4, instance, heap.InstanceUsers), k))
	return nil
}

// give puts a small cell on its free list, and leaves a large one to the collector.
func (b builder) give(kind heap.Kind, size int, cell *value) {
	if list, small := heap.GiveList(kind, size); small {
		b.store(heap.WordSize, cell, heap.CellNext, b.register(list))
		b.store(heap.WordSize, b.base(), list, cell)
	}
}

// constantSize returns the size of the cell that a NewArray takes, or zero if that is not known.
func constantSize(v *value) int {
	var bounds []heap.Bounds
	for pair := range slices.Chunk(v.Args[1:], 2) {
		if !pair[0].IsConst() || !pair[1].IsConst() {
			return 0
		}
		bounds = append(bounds, heap.Bounds{Lower: pair[0].Bits, Upper: pair[1].Bits})
	}
	_, size := heap.ArraySize(v.Type.Kind, bounds)
	return int(size)
}

func (e *expander) newInstance(v *value, slow *ssa.Block) *value {
	u := v.Unit
	list := e.Heap.TakeList(heap.Instances, u.Size)
	cell := e.register(list)
	e.Branch(cell, ir.Equal, e.Word(0), slow)
	if e.Heap.IsDirect(u.Number) {
		e.store(heap.WordSize, cell, heap.InstanceRef, cell)
	} else if u.Referable {
		e.insert(v, cell, slow)
	}
	e.store(heap.WordSize, e.base(), list, e.load(ir.Word, heap.WordSize, cell, heap.CellNext))
	e.store(heap.WordSize, cell, heap.InstanceLink, v.Args[0])
	e.store(heap.WordSize, cell, heap.InstanceShape, e.Word(int64(heap.Header(u.Number, v.State))))
	for offset := heap.InstanceHeaderSize; offset < u.Size; offset += heap.WordSize {
		if !slices.Contains(e.storedAtOnce[v], int32(offset)) {
			e.store(heap.WordSize, cell, offset, e.Word(0))
		}
	}
	return cell
}

// insert gives a cell an item of H (Bartol, section 7).
func (e *expander) insert(v, cell *value, slow *ssa.Block) {
	index := e.register(heap.FreeItem)
	e.Branch(index, ir.Equal, e.Word(0), slow)
	if v.Generator != 0 {
		births := e.Word(int64(*e.Heap.Register(heap.BirthTable)))
		e.Emit(ir.Void, indexed(ir.Store, link.Volatile, 2, 0), births, index, e.Word(int64(v.Generator)))
	}
	item := e.Emit(ir.Word, indexed(ir.Load, link.Volatile, wordScale, 0), e.table(), index)
	e.store(heap.WordSize, e.base(), heap.FreeItem, e.With(ir.And, item, math.MaxUint32))
	numbers := e.With(ir.Or, e.With(ir.ShiftRight, item, heap.RefClassShift), int64(v.Unit.Number))
	ref := e.word(ir.Or, e.With(ir.ShiftLeft, numbers, heap.RefClassShift), index)
	e.store(heap.WordSize, cell, heap.InstanceRef, ref)
	e.Emit(ir.Void, indexed(ir.Store, link.Volatile, wordScale, 0), e.table(), index, e.word(ir.Xor, ref, cell))
}
