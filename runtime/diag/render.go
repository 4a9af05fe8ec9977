package diag

import (
	"fmt"
	"strings"
)

// Style says whether a report is coloured with ANSI escapes.
type Style bool

// The styles.
const (
	Plain    Style = false
	Coloured Style = true
)

// The ANSI attributes of the parts of a report.
const (
	bold    = "1"
	faint   = "2"
	red     = "1;31"
	magenta = "1;35"
	cyan    = "1;36"
)

func (s Style) paint(attributes, text string) string {
	if s == Plain || text == "" {
		return text
	}
	return "\x1b[" + attributes + "m" + text + "\x1b[0m"
}

// String returns "error" or "warning".
func (s Severity) String() string {
	if s == Warning {
		return "warning"
	}
	return "error"
}

// Render returns the full reports, one after another.
func (l List) Render(style Style) string {
	var b strings.Builder
	for _, d := range l {
		b.WriteString(d.Render(style))
	}
	return b.String()
}

// Render returns the full report: the message, the source line with the place
// marked, the notes and the operating chain. It ends with a line end.
func (d *Diagnostic) Render(style Style) string {
	r := &report{style: style}
	colour := red
	if d.Severity == Warning {
		colour = magenta
	}
	r.heading(d.Span, colour, fmt.Sprintf("%s[%s]:", d.Severity, d.Code), style.paint(bold, printable(d.Message)))
	if e, ok := excerptOf(d.Span); ok {
		r.sourceLine(d.Span, e)
		r.marks(d.Span, e, colour)
	}
	for _, note := range d.Notes {
		r.heading(note.Span, cyan, "note:", printable(note.Message))
		if e, ok := excerptOf(note.Span); ok {
			r.sourceLine(note.Span, e)
		}
		r.list("from ", note.Calls)
		if r.list("", note.Items); note.More {
			r.line("    ...")
		}
	}
	if len(d.Chain) > 0 {
		r.line("%s", style.paint(bold, "operating chain:"))
		r.list("", d.Chain)
	}
	return r.out.String()
}

type report struct {
	out   strings.Builder
	style Style
}

func (r *report) line(format string, args ...any) {
	r.out.WriteString(strings.TrimRight(fmt.Sprintf(format, args...), " ") + "\n")
}

func (r *report) heading(s Span, colour, label, message string) {
	r.line("%s%s %s", r.style.paint(bold, printable(s.prefix())), r.style.paint(colour, label), message)
}

func gutter(s Span) string { return fmt.Sprintf("%5d", s.Line) }

func (r *report) sourceLine(s Span, e excerpt) {
	r.line("%s %s", r.style.paint(faint, gutter(s)+" |"), e.text)
}

func (r *report) marks(s Span, e excerpt, colour string) {
	margin := r.style.paint(faint, strings.Repeat(" ", len(gutter(s)))+" |")
	r.line("%s %s%s", margin, strings.Repeat(" ", e.indent), r.style.paint(colour, strings.Repeat("^", e.length)))
}

func (r *report) list(lead string, frames []Frame) {
	widest := 0
	for _, f := range frames {
		widest = max(widest, textWidth(printable(f.Name)))
	}
	for _, f := range frames {
		if f.Omitted > 0 {
			r.line("    ... %d more", f.Omitted)
			continue
		}
		name, place := printable(f.Name), printable(f.Span.fileAndLine())
		if f.Repeats > 0 {
			place += fmt.Sprintf("  (%d times)", f.Repeats)
		}
		r.line("    %s%s%s  %s", lead, name, strings.Repeat(" ", widest-textWidth(name)), place)
	}
}

func (s Span) fileAndLine() string {
	switch {
	case s.File == nil:
		return ""
	case s.Line == 0:
		return s.File.Name
	}
	return fmt.Sprintf("%s:%d", s.File.Name, s.Line)
}
