package random

import "math"

// horner2, horner3 and horner4 take so many steps of Horner's rule from a sum. Higher powers' coefficients come first.
func horner2(x, sum, a, b float64) float64 { return float64((float64(sum*x)+a)*x) + b }

func horner3(x, sum, a, b, c float64) float64 { return float64(horner2(x, sum, a, b)*x) + c }

func horner4(x, sum, a, b, c, d float64) float64 { return horner2(x, horner2(x, sum, a, b), c, d) }

// A reduced number is 2**power * (1+s)/(1-s), where the quotient lies from the square root of a half up to that of two.
type reduced struct{ power, s float64 }

// reduce takes a positive normal number, x / 2**shift.
func reduce(x float64, shift int64) reduced {
	least := math.Float64bits(math.Sqrt2 / 2)
	excess := math.Float64bits(x) - least
	m := math.Float64frombits(excess&(1<<52-1) + least)
	return reduced{float64(int64(excess)>>52 - shift), (m - 1) / (m + 1)}
}

// ln returns the logarithm, by the series for 2 artanh s.
func (r reduced) ln() float64 {
	z := float64(r.s * r.s)
	series := horner4(z, 2.0/21, 2.0/19, 2.0/17, 2.0/15, 2.0/13)
	series = horner2(z, horner4(z, series, 2.0/11, 2.0/9, 2.0/7, 2.0/5), 2.0/3, 2)
	return float64(r.power*math.Ln2) + float64(r.s*series)
}

func ln(x float64) float64 { return reduce(x, 0).ln() }

// decay returns e**-x by Taylor's series, for x from 0 to 700.
func decay(x float64) float64 {
	halvings := (int64(2*(x/math.Ln2)) + 1) >> 1
	r := float64(float64(halvings)*math.Ln2) - x
	series := horner4(r, 1.0/479001600, 1.0/39916800, 1.0/3628800, 1.0/362880, 1.0/40320)
	series = horner4(r, horner4(r, series, 1.0/5040, 1.0/720, 1.0/120, 1.0/24), 1.0/6, 1.0/2, 1, 1)
	return float64(series * math.Float64frombits(uint64(1023-halvings)<<52))
}

// normalQuantile inverts the normal distribution function at a basic drawing, to nine digits
// (Acklam, "An algorithm for computing the inverse normal cumulative distribution function").
func normalQuantile(p float64) float64 {
	if tail := smallerTail(p); tail < 0.02425 {
		t := math.Sqrt(float64(-2 * ln(tail)))
		above := horner2(t, -7.784894002430293e-3, -3.223964580411365e-1, -2.400758277161838)
		above = horner3(t, above, -2.549732539343734, 4.374664141464968, 2.938163982698783)
		below := horner4(t, 7.784695709041462e-3, 3.224671290700398e-1, 2.445134137142996, 3.754408661907416, 1)
		return mirrored(above/below, p)
	}
	q := p - 0.5
	z := float64(q * q)
	above := horner2(z, -3.969683028665376e1, 2.209460984245205e2, -2.759285104469687e2)
	above = horner3(z, above, 1.383577518672690e2, -3.066479806614716e1, 2.506628277459239)
	below := horner2(z, -5.447609879822406e1, 1.615858368580409e2, -1.556989798598866e2)
	below = horner3(z, below, 6.680131188771972e1, -1.328068155288572e1, 1)
	return q * above / below
}

// roughNormalQuantile does so to three decimals (Abramowitz and Stegun,
// "Handbook of Mathematical Functions", 26.2.23).
func roughNormalQuantile(p float64) float64 {
	t := math.Sqrt(float64(-2 * ln(smallerTail(p))))
	return mirrored(horner2(t, 0.010328, 0.802853, 2.515517)/horner3(t, 0.001308, 0.189269, 1.432788, 1)-t, p)
}

// smallerTail returns the lesser of p and 1-p. That is exact for a basic drawing, which is a multiple of 2**-53.
func smallerTail(p float64) float64 { return 0.5 - math.Abs(p-0.5) }

// mirrored returns -x if p is above a half, and otherwise x. A branch on that could not be predicted.
func mirrored(x, p float64) float64 {
	return math.Float64frombits(math.Float64bits(x) ^ math.Float64bits(0.5-p)&(1<<63))
}
