package vistula

import (
	"errors"

	"github.com/vistula-lang/vistula/runtime/diag"
)

// Error is an error or warning about a Simula program, at compile time or run time.
type Error struct {
	// Code is a word that never changes, such as "dangling-reference". A fault
	// in Vistula itself is "internal-error".
	Code    string
	Message string
	// File, Line and Column are zero as far as the place is unknown. Columns count characters.
	File         string
	Line, Column int

	diagnostic diag.Diagnostic
	cause      error
}

// Error returns the first line of the report.
func (e *Error) Error() string { return e.diagnostic.Error() }

// Report returns what the vistula command would show: the source lines, notes and operating chain.
func (e *Error) Report() string { return e.diagnostic.Render(diag.Plain) }

// Unwrap returns the error of the context or Go function that stopped a run, or nil.
func (e *Error) Unwrap() error { return e.cause }

func errorOf(d *diag.Diagnostic) *Error {
	e := &Error{Code: string(d.Code), Message: d.Message, Line: int(d.Span.Line), Column: int(d.Span.Column), diagnostic: *d}
	if d.Span.File != nil {
		e.File = d.Span.File.Name
	}
	return e
}

func joinErrors(diagnostics diag.List) error {
	var all []error
	for _, d := range diagnostics {
		if d.Severity == diag.Error {
			all = append(all, errorOf(d))
		}
	}
	return errors.Join(all...)
}
