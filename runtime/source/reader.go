package source

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"strings"
)

// maxLineBytes keeps a file without line ends from taking all memory.
const maxLineBytes = 64 << 20

// Reader decodes a file line by line. It never waits for input beyond the end
// of the line that it returns, so it suits a terminal. Since it cannot look
// ahead, a file without a mark is UTF-8 up to its first line that is not.
type Reader struct {
	input    *bufio.Reader
	encoding encoding
	started  bool
	// afterCR is true when an LF would only complete the last line's end.
	afterCR bool
	// ended keeps a terminal from being asked again after its end of file.
	ended bool
	line  []byte
}

// NewReader returns a Reader of input. It reads nothing yet.
func NewReader(input io.Reader) *Reader {
	return &Reader{input: bufio.NewReaderSize(input, 32<<10)}
}

// ReadLine returns the next line as UTF-8, without its end. After the last
// line it returns io.EOF.
func (r *Reader) ReadLine() (string, error) {
	if r.ended {
		return "", io.EOF
	}
	if !r.started {
		if err := r.start(); err != nil {
			return "", err
		}
	}
	err := r.fillLine()
	r.ended = errors.Is(err, io.EOF)
	if err != nil && !r.ended {
		return "", err
	}
	var line string
	line, r.encoding = r.encoding.decode(r.line)
	r.line = r.line[:0]
	if r.ended {
		if line = strings.TrimRight(line, controlZ); line == "" {
			return "", io.EOF
		}
	}
	return line, nil
}

func (r *Reader) start() error {
	if _, err := r.input.Peek(1); err != nil {
		r.ended = errors.Is(err, io.EOF)
		return err
	}
	r.started = true
	r.encoding = detect(r.startsWith)
	_, err := r.input.Discard(len(r.encoding.mark()))
	return err
}

// startsWith asks for a further byte only while the mark still matches.
func (r *Reader) startsWith(mark string) bool {
	for length := 1; length <= len(mark); length++ {
		if head, _ := r.input.Peek(length); string(head) != mark[:length] {
			return false
		}
	}
	return true
}

// fillLine moves the bytes before the next line end to r.line.
func (r *Reader) fillLine() error {
	order, width := r.encoding.order(), 1
	if order != nil {
		width = 2
	}
	for len(r.line) <= maxLineBytes {
		if width == 1 {
			r.takeBuffered()
		}
		for range width {
			b, err := r.input.ReadByte()
			if err != nil {
				return err
			}
			r.line = append(r.line, b)
		}
		last := len(r.line) - width
		unit := uint16(r.line[last])
		if order != nil {
			unit = order.Uint16(r.line[last:])
		}
		completesEnd := r.afterCR && unit == '\n'
		r.afterCR = unit == '\r'
		if unit == '\r' || unit == '\n' {
			r.line = r.line[:last]
			if !completesEnd {
				return nil
			}
		}
	}
	return fmt.Errorf("a line is longer than %d MB", maxLineBytes>>20)
}

// takeBuffered moves to r.line, all at once, the bytes that are at hand before the next line end.
func (r *Reader) takeBuffered() {
	buffered, _ := r.input.Peek(r.input.Buffered())
	n := 0
	for n < len(buffered) && buffered[n] != '\n' && buffered[n] != '\r' {
		n++
	}
	r.line, r.afterCR = append(r.line, buffered[:n]...), r.afterCR && n == 0
	_, _ = r.input.Discard(n) // they are buffered, so this cannot fail
}
