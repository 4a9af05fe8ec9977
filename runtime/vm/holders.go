package vm

import (
	"fmt"
	"iter"

	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/inspect"
)

func (m *machine) reader() inspect.Reader { return inspect.Reader{Heap: m.heap, Program: m.program} }

// holders completes a search with the scopes of the run, as they are seen from one instance.
func (m *machine) holders(search inspect.Search, from heap.Instance) inspect.Holders {
	search.Scopes = func(yield func(inspect.Scope) bool) {
		visible := map[heap.Instance]*inspect.Scope{}
		for i := from; i != 0; i = i.Link() {
			visible[i] = &inspect.Scope{Instance: i, Visible: true}
		}
		for scope := range m.scopes(m.activations(m.frame, 0)) {
			if outer := visible[scope.Instance]; outer != nil && outer.At.File == nil {
				outer.At = scope.At
			}
		}
		for i := from; i != 0; i = i.Link() {
			if !yield(*visible[i]) {
				return
			}
		}
		m.scopes(m.activations(m.frame, 0))(yield)
	}
	search.Idle = func(object heap.Instance) iter.Seq[inspect.Scope] {
		return m.scopes(m.idleChain(object))
	}
	return m.reader().Holders(search)
}

// scopes lists the instances of a chain that have not been optimised away.
func (m *machine) scopes(chain iter.Seq[activation]) iter.Seq[inspect.Scope] {
	return func(yield func(inspect.Scope) bool) {
		for a := range chain {
			instance := m.instanceOf(a)
			if instance != 0 && !a.Scope.Thunk && !yield(inspect.Scope{Instance: instance, At: spanOf(a.Origin)}) {
				return
			}
		}
	}
}

// mostPaths is how many other references a report shows.
const mostPaths = 5

// otherHolders returns a note on the references to a killed object, unless the excepted one is alone.
func (m *machine) otherHolders(ref heap.Ref, except string) []diag.Note {
	found := m.holders(inspect.Search{Target: ref, Most: mostPaths, Except: except}, m.innermost())
	if found.Count == 0 {
		return nil
	}
	n := diag.Note{Topic: diag.Holders, More: found.Count > len(found.Shortest), Message: fmt.Sprint(found.Count, " other references lead to it")}
	if found.Count == 1 {
		n.Message = "1 other reference leads to it"
	}
	if found.Partial {
		n.Message = "at least " + n.Message
	}
	for _, h := range found.Shortest {
		item := diag.Frame{Name: h.Path}
		if m.tracker != nil && h.At != 0 {
			item.Span = m.storeOf(*m.tracker.shadow.Of(h.At))
		}
		n.Items = append(n.Items, item)
	}
	return []diag.Note{n}
}

// innermost returns the instance from which the program's own statement sees its variables, as far as that is known.
func (m *machine) innermost() heap.Instance {
	for a := range m.operating() {
		if instance := m.instanceOf(a); instance != 0 && !a.Scope.Unit.Module.Standard && !a.Scope.Thunk {
			return instance
		}
	}
	return 0
}

func (m *machine) instanceOf(a activation) heap.Instance {
	if a.Scope.Unit.Permanent {
		return m.translator.Permanent()[a.Scope.Unit]
	}
	return a.instance()
}

// Reader reads the run's storage.
func (v View) Reader() inspect.Reader { return v.m.reader() }

// Holders finds the shortest paths to an object, as they are seen from an instance.
func (v View) Holders(target heap.Ref, from heap.Instance, most int) inspect.Holders {
	return v.m.holders(inspect.Search{Target: target, Most: most}, from)
}
