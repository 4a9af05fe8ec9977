package optimize

import (
	"slices"

	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/ssa"
)

// shareAddresses splits the index of an element in a loop into what changes and what does not, once no check needs it whole.
// The second part goes into a base that is computed before the loop, and constants into the access itself. Addresses
// wrap, so any regrouping is exact. The collector does not follow such a base, so a Hold keeps the array.
func shareAddresses(f *ssa.Func) {
	f.ShapeLoops()
	for _, b := range f.Blocks {
		if b.Loop == nil || b.Cold {
			continue
		}
		s, values := splitter{b.Loop, f.At(b.Loop.Preheader()), f.At(b)}, b.Values
		b.Values = make([]*ssa.Value, 0, len(values))
		for _, v := range values {
			array := s.rebase(v)
			if s.here.Append(v); array != nil && !array.IsConst() {
				s.here.Apply(ir.Void, ir.Hold, array)
			}
		}
	}
}

type splitter struct {
	loop         *ssa.Loop
	before, here *ssa.Builder
}

// A sum is changing + steady + constant. Either of the first two may be nil.
type sum struct {
	changing, steady *ssa.Value
	constant         int64
}

// rebase returns the array that v no longer names, if any.
func (s splitter) rebase(v *ssa.Value) (array *ssa.Value) {
	if v.Op != ir.Load && v.Op != ir.Store {
		return nil
	}
	address := addressOf(v)
	if len(address) < 2 || s.loop.Defines(address[0]) || !s.loop.Defines(address[1]) {
		return nil
	}
	index := s.split(address[1], maxLinearDepth)
	if offset := int64(v.Offset) + index.constant<<v.Scale; index.changing == nil || index.changing == address[1] {
		return nil
	} else if -1<<30 < offset && offset < 1<<30 {
		v.Offset, index.constant = int32(offset), 0
	}
	if v.Args[1] = index.changing; index.constant != 0 {
		index.steady = combine(s.before, ir.WrapAdd, index.steady, s.before.Word(index.constant))
	}
	if index.steady != nil {
		array = v.Args[0]
		v.Args[0] = s.before.Apply(ir.Word, ir.WrapAdd, array, s.before.With(ir.ShiftLeft, index.steady, int64(v.Scale)))
	}
	return array
}

func (s splitter) split(v *ssa.Value, depth int) sum {
	op := v.Op
	switch {
	case v.IsConst():
		return sum{constant: v.Bits}
	case !s.loop.Defines(v):
		return sum{steady: v}
	case depth == 0:
		return sum{changing: v}
	case v.Proved:
		op = map[ir.Op]ir.Op{ir.Add: ir.WrapAdd, ir.Subtract: ir.WrapSubtract, ir.Within: ir.WrapSubtract, ir.Multiply: ir.WrapMultiply}[op]
	}
	switch op {
	case ir.WrapAdd, ir.WrapSubtract:
		x, y := s.split(v.Args[0], depth-1), s.split(v.Args[1], depth-1)
		constant, _ := ir.Evaluate(op, x.constant, y.constant)
		return sum{combine(s.here, op, x.changing, y.changing), combine(s.before, op, x.steady, y.steady), constant}
	case ir.WrapMultiply, ir.ShiftLeft:
		index := slices.IndexFunc(v.Operands(), s.loop.Defines)
		if index >= 0 && !s.loop.Defines(v.Args[1-index]) && (index == 0 || op != ir.ShiftLeft) {
			return s.scale(op, s.split(v.Args[index], depth-1), v.Args[1-index])
		}
	}
	return sum{changing: v}
}

func (s splitter) scale(op ir.Op, x sum, factor *ssa.Value) sum {
	if factor.IsConst() {
		x.constant, _ = ir.Evaluate(op, x.constant, factor.Bits)
	} else if x.constant != 0 {
		x.steady, x.constant = combine(s.before, ir.WrapAdd, x.steady, s.before.Word(x.constant)), 0
	}
	if x.changing != nil {
		x.changing = s.here.Apply(ir.Word, op, x.changing, factor)
	}
	if x.steady != nil {
		x.steady = s.before.Apply(ir.Word, op, x.steady, factor)
	}
	return x
}

// combine adds or subtracts values of which either may be nil, for zero.
func combine(at *ssa.Builder, op ir.Op, x, y *ssa.Value) *ssa.Value {
	switch {
	case y == nil:
		return x
	case x == nil && op == ir.WrapAdd:
		return y
	case x == nil:
		x = at.Word(0)
	}
	return at.Apply(ir.Word, op, x, y)
}
