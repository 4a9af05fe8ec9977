package study

import (
	"math"
	"strconv"
	"sync"
)

const confidence = 0.95

// An estimate is a mean with its confidence interval. Figures that there are too few values for are NaN.
type estimate struct {
	count                      int
	mean, deviation, halfWidth float64
	minimum, maximum           float64
}

// estimateOf passes over the values that are NaN. Each product is converted, which
// forbids a fused multiply-add, so that every processor gives the same digits.
func estimateOf(values []float64) estimate {
	var e estimate
	squares := 0.0
	for _, x := range values {
		if math.IsNaN(x) {
			continue
		}
		if e.count++; e.count == 1 {
			e.minimum, e.maximum = x, x
		}
		distance := x - e.mean
		e.mean += distance / float64(e.count)
		squares += float64(distance * (x - e.mean))
		e.minimum, e.maximum = min(e.minimum, x), max(e.maximum, x)
	}
	e.deviation, e.halfWidth = math.NaN(), math.NaN()
	switch e.count {
	case 0:
		e.mean, e.minimum, e.maximum = math.NaN(), math.NaN(), math.NaN()
	case 1:
	default:
		e.deviation = math.Sqrt(squares / float64(e.count-1))
		e.halfWidth = studentT(e.count-1) * e.deviation / math.Sqrt(float64(e.count))
	}
	return e
}

var knownT sync.Map

// studentT returns the t that bounds the confidence interval. It is rounded to nine
// digits, so that it does not show how a platform computes its sines.
func studentT(degrees int) float64 {
	if t, known := knownT.Load(degrees); known {
		return t.(float64)
	}
	low, high := 0.0, math.Pi/2
	for range 60 {
		if middle := (low + high) / 2; centralShare(middle, degrees) < confidence {
			low = middle
		} else {
			high = middle
		}
	}
	t, _ := strconv.ParseFloat(strconv.FormatFloat(math.Sqrt(float64(degrees))*math.Tan(low), 'g', 9, 64), 64)
	knownT.Store(degrees, t)
	return t
}

// centralShare returns the probability that |t| is below sqrt(degrees)·tan(angle). The angle's
// density is a power of its cosine, which the reduction formula integrates two powers at a time.
func centralShare(angle float64, degrees int) float64 {
	sin, cos := math.Sincos(angle)
	share, term, power := sin, sin*cos*cos/2, 2
	if degrees%2 == 1 {
		share, term, power = 2*angle/math.Pi, 2*sin*cos/math.Pi, 1
	}
	for ; power < degrees && term > 1e-20; power += 2 {
		share += term
		term *= cos * cos * float64(power+1) / float64(power+2)
	}
	return share
}
