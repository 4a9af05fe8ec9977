package kernel

import (
	"unicode"

	"github.com/vistula-lang/vistula/runtime/internal/heap"
)

// InRecord is inrecord, for a line in the window that fits the image and needs no decoding (see source.Reader.Ahead).
//
//kernel:program file.inrecord reads=Allocator writes=Allocator,Characters
func InRecord(r heap.Registers, channel uint64, image heap.Text) (left int64, filled heap.Text, ok bool) {
	rest, ok := r.Window(heap.Reading).Rest(channel)
	if !ok || r.IsConstant(image) {
		return 0, image, false
	}
	length := 0
	for length < len(rest) && (uint64(rest[length])-' ' <= unicode.MaxASCII-' ' || rest[length] == '\t') {
		length++
	}
	last := length
	if last < len(rest) && rest[last] == '\r' {
		last++
	}
	if last == len(rest) || rest[last] != '\n' || length > image.Length() {
		return 0, image, false
	}
	characters := image.Runes()
	for i, b := range rest[:length] {
		characters[i] = rune(b)
	}
	r.Window(heap.Reading).Pass(last + 1)
	return 0, image.At(length), true
}

// InImage is inimage, for a line that InRecord takes. Such a line leaves even an elastic image as long as it is.
//
//kernel:program file.inimage reads=Allocator writes=Allocator,Characters
func InImage(r heap.Registers, channel uint64, image heap.Text, _ bool) (found bool, filled heap.Text, ok bool) {
	if image.Length() > heap.WindowBytes {
		return false, image, false
	}
	if _, filled, ok = InRecord(r, channel, image); !ok {
		return false, image, false
	}
	blank(image.Start+heap.Address(filled.Index())*heap.CharacterSize, image.Start+byteLength(image))
	return true, image.At(0), true
}

// OutRecord is outrecord, for a line of ASCII that the window has room for.
//
//kernel:program file.outrecord reads=Allocator,Characters writes=Allocator
func OutRecord(r heap.Registers, channel uint64, line heap.Text, lineEnds uint64) (ok bool) {
	if lineEnds > heap.WindowBytes || line.Length() > heap.WindowBytes || !isASCII(line) {
		return false
	}
	place, ok := r.Window(heap.Writing).Advance(channel, uint64(line.Length())+lineEnds)
	if !ok {
		return false
	}
	for _, c := range line.Runes() {
		*place.Byte() = uint8(c)
		place++
	}
	for end := place + heap.Address(lineEnds); place < end; place++ {
		*place.Byte() = '\n'
	}
	return true
}

func isASCII(t heap.Text) bool {
	if t.Length() == 0 {
		return true
	}
	// The rest go in pairs from the end, which may leave the first.
	all := uint64(*t.Start.Half())
	for at := t.Start + byteLength(t) - pairSize; at >= t.Start; at -= pairSize {
		all |= *at.Word()
	}
	return all&^(unicode.MaxASCII<<32|unicode.MaxASCII) == 0
}

// OutImage is outimage, for a line that OutRecord takes.
//
//kernel:program file.outimage reads=Allocator,Characters writes=Allocator,Characters
func OutImage(r heap.Registers, channel uint64, image heap.Text, lineEnds uint64) (cleared heap.Text, ok bool) {
	line, ok := Strip(image)
	if !ok || r.IsConstant(image) || !OutRecord(r, channel, line, lineEnds) {
		return image, false
	}
	blank(line.Start, line.Start+byteLength(line))
	return image.At(0), true
}
