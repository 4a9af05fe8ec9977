package bytecode

import "github.com/vistula-lang/vistula/runtime/diag"

// Loaded is a module as the library lookup found it, ready to be linked.
type Loaded struct {
	*Module
	// Files has an entry for each of Module.Sources: its path as reports show
	// it, and its text if that is at hand and still has the recorded digest.
	Files []*diag.File
	// Uses has the module found for each of Module.Imports. It may be cyclic.
	// A module that is used twice is the same pointer both times.
	Uses []*Loaded
}

// Span returns the place that p stands for.
func (m *Loaded) Span(p Position) diag.Span {
	if p.Line == 0 || p.Source < 0 || int(p.Source) >= len(m.Files) {
		return diag.Span{}
	}
	return diag.Span{File: m.Files[p.Source], Line: p.Line, Column: p.Column, EndLine: p.EndLine, EndColumn: p.EndColumn}
}
