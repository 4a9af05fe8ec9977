package adapter

import (
	"errors"
	"fmt"

	"github.com/google/go-dap"

	"github.com/vistula-lang/vistula/runtime/debug"
	"github.com/vistula-lang/vistula/runtime/diag"
)

// runtimeErrorStatus is the exit status of vistula run after a runtime error.
const runtimeErrorStatus = 3

var errRunning = errors.New("the program is not stopped")

func (s *session) initialize(arguments initialization) (any, error) {
	if f := arguments.PathFormat; f != "" && f != "path" && f != "uri" {
		return nil, fmt.Errorf("the path format must be path or uri, not %q", f)
	}
	s.client = clientOf(arguments)
	return dap.Capabilities{
		SupportsConfigurationDoneRequest: true, SupportsConditionalBreakpoints: true, SupportsFunctionBreakpoints: true,
		SupportsDataBreakpoints: true, SupportsEvaluateForHovers: true, SupportsExceptionInfoRequest: true,
		SupportsTerminateRequest: true, SupportsDelayedStackTraceLoading: true, SupportsCompletionsRequest: true,
	}, nil
}

// prepare compiles the program. Only then can breakpoints be placed, so only then is the client asked for them.
func (s *session) prepare(launch Launch) (any, error) {
	if s.debugger != nil || s.terminated {
		return nil, errors.New("a session launches only one program")
	}
	debugger, options, err := s.launcher(launch, &output{connection: s.connection, category: "stderr"})
	if err != nil {
		return nil, err
	}
	options.World.Stdout = &output{connection: s.connection, category: "stdout"}
	s.launch, s.debugger, s.options = launch, debugger, options
	s.after = func() { s.announce("initialized", nil) }
	return nil, nil
}

func (s *session) start() {
	if !s.started {
		s.started, s.stops = true, s.debugger.Start(s.ctx, s.options)
	}
}

// move lets the program go on, until the motion has ended in a thread. Zero stands for the running one.
func (s *session) move(thread int, motion debug.Motion) error {
	if s.stopped == nil {
		return errRunning
	}
	c, err := debug.Coroutine{Number: s.stopped.Running()}, error(nil)
	if thread != 0 && int64(thread) != c.Number {
		if c, err = s.stopped.coroutine(thread); err != nil {
			return err
		}
	}
	s.after = func() {
		s.stopped, s.watches = nil, nil
		s.debugger.ResumeIn(c, motion)
	}
	return nil
}

func (s *session) terminate() {
	if !s.terminated {
		s.terminated = true
		s.announce("terminated", nil)
	}
}

func (s *session) hear(stop debug.Stop) {
	halting := s.ctx.Err() != nil
	if d, failed := errors.AsType[*diag.Diagnostic](stop.Err); failed && !halting && !s.reported {
		s.reported = true
		s.announce("output", dap.OutputEventBody{Category: "stderr", Output: d.Render(diag.Plain)})
	}
	switch {
	case stop.Reason == debug.Ended:
		if s.stops = nil; stop.Err != nil {
			stop.Status = runtimeErrorStatus
		}
		s.announce("exited", dap.ExitedEventBody{ExitCode: stop.Status})
		s.terminate()
	case halting || s.launch.NoDebug || stop.Reason == debug.Entered && stop.Breakpoint == nil && !s.launch.StopOnEntry:
		s.debugger.Resume(debug.Continue)
	default:
		s.stopped = &stopped{Stop: stop}
		if b := stop.Breakpoint; b != nil && b.Watched != "" && stop.Change.New == "" {
			s.announce("breakpoint", dap.BreakpointEventBody{Reason: "removed", Breakpoint: dap.Breakpoint{Id: b.ID}})
		}
		s.announce("stopped", stoppedBody(stop))
	}
}

func stoppedBody(stop debug.Stop) dap.StoppedEventBody {
	body := dap.StoppedEventBody{ThreadId: int(stop.Running()), AllThreadsStopped: true,
		Reason: [...]string{debug.Entered: "entry", debug.Stepped: "step", debug.Paused: "pause", debug.AtBreakpoint: "", debug.Failed: "exception"}[stop.Reason]}
	if d, failed := errors.AsType[*diag.Diagnostic](stop.Err); failed {
		body.Description, body.Text = "Runtime error", d.Message
	}
	if b := stop.Breakpoint; b != nil {
		body.Reason, body.HitBreakpointIds = "breakpoint", []int{b.ID}
		switch {
		case b.Victim != "":
			body.Reason, body.Description = "data breakpoint", b.Victim+" is about to be killed"
		case b.Watched != "" && stop.Change.New == "":
			body.Reason, body.Description = "data breakpoint", b.Watched+" no longer exists"
		case b.Watched != "":
			body.Reason, body.Description = "data breakpoint", fmt.Sprintf("%s has changed from %s to %s", b.Watched, stop.Change.Old, stop.Change.New)
		case stop.Err != nil:
			body.Description = fmt.Sprintf("The breakpoint's condition has no value: %v", stop.Err)
		}
	}
	return body
}
