package source

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"unicode/utf8"

	"golang.org/x/text/transform"
)

// maxLineBytes keeps a file without line ends from taking all memory.
const maxLineBytes = 64 << 20

const bufferSize = 32 << 10

// Reader decodes a file line by line. It never waits for input beyond the end
// of the line that it returns, so it suits a terminal.
type Reader struct {
	file io.Reader
	// input is nil until the first line is asked for.
	input    *bufio.Reader
	encoding Encoding
	started  bool
	// guessing is true from the first line that is not UTF-8.
	guessing bool
	// afterCR is true when an LF would only complete the last line's end.
	afterCR bool
	// dos is true once a line has ended with CRLF. Only then does a Ctrl-Z end the file before its last byte.
	dos bool
	// ended keeps a terminal from being asked again after its end of file.
	ended bool
	line  []byte

	doubt    string
	hasDoubt bool
}

// NewReader returns a Reader of input. It reads nothing yet.
func (e Encoding) NewReader(input io.Reader) *Reader {
	return &Reader{file: input, encoding: e}
}

// Doubt says, as the end of a sentence about it, why the last line may have been
// misread and what to do. It does so for one line of a file at most, and otherwise returns "".
func (r *Reader) Doubt() (doubt string) {
	doubt, r.doubt = r.doubt, ""
	return doubt
}

func (r *Reader) doubtOnce(format string, args ...any) {
	if !r.hasDoubt {
		r.doubt, r.hasDoubt = fmt.Sprintf(format, args...)+"; name its encoding with --encoding", true
	}
}

// ReadLine returns the next line as UTF-8, without its end. After the last
// line it returns io.EOF. The bytes are valid until the next call.
func (r *Reader) ReadLine() ([]byte, error) {
	if r.ended {
		return nil, io.EOF
	}
	if !r.started {
		if err := r.start(); err != nil {
			return nil, err
		}
	}
	if err := r.fillLine(); err != nil {
		if r.ended = errors.Is(err, io.EOF); !r.ended {
			return nil, err
		}
	}
	line := r.line
	r.line = r.line[:0]
	if r.dos {
		if end := bytes.IndexByte(line, controlZ[0]); end >= 0 {
			line, r.ended = line[:end], true
		}
	}
	if r.ended {
		if line = bytes.TrimRight(line, controlZ); len(line) == 0 {
			return nil, io.EOF
		}
	}
	return r.decode(line), nil
}

// Ahead returns at most n bytes that are at hand after the line that was just read.
// A line of them that has only tabs and ASCII from the blank on, and ends with LF or CRLF, needs no decoding.
func (r *Reader) Ahead(n int) []byte {
	if r.ended || r.input.Buffered() == 0 {
		return nil
	}
	if next, _ := r.input.Peek(1); r.afterCR && next[0] == '\n' {
		r.Pass(next)
		r.dos = true
	}
	r.afterCR = false
	ahead, _ := r.input.Peek(min(r.input.Buffered(), n))
	return ahead
}

// Pass moves past such lines from the start of Ahead.
func (r *Reader) Pass(lines []byte) {
	r.dos = r.dos || bytes.IndexByte(lines, '\r') >= 0
	_, _ = r.input.Discard(len(lines)) // they are buffered, so this cannot fail
}

func (r *Reader) decode(line []byte) []byte {
	if r.encoding.IsNamed() && bytes.Contains(line, []byte("\ufffd")) {
		r.doubtOnce("has bytes that are not valid in %s", r.encoding)
	}
	if r.guessing = r.guessing || !utf8.Valid(line); !r.guessing {
		return line
	}
	return []byte(guessLine(line, func(int) { r.doubtOnce("is not UTF-8, so it is read as Windows-1252") }))
}

// start chooses the encoding. All but a guess is decoded before lines are split.
func (r *Reader) start() error {
	if r.input == nil {
		r.input = bufio.NewReaderSize(r.file, bufferSize)
	}
	if _, err := r.input.Peek(1); err != nil {
		r.ended = errors.Is(err, io.EOF)
		return err
	}
	r.started = true
	codec, length := marked(r.startsWith)
	_, _ = r.input.Discard(length) // the mark is buffered, so this cannot fail
	buffered, _ := r.input.Peek(r.input.Buffered())
	if format := foreignFormat(buffered); format != "" {
		r.doubt, r.hasDoubt = "shows that the file is "+format+"; save it as plain text or CSV", true
	}
	switch {
	case length > 0:
		r.encoding = Encoding{}
	case r.encoding.IsNamed():
		if codec = r.encoding.codec; !r.encoding.IsUTF8() && looksLikeUTF8(buffered) {
			r.doubtOnce("and the rest are read as %s, but look like UTF-8", r.encoding)
		}
	default:
		codec = unmarkedUTF16(buffered)
	}
	if codec != nil {
		r.input = bufio.NewReaderSize(transform.NewReader(r.input, decoderOf(codec)), bufferSize)
	}
	return nil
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
	for len(r.line) <= maxLineBytes {
		r.takeBuffered()
		b, err := r.input.ReadByte()
		if err != nil {
			return err
		}
		completesEnd := r.afterCR && b == '\n'
		r.afterCR, r.dos = b == '\r', r.dos || completesEnd
		if b != '\r' && b != '\n' {
			r.line = append(r.line, b)
		} else if !completesEnd {
			return nil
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
