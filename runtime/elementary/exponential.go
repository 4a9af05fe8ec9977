package elementary

import (
	"math"

	"github.com/vistula-lang/vistula/runtime/internal/kernel/tables"
)

const (
	// For an exponent within moderate of zero, the power of e is far from overflow and underflow.
	moderate = 700
	// Below vanishing, the power of e rounds to zero.
	vanishing = -746
)

// reduceExponent returns k, in the low bits of a word, and r, where x is k*ln(2)/128 + r.
func reduceExponent(x float64) (k uint64, r float64) {
	const step = math.Ln2 / 128
	const stepHigh = 0x1.62e42fefp-8 // short enough for an exact product
	whole, k := nearestWhole(float64(x * (1 / step)))
	return k, x - float64(whole*stepHigh) - float64(whole*(step-stepHigh))
}

// powerOfTwo returns 2**(k/128) as scale * (1 + tail).
func powerOfTwo(k uint64) (scale, tail float64) {
	row := &tables.Powers[k%128]
	return math.Float64frombits(row.Bits + k<<45), row.Tail
}

// grow returns 2**(k/128) * e**r.
func grow(k uint64, r float64) pair {
	scale, tail := powerOfTwo(k)
	z := float64(r * r)
	series := mulAdd(z, mulAdd(r, 1.0/6, 0.5), tail+r) + float64(z*z*mulAdd(r, 1.0/120, 1.0/24))
	return pair{scale, float64(scale * series)}
}

// extremeExp returns factor * e**x, for an x that is not moderate and a factor of 1 or a half.
func extremeExp(x pair, factor float64) float64 {
	const spare = 100 // doublings that are left to the last product
	switch {
	case x.high < vanishing:
		return 0
	case !(x.high < -vanishing):
		return x.high + math.Inf(1)
	}
	k, r := reduceExponent(x.high)
	if x.high < 0 {
		return float64(grow(k+spare*128, r+x.low).rounded() * (factor / (1 << spare)))
	}
	return float64(grow(k-spare*128, r+x.low).rounded() * (factor * (1 << spare)))
}

//kernel:program exp
func commonExp(x float64) (y float64, ok bool) {
	if !(math.Abs(x) < moderate) {
		return 0, x < vanishing
	}
	return grow(reduceExponent(x)).rounded(), true
}

// Exp returns e**x.
func Exp(x float64) float64 {
	if y, ok := commonExp(x); ok {
		return y
	}
	return extremeExp(pair{x, 0}, 1)
}

// halfSum returns (e**x + sign * e**-x) / 2, for a moderate x that is not negative.
func halfSum(x, sign float64) float64 {
	k, r := reduceExponent(x)
	up, upTail := powerOfTwo(k - 128)
	down, downTail := powerOfTwo(-k - 128)
	down = float64(sign * down)
	z := float64(r * r)
	even, odd := float64(z*mulAdd(z, 1.0/24, 0.5)), mulAdd(float64(r*z), mulAdd(z, 1.0/120, 1.0/6), r)
	y := sum(up, down)
	return y.high + (y.low + mulAdd(up, upTail+even+odd, float64(down*(downTail+even-odd))))
}

//kernel:program sinh
func commonSinh(x float64) (y float64, ok bool) {
	switch a := math.Abs(x); {
	case a < 0.25:
		z := float64(x * x)
		series := mulAdd(z, mulAdd(z, 1.0/6227020800, 1.0/39916800), 1.0/362880)
		series = mulAdd(z, mulAdd(z, mulAdd(z, series, 1.0/5040), 1.0/120), 1.0/6)
		return mulAdd(float64(x*z), series, x), true
	case a < moderate:
		return withSignOf(halfSum(a, -1), x), true
	}
	return 0, false
}

// Sinh returns the hyperbolic sine of x.
func Sinh(x float64) float64 {
	if y, ok := commonSinh(x); ok {
		return y
	}
	return withSignOf(extremeExp(pair{math.Abs(x), 0}, 0.5), x)
}

//kernel:program cosh
func commonCosh(x float64) (y float64, ok bool) {
	if a := math.Abs(x); a < moderate {
		return halfSum(a, 1), true
	}
	return 0, false
}

// Cosh returns the hyperbolic cosine of x.
func Cosh(x float64) float64 {
	if y, ok := commonCosh(x); ok {
		return y
	}
	return extremeExp(pair{math.Abs(x), 0}, 0.5)
}

// Tanh returns the hyperbolic tangent of x.
//
//kernel:program tanh
func Tanh(x float64) float64 {
	switch a := math.Abs(x); {
	case a >= 20:
		return withSignOf(1, x)
	case a >= 0.125:
		e := grow(reduceExponent(float64(-2 * a)))
		n, d := sum(1, -e.high), sum(1, e.high)
		return withSignOf(quotient(pair{n.high, n.low - e.low}, pair{d.high, d.low + e.low}), x)
	}
	z := float64(x * x)
	series := mulAdd(z, mulAdd(z, mulAdd(z, -929569.0/638512875, 21844.0/6081075), -1382.0/155925), 62.0/2835)
	series = mulAdd(z, mulAdd(z, mulAdd(z, series, -17.0/315), 2.0/15), -1.0/3)
	return mulAdd(float64(x*z), series, x)
}
