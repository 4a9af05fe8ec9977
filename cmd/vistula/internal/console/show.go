package console

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"text/tabwriter"

	"github.com/vistula-lang/vistula/cmd/vistula/internal/expression"
	"github.com/vistula-lang/vistula/runtime/debug"
	"github.com/vistula-lang/vistula/runtime/diag"
)

const (
	// mostRows bounds a list of frames, elements, coroutines or notices.
	mostRows = 50
	// linesAround is how many lines list shows on each side.
	linesAround = 5
)

func (s *session) table(rows [][]string) {
	var text strings.Builder
	columns := tabwriter.NewWriter(&text, 0, 0, 2, ' ', tabwriter.DiscardEmptyColumns)
	for _, row := range rows {
		_, _ = fmt.Fprintln(columns, strings.Join(row, "\v"))
	}
	_ = columns.Flush() // a Builder takes everything
	for line := range strings.Lines(text.String()) {
		s.say("%s", strings.TrimSuffix(line, "\n"))
	}
}

// rows shows the beginning of a list.
func (s *session) rows(count int, row func(index int) []string) {
	var rows [][]string
	for index := range min(count, mostRows) {
		rows = append(rows, row(index))
	}
	if s.table(rows); count > mostRows {
		s.say("... and %d more", count-mostRows)
	}
}

func mark(chosen bool) string {
	if chosen {
		return "> "
	}
	return "  "
}

func (s *session) showFrame() {
	if frame, err := s.frame(); err == nil {
		s.say("%s, at %s", frame.Name(), debug.Place(frame.Span()))
		s.showLines(frame.Span(), 0)
	}
}

func (s *session) showLines(at diag.Span, around int) {
	if at.File == nil {
		return
	}
	number := 0
	for line := range strings.Lines(at.File.Text) {
		if number++; number >= int(at.Line)-around && number <= int(at.Line)+around {
			s.say("%s%3d | %s", mark(around > 0 && number == int(at.Line)), number, strings.TrimSuffix(line, "\n"))
		}
	}
}

func (s *session) list(string) error {
	frame, err := s.frame()
	if err != nil {
		return err
	}
	if file := frame.Span().File; file == nil || file.Text == "" {
		return errors.New("the source is missing, or has changed since it was compiled")
	}
	s.showLines(frame.Span(), linesAround)
	return nil
}

func (s *session) print(operand string) error {
	frame, err := s.frame()
	if err != nil {
		return err
	}
	value, err := expression.Evaluate(operand, frame)
	if err != nil {
		return err
	}
	if r, ok := value.(debug.Reference); ok {
		if object, alive := r.Object(); alive {
			s.showInstance(object, object.Layers())
			s.showElements(object.Contents())
			return nil
		}
	}
	s.say("%v", value)
	if array, ok := value.(debug.Array); ok {
		s.showElements(array)
	}
	return nil
}

func (s *session) showElements(list debug.List) {
	s.rows(list.Len(), func(index int) []string {
		element := list.Element(index)
		return []string{fmt.Sprintf("  %s = %v", element.Name, element.Value)}
	})
}

func (s *session) who(operand string) error {
	frame, err := s.frame()
	if err != nil {
		return err
	}
	lines, err := expression.Who(operand, frame, mostRows)
	for _, line := range lines {
		s.say("%s", line)
	}
	return err
}

func (s *session) showInstance(i debug.Instance, layers []debug.Layer) {
	switch at := debug.Place(i.Origin()); {
	case i.IsObject():
		s.say("%s, %s, generated at %s", i.Name(), i.Status(), at)
	case i.Status() != "":
		s.say("%s, %s, at %s", i.Name(), i.Status(), at)
	default:
		s.say("%s, at %s", i.Name(), at)
	}
	for _, layer := range layers {
		if len(layers) == 1 {
			s.showVariables("  ", layer.Variables)
		} else {
			s.say("  %s", layer.Title)
			s.showVariables("    ", layer.Variables)
		}
	}
}

func (s *session) showVariables(indent string, variables []debug.Variable) {
	for _, v := range variables {
		s.say("%s%s = %v", indent, v.Name, v.Value)
	}
}

func (s *session) locals(string) error {
	frame, err := s.frame()
	if err != nil {
		return err
	}
	variables := frame.StaticChain()[0].Variables()
	if s.showVariables("", variables); len(variables) == 0 {
		s.say("This frame has no variables; static shows those around it.")
	}
	return nil
}

func (s *session) static(string) error {
	frame, err := s.frame()
	if err != nil {
		return err
	}
	for _, scope := range frame.StaticChain() {
		s.showInstance(scope.Instance, scope.Layers)
		for _, object := range scope.Connected {
			s.say("  inspecting %s", object.Name())
		}
	}
	return nil
}

func (s *session) where(string) error {
	s.rows(len(s.frames), func(index int) []string {
		return []string{mark(index == s.selected) + strconv.Itoa(index), s.frames[index].Name(), debug.Place(s.frames[index].Span())}
	})
	return nil
}

func (s *session) coroutines(string) error {
	all, running := s.stop.Coroutines(), s.stop.Running()
	s.rows(len(all), func(index int) []string {
		c, at := all[index], ""
		if len(c.Frames) > 0 {
			at = debug.Place(c.Frames[0].Span())
		}
		return []string{mark(c.Number == running) + c.Name, c.Status, at}
	})
	return nil
}

func (s *session) events(string) error {
	notices, simulating := s.stop.SequencingSet()
	if !simulating {
		return errors.New("no simulation is operating")
	}
	s.rows(len(notices), func(index int) []string {
		return []string{mark(index == 0) + notices[index].Time.String(), notices[index].Process.String()}
	})
	return nil
}
