// Package exact computes the elementary functions to about 200 bits, slowly. It
// makes the tables of package elementary, and measures that package's errors.
package exact

import (
	"math"
	"math/big"
	"sync"
)

const (
	precision = 256
	// reducing is enough bits to take the multiples of pi out of any binary64 number.
	reducing = 1024 + 2*precision
)

// Of returns x as a number of this package.
func Of(x float64) *big.Float { return like(nil).SetFloat64(x) }

// like returns a zero that is as precise as x, and has at least the usual precision.
func like(x *big.Float) *big.Float {
	if x == nil {
		return new(big.Float).SetPrec(precision)
	}
	return new(big.Float).SetPrec(max(x.Prec(), precision))
}

// Add returns x + y, with the precision of x.
func Add(x, y *big.Float) *big.Float { return like(x).Add(x, y) }

// Sub returns x - y, with the precision of x.
func Sub(x, y *big.Float) *big.Float { return like(x).Sub(x, y) }

// Mul returns x * y, with the precision of x.
func Mul(x, y *big.Float) *big.Float { return like(x).Mul(x, y) }

// Quo returns x / y, with the precision of x.
func Quo(x, y *big.Float) *big.Float { return like(x).Quo(x, y) }

// Sqrt returns the square root of x.
func Sqrt(x *big.Float) *big.Float { return like(x).Sqrt(x) }

// series sums terms until they no longer count. The first has the index 0.
func series(term *big.Float, next func(previous *big.Float, index float64) *big.Float) *big.Float {
	sum := term
	for index := 1.0; term.Sign() != 0 && term.MantExp(nil) > sum.MantExp(nil)-int(sum.Prec()); index++ {
		term = next(term, index)
		sum = Add(sum, term)
	}
	return sum
}

// Exp returns e**x, for x within some thousands of zero.
func Exp(x *big.Float) *big.Float {
	const halvings = 16
	small := Quo(x, Of(1<<halvings))
	y := series(Of(1), func(term *big.Float, n float64) *big.Float { return Quo(Mul(term, small), Of(n)) })
	for range halvings {
		y = Mul(y, y)
	}
	return y
}

// Ln returns the logarithm of a positive x, by Newton's method.
func Ln(x *big.Float) *big.Float {
	mantissa := new(big.Float)
	power := x.MantExp(mantissa)
	m, _ := mantissa.Float64()
	y := Of(math.Log(m) + float64(float64(power)*math.Ln2))
	for range 3 {
		y = Add(y, Sub(Quo(x, Exp(y)), Of(1)))
	}
	return y
}

// Arctan returns the angle whose tangent is x, as precise as x.
func Arctan(x *big.Float) *big.Float {
	const halvings = 4
	for range halvings {
		x = Quo(x, Add(Sqrt(Add(Mul(x, x), Of(1))), Of(1)))
	}
	square := Mul(x, x)
	return Mul(series(x, func(term *big.Float, n float64) *big.Float {
		return Quo(Mul(Mul(term, square), Of(1-2*n)), Of(1+2*n))
	}), Of(1<<halvings))
}

// Pi returns pi to more than 1,500 bits.
var Pi = sync.OnceValue(func() *big.Float { return Mul(Arctan(Of(1).SetPrec(reducing)), Of(4)) })

// Arcsin returns the angle whose sine is x.
func Arcsin(x *big.Float) *big.Float {
	return Mul(Arctan(Quo(x, Add(Sqrt(Sub(Of(1), Mul(x, x))), Of(1)))), Of(2))
}

// Sin returns the sine of x.
func Sin(x *big.Float) *big.Float {
	turn, wide := Mul(Pi(), Of(2)), like(Pi()).Set(x)
	turns, _ := Quo(wide, turn).Int(nil)
	x = Sub(wide, Mul(turn, like(turn).SetInt(turns))).SetPrec(precision)
	square := Mul(x, x)
	return series(x, func(term *big.Float, n float64) *big.Float { return Quo(Mul(term, square), Of(-2*n*(2*n+1))) })
}

// Cos returns the cosine of x.
func Cos(x *big.Float) *big.Float { return Sin(Add(Quo(Pi(), Of(2)), x)) }
