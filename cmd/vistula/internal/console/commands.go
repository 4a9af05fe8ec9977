package console

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/vistula-lang/vistula/cmd/vistula/internal/expression"
	"github.com/vistula-lang/vistula/runtime/debug"
)

type command struct {
	name, short string
	// operand is in brackets if it may be left out.
	operand, help string
	run           func(s *session, operand string) error
}

func commands() []command {
	return []command{
		{"break", "b", "[PLACE [if CONDITION]]", "stop at LINE, FILE:LINE or a procedure or class; alone, list the breakpoints", (*session).setBreakpoint},
		{"watch", "", "OBJECT", "stop when an object is about to be killed", (*session).watch},
		{"delete", "d", "NUMBER", "remove a breakpoint", (*session).deleteBreakpoint},
		{"continue", "c", "", "run to the next breakpoint", move(debug.Continue)},
		{"step", "s", "", "run to the next line, into calls and other coroutines", move(debug.Step)},
		{"next", "n", "", "run to the next line of this procedure or object", move(debug.Next)},
		{"finish", "f", "", "run until this procedure or object has ended", move(debug.Finish)},
		{"print", "p", "EXPRESSION", "show a value, an object's attributes or an array's elements", (*session).print},
		{"locals", "", "", "show the variables of this frame", (*session).locals},
		{"list", "l", "", "show the source around this line", (*session).list},
		{"where", "w", "", "show the operating chain, or the chosen coroutine's", (*session).where},
		{"frame", "", "NUMBER", "choose a frame of that chain", (*session).chooseFrame},
		{"static", "", "", "show the static chain, with each instance's layers", (*session).static},
		{"coroutines", "", "", "list the coroutines", (*session).coroutines},
		{"coroutine", "", "OBJECT|main", "choose a coroutine to look at", (*session).chooseCoroutine},
		{"events", "", "", "show the sequencing set", (*session).events},
		{"heap", "", "FILE", "draw the heap as DOT, or as SVG if the name ends in .svg", (*session).heap},
		{"help", "h", "", "show this list", (*session).help},
		{"quit", "q", "", "end the program and leave", (*session).quit},
	}
}

func (s *session) obey(line string) error {
	words := strings.Fields(line)
	if len(words) == 0 {
		return nil
	}
	name, operand := strings.ToLower(words[0]), strings.TrimSpace(line[len(words[0]):])
	index := slices.IndexFunc(commands(), func(c command) bool { return c.name == name || c.short == name })
	if index < 0 {
		return fmt.Errorf("there is no command '%s'; try help", words[0])
	}
	c := commands()[index]
	switch {
	case c.operand == "" && operand != "":
		return fmt.Errorf("%s takes nothing after it", c.name)
	case c.operand != "" && c.operand[0] != '[' && operand == "":
		return fmt.Errorf("write %s %s", c.name, c.operand)
	}
	return c.run(s, operand)
}

func (s *session) help(string) error {
	var rows [][]string
	for _, c := range commands() {
		rows = append(rows, []string{c.short, c.name + " " + c.operand, c.help})
	}
	s.table(rows)
	return nil
}

func (s *session) quit(string) error {
	s.quitting = true
	return nil
}

func move(motion debug.Motion) func(*session, string) error {
	return func(s *session, _ string) error {
		s.motion = &motion
		return nil
	}
}

func (s *session) frame() (debug.Frame, error) {
	if len(s.frames) == 0 {
		return debug.Frame{}, errors.New("none of the program's own code is running")
	}
	return s.frames[s.selected], nil
}

func (s *session) setBreakpoint(operand string) error {
	if operand == "" {
		return s.listBreakpoints()
	}
	place, text, conditional := strings.Cut(operand+" ", " if ")
	if place, text = strings.TrimSpace(place), strings.TrimSpace(text); conditional && text == "" {
		return errors.New("a condition is missing after 'if'")
	}
	condition, err := expression.Condition(text)
	if err != nil {
		return err
	}
	added, err := s.breakAt(place, condition)
	for _, b := range added {
		s.descriptions[b.ID] = text
		s.describe(b)
	}
	return err
}

func (s *session) breakAt(place string, condition debug.Condition) ([]*debug.Breakpoint, error) {
	colon := strings.LastIndex(place, ":")
	if colon < 0 && strings.IndexFunc(place, unicode.IsLetter) == 0 {
		return s.debugger.BreakAtEntry(place, condition)
	}
	line, err := strconv.Atoi(place[colon+1:])
	if err != nil || line < 1 {
		return nil, fmt.Errorf("'%s' is not a LINE, a FILE:LINE or a name", place)
	}
	file := place[:max(colon, 0)]
	if frame, err := s.frame(); err == nil && file == "" && frame.Span().File != nil {
		file = frame.Span().File.Name
	}
	b, err := s.debugger.BreakAtLine(file, line, condition)
	if err != nil {
		return nil, err
	}
	return []*debug.Breakpoint{b}, nil
}

func (s *session) describe(b *debug.Breakpoint) {
	switch {
	case b.Victim != "":
		s.say("Breakpoint %d at the kill of %s", b.ID, b.Victim)
	case s.descriptions[b.ID] != "":
		s.say("Breakpoint %d at %s if %s", b.ID, debug.Place(b.Span), s.descriptions[b.ID])
	default:
		s.say("Breakpoint %d at %s", b.ID, debug.Place(b.Span))
	}
}

func (s *session) listBreakpoints() error {
	for _, b := range s.debugger.Breakpoints() {
		s.describe(b)
	}
	if len(s.debugger.Breakpoints()) == 0 {
		s.say("There are no breakpoints.")
	}
	return nil
}

func (s *session) objectName(operand string) (string, error) {
	frame, err := s.frame()
	if err != nil {
		return "", err
	}
	return expression.ObjectName(operand, frame)
}

func (s *session) watch(operand string) error {
	victim, err := s.objectName(operand)
	if err == nil {
		s.describe(s.debugger.BreakAtKill(victim))
	}
	return err
}

func (s *session) deleteBreakpoint(operand string) error {
	if id, err := strconv.Atoi(operand); err != nil || !s.debugger.Delete(id) {
		return fmt.Errorf("there is no breakpoint %s", operand)
	}
	return nil
}

func (s *session) chooseFrame(operand string) error {
	number, err := strconv.Atoi(operand)
	if err != nil || number < 0 || number >= len(s.frames) {
		return fmt.Errorf("there is no frame %s; see where", operand)
	}
	s.selected = number
	s.showFrame()
	return nil
}

func (s *session) chooseCoroutine(operand string) (err error) {
	all, index := s.stop.Coroutines(), 0
	if !strings.EqualFold(operand, "main") {
		if operand, err = s.objectName(operand); err != nil {
			return err
		}
		index = slices.IndexFunc(all, func(c debug.Coroutine) bool { return strings.EqualFold(c.Name, operand) })
	}
	if index < 0 {
		return fmt.Errorf("%s is not among the coroutines", operand)
	}
	s.frames, s.selected = all[index].Frames, 0
	s.showFrame()
	return nil
}

func (s *session) heap(name string) error {
	title := "The heap"
	if frames := s.stop.Operating(); len(frames) > 0 {
		title += " at " + debug.Place(frames[0].Span())
	}
	return s.SavePicture(name, s.stop.Draw(title))
}
