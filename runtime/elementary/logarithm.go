package elementary

import (
	"math"

	"github.com/vistula-lang/vistula/runtime/internal/kernel/tables"
)

// isPositiveNormal excludes zero, subnormal and negative numbers, infinity and NaN.
func isPositiveNormal(x float64) bool { return math.Float64bits(x)>>52-1 < 0x7fe }

// normalize returns a positive finite x as m / 2**shift, where m is normal.
func normalize(x float64) (m float64, shift int64) {
	if x < 0x1p-1022 {
		return float64(x * 0x1p54), 54
	}
	return x, 0
}

// reduceLogarithm returns the logarithm of x / 2**shift as y + ln(1 + r) - r. The r is exact, and below 2**-8.
func reduceLogarithm(x float64, shift int64) (y pair, r float64) {
	const ln2High = 0x1.62e42fefa38p-1 // a multiple of 2**-42, so the leading parts add up exactly
	bits := math.Float64bits(x)
	row := &tables.Logarithms[bits>>44%256]
	power := float64(int64(bits>>52) - (1023 + shift))
	r = float64(float64(int64((bits&(1<<52-1)|1<<52)*row.Inverse-1<<61)) * 0x1p-61)
	y = sum(mulAdd(power, ln2High, row.High), r)
	return pair{y.high, y.low + mulAdd(power, math.Ln2-ln2High, row.Low)}, r
}

// logarithm is good to about 59 bits.
func logarithm(x float64, shift int64) pair {
	y, r := reduceLogarithm(x, shift)
	z := float64(r * r)
	series := mulAdd(z, mulAdd(z, mulAdd(r, 1.0/7, -1.0/6), mulAdd(r, 1.0/5, -1.0/4)), mulAdd(r, 1.0/3, -1.0/2))
	return pair{y.high, mulAdd(z, series, y.low)}
}

// outsideLogarithm returns the logarithm of an x that is not both positive and finite.
func outsideLogarithm(x float64) (y float64, isOutside bool) {
	switch {
	case x == 0:
		return math.Inf(-1), true
	case x < 0:
		return math.NaN(), true
	}
	return x, !(x <= math.MaxFloat64)
}

//kernel:program ln
func CommonLn(x float64) (y float64, ok bool) {
	if !isPositiveNormal(x) {
		return 0, false
	}
	return logarithm(x, 0).rounded(), true
}

// Ln returns the natural logarithm of x.
func Ln(x float64) float64 {
	if y, isOutside := outsideLogarithm(x); isOutside {
		return y
	}
	return logarithm(normalize(x)).rounded()
}

func toBaseTen(y pair) float64 {
	const factorHigh = 0x1.bcb7b1p-2 // short enough for an exact product
	lead := leading(y.high)
	return mulAdd(lead, factorHigh, mulAdd(y.high-lead+y.low, math.Log10E, float64(lead*(math.Log10E-factorHigh))))
}

//kernel:program log10
func CommonLog10(x float64) (y float64, ok bool) {
	if !isPositiveNormal(x) {
		return 0, false
	}
	return toBaseTen(logarithm(x, 0)), true
}

// Log10 returns the logarithm of x to base ten. It is whole for the normal real nearest to a power of ten.
func Log10(x float64) float64 {
	if y, isOutside := outsideLogarithm(x); isOutside {
		return y
	}
	return toBaseTen(logarithm(normalize(x)))
}

// exponentOf returns y times the logarithm of x / 2**shift. It is good to about 68 bits, since
// the power's error is that of this number, which may be as large as 2**10.
func exponentOf(x float64, shift int64, y float64) pair {
	linear, r := reduceLogarithm(x, shift)
	z, lead := float64(r*r), leading(r)
	square := sum(linear.high, float64(-0.5*lead*lead))
	series := mulAdd(z, mulAdd(z, mulAdd(z, 1.0/9, mulAdd(r, -1.0/8, 1.0/7)), mulAdd(r, -1.0/6, 1.0/5)), mulAdd(r, -1.0/4, 1.0/3))
	small := mulAdd(float64(r*z), series, mulAdd(float64(0.5*(lead-r)), lead+r, linear.low+square.low))
	ln, factor := leading(square.high+small), leading(y)
	return pair{float64(factor * ln), mulAdd(y-factor, ln, float64(y*(square.high-ln+small)))}
}

func moderateExp(x pair) float64 {
	k, r := reduceExponent(x.high)
	return grow(k, r+x.low).rounded()
}

//kernel:program power.real
func commonPower(x, y float64) (power float64, ok bool) {
	if !isPositiveNormal(x) {
		return 0, x == 0 && y > 0
	}
	exponent := exponentOf(x, 0, y)
	if !(math.Abs(exponent.high) < moderate) {
		return 0, false
	}
	return moderateExp(exponent), true
}

// Power returns x**y, for an x that is not negative.
func Power(x, y float64) float64 {
	if power, ok := commonPower(x, y); ok {
		return power
	}
	switch {
	case x == 1 || y == 0:
		return 1
	case !(x >= 0) || math.IsNaN(y):
		return math.NaN()
	case x == 0 || math.IsInf(x, 0) || math.IsInf(y, 0):
		if (x > 1) == (y > 0) {
			return math.Inf(1)
		}
		return 0
	}
	m, shift := normalize(x)
	exponent := exponentOf(m, shift, y)
	if math.Abs(exponent.high) < moderate {
		return moderateExp(exponent)
	}
	return extremeExp(exponent, 1)
}

// WholePower is base ** exponent for an integer exponent, which the Standard defines by multiplication.
func WholePower(base float64, exponent int64) float64 {
	n := uint64(exponent)
	if exponent < 0 {
		n = -n
	}
	power := 1.0
	for ; ; base = float64(base * base) {
		if n&1 != 0 {
			power = float64(power * base)
		}
		if n >>= 1; n == 0 {
			break
		}
	}
	if exponent < 0 {
		return 1 / power
	}
	return power
}
