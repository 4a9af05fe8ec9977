// Package debug looks inside a running program: it has the debugger's core, the
// heap picture, the trace and the profile.
//
// Each tool is a vm.Observer. The first two read the program through a State,
// which shows it in the terms of its text: frames on chains, instances with
// layers and static links, and variables with values. A State only reads. It
// never runs the program's code, so looking cannot change what happens next.
//
// An object is named by its class and its place among the objects of that class,
// as in Ship#3. The name is the same on every run and on both engines, and no
// other object ever bears it, although its item of H is used again.
package debug

import (
	"strconv"
	"strings"
	"unicode"

	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/inspect"
	"github.com/vistula-lang/vistula/runtime/internal/link"
	"github.com/vistula-lang/vistula/runtime/vm"
)

// A birth is what is known about the generation of an object.
type birth struct {
	// number counts all objects, from one, and serial those whose classes have its class's name.
	number, serial int64
	generator      *generator
}

// A generator is an object generator in the program's text.
type generator struct {
	span     diag.Span
	class    *link.Unit
	standard bool
	count    *int64
}

type death struct {
	birth
	kill diag.Span
}

// keptDeaths is how many kills a register is sure to remember.
const keptDeaths = 1 << 16

// A register records births and kills, in memory that is bounded by the size of H.
type register struct {
	births     []birth // by index in H
	total      int64
	counts     map[string]*int64
	generators map[diag.Span]*generator
	// Kills go into recent, which replaces earlier when it is full.
	recent, earlier map[heap.Ref]death
	named           map[string]sighting
}

// A sighting is an object that was found by its name. The reference holds until the next collection.
type sighting struct {
	ref         heap.Ref
	collections int
}

func newRegister() *register {
	return &register{counts: map[string]*int64{}, generators: map[diag.Span]*generator{}, recent: map[heap.Ref]death{},
		named: map[string]sighting{}}
}

func (r *register) generate(v vm.View, object heap.Instance) {
	top, class := v.Top(), v.Unit(object)
	g := r.generators[top.Span()]
	if g == nil || g.class != class {
		key := strings.ToLower(class.Name)
		if r.counts[key] == nil {
			r.counts[key] = new(int64)
		}
		g = &generator{top.Span(), class, top.Module.Standard, r.counts[key]}
		r.generators[g.span] = g
	}
	index := int(object.Ref().Index())
	if index >= len(r.births) {
		r.births = append(r.births, make([]birth, index+1-len(r.births))...)
	}
	r.total++
	*g.count++
	r.births[index] = birth{r.total, *g.count, g}
}

func (r *register) kill(v vm.View, object heap.Instance) {
	if len(r.recent) == keptDeaths {
		r.recent, r.earlier = map[heap.Ref]death{}, r.recent
	}
	r.recent[object.Ref()] = death{r.birthOf(object), v.Top().Span()}
}

// birthOf must be given an object that has not been killed.
func (r *register) birthOf(object heap.Instance) birth { return r.births[object.Ref().Index()] }

func (r *register) deathOf(ref heap.Ref) (death, bool) {
	if d, ok := r.recent[ref]; ok {
		return d, true
	}
	d, ok := r.earlier[ref]
	return d, ok
}

func (b birth) name() string { return b.generator.class.Name + "#" + strconv.FormatInt(b.serial, 10) }

// isPrivate reports whether a name of the unit's module is the standard library's own business.
func isPrivate(u *link.Unit, name string) bool { return inspect.IsPrivate(u, name) }

// hasStandardLayer reports whether u is in the class of the standard library that has the name.
func hasStandardLayer(u *link.Unit, name string) bool {
	for _, layer := range u.Layers {
		if layer.Name == name && layer.Module.Standard {
			return true
		}
	}
	return false
}

// isCoroutine reports whether the instances of u are the user's objects, and can take part in coroutine operations.
func isCoroutine(u *link.Unit) bool {
	return u.IsClass() && u.Heads && u.Parent != nil && !isPrivate(u, u.Name)
}

// runningCoroutine returns the innermost coroutine that is operating, or zero for the main program.
func runningCoroutine(v vm.View) heap.Instance {
	for head := range v.OperatingHeads() {
		if isCoroutine(v.Unit(head)) {
			return head
		}
	}
	return 0
}

// mainProgram names the component that is no object.
const mainProgram = "main program"

// Place returns "file:line".
func Place(s diag.Span) string {
	if s.File == nil {
		return "an unknown place"
	}
	return Printable(s.File.Name) + ":" + strconv.Itoa(int(s.Line))
}

// Printable replaces the characters that a terminal or a viewer would obey or refuse.
func Printable(text string) string {
	return strings.Map(func(r rune) rune {
		if r != '\t' && !unicode.IsGraphic(r) {
			return unicode.ReplacementChar
		}
		return r
	}, text)
}
