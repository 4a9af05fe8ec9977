package console

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"golang.org/x/term"
)

const prompt = "(vistula) "

// input serves both the commands and the program, neither of which may read ahead of its line.
type input struct {
	in, out *os.File
	// editor is nil unless both files are a terminal.
	editor *term.Terminal
	// turn is held by whoever reads. A read of the program's outlives an interruption, until its line comes.
	turn  chan struct{}
	lines *bufio.Reader
	// complete returns the words that can take the place of the last word of a line.
	complete func(line string) (word string, candidates []string)
}

func newInput(in, out *os.File) *input {
	i := &input{in: in, out: out, turn: make(chan struct{}, 1), lines: bufio.NewReader(in)}
	if term.IsTerminal(int(in.Fd())) && term.IsTerminal(int(out.Fd())) && os.Getenv("TERM") != "dumb" {
		i.editor = term.NewTerminal(keyboard{in, out}, prompt)
		i.editor.AutoCompleteCallback = i.tab
	}
	return i
}

func (i *input) interactive() bool { return i.editor != nil }

// Read gives the program at most one line.
func (i *input) Read(p []byte) (n int, err error) {
	i.turn <- struct{}{}
	defer func() { <-i.turn }()
	for n < len(p) && (n == 0 || p[n-1] != '\n') {
		if p[n], err = i.lines.ReadByte(); err != nil {
			break
		}
		n++
	}
	return n, err
}

func (i *input) command() (string, error) {
	select {
	case i.turn <- struct{}{}:
	default:
		_, _ = fmt.Fprintln(i.out, "Press Enter to end the program's read.")
		i.turn <- struct{}{}
	}
	defer func() { <-i.turn }()
	if i.interactive() {
		return i.edit()
	}
	typed := term.IsTerminal(int(i.in.Fd()))
	if typed {
		_, _ = fmt.Fprint(i.out, prompt)
	}
	line, err := i.lines.ReadString('\n')
	if line == "" || typed {
		return line, err
	}
	_, err = fmt.Fprintln(i.out, strings.TrimSpace(prompt+line))
	return line, err
}

// edit has the terminal raw for one line only, so that the program finds it as usual.
func (i *input) edit() (line string, err error) {
	saved, err := term.MakeRaw(int(i.in.Fd()))
	if err != nil {
		return "", err
	}
	if width, height, err := term.GetSize(int(i.out.Fd())); err == nil && width > 0 {
		_ = i.editor.SetSize(width, height)
	}
	line, err = i.editor.ReadLine()
	if err == io.EOF {
		_, _ = fmt.Fprint(i.out, "\r\n")
	}
	return line, errors.Join(err, term.Restore(int(i.in.Fd()), saved))
}

// tab completes a word as far as its candidates agree, and lists them if that adds nothing.
func (i *input) tab(line string, cursor int, key rune) (string, int, bool) {
	if key != '\t' {
		return "", 0, false
	}
	word, candidates := i.complete(line[:cursor])
	if len(candidates) == 0 {
		return line, cursor, true
	}
	common := []rune(candidates[0])
	for _, c := range candidates {
		for !strings.HasPrefix(strings.ToLower(c), strings.ToLower(string(common))) {
			common = common[:len(common)-1]
		}
	}
	if len(candidates) > 1 && len(string(common)) <= len(word) {
		_, _ = fmt.Fprintln(i.editor, strings.Join(candidates[:min(len(candidates), mostRows)], "  "))
		return line, cursor, true
	}
	start := line[:cursor-len(word)] + string(common)
	return start + line[cursor:], len(start), true
}

// keyboard makes Ctrl-C erase the line. The editor would take it for the end of the session.
type keyboard struct {
	io.Reader
	io.Writer
}

func (k keyboard) Read(p []byte) (int, error) {
	const controlC, eraseLine = 'C' - '@', 'U' - '@'
	n, err := k.Reader.Read(p)
	for i, key := range p[:n] {
		if key == controlC {
			p[i] = eraseLine
		}
	}
	return n, err
}
