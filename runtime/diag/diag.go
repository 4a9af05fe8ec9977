// Package diag holds source positions and the diagnostics that the compiler
// and the runtime report, and renders them as text or JSON.
package diag

import (
	"fmt"
	"slices"
)

// File is a decoded source file.
type File struct {
	Name string
	// Text is UTF-8 with "\n" line ends. It is empty when the source is gone.
	Text string
}

// Span is a stretch of a source file. Lines and columns start at 1, columns
// count characters, and the end is exclusive. The zero Span is no place.
type Span struct {
	File               *File
	Line, Column       int32
	EndLine, EndColumn int32
}

// To returns the span from the start of s to the end of last.
func (s Span) To(last Span) Span {
	if s.File == last.File {
		s.EndLine, s.EndColumn = last.EndLine, last.EndColumn
	}
	return s
}

// Severity says whether a diagnostic stops the program.
type Severity uint8

// The severities.
const (
	Error Severity = iota
	Warning
)

// Note is a further place or fact that explains a diagnostic.
type Note struct {
	Span    Span
	Message string
	Topic   Topic
	// Calls are those that led to the place, innermost first.
	Calls []Frame
	// Items are what the message counts or introduces. Each may have a place.
	Items []Frame
	// More says that the list of calls or items goes on.
	More bool
}

// A Topic is the stable name of what a note is about. Most notes have none.
type Topic string

// The topics of the notes on a killed object.
const (
	Subscripts Topic = "subscripts"
	Kill       Topic = "kill"
	Attributes Topic = "attributes"
	Generator  Topic = "generator"
	Store      Topic = "store"
	Holders    Topic = "holders"
)

// Frame is one line of an operating chain, innermost first.
type Frame struct {
	// Name describes the instance: "main block", "procedure fib", "object Account".
	Name string
	Span Span
	// Omitted, when positive, makes the line stand for that many instances left out.
	Omitted int
	// Repeats, when positive, is the number of instances of a recursion that stand at this place.
	Repeats int
}

// Diagnostic is one error or warning. A pointer to it is a Go error.
type Diagnostic struct {
	Severity Severity
	Code     Code
	Message  string
	Span     Span
	Notes    []Note
	Chain    []Frame
}

// List is the diagnostics of one compilation, in source order.
type List []*Diagnostic

// Code is the stable name of a kind of diagnostic.
type Code string

// Error returns the first line of the report.
func (d *Diagnostic) Error() string {
	head := "error"
	if d.Severity == Warning {
		head = "warning"
	}
	return fmt.Sprintf("%s%s[%s]: %s", d.Span.prefix(), head, d.Code, d.Message)
}

// prefix returns "file:line:column: ", or as much of it as is known.
func (s Span) prefix() string {
	switch {
	case s.File == nil:
		return ""
	case s.Line == 0:
		return s.File.Name + ": "
	}
	return fmt.Sprintf("%s:%d:%d: ", s.File.Name, s.Line, s.Column)
}

// HasErrors reports whether the list holds anything worse than warnings.
func (l List) HasErrors() bool {
	return slices.ContainsFunc(l, func(d *Diagnostic) bool { return d.Severity == Error })
}
