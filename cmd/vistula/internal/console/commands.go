package console

import (
	"cmp"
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
	name string
	// aliases has a short form, and what the users of gdb type.
	aliases string
	// operand is in brackets if it may be left out.
	operand, help string
	run           func(s *session, operand string) error
}

func commands() []command {
	return []command{
		{"break", "b", "[PLACE [if CONDITION]]", "stop at LINE, FILE:LINE or a procedure or class; alone, list the breakpoints", (*session).setBreakpoint},
		{"watch", "", "[value] EXPRESSION [if CONDITION]", "stop when a value has changed, or an object is about to be killed", (*session).watch},
		{"delete", "d", "NUMBER", "remove a breakpoint", (*session).deleteBreakpoint},
		{"continue", "c", "", "run to the next breakpoint", move(debug.Continue)},
		{"step", "s", "", "run to the next line, into calls and other coroutines", move(debug.Step)},
		{"next", "n", "", "run to the next line of this procedure or object", move(debug.Next)},
		{"finish", "f", "", "run until this procedure or object has ended", move(debug.Finish)},
		{"restart", "run r", "", "begin the program again", (*session).restart},
		{"print", "p", "EXPRESSION", "show a value, an object's attributes and contents, or an array's elements", (*session).print},
		{"who", "", "EXPRESSION", "show what refers to an object, even a killed one", (*session).who},
		{"locals", "", "", "show the variables of this frame", (*session).locals},
		{"list", "l", "", "show the source around this line", (*session).list},
		{"where", "w bt backtrace", "", "show the operating chain, or the chosen coroutine's", live((*session).where)},
		{"frame", "", "NUMBER", "choose a frame of that chain", (*session).chooseFrame},
		{"up", "", "[COUNT]", "choose the caller's frame", climb(+1, "outermost")},
		{"down", "", "[COUNT]", "choose the frame that was called", climb(-1, "innermost")},
		{"static", "", "", "show the static chain, with each instance's layers", (*session).static},
		{"coroutines", "", "", "list the coroutines", live((*session).coroutines)},
		{"coroutine", "", "OBJECT|main", "choose a coroutine to look at", live((*session).chooseCoroutine)},
		{"events", "", "", "show the sequencing set", live((*session).events)},
		{"heap", "", "FILE", "draw the heap as DOT, or as SVG if the name ends in .svg", live((*session).heap)},
		{"help", "h", "", "show this list", (*session).help},
		{"quit", "q", "", "end the program and leave", (*session).quit},
	}
}

func commandNamed(name string) (command, bool) {
	for _, c := range commands() {
		if slices.Contains(strings.Fields(c.name+" "+c.aliases), strings.ToLower(name)) {
			return c, true
		}
	}
	return command{}, false
}

var errEnded = errors.New("the program has ended")

// live guards a command that needs the program.
func live(run func(*session, string) error) func(*session, string) error {
	return func(s *session, operand string) error {
		if s.stop.Reason == debug.Ended {
			return errEnded
		}
		return run(s, operand)
	}
}

func (s *session) obey(line string) error {
	words := strings.Fields(line)
	if len(words) == 0 {
		return nil
	}
	c, ok := commandNamed(words[0])
	if !ok {
		return fmt.Errorf("there is no command '%s'; try help", words[0])
	}
	operand := strings.TrimSpace(line[len(words[0]):])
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
		rows = append(rows, []string{c.name + " " + c.operand, c.aliases, c.help})
	}
	s.table(rows)
	return nil
}

func (s *session) quit(string) error {
	s.leaving = true
	return nil
}

func (s *session) restart(string) error {
	for _, b := range s.debugger.Breakpoints() {
		if b.Watched != "" {
			s.say("Breakpoint %d is deleted: the new run has other variables.", b.ID)
		}
	}
	s.leaving, s.restarting = true, true
	return nil
}

func move(motion debug.Motion) func(*session, string) error {
	return live(func(s *session, _ string) error {
		s.motion = &motion
		return nil
	})
}

func climb(direction int, end string) func(*session, string) error {
	return live(func(s *session, operand string) error {
		count, err := strconv.ParseInt(cmp.Or(operand, "1"), 10, 31)
		if err != nil || count < 1 {
			return fmt.Errorf("'%s' is not a number of frames", operand)
		}
		chosen := max(min(s.selected+direction*int(count), len(s.frames)-1), 0)
		if chosen == s.selected {
			return fmt.Errorf("this is the %s frame", end)
		}
		s.selected = chosen
		s.showFrame()
		return nil
	})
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
	place, text, condition, err := cutCondition(operand)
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

// cutCondition divides "SUBJECT if TEXT".
func cutCondition(operand string) (subject, text string, condition debug.Condition, err error) {
	subject, text, conditional := strings.Cut(operand+" ", " if ")
	if subject, text = strings.TrimSpace(subject), strings.TrimSpace(text); conditional && text == "" {
		return "", "", nil, errors.New("a condition is missing after 'if'")
	}
	condition, err = expression.Condition(text)
	return subject, text, condition, err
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
	where := "at " + debug.Place(b.Span)
	if b.Victim != "" {
		where = "at the kill of " + b.Victim
	} else if b.Watched != "" {
		where = "at a change of " + b.Watched
	}
	if condition := s.descriptions[b.ID]; condition != "" {
		where += " if " + condition
	}
	s.say("Breakpoint %d %s", b.ID, where)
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
	subject, text, condition, err := cutCondition(operand)
	if err != nil {
		return err
	}
	frame, err := s.frame()
	if err != nil {
		return err
	}
	var b *debug.Breakpoint
	subject, ofValue := strings.CutPrefix(subject, "value ")
	if victim, err := expression.ObjectName(subject, frame); err == nil && !ofValue {
		b = s.debugger.BreakAtKill(victim, condition)
	} else {
		watch, err := expression.Watch(strings.TrimSpace(subject), frame)
		if err != nil {
			return err
		}
		b = s.debugger.BreakAtChange(watch, condition)
	}
	s.descriptions[b.ID] = text
	s.describe(b)
	return nil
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
