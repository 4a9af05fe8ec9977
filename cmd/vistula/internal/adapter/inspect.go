package adapter

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"

	"github.com/google/go-dap"

	"github.com/vistula-lang/vistula/cmd/vistula/internal/expression"
	"github.com/vistula-lang/vistula/runtime/debug"
	"github.com/vistula-lang/vistula/runtime/diag"
)

// mostItems bounds a list of threads, frames or variables that the client has not bounded.
const mostItems = 1000

// stopped holds what the client can refer to by number until the program goes on.
type stopped struct {
	debug.Stop
	coroutines []debug.Coroutine
	frames     []debug.Frame
	containers []container
}

// A container is whatever has variables: a scope, an object, an array or the sequencing set.
type container struct {
	count    int
	variable func(index int) debug.Variable
	indexed  bool
}

func listed(variables []debug.Variable) container {
	return container{count: len(variables), variable: func(index int) debug.Variable { return variables[index] }}
}

// keep returns the number by which the client refers to a thing.
func keep[T any](list *[]T, thing T) int {
	*list = append(*list, thing)
	return len(*list)
}

func kept[T any](list []T, number int) (thing T, err error) {
	if number < 1 || number > len(list) {
		return thing, fmt.Errorf("nothing has the number %d at this stop", number)
	}
	return list[number-1], nil
}

// window returns the bounds of the part of a list that a request asks for.
func window(length, start, count int) (from, to int) {
	if count <= 0 {
		count = mostItems
	}
	from = min(max(start, 0), length)
	return from, from + min(count, length-from)
}

func (s *session) inspect(r request) (any, error) {
	if s.stopped == nil {
		return nil, errRunning
	}
	switch r.Command {
	case "stackTrace":
		return with(r, s.stackTrace)
	case "scopes":
		return with(r, s.stopped.scopes)
	case "variables":
		return with(r, s.stopped.variables)
	case "evaluate":
		return with(r, s.stopped.evaluate)
	}
	d, failed := errors.AsType[*diag.Diagnostic](s.stopped.Err)
	if !failed {
		return nil, errors.New("the program has met no error")
	}
	return dap.ExceptionInfoResponseBody{ExceptionId: string(d.Code), Description: d.Message, BreakMode: "unhandled",
		Details: &dap.ExceptionDetails{Message: d.Message, StackTrace: d.Render(diag.Plain)}}, nil
}

func (s *stopped) allCoroutines() []debug.Coroutine {
	if s.coroutines == nil {
		s.coroutines = s.Coroutines()
	}
	return s.coroutines
}

func (s *session) threads() dap.ThreadsResponseBody {
	if s.stopped == nil {
		return dap.ThreadsResponseBody{Threads: []dap.Thread{{Id: 1, Name: "main program"}}}
	}
	var body dap.ThreadsResponseBody
	running := s.stopped.Running()
	for index, c := range s.stopped.allCoroutines() {
		if c.Status != "" {
			c.Name += " (" + c.Status + ")"
		}
		if index < mostItems || c.Number == running {
			body.Threads = append(body.Threads, dap.Thread{Id: int(c.Number), Name: c.Name})
		}
	}
	return body
}

func sourceOf(at diag.Span) *dap.Source {
	if at.File == nil {
		return nil
	}
	path, err := filepath.Abs(at.File.Name)
	if err != nil {
		path = at.File.Name
	}
	return &dap.Source{Name: filepath.Base(path), Path: path}
}

func (s *session) lineOf(at diag.Span) int { return int(at.Line) - 1 + s.firstLine }

func (s *session) stackTrace(arguments dap.StackTraceArguments) (any, error) {
	all := s.stopped.allCoroutines()
	index := slices.IndexFunc(all, func(c debug.Coroutine) bool { return c.Number == int64(arguments.ThreadId) })
	if index < 0 {
		return nil, fmt.Errorf("there is no coroutine %d", arguments.ThreadId)
	}
	frames := all[index].Frames
	body := dap.StackTraceResponseBody{StackFrames: []dap.StackFrame{}, TotalFrames: len(frames)}
	from, to := window(len(frames), arguments.StartFrame, arguments.Levels)
	for _, frame := range frames[from:to] {
		at := frame.Span()
		body.StackFrames = append(body.StackFrames, dap.StackFrame{Id: keep(&s.stopped.frames, frame), Name: frame.Name(),
			Source: sourceOf(at), Line: s.lineOf(at), Column: int(at.Column) - 1 + s.firstColumn})
	}
	return body, nil
}

// scopes has the static chain, and then the sequencing set.
func (s *stopped) scopes(arguments dap.ScopesArguments) (any, error) {
	frame, err := kept(s.frames, arguments.FrameId)
	if err != nil {
		return nil, err
	}
	var body dap.ScopesResponseBody
	add := func(name string, c container) {
		body.Scopes = append(body.Scopes, dap.Scope{Name: name, VariablesReference: keep(&s.containers, c)})
	}
	for _, scope := range frame.StaticChain() {
		add(scope.Name(), layered(scope.Layers))
		for _, object := range scope.Connected {
			add("inspecting "+object.Name(), layered(object.Layers()))
		}
	}
	if notices, simulating := s.SequencingSet(); simulating {
		add("sequencing set", container{count: len(notices), variable: func(index int) debug.Variable {
			return debug.Variable{Name: fmt.Sprintf("%d. at %v", index+1, notices[index].Time), Value: notices[index].Process}
		}})
	}
	return body, nil
}

// layered names the layer of a variable that an inner layer hides, since names must differ.
func layered(layers []debug.Layer) container {
	var variables []debug.Variable
	taken := map[string]bool{}
	for _, layer := range slices.Backward(layers) {
		for _, v := range slices.Backward(layer.Variables) {
			if taken[v.Name] {
				v.Name += " (" + layer.Title + ")"
			}
			taken[v.Name], variables = true, append(variables, v)
		}
	}
	slices.Reverse(variables)
	return listed(variables)
}

// parts returns the number of a value's container, or zero, and how many elements it has if it is an array.
func (s *stopped) parts(value debug.Value) (number, elements int) {
	switch value := value.(type) {
	case debug.Array:
		return keep(&s.containers, container{value.Len(), value.Element, true}), value.Len()
	case debug.Reference:
		if object, alive := value.Object(); alive {
			return keep(&s.containers, layered(object.Layers())), 0
		}
	}
	return 0, 0
}

func (s *stopped) variables(arguments dap.VariablesArguments) (any, error) {
	c, err := kept(s.containers, arguments.VariablesReference)
	if err != nil {
		return nil, err
	}
	body := dap.VariablesResponseBody{Variables: []dap.Variable{}}
	if c.indexed && arguments.Filter == "named" || !c.indexed && arguments.Filter == "indexed" {
		return body, nil
	}
	for index, to := window(c.count, arguments.Start, arguments.Count); index < to; index++ {
		v := c.variable(index)
		number, elements := s.parts(v.Value)
		body.Variables = append(body.Variables,
			dap.Variable{Name: v.Name, Type: v.Type, Value: v.Value.String(), VariablesReference: number, IndexedVariables: elements})
	}
	return body, nil
}

// frame returns the frame with a number, or for zero the innermost that is operating.
func (s *stopped) frame(number int) (debug.Frame, error) {
	if number == 0 {
		return kept(s.Operating(), 1)
	}
	return kept(s.frames, number)
}

func (s *stopped) evaluate(arguments dap.EvaluateArguments) (any, error) {
	frame, err := s.frame(arguments.FrameId)
	if err != nil {
		return nil, err
	}
	value, err := expression.Evaluate(arguments.Expression, frame)
	if err != nil {
		return nil, err
	}
	number, elements := s.parts(value)
	return dap.EvaluateResponseBody{Result: value.String(), VariablesReference: number, IndexedVariables: elements}, nil
}

// objectName names the object that a variable of a container, or else an expression, refers to.
func (s *stopped) objectName(arguments dap.DataBreakpointInfoArguments) (string, bool) {
	c, err := kept(s.containers, arguments.VariablesReference)
	if err != nil {
		frame, err := s.frame(arguments.FrameId)
		if err != nil {
			return "", false
		}
		name, err := expression.ObjectName(arguments.Name, frame)
		return name, err == nil
	}
	for index := range c.count {
		if v := c.variable(index); v.Name == arguments.Name {
			r, _ := v.Value.(debug.Reference)
			_, alive := r.Object()
			return r.String(), alive
		}
	}
	return "", false
}
