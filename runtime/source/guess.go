package source

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	utf "golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/transform"
)

// Mark is the byte-order mark in UTF-8.
const Mark = "\ufeff"

// marked returns the encoding that a byte-order mark selects, given a test of
// how the file starts, and the length of the mark. The codec is nil for UTF-8.
func marked(startsWith func(mark string) bool) (codec encoding.Encoding, length int) {
	switch {
	case startsWith(Mark):
		return nil, len(Mark)
	case startsWith("\xff\xfe\x00\x00"):
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM), 4
	case startsWith("\xff\xfe"):
		return utf.UTF16(utf.LittleEndian, utf.IgnoreBOM), 2
	case startsWith("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM), 4
	case startsWith("\xfe\xff"):
		return utf.UTF16(utf.BigEndian, utf.IgnoreBOM), 2
	}
	return nil, 0
}

// decoder drops the single byte Ctrl-Z that DOS puts behind a file of UTF-16.
type decoder struct{ *encoding.Decoder }

func decoderOf(codec encoding.Encoding) transform.Transformer { return decoder{codec.NewDecoder()} }

func (d decoder) Transform(dst, src []byte, atEOF bool) (nDst, nSrc int, err error) {
	nDst, nSrc, err = d.Decoder.Transform(dst, src, atEOF)
	if err == nil && atEOF && bytes.HasSuffix(src, []byte(controlZ)) {
		nDst = len(bytes.TrimSuffix(dst[:nDst], []byte("\ufffd")))
	}
	return nDst, nSrc, err
}

// unmarkedUTF16 recognises UTF-16 by some Latin characters in a row near a file's start, each with its byte of zero, or returns nil.
func unmarkedUTF16(start []byte) encoding.Encoding {
	const sample, enough = 4096, 3
	start = start[:min(len(start), sample)]
	if bytes.IndexByte(start, 0) < 0 {
		return nil
	}
	var little, big int
	extended := func(row int, low, high byte) int {
		if low == 0 || high != 0 {
			return 0
		}
		return row + 1
	}
	for ; len(start) >= 2; start = start[2:] {
		if little = extended(little, start[0], start[1]); little == enough {
			return utf.UTF16(utf.LittleEndian, utf.IgnoreBOM)
		}
		if big = extended(big, start[1], start[0]); big == enough {
			return utf.UTF16(utf.BigEndian, utf.IgnoreBOM)
		}
	}
	return nil
}

// looksLikeUTF8 reports whether data has characters beyond ASCII, all in UTF-8. It may end within one.
func looksLikeUTF8(data []byte) bool {
	found := false
	for len(data) > 0 && utf8.FullRune(data) {
		r, size := utf8.DecodeRune(data)
		if r == utf8.RuneError && size == 1 {
			return false
		}
		found, data = found || size > 1, data[size:]
	}
	return found
}

// mostlyUTF8 judges a line of a file that is not all UTF-8. Two bytes of a code
// page can form a sequence by chance, as those of "ß“" do, but such a one stands
// alone and is no Latin letter.
func mostlyUTF8(line []byte) bool {
	const lastLatin = 0x17f
	sequences, strays, afterSequence := 0, 0, false
	for len(line) > 0 {
		r, size := utf8.DecodeRune(line)
		if r == utf8.RuneError && size == 1 {
			strays++
		} else if size > 2 || size == 2 && (r <= lastLatin || afterSequence) {
			sequences++
		}
		line, afterSequence = line[size:], size > 1
	}
	return sequences > 0 && sequences >= strays
}

// guessLine decodes a line of a file that is not all UTF-8. It calls guessed with the
// column, from 1, of each character that it has read as Windows-1252.
func guessLine(line []byte, guessed func(column int)) string {
	if bytes.IndexFunc(line, func(r rune) bool { return r >= utf8.RuneSelf }) < 0 {
		return string(line)
	}
	var text strings.Builder
	sequences := mostlyUTF8(line)
	for column := 1; len(line) > 0; column++ {
		r, size := utf8.DecodeRune(line)
		if r >= utf8.RuneSelf && (!sequences || size == 1) {
			r, size = windows1252(line[0]), 1
			guessed(column)
		}
		text.WriteRune(r)
		line = line[size:]
	}
	return text.String()
}

func windows1252(b byte) rune {
	if r := charmap.Windows1252.DecodeByte(b); r != utf8.RuneError {
		return r
	}
	// Windows reads its five unassigned bytes as the controls of the same rank.
	return rune(b)
}

func byteOfWindows1252(r rune) byte {
	if b, found := charmap.Windows1252.EncodeRune(r); found {
		return b
	}
	return byte(r)
}
