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
func (s *Stream) Exponential(rate float64) float64 { return -ln(s.Basic()) / rate }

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
	sum := 0.0
	for left := shape; left > 0; left-- {
		stage := ln(s.Basic())
		if left < 1 {
			stage = float64(left * stage)
		}
		sum -= stage
	}
	return sum / (rate * shape)
}

// Discrete returns an index, from 0 to len(cumulative).
func (s *Stream) Discrete(cumulative []float64) int {
	u := s.Basic()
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
	i := 1
	for cumulative[i] < u {
		i++
	}
	return values[i-1] + (values[i]-values[i-1])*(u-cumulative[i-1])/(cumulative[i]-cumulative[i-1])
}

// Histogram returns an index of frequencies, none of which is negative, and whose sum is total.
func (s *Stream) Histogram(frequencies []float64, total float64) int {
	target, sum, last := float64(s.Basic()*total), 0.0, 0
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
