// Package elementary has the mathematical functions of Simula (Standard 9.4, and ** of 3.5.1).
//
// Each gives the same bits on every platform. It uses only the operations that IEEE 754
// defines exactly, and rounds every product before adding it, so Go cannot fuse the two.
// The translator of package kernel enforces that, and turns the common case of each
// function into steps for native code.
//
// A function reduces its argument to a row of a table and a small remainder, for which a few
// terms of Taylor's series suffice. It keeps the leading part of the answer apart from the
// small parts until the last sum, so its error is little more than that one rounding, and an
// answer that a real can hold is exact. Outside its domain a function gives NaN. The sign of
// a zero, which no Simula program can see, is not specified.
package elementary

import "math"

// A pair is the number high + low, where low is small beside high.
type pair struct{ high, low float64 }

func (p pair) rounded() float64 { return p.high + p.low }

// sum returns a + b exactly, if a is zero or at least as large as b
// (Dekker's method).
func sum(a, b float64) pair {
	high := a + b
	return pair{high, a - high + b}
}

// leading returns the first 26 bits of x. Its product with the like, or with the other 27 bits, is exact.
func leading(x float64) float64 { return math.Float64frombits(math.Float64bits(x) &^ (1<<27 - 1)) }

// mulAdd returns a*b + c, with two roundings.
func mulAdd(a, b, c float64) float64 { return float64(a*b) + c }

// quotient returns n/d, with hardly more error than one rounding.
func quotient(n, d pair) float64 {
	inverse := 1 / d.rounded()
	q, divisor := leading(float64(n.rounded()*inverse)), leading(d.high)
	remainder := n.high - float64(q*divisor) + (n.low - float64(q*(d.high-divisor+d.low)))
	return mulAdd(remainder, inverse, q)
}

// nearestWhole returns the whole number nearest to an x below 2**51, as a real and in the low bits of a word.
func nearestWhole(x float64) (whole float64, low uint64) {
	const shift = 0x1.8p52 // the reals around it are the whole numbers
	shifted := x + shift
	return shifted - shift, math.Float64bits(shifted)
}

const signBit = 1 << 63

// withSignOf gives a y that is not negative the sign of x.
func withSignOf(y, x float64) float64 {
	return math.Float64frombits(math.Float64bits(y) | math.Float64bits(x)&signBit)
}
