package files

import (
	"bufio"
	"io"
	"runtime"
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
func NewInput(r io.Reader) *Input { return &Input{reader: source.NewReader(r)} }

// Peek returns what is left of the current line, or else the next line, or io.EOF.
func (in *Input) Peek() ([]rune, error) {
	if in.inLine {
		return in.rest, nil
	}
	line, err := in.reader.ReadLine()
	if err != nil {
		return nil, err
	}
	in.line = in.line[:0]
	for _, c := range line {
		in.line = append(in.line, c)
	}
	in.rest, in.inLine = in.line, true
	in.number++
	return in.rest, nil
}

// Take consumes n of the characters from Peek. Taking all of them ends the line.
func (in *Input) Take(n int) {
	in.rest = in.rest[n:]
	in.inLine = len(in.rest) > 0
}

// Number returns the number of the line from the last Peek.
func (in *Input) Number() int { return in.number }

// Output writes through a buffer, but to a terminal at once.
type Output struct {
	*bufio.Writer
	terminal bool
}

// NewOutput returns an Output to w.
func NewOutput(w io.Writer) *Output {
	file, ok := w.(interface{ Fd() uintptr })
	// A web page or an editor has no terminal, but a person watches it just the same.
	_, watched := w.(interface{ Watched() })
	return &Output{bufio.NewWriterSize(w, 1<<15), watched || runtime.GOOS == "js" || ok && term.IsTerminal(int(file.Fd()))}
}

// WriteLine writes characters as UTF-8, and then some line ends.
func (out *Output) WriteLine(characters []rune, lineEnds int) error {
	line := appendUTF8(out.AvailableBuffer(), characters)
	for range lineEnds {
		line = append(line, '\n')
	}
	if _, err := out.Write(line); err != nil || !out.terminal {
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
