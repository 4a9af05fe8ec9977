package kernel_test

import (
	"math"
	"testing"

	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/kernel"
)

func TestSoonest(t *testing.T) {
	w := newWorld(t, false)
	vector := func(elements ...float64) heap.Array {
		a := must(w.heap.NewArray(bytecode.Real, []heap.Bounds{{Lower: 1, Upper: int64(len(elements))}}, 0))
		copy(a.Reals(), elements)
		return a
	}
	times, ranks := vector(math.Inf(1), 2.5, 2.5, 2.5, 0, 7), vector(1, 4e15+1, 4e15-1, 4e15, 9, 2)
	for _, c := range []struct{ first, last, want int64 }{{1, 1, 1}, {1, 2, 2}, {1, 6, 3}, {2, 4, 3}, {2, 6, 5}, {6, 6, 6}, {0, 3, 0}, {3, 2, 0}, {4, 7, 0}} {
		if got, ok := kernel.Soonest(times, ranks, c.first, c.last); got != c.want || ok != (c.want != 0) {
			t.Errorf("from %d to %d got %d and %t, want %d", c.first, c.last, got, ok, c.want)
		}
	}
}
