package builtin

import (
	"context"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"
	"testing/iotest"

	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/host"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/kernel"
)

func (m *testMachine) open(name, kind string, width int, modes ...string) Value {
	m.Helper()
	var access Value
	for _, mode := range modes {
		access = m.gives(true, "file.access", access, mode).Updated
	}
	return m.call("file.open", 0, name, kind, access, width).Result
}

func TestFinishWritesPartialImagesOnce(t *testing.T) {
	var output strings.Builder
	m := newMachine(t, host.World{Stdout: &output, Files: host.OS{}})
	path := filepath.Join(t.TempDir(), "out")
	m.open(path, "outfile", 4)
	image := m.call("file.outimage", m.open("sysout", "sysout", 4), "å   ", 2).Updated
	m.image = asText(m.call("image.outtext", image, "ab").Updated)
	m.equal(m.state.Finish(m), nil)
	m.equal(m.state.Finish(m), nil)
	m.equal(output.String(), "å\n\nab\n")
	contents, _ := os.ReadFile(path)
	m.equal(string(contents), "ab\n")
	m.equal(m.held, 0)
}

func TestWindowKeepsLinesInOrder(t *testing.T) {
	var output strings.Builder
	m := newMachine(t, host.World{Stdout: &output, Stderr: &output, Files: host.OS{}})
	path := filepath.Join(t.TempDir(), "out")
	sysout, syserr, file := m.open("sysout", "sysout", 4), m.open("syserr", "syserr", 4), m.open(path, "outfile", 4)
	taken := 0
	write := func(channel Value, line string) {
		if kernel.OutRecord(heap.Registers(m.base), channel[0], m.text(line), 1) {
			taken++
		} else {
			m.call("file.outrecord", channel, line, 1)
		}
	}
	for _, channel := range []Value{sysout, file, sysout, syserr, sysout} {
		for _, line := range slices.Repeat([]string{"a", "b", "å", "c"}, requestsPerTurn) {
			write(channel, line)
		}
	}
	m.image = m.text("end").At(3)
	m.call("file.close", syserr, 0)
	m.equal(m.state.Finish(m), nil)
	contents, _ := os.ReadFile(path)
	m.equal(string(contents), strings.Repeat("a\nb\nå\nc\n", requestsPerTurn)+"end\n")
	m.equal(output.String(), strings.Repeat("a\nb\nå\nc\n", 4*requestsPerTurn)+"end\n")
	// Each of the four stretches that may have the window waits at most a turn for it.
	if least := 4 * 3 * requestsPerTurn * 3 / 4; taken < least {
		t.Errorf("the kernel took %d lines, want at least %d", taken, least)
	}
}

func TestReadingLines(t *testing.T) {
	m := newMachine(t, host.World{Stdin: strings.NewReader("abcde\nxy     \n123")})
	sysin := m.open("sysin", "sysin", 2)
	read := func(result any, name string, arguments ...any) string {
		return asText(m.gives(result, name, append([]any{sysin}, arguments...)...).Updated).String()
	}
	m.fails(diag.FileError, "line 1 of the file 'sysin' has 5 characters", "file.inimage", sysin, "..", false)
	m.equal(read(true, "file.inimage", "..", true), "abcde ")
	m.equal(read(true, "file.inimage", "...", false), "xy ")
	m.equal(read(1, "file.inrecord", ".."), "12")
	m.equal(read(0, "file.inrecord", ".."), "3.")
	m.equal(read(false, "file.inimage", "..", false), "\x19 ")
}

// One byte at a time, no line is ever in the window.
func TestWindowGivesTheSameLines(t *testing.T) {
	transcript := func(stdin io.Reader) string {
		var seen strings.Builder
		m := newMachine(t, host.World{Stdin: stdin, Warn: func(d *diag.Diagnostic) { seen.WriteString(d.Message) }})
		sysin := m.open("sysin", "sysin", 30)
		m.image = m.text(strings.Repeat(".", 30))
		for i := range 40 {
			var c *Call
			if i%4 == 3 {
				c = m.call("file.inrecord", sysin, m.image.Sub(0, 5))
			} else {
				c = m.call("file.inimage", sysin, m.image, true)
				m.image = asText(c.Updated)
			}
			fmt.Fprintln(&seen, c.Result[0], asText(c.Updated).Index(), m.image)
			if i%5 == 0 {
				_, err := m.try("image.inint", m.image)
				fmt.Fprintln(&seen, err)
			}
		}
		return seen.String()
	}
	parts := []string{"\n", "\n", "\n", "\r", "\r\n", "\r\n", "\t", "a", "seven b", "~\x7f", "å", "\xe5", "\x1f", "7"}
	choose := rand.New(rand.NewPCG(1, 2))
	for range 200 {
		data := ""
		for range 50 {
			data += parts[choose.IntN(len(parts))]
		}
		data += "\x1a\nmore\n"
		m := testMachine{T: t}
		m.equal(transcript(strings.NewReader(data)), transcript(iotest.OneByteReader(strings.NewReader(data))))
	}
}

type readerFunc func([]byte) (int, error)

func (f readerFunc) Read(p []byte) (int, error) { return f(p) }

func TestPromptIsSentAndWaitCanBeStopped(t *testing.T) {
	var output strings.Builder
	ctx, stop := context.WithCancel(t.Context())
	m := newMachine(t, host.World{Stdout: &output, Stdin: readerFunc(func([]byte) (int, error) {
		stop()
		<-t.Context().Done()
		return 0, io.EOF
	})})
	m.state.Context = ctx
	m.call("file.outrecord", m.open("sysout", "sysout", 9), "Name? ", 0)
	m.fails(diag.Interrupted, "waiting", "file.inimage", m.open("sysin", "sysin", 2), "..", false)
	m.equal(output.String(), "Name? ")
	m.fails(diag.Interrupted, "waiting", "time.sleep", 1<<62)
}

type failingWriter struct{ cause error }

func (w failingWriter) Write([]byte) (int, error) {
	return 0, &os.PathError{Op: "write", Path: "out", Err: w.cause}
}

func TestFailingOutput(t *testing.T) {
	finish := func(cause error) error {
		m := newMachine(t, host.World{Stdout: failingWriter{cause}})
		m.call("file.outimage", m.open("sysout", "sysout", 1), "x", 1)
		return m.state.Finish(m)
	}
	m := newMachine(t, host.World{})
	m.equal(finish(syscall.EPIPE), Exit{Status: 141})
	m.isError(finish(syscall.ENOSPC), diag.FileError, "cannot write to the file 'sysout': "+syscall.ENOSPC.Error())
}

func TestFailedOpenIsExplained(t *testing.T) {
	m := newMachine(t, host.World{})
	m.equal(m.open("data", "infile", 80), Value{})
	m.fails(diag.FileError, "may not use files", "file.unopened", "data")
	m.fails(diag.FileError, "not open", "file.inbyte", m.open("sysout", "sysout", 1))
	m.fails(diag.FileError, "not open", "file.inbyte", 9)
}

func TestBytesAreSeenBeforeClose(t *testing.T) {
	m := newMachine(t, host.World{Files: host.OS{}})
	path := filepath.Join(t.TempDir(), "bytes")
	out := m.open(path, "outbytefile", 0, "create", "purge")
	m.call("file.outbyte", out, 255)
	m.fails(diag.IllegalArgument, "256", "file.outbyte", out, 256)
	m.equal(m.open(path, "outbytefile", 0, "create"), Value{})
	in := m.open(path, "inbytefile", 0)
	m.gives(255, "file.inbyte", in)
	m.gives(-1, "file.inbyte", in)
	m.call("file.close", in, 0)
	m.equal(m.state.Finish(m), nil)
	m.equal(m.open(path, "inbytefile", 0), Value{})
}

func TestDirectImages(t *testing.T) {
	m := newMachine(t, host.World{Files: host.OS{}})
	t.Chdir(t.TempDir())
	m.call("direct.outimage", m.open("data", "directfile", 2, "create"), 2, "ab")
	f := m.open("data", "directfile", 2, "append")
	gap := asText(m.gives(true, "direct.inimage", f, 1, "..").Updated)
	m.equal(gap.String(), "\x00\x00")
	m.equal(gap.Index(), 2)
	m.equal(asText(m.gives(false, "direct.inimage", f, 3, "..").Updated).String(), "\x19 ")
	m.fails(diag.FileError, "had 2 when", "direct.outimage", f, 3, "abc")
	const refusal = "cannot write image 1 of the file 'data': it was opened to append after location 2"
	m.fails(diag.FileError, refusal, "direct.outimage", f, 1, "xy")
	m.equal(strings.Contains(portableMessage(diag.FileError, refusal), "outimage failed: location(1) <= initial lastloc(2)"), true)
	m.equal(m.state.Finish(m), nil)
}
