// Package adapter offers the debugger to editors, through the Debug Adapter Protocol.
//
// One goroutine answers all requests and hears of all stops, so the session's
// state needs no lock. The program runs on another, and shares only the
// connection, for its output. A thread is a coroutine; they all stop together.
package adapter

import (
	"bufio"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"sync"
	"unicode/utf8"

	"github.com/google/go-dap"

	"github.com/vistula-lang/vistula/runtime/debug"
	"github.com/vistula-lang/vistula/runtime/vm"
)

// A Launch is the arguments of a launch request.
type Launch struct {
	Program     string   `json:"program"`
	Args        []string `json:"args"`
	StopOnEntry bool     `json:"stopOnEntry"`
	Folder      string   `json:"cwd"`
	Libraries   []string `json:"libraries"`
	Dialect     string   `json:"dialect"`
	Select      string   `json:"select"`
	Encoding    string   `json:"encoding"`
	NoDebug     bool     `json:"noDebug"`
}

// A Launcher prepares a program. It writes the compiler's diagnostics to report.
type Launcher func(launch Launch, report io.Writer) (*debug.Debugger, vm.Options, error)

type session struct {
	*connection
	launcher Launcher
	client

	launch   Launch
	options  vm.Options
	debugger *debug.Debugger
	// breakpoints has the numbers of those that each request replaces.
	breakpoints map[breakpointSet][]int
	ctx         context.Context
	cancel      func()
	// watches has what dataBreakpointInfo has offered at this stop, and watching those that are set, by their ids.
	watches  map[string]debug.Watch
	watching map[string]*debug.Breakpoint
	offered  int
	// reported says that the program's error has been shown.
	started, reported, terminated bool
	// stops is nil unless the program has started and not ended, and stopped is nil unless it stands still.
	stops   <-chan debug.Stop
	stopped *stopped
	// after is what must follow the response to the present request.
	after func()
	done  bool
}

// Serve holds one session. It returns when the client disconnects or its input ends.
func Serve(in io.Reader, out io.Writer, launcher Launcher) error {
	s := &session{connection: &connection{out: out}, launcher: launcher, client: clientOf(initialization{}), breakpoints: map[breakpointSet][]int{}}
	s.ctx, s.cancel = context.WithCancel(context.Background())
	defer s.halt()
	messages, failures, finished := make(chan []byte), make(chan error, 1), make(chan struct{})
	defer close(finished)
	go func() { failures <- receive(bufio.NewReader(in), messages, finished) }()
	for !s.done {
		select {
		case message := <-messages:
			if err := s.answer(message); err != nil {
				return fmt.Errorf("a message is not in the Debug Adapter Protocol: %w", err)
			}
		case stop := <-s.stops:
			s.hear(stop)
		case err := <-failures:
			return err
		}
	}
	return nil
}

func receive(in *bufio.Reader, messages chan<- []byte, finished <-chan struct{}) error {
	for {
		message, err := dap.ReadBaseMessage(in)
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return fmt.Errorf("the input is not in the Debug Adapter Protocol: %w", err)
		}
		select {
		case messages <- message:
		case <-finished:
			return nil
		}
	}
}

// halt ends the program, which closes its files.
func (s *session) halt() {
	s.cancel()
	if s.stopped != nil {
		s.stopped = nil
		s.debugger.Resume(debug.Step)
	}
	for s.stops != nil {
		s.hear(<-s.stops)
	}
	s.started = true // it is too late for that
	s.terminate()
}

type request struct {
	dap.Request
	Arguments json.RawMessage `json:"arguments"`
}

type response struct {
	dap.Response
	Body any `json:"body,omitempty"`
}

func (s *session) answer(message []byte) error {
	var r request
	if err := json.Unmarshal(message, &r); err != nil || r.Type != "request" {
		return err
	}
	reply := &response{Response: dap.Response{RequestSeq: r.Seq, Command: r.Command}}
	body, err := s.dispatch(r)
	if reply.Success, reply.Body = err == nil, body; err != nil {
		reply.Message = err.Error()
		reply.Body = dap.ErrorResponseBody{Error: &dap.ErrorMessage{Id: 1, Format: "{cause}",
			Variables: map[string]string{"cause": err.Error()}, ShowUser: r.Command == "launch"}}
	}
	s.send(reply, &reply.ProtocolMessage, "response")
	if after := s.after; after != nil {
		s.after = nil
		after()
	}
	return nil
}

// with decodes a request's arguments for its handler.
func with[T any](r request, handle func(T) (any, error)) (any, error) {
	var arguments T
	if r.Arguments != nil {
		if err := json.Unmarshal(r.Arguments, &arguments); err != nil {
			return nil, fmt.Errorf("the arguments of %s are wrong: %w", r.Command, err)
		}
	}
	return handle(arguments)
}

func (s *session) dispatch(r request) (any, error) {
	switch r.Command {
	case "initialize":
		return with(r, s.initialize)
	case "launch":
		return with(r, s.prepare)
	case "setExceptionBreakpoints":
		return nil, nil
	case "threads":
		return s.threads(), nil
	case "terminate", "disconnect":
		s.done, s.after = r.Command == "disconnect", s.halt
		return nil, nil
	}
	if s.debugger == nil {
		return nil, fmt.Errorf("no program is launched, so there is no answer to %s", r.Command)
	}
	switch r.Command {
	case "setBreakpoints":
		return with(r, s.setLineBreakpoints)
	case "setFunctionBreakpoints":
		return with(r, s.setEntryBreakpoints)
	case "dataBreakpointInfo":
		return with(r, s.describeDataBreakpoint)
	case "setDataBreakpoints":
		return with(r, s.setDataBreakpoints)
	case "configurationDone":
		s.after = s.start
		return nil, nil
	case "pause":
		if s.stopped == nil {
			s.debugger.Pause()
		}
		return nil, nil
	case "continue":
		return dap.ContinueResponseBody{AllThreadsContinued: true}, s.move(0, debug.Continue)
	case "next", "stepIn", "stepOut":
		motion := map[string]debug.Motion{"next": debug.Next, "stepIn": debug.Step, "stepOut": debug.Finish}[r.Command]
		return with(r, func(arguments dap.NextArguments) (any, error) { return nil, s.move(arguments.ThreadId, motion) })
	case "stackTrace", "scopes", "variables", "evaluate", "completions", "exceptionInfo":
		return s.inspect(r)
	}
	return nil, fmt.Errorf("the request %s is not supported", r.Command)
}

// A connection numbers the messages that it sends.
type connection struct {
	mutex sync.Mutex
	out   io.Writer
	sent  int
}

// send ignores a failure: a client that has gone is noticed by the end of its input.
func (c *connection) send(message dap.Message, header *dap.ProtocolMessage, kind string) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	c.sent++
	header.Seq, header.Type = c.sent, kind
	_ = dap.WriteProtocolMessage(c.out, message)
}

func (c *connection) announce(name string, body any) {
	e := &struct {
		dap.Event
		Body any `json:"body,omitempty"`
	}{dap.Event{Event: name}, body}
	c.send(e, &e.ProtocolMessage, "event")
}

// An output turns what is written to it into events.
type output struct {
	*connection
	category string
	// rest is the beginning of a character whose end has not been written yet.
	rest []byte
}

// Watched makes the runtime send each line at once, as it does to a terminal.
func (o *output) Watched() {}

func (o *output) Write(p []byte) (int, error) {
	data := append(o.rest, p...)
	whole := len(data)
	for i := max(0, whole-utf8.UTFMax+1); i < whole; i++ {
		if !utf8.FullRune(data[i:]) {
			whole = i
		}
	}
	if o.rest = data[whole:]; whole > 0 {
		o.announce("output", dap.OutputEventBody{Category: o.category, Output: string(data[:whole])})
	}
	return len(p), nil
}
