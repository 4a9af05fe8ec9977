// Package random draws pseudo-random numbers (Standard 9.9).
//
// A stream's whole state is one integer, its seed. A basic drawing advances the
// magnitude of the seed and keeps its sign, and a negative seed gives 1-u
// wherever the positive one gives u.
//
// A seed gives the same drawings on every platform. So this package uses only
// the operations that IEEE 754 defines exactly, and wraps each product that is
// added to something in float64(), which forbids a fused multiply-add.
package random

import "math"

// Stream is a sequence of basic drawings.
type Stream struct {
	Seed int64
	// Portable chooses Portable Simula's generator and approximations.
	Portable bool
}

// increment is near 2**63 divided by the golden ratio, and has no factor in
// common with 2**63-1, so the magnitude runs through all positive integers.
const increment = 0x4f1bbcdcbfa53e0b

// fraction returns the next basic drawing, times 2**64.
func (s *Stream) fraction() uint64 {
	negative := s.Seed < 0
	magnitude := uint64(s.Seed)
	if negative {
		magnitude = -magnitude
	}
	var drawing, antithetic uint64
	if s.Portable {
		const multiplier, modulus = 1220703125, 1 << 31 // 5**13, as in its manual (7.4)
		magnitude = (magnitude | 1) * multiplier % modulus
		drawing = magnitude << 33
		antithetic = -drawing
	} else {
		if magnitude += increment; magnitude > math.MaxInt64 {
			magnitude -= math.MaxInt64
		}
		drawing = mix(magnitude)
		antithetic = ^drawing
	}
	if negative {
		s.Seed = -int64(magnitude)
		return antithetic
	}
	s.Seed = int64(magnitude)
	return drawing
}

// mix is the finalizer of SplitMix64 (Steele, Lea and Flood, "Fast Splittable
// Pseudorandom Number Generators").
func mix(z uint64) uint64 {
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	return z ^ z>>31
}

// Basic returns the next basic drawing, which is neither 0 nor 1.
func (s *Stream) Basic() float64 {
	top := int64(s.fraction() >> 11)
	if !s.Portable {
		top |= 1
	}
	return float64(float64(top) * 0x1p-53)
}
