// Package compiler turns a source or a .vbc file into a module with all the
// libraries that it uses, ready to be linked.
//
// One load holds one library for each name, so that a class is one type
// wherever it is declared. A library is first located, which only reads or
// parses it, and then made ready, which gives it an interface that its users can
// be checked against. For a class in source form that takes a full compilation,
// so classes cannot form a cycle. A procedure needs only its heading, and its
// body waits until nothing else is being checked; so procedures can.
//
// The rules of the search are in docs/modules.md.
package compiler

import (
	"io/fs"
	"slices"
	"strings"
	"sync"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/dialect"
	"github.com/vistula-lang/vistula/runtime/source"
)

// Config says where files are and how to compile them.
type Config struct {
	// FS holds all the files. If it is nil, the operating system does.
	FS fs.FS
	// Path lists the folders searched for a library, after that of the file that uses it.
	Path []string
	// Dialect is that of the named file. A library in source form takes the dialect of its first user.
	Dialect dialect.Dialect
	// Select is parse.Options.Select, and Encoding the encoding, for every source.
	Select   string
	Encoding source.Encoding
}

// Load compiles or decodes the named file, and the libraries that it uses.
// The module is nil if the list has errors. The error is for a named file that
// cannot be read, and is an *fs.PathError.
func Load(name string, config Config) (*bytecode.Loaded, diag.List, error) {
	main, diagnostics, err := load(name, config, true)
	if main == nil {
		return nil, diagnostics, err
	}
	return main.loaded, diagnostics, nil
}

// Units is Load, but describes the unit tree of the named source file.
// The description is empty for a .vbc file.
func Units(name string, config Config) (string, diag.List, error) {
	main, diagnostics, err := load(name, config, false)
	if main == nil || main.checked == nil {
		return "", diagnostics, err
	}
	return main.checked.Listing(), diagnostics, nil
}

// Module is Load for the named file alone: if that is compiled, its libraries need not be there.
func Module(name string, config Config) (*bytecode.Module, diag.List, error) {
	main, diagnostics, err := load(name, config, false)
	if main == nil {
		return nil, diagnostics, err
	}
	return main.loaded.Module, diagnostics, nil
}

// load returns nil after any error. Unless it is for linking, it leaves a compiled file unresolved.
func load(name string, config Config, forLinking bool) (*module, diag.List, error) {
	l := newLoader(config)
	data, err := l.read(name)
	if err != nil {
		return nil, nil, err
	}
	go l.environment() // every program needs it, and it can be decoded during the parse
	var main *module
	if bytecode.IsEncoded(data) || hasExtension(name, bytecode.Extension) {
		main = l.decoded(name, data)
	} else {
		main = l.parsed(name, data, config.Dialect)
	}
	if main.tree == nil && main.errors == nil && !forLinking {
		return main, nil, nil
	}
	if main.isLibrary() {
		l.libraries[main.key()] = main
	}
	diagnostics := l.complete(main)
	if diagnostics.HasErrors() {
		return nil, diagnostics, nil
	}
	return main, diagnostics, nil
}

// CompileStandard compiles the standard library from the sources at the top of fsys.
func CompileStandard(fsys fs.FS) ([]*bytecode.Loaded, diag.List, error) {
	l := newLoader(Config{FS: fsys})
	l.bootstrap = true
	names, err := fs.Glob(fsys, "*"+sourceExtension)
	if err != nil {
		return nil, nil, err
	}
	var modules []*module
	var loaded []*bytecode.Loaded
	for _, name := range names {
		m, diagnostics := l.locate(request{name: stem(name), folder: "."})
		if m == nil {
			return nil, diagnostics, nil
		}
		modules, loaded = append(modules, m), append(loaded, m.loaded)
	}
	diagnostics := l.complete(modules...)
	if diagnostics.HasErrors() {
		return nil, diagnostics, nil
	}
	return loaded, diagnostics, nil
}

// IsProgram reports whether m is a program, and not a class or procedure.
func IsProgram(m *bytecode.Module) bool { return m.Units[m.Main].Kind == bytecode.Program }

const sourceExtension = ".sim"

func hasExtension(name, extension string) bool {
	return len(name) > len(extension) && strings.EqualFold(name[len(name)-len(extension):], extension)
}

// stem returns a file's base name without its extension.
func stem(base string) string {
	if dot := strings.LastIndexByte(base, '.'); dot > 0 {
		return base[:dot]
	}
	return base
}

// loader is the state of one load.
type loader struct {
	environment func() *module
	files
	path      []string
	selectors string
	encoding  source.Encoding
	// bootstrap means that the standard library is itself being compiled.
	bootstrap bool

	// opened has every file that was looked into, by path.
	opened map[string]*module
	// doubtful has the sources whose encoding is in doubt, by path.
	doubtful map[string]*source.File
	// libraries and standard have the modules in use, by folded name.
	libraries, standard map[string]*module
	// compiling lists the modules being checked, outermost first.
	compiling []*module
	// waiting lists the procedures of which only the heading is compiled.
	waiting  []*module
	warnings diag.List
}

func newLoader(config Config) *loader {
	return &loader{
		files: files{config.FS, map[string][]string{}}, path: config.Path,
		selectors: config.Select, encoding: config.Encoding, doubtful: map[string]*source.File{},
		opened: map[string]*module{}, libraries: map[string]*module{}, standard: map[string]*module{},
		environment: sync.OnceValue(func() *module { return decodeStandard(bytecode.EnvironmentModule) }),
	}
}

// complete compiles the modules and all that they use.
func (l *loader) complete(modules ...*module) diag.List {
	var found diag.List
	for _, m := range modules {
		found = append(found, l.ready(m, map[*module]bool{})...)
	}
	for i := 0; i < len(l.waiting); i++ {
		found = append(found, l.compile(l.waiting[i], l.waiting[i].tree, false)...)
	}
	// A library's errors come back through each of its users.
	seen := map[*diag.Diagnostic]bool{}
	return slices.DeleteFunc(append(l.warnings, found...), func(d *diag.Diagnostic) bool {
		repeated := seen[d]
		seen[d] = true
		return repeated
	})
}

// sameName reports whether two identifiers are equal.
func sameName(a, b string) bool { return ast.Fold(a) == ast.Fold(b) }
