// Package manual reads what the standard library's comments say of its public names.
// The reference pages, the language server and 'vistula explain' all show this text.
//
// An entry is a declaration with the comment that stands just before it, which is
// Markdown. The sources are read by their layout: a declaration begins a line, and a
// class's attributes are indented one step further than its heading. supplied.txt
// has, in the same layout, the names that the compiler supplies.
package manual

import (
	"embed"
	"errors"
	"io/fs"
	"slices"
	"strings"
	"sync"

	"github.com/vistula-lang/vistula/stdlib"
)

//go:embed supplied.txt
var supplied embed.FS

// SuppliedFile is the File of the entries that the compiler supplies.
const SuppliedFile = "supplied.txt"

// Environment names the class that encloses every program.
const Environment = "Environment"

// Entry is a class, a procedure, a variable or a statement.
type Entry struct {
	Name, Prefix  string
	Heading, Text string
	// Others are the further variables of the same declaration.
	Others []string
	// File is the source that declares it.
	File string
	// OfText marks an attribute of texts. Its Owner is the environment.
	IsClass, OfText bool
	// Owner is nil for a library's own class.
	Owner      *Entry
	Attributes []*Entry
}

// Read returns the libraries whose sources are at the top of fsys. If a public
// declaration has no comment, it is left out and the error says so.
func Read(fsys fs.FS) (libraries []*Entry, err error) {
	r := newReader(fsys)
	names, err := fs.Glob(fsys, "*.sim")
	for _, name := range names {
		classes, failure := r.classes(name)
		libraries, err = append(libraries, classes...), errors.Join(err, failure)
	}
	r.fsys = supplied
	additions, failure := r.classes(SuppliedFile)
	for _, addition := range additions {
		if library := find(libraries, addition.Name, false); library != nil {
			for _, e := range addition.Attributes {
				e.Owner, library.Attributes = library, append(library.Attributes, e)
			}
		}
	}
	return libraries, errors.Join(err, failure, errors.Join(r.undocumented...))
}

// standard has the environment first, and then the system classes that the Standard has.
var standard = sync.OnceValue(func() []*Entry {
	libraries, _ := Read(stdlib.Sources) // a test sees to it that there is no error
	rank := func(e *Entry) int { return slices.Index([]string{"Simulation", "Simset", Environment}, e.Name) }
	slices.SortStableFunc(libraries, func(a, b *Entry) int { return rank(b) - rank(a) })
	return libraries
})

func (e *Entry) declares(name string) bool {
	is := func(own string) bool { return strings.EqualFold(own, name) }
	return is(e.Name) || slices.ContainsFunc(e.Others, is)
}

func find(entries []*Entry, name string, ofText bool) *Entry {
	for _, e := range entries {
		if e.OfText == ofText && e.declares(name) {
			return e
		}
	}
	return nil
}

// At returns the entry with a path such as "simulation", "process", "idle", or nil.
func At(path ...string) (e *Entry) {
	entries := standard()
	for _, name := range path {
		if e = find(entries, name, false); e == nil {
			return nil
		}
		entries = e.Attributes
	}
	return e
}

// OfText returns the attribute of texts with a name, or nil.
func OfText(name string) *Entry { return find(At(Environment).Attributes, name, true) }

// All returns every entry, each class before its attributes.
func All() (all []*Entry) {
	var visit func([]*Entry)
	visit = func(entries []*Entry) {
		for _, e := range entries {
			all = append(all, e)
			visit(e.Attributes)
		}
	}
	visit(standard())
	return all
}

// Search returns the entries for a name in any letter case. "Class.name" or "text.name" gives only that attribute.
func Search(word string) (found []*Entry) {
	class, name, qualified := strings.Cut(word, ".")
	if qualified && strings.EqualFold(class, "text") {
		return slices.DeleteFunc([]*Entry{OfText(name)}, func(e *Entry) bool { return e == nil })
	}
	for _, e := range All() {
		if !e.declares(class) {
			continue
		}
		if qualified {
			e = e.attribute(name)
		}
		if e != nil {
			found = append(found, e)
		}
	}
	return found
}

// attribute looks in a class and then in its prefixes.
func (e *Entry) attribute(name string) *Entry {
	for ; e != nil; e = e.PrefixClass() {
		if found := find(e.Attributes, name, false); found != nil {
			return found
		}
	}
	return nil
}

// PrefixClass returns the entry of a class's prefix, or nil.
func (e *Entry) PrefixClass() *Entry {
	switch {
	case e.Prefix == "":
		return nil
	case e.Owner == nil:
		return At(e.Prefix)
	}
	return e.Owner.attribute(e.Prefix)
}
