package elementary

import (
	"math"
	"math/bits"

	"github.com/vistula-lang/vistula/runtime/internal/kernel/tables"
)

const (
	// The leading parts of angleStep are short enough for exact products.
	angleStep       = math.Pi / 64
	angleStepHigh   = 0x1.921fb5p-5
	angleStepMiddle = 0x4442d18p-57
	quarterTurn     = 32 // steps

	// Below greatestAngle, reduceAngle errs by less than 2**-105 of the angle. That
	// does not matter to a sine that is at least leastSine of the angle.
	greatestAngle = 1 << 23
	leastSine     = 0x1p-45
)

// reduceAngle returns k, in the low bits of a word, and r, where x is k*angleStep + r.
func reduceAngle(x float64) (k uint64, r pair) {
	whole, k := nearestWhole(float64(x * (1 / angleStep)))
	return k, pair{
		x - float64(whole*angleStepHigh) - float64(whole*angleStepMiddle),
		float64(whole * (angleStepHigh + angleStepMiddle - angleStep)),
	}
}

// reduceFully is reduceAngle for any finite x from angleStep/2 on. It multiplies x by just those bits
// of 1/(2 pi) that bear on the fraction of a turn (the method of Payne and Hanek).
func reduceFully(x float64) (k uint64, r pair) {
	word := math.Float64bits(math.Abs(x))
	mantissa, first := word&(1<<52-1)|1<<52, word>>52+tables.TurnsPoint-1075
	window := func(i uint64) uint64 {
		return tables.Turns[first/64+i]<<(first%64) | tables.Turns[first/64+i+1]>>(64-first%64)
	}
	high, low := bits.Mul64(mantissa, window(1))
	lowest, _ := bits.Mul64(mantissa, window(2))
	low, carry := bits.Add64(low, lowest, 0)
	high += mantissa*window(0) + carry
	// The first 7 of these 128 bits count steps. The others are a signed fraction of a step, which three reals hold.
	k = (high + 1<<56) >> 57
	fraction := sum(float64(int64(high<<7)>>23)/(1<<41), float64(int64(high&(1<<16-1)<<24|low>>40))/(1<<81))
	lead := leading(fraction.high)
	rest := fraction.high - lead + (fraction.low + float64(int64(low&(1<<40-1)))/(1<<121))
	r = pair{float64(lead * angleStepHigh), mulAdd(rest, angleStep, float64(lead*(angleStep-angleStepHigh)))}
	if x < 0 {
		return -k, pair{-r.high, -r.low}
	}
	return k, r
}

// sine returns the sine of k*angleStep + r.
func sine(k uint64, r pair) pair {
	row, angle := &tables.Sines[k%128], r.rounded()
	z := float64(angle * angle)
	odd := float64(angle * z * mulAdd(z, mulAdd(z, -1.0/5040, 1.0/120), -1.0/6)) // sin r - r
	even := float64(z * mulAdd(z, mulAdd(z, -1.0/720, 1.0/24), -1.0/2))          // cos r - 1
	high, slope, rest := row.High, row.Slope, row.Rest
	y := sum(high, float64(slope*r.high))
	linear := mulAdd(rest, angle, mulAdd(slope, r.low, row.Low+y.low))
	return pair{y.high, linear + mulAdd(high, even, float64((slope+rest)*odd))}
}

// commonSine returns the sine or cosine of x.
//
//kernel:program sin complement=false
//kernel:program cos complement=true
func commonSine(x float64, complement bool) (y float64, ok bool) {
	if !(math.Abs(x) < greatestAngle) {
		return 0, false
	}
	k, r := reduceAngle(x)
	if complement {
		k += quarterTurn
	}
	y = sine(k, r).rounded()
	return y, math.Abs(y) >= math.Abs(x)*leastSine
}

func anySine(x float64, steps uint64) float64 {
	if y, ok := commonSine(x, steps != 0); ok {
		return y
	}
	if !(math.Abs(x) <= math.MaxFloat64) {
		return math.NaN()
	}
	k, r := reduceFully(x)
	return sine(k+steps, r).rounded()
}

// Sin returns the sine of x.
func Sin(x float64) float64 { return anySine(x, 0) }

// Cos returns the cosine of x.
func Cos(x float64) float64 { return anySine(x, quarterTurn) }

// tinyAngle bounds the angles whose cotangent is just their inverse, which may overflow.
const tinyAngle = 0x1p-100

// commonTangent returns the tangent or cotangent of x.
//
//kernel:program tan complement=false
//kernel:program cotan complement=true
func commonTangent(x float64, complement bool) (y float64, ok bool) {
	if !(math.Abs(x) < greatestAngle) || complement && math.Abs(x) < tinyAngle {
		return 0, false
	}
	k, r := reduceAngle(x)
	s, c := sine(k, r), sine(k+quarterTurn, r)
	return tangent(s, c, complement), math.Abs(float64(s.high*c.high)) >= math.Abs(x)*leastSine
}

func tangent(s, c pair, complement bool) float64 {
	if complement {
		return quotient(c, s)
	}
	return quotient(s, c)
}

func anyTangent(x float64, complement bool) float64 {
	switch y, ok := commonTangent(x, complement); {
	case ok:
		return y
	case math.Abs(x) < tinyAngle:
		return 1 / x
	case !(math.Abs(x) <= math.MaxFloat64):
		return math.NaN()
	}
	k, r := reduceFully(x)
	return tangent(sine(k, r), sine(k+quarterTurn, r), complement)
}

// Tan returns the tangent of x.
func Tan(x float64) float64 { return anyTangent(x, false) }

// Cotan returns the cotangent of x.
func Cotan(x float64) float64 { return anyTangent(x, true) }
