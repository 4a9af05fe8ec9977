package primitive

import (
	"math"

	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/link"
	"github.com/vistula-lang/vistula/runtime/internal/ssa"
)

const addressLimit = 1 << heap.RefNumberShift

func (b builder) table() *value { return b.Word(int64(b.Heap.Table)) }

// member yields an address below addressLimit only if ref is a member of H (Bartol, section 7).
func (b builder) member(ref *value) *value {
	item := b.Emit(ir.Word, indexed(ir.Load, link.Volatile, wordScale, 0), b.table(), b.With(ir.And, ref, math.MaxUint32))
	return b.word(ir.Xor, item, ref)
}

// shapeOfObject needs only the 16 bits that a class number has.
func (b builder) shapeOfObject(object *value) *value { return b.fixed(2, object, heap.InstanceShape) }

func (b builder) classInRef(ref *value) *value {
	return b.With(ir.And, b.With(ir.ShiftRight, ref, heap.RefClassShift), heap.MaxClasses)
}

// inLayer returns the operands of the test that a shape has the layer.
func (b builder) inLayer(shape *value, layer *link.Unit) (*value, ir.Cond, *value) {
	if layer.Span == 1 {
		return shape, ir.Equal, b.Word(int64(layer.Number))
	}
	return b.With(ir.WrapSubtract, shape, int64(layer.Number)), ir.Below, b.Word(int64(layer.Span))
}

func (b builder) branchInLayer(shape *value, layer *link.Unit, to *ssa.Block) {
	x, cond, y := b.inLayer(shape, layer)
	b.Branch(x, cond, y, to)
}

func (e *expander) object(v *value) *value {
	x, direct := v.Args[0], e.IsDirect(v.Unit)
	switch v.Op {
	case ir.Reference:
		if !direct {
			return e.load(ir.Ref, heap.WordSize, x, heap.InstanceRef)
		}
	case ir.Deref:
		if !direct {
			address := e.member(x)
			e.require(address, ir.Below, e.Word(addressLimit))
			return e.cast(ir.Pointer, address)
		}
		if !v.Proved {
			e.require(x, ir.NotEqual, e.Word(0))
		}
	case ir.Alive:
		return e.choose(ir.Ref, e.member(x), ir.Below, e.Word(addressLimit), x, e.Word(0))
	case ir.CheckClass:
		if !v.Proved {
			e.checkClass(v, direct)
		}
	case ir.Virtual:
		return e.Emit(ir.Word, indexed(ir.Load, link.Fixed, wordScale, int(v.Offset)), e.base(), e.shapeOfObject(x))
	case ir.In, ir.Is:
		shape := e.classOf(x, direct, v.Proved)
		if v.Op == ir.Is {
			return e.compare(shape, ir.Equal, e.Word(int64(v.Unit.Number)))
		}
		return e.compare(e.inLayer(shape, v.Unit))
	}
	return x
}

// classOf returns zero for none. Where an instance has its shape, the empty array has zero.
func (e *expander) classOf(ref *value, direct, notNone bool) *value {
	switch {
	case !direct:
		return e.classInRef(ref)
	case notNone:
		return e.shapeOfObject(ref)
	}
	return e.shapeOfObject(e.choose(ir.Pointer, ref, ir.Equal, e.Word(0), e.Word(int64(e.Heap.Base+heap.EmptyArray)), ref))
}

func (e *expander) checkClass(v *value, direct bool) {
	ref, done := v.Args[0], e.NewBlock()
	if e.Branch(ref, ir.Equal, e.Word(0), done); direct {
		e.require(e.inLayer(e.shapeOfObject(ref), v.Unit))
	} else {
		e.orLeave(v, func(slow *ssa.Block) (*value, []*value) {
			x, cond, y := e.inLayer(e.classInRef(ref), v.Unit)
			e.Branch(x, cond.Not(), y, slow)
			return nil, nil
		})
	}
	e.Jump(done)
	e.Block = done
}

// chain walks a static chain. A check does so only if some chain has ever been cut.
func (e *expander) chain(v *value) *value {
	done := e.NewBlock()
	if v.Op != ir.Find {
		e.Branch(e.register(heap.Cuts), ir.Equal, e.Word(0), done)
		e.Block.Cold = true
	}
	again := e.NewBlock()
	e.Jump(again)
	instance := e.NewPhi(again, ir.Pointer, v.Args[0])
	if e.Block = again; v.Op == ir.Find {
		e.branchInLayer(e.With(ir.And, e.fixed(4, instance, heap.InstanceShape), heap.ShapeMask), v.Unit, done)
	} else {
		e.Branch(instance, ir.Equal, e.Word(0), done)
		e.require(e.load(ir.Word, 1, instance, heap.InstanceState), ir.NotEqual, e.Word(int64(heap.Deleted)))
	}
	instance.Args = append(instance.Args, e.load(ir.Pointer, heap.WordSize, instance, heap.InstanceLink))
	e.Jump(again)
	if e.Block = done; v.Op == ir.Find {
		return instance
	}
	return nil
}

// sequencing uses a kernel where the operation has one, and its references are all of one kind.
func (e *expander) sequencing(v *value) *value {
	name := [...]string{"detach", "detach.object", "call", "resume", "rotate"}[v.Op-ir.Detach]
	refs := [...]int{0, 1, 1, 1, 2}[v.Op-ir.Detach]
	if v.Op == ir.CallObject && len(v.Args) > 1 || refs > 0 && v.Unit == nil {
		return e.leave(v)
	}
	return e.orLeave(v, func(slow *ssa.Block) (*value, []*value) {
		args := append([]*value{e.Apply(ir.Word, ir.Frame)}, v.Args...)
		for i := 1; i <= refs; i++ {
			if e.IsDirect(v.Unit) {
				e.Branch(args[i], ir.Equal, e.Word(0), slow)
			} else {
				args[i] = e.member(args[i])
				e.Branch(args[i], ir.NotBelow, e.Word(addressLimit), slow)
			}
		}
		e.Apply(ir.Word, ir.Transfer, e.splice(name, slow, args...)...)
		return nil, nil
	})
}
