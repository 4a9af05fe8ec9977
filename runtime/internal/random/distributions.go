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

// Uniform returns a number from low up to, but not including, high, where low <= high.
func (s *Stream) Uniform(low, high float64) float64 {
	u := s.Basic()
	x := low + float64(u*(high-low))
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
	quantile := normalQuantile
	if s.Portable {
		quantile = roughNormalQuantile
	}
	return mean + float64(deviation*quantile(s.Basic()))
}

// Exponential returns a waiting time for a positive rate of arrivals.
func (s *Stream) Exponential(rate float64) float64 { return -ln(s.Basic()) / rate }

// Poisson returns a whole number of arrivals, when mean are expected.
func (s *Stream) Poisson(mean float64) float64 {
	if !(mean <= greatestExactPoisson) {
		return max(math.Floor(s.Normal(mean, math.Sqrt(mean))+0.5), 0)
	}
	limit, count := exp(-max(mean, 0)), 0.0
	for product := s.Basic(); product >= limit; product *= s.Basic() {
		count++
	}
	return count
}

// Erlang returns a number with mean 1/rate. Both arguments are positive.
func (s *Stream) Erlang(rate, shape float64) float64 {
	if shape > greatestExactErlang {
		return s.Normal(1/rate, 1/(rate*math.Sqrt(shape)))
	}
	sum := 0.0
	for left := shape; left > 0; left-- {
		sum -= float64(min(left, 1) * ln(s.Basic()))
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
	target, sum, last := s.Basic()*total, 0.0, 0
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
