// Package source decodes text files as people really have them.
//
// A byte-order mark selects UTF-8, UTF-16 or UTF-32, and otherwise an Encoding that the
// user has named does. With neither, text is UTF-8 where it is valid as such, and
// any other byte is guessed to be Windows-1252, in which each has a meaning; so
// decoding never fails. A line ends with LF, CRLF or CR, the last line may lack
// its end, and DOS's Ctrl-Z ends the file.
package source

import (
	"bytes"
	"errors"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/transform"
)

const controlZ = "\x1a"

// Place is that of a character. Both numbers count from 1.
type Place struct{ Line, Column int }

// File is a decoded source file.
type File struct {
	// Text is UTF-8 with "\n" line ends.
	Text string
	// Doubts lists in order the characters that may not be what their author meant: with a
	// named encoding those that are not valid in it, and otherwise those that were guessed.
	Doubts []Place
	// LooksLikeUTF8 marks a file that was read in another named encoding, but is UTF-8.
	LooksLikeUTF8 bool

	encoding Encoding
	// hasMark is true if a mark overrode a named encoding.
	hasMark bool
	crlf    bool
	// lossy marks a file with bytes that stand for no character.
	lossy bool
	// rest is the Ctrl-Z and the old text behind it, in UTF-8 or in the bytes that were to be guessed.
	rest []byte
}

// Decode reads a whole source file.
func (e Encoding) Decode(data []byte) *File {
	f := &File{encoding: e}
	codec, length := marked(func(mark string) bool { return bytes.HasPrefix(data, []byte(mark)) })
	switch data = data[length:]; {
	case length > 0:
		f.hasMark, f.encoding = e.IsNamed(), Encoding{}
	case e.IsNamed():
		codec, f.LooksLikeUTF8 = e.codec, !e.IsUTF8() && looksLikeUTF8(data) && utf8.Valid(data)
	default:
		codec = unmarkedUTF16(data)
	}
	if codec != nil {
		// A decoder replaces what is not valid, and so never fails.
		decoded, _, _ := transform.Bytes(decoderOf(codec), data)
		f.lossy = !utf8.Valid(data) && bytes.ContainsRune(decoded, utf8.RuneError)
		data = decoded
	}
	end := endOfText(data)
	data, f.rest, f.crlf = data[:end], data[end:], bytes.Contains(data[:end], []byte("\r\n"))
	f.Text = LineEnds(string(data))
	for _, other := range []string{"\u0085", "\u2028"} {
		// The first ends the lines of a mainframe's files, and the second those of some word processors.
		if strings.HasSuffix(f.Text, other) && !strings.Contains(f.Text, "\n") {
			f.Text = strings.ReplaceAll(f.Text, other, "\n")
		}
	}
	if !utf8.ValidString(f.Text) {
		f.guess()
	} else if f.lossy && f.encoding.IsNamed() {
		eachCharacter(f.Text, func(r rune, at Place) {
			if r == utf8.RuneError {
				f.Doubts = append(f.Doubts, at)
			}
		})
	}
	return f
}

// LineEnds returns text with "\n" for each line end.
func LineEnds(text string) string {
	return strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
}

// endOfText returns the index of the Ctrl-Z that ends a source, or its length.
// One that stands in a string or a comment is a character like any other.
func endOfText(data []byte) int {
	data = bytes.TrimRight(data, controlZ)
	for start := 0; ; {
		i := bytes.IndexByte(data[start:], controlZ[0])
		if i < 0 {
			return len(data)
		}
		i += start
		const reach = 1000
		before := data[max(i-reach, 0):i]
		if !endsWithinToken(string(before[bytes.LastIndexAny(before, "\r\n")+1:])) {
			return i
		}
		start = i + 1
	}
}

// endsWithinToken reports whether the start of a line leaves a string, a character constant or a comment open.
func endsWithinToken(line string) bool {
	statement := strings.ToLower(line[strings.LastIndexByte(line, ';')+1:])
	return strings.Count(strings.ReplaceAll(line, `'"'`, ""), `"`)%2 == 1 || strings.HasSuffix(line, "'") ||
		strings.Contains(line, "--") || strings.Contains(statement, "!") || strings.Contains(statement, "comment")
}

func (f *File) guess() {
	var text strings.Builder
	number := 0
	for line := range strings.Lines(f.Text) {
		number++
		text.WriteString(guessLine([]byte(line), func(column int) { f.Doubts = append(f.Doubts, Place{number, column}) }))
	}
	f.Text = text.String()
}

func eachCharacter(text string, visit func(rune, Place)) {
	at := Place{1, 1}
	for _, r := range text {
		visit(r, at)
		if at.Column++; r == '\n' {
			at = Place{at.Line + 1, 1}
		}
	}
}

// Encoding returns the named encoding in which the file was read, or the zero one.
func (f *File) Encoding() Encoding { return f.encoding }

// WithLineEnds gives a text the line ends of the file.
func (f *File) WithLineEnds(text string) string {
	if f.crlf {
		return strings.ReplaceAll(text, "\n", "\r\n")
	}
	return text
}

// IsCut reports whether there is more text behind the Ctrl-Z that ends Text.
func (f *File) IsCut() bool { return len(bytes.Trim(f.rest, controlZ)) > 0 }

// Lossy reports whether the file has bytes that Text does not stand for.
func (f *File) Lossy() bool { return f.lossy }

// Encode returns the contents of the file with another text, which differs from
// Text only in its blanks. A guessed character gets its byte back, so that a wrong
// guess loses nothing. UTF-16 that was not named becomes UTF-8.
func (f *File) Encode(text string) ([]byte, error) {
	data := []byte(f.WithLineEnds(text))
	if len(f.Doubts) > 0 && !f.encoding.IsNamed() {
		var err error
		if data, err = f.withGuessedBytes(string(data)); err != nil {
			return nil, err
		}
	}
	if f.IsCut() {
		data = append(data, f.rest...)
	}
	if f.hasMark {
		data = append([]byte(Mark), data...)
	}
	return f.encoding.Encode(data)
}

func (f *File) withGuessedBytes(text string) ([]byte, error) {
	var characters []rune
	var guessed []bool
	doubts := f.Doubts
	eachCharacter(f.Text, func(r rune, at Place) {
		doubted := len(doubts) > 0 && doubts[0] == at
		if doubted {
			doubts = doubts[1:]
		}
		if r >= utf8.RuneSelf {
			characters, guessed = append(characters, r), append(guessed, doubted)
		}
	})
	var data []byte
	next := 0
	for _, r := range text {
		matches := next < len(characters) && characters[next] == r
		if matches && guessed[next] {
			data = append(data, byteOfWindows1252(r))
		} else {
			data = utf8.AppendRune(data, r)
		}
		if matches {
			next++
		}
	}
	if next < len(characters) {
		return nil, errors.New("it is not UTF-8, and a byte that was guessed to be a blank would be lost: name its encoding with --encoding")
	}
	return data, nil
}
