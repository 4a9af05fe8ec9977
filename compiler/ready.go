package compiler

import (
	"fmt"
	"slices"
	"strings"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/compiler/internal/check"
	"github.com/vistula-lang/vistula/compiler/internal/emit"
	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/dialect"
)

// ready gives m and the modules that it uses their interfaces, or returns why it cannot.
// A compiled module is walked again for each new user: the first walk may
// still be under way, further up a cycle.
func (l *loader) ready(m *module, walked map[*module]bool) diag.List {
	switch {
	case m.errors != nil || walked[m]:
		return m.errors
	case m.tree == nil:
		walked[m] = true
		return l.resolve(m, walked)
	case m.loaded.Module != nil:
		return nil
	case !slices.Contains(l.compiling, m):
		failures := l.compile(m, m.tree, m.kind == bytecode.ProcedureUnit)
		if failures == nil && m.kind == bytecode.ProcedureUnit {
			l.waiting = append(l.waiting, m)
		}
		return failures
	case m.kind == bytecode.ProcedureUnit && slices.ContainsFunc(m.tree.Externals, isProcedureLibrary) && l.entries(m) == 1:
		// The external heads form a cycle. The heading alone has the same fingerprint.
		bare := *m.tree
		bare.Externals = slices.DeleteFunc(slices.Clone(bare.Externals), isProcedureLibrary)
		return l.compile(m, &bare, true)
	}
	return diag.List{l.cycle(m)}
}

func isProcedureLibrary(decl *ast.ExternalDecl) bool { return !decl.Class && decl.Kind == nil }

// entries counts the compilations of m that are under way.
func (l *loader) entries(m *module) (count int) {
	for _, other := range l.compiling {
		if other == m {
			count++
		}
	}
	return count
}

// cycle has no place: the importer supplies that of the declaration.
func (l *loader) cycle(m *module) *diag.Diagnostic {
	var names []string
	for _, member := range l.compiling[slices.Index(l.compiling, m)+1:] {
		names = append(names, member.name)
	}
	chain := strings.Join(append(names, m.name), ", which uses ")
	failure := problem(diag.LibraryCycle, diag.Span{}, "libraries form a cycle: %s uses %s", m.name, chain)
	failure.Notes = []diag.Note{{Message: "classes that need each other must be in one module, as attributes of one class"}}
	return failure
}

// compile fills m.loaded from a tree, or returns the errors with the warnings among them.
func (l *loader) compile(m *module, tree *ast.Module, headingOnly bool) diag.List {
	folder, base := l.split(m.path)
	l.compiling = append(l.compiling, m)
	checked, diagnostics := check.Check(tree, check.Config{
		Name: stem(base), Dialect: m.dialect, Standard: l.bootstrap, HeadingOnly: headingOnly,
		Importer: importer{l, folder, m.dialect},
	})
	l.compiling = l.compiling[:len(l.compiling)-1]
	diagnostics = slices.Concat(m.syntaxWarnings, diagnostics)
	if diagnostics.HasErrors() {
		m.errors = diagnostics
		return m.errors
	}
	if !headingOnly {
		l.warnings = append(l.warnings, diagnostics...)
		m.checked = checked
	}
	*m.loaded = *emit.Loaded(checked)
	// What is compiled here may be written out, and must then load again.
	if err := m.loaded.Validate(); err != nil {
		m.errors = diag.List{problem(diag.InternalError, wholeFile(m.path), "a fault in Vistula itself: it made an unsound module: %v", err)}
	}
	return m.errors
}

// importer finds the libraries of one source.
type importer struct {
	*loader
	home    string
	dialect dialect.Dialect
}

func (i importer) Import(name, identification string, at diag.Span) (*bytecode.Loaded, diag.List) {
	m, diagnostics := i.locate(request{name: name, identification: identification, at: at, folder: i.home, dialect: i.dialect})
	return i.use(m, diagnostics, at, map[*module]bool{})
}

func (i importer) Standard(name string) (*bytecode.Loaded, diag.List) {
	m, diagnostics := i.locateStandard(name, diag.Span{})
	return i.use(m, diagnostics, diag.Span{}, map[*module]bool{})
}

// use makes the outcome of a search ready, for the declaration at the given place.
func (l *loader) use(m *module, diagnostics diag.List, at diag.Span, walked map[*module]bool) (*bytecode.Loaded, diag.List) {
	if m == nil {
		return nil, diagnostics
	}
	failures := l.ready(m, walked)
	if failures == nil {
		return m.loaded, diagnostics
	}
	for _, failure := range failures {
		if failure.Span.File == nil {
			failure.Span = at
		}
	}
	return nil, append(diagnostics, failures...)
}

// resolve finds the libraries of a compiled module. One that it inherited from
// another's external head may be where only that other would look, so those
// not found wait until the rest have brought in theirs.
func (l *loader) resolve(m *module, walked map[*module]bool) diag.List {
	if !m.loaded.Standard {
		l.attachSources(m)
	}
	var failures diag.List
	var missing []int
	for i := range m.loaded.Imports {
		if library, diagnostics := l.locateImport(m, i); library == nil {
			missing = append(missing, i)
		} else {
			failures = append(failures, l.bind(m, i, library, diagnostics, walked)...)
		}
	}
	for _, i := range missing {
		library, diagnostics := l.locateImport(m, i)
		if imported := m.loaded.Imports[i]; !imported.Standard && l.libraries[ast.Fold(imported.Name)] != nil {
			library, diagnostics = l.libraries[ast.Fold(imported.Name)], nil
		}
		failures = append(failures, l.bind(m, i, library, diagnostics, walked)...)
	}
	if m.errors == nil {
		m.errors = failures
	}
	return m.errors
}

func (l *loader) locateImport(m *module, i int) (*module, diag.List) {
	imported := m.loaded.Imports[i]
	if imported.Standard {
		return l.locateStandard(imported.Name, m.placeOf(i))
	}
	return l.locate(request{
		name: m.spellingOf(i), identification: imported.Identification, at: m.placeOf(i),
		folder: l.folder(m.path), dialect: m.loaded.Dialect, recorded: true,
	})
}

// bind makes library the module behind an import of m, if m was compiled against its like.
func (l *loader) bind(m *module, i int, library *module, diagnostics diag.List, walked map[*module]bool) diag.List {
	used, diagnostics := l.use(library, diagnostics, m.placeOf(i), walked)
	if used == nil {
		return diagnostics
	}
	if imported := m.loaded.Imports[i]; !imported.Standard && imported.Fingerprint != used.Fingerprint {
		failure := problem(diag.StaleLibrary, m.placeOf(i), "the interface or layout of '%s' has changed since %s was compiled", library.name, m.path)
		failure.Notes = []diag.Note{
			{Message: fmt.Sprintf("'%s' is now %s", library.name, library.path)},
			{Message: "compile " + m.loaded.Files[0].Name + " again"},
		}
		return diag.List{failure}
	}
	m.loaded.Uses[i] = used
	return nil
}

func (m *module) placeOf(imported int) diag.Span {
	if at := m.loaded.Span(m.loaded.Imports[imported].Position); at.File != nil {
		return at
	}
	return wholeFile(m.path)
}

// spellingOf returns the name of an import as it was declared.
func (m *module) spellingOf(imported int) string {
	name := m.loaded.Imports[imported].Name
	for i := range m.loaded.Units {
		if u := &m.loaded.Units[i]; u.Kind == bytecode.Stub && u.Parent == bytecode.NoUnit && sameName(u.Name, name) {
			return u.Name
		}
	}
	return name
}
