package optimize

import (
	"math"

	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/ssa"
)

// An interval is the words from low to high, read as signed.
type interval struct{ low, high int64 }

var (
	anyWord   = interval{math.MinInt64, math.MaxInt64}
	anyNarrow = interval{math.MinInt32, math.MaxInt32}
)

func (a interval) union(b interval) interval { return interval{min(a.low, b.low), max(a.high, b.high)} }

func (a interval) within(b interval) bool { return b.low <= a.low && a.high <= b.high }

// corners applies a checked operation that takes its extremes at the ends of its operands' intervals.
// It returns the interval of the results that are integers, and whether all are.
func corners(op ir.Op, a, b interval) (result interval, exact bool) {
	result, exact = interval{math.MaxInt64, math.MinInt64}, true
	for _, x := range [...]int64{a.low, a.high} {
		for _, y := range [...]int64{b.low, b.high} {
			k, ok := ir.Evaluate(op, x, y)
			if !ok {
				if exact, k = false, math.MaxInt64; op == ir.Multiply && x^y < 0 || op != ir.Multiply && x < 0 {
					k = math.MinInt64
				}
			}
			result = result.union(interval{k, k})
		}
	}
	return result, exact
}

// resultOf returns the interval of the result of v, given those of its operands, and whether v is a check of its operands' sizes that must pass.
func resultOf(v *ssa.Value, of func(*ssa.Value) interval) (result interval, passes bool) {
	switch v.Op {
	case ir.Compare, ir.In, ir.Is, ir.EqualText:
		return interval{0, 1}, false
	case ir.Length, ir.Position:
		return interval{0, heap.MaxTextLength}, false
	case ir.GetChar:
		return interval{0, math.MaxUint32}, false
	case ir.Load:
		if v.Width < heap.WordSize {
			return interval{0, 1<<(8*v.Width) - 1}, false
		}
	case ir.Select:
		return of(v.Args[2]).union(of(v.Args[3])), false
	case ir.Add, ir.Subtract, ir.Multiply:
		return corners(v.Op, of(v.Args[0]), of(v.Args[1]))
	case ir.Negate:
		return corners(ir.Subtract, interval{}, of(v.Args[0]))
	case ir.Absolute:
		negated, exact := corners(ir.Subtract, interval{}, of(v.Args[0]))
		return interval{0, max(negated.high, of(v.Args[0]).high)}, exact
	case ir.Narrow:
		return anyWord, of(v.Args[0]).within(anyNarrow)
	case ir.WrapAdd:
		if sum, exact := corners(ir.Add, of(v.Args[0]), of(v.Args[1])); exact {
			return sum, false
		}
	case ir.And:
		if mask := of(v.Args[1]); mask.low >= 0 {
			return interval{0, mask.high}, false
		}
	case ir.Divide, ir.Remainder, ir.Modulo:
		return divisionOf(v.Op, of(v.Args[0]), of(v.Args[1]))
	case ir.Within:
		offset, exact := corners(ir.Subtract, of(v.Args[0]), of(v.Args[1]))
		return anyWord, exact && offset.low >= 0 && offset.high < of(v.Args[2]).low
	}
	return anyWord, false
}

func divisionOf(op ir.Op, a, b interval) (result interval, passes bool) {
	switch {
	case b.low < 0:
		return anyWord, b.high < -1
	case op == ir.Divide:
		result, _ = corners(op, a, interval{max(b.low, 1), max(b.high, 1)})
	case op == ir.Modulo || a.low >= 0:
		result = interval{0, max(b.high-1, 0)}
	default:
		result = interval{min(1-b.high, 0), max(b.high-1, 0)}
	}
	return result, b.low > 0
}
