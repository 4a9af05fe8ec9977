package adapter

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/google/go-dap"

	"github.com/vistula-lang/vistula/cmd/vistula/internal/expression"
	"github.com/vistula-lang/vistula/runtime/debug"
)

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
			results[index].Source, results[index].Line = s.sourceOf(at), s.lineOf(at)
		}
		for _, b := range added {
			s.breakpoints[set] = append(s.breakpoints[set], b.ID)
		}
	}
	// The old go last, so that a running program slips past none that stays.
	for _, id := range old {
		if !slices.Contains(s.breakpoints[set], id) {
			s.debugger.Delete(id)
		}
	}
	return dap.SetBreakpointsResponseBody{Breakpoints: results}, nil
}

func (s *session) setLineBreakpoints(arguments dap.SetBreakpointsArguments) (any, error) {
	path, err := s.pathOf(arguments.Source)
	if err != nil {
		return nil, err
	}
	return s.replace(breakpointSet{"line", path}, len(arguments.Breakpoints), func(index int) ([]*debug.Breakpoint, error) {
		wanted := arguments.Breakpoints[index]
		condition, err := expression.Condition(wanted.Condition)
		if err != nil {
			return nil, err
		}
		b, err := s.debugger.BreakAtLine(path, wanted.Line-s.firstLine+1, condition)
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

// changePrefix begins the id of a watched value. Any other id is the name of an object.
const changePrefix = "change "

// describeDataBreakpoint offers to stop at the kill of an object, and at a change of any other value.
func (s *session) describeDataBreakpoint(arguments dap.DataBreakpointInfoArguments) (any, error) {
	if s.stopped == nil {
		return nil, errRunning
	}
	victim, watch, err := s.stopped.watchable(arguments)
	switch {
	case err != nil:
		return dap.DataBreakpointInfoResponseBody{Description: err.Error()}, nil
	case victim != "":
		return dap.DataBreakpointInfoResponseBody{DataId: victim, Description: "kill of " + victim, CanPersist: true}, nil
	case s.watches == nil:
		s.watches = map[string]debug.Watch{}
	}
	s.offered++
	id := fmt.Sprint(changePrefix, s.offered)
	s.watches[id] = watch
	return dap.DataBreakpointInfoResponseBody{DataId: id, Description: "change of " + watch.Text, AccessTypes: []dap.DataBreakpointAccessType{"write"}}, nil
}

// watchable returns the object that a variable of a container, or else an expression, refers to, or a watch of its value.
func (s *stopped) watchable(arguments dap.DataBreakpointInfoArguments) (victim string, watch debug.Watch, err error) {
	if arguments.VariablesReference == 0 {
		frame, err := s.frame(arguments.FrameId)
		if err != nil {
			return "", watch, err
		}
		if victim, err = expression.ObjectName(arguments.Name, frame); err != nil {
			watch, err = expression.Watch(arguments.Name, frame)
		}
		return victim, watch, err
	}
	c, err := kept(s.containers, arguments.VariablesReference)
	for index := 0; err == nil && index < c.count(); index++ {
		v := c.variable(index)
		r, _ := v.Value.(debug.Reference)
		switch _, alive := r.Object(); {
		case v.Name != arguments.Name:
		case alive:
			return r.String(), watch, nil
		case v.CanBeWatched():
			return "", debug.Watch{Text: v.Name, Read: func() (debug.Value, error) { return v.Current(), nil }, Variables: []debug.Variable{v}}, nil
		}
	}
	return "", watch, fmt.Errorf("%s cannot be watched", arguments.Name)
}

// setDataBreakpoints keeps a watchpoint that is asked for again, since its variable can be found only at the stop that offered it.
func (s *session) setDataBreakpoints(arguments dap.SetDataBreakpointsArguments) (any, error) {
	old := s.watching
	s.watching = map[string]*debug.Breakpoint{}
	return s.replace(breakpointSet{request: "data"}, len(arguments.Breakpoints), func(index int) ([]*debug.Breakpoint, error) {
		id := arguments.Breakpoints[index].DataId
		condition, err := expression.Condition(arguments.Breakpoints[index].Condition)
		switch watch, offered := s.watches[id]; {
		case err != nil:
			return nil, err
		case !strings.HasPrefix(id, changePrefix):
			return []*debug.Breakpoint{s.debugger.BreakAtKill(id, condition)}, nil
		case offered:
			s.watching[id] = s.debugger.BreakAtChange(watch, condition)
		case slices.Contains(s.debugger.Breakpoints(), old[id]):
			s.watching[id] = old[id]
		default:
			return nil, errors.New("the variable no longer exists")
		}
		return []*debug.Breakpoint{s.watching[id]}, nil
	})
}
