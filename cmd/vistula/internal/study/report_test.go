package study

import (
	"math"
	"math/rand/v2"
	"testing"
)

func TestAxisHoldsItsValues(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 5000 {
		low := random.NormFloat64() * math.Pow10(random.IntN(80)-40) * float64(random.IntN(3))
		high := low + math.Abs(low+1)*math.Pow10(random.IntN(30)-20)*float64(random.IntN(3))
		a := axisFor([]float64{high, math.NaN(), low})
		ticks, labels := a.ticks(), map[string]bool{}
		for _, tick := range ticks {
			labels[tick.Label] = tick.At != ""
		}
		if a.place(low) == "" || a.place(high) == "" || len(ticks) < 2 || len(ticks) > 8 || len(labels) < len(ticks) || labels["-0"] {
			t.Fatalf("the axis for %v to %v has %v", low, high, ticks)
		}
	}
}
