package random

import (
	"math"
	"math/bits"
)

// Past these sizes a drawing comes from the normal distribution, which is then
// close, so that no call takes long.
const (
	greatestExactPoisson = 700
	greatestExactErlang  = 100_000
)

// Draw returns true with the given probability.
func (s *Stream) Draw(probability float64) bool {
	if s.Portable && (probability <= 0 || probability >= 1) {
		return probability >= 1
	}
	return s.Basic() < probability
}

// Integer returns one of the integers from low to high, where low <= high.
func (s *Stream) Integer(low, high int64) int64 {
	offset := s.fraction()
	if count := uint64(high-low) + 1; count != 0 {
		offset, _ = bits.Mul64(offset, count)
	}
	return low + int64(offset)
}

// Spread returns the number that lies a basic drawing u of the way from low to high.
// It may have overflowed, or been rounded to high.
func (s *Stream) Spread(low, high float64) (x, u float64) {
	u = s.Basic()
	return low + float64(u*(high-low)), u
}

// Uniform returns a number from low up to, but not including, high, where low <= high.
func (s *Stream) Uniform(low, high float64) float64 {
	x, u := s.Spread(low, high)
	if math.IsInf(x, 0) {
		x = float64((1-u)*low) + float64(u*high)
	}
	if x >= high {
		return math.Nextafter(high, low)
	}
	return x
}

// Normal returns a normally distributed number.
func (s *Stream) Normal(mean, deviation float64) float64 {
	if s.Portable {
		return mean + float64(deviation*roughNormalQuantile(s.Basic()))
	}
	return mean + float64(deviation*normalQuantile(s.Basic()))
}

// Exponential returns a waiting time for a positive rate of arrivals.
func (s *Stream) Exponential(rate float64) float64 { return s.reducedBasic().ln() / -rate }

// Poisson returns a whole number of arrivals, when mean are expected.
func (s *Stream) Poisson(mean float64) float64 {
	if count, ok := s.ExactPoisson(mean); ok {
		return float64(count)
	}
	return max(math.Floor(s.Normal(mean, math.Sqrt(mean))+0.5), 0)
}

// ExactPoisson is Poisson, but draws nothing and gives false if the mean is large.
func (s *Stream) ExactPoisson(mean float64) (count int64, ok bool) {
	if !(mean <= greatestExactPoisson) {
		return 0, false
	}
	if mean < 0 {
		mean = 0
	}
	limit := decay(mean)
	for product := 1.0; ; count++ {
		if product = float64(product * s.Basic()); product < limit {
			return count, true
		}
	}
}

// Erlang returns a number with mean 1/rate. Both arguments are positive.
func (s *Stream) Erlang(rate, shape float64) float64 {
	if shape > greatestExactErlang {
		return s.Normal(1/rate, 1/(rate*math.Sqrt(shape)))
	}
	return s.ExactErlang(rate, shape)
}

// ExactErlang is Erlang by one basic drawing for each stage.
func (s *Stream) ExactErlang(rate, shape float64) float64 {
	before := int64(shape) // the stages before the last, which may be partial
	if float64(before) == shape {
		before--
	}
	// A stage is drawn two ahead of its series, so the processor need not hold that back until the division is done.
	sum, stage := 0.0, s.reducedBasic()
	if before > 0 {
		next := s.reducedBasic()
		for left := before - 1; left > 0; left-- {
			third := s.reducedBasic()
			sum, stage, next = sum-stage.ln(), next, third
		}
		sum, stage = sum-stage.ln(), next
	}
	return (sum - float64((shape-float64(before))*stage.ln())) / (rate * shape)
}

// Where a search by a drawing ends cannot be predicted. So among at most fewElements, it counts through all without a branch.
const fewElements = 24

// oneIf is for counting.
func oneIf(holds bool) int {
	if holds {
		return 1
	}
	return 0
}

// Discrete returns an index, from 0 to len(cumulative).
func (s *Stream) Discrete(cumulative []float64) int {
	u := s.Basic()
	if len(cumulative) <= fewElements {
		index, searching := 0, 1
		for _, p := range cumulative {
			searching &^= oneIf(p > u)
			index += searching
		}
		return index
	}
	for i, p := range cumulative {
		if p > u {
			return i
		}
	}
	return len(cumulative)
}

// Linear draws from the distribution function through the points (values[i],
// cumulative[i]). Cumulative rises from 0 to 1.
func (s *Stream) Linear(cumulative, values []float64) float64 {
	u := s.Basic()
	// The first element that is not below u is among the n after the ith.
	i := 0
	for n := len(cumulative) - 1; n > 1; n -= n >> 1 {
		i += n >> 1 & -oneIf(cumulative[i+n>>1] < u)
	}
	i++
	return values[i-1] + (values[i]-values[i-1])*(u-cumulative[i-1])/(cumulative[i]-cumulative[i-1])
}

// Histogram returns an index of frequencies, none of which is negative, and whose sum is total.
func (s *Stream) Histogram(frequencies []float64, total float64) int {
	target, sum, last := float64(s.Basic()*total), 0.0, 0
	if len(frequencies) <= fewElements && target < total {
		index := 0
		for _, frequency := range frequencies {
			sum += frequency
			index += oneIf(sum <= target)
		}
		return index
	}
	for i, frequency := range frequencies {
		if sum += frequency; sum > target {
			return i
		}
		if frequency > 0 {
			last = i
		}
	}
	return last
}
