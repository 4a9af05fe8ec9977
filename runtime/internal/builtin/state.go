package builtin

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"strings"
	"time"

	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/dialect"
	"github.com/vistula-lang/vistula/runtime/host"
	"github.com/vistula-lang/vistula/runtime/internal/files"
	"github.com/vistula-lang/vistula/runtime/internal/random"
	"github.com/vistula-lang/vistula/runtime/source"
)

// State is the state of the standard library in one run.
type State struct {
	// Context ends any wait for input, a lock or a pause. The machine may set
	// it before the run.
	Context context.Context

	world   host.World
	dialect dialect.Dialect
	started time.Time
	meter   meter
	// item is the buffer that numbers are edited in.
	item []byte
	// stream is the stream of the drawing in progress, kept here so that none is allocated.
	stream random.Stream
	// channels are the open files. Channel n is at index n-1, which is nil once it is closed.
	channels []*channel
	// reading and writing are for the two windows.
	reading, writing turn
	// charsets are those that setaccess has named, by files.Access.Charset less one.
	charsets []source.Encoding
	// stdin outlives sysin's channel, since it may have read ahead.
	stdin *files.Input
	// lastRefusal explains why a file is not open to a program that ignored the result of open.
	lastRefusal refusal
	model       modelState
	lastNumber  lastNumber
	// animation is nil until the program makes a Drawing.
	animation *animation
}

// NewState returns the state in which a run starts.
func NewState(world host.World) *State {
	if world.Stdin == nil {
		world.Stdin = strings.NewReader("")
	}
	if world.Stdout == nil {
		world.Stdout = io.Discard
	}
	if world.Stderr == nil {
		world.Stderr = io.Discard
	}
	return &State{Context: context.Background(), world: world, started: time.Now()}
}

// Finish writes partly filled images, closes every file and delivers any drawing, even if some fail.
// It returns the first failure, as a Function would. A second call does nothing.
func (s *State) Finish(m Machine) error {
	var first error
	for _, ch := range s.channels {
		if ch == nil {
			continue
		}
		s.checkLastLine(m, ch)
		for _, err := range []error{ch.writePartialImage(m), s.close(m, ch, ch.access)} {
			if first == nil {
				first = err
			}
		}
	}
	s.channels = nil
	return cmp.Or(first, s.deliverPage(m))
}

// Warn reports something that does not stop the program, after the output that is due.
func (s *State) Warn(code diag.Code, format string, args ...any) {
	s.Report(&diag.Diagnostic{Code: code, Message: fmt.Sprintf(format, args...)})
}

// Report is Warn, for a whole diagnostic.
func (s *State) Report(d *diag.Diagnostic) {
	if s.world.Warn != nil {
		_ = s.flush() // a file that fails does so again when it is next written or closed
		d.Severity = diag.Warning
		s.world.Warn(d)
	}
}

// sleep waits for a period, or until the run is stopped.
func (s *State) sleep(period time.Duration) error {
	select {
	case <-time.After(period):
		return nil
	case <-s.Context.Done():
		return s.stopped()
	}
}

func (s *State) stopped() error {
	if errors.Is(s.Context.Err(), context.DeadlineExceeded) {
		return Fail(diag.Timeout, "the time limit was reached while the program was waiting")
	}
	return Fail(diag.Interrupted, "the program was interrupted while it was waiting")
}

// standardError is the world's error stream. It sends the finished lines of sysout first, so that the two stay in order.
type standardError struct{ state *State }

func (out standardError) Write(p []byte) (int, error) {
	for _, ch := range out.state.channels {
		if ch != nil && ch.file == nil && ch.output != nil && !ch.output.Immediate {
			_ = ch.flush() // it fails again when sysout is next written or closed
		}
	}
	return out.state.world.Stderr.Write(p)
}

// standardInput is the world's input. Before each read, which may wait for a
// person or for another program, it sends all output that is due.
type standardInput struct{ state *State }

func (in standardInput) Read(p []byte) (int, error) {
	s := in.state
	if err := s.flush(); err != nil {
		return 0, err
	}
	if s.Context.Done() == nil {
		return s.world.Stdin.Read(p)
	}
	// A read cannot be cancelled, only abandoned, so it gets a buffer of its own.
	var (
		buffer = make([]byte, len(p))
		done   = make(chan struct{})
		n      int
		err    error
	)
	go func() {
		defer close(done)
		n, err = s.world.Stdin.Read(buffer)
	}()
	select {
	case <-done:
		return copy(p, buffer[:n]), err
	case <-s.Context.Done():
		return 0, s.stopped()
	}
}
