package engine

import (
	"errors"
	"io"
	"unicode/utf8"
)

// A browser lays out this much text without stalling.
const (
	maxOutputBytes = 1 << 20
	maxOutputLines = 10_000
)

var errFlooded = errors.New("the playground shows no more output")

// boundedWriter passes on output up to the limits, and then fails, which ends the program.
type boundedWriter struct {
	to           io.Writer
	bytes, lines int
	full         bool
}

func (w *boundedWriter) Write(data []byte) (int, error) {
	fits := 0
	for ; fits < len(data); fits++ {
		if w.lines == maxOutputLines || w.bytes >= maxOutputBytes && utf8.RuneStart(data[fits]) {
			w.full = true
			break
		}
		w.bytes++
		if data[fits] == '\n' {
			w.lines++
		}
	}
	written, err := w.to.Write(data[:fits])
	if err == nil && w.full {
		err = errFlooded
	}
	return written, err
}
