package random

import "math"

// polynomial evaluates by Horner's rule. The highest power's coefficient comes first.
func polynomial(x float64, coefficients ...float64) float64 {
	sum := 0.0
	for _, c := range coefficients {
		sum = float64(sum*x) + c
	}
	return sum
}

// ln returns the logarithm of a positive x, by the series for 2 artanh s.
func ln(x float64) float64 {
	m, power := math.Frexp(x)
	if m < math.Sqrt2/2 {
		m, power = m+m, power-1
	}
	s := (m - 1) / (m + 1)
	series := polynomial(s*s, 2.0/21, 2.0/19, 2.0/17, 2.0/15, 2.0/13, 2.0/11, 2.0/9, 2.0/7, 2.0/5, 2.0/3, 2)
	return float64(float64(power)*math.Ln2) + float64(s*series)
}

// exp returns e**x by Taylor's series, for x between -700 and 700.
func exp(x float64) float64 {
	power := math.Round(x / math.Ln2)
	series := polynomial(x-float64(power*math.Ln2), 1.0/479001600, 1.0/39916800, 1.0/3628800,
		1.0/362880, 1.0/40320, 1.0/5040, 1.0/720, 1.0/120, 1.0/24, 1.0/6, 1.0/2, 1, 1)
	return math.Ldexp(series, int(power))
}

// normalQuantile inverts the normal distribution function to nine digits
// (Acklam, "An algorithm for computing the inverse normal cumulative distribution function").
func normalQuantile(p float64) float64 {
	if p > 0.5 {
		return -normalQuantile(1 - p)
	}
	if p < 0.02425 {
		t := math.Sqrt(-2 * ln(p))
		return polynomial(t, -7.784894002430293e-3, -3.223964580411365e-1, -2.400758277161838,
			-2.549732539343734, 4.374664141464968, 2.938163982698783) /
			polynomial(t, 7.784695709041462e-3, 3.224671290700398e-1, 2.445134137142996, 3.754408661907416, 1)
	}
	q := p - 0.5
	return q * polynomial(q*q, -3.969683028665376e1, 2.209460984245205e2, -2.759285104469687e2,
		1.383577518672690e2, -3.066479806614716e1, 2.506628277459239) /
		polynomial(q*q, -5.447609879822406e1, 1.615858368580409e2, -1.556989798598866e2,
			6.680131188771972e1, -1.328068155288572e1, 1)
}

// roughNormalQuantile does so to three decimals (Abramowitz and Stegun,
// "Handbook of Mathematical Functions", 26.2.23).
func roughNormalQuantile(p float64) float64 {
	if p > 0.5 {
		return -roughNormalQuantile(1 - p)
	}
	t := math.Sqrt(-2 * ln(p))
	return polynomial(t, 0.010328, 0.802853, 2.515517)/polynomial(t, 0.001308, 0.189269, 1.432788, 1) - t
}
