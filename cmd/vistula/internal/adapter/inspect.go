package adapter

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf16"

	"github.com/google/go-dap"

	"github.com/vistula-lang/vistula/cmd/vistula/internal/expression"
	"github.com/vistula-lang/vistula/runtime/debug"
	"github.com/vistula-lang/vistula/runtime/diag"
)

// mostHolders bounds the answer to who.
const mostHolders = 100

// stopped holds what the client can refer to by number until the program goes on.
type stopped struct {
	debug.Stop
	coroutines []debug.Coroutine
	frames     []debug.Frame
	containers []container
}

// A container is whatever has variables: a scope, an object, an array or the sequencing set.
type container struct {
	named []debug.Variable
	// indexed may be nil.
	indexed debug.List
}

func (c container) count() int {
	if c.indexed == nil {
		return len(c.named)
	}
	return len(c.named) + c.indexed.Len()
}

func (c container) variable(index int) debug.Variable {
	if index < len(c.named) {
		return c.named[index]
	}
	return c.indexed.Element(index - len(c.named))
}

type events []debug.Notice

func (e events) Len() int { return len(e) }

func (e events) Element(index int) debug.Variable {
	return debug.Variable{Name: fmt.Sprintf("%d. at %v", index+1, e[index].Time), Value: e[index].Process}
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
		count = length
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
		return with(r, s.variables)
	case "evaluate":
		return with(r, s.stopped.evaluate)
	case "completions":
		return with(r, s.completions)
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
	for _, c := range s.stopped.allCoroutines() {
		if c.Status != "" {
			c.Name += " (" + c.Status + ")"
		}
		body.Threads = append(body.Threads, dap.Thread{Id: int(c.Number), Name: c.Name})
	}
	return body
}

func (s *stopped) coroutine(thread int) (debug.Coroutine, error) {
	all := s.allCoroutines()
	index, found := slices.BinarySearchFunc(all, int64(thread), func(c debug.Coroutine, number int64) int { return cmp.Compare(c.Number, number) })
	if !found {
		return debug.Coroutine{}, fmt.Errorf("there is no coroutine %d", thread)
	}
	return all[index], nil
}

func (s *session) stackTrace(arguments dap.StackTraceArguments) (any, error) {
	c, err := s.stopped.coroutine(arguments.ThreadId)
	if err != nil {
		return nil, err
	}
	body := dap.StackTraceResponseBody{StackFrames: []dap.StackFrame{}, TotalFrames: len(c.Frames)}
	from, to := window(len(c.Frames), arguments.StartFrame, arguments.Levels)
	for _, frame := range c.Frames[from:to] {
		shown := dap.StackFrame{Id: keep(&s.stopped.frames, frame), Name: frame.Name()}
		if at := frame.Span(); at.File != nil {
			shown.Source, shown.Line, shown.Column = s.sourceOf(at), s.lineOf(at), s.columnOf(at)
		}
		body.StackFrames = append(body.StackFrames, shown)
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
		body.Scopes = append(body.Scopes, dap.Scope{Name: name, VariablesReference: keep(&s.containers, c),
			NamedVariables: len(c.named), IndexedVariables: c.count() - len(c.named)})
	}
	for _, scope := range frame.StaticChain() {
		add(scope.Name(), container{layered(scope.Layers), scope.Contents()})
		for _, object := range scope.Connected {
			add("inspecting "+object.Name(), container{layered(object.Layers()), object.Contents()})
		}
	}
	if notices, simulating := s.SequencingSet(); simulating {
		add("sequencing set", container{indexed: events(notices)})
	}
	return body, nil
}

// layered names the layer of a variable that an inner layer hides, since names must differ.
func layered(layers []debug.Layer) []debug.Variable {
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
	return variables
}

// parts returns the number of a value's container, or zero, and how many variables of each sort that has.
func (s *stopped) parts(value debug.Value) (number, named, indexed int) {
	var c container
	switch value := value.(type) {
	case debug.Array:
		c.indexed = value
	case debug.Reference:
		if object, alive := value.Object(); alive {
			c = container{layered(object.Layers()), object.Contents()}
		}
	}
	if c.indexed == nil {
		return 0, 0, 0
	}
	return keep(&s.containers, c), len(c.named), c.indexed.Len()
}

func (s *session) variables(arguments dap.VariablesArguments) (any, error) {
	c, err := kept(s.stopped.containers, arguments.VariablesReference)
	if err != nil {
		return nil, err
	}
	switch arguments.Filter {
	case "named":
		c.indexed = nil
	case "indexed":
		c.named = nil
	}
	body := dap.VariablesResponseBody{Variables: []dap.Variable{}}
	for index, to := window(c.count(), arguments.Start, arguments.Count); index < to; index++ {
		v := c.variable(index)
		shown := dap.Variable{Name: v.Name, Value: v.Value.String()}
		if shown.VariablesReference, shown.NamedVariables, shown.IndexedVariables = s.stopped.parts(v.Value); s.showsTypes {
			shown.Type = v.Type
		}
		body.Variables = append(body.Variables, shown)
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
	if subject, ok := strings.CutPrefix(arguments.Expression, "who "); ok && arguments.Context != "hover" {
		lines, err := expression.Who(subject, frame, mostHolders)
		return dap.EvaluateResponseBody{Result: strings.Join(lines, "\n")}, err
	}
	value, err := expression.Evaluate(arguments.Expression, frame)
	if err != nil {
		return nil, err
	}
	body := dap.EvaluateResponseBody{Result: value.String()}
	body.VariablesReference, body.NamedVariables, body.IndexedVariables = s.parts(value)
	return body, nil
}

func (s *session) completions(arguments dap.CompletionsArguments) (any, error) {
	frame, err := s.stopped.frame(arguments.FrameId)
	if err != nil {
		return nil, err
	}
	lines := strings.Split(arguments.Text, "\n")
	units := utf16.Encode([]rune(lines[min(max(arguments.Line-s.firstLine, 0), len(lines)-1)]))
	word, names := expression.Complete(string(utf16.Decode(units[:min(max(arguments.Column-s.firstColumn, 0), len(units))])), frame)
	body := dap.CompletionsResponseBody{Targets: []dap.CompletionItem{}}
	for _, name := range names {
		body.Targets = append(body.Targets, dap.CompletionItem{Label: name, Type: "variable", Length: len(utf16.Encode([]rune(word)))})
	}
	return body, nil
}
