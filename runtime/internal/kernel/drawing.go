package kernel

import (
	"math"

	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/random"
)

// longestVector bounds the arrays that a kernel searches, and the stages of an Erlang drawing.
const longestVector = 256

// stream gives false for the seed that the portable dialect takes from the clock.
func stream(seed int64, portable bool) (random.Stream, bool) {
	return random.Stream{Seed: seed, Portable: portable}, !portable || seed != 0
}

//kernel:program random.draw portable=false
//kernel:program random.draw.portable portable=true
func Draw(probability float64, seed int64, portable bool) (drawn bool, next int64, ok bool) {
	s, ok := stream(seed, portable)
	if !ok {
		return false, 0, false
	}
	drawn = s.Draw(probability)
	return drawn, s.Seed, true
}

//kernel:program random.randint portable=false
//kernel:program random.randint.portable portable=true
func Randint(low, high, seed int64, portable bool) (drawn, next int64, ok bool) {
	s, ok := stream(seed, portable)
	if !ok || high < low {
		return 0, 0, false
	}
	drawn = s.Integer(low, high)
	return drawn, s.Seed, true
}

//kernel:program random.uniform portable=false
//kernel:program random.uniform.portable portable=true
func Uniform(low, high float64, seed int64, portable bool) (drawn float64, next int64, ok bool) {
	s, ok := stream(seed, portable)
	if !ok || high < low {
		return 0, 0, false
	}
	drawn, _ = s.Spread(low, high)
	return drawn, s.Seed, drawn < high
}

//kernel:program random.normal portable=false
//kernel:program random.normal.portable portable=true
func Normal(mean, deviation float64, seed int64, portable bool) (drawn float64, next int64, ok bool) {
	s, ok := stream(seed, portable)
	if !ok {
		return 0, 0, false
	}
	drawn = s.Normal(mean, deviation)
	return drawn, s.Seed, true
}

//kernel:program random.negexp portable=false
//kernel:program random.negexp.portable portable=true
func Negexp(rate float64, seed int64, portable bool) (drawn float64, next int64, ok bool) {
	s, ok := stream(seed, portable)
	if !ok || !(rate > 0) {
		return 0, 0, false
	}
	drawn = s.Exponential(rate)
	return drawn, s.Seed, true
}

//kernel:program random.poisson portable=false
//kernel:program random.poisson.portable portable=true
func Poisson(mean float64, seed int64, portable bool) (drawn, next int64, ok bool) {
	s, ok := stream(seed, portable)
	if !ok {
		return 0, 0, false
	}
	drawn, ok = s.ExactPoisson(mean)
	return drawn, s.Seed, ok
}

//kernel:program random.erlang portable=false
//kernel:program random.erlang.portable portable=true
func Erlang(rate, shape float64, seed int64, portable bool) (drawn float64, next int64, ok bool) {
	s, ok := stream(seed, portable)
	if !ok || !(rate > 0 && shape > 0 && shape <= longestVector) {
		return 0, 0, false
	}
	drawn = s.ExactErlang(rate, shape)
	return drawn, s.Seed, true
}

// shortVector gives false unless a has one dimension and a few elements, and the subscript after its last is an integer.
func shortVector(a heap.Array) (elements []float64, lower int64, ok bool) {
	elements, lower = a.Vector()
	return elements, lower, uint64(len(elements)-1) < longestVector && lower <= math.MaxInt64-longestVector
}

//kernel:program random.discrete portable=false reads=Elements
//kernel:program random.discrete.portable portable=true reads=Elements
func Discrete(a heap.Array, seed int64, portable bool) (drawn, next int64, ok bool) {
	s, seeded := stream(seed, portable)
	cumulative, lower, ok := shortVector(a)
	if !ok || !seeded {
		return 0, 0, false
	}
	drawn = lower + int64(s.Discrete(cumulative))
	return drawn, s.Seed, true
}

//kernel:program random.linear portable=false reads=Elements
//kernel:program random.linear.portable portable=true reads=Elements
func Linear(a, b heap.Array, seed int64, portable bool) (drawn float64, next int64, ok bool) {
	s, seeded := stream(seed, portable)
	values, _ := b.Vector()
	cumulative, _, ok := shortVector(a)
	if !ok || !seeded || len(values) != len(cumulative) || cumulative[0] != 0 || cumulative[len(cumulative)-1] != 1 {
		return 0, 0, false
	}
	for i, p, x := 1, 0.0, values[0]; i < len(values); i++ {
		nextP, nextX := cumulative[i], values[i]
		if !(p <= nextP && x <= nextX) {
			return 0, 0, false
		}
		p, x = nextP, nextX
	}
	drawn = s.Linear(cumulative, values)
	return drawn, s.Seed, true
}

//kernel:program random.histd portable=false reads=Elements
//kernel:program random.histd.portable portable=true reads=Elements
func Histd(a heap.Array, seed int64, portable bool) (drawn, next int64, ok bool) {
	s, seeded := stream(seed, portable)
	frequencies, lower, ok := shortVector(a)
	if !ok || !seeded {
		return 0, 0, false
	}
	total := 0.0
	for _, frequency := range frequencies {
		if total += frequency; frequency < 0 {
			return 0, 0, false
		}
	}
	drawn = lower + int64(s.Histogram(frequencies, total))
	return drawn, s.Seed, total > 0
}

//kernel:program histo reads=Elements writes=Elements
func Histo(a, b heap.Array, x, weight float64) (ok bool) {
	counts, _ := a.Vector()
	limits, _, ok := shortVector(b)
	if !ok || len(counts) != len(limits)+1 {
		return false
	}
	Tally(a, limits, x, weight)
	return true
}

// Tally adds weight to the count of the first limit that is not below x, or else to the one count after those.
func Tally(counts heap.Array, limits []float64, x, weight float64) {
	i := 0
	for i < len(limits) && x > limits[i] {
		i++
	}
	elements, _ := counts.Vector()
	counts.SetReal(i, elements[i]+weight)
}
