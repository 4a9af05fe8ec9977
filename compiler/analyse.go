package compiler

import (
	"github.com/vistula-lang/vistula/compiler/internal/check"
	"github.com/vistula-lang/vistula/runtime/diag"
)

// Analysis is what the language server knows about a source module.
type Analysis struct {
	// Result is filled as far as the errors allow.
	*check.Result
	// Diagnostics holds only the syntax errors if there are any, since others may follow from them.
	Diagnostics diag.List
	// Parsed is false after a syntax error.
	Parsed bool
}

// Analyse checks the named source file, whatever its errors. It emits no code for it.
func Analyse(name string, config Config) (*Analysis, error) {
	l := newLoader(config)
	data, err := l.read(name)
	if err != nil {
		return nil, err
	}
	m := l.parsed(name, data, config.Dialect)
	if m.isLibrary() {
		l.libraries[m.key()] = m
	}
	syntaxErrors := m.errors
	folder, base := l.split(name)
	checked, diagnostics := check.Check(m.tree, check.Config{
		Name: stem(base), Dialect: m.dialect, Importer: importer{l, folder, m.dialect},
	})
	if syntaxErrors != nil {
		return &Analysis{Result: checked, Diagnostics: syntaxErrors}, nil
	}
	if !diagnostics.HasErrors() {
		diagnostics = append(diagnostics, check.UsesAfterKill(checked)...)
	}
	return &Analysis{Result: checked, Diagnostics: append(m.syntaxWarnings, diagnostics...), Parsed: true}, nil
}

// Check returns the diagnostics of Load, and warns of each use of an object that has surely been killed.
// A run has no need of that warning: it makes a fuller report.
func Check(name string, config Config) (diag.List, error) {
	main, diagnostics, err := load(name, config, true)
	if main != nil && main.checked != nil {
		diagnostics = append(diagnostics, check.UsesAfterKill(main.checked)...)
	}
	return diagnostics, err
}
