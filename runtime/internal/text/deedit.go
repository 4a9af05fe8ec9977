package text

import (
	"errors"
	"math"
	"strconv"
)

// The ways in which de-editing fails.
var (
	ErrNoItem = errors.New("no numeric item")
	// ErrRange comes with the length of the item that is too large.
	ErrRange = errors.New("numeric item out of range")
)

// IsBlank reports whether c separates items. Besides the Standard's blank and
// tab, those characters do that look the same in a data file.
func IsBlank(c rune) bool { return isSpace(c) || c == '\t' || c == '\f' }

// isSpace accepts the no-break spaces with which spreadsheets group digits.
func isSpace(c rune) bool { return c == ' ' || c == '\u00a0' || c == '\u202f' }

func isDigit(c rune) bool { return '0' <= c && c <= '9' }

// SkipBlanks returns the index of the first character from i on that is no blank.
func SkipBlanks(s []rune, i int) int {
	for i < len(s) && IsBlank(s[i]) {
		i++
	}
	return i
}

// at returns s[i], or zero past the end.
func at(s []rune, i int) rune {
	if i < len(s) {
		return s[i]
	}
	return 0
}

// signPart reads a SIGN-PART from i on.
func signPart(s []rune, i int) (negative bool, end int) {
	i = SkipBlanks(s, i)
	switch at(s, i) {
	case '-', '\u2212':
		return true, SkipBlanks(s, i+1)
	case '+':
		return false, SkipBlanks(s, i+1)
	}
	return false, i
}

// tooLarge is a magnitude that no integer has. Further digits leave it as it is.
const tooLarge = math.MaxUint64

// digits reads any DIGITS from i on, as further digits of magnitude.
func digits(s []rune, i int, magnitude uint64) (_ uint64, end int) {
	for ; i < len(s) && isDigit(s[i]); i++ {
		if magnitude > math.MaxInt64/10 {
			magnitude = tooLarge
		} else {
			magnitude = magnitude*10 + uint64(s[i]-'0')
		}
	}
	return magnitude, i
}

func signed(negative bool, magnitude uint64, length int) (int64, int, error) {
	switch {
	case negative && magnitude <= -math.MinInt64:
		return int64(-magnitude), length, nil
	case magnitude <= math.MaxInt64:
		return int64(magnitude), length, nil
	}
	return 0, length, ErrRange
}

// Integer returns the value and length of the INTEGER-ITEM that s begins with.
func Integer(s []rune) (value int64, length int, err error) {
	negative, start := signPart(s, 0)
	magnitude, end := digits(s, start, 0)
	if end == start {
		return 0, 0, ErrNoItem
	}
	return signed(negative, magnitude, end)
}

// Grouped returns the digits, as one integer, and the length of the
// GROUPED-ITEM that s begins with. As the prose of 8.6 allows, though not its
// grammar, the decimal mark may have a blank on either side.
func (n Notation) Grouped(s []rune) (value int64, length int, err error) {
	negative, start := signPart(s, 0)
	magnitude, end := groups(s, start, 0)
	if mark := skipSpace(s, end); at(s, mark) == rune(n.Mark) {
		if next := skipSpace(s, mark+1); isDigit(at(s, next)) {
			magnitude, end = groups(s, next, magnitude)
		}
	}
	if end == start {
		return 0, 0, ErrNoItem
	}
	return signed(negative, magnitude, end)
}

func skipSpace(s []rune, i int) int {
	if isSpace(at(s, i)) {
		return i + 1
	}
	return i
}

func groups(s []rune, start int, magnitude uint64) (_ uint64, end int) {
	magnitude, end = digits(s, start, magnitude)
	for end > start && isSpace(at(s, end)) && isDigit(at(s, end+1)) {
		magnitude, end = digits(s, end+1, magnitude)
	}
	return magnitude, end
}

// Real returns the value and length of the REAL-ITEM that s begins with.
func (n Notation) Real(s []rune) (value float64, length int, err error) {
	var buffer [32]byte
	negative, start := signPart(s, 0)
	number, end := appendDigits(buffer[:0], s, start)
	if at(s, end) == rune(n.Mark) && isDigit(at(s, end+1)) {
		number, end = appendDigits(append(number, '.'), s, end+1)
	}
	if end == start {
		number = append(number, '1')
	}
	if at(s, end) == rune(n.LowTen) {
		number, end = appendPower(number, s, end)
	}
	if end == start {
		return 0, 0, ErrNoItem
	}
	if value, err = strconv.ParseFloat(string(number), 64); err != nil {
		return 0, end, ErrRange
	}
	if negative {
		value = -value
	}
	return value, end, nil
}

// appendPower reads the EXPONENT at lowTen, if it is complete.
func appendPower(number []byte, s []rune, lowTen int) (_ []byte, end int) {
	negative, start := signPart(s, lowTen+1)
	if !isDigit(at(s, start)) {
		return number, lowTen
	}
	number = append(number, 'e')
	if negative {
		number = append(number, '-')
	}
	return appendDigits(number, s, start)
}

func appendDigits(number []byte, s []rune, i int) (_ []byte, end int) {
	for ; isDigit(at(s, i)); i++ {
		number = append(number, byte(s[i]))
	}
	return number, i
}
