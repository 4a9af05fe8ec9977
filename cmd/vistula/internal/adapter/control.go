package adapter

import (
	"errors"
	"fmt"

	"github.com/google/go-dap"

	"github.com/vistula-lang/vistula/cmd/vistula/internal/expression"
	"github.com/vistula-lang/vistula/runtime/debug"
	"github.com/vistula-lang/vistula/runtime/diag"
)

// runtimeErrorStatus is the exit status of vistula run after a runtime error.
const runtimeErrorStatus = 3

var errRunning = errors.New("the program is not stopped")

// numbering is the part of an initialize request that matters. An absent field means true.
type numbering struct {
	LinesStartAt1   *bool `json:"linesStartAt1"`
	ColumnsStartAt1 *bool `json:"columnsStartAt1"`
}

func (s *session) initialize(arguments numbering) (any, error) {
	first := func(startsAt1 *bool) int {
		if startsAt1 != nil && !*startsAt1 {
			return 0
		}
		return 1
	}
	s.firstLine, s.firstColumn = first(arguments.LinesStartAt1), first(arguments.ColumnsStartAt1)
	return dap.Capabilities{
		SupportsConfigurationDoneRequest: true, SupportsConditionalBreakpoints: true, SupportsFunctionBreakpoints: true,
		SupportsDataBreakpoints: true, SupportsEvaluateForHovers: true, SupportsExceptionInfoRequest: true,
		SupportsTerminateRequest: true, SupportsDelayedStackTraceLoading: true,
	}, nil
}

// prepare compiles the program. Only then can breakpoints be placed, so only then is the client asked for them.
func (s *session) prepare(launch Launch) (any, error) {
	if s.debugger != nil {
		return nil, errors.New("a program is launched already")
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

func (s *session) move(motion debug.Motion) error {
	if s.stopped == nil {
		return errRunning
	}
	s.after = func() { s.resume(motion) }
	return nil
}

func (s *session) resume(motion debug.Motion) {
	s.stopped = nil
	s.debugger.Resume(motion)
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
		s.announce("terminated", nil)
	case halting || s.launch.NoDebug || stop.Reason == debug.Entered && stop.Breakpoint == nil && !s.launch.StopOnEntry:
		s.debugger.Resume(debug.Continue)
	default:
		s.stopped = &stopped{Stop: stop}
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
		if b.Victim != "" {
			body.Reason, body.Description = "data breakpoint", b.Victim+" is about to be killed"
		} else if stop.Err != nil {
			body.Description = fmt.Sprintf("The breakpoint's condition has no value: %v", stop.Err)
		}
	}
	return body
}

// A breakpointSet is what one request sets as a whole.
type breakpointSet struct{ request, path string }

// replace sets count breakpoints in place of the set's old ones.
func (s *session) replace(set breakpointSet, count int, add func(index int) ([]*debug.Breakpoint, error)) (any, error) {
	old := s.breakpoints[set]
	s.breakpoints[set] = nil
	results := make([]dap.Breakpoint, count)
	for index := range results {
		added, err := add(index)
		if err != nil {
			results[index].Message = err.Error()
			continue
		}
		results[index] = dap.Breakpoint{Id: added[0].ID, Verified: true}
		if at := added[0].Span; at.File != nil {
			results[index].Source, results[index].Line = sourceOf(at), s.lineOf(at)
		}
		for _, b := range added {
			s.breakpoints[set] = append(s.breakpoints[set], b.ID)
		}
	}
	// The old go last, so that a running program slips past none that stays.
	for _, id := range old {
		s.debugger.Delete(id)
	}
	return dap.SetBreakpointsResponseBody{Breakpoints: results}, nil
}

func (s *session) setLineBreakpoints(arguments dap.SetBreakpointsArguments) (any, error) {
	return s.replace(breakpointSet{"line", arguments.Source.Path}, len(arguments.Breakpoints), func(index int) ([]*debug.Breakpoint, error) {
		wanted := arguments.Breakpoints[index]
		condition, err := expression.Condition(wanted.Condition)
		if err != nil {
			return nil, err
		}
		b, err := s.debugger.BreakAtLine(arguments.Source.Path, wanted.Line-s.firstLine+1, condition)
		return []*debug.Breakpoint{b}, err
	})
}

func (s *session) setEntryBreakpoints(arguments dap.SetFunctionBreakpointsArguments) (any, error) {
	return s.replace(breakpointSet{request: "entry"}, len(arguments.Breakpoints), func(index int) ([]*debug.Breakpoint, error) {
		condition, err := expression.Condition(arguments.Breakpoints[index].Condition)
		if err != nil {
			return nil, err
		}
		return s.debugger.BreakAtEntry(arguments.Breakpoints[index].Name, condition)
	})
}

// describeKillBreakpoint offers a data breakpoint on a reference, which stops when its object is killed.
func (s *session) describeKillBreakpoint(arguments dap.DataBreakpointInfoArguments) (any, error) {
	if s.stopped == nil {
		return nil, errRunning
	}
	if victim, ok := s.stopped.objectName(arguments); ok {
		return dap.DataBreakpointInfoResponseBody{DataId: victim, Description: "kill of " + victim, CanPersist: true}, nil
	}
	return dap.DataBreakpointInfoResponseBody{Description: "only an object can be watched, for its kill"}, nil
}

func (s *session) setKillBreakpoints(arguments dap.SetDataBreakpointsArguments) (any, error) {
	return s.replace(breakpointSet{request: "kill"}, len(arguments.Breakpoints), func(index int) ([]*debug.Breakpoint, error) {
		return []*debug.Breakpoint{s.debugger.BreakAtKill(arguments.Breakpoints[index].DataId)}, nil
	})
}
