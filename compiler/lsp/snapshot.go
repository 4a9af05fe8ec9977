package lsp

import (
	"io/fs"
	"maps"
	"path"
	"regexp"
	"slices"
	"strings"
	"sync"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/vistula-lang/vistula/compiler"
	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/compiler/parse"
	"github.com/vistula-lang/vistula/runtime/diag"
)

// maxEntries bounds the walk of a folder, which may be somebody's whole home.
const maxEntries = 200_000

// snapshot is the state of all files for the time of one request.
type snapshot struct {
	*workspace
	files   overlay
	texts   map[string]*text
	modules map[string]*module
	// inserters has, for each folder, its files by the stems of those that they insert.
	inserters map[string]map[string][]string
}

// module is a source file, checked.
type module struct {
	*compiler.Analysis
	// read names the files of the module and of all its libraries.
	read map[string]bool
}

func (w *workspace) snapshot() *snapshot { return w.snapshotWith(nil) }

// snapshotWith is a snapshot in which some files have other texts.
func (w *workspace) snapshotWith(changed map[string]string) *snapshot {
	texts := map[string]string{}
	for name, d := range w.documents {
		texts[name] = d.text
	}
	maps.Copy(texts, changed)
	return &snapshot{
		workspace: w, files: overlay{texts, map[string]bool{}},
		texts: map[string]*text{}, modules: map[string]*module{}, inserters: map[string]map[string][]string{},
	}
}

// text returns a file's text, which is empty if it cannot be read.
func (s *snapshot) text(name string) *text {
	if s.texts[name] != nil {
		return s.texts[name]
	}
	if edited, open := s.files.texts[name]; open {
		s.texts[name] = editorText(edited)
	} else {
		var data []byte
		if s.isSource(name) {
			data, _ = fs.ReadFile(s.files, name)
		}
		s.texts[name] = decode(data, s.Encoding, s.keepsMarks)
	}
	return s.texts[name]
}

// isSource is false for a pipe or device, which could keep the server waiting.
func (s *snapshot) isSource(name string) bool {
	info, err := s.files.Stat(name)
	return err == nil && info.Mode().IsRegular() && info.Size() <= 2*parse.MaxSourceBytes
}

func (s *snapshot) location(span diag.Span) protocol.Location {
	return protocol.Location{URI: s.uriOf(span.File.Name), Range: s.text(span.File.Name).rangeOf(span)}
}

// module checks a file as a module. It returns nil if the file cannot be read.
func (s *snapshot) module(name string) *module {
	m, known := s.modules[name]
	if known || !s.isSource(name) {
		return m
	}
	files := overlay{s.files.texts, map[string]bool{}}
	config := s.Options
	config.FS = files
	analysis, err := compiler.Analyse(name, config)
	if err == nil {
		m = &module{analysis, files.read}
	}
	s.modules[name] = m
	return m
}

func (m *module) name() string { return m.Module.Files[0].Name }

func (m *module) holds(name string) bool {
	return slices.ContainsFunc(m.Module.Files, func(file *diag.File) bool { return file.Name == name })
}

// owner returns the module that a file is part of, or nil. One that inserts it
// is looked for in the file's folder and in the folder above.
func (s *snapshot) owner(name string) *module {
	chain := []string{name}
	for i := 0; i < len(chain); i++ {
		folder := path.Dir(chain[i])
		for _, inserter := range slices.Concat(s.insertersIn(folder)[stemOf(chain[i])], s.insertersIn(path.Dir(folder))[stemOf(chain[i])]) {
			if !slices.Contains(chain, inserter) {
				chain = append(chain, inserter)
			}
		}
	}
	for _, candidate := range slices.Backward(chain) {
		if m := s.module(candidate); m != nil && m.holds(name) {
			return m
		}
	}
	return nil
}

// stemOf returns a file's base name without its extension, folded.
func stemOf(name string) string {
	base := path.Base(strings.ReplaceAll(name, `\`, "/"))
	return ast.Fold(strings.TrimSuffix(base, path.Ext(base)))
}

// insertion matches all directives that insert a file. It is compiled late, to keep it out of every other command's start.
var insertion = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`%(?i:insert|copy|include)[ \t"]+([^"\n;]+)`) })

func (s *snapshot) insertersIn(folder string) map[string][]string {
	if s.inserters[folder] == nil {
		s.inserters[folder] = map[string][]string{}
		entries, _ := s.files.ReadDir(folder)
		for _, entry := range entries {
			if name := path.Join(folder, entry.Name()); hasSourceExtension(name) {
				for _, match := range insertion().FindAllStringSubmatch(s.text(name).whole, -1) {
					stem := stemOf(strings.TrimSpace(match[1]))
					s.inserters[folder][stem] = append(s.inserters[folder][stem], name)
				}
			}
		}
	}
	return s.inserters[folder]
}

func hasSourceExtension(name string) bool { return strings.EqualFold(path.Ext(name), ".sim") }

// project lists the open files and those beside them, and all under the workspace and library folders.
func (s *snapshot) project() []string {
	names := map[string]bool{}
	walk := func(root string, deep bool) {
		entries := 0
		// A folder that cannot be read holds nothing.
		_ = fs.WalkDir(s.files, root, func(name string, entry fs.DirEntry, err error) error {
			switch entries++; {
			case entries > maxEntries:
				return fs.SkipAll
			case err != nil || name == root:
			case entry.IsDir() && (!deep || strings.HasPrefix(entry.Name(), ".") || entry.Name() == "node_modules"):
				return fs.SkipDir
			case hasSourceExtension(name):
				names[name] = true
			}
			return nil
		})
	}
	for _, root := range slices.Concat(s.roots, s.Path) {
		walk(root, true)
	}
	folders := map[string]bool{}
	for name := range s.documents {
		names[name], folders[path.Dir(name)] = true, true
	}
	for folder := range folders {
		walk(folder, false)
	}
	return slices.Sorted(maps.Keys(names))
}

// dependants returns the modules that read the file home, and may hold one of the keys.
func (s *snapshot) dependants(home string, keys ...string) []*module {
	var modules []*module
	for _, name := range append(s.project(), home) {
		whole := s.text(name).whole
		folded := ast.Fold(whole)
		if !slices.ContainsFunc(keys, func(key string) bool { return strings.Contains(folded, key) }) && !insertion().MatchString(whole) {
			continue
		}
		if m := s.owner(name); m != nil && (home == "" || m.read[home]) && !slices.Contains(modules, m) {
			modules = append(modules, m)
		}
	}
	return modules
}
