package files

import (
	"bufio"
	"bytes"
	"io"
	"runtime"
	"slices"
	"unicode/utf8"

	"golang.org/x/term"

	"github.com/vistula-lang/vistula/runtime/source"
)

// Input reads lines, each in one or several parts.
type Input struct {
	reader *source.Reader
	line   []rune
	// rest is the part of line that is still to be taken. A line is begun while inLine.
	rest   []rune
	inLine bool
	number int
}

// NewInput returns an Input of the text in r.
func NewInput(r io.Reader, encoding source.Encoding) *Input {
	return &Input{reader: encoding.NewReader(r)}
}

// Doubt is that of source.Reader, for the line from the last Peek.
func (in *Input) Doubt() string { return in.reader.Doubt() }

// Peek returns what is left of the current line, or else the next line, or io.EOF.
func (in *Input) Peek() ([]rune, error) {
	if in.inLine {
		return in.rest, nil
	}
	line, err := in.reader.ReadLine()
	if err != nil {
		return nil, err
	}
	runes, n := slices.Grow(in.line[:0], len(line))[:len(line)], 0
	for rest := line; len(rest) > 0; n++ {
		c, size := utf8.DecodeRune(rest)
		runes[n], rest = c, rest[size:]
	}
	in.line = runes[:n]
	in.rest, in.inLine = in.line, true
	in.number++
	return in.rest, nil
}

// Take consumes n of the characters from Peek. Taking all of them ends the line.
func (in *Input) Take(n int) {
	in.rest = in.rest[n:]
	in.inLine = len(in.rest) > 0
}

// Ahead is that of source.Reader, or nothing while a line is only partly taken.
func (in *Input) Ahead(n int) []byte {
	if in.inLine {
		return nil
	}
	return in.reader.Ahead(n)
}

// Pass is that of source.Reader.
func (in *Input) Pass(lines []byte) {
	in.reader.Pass(lines)
	in.number += bytes.Count(lines, []byte{'\n'})
}

// Number returns the number of the line that was last peeked at or passed.
func (in *Input) Number() int { return in.number }

// Output writes through a buffer, but to a terminal at once.
type Output struct {
	*bufio.Writer
	// Immediate passes each line on at once.
	Immediate bool
	// Encoding is that of lines, unless the first begins with a byte-order mark.
	Encoding source.Encoding
	begun    bool
}

// NewOutput returns an Output to w.
func NewOutput(w io.Writer) *Output {
	// A web page or an editor has no terminal, but a person watches it just the same.
	_, watched := w.(interface{ Watched() })
	return &Output{Writer: bufio.NewWriterSize(w, 1<<15), Immediate: watched || runtime.GOOS == "js" || IsTerminal(w)}
}

// IsTerminal reports whether a reader or writer is a terminal.
func IsTerminal(stream any) bool {
	file, ok := stream.(interface{ Fd() uintptr })
	return ok && term.IsTerminal(int(file.Fd()))
}

// Verbatim reports whether WriteLine does no more with a line than Write would with its UTF-8.
func (out *Output) Verbatim() bool { return !out.Immediate && out.Encoding.IsUTF8() }

// WriteLine writes characters, and then some line ends.
func (out *Output) WriteLine(characters []rune, lineEnds int) error {
	line := appendUTF8(out.AvailableBuffer(), characters)
	for range lineEnds {
		line = append(line, '\n')
	}
	if !out.Encoding.IsUTF8() {
		if !out.begun && bytes.HasPrefix(line, []byte(source.Mark)) {
			out.Encoding = source.Encoding{}
		}
		var err error
		if line, err = out.Encoding.Encode(line); err != nil {
			return err
		}
		out.begun = true
	}
	if _, err := out.Write(line); err != nil || !out.Immediate {
		return err
	}
	return out.Flush()
}

func appendUTF8(encoded []byte, characters []rune) []byte {
	for _, c := range characters {
		encoded = utf8.AppendRune(encoded, c)
	}
	return encoded
}
