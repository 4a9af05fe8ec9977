// Package random draws pseudo-random numbers (Standard 9.9).
//
// A stream's whole state is one integer, its seed. A basic drawing advances the
// magnitude of the seed and keeps its sign, and a negative seed gives 1-u
// wherever the positive one gives u.
//
// A seed gives the same drawings on every platform and in every release. So this
// package has its own ln and exp, whose every bit must stay. It keeps to the rules
// of rounding, and its common cases to the subset of Go, that package kernel has.
package random

import "math"

// Stream is a sequence of basic drawings.
type Stream struct {
	Seed int64
	// Portable chooses Portable Simula's generator and approximations.
	Portable bool
	// Cim chooses Cim's generator, whose state is the whole seed, so that none is antithetic.
	Cim bool
}

// increment is near 2**63 divided by the golden ratio, and has no factor in
// common with 2**63-1, so the magnitude runs through all positive integers.
const increment = 0x4f1bbcdcbfa53e0b

// fraction returns the next basic drawing, times 2**64.
func (s *Stream) fraction() uint64 {
	if s.Cim {
		const multiplier = 7450580596923828125 // 5**27
		s.Seed = s.Seed*multiplier | 1
		return uint64(s.Seed)
	}
	if s.Seed >= 0 {
		s.Seed = int64(s.successor(uint64(s.Seed)))
		return s.scatter(uint64(s.Seed))
	}
	magnitude := s.successor(uint64(-s.Seed))
	if s.Seed = -int64(magnitude); s.Portable {
		return -s.scatter(magnitude)
	}
	return ^s.scatter(magnitude)
}

func (s *Stream) scatter(magnitude uint64) uint64 {
	if s.Portable {
		return magnitude << 33
	}
	return mix(magnitude)
}

func (s *Stream) successor(magnitude uint64) uint64 {
	if s.Portable {
		const multiplier, modulus = 1220703125, 1 << 31 // 5**13, as in its manual (7.4)
		return (magnitude | 1) * multiplier % modulus
	}
	// This subtracts 2**63-1 from a sum above that, without a branch that could not be predicted.
	sum := magnitude + increment
	return sum&math.MaxInt64 + sum>>63
}

// mix is the finalizer of SplitMix64 (Steele, Lea and Flood, "Fast Splittable
// Pseudorandom Number Generators").
func mix(z uint64) uint64 {
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	return z ^ z>>31
}

// basicBits is the number of binary places of a basic drawing.
const basicBits = 53

// numerator returns the next basic drawing, times 2**basicBits.
func (s *Stream) numerator() float64 {
	top := int64(s.fraction() >> (64 - basicBits))
	if !s.Portable {
		top |= 1
	}
	return float64(top)
}

// Basic returns the next basic drawing, which is neither 0 nor 1.
func (s *Stream) Basic() float64 { return float64(s.numerator() * (1.0 / (1 << basicBits))) }

// reducedBasic is Basic, on the way to its logarithm.
func (s *Stream) reducedBasic() reduced { return reduce(s.numerator(), basicBits) }
