// Package tables holds the read-only arrays that kernels consult. Where a row has a
// High and a Low, their sum is the value meant, to twice the precision of a real.
package tables

//go:generate go run ./generate

// Tens has the powers of ten that fit in a word.
var Tens = [...]uint64{1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19}

// Power is row j of Powers, for 2**(j/128).
type Power struct {
	// Bits is those of the nearest real, less j<<45. Adding k<<45 to row k%128 then gives 2**(k/128).
	Bits uint64
	// Tail is what that real lacks, as a fraction of itself.
	Tail float64
}

// Logarithm is row j of Logarithms, for the numbers from 1 + j/256 up to those of the next row.
type Logarithm struct {
	// Inverse/512 times any of them is within 2**-8 of 1.
	Inverse uint64
	// High and Low are ln(512/Inverse). High is a multiple of 2**-42.
	High, Low float64
}

// Sine is row j of Sines, for the angle j*pi/64.
type Sine struct {
	High, Low float64
	// Slope is the whole number nearest to the cosine, and Rest is what that lacks.
	Slope, Rest float64
}

// Arctangent is a row of Arctangents, for each number of six significant bits from 1/64 to 64.
type Arctangent struct{ High, Low float64 }

// Arcsine is row j of Arcsines, for the number j/128 up to a half.
type Arcsine struct {
	High, Low float64
	// Taylor has the coefficients of Taylor's series there from the first power on, the first less 1.
	Taylor [7]float64
}

// TurnsPoint is the number of bits before the point in Turns, which has 1/(2 pi) with the highest word first.
const TurnsPoint = 128
