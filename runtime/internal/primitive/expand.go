package primitive

import (
	"math"

	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/link"
	"github.com/vistula-lang/vistula/runtime/internal/ssa"
)

// An expander is a builder for Expand.
type expander struct {
	builder
	// extras has the further results of the last value, by their places in heap.Results. It is nil if they are there.
	extras []*value
	// storedAtOnce has, for a New, the offsets that are written before anything can read them.
	storedAtOnce map[*value][]int32
	// sizes has the size of each array that is made with constant bounds, by the value that has replaced its NewArray.
	sizes map[*value]int
}

// Expand leaves only primitive operations. Package native lists those.
func Expand(f *ssa.Func) {
	e := &expander{storedAtOnce: findStoredAtOnce(f), sizes: map[*value]int{}}
	f.Rewrite(func(at *ssa.Builder, v *value) {
		if e.builder = builderFor(at, v); v.Op != ir.Extra {
			e.extras = nil
		}
		if result := e.expand(v); result != nil {
			if v.Op == ir.NewArray {
				e.sizes[result.Current()] = constantSize(v)
			}
			v.ReplaceBy(result)
		}
	})
	f.Analyse()
	for _, b := range f.Blocks {
		if end := b.End; end.Op == ir.Return && len(end.Args) > 1 {
			at := builder{Builder: f.At(b)}
			at.store(heap.WordSize, at.base(), heap.Results, end.Args[1])
			end.Args = end.Args[:1]
		}
	}
}

// expand returns what replaces v, if anything does.
func (e *expander) expand(v *value) *value {
	switch v.Op {
	case ir.Add, ir.Subtract, ir.Multiply, ir.Negate, ir.Absolute, ir.Narrow, ir.Round, ir.Floor, ir.Divide, ir.Remainder, ir.Modulo:
		return e.arithmetic(v)
	case ir.Within, ir.Require:
		return e.check(v)
	case ir.Length, ir.Position, ir.Span, ir.SubStart:
		return e.span(v)
	case ir.Reference, ir.Deref, ir.Alive, ir.CheckClass, ir.Assume, ir.In, ir.Is, ir.Virtual:
		return e.object(v)
	case ir.Find, ir.CheckChain, ir.CheckEntry:
		return e.chain(v)
	case ir.New, ir.Delete, ir.AddUser, ir.DropUser, ir.Retain:
		return e.lifetime(v)
	case ir.LoadAt, ir.StoreAt:
		return e.located(v)
	case ir.Detach, ir.DetachObject, ir.CallObject, ir.Resume, ir.Rotate:
		return e.sequencing(v)
	case ir.Host, ir.Power, ir.NewArray, ir.CopyArray, ir.FreeArray, ir.Concatenate, ir.AssignText, ir.CompareText, ir.EqualText:
		return e.procedure(v)
	case ir.ConvertName:
		return e.convertName(v)
	case ir.CheckReference, ir.Kill, ir.Verify, ir.Statement:
		return e.leave(v)
	case ir.Extra:
		if e.extras == nil {
			return e.load(v.Class, heap.WordSize, e.base(), heap.Results+int(v.Offset))
		}
		return e.cast(v.Class, e.extras[v.Offset/heap.WordSize])
	case ir.CallIndirect:
		v.Args[0], v.Offset = e.With(ir.WrapAdd, v.Args[0], int64(v.Offset)), 0
	}
	e.Append(v)
	return nil
}

func (b builder) base() *value { return b.Word(int64(b.Heap.Base)) }

func (b builder) load(class ir.Class, width uint8, base *value, offset int) *value {
	return b.Emit(class, access(ir.Load, link.Volatile, width, offset), base)
}

func (b builder) store(width uint8, base *value, offset int, word *value) {
	b.Emit(ir.Void, access(ir.Store, link.Volatile, width, offset), base, word)
}

// register loads one of the machine's registers.
func (b builder) register(offset int) *value { return b.load(ir.Word, heap.WordSize, b.base(), offset) }

func (b builder) cast(class ir.Class, v *value) *value {
	if v.Class == class || class == ir.Word && v.Class.IsTraced() {
		return v
	}
	return b.Apply(class, ir.Cast, v)
}

// leave hands v to package vm.
func (b builder) leave(v *value) *value { return b.standIn(v.Class, ir.Leave, 0) }

// orLeave emits a fast path, which goes to the block slow to have package vm do v after all. The path
// returns the result, if v has one, and then any extras. The collector may run when a frame is made,
// and must not meet a half-made cell or an address that it cannot follow; so the frame comes first.
func (e *expander) orLeave(v *value, fast func(slow *ssa.Block) (result *value, extras []*value)) *value {
	if e.Failure != nil {
		result, _ := fast(e.Failure)
		return result
	}
	e.Apply(ir.Word, ir.Frame)
	slow, done := e.NewBlock(), e.NewBlock()
	result, extras := fast(slow)
	if result != nil {
		result = e.cast(v.Class, result)
	}
	e.Jump(done)
	e.Block, slow.Cold = slow, true
	if left := e.leave(v); result != nil {
		result = e.NewPhi(done, v.Class, result, left)
	}
	for i, extra := range extras {
		if extra != nil {
			extras[i] = e.NewPhi(done, ir.Word, extra, e.register(heap.Results+i*heap.WordSize))
		}
	}
	e.Jump(done)
	e.Block, e.extras = done, extras
	return result
}

func (e *expander) check(v *value) *value {
	if v.Op == ir.Require {
		if !v.Proved {
			e.Append(v)
		}
		return nil
	}
	offset := e.word(ir.WrapSubtract, v.Args[0], v.Args[1])
	if !v.Proved {
		e.require(offset, ir.Below, v.Args[2])
	}
	return offset
}

func (e *expander) span(v *value) *value {
	x := v.Args[0]
	switch v.Op {
	case ir.Length:
		return e.With(ir.ShiftRight, x, 32)
	case ir.Position:
		return e.With(ir.And, x, math.MaxUint32)
	case ir.SubStart:
		start := e.word(ir.WrapAdd, x, e.With(ir.ShiftLeft, e.With(ir.WrapAdd, v.Args[1], -1), characterScale))
		return e.cast(ir.Pointer, e.choose(ir.Word, v.Args[2], ir.Equal, e.Word(0), e.Word(0), start))
	}
	// A span that has only moved on is its source plus the distance.
	if position := v.Args[1]; x.Op == ir.ShiftRight && x.Args[1].Is(32) && position.Op == ir.WrapAdd {
		if old := position.Args[0]; old.Op == ir.And && old.Args[0] == x.Args[0] && old.Args[1].Is(math.MaxUint32) {
			return e.word(ir.WrapAdd, x.Args[0], position.Args[1])
		}
	}
	return e.word(ir.Or, e.With(ir.ShiftLeft, x, 32), v.Args[1])
}
