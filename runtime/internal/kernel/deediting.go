package kernel

import (
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/kernel/tables"
	"github.com/vistula-lang/vistula/runtime/internal/text"
)

// These kernels read the plain form of an item: blanks, perhaps a minus sign, and
// digits with perhaps a fraction. Package text has the whole grammar (Standard 8.6).

// window returns the characters of t that a kernel may look at, from an index on.
func window(t heap.Text, index int) []rune { return t.Runes()[:min(t.Length(), index+longestText)] }

func skipBlanks(s []rune, i int) int {
	for i < len(s) && s[i] == ' ' {
		i++
	}
	return i
}

// digits reads any digits from i on, as further ones of a number that may wrap.
func digits(s []rune, i int, number int64) (_ int64, end int) {
	for ; i < len(s); i++ {
		digit := int64(s[i]) - '0'
		if uint64(digit) > 9 {
			break
		}
		number = number*10 + digit
	}
	return number, i
}

// leadingDigits reads blanks, a sign and digits. The sign is -1 or 0.
func leadingDigits(s []rune, i int) (sign, number int64, count, end int) {
	if i = skipBlanks(s, i); i < len(s) && s[i] == '-' {
		sign, i = -1, i+1
	}
	number, end = digits(s, i, 0)
	return sign, number, end - i, end
}

func readInteger(t heap.Text, index int) (int64, heap.Text, bool) {
	const mostDigits = 18
	sign, number, count, end := leadingDigits(window(t, index), index)
	return (number ^ sign) - sign, t.At(end), uint64(count-1) < mostDigits && end-index < longestText
}

// readReal divides one exact real by another, so the result is correctly rounded.
func readReal(r heap.Registers, t heap.Text, index int) (float64, heap.Text, bool) {
	const mostDigits = 15
	s, notation, decimals := window(t, index), text.CurrentNotation(r), 0
	sign, number, count, end := leadingDigits(s, index)
	if end < len(s) && s[end] == rune(notation.Mark) {
		mark := end
		number, end = digits(s, mark+1, number)
		if decimals = end - (mark + 1); decimals == 0 {
			return 0, t, false
		}
	}
	if uint64(count+decimals-1) >= mostDigits || end-index >= longestText || end < len(s) && s[end] == rune(notation.LowTen) {
		return 0, t, false
	}
	return float64(number) / float64((int64(tables.Tens[decimals])^sign)-sign), t.At(end), true
}

// GetInteger is getint.
//
//kernel:program text.getint reads=Characters
func GetInteger(t heap.Text) (i int64, updated heap.Text, ok bool) { return readInteger(t, 0) }

// GetReal is getreal.
//
//kernel:program text.getreal reads=Characters
func GetReal(r heap.Registers, t heap.Text) (x float64, updated heap.Text, ok bool) {
	return readReal(r, t, 0)
}

// GetGrouped takes digits with single blanks or one decimal mark between them.
//
//kernel:program text.getfrac reads=Characters
func GetGrouped(r heap.Registers, t heap.Text) (i int64, updated heap.Text, ok bool) {
	const mostDigits = 18
	s, mark := window(t, 0), rune(text.CurrentNotation(r).Mark)
	sign, number, count, end := leadingDigits(s, 0)
	for count > 0 && end+1 < len(s) && (s[end] == ' ' || s[end] == mark) && uint32(s[end+1]-'0') <= 9 {
		if s[end] == mark {
			mark = ' '
		}
		first := end + 1
		number, end = digits(s, first, number)
		count += end - first
	}
	// Whatever else might continue the item is left to package text.
	ends := end == t.Length() || end+1 < len(s) && s[end] == ' ' && s[end+1] == ' '
	return (number ^ sign) - sign, t.At(end), ends && uint64(count-1) < mostDigits
}

// standsApart reports whether the item between two positions cannot be part of a longer number, of which package builtin warns.
func standsApart(before, after heap.Text) bool {
	s, start, end := before.Runes(), before.Index(), after.Index()
	return (start == 0 || s[start-1] == ' ' || s[start] == ' ') && (end == len(s) || s[end] == ' ')
}

// InInteger reads an integer at the position of an image.
//
//kernel:program image.inint reads=Characters
func InInteger(image heap.Text) (i int64, updated heap.Text, ok bool) {
	i, updated, ok = readInteger(image, image.Index())
	return i, updated, ok && standsApart(image, updated)
}

// InReal reads a real at the position of an image.
//
//kernel:program image.inreal reads=Characters
func InReal(r heap.Registers, image heap.Text) (x float64, updated heap.Text, ok bool) {
	x, updated, ok = readReal(r, image, image.Index())
	return x, updated, ok && standsApart(image, updated)
}

// Skip moves past the blanks at the position of an image, and tells whether anything follows them.
//
//kernel:program image.skip reads=Characters
func Skip(image heap.Text) (found bool, updated heap.Text, ok bool) {
	s, i := window(image, image.Index()), image.Index()
	// Most of an image is usually the blanks after its last item.
	for i+1 < len(s) && *(image.Start + heap.Address(i)*heap.CharacterSize).Word() == twoBlanks {
		i += 2
	}
	if i < len(s) && s[i] == ' ' {
		i++
	}
	if i < len(s) {
		return true, image.At(i), uint32(s[i]-'!') <= '~'-'!'
	}
	return false, image.At(i), i == image.Length()
}
