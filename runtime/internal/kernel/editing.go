package kernel

import (
	"math"
	"math/bits"

	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/kernel/tables"
	"github.com/vistula-lang/vistula/runtime/internal/text"
)

// An item is a number that is ready to be written (Standard 8.7).
type item struct {
	// digits is below 2**53, and its last decimals digits follow the decimal mark.
	digits   uint64
	decimals int64
	// sign is 1 for a negative number, and otherwise 0.
	sign int64
}

func integerItem(i int64) (item, bool) {
	negative := i >> 63
	digits := uint64((i ^ negative) - negative)
	return item{digits: digits, sign: -negative}, digits < 1<<53
}

// fixedItem rounds the exact value of x to some decimals, and a tie to even. It gives
// false beyond 15 digits, where package text writes zeros for those without significance.
func fixedItem(x float64, decimals int64) (item, bool) {
	const mostDecimals = 11 // 10**11 is the last power of ten with at most 26 significant bits
	if uint64(decimals) > mostDecimals {
		return item{}, false
	}
	magnitude, scale := math.Abs(x), float64(int64(tables.Tens[decimals]))
	scaled := float64(magnitude * scale)
	if !(scaled < 1e15) {
		return item{}, false
	}
	whole := scaled + 0x1p52 - 0x1p52
	if math.Abs(scaled-whole) == 0.5 {
		// The product may only have been rounded to a tie. These two partial products are exact.
		high := math.Float64frombits(math.Float64bits(magnitude) &^ (1<<27 - 1))
		if lost := float64(high*scale) - scaled + float64((magnitude-high)*scale); lost > 0 {
			whole = scaled + 0.5
		} else if lost < 0 {
			whole = scaled - 0.5
		}
	}
	digits := int64(whole)
	return item{uint64(digits), decimals, int64((math.Float64bits(x) & uint64(-digits)) >> 63)}, true
}

func (it item) length() int64 {
	estimate := int64(bits.Len64(it.digits|1)) * 1233 >> 12 // 1233/4096 is just below log10(2)
	count := estimate + int64((tables.Tens[estimate]-1-(it.digits|1))>>63)
	if it.decimals > 0 {
		count = max(count, it.decimals+1) + 1
	}
	return count + it.sign
}

// putDigit writes the last of some digits before an address, and returns the rest and the digit's place.
func putDigit(digits uint64, end heap.Address) (uint64, heap.Address) {
	rest, _ := bits.Mul64(digits, 1<<64/10+1) // exact for a number of 53 bits
	*(end - heap.CharacterSize).Half() = uint32(digits - rest*10 + '0')
	return rest, end - heap.CharacterSize
}

// putBefore writes the item so that it ends at an address, and returns where it starts.
func (it item) putBefore(r heap.Registers, end heap.Address) heap.Address {
	digits := it.digits
	if it.decimals > 0 {
		for range it.decimals {
			digits, end = putDigit(digits, end)
		}
		end = putCharacter(uint32(text.CurrentNotation(r).Mark), end)
	}
	for {
		if digits, end = putDigit(digits, end); digits == 0 {
			break
		}
	}
	if it.sign != 0 {
		end = putCharacter('-', end)
	}
	return end
}

func (it item) fill(r heap.Registers, t heap.Text) (heap.Text, bool) {
	if !isWritable(r, t) || it.length() > int64(t.Length()) {
		return t, false
	}
	blank(t.Start, it.putBefore(r, t.Start+byteLength(t)))
	return t.At(t.Length()), true
}

// PutInteger is putint.
//
//kernel:program text.putint writes=Characters
func PutInteger(r heap.Registers, t heap.Text, i int64) (updated heap.Text, ok bool) {
	it, ok := integerItem(i)
	if !ok {
		return t, false
	}
	return it.fill(r, t)
}

// PutFixed is putfix.
//
//kernel:program text.putfix reads=Characters writes=Characters
func PutFixed(r heap.Registers, t heap.Text, x float64, decimals int64) (updated heap.Text, ok bool) {
	it, ok := fixedItem(x, decimals)
	if !ok {
		return t, false
	}
	return it.fill(r, t)
}

// grouped is an item with a blank between each three digits, counted from the decimal mark (Standard 8.7).
type grouped struct{ item }

func groupedItem(i, decimals int64) (grouped, bool) {
	it, ok := integerItem(i)
	it.decimals = decimals
	return grouped{it}, ok && uint64(decimals) < longestText
}

// length counts no whole part for a number below one.
func (g grouped) length() int64 {
	whole, length := item{digits: g.digits}.length()-g.decimals, g.sign
	if whole > 0 {
		length += whole + blanksAmong(whole)
	}
	if g.decimals > 0 {
		length += 1 + g.decimals + blanksAmong(g.decimals)
	}
	return length
}

// blanksAmong is (digits-1)/3, by a product that is exact for up to longestText digits.
func blanksAmong(digits int64) int64 { return (digits - 1) * 171 >> 9 }

func putCharacter(c uint32, end heap.Address) heap.Address {
	*(end - heap.CharacterSize).Half() = c
	return end - heap.CharacterSize
}

func (g grouped) putBefore(r heap.Registers, end heap.Address) heap.Address {
	digits := g.digits
	for place := uint64(g.decimals); place > 0; place-- {
		if digits, end = putDigit(digits, end); place == 1 {
			end = putCharacter(uint32(text.CurrentNotation(r).Mark), end)
		} else if place%3 == 1 {
			end = putCharacter(' ', end)
		}
	}
	for count := 0; digits != 0 || count == 0 && g.decimals == 0; count++ {
		if count == 3 {
			count, end = 0, putCharacter(' ', end)
		}
		digits, end = putDigit(digits, end)
	}
	if g.sign != 0 {
		end = putCharacter('-', end)
	}
	return end
}

//kernel:program text.putfrac reads=Characters writes=Characters
func PutGrouped(r heap.Registers, t heap.Text, i, decimals int64) (updated heap.Text, ok bool) {
	g, ok := groupedItem(i, decimals)
	if !ok || !isWritable(r, t) || g.length() > int64(t.Length()) {
		return t, false
	}
	blank(t.Start, g.putBefore(r, t.Start+byteLength(t)))
	return t.At(t.Length()), true
}

//kernel:program image.outfrac reads=Characters writes=Characters
func OutGrouped(r heap.Registers, image heap.Text, i, decimals, w int64) (written bool, updated heap.Text, ok bool) {
	g, ok := groupedItem(i, decimals)
	if !ok {
		return false, image, false
	}
	f, ok := fieldOf(r, image, g.length(), w)
	if !ok || !f.fits(image) {
		return false, image, ok
	}
	g.putBefore(r, f.clear(image))
	return true, advanced(image, f.width), true
}

func (it item) out(r heap.Registers, image heap.Text, w int64) (written bool, updated heap.Text, ok bool) {
	f, ok := fieldOf(r, image, it.length(), w)
	if !ok || !f.fits(image) {
		return false, image, ok
	}
	it.putBefore(r, f.clear(image))
	return true, advanced(image, f.width), true
}

// A field is a part of an image, in which an item ends after so many characters are filled.
type field struct{ width, filled int64 }

// fieldOf takes the w of Standard 10.5.8.
func fieldOf(r heap.Registers, image heap.Text, length, w int64) (field, bool) {
	f := field{w, w}
	if w == 0 {
		f = field{length, length}
	} else if w < 0 {
		f = field{-w, length}
	}
	return f, !r.IsConstant(image) && length <= f.width && f.width <= longestText && f.width <= int64(image.Length())
}

func (f field) fits(image heap.Text) bool {
	return int64(image.Index())+f.width <= int64(image.Length())
}

// clear blanks the field at the image's position, and returns where the item ends.
func (f field) clear(image heap.Text) heap.Address {
	start := image.Start + heap.Address(image.Index())*heap.CharacterSize
	blank(start, start+heap.Address(f.width)*heap.CharacterSize)
	return start + heap.Address(f.filled)*heap.CharacterSize
}

func advanced(t heap.Text, n int64) heap.Text {
	return heap.Text{Start: t.Start, Span: t.Span + uint64(n)}
}

// OutInteger writes an integer in an image, unless the rest of that is too short.
//
//kernel:program image.outint writes=Characters
func OutInteger(r heap.Registers, image heap.Text, i, w int64) (written bool, updated heap.Text, ok bool) {
	it, ok := integerItem(i)
	if !ok {
		return false, image, false
	}
	return it.out(r, image, w)
}

// OutFixed writes a real in an image, unless the rest of that is too short.
//
//kernel:program image.outfix reads=Characters writes=Characters
func OutFixed(r heap.Registers, image heap.Text, x float64, decimals, w int64) (written bool, updated heap.Text, ok bool) {
	it, ok := fixedItem(x, decimals)
	if !ok {
		return false, image, false
	}
	return it.out(r, image, w)
}

//kernel:program image.outtext reads=Characters writes=Characters
func OutText(r heap.Registers, image, t heap.Text) (written bool, updated heap.Text, ok bool) {
	field := image.Start + heap.Address(image.Index())*heap.CharacterSize
	if r.IsConstant(image) || t.Length() > longestText || overtakes(field, t) {
		return false, image, false
	}
	if image.Index()+t.Length() > image.Length() {
		return false, image, true
	}
	put(field, t)
	return true, advanced(image, int64(t.Length())), true
}

// SetLowTen is lowten. It declines only what cannot begin an exponent.
//
//kernel:program edit.lowten reads=Characters writes=Characters
func SetLowTen(r heap.Registers, c int64) (old int64, ok bool) {
	if c <= ' ' || c > '~' || '+' <= c && c <= '9' && c != '/' {
		return 0, false
	}
	n := text.CurrentNotation(r)
	text.Notation{Mark: n.Mark, LowTen: byte(c)}.MakeCurrent(r)
	return int64(n.LowTen), true
}

// SetDecimalMark is decimalmark. It declines only what is no such mark.
//
//kernel:program edit.decimalmark reads=Characters writes=Characters
func SetDecimalMark(r heap.Registers, c int64) (old int64, ok bool) {
	if c != '.' && c != ',' {
		return 0, false
	}
	n := text.CurrentNotation(r)
	text.Notation{Mark: byte(c), LowTen: n.LowTen}.MakeCurrent(r)
	return int64(n.Mark), true
}
