// Package text converts between numbers and the numeric items of the Standard
// (8.5 to 8.7).
//
// Editing appends an item, which is always ASCII, to a buffer of the caller's,
// and Fill then sets it in a field. De-editing reads the longest item at the
// start of some characters. Neither allocates for numbers of ordinary size.
package text

import (
	"bytes"
	"math"
	"slices"
	"strconv"
)

// Notation is the two characters of a numeric item that a program may choose.
type Notation struct {
	// Mark is the decimal mark, and LowTen begins an exponent.
	Mark, LowTen byte
	// Cim writes reals with all their digits and as "inf" and "nan", and
	// the zeros that a negative number of decimals stands for in a grouped item.
	Cim bool
}

// DefaultNotation returns the notation with which a program starts.
func DefaultNotation() Notation { return Notation{Mark: '.', LowTen: '&'} }

// Blank fills field with blanks.
func Blank(field []rune) {
	for len(field) > 0 {
		field = field[copy(field, blanks):]
	}
}

var blanks = slices.Repeat([]rune{' '}, 256)

// Repeat fills field with c.
func Repeat(field []rune, c rune) {
	for i := range field {
		field[i] = c
	}
}

// Strip returns characters without its trailing blanks.
func Strip(characters []rune) []rune {
	const stride = 8
	n := len(characters)
	for n >= stride && [stride]rune(characters[n-stride:]) == [stride]rune(blanks) {
		n -= stride
	}
	for n > 0 && characters[n-1] == ' ' {
		n--
	}
	return characters[:n]
}

// Fill sets item at the right of field, or fills the field with asterisks if it is too short.
func Fill(field []rune, item []byte) {
	padding := len(field) - len(item)
	if padding < 0 {
		Repeat(field, '*')
		return
	}
	Blank(field[:padding])
	for i, c := range item {
		field[padding+i] = rune(c)
	}
}

// FillLeft is like Fill, but sets item at the left.
func FillLeft(field []rune, item []byte) {
	n := min(len(item), len(field))
	Fill(field[:n], item)
	Blank(field[n:])
}

// AppendFixed appends x, rounded to the given number of decimals.
func (n Notation) AppendFixed(item []byte, x float64, decimals int) []byte {
	if !finite(x) {
		return n.appendNonFinite(item, x)
	}
	var buffer [48]byte
	digits := strconv.AppendFloat(buffer[:0], math.Abs(x), 'f', -1, 64)
	whole, fraction, _ := bytes.Cut(digits, []byte{'.'})
	if len(fraction) > decimals || n.Cim {
		digits = strconv.AppendFloat(buffer[:0], math.Abs(x), 'f', decimals, 64)
		whole, fraction, _ = bytes.Cut(digits, []byte{'.'})
	}
	if x < 0 && bytes.ContainsAny(digits, "123456789") {
		item = append(item, '-')
	}
	return n.appendFraction(append(item, whole...), fraction, decimals)
}

// appendFraction pads with zeros, which stand for the digits without significance (8.7).
func (n Notation) appendFraction(item, fraction []byte, decimals int) []byte {
	if decimals > 0 {
		item = append(append(item, n.Mark), fraction...)
	}
	for range decimals - len(fraction) {
		item = append(item, '0')
	}
	return item
}

// AppendFloating appends x with the given number of significant digits, and an
// exponent of at least exponentDigits digits.
func (n Notation) AppendFloating(item []byte, x float64, significant, exponentDigits int) []byte {
	if !finite(x) {
		return n.appendNonFinite(item, x)
	}
	if x < 0 {
		item = append(item, '-')
	}
	var buffer [32]byte
	digits, exponent := n.significantDigits(buffer[:0], x, significant)
	if significant > 0 || x == 0 {
		item = n.appendFraction(append(item, digits[0]), digits[1:], significant-1)
	} else if string(digits) >= "55" {
		// The item is a bare power of ten, and 5.5 lies halfway between two of them.
		exponent++
	}
	return n.appendExponent(item, exponent, exponentDigits)
}

// significantDigits decomposes x, rounded to a count of digits. If that is zero, or more than identify x, it gives those that do.
func (n Notation) significantDigits(buffer []byte, x float64, count int) (digits []byte, exponent int) {
	if count == 0 || x == 0 {
		return decompose(buffer, x, -1, 64)
	}
	// Every number of 15 digits survives as a normal real. So to round one to no more gives the digits that identify it, and zeros.
	const surviving, leastNormal = 15, 0x1p-1022
	if !n.Cim && (count > surviving || math.Abs(x) < leastNormal) {
		if digits, exponent = decompose(buffer, x, -1, 64); len(digits) <= count {
			return digits, exponent
		}
	}
	return decompose(buffer, x, count-1, 64)
}

func (n Notation) appendExponent(item []byte, exponent, width int) []byte {
	sign := byte('+')
	if exponent < 0 {
		sign, exponent = '-', -exponent
	}
	item = append(item, n.LowTen, sign)
	for limit := 10; width > 1; width, limit = width-1, limit*10 {
		if exponent < limit {
			item = append(item, '0')
		}
	}
	return strconv.AppendInt(item, int64(exponent), 10)
}

// decompose returns the digits of x, and the power of ten that the first one stands for.
func decompose(buffer []byte, x float64, decimals, bitSize int) (digits []byte, exponent int) {
	digits, power, _ := bytes.Cut(strconv.AppendFloat(buffer, math.Abs(x), 'e', decimals, bitSize), []byte{'e'})
	exponent, _ = strconv.Atoi(string(power))
	if len(digits) > 1 {
		digits[1] = digits[0]
		digits = digits[1:]
	}
	return digits, exponent
}

// AppendShortest appends the fewest digits that identify x among the reals of
// bitSize bits. Only a very large or small number gets an exponent, and that
// begins with lowTens low-ten characters.
func (n Notation) AppendShortest(item []byte, x float64, bitSize, lowTens int) []byte {
	if bitSize == 32 {
		x = float64(float32(x))
	}
	if !finite(x) {
		return n.appendNonFinite(item, x)
	}
	if x < 0 {
		item = append(item, '-')
	}
	var buffer [32]byte
	if x = math.Abs(x); x == 0 || 1e-3 <= x && x < 1e7 {
		whole, fraction, _ := bytes.Cut(strconv.AppendFloat(buffer[:0], x, 'f', -1, bitSize), []byte{'.'})
		return n.appendFraction(append(item, whole...), fraction, max(len(fraction), 1))
	}
	digits, exponent := decompose(buffer[:0], x, -1, bitSize)
	item = n.appendFraction(append(item, digits[0]), digits[1:], max(len(digits)-1, 1))
	for range lowTens {
		item = append(item, n.LowTen)
	}
	return strconv.AppendInt(item, int64(exponent), 10)
}

// AppendGrouped appends the digits of i in groups of three, counted from a
// decimal mark that has the given number of digits after it.
func (n Notation) AppendGrouped(item []byte, i int64, decimals int) []byte {
	var buffer [20]byte
	digits := strconv.AppendInt(buffer[:0], i, 10)
	if i < 0 {
		item, digits = append(item, '-'), digits[1:]
	}
	for ; n.Cim && decimals < 0 && i != 0; decimals++ {
		digits = append(digits, '0')
	}
	decimals = max(decimals, 0)
	whole := len(digits) - decimals
	for k := range max(whole, 0) {
		if k > 0 && (whole-k)%3 == 0 {
			item = append(item, ' ')
		}
		item = append(item, digits[k])
	}
	for k := range decimals {
		if k == 0 {
			item = append(item, n.Mark)
		} else if k%3 == 0 {
			item = append(item, ' ')
		}
		if whole+k < 0 {
			item = append(item, '0')
		} else {
			item = append(item, digits[whole+k])
		}
	}
	return item
}

func finite(x float64) bool { return math.Abs(x) <= math.MaxFloat64 }

func (n Notation) appendNonFinite(item []byte, x float64) []byte {
	infinity, noNumber := "Infinity", "NaN"
	if n.Cim {
		infinity, noNumber = "inf", "nan"
	}
	switch {
	case x > 0:
		return append(item, infinity...)
	case x < 0:
		return append(append(item, '-'), infinity...)
	}
	return append(item, noNumber...)
}
