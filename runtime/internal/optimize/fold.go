package optimize

import (
	"math"
	"math/bits"
	"slices"

	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/link"
	"github.com/vistula-lang/vistula/runtime/internal/ssa"
)

// fold simplifies a value by what its operands are. It changes the value or replaces it, and adds none.
// Reals are never regrouped, and a check goes only if it passes.
func fold(f *ssa.Func, v *ssa.Value) {
	switch v.Op {
	case ir.Compare, ir.Require, ir.Select:
		foldChoice(f, v)
	case ir.Load, ir.Store:
		foldAccess(f, v)
	case ir.Reference, ir.Deref, ir.Alive, ir.CheckClass, ir.Assume, ir.In, ir.Is, ir.Virtual:
		foldObject(f, v)
	case ir.Within:
		if x, lower, extent := v.Args[0], v.Args[1], v.Args[2]; x.IsConst() && lower.IsConst() && extent.IsConst() && ir.Below.Holds(x.Bits-lower.Bits, extent.Bits) {
			v.ReplaceBy(f.Word(x.Bits - lower.Bits))
		}
	case ir.Length, ir.Position:
		foldSpan(f, v)
	case ir.Power:
		if v.Class == ir.Real && v.Args[1] == f.Word(2) {
			v.Become(ir.MultiplyReal, v.Args[0], v.Args[0])
		}
	default:
		if n := len(v.Operands()); v.Op.Has(ir.Repeatable) && (n == 1 || n == 2) {
			foldArithmetic(f, v, v.Args[0], v.Args[n-1])
		}
	}
}

func foldArithmetic(f *ssa.Func, v, x, y *ssa.Value) {
	if x.IsConst() && y.IsConst() {
		if result, ok := ir.Evaluate(v.Op, x.Bits, y.Bits); ok && v.Class != ir.Vector {
			v.ReplaceBy(f.Constant(v.Class, result))
		}
		return
	}
	// A report shows the operands of a check in the program's order.
	if x.IsConst() && v.Op.Has(ir.Commutes) {
		if x, y = y, x; !v.Op.Has(ir.Checks) {
			v.Args[0], v.Args[1] = x, y
		}
	}
	if y.IsConst() && v.Class != ir.Pointer {
		foldConstant(f, v, x, y.Bits)
	}
}

// foldConstant simplifies x op k.
func foldConstant(f *ssa.Func, v, x *ssa.Value, k int64) {
	switch v.Op {
	case ir.Add, ir.Subtract, ir.Or, ir.ShiftLeft, ir.ShiftRight, ir.ShiftRightSigned:
		if k == 0 {
			v.ReplaceBy(x)
		}
	case ir.Multiply, ir.Divide:
		if k == 1 {
			v.ReplaceBy(x)
		}
	case ir.Xor:
		if k == 0 {
			v.ReplaceBy(x)
		} else if k == 1 && x.Op == ir.Compare {
			v.Become(ir.Compare, x.Args...)
			v.Cond = x.Cond.Not()
		}
	case ir.And:
		if k == 0 {
			v.ReplaceBy(f.Constant(v.Class, 0))
		}
	case ir.WrapSubtract:
		v.Become(ir.WrapAdd, x, f.Word(-k))
		foldConstant(f, v, x, -k)
	case ir.WrapAdd:
		if x.Op == ir.WrapAdd && x.Args[1].IsConst() {
			x, k = x.Args[0], k+x.Args[1].Bits
			v.Args[0], v.Args[1] = x, f.Word(k)
		}
		if k == 0 {
			v.ReplaceBy(x)
		}
	case ir.WrapMultiply:
		if k == 0 {
			v.ReplaceBy(f.Word(0))
		} else if k&(k-1) == 0 {
			v.Become(ir.ShiftLeft, x, f.Word(int64(bits.TrailingZeros64(uint64(k)))))
			fold(f, v)
		}
	case ir.DivideReal, ir.QuotientReal:
		// The reciprocal of a power of two is exact.
		if fraction, exponent := math.Frexp(ir.RealOf(k)); fraction == 0.5 && -1000 < exponent && exponent < 1000 {
			v.Become(ir.MultiplyReal, x, f.Constant(ir.Real, ir.BitsOf(1/ir.RealOf(k))))
		}
	}
}

// foldCondition makes a value that tests a Boolean test what the Boolean came from. It reports the outcome, if that is known.
func foldCondition(f *ssa.Func, v *ssa.Value) (holds, known bool) {
	for {
		x, y := v.Args[0], v.Args[1]
		switch {
		case x.IsConst() && y.IsConst():
			return v.Cond.Holds(x.Bits, y.Bits), true
		case v.Cond.IsReal():
			return false, false
		case x == y:
			return v.Cond.Holds(0, 0), true
		case x.IsConst():
			v.Args[0], v.Args[1], v.Cond = y, x, v.Cond.Swapped()
		case y.Is(0) && (v.Cond == ir.Below || v.Cond == ir.NotBelow):
			return v.Cond == ir.NotBelow, true
		case !y.IsConst() || v.Cond > ir.NotEqual:
			return false, false
		case y.Is(0) && (x.Op == ir.New || x.Op == ir.Deref):
			return v.Cond == ir.NotEqual, true
		case x.Op == ir.Xor && x.Args[1].IsConst():
			v.Args[0], v.Args[1] = x.Args[0], f.Word(y.Bits^x.Args[1].Bits)
		case x.Op == ir.Compare && y.Bits>>1 == 0:
			unless := (v.Cond == ir.Equal) == y.Is(0)
			if v.Args[0], v.Args[1], v.Cond = x.Args[0], x.Args[1], x.Cond; unless {
				v.Cond = v.Cond.Not()
			}
		default:
			return false, false
		}
	}
}

func foldChoice(f *ssa.Func, v *ssa.Value) {
	if holds, known := foldCondition(f, v); known {
		decide(f, v, holds)
	}
}

// decide replaces a Compare, Require or Select whose condition is known.
func decide(f *ssa.Func, v *ssa.Value, holds bool) {
	switch {
	case v.Op == ir.Compare:
		v.ReplaceBy(truth(f, holds))
	case v.Op == ir.Require:
		if holds {
			v.Remove()
		}
	case standsFor(v.Args[2+successorIf(holds)], v):
		v.ReplaceBy(v.Args[2+successorIf(holds)])
	}
}

func truth(f *ssa.Func, holds bool) *ssa.Value { return f.Word(int64(1 - successorIf(holds))) }

func foldAccess(f *ssa.Func, v *ssa.Value) {
	if address := addressOf(v); len(address) == 2 && address[1].IsConst() {
		if index := address[1].Bits; -1<<24 < index && index < 1<<24 && -1<<30 < v.Offset && v.Offset < 1<<30 {
			v.Offset, v.Scale, v.Args = v.Offset+int32(index<<v.Scale), 0, append(v.Args[:1], v.Args[2:]...)
		}
	}
	if address := addressOf(v); isVolatile(v) && len(address) == 1 {
		foldAddress(v, address[0])
	}
	if v.Op == ir.Store || v.Regions[0] != link.Fixed || len(v.Args) > 1 {
		return
	}
	switch base := v.Args[0]; {
	case base.IsConst() && f.Heap.Holds(heap.Address(base.Bits+int64(v.Offset))):
		v.ReplaceBy(f.Constant(v.Class, int64(heap.Address(base.Bits+int64(v.Offset)).Read(int(v.Width)))))
	case base.Op == ir.New && v.Offset == heap.InstanceLink:
		v.ReplaceBy(base.Args[0])
	case base.Op == ir.NewArray:
		foldDescriptor(f, v, base.Args[1:])
	}
}

// foldAddress takes a sum that makes an address into the access.
func foldAddress(v, address *ssa.Value) {
	if address.Op != ir.WrapAdd {
		return
	}
	base, index := address.Args[0], address.Args[1]
	if offset := int64(v.Offset) + index.Bits; index.IsConst() && -1<<30 < offset && offset < 1<<30 {
		v.Args[0], v.Offset = base, int32(offset)
		foldAddress(v, base)
		return
	}
	if index.IsConst() {
		base, index = index, base
	}
	if index.Op == ir.ShiftLeft && index.Args[1].IsConst() && index.Args[1].Bits <= 3 {
		index, v.Scale = index.Args[0], uint8(index.Args[1].Bits)
	}
	v.Args = slices.Concat([]*ssa.Value{base, index}, v.Args[1:])
}

func foldDescriptor(f *ssa.Func, v *ssa.Value, bounds []*ssa.Value) {
	extent := func(lower, upper *ssa.Value) {
		if lower.IsConst() && upper.IsConst() {
			v.ReplaceBy(f.Word(int64(heap.Bounds{Lower: lower.Bits, Upper: upper.Bits}.Extent())))
		}
	}
	switch dimensions := len(bounds) / 2; {
	case v.Offset == heap.ArrayDimensions:
		v.ReplaceBy(f.Word(int64(dimensions)))
	case v.Offset == heap.ArrayLower1 && dimensions <= 2:
		v.ReplaceBy(bounds[0])
	case v.Offset == heap.ArrayLower2 && dimensions == 2:
		v.ReplaceBy(bounds[2])
	case v.Offset == heap.ArrayExtent && dimensions == 1, v.Offset == heap.ArrayRows && dimensions == 2:
		extent(bounds[0], bounds[1])
	case v.Offset == heap.ArrayColumns && dimensions == 2:
		extent(bounds[2], bounds[3])
	}
}

// foldObject uses that a direct Ref is its object's address. One of class Pointer has come from an instance, and so is not none.
func foldObject(f *ssa.Func, v *ssa.Value) {
	x, direct := v.Args[0], f.IsDirect(v.Unit)
	switch {
	case x.Is(0) && (v.Op == ir.Alive || v.Op == ir.CheckClass || v.Op == ir.In || v.Op == ir.Is):
		v.ReplaceBy(x)
	case direct && (v.Op == ir.Reference || v.Op == ir.Deref && (x.Class == ir.Pointer || x.IsConst() && !x.Is(0))):
		v.ReplaceBy(x)
	case x.Op != ir.New:
	case v.Op == ir.In:
		v.ReplaceBy(truth(f, x.Unit.HasLayer(v.Unit)))
	case v.Op == ir.Is:
		v.ReplaceBy(truth(f, x.Unit == v.Unit))
	case v.Op == ir.Virtual:
		v.ReplaceBy(f.Word(int64(*f.Heap.Register(int(v.Offset) + int(x.Unit.Number)*heap.WordSize))))
	case (v.Op == ir.CheckClass || v.Op == ir.Assume) && x.Unit.HasLayer(v.Unit):
		v.ReplaceBy(x)
	}
}

func foldSpan(f *ssa.Func, v *ssa.Value) {
	switch span := v.Args[0]; {
	case span.Op == ir.Span:
		v.ReplaceBy(span.Args[v.Op-ir.Length])
	case span.IsConst() && v.Op == ir.Length:
		v.ReplaceBy(f.Word(int64(heap.Text{Span: uint64(span.Bits)}.Length())))
	case span.IsConst():
		v.ReplaceBy(f.Word(int64(heap.Text{Span: uint64(span.Bits)}.Index())))
	}
}
