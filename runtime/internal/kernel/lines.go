package kernel

import (
	"unicode"
	"unicode/utf8"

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

// OutRecord is outrecord, for a line that the window has room for whatever its characters are.
//
//kernel:program file.outrecord reads=Allocator,Characters writes=Allocator
func OutRecord(r heap.Registers, channel uint64, line heap.Text, lineEnds uint64) (ok bool) {
	room, ok := r.Window(heap.Writing).Rest(channel)
	if !ok || lineEnds > heap.WindowBytes || utf8.UTFMax*line.Length()+int(lineEnds) > len(room) {
		return false
	}
	n := 0
	for _, c := range line.Runes() {
		if room[n] = uint8(c); uint32(c) >= utf8.RuneSelf {
			n += encodeWide(room[n:], uint64(uint32(c)))
		}
		n++
	}
	for end := n + int(lineEnds); n < end; n++ {
		room[n] = '\n'
	}
	r.Window(heap.Writing).Pass(n)
	return true
}

// encodeWide is utf8.EncodeRune for a character beyond ASCII, but returns the number of bytes after the first.
func encodeWide(room []byte, c uint64) (further int) {
	const firstSurrogate, surrogates = 0xd800, 0x800
	if c > unicode.MaxRune || c-firstSurrogate < surrogates {
		c = utf8.RuneError
	}
	switch {
	case c < 1<<11:
		further = 1
	case c < 1<<16:
		further = 2
	default:
		further = 3
	}
	for i := further; i > 0; i-- {
		room[i], c = uint8(c&(1<<6-1)|1<<7), c>>6
	}
	room[0] = uint8(c | 0xff80>>uint64(further))
	return further
}

// OutImage is outimage, for a line that OutRecord takes.
//
//kernel:program file.outimage reads=Allocator,Characters writes=Allocator,Characters
func OutImage(r heap.Registers, channel uint64, image heap.Text, lineEnds uint64) (cleared heap.Text, ok bool) {
	if _, ok := r.Window(heap.Writing).Rest(channel); !ok || r.IsConstant(image) {
		return image, false
	}
	line, ok := Strip(image)
	if !ok || !OutRecord(r, channel, line, lineEnds) {
		return image, false
	}
	blank(line.Start, line.Start+byteLength(line))
	return image.At(0), true
}
