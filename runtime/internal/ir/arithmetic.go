package ir

import (
	"math"
	"math/bits"
)

// FloorOf returns entier(x), and whether that is an integer.
func FloorOf(x float64) (int64, bool) {
	floor := math.Floor(x)
	return int64(floor), floor >= -(1<<63) && floor < 1<<63
}

// RoundOf returns entier(x + 0.5) without rounding error (Standard 4.1.1), and whether that is an integer.
func RoundOf(x float64) (int64, bool) {
	n, ok := FloorOf(x)
	if x-float64(n) >= 0.5 {
		n++
	}
	return n, ok
}

// Product returns a * b, and whether that is an integer.
func Product(a, b int64) (int64, bool) {
	high, low := bits.Mul64(uint64(a), uint64(b))
	return int64(low), int64(high)-a>>63&b-b>>63&a == int64(low)>>63
}
