package ir

import "math"

// Cond is a comparison. Each stands next to its opposite.
type Cond uint8

// The comparisons of signed words, unsigned words and reals. Only the opposites among the last hold for a NaN.
const (
	Equal Cond = iota
	NotEqual
	Less
	GreaterOrEqual
	LessOrEqual
	Greater

	Below
	NotBelow
	NotAbove
	Above

	EqualReal
	NotEqualReal
	LessReal
	NotLessReal
	AtMostReal
	NotAtMostReal
)

// Not returns the comparison that holds just when c does not.
func (c Cond) Not() Cond { return c ^ 1 }

// IsReal reports whether c compares reals.
func (c Cond) IsReal() bool { return c >= EqualReal }

// Swapped returns the comparison of words that holds with the operands exchanged.
func (c Cond) Swapped() Cond {
	return [...]Cond{Equal, NotEqual, Greater, LessOrEqual, GreaterOrEqual, Less, Above, NotAbove, NotBelow, Below}[c]
}

// OnReals returns the relation of reals that answers to a signed comparison, and whether it takes the operands exchanged.
func (c Cond) OnReals() (cond Cond, swapped bool) {
	if swapped = c == Greater || c == GreaterOrEqual; swapped {
		c = c.Swapped()
	}
	return c - Equal + EqualReal, swapped
}

// Holds applies c to two words.
func (c Cond) Holds(a, b int64) bool {
	x, y := math.Float64frombits(uint64(a)), math.Float64frombits(uint64(b))
	holds := [...]bool{a == b, a < b, a <= b, uint64(a) < uint64(b), uint64(a) <= uint64(b), x == y, x < y, x <= y}
	return holds[c/2] != (c%2 == 1)
}
