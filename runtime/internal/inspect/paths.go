package inspect

import (
	"iter"
	"strings"

	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/link"
)

// A Scope is an instance whose variables paths can begin with.
type Scope struct {
	Instance heap.Instance
	// At is where it stands, which decides the variables of merged blocks that exist.
	At diag.Span
	// Visible says that its variables can be named where the program stands.
	Visible bool
}

// A Search is a question for Holders.
type Search struct {
	Target heap.Ref
	Scopes iter.Seq[Scope]
	// Idle lists the reactivation chain of a detached object.
	Idle func(heap.Instance) iter.Seq[Scope]
	// Most is the number of paths that are wanted.
	Most int
	// Except is the path of a reference to leave out, as the program has it.
	Except string
}

// A Holder is a variable, element or member that has the reference.
type Holder struct {
	Path string
	// At is its address, and zero if it is the library's.
	At heap.Address
}

// Holders is the answer to a Search.
type Holders struct {
	// Shortest has the first holders, in the order of their distance from a variable.
	Shortest []Holder
	Count    int
	// Partial says that the heap was too large to search all of it.
	Partial bool
}

// mostVisits bounds the time and memory of a search.
const mostVisits = 1 << 20

// mostSteps is how many steps a path shows at each end.
const mostSteps = 6

// A step leads to an instance, or to the target. Its text is made only for the few paths that are shown.
type step struct {
	from     *step
	instance heap.Instance
	at       diag.Span
	way      way
	field    *link.Field
	array    heap.Array
	index    int
	member   *Member
}

// A way is how a step is taken.
type way uint8

const (
	visible   way = iota // the instance is a scope
	waiting              // it is a scope that the program cannot name from where it stands
	suspended            // it is on the reactivation chain of the previous
	byField
	byMember
	byEvent
	// The rest are taken only when the others lead no further.
	around // it encloses the previous
	inside // the library keeps it somewhere in the previous
)

type finder struct {
	Reader
	Search
	found         Holders
	visited       map[heap.Address]bool
	held          map[heap.Address]bool
	queue, detour []*step
	// names has the visible variables so far, which hide those further out.
	names map[string]heap.Instance
}

// Holders finds the references to an object, which may have been killed, breadth first.
func (r Reader) Holders(search Search) Holders {
	f := &finder{Reader: r, Search: search, visited: map[heap.Address]bool{}, held: map[heap.Address]bool{}, names: map[string]heap.Instance{}}
	for scope := range search.Scopes {
		s := &step{instance: scope.Instance, at: scope.At, way: waiting}
		if scope.Visible {
			s.way = visible
			f.declare(scope)
		}
		if f.reach(s); f.found.Partial {
			break
		}
	}
	for len(f.queue) > 0 || len(f.detour) > 0 {
		if len(f.queue) == 0 {
			f.reach(f.detour[0])
			f.detour = f.detour[1:]
			continue
		}
		s := f.queue[0]
		f.queue = f.queue[1:]
		f.scan(s)
	}
	return f.found
}

func (f *finder) declare(scope Scope) {
	for _, layer := range f.unit(scope.Instance).Layers {
		for _, field := range layer.Fields {
			if f.names[field.Name] == 0 && (!field.Local || InScope(field, scope.At)) {
				f.names[field.Name] = scope.Instance
			}
		}
	}
}

func (f *finder) reach(s *step) {
	switch {
	case s.instance == 0 || f.visited[heap.Address(s.instance)]:
	case len(f.visited) >= mostVisits:
		f.found.Partial = true
	default:
		f.visited[heap.Address(s.instance)], f.queue = true, append(f.queue, s)
	}
}

func (f *finder) postpone(s step) {
	if s.instance != 0 && !f.visited[heap.Address(s.instance)] {
		f.detour = append(f.detour, &s)
	}
}

func (f *finder) scan(s *step) {
	i, u := s.instance, f.unit(s.instance)
	f.postpone(step{from: s, instance: i.Link(), way: around})
	if i.State() == heap.Deleted {
		return
	}
	private := IsPrivate(u, u.Name)
	for _, layer := range u.Layers {
		for _, field := range layer.Fields {
			hidden := private || IsPrivate(layer, field.Name) || layer.Module.Standard && (field.Local || !layer.IsClass())
			if field.Type.HoldsReferences() && (!field.Local || InScope(field, s.at)) {
				f.scanField(step{from: s, way: byField, field: field}, heap.Address(i)+heap.Address(field.Place), hidden)
			}
		}
		if layer.Module.Standard && layer.Name == "Simulation" {
			f.scanMembers(s, byEvent, f.SequencingSet(i))
		}
	}
	if !private {
		f.scanMembers(s, byMember, f.Contents(i))
	}
	if i.State() == heap.Detached {
		for scope := range f.Idle(i) {
			f.reach(&step{from: s, instance: scope.Instance, at: scope.At, way: suspended})
		}
	}
}

func (f *finder) scanField(s step, at heap.Address, hidden bool) {
	look := f.look
	if hidden {
		look = func(s step, at heap.Address) { f.postpone(step{from: s.from, instance: f.object(at), way: inside}) }
	}
	if s.field.Type.Kind == bytecode.Ref {
		look(s, at)
		return
	}
	if s.array = heap.Array(*at.Word()); s.array == 0 || f.visited[heap.Address(s.array)] {
		return
	}
	f.visited[heap.Address(s.array)] = true
	for s.index = range s.array.Count() {
		look(s, s.array.Element(s.index))
	}
}

func (f *finder) scanMembers(from *step, way way, members []Member) {
	for n := range members {
		f.look(step{from: from, way: way, member: &members[n]}, members[n].At)
	}
}

// mostCompared bounds the paths that are spelt only to find the one to leave out.
const mostCompared = 10000

func (f *finder) add(s *step, at heap.Address) {
	wanted := len(f.found.Shortest) < f.Most
	if wanted || f.Except != "" && f.found.Count < mostCompared {
		p := f.spell(s)
		if strings.EqualFold(p.text, f.Except) {
			f.Except = ""
			return
		}
		if s.way != byField || s.field.Unit.Module.Standard {
			at = 0
		}
		if wanted {
			f.found.Shortest = append(f.found.Shortest, Holder{p.String(), at})
		}
	}
	f.found.Count++
}

// look takes a step through the reference at an address.
func (f *finder) look(s step, at heap.Address) {
	if heap.Ref(*at.Word()) == f.Target && !f.held[at] {
		f.held[at] = true
		f.add(new(s), at)
	}
	if s.instance = f.object(at); s.instance != 0 && !f.visited[heap.Address(s.instance)] {
		f.reach(new(s))
	}
}
