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
		end -= heap.CharacterSize
		*end.Half() = uint32(text.CurrentNotation(r).Mark)
	}
	for {
		if digits, end = putDigit(digits, end); digits == 0 {
			break
		}
	}
	if it.sign != 0 {
		end -= heap.CharacterSize
		*end.Half() = '-'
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

// out writes the item in a field of an image, where w is that of Standard 10.5.8.
func (it item) out(r heap.Registers, image heap.Text, w int64) (written bool, updated heap.Text, ok bool) {
	length := it.length()
	width, filled := w, w
	if w == 0 {
		width, filled = length, length
	} else if w < 0 {
		width, filled = -w, length
	}
	if r.IsConstant(image) || width < length || width > longestText || width > int64(image.Length()) {
		return false, image, false
	}
	if int64(image.Index())+width > int64(image.Length()) {
		return false, image, true
	}
	field := image.Start + heap.Address(image.Index())*heap.CharacterSize
	blank(field, field+heap.Address(width)*heap.CharacterSize)
	it.putBefore(r, field+heap.Address(filled)*heap.CharacterSize)
	return true, advanced(image, width), true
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
func outText(r heap.Registers, image, t heap.Text) (written bool, updated heap.Text, ok bool) {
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
