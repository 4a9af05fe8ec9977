// Package source decodes text files as people really have them.
//
// A byte-order mark selects UTF-8 or UTF-16. Without one, text is UTF-8 if it
// is valid as such, and otherwise Windows-1252, in which every byte has a
// meaning; so decoding never fails. A line ends with LF, CRLF or CR, the last
// line may lack its end, and Ctrl-Z at the end of a file is no part of it.
package source

import (
	"bytes"
	"encoding/binary"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

const controlZ = "\x1a"

type encoding uint8

const (
	unmarked encoding = iota
	markedUTF8
	littleEndianUTF16
	bigEndianUTF16
	windows1252
)

// mark returns the byte-order mark that selects e.
func (e encoding) mark() string {
	return [...]string{markedUTF8: "\xef\xbb\xbf", littleEndianUTF16: "\xff\xfe", bigEndianUTF16: "\xfe\xff", windows1252: ""}[e]
}

// order returns the byte order of UTF-16, and nil for encodings made of bytes.
func (e encoding) order() binary.ByteOrder {
	switch e {
	case littleEndianUTF16:
		return binary.LittleEndian
	case bigEndianUTF16:
		return binary.BigEndian
	}
	return nil
}

// detect finds the encoding from a test of how the file starts.
func detect(startsWith func(mark string) bool) encoding {
	for e := markedUTF8; e <= bigEndianUTF16; e++ {
		if startsWith(e.mark()) {
			return e
		}
	}
	return unmarked
}

// decode returns data as UTF-8, and the encoding of what follows it.
func (e encoding) decode(data []byte) (string, encoding) {
	switch {
	case e.order() != nil:
		return decodeUTF16(data, e.order()), e
	case e == markedUTF8:
		return strings.ToValidUTF8(string(data), string(utf8.RuneError)), e
	case e == unmarked && utf8.Valid(data):
		return string(data), e
	}
	return decodeWindows1252(data), windows1252
}

func decodeUTF16(data []byte, order binary.ByteOrder) string {
	units := make([]uint16, 0, len(data)/2+1)
	for ; len(data) >= 2; data = data[2:] {
		units = append(units, order.Uint16(data))
	}
	if len(data) == 1 && string(data) != controlZ {
		units = append(units, utf8.RuneError)
	}
	return string(utf16.Decode(units))
}

func decodeWindows1252(data []byte) string {
	var text strings.Builder
	text.Grow(len(data))
	for _, b := range data {
		r := charmap.Windows1252.DecodeByte(b)
		if r == utf8.RuneError {
			// Windows reads its five unassigned bytes as the controls of the same rank.
			r = rune(b)
		}
		text.WriteRune(r)
	}
	return text.String()
}

// Decode returns the text of a whole file as UTF-8 with "\n" line ends.
func Decode(data []byte) string {
	e := detect(func(mark string) bool { return bytes.HasPrefix(data, []byte(mark)) })
	text, _ := e.decode(data[len(e.mark()):])
	text = strings.TrimRight(text, controlZ)
	return strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
}
