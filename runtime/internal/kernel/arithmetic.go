package kernel

import (
	"math"
	"math/bits"

	"github.com/vistula-lang/vistula/runtime/elementary"
)

// IntegerPower is base ** exponent (Standard 3.5.1). It declines only if that is undefined or overflows.
//
//kernel:program power.integer
func IntegerPower(base, exponent int64) (power int64, ok bool) {
	if exponent <= 0 {
		return 1, exponent == 0 && base != 0
	}
	for power = 1; ; exponent >>= 1 {
		if exponent&1 != 0 {
			if power, ok = product(power, base); !ok || exponent == 1 {
				return power, ok
			}
		}
		if base, ok = product(base, base); !ok {
			return 0, false
		}
	}
}

func product(a, b int64) (int64, bool) {
	high, low := bits.Mul64(uint64(a), uint64(b))
	return int64(low), int64(high)-a>>63&b-b>>63&a == int64(low)>>63
}

// RepeatedProduct is base ** exponent, which the Standard (3.5.1) defines by multiplication.
// It declines only if that is undefined.
//
//kernel:program power.real.integer
func RepeatedProduct(base float64, exponent int64) (power float64, ok bool) {
	return elementary.WholePower(base, exponent), exponent > 0 || base != 0
}

// Neighbour returns the next real above or below an x that is finite and not zero.
//
//kernel:program addepsilon above=true
//kernel:program subepsilon above=false
func Neighbour(x float64, above bool) (next float64, ok bool) {
	word := int64(math.Float64bits(x))
	upwards := word>>63 | 1
	if !above {
		upwards = -upwards
	}
	return math.Float64frombits(uint64(word + upwards)), x != 0 && math.Abs(x) <= math.MaxFloat64
}

// SingleNeighbour is neighbour among the normal reals of 32 bits.
//
//kernel:program addepsilon.single above=true
//kernel:program subepsilon.single above=false
func SingleNeighbour(x float64, above bool) (next float64, ok bool) {
	const extraBits = 52 - 23
	word := int64(math.Float64bits(float64(float32(x))))
	upwards := (word>>63 | 1) << extraBits
	if !above {
		upwards = -upwards
	}
	return math.Float64frombits(uint64(word + upwards)), 0x1p-125 < math.Abs(x) && math.Abs(x) < 0x1p127
}
