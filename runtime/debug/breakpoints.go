package debug

import (
	"cmp"
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/diag"
)

// A Condition decides whether a breakpoint stops the program.
type Condition func(Frame) (bool, error)

// A Breakpoint is a place to stop, an object to stop for when it is killed, or a value to stop for
// when it changes. It does not change.
type Breakpoint struct {
	ID int
	// Span is the first statement that it stops at.
	Span diag.Span
	// Victim is the name of the object, if it waits for a kill.
	Victim string
	// Watched is the text of the value, if it waits for a change.
	Watched string

	// entry says that it stops only at the statement itself, and not at others on the line.
	entry     bool
	condition Condition
	watcher   *watcher
}

func (b *Breakpoint) holds(frame Frame) (bool, error) {
	if b.condition == nil {
		return true, nil
	}
	return b.condition(frame)
}

func (b *Breakpoint) covers(at diag.Span) bool {
	return b.Span.Line == at.Line && b.Span.File == at.File && (!b.entry || b.Span.Column == at.Column)
}

// An outline has the places where a program can stop.
type outline struct {
	// statements is in the order of each file's text.
	statements map[*diag.File][]diag.Span
	files      []*diag.File
	// entries has the first statements of the procedures and classes with each name in lower case.
	entries map[string][]diag.Span
}

func outlineOf(main *bytecode.Loaded) *outline {
	o := &outline{statements: map[*diag.File][]diag.Span{}, entries: map[string][]diag.Span{}}
	for modules, next := []*bytecode.Loaded{main}, 0; next < len(modules); next++ {
		m := modules[next]
		o.files = append(o.files, m.Files...)
		for i := range m.Units {
			o.addUnit(m, &m.Units[i])
		}
		for _, used := range m.Uses {
			if !used.Standard && !slices.Contains(modules, used) {
				modules = append(modules, used)
			}
		}
	}
	for _, spans := range o.statements {
		slices.SortFunc(spans, func(a, b diag.Span) int { return cmp.Or(cmp.Compare(a.Line, b.Line), cmp.Compare(a.Column, b.Column)) })
	}
	return o
}

func (o *outline) addUnit(m *bytecode.Loaded, u *bytecode.Unit) {
	name := strings.ToLower(u.Name)
	for _, in := range u.Body.Instructions {
		if at := m.Span(in.Position); in.Op == bytecode.Statement && at.File != nil {
			o.statements[at.File] = append(o.statements[at.File], at)
			if name != "" {
				o.entries[name], name = append(o.entries[name], at), ""
			}
		}
	}
}

// file finds a source by its path, or by the end of its path. The empty name is the main source.
func (o *outline) file(name string) (*diag.File, error) {
	same := func(f *diag.File) bool { return name == "" || canonical(f.Name) == canonical(name) }
	endsSo := func(f *diag.File) bool {
		return strings.HasSuffix(canonical(f.Name), string(filepath.Separator)+filepath.Clean(name))
	}
	for _, matches := range []func(*diag.File) bool{same, endsSo} {
		if index := slices.IndexFunc(o.files, matches); index >= 0 {
			return o.files[index], nil
		}
	}
	return nil, fmt.Errorf("%s is not a source of this program", name)
}

func canonical(path string) string {
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	if real, err := filepath.EvalSymlinks(path); err == nil {
		return real
	}
	return path
}

// BreakAtLine adds a breakpoint on the first line, from the given one on, where a statement begins. The condition may be nil.
func (d *Debugger) BreakAtLine(file string, line int, condition Condition) (*Breakpoint, error) {
	source, err := d.outline.file(file)
	if err != nil {
		return nil, err
	}
	for _, at := range d.outline.statements[source] {
		if int(at.Line) >= line {
			return d.add(Breakpoint{Span: at, condition: condition}), nil
		}
	}
	return nil, fmt.Errorf("%s has no statement on or after line %d", source.Name, line)
}

// BreakAtEntry adds a breakpoint at the first statement of every procedure and class with the name.
func (d *Debugger) BreakAtEntry(name string, condition Condition) (added []*Breakpoint, err error) {
	for _, at := range d.outline.entries[strings.ToLower(name)] {
		added = append(added, d.add(Breakpoint{Span: at, entry: true, condition: condition}))
	}
	if added == nil {
		return nil, fmt.Errorf("the program has no procedure or class %s with statements", name)
	}
	return added, nil
}

// BreakAtKill adds a breakpoint just before the kill of the object with a name such as Ship#3.
// That need not have been generated yet.
func (d *Debugger) BreakAtKill(victim string, condition Condition) *Breakpoint {
	return d.add(Breakpoint{Victim: victim, condition: condition})
}

func (d *Debugger) add(b Breakpoint) *Breakpoint {
	d.changing.Lock()
	defer d.changing.Unlock()
	d.lastID++
	b.ID = d.lastID
	d.breakpoints.Store(new(append(slices.Clone(d.Breakpoints()), &b)))
	return &b
}

// Delete removes a breakpoint, and reports whether there was one.
func (d *Debugger) Delete(id int) bool {
	d.changing.Lock()
	defer d.changing.Unlock()
	before := d.Breakpoints()
	after := slices.DeleteFunc(slices.Clone(before), func(b *Breakpoint) bool { return b.ID == id })
	d.breakpoints.Store(&after)
	return len(after) < len(before)
}

// Breakpoints returns all of them, oldest first.
func (d *Debugger) Breakpoints() []*Breakpoint { return *d.breakpoints.Load() }

// Entries returns the names that BreakAtEntry knows, in lower case.
func (d *Debugger) Entries() []string { return slices.Sorted(maps.Keys(d.outline.entries)) }
