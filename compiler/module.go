package compiler

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"slices"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/compiler/internal/check"
	"github.com/vistula-lang/vistula/compiler/parse"
	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/dialect"
)

// module is one file that holds a module, in source or compiled form.
type module struct {
	path string
	// name is spelt as declared. It is empty for a program, and if the file is past understanding.
	name string
	// kind is Program, Class or ProcedureUnit.
	kind bytecode.UnitKind
	// digest sums the main source.
	digest bytecode.Digest
	// loaded is the same pointer from the start, so that a cycle can refer to it.
	// Its contents change only while no check that has seen them is running.
	loaded *bytecode.Loaded
	// errors, once there are any, is all that users get.
	errors diag.List

	// The rest is for the source form.

	tree           *ast.Module
	syntaxWarnings diag.List
	dialect        dialect.Dialect
	checked        *check.Result
}

func (m *module) key() string { return ast.Fold(m.name) }

func (m *module) isLibrary() bool { return m.name != "" }

// what describes the contents, for a report.
func (m *module) what() string {
	switch m.kind {
	case bytecode.Class:
		return "the class " + m.name
	case bytecode.ProcedureUnit:
		return "the procedure " + m.name
	}
	return "a program"
}

func problem(code diag.Code, at diag.Span, format string, args ...any) *diag.Diagnostic {
	return &diag.Diagnostic{Code: code, Span: at, Message: fmt.Sprintf(format, args...)}
}

func wholeFile(path string) diag.Span { return diag.Span{File: &diag.File{Name: path}} }

func digestOf(text string) bytecode.Digest { return sha256.Sum256([]byte(text)) }

// openModule returns the module in a file that a search has found.
func (l *loader) openModule(path string, in dialect.Dialect) *module {
	if m := l.opened[path]; m != nil {
		return m
	}
	data, err := l.read(path)
	switch {
	case err != nil:
		failure := problem(diag.LibraryNotFound, wholeFile(path), "cannot read the library: %v", Cause(err))
		l.opened[path] = &module{path: path, errors: diag.List{failure}}
		return l.opened[path]
	case hasExtension(path, bytecode.Extension):
		return l.decoded(path, data)
	}
	return l.parsed(path, data, in)
}

func (l *loader) parsed(path string, data []byte, in dialect.Dialect) *module {
	file := l.decode(path, data)
	m := &module{path: path, kind: bytecode.Program, digest: digestOf(file.Text), loaded: &bytecode.Loaded{}, dialect: in}
	l.opened[path] = m
	var diagnostics diag.List
	m.tree, diagnostics = parse.Parse(file, parse.Options{Insert: l.insert, Dialect: in, Select: l.selectors})
	if l.bootstrap {
		// No one compiles the standard library with Cim.
		diagnostics = slices.DeleteFunc(diagnostics, func(d *diag.Diagnostic) bool { return d.Code == diag.AmbiguousGrouping })
	}
	if diagnostics = l.withDoubts(m.tree, diagnostics); diagnostics.HasErrors() {
		m.errors = asDocument(path, data, diagnostics)
	} else {
		m.syntaxWarnings = diagnostics
	}
	if m.tree.Program == nil && len(m.tree.Decls) > 0 {
		switch decl := m.tree.Decls[0].(type) {
		case *ast.ClassDecl:
			m.name, m.kind = decl.Name.Name, bytecode.Class
		case *ast.ProcedureDecl:
			m.name, m.kind = decl.Name.Name, bytecode.ProcedureUnit
		}
	}
	return m
}

// insert finds the file of a %INSERT line, whose name may lack its extension.
func (l *loader) insert(from *diag.File, name string) (*diag.File, error) {
	for _, spelling := range []string{name, name + sourceExtension} {
		if path := l.written(l.folder(from.Name), spelling); l.isFile(path) {
			data, err := l.read(path)
			if err != nil {
				return nil, Cause(err)
			}
			return l.decode(path, data), nil
		}
	}
	return nil, fmt.Errorf("there is no file %s", l.join(l.folder(from.Name), name))
}

func (l *loader) decoded(path string, data []byte) *module {
	m := decodedModule(path, data, bytecode.Decode)
	l.opened[path] = m
	if m.errors == nil {
		for _, recorded := range m.loaded.Sources {
			m.loaded.Files = append(m.loaded.Files, &diag.File{Name: l.join(l.folder(path), recorded.Name)})
		}
	}
	return m
}

func decodedModule(path string, data []byte, decode func([]byte) (*bytecode.Module, error)) *module {
	code, err := decode(data)
	if err != nil {
		failure := problem(diag.DamagedModule, wholeFile(path), "cannot load the module: %v", err)
		if !errors.Is(err, bytecode.ErrNewer) {
			failure.Notes = []diag.Note{{Message: "compile its source again"}}
		}
		return &module{path: path, errors: diag.List{failure}}
	}
	main := &code.Units[code.Main]
	m := &module{path: path, kind: main.Kind, digest: code.Sources[0].Digest}
	m.loaded = &bytecode.Loaded{Module: code, Uses: make([]*bytecode.Loaded, len(code.Imports))}
	if main.Kind != bytecode.Program {
		m.name = main.Name
	}
	return m
}

// attachSources gives a compiled module the text of each source that is
// unchanged, and reports whether any that is present has changed.
func (l *loader) attachSources(m *module) (changed bool) {
	for i, file := range m.loaded.Files {
		if file.Text != "" {
			continue
		}
		if text, found := l.text(file.Name); found && digestOf(text) == m.loaded.Sources[i].Digest {
			file.Text = text
		} else {
			changed = changed || found
		}
	}
	return changed
}

func (l *loader) text(path string) (text string, found bool) {
	if !l.isFile(path) {
		return "", false
	}
	data, err := l.read(path)
	return l.encoding.Decode(data).Text, err == nil
}
