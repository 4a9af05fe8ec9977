package random

import (
	"encoding/binary"
	"hash/fnv"
	"math"
	"math/big"
	"slices"
	"testing"
)

func TestPeriodIsFull(t *testing.T) {
	if gcd := new(big.Int).GCD(nil, nil, big.NewInt(increment), big.NewInt(math.MaxInt64)); gcd.Int64() != 1 {
		t.Errorf("the increment shares the factor %v with the modulus", gcd)
	}
}

// The values come from a separate calculation with exact integers.
func TestSequencesNeverChange(t *testing.T) {
	for start, want := range map[Stream][2]float64{
		{Seed: 1}:                 {0.016247930259153276, 0.21774253577656022},
		{Seed: 3, Portable: true}: {0.7053025658242404, 0.17216851329430938},
	} {
		s := start
		if got := [2]float64{s.Basic(), s.Basic()}; got != want {
			t.Errorf("%v gave %v, want %v", start, got, want)
		}
	}
}

func TestNegatedSeedIsAntithetic(t *testing.T) {
	for _, s := range []Stream{{Seed: 1}, {Seed: math.MaxInt64}, {Seed: math.MaxInt64 - increment}, {Seed: 5, Portable: true}} {
		opposite := Stream{Seed: -s.Seed, Portable: s.Portable}
		for range 100 {
			if u, v := s.Basic(), opposite.Basic(); v != 1-u || u <= 0 || u >= 1 {
				t.Fatalf("%v gave %v and %v", s, u, v)
			}
		}
	}
}

const sampleSize = 40_000

// checkMoments allows five standard errors for the mean, and 6% for the variance.
func checkMoments(t *testing.T, name string, mean, variance float64, draw func() float64) {
	t.Helper()
	var sum, squares float64
	for range sampleSize {
		deviation := draw() - mean
		sum, squares = sum+deviation, squares+deviation*deviation
	}
	bias, spread := sum/sampleSize, squares/sampleSize
	if !(math.Abs(bias) < 5*math.Sqrt(variance/sampleSize) && math.Abs(spread/variance-1) < 0.06) {
		t.Errorf("%s: mean %v and variance %v, want %v and %v", name, mean+bias, spread, mean, variance)
	}
}

func TestNeighbouringSeedsAreIndependent(t *testing.T) {
	seed := int64(0)
	checkMoments(t, "difference of first drawings", 0, 1.0/6, func() float64 {
		a, b := Stream{Seed: seed}, Stream{Seed: seed + 1}
		seed += 2
		return a.Basic() - b.Basic()
	})
}

func TestDistributions(t *testing.T) {
	for _, s := range []Stream{{}, {Seed: math.MinInt64}, {Seed: 907, Portable: true}} {
		checkMoments(t, "Integer", 3.5, 35.0/12, func() float64 { return float64(s.Integer(1, 6)) })
		checkMoments(t, "Uniform", 1, 3, func() float64 { return s.Uniform(-2, 4) })
		checkMoments(t, "Normal", 10, 4, func() float64 { return s.Normal(10, 2) })
		checkMoments(t, "Exponential", 0.25, 1.0/16, func() float64 { return s.Exponential(4) })
		checkMoments(t, "Poisson", 3, 3, func() float64 { return s.Poisson(3) })
		checkMoments(t, "large Poisson", 1e6, 1e6, func() float64 { return s.Poisson(1e6) })
		checkMoments(t, "Erlang", 0.5, 1.0/12, func() float64 { return s.Erlang(2, 3) })
		checkMoments(t, "Discrete", 1, 0.5, func() float64 { return float64(s.Discrete([]float64{0.25, 0.75})) })
		checkMoments(t, "Histogram", 2, 1, func() float64 { return float64(s.Histogram([]float64{0, 2, 0, 2}, 4)) })
		checkMoments(t, "Linear", 3, 3, func() float64 { return s.Linear([]float64{0, 0.5, 1}, []float64{0, 3, 6}) })
	}
}

func TestWidestRanges(t *testing.T) {
	var s Stream
	checkMoments(t, "Integer", 0, 1.0/3, func() float64 { return float64(s.Integer(math.MinInt64, math.MaxInt64)) / 0x1p63 })
	checkMoments(t, "Uniform", 0, 1.0/3, func() float64 { return s.Uniform(-math.MaxFloat64, math.MaxFloat64) / math.MaxFloat64 })
}

func TestFunctions(t *testing.T) {
	for x := 1e-12; x < 1; x *= 1.07 {
		p := math.Round(x*0x1p53) / 0x1p53
		near := func(name string, got, want, tolerance float64) {
			if !(math.Abs(got-want) <= tolerance*math.Abs(want)) {
				t.Errorf("%s at %v is %v, want %v", name, p, got, want)
			}
		}
		near("ln", ln(p), math.Log(p), 1e-15)
		near("decay", decay(700*p), math.Exp(-700*p), 1e-12)
		near("normalQuantile", math.Erfc(-normalQuantile(p)/math.Sqrt2)/2, p, 1e-7)
		near("roughNormalQuantile", math.Erfc(-roughNormalQuantile(p)/math.Sqrt2)/2, p, 4e-3)
	}
}

// Short and long arrays are searched in different ways.
func TestSearchesFindTheFirst(t *testing.T) {
	for n := 2; n < 3*fewElements; n++ {
		frequencies, sums, cumulative, total := make([]float64, n), make([]float64, n), make([]float64, n), 0.0
		for i := range n {
			frequencies[i] = float64(i * i % 5)
			total += frequencies[i]
			sums[i] = total
		}
		for i := range n {
			cumulative[i] = sums[i] / total
		}
		jumbled := slices.Concat(cumulative[n/2:n-1], cumulative[:n/2])
		for seed := range int64(200) {
			fresh := func() *Stream { return &Stream{Seed: seed} }
			u := fresh().Basic()
			above := func(numbers []float64, x float64) int {
				return slices.IndexFunc(slices.Concat(numbers, []float64{math.Inf(1)}), func(y float64) bool { return y > x })
			}
			i := above(cumulative, u)
			between := sums[i-1] + (sums[i]-sums[i-1])*(u-cumulative[i-1])/(cumulative[i]-cumulative[i-1])
			if fresh().Discrete(jumbled) != above(jumbled, u) || fresh().Histogram(frequencies, total) != above(sums, u*total) ||
				fresh().Linear(cumulative, sums) != between {
				t.Fatalf("a search of %d elements for %v goes wrong", n, u)
			}
		}
	}
}

// The sum is that of the first release, whose numbers every later one must give.
func TestDrawingsNeverChange(t *testing.T) {
	sum := fnv.New64a()
	for _, s := range []Stream{{Seed: 1}, {Seed: -77}, {Seed: math.MinInt64}, {Seed: 12345, Portable: true}, {Seed: -8, Portable: true}} {
		for i := range 20_000 {
			x := float64(i%1500) / 2
			for _, drawn := range []float64{
				float64(s.Integer(-5, int64(i))), s.Uniform(-3, x), s.Normal(x, 3), s.Exponential(x + 0.125), s.Poisson(float64(i%50)/7 - 1),
				s.Poisson(x), s.Erlang(3, float64(i%40+1)/8), s.Linear([]float64{0, 0.3, 1}, []float64{-1, 0, x}),
			} {
				sum.Write(binary.LittleEndian.AppendUint64(nil, math.Float64bits(drawn)))
			}
		}
	}
	if got := sum.Sum64(); got != 0xa0f83e2f654ecbc4 {
		t.Errorf("the checksum of the drawings is %#x", got)
	}
}
