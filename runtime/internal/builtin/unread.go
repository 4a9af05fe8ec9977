package builtin

import (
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
	image heap.Text
	item  text.Item
}

// checkLastLine is checkRest for a file that is being closed.
func (s *State) checkLastLine(m Machine, ch *channel) {
	if ch.use == readsLines {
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
	number, advice := s.notation.Unread(runes, end, last.item, goesOn)
	if advice == "" {
		return
	}
	for _, ch := range s.channels {
		if ch == nil || ch.warned || m.TextAttribute(ch.object, "image").Start != image.Start {
			continue
		}
		place := fmt.Sprintf("the file '%s'", ch.name)
		if ch.lines != nil {
			place = fmt.Sprintf("line %d of %s", ch.lines.Number(), place)
		}
		ch.warned = true
		s.Warn(diag.DoubtfulNumber, "%s has %q, of which only the beginning was read as a number: %s", place, number, advice)
	}
}
