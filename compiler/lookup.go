package compiler

import (
	"fmt"
	"slices"
	"strings"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/compiler/internal/check"
	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/dialect"
	"github.com/vistula-lang/vistula/stdlib"
)

// standardFolder is where reports say that the embedded library's sources are.
const standardFolder = "<standard>/"

// request is one use of a library.
type request struct {
	name, identification string
	at                   diag.Span
	// folder holds the file that uses the library.
	folder  string
	dialect dialect.Dialect
	// recorded marks a use by a compiled module, which never meant a standard
	// library and has had its warnings.
	recorded bool
}

// search is the course of one request.
type search struct {
	*loader
	request
	// rejected explains the files that had the right name and the wrong contents.
	rejected    []diag.Note
	diagnostics diag.List
}

// locate finds a library. It returns nil only together with an error.
func (l *loader) locate(r request) (*module, diag.List) {
	s := &search{loader: l, request: r}
	folders := s.folders()
	m := s.identified()
	for i := 0; m == nil && i < len(folders); i++ {
		m = s.inFolder(folders[i], r.name)
	}
	if m != nil {
		m = s.adopt(m)
	} else if !r.recorded && !sameName(r.name, bytecode.EnvironmentModule) {
		m = l.embedded(ast.Fold(r.name))
	}
	if m == nil {
		return nil, append(s.diagnostics, s.notFound(folders))
	}
	return m, s.diagnostics
}

func (s *search) folders() []string {
	folders := []string{s.folder}
	for _, folder := range s.path {
		if folder = s.join(".", folder); !slices.Contains(folders, folder) {
			folders = append(folders, folder)
		}
	}
	return folders
}

func (s *search) notFound(folders []string) *diag.Diagnostic {
	failure := problem(diag.LibraryNotFound, s.at, "there is no library '%s'", s.name)
	key := ast.Fold(s.name)
	places := strings.Join(folders, "', '")
	searched := fmt.Sprintf("looked for %s%s and %s%s in '%s'", key, sourceExtension, key, bytecode.Extension, places)
	if !s.recorded {
		searched += " and the standard library"
		if class := check.StandardClassLike(s.name); class != "" {
			failure.Message += "; did you mean '" + class + "'?"
		}
	}
	failure.Notes = append(s.rejected, diag.Note{Message: searched})
	return failure
}

// identified tries the external identification: the path of a source or
// compiled form, which may lack its extension.
func (s *search) identified() *module {
	if s.identification == "" {
		return nil
	}
	folder, base := s.split(s.written(s.folder, s.identification))
	// The last two are those of the compiled forms of Cim and Portable Simula.
	if slices.ContainsFunc([]string{sourceExtension, bytecode.Extension, ".atr", ".jar"}, func(e string) bool { return hasExtension(base, e) }) {
		base = stem(base)
	}
	m := s.inFolder(folder, base)
	if m == nil && !sameName(base, s.name) {
		// A compiled form is named after the library, whatever its source was called.
		m = s.inFolder(folder, s.name)
	}
	if m == nil && !s.recorded {
		warning := problem(diag.LibraryNotFound, s.at, "\"%s\" names no file with the library '%s', so it is looked for by name", s.identification, s.name)
		warning.Severity = diag.Warning
		s.diagnostics = append(s.diagnostics, warning)
	}
	return m
}

// inFolder chooses between the source and the compiled form with the given stem.
func (s *search) inFolder(folder, stem string) *module {
	sources, forms := s.filesNamed(folder, stem+sourceExtension), s.filesNamed(folder, stem+bytecode.Extension)
	for _, paths := range [][]string{sources, forms} {
		if len(paths) > 1 {
			return &module{errors: diag.List{s.ambiguous(paths[0], paths[1])}}
		}
	}
	var compiled *module
	if len(forms) > 0 {
		compiled = s.candidate(forms[0])
	}
	sound := compiled != nil && compiled.errors == nil
	if sound && s.attachSources(compiled) {
		sources = append(sources, compiled.loaded.Files[0].Name)
	} else if sound && len(sources) > 0 && s.hasDigest(sources[0], compiled.digest) {
		return compiled
	}
	for _, path := range sources {
		if m := s.candidate(path); m != nil {
			return m
		}
	}
	return compiled
}

func (s *search) hasDigest(path string, digest bytecode.Digest) bool {
	text, found := s.text(path)
	return found && digestOf(text) == digest
}

// candidate returns the module in a file, unless that is known not to be the library.
func (s *search) candidate(path string) *module {
	if !s.isFile(path) {
		return nil
	}
	m := s.openModule(path, s.dialect)
	if sameName(m.name, s.name) || m.errors != nil && !m.isLibrary() {
		return m
	}
	note := diag.Note{Message: fmt.Sprintf("%s holds %s", path, m.what())}
	if !slices.ContainsFunc(s.rejected, func(n diag.Note) bool { return n.Message == note.Message }) {
		s.rejected = append(s.rejected, note)
	}
	return nil
}

// adopt makes m the library of its name. Copies of one text count as one library.
func (s *search) adopt(m *module) *module {
	if !m.isLibrary() {
		return m
	}
	first := s.libraries[m.key()]
	switch {
	case first == nil:
		s.libraries[m.key()] = m
		return m
	case first.digest == m.digest:
		return first
	}
	return &module{errors: diag.List{s.ambiguous(first.path, m.path)}}
}

func (s *search) ambiguous(first, second string) *diag.Diagnostic {
	failure := problem(diag.AmbiguousLibrary, s.at, "the library '%s' is both %s and %s", s.name, first, second)
	failure.Notes = []diag.Note{{Message: "a program has one library of each name, whatever its case; rename or remove one of them"}}
	return failure
}

// locateStandard is locate for a module that only the standard library can supply.
func (l *loader) locateStandard(name string, at diag.Span) (*module, diag.List) {
	if l.bootstrap {
		return l.locate(request{name: name, at: at, folder: "."})
	}
	if m := l.embedded(ast.Fold(name)); m != nil {
		return m, nil
	}
	return nil, diag.List{problem(diag.LibraryNotFound, at, "the standard library of this Vistula has no '%s'", name)}
}

// embedded returns a module of the standard library, or nil. It is decoded on first use.
func (l *loader) embedded(key string) *module {
	if m := l.standard[key]; m != nil || l.bootstrap {
		return m
	}
	var m *module
	if key == bytecode.EnvironmentModule {
		m = l.environment()
	} else {
		m = decodeStandard(key)
	}
	l.standard[key] = m
	return m
}

func decodeStandard(key string) *module {
	data, found := stdlib.Compiled(key)
	if !found {
		return nil
	}
	m := decodedModule(standardFolder+key+bytecode.Extension, data, bytecode.DecodeStandard)
	if m.errors == nil {
		for _, recorded := range m.loaded.Sources {
			m.loaded.Files = append(m.loaded.Files, &diag.File{Name: standardFolder + recorded.Name})
		}
	}
	return m
}
