// Package primitive brings the operations of a routine down to those that a
// processor has, so that every back end gets the same few. It works in two steps.
//
// Expose comes early. It shows the optimiser the parts of a subscript or a text
// operation: loads of bounds, arithmetic, and checks that are one value each.
// Expand comes last. It opens H, allocation, the coroutine swap and the standard
// procedures into loads, stores and branches, with a way to package vm for the rare case.
package primitive

import (
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/link"
	"github.com/vistula-lang/vistula/runtime/internal/ssa"
)

type value = ssa.Value

// A builder emits what stands for one value.
type builder struct {
	*ssa.Builder
	// blamed is the operation that package vm is shown if a check fails, and operands are its own.
	blamed   ir.Operation
	operands []*value
}

func builderFor(at *ssa.Builder, v *value) builder {
	o, operands := v.Shown()
	return builder{at, o, operands}
}

// blaming returns a builder whose checks stand for another operation.
func (b builder) blaming(o ir.Operation, operands ...*value) builder {
	return builder{b.Builder, o, operands}
}

// standIn emits an operation that stands for the blamed one.
func (b builder) standIn(class ir.Class, op ir.Op, cond ir.Cond, args ...*value) *value {
	if b.Failure != nil { // a guard is never reported
		return b.Emit(class, ir.Operation{Op: op, Cond: cond}, args...)
	}
	o := b.blamed
	o.Op, o.For, o.Cond = op, o.Op, cond
	return b.Emit(class, o, append(args, b.operands...)...)
}

func (b builder) require(x *value, cond ir.Cond, y *value) {
	b.standIn(ir.Void, ir.Require, cond, x, y)
}

func (b builder) within(x, lower, extent *value) *value {
	return b.standIn(ir.Word, ir.Within, 0, x, lower, extent)
}

func (b builder) word(op ir.Op, x, y *value) *value { return b.Apply(ir.Word, op, x, y) }

func (b builder) choose(class ir.Class, x *value, cond ir.Cond, y, then, otherwise *value) *value {
	return b.Emit(class, ir.Operation{Op: ir.Select, Cond: cond}, x, y, then, otherwise)
}

func (b builder) compare(x *value, cond ir.Cond, y *value) *value {
	return b.Emit(ir.Word, ir.Operation{Op: ir.Compare, Cond: cond}, x, y)
}

func (b builder) real(x float64) *value { return b.Constant(ir.Real, ir.BitsOf(x)) }

func access(op ir.Op, region link.Region, width uint8, offset int) ir.Operation {
	o := ir.Access(op, region, int32(offset))
	o.Width = width
	return o
}

// fixed loads from a descriptor or a header, what never changes there.
func (b builder) fixed(width uint8, base *value, offset int) *value {
	return b.Emit(ir.Word, access(ir.Load, link.Fixed, width, offset), base)
}

// indexed returns an access whose index counts in its own width.
func indexed(op ir.Op, region link.Region, scale uint8, offset int) ir.Operation {
	o := access(op, region, 1<<scale, offset)
	o.Scale = scale
	return o
}

const wordScale, characterScale = 3, 2

// Expose takes apart the operations on arrays and texts, and the checks of reals.
func Expose(f *ssa.Func) {
	f.Rewrite(func(at *ssa.Builder, v *value) {
		b := builderFor(at, v)
		switch v.Op {
		case ir.Index:
			v.ReplaceBy(b.index(v, v.Args[0], v.Args[1:]))
		case ir.LowerBound, ir.UpperBound:
			dimension := b.within(v.Args[1], b.Word(1), b.fixed(4, v.Args[0], heap.ArrayDimensions))
			v.ReplaceBy(b.bound(v.Args[0], b.With(ir.ShiftLeft, dimension, 1), int(v.Op-ir.LowerBound)))
		case ir.GetChar, ir.PutChar, ir.Advance, ir.SetPos, ir.SubSpan:
			b.text(v)
		case ir.DivideReal:
			b.require(v.Args[1], ir.NotEqualReal, b.real(0))
			v.ReplaceBy(b.Apply(ir.Real, ir.QuotientReal, v.Args...))
		case ir.SquareRoot:
			b.require(v.Args[0], ir.NotLessReal, b.real(0))
			v.ReplaceBy(b.Apply(ir.Real, ir.Root, v.Args[0]))
		default:
			b.Append(v)
		}
	})
}

// bound returns the word of the array's bounds at checked + more.
func (b builder) bound(array, checked *value, more int) *value {
	bounds := b.fixed(heap.WordSize, array, heap.ArrayBounds)
	word := b.Emit(ir.Word, indexed(ir.Load, link.Fixed, wordScale, more*heap.WordSize), bounds, checked)
	b.Apply(ir.Void, ir.Hold, array)
	return word
}

func (b builder) index(v, array *value, subscripts []*value) (place *value) {
	var zero *value // that the number of dimensions has been checked
	for i, x := range subscripts {
		b = b.blaming(ir.Operation{Op: ir.Subscript, Detail: &ir.Detail{Dimension: i, Dimensions: len(subscripts)}}, array, x)
		var lower, extent *value
		if len(subscripts) <= 2 {
			at := [...][2]int{{heap.ArrayLower1, heap.ArrayExtent}, {heap.ArrayLower1, heap.ArrayRows}, {heap.ArrayLower2, heap.ArrayColumns}}[i+len(subscripts)-1]
			lower, extent = b.fixed(heap.WordSize, array, at[0]), b.fixed(heap.WordSize, array, at[1])
		} else {
			if i == 0 {
				zero = b.within(b.fixed(4, array, heap.ArrayDimensions), b.Word(int64(len(subscripts))), b.Word(1))
			}
			upper := b.bound(array, zero, 2*i+1)
			lower = b.bound(array, zero, 2*i)
			extent = b.choose(ir.Word, upper, ir.Less, lower, b.Word(0), b.With(ir.WrapAdd, b.word(ir.WrapSubtract, upper, lower), 1))
		}
		if v.Detail != nil && len(v.LowerBounds) == len(subscripts) {
			lower = b.Word(v.LowerBounds[i])
		}
		if offset := b.within(x, lower, extent); i == 0 {
			place = offset
		} else {
			place = b.word(ir.WrapAdd, b.word(ir.WrapMultiply, place, extent), offset)
		}
	}
	return place
}

func (b builder) text(v *value) {
	span := v.Args[0]
	if v.Op == ir.GetChar || v.Op == ir.PutChar {
		span = v.Args[1]
	}
	length, position := b.Apply(ir.Word, ir.Length, span), b.Apply(ir.Word, ir.Position, span)
	switch v.Op {
	case ir.Advance:
		v.ReplaceBy(b.word(ir.Span, length, b.With(ir.WrapAdd, position, 1)))
	case ir.SetPos:
		index := b.With(ir.WrapAdd, v.Args[1], -1)
		v.ReplaceBy(b.word(ir.Span, length, b.choose(ir.Word, index, ir.Above, length, length, index)))
	case ir.SubSpan:
		index := b.With(ir.WrapAdd, v.Args[1], -1)
		b.require(index, ir.NotAbove, length)
		b.require(v.Args[2], ir.NotAbove, b.word(ir.WrapSubtract, length, index))
		v.ReplaceBy(b.word(ir.Span, v.Args[2], b.Word(0)))
	default:
		start := v.Args[0]
		b = b.blaming(ir.Operation{Op: ir.Character, Unit: v.Unit}, start, length, position)
		index := b.within(position, b.Word(0), length)
		if v.Op == ir.GetChar {
			v.ReplaceBy(b.Emit(ir.Word, indexed(ir.Load, link.Characters, characterScale, 0), start, index))
			return
		}
		b.require(start, ir.NotBelow, b.Word(int64(*b.Heap.Register(heap.PagesStart))))
		b.Emit(ir.Void, indexed(ir.Store, link.Characters, characterScale, 0), start, index, v.Args[2])
	}
}
