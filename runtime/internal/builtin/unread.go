package builtin

import (
	"errors"
	"fmt"

	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/text"
)

// The Standard ends a number at the first character that does not fit, so inreal
// reads "0,5" as 0. That is right for a program that goes on to take the comma.
// One that drops the rest of the line, or reads it as a further number, is warned.

// lastNumber is the number that was read last, from any file.
type lastNumber struct {
	// image has its position just after the number. It is only compared, since it may have been collected.
	image    heap.Text
	item     text.Item
	notation text.Notation
}

// checkLastLine is checkRest for a file that is being closed.
func (s *State) checkLastLine(m Machine, ch *channel) {
	if ch.use == readsLines && s.lastNumber.image.Length() > 0 {
		s.checkRest(m, m.TextAttribute(ch.object, "image"), false)
	}
}

// checkRest warns, once for each file, if image still stands where the last number was cut short.
func (s *State) checkRest(m Machine, image heap.Text, goesOn bool) {
	last := s.lastNumber
	if image.Start != last.image.Start || image.Length() != last.image.Length() || image.Length() == 0 {
		return
	}
	s.lastNumber = lastNumber{}
	runes, end := image.Runes(), last.image.Index()
	if image.Index() != end && image.Index() != text.SkipBlanks(runes, end) {
		return
	}
	number, advice := last.notation.Unread(runes, end, last.item, goesOn)
	if advice == "" {
		return
	}
	if ch := s.channelOf(m, image); ch != nil && !ch.warned {
		ch.warned = true
		s.Warn(diag.DoubtfulNumber, "%s has %q, of which only the beginning was read as a number: %s", ch.place(), number, advice)
	}
}

// channelOf returns the open file that has an image, or nil. Of two that share it, it prefers one that reads.
func (s *State) channelOf(m Machine, image heap.Text) (found *channel) {
	for _, ch := range s.channels {
		if ch != nil && (found == nil || ch.use == readsLines) && m.TextAttribute(ch.object, "image").Start == image.Start {
			found = ch
		}
	}
	return found
}

// place names the line that was read last, as far as the file has lines.
func (ch *channel) place() string {
	if ch.lines == nil {
		return fmt.Sprintf("the file '%s'", ch.name)
	}
	ch.settle()
	return fmt.Sprintf("line %d of the file '%s'", ch.lines.Number(), ch.name)
}

// inFile adds, to an error about what an image holds, where in its file that is.
func (s *State) inFile(m Machine, image heap.Text, err error) error {
	if d, isDiagnostic := errors.AsType[*diag.Diagnostic](err); isDiagnostic {
		if ch := s.channelOf(m, image); ch != nil {
			d.Message = ch.place() + ": " + d.Message
		}
	}
	return err
}
