package debug

import (
	"cmp"
	"math"
	"slices"

	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/link"
)

// This file knows how the classes of stdlib keep what their procedures tell.

func (i Instance) word(name string) uint64 { return *i.state.view.Attribute(i.address, name) }

func (i Instance) reference(name string) Reference { return Reference{i.state, heap.Ref(i.word(name))} }

func (i Instance) element(array string, index uint64) uint64 {
	return *heap.Array(i.word(array)).Element(int(index)).Word()
}

// derived returns as variables what a layer of the library offers through procedures.
func (i Instance) derived(layer *link.Unit) []Variable {
	if !layer.Module.Standard {
		return nil
	}
	switch layer.Name {
	case "Link":
		return []Variable{i.neighbour("suc", "next_"), i.neighbour("pred", "previous_")}
	case "Head":
		return []Variable{i.neighbour("first", "next_"), i.neighbour("last", "previous_"), i.count("cardinal", i.word("cardinal_"))}
	case "Collection", "Store":
		return []Variable{i.count("size", i.word("size_"))}
	case "Resource":
		return []Variable{i.count("available", i.word("capacity")-i.word("taken_"))}
	case "Statistic":
		return []Variable{i.count("count", i.word("count_"))}
	case "Simulation":
		return []Variable{{Name: "time", Type: "real", Value: i.now()}, {Name: "current", Type: "ref(Process)", Value: i.reference("current_")}}
	case "Process":
		if i.word("scheduled_") != 0 {
			return []Variable{{Name: "evtime", Type: "real", Value: Real(math.Float64frombits(i.word("time_")))}}
		}
	}
	return nil
}

func (i Instance) neighbour(name, field string) Variable {
	next := i.reference(field)
	if object, ok := next.Object(); ok && object.reference("set_") == next {
		next = Reference{}
	}
	return Variable{Name: name, Type: "ref(Link)", Value: next}
}

func (i Instance) count(name string, word uint64) Variable {
	return Variable{Name: name, Type: "integer", Value: Integer(word)}
}

func (i Instance) now() Real { return Real(math.Float64frombits(i.word("now_"))) }

// simulation returns the nearest instance on the static chain with that layer. Its address is zero if there is none.
func (i Instance) simulation() Instance {
	for i.address != 0 && !hasStandardLayer(i.unit(), "Simulation") {
		i.address = i.address.Link()
	}
	return i
}

// agenda returns the heap of future events of a simulation that has begun and not ended.
func (i Instance) agenda() (Instance, bool) {
	if i.deleted() {
		return Instance{}, false
	}
	return i.reference("future_").Object()
}

func (i Instance) processStatus() string {
	switch {
	case i.word("terminated_") != 0:
		return heap.Terminated.String()
	case i.word("scheduled_") == 0:
		return "passive"
	case i.simulation().reference("current_") == i.Reference():
		return "active"
	}
	return "suspended"
}

// A Notice is an entry of the sequencing set.
type Notice struct {
	Time    Real
	Process Reference
}

// SequencingSet returns the notices of the innermost simulation that is operating, in their order.
func (s *State) SequencingSet() (notices []Notice, simulating bool) {
	for a := range s.view.Operating() {
		if simulation := (Instance{s, a.Instance}).simulation(); simulation.address != 0 {
			if agenda, ok := simulation.agenda(); ok {
				return simulation.notices(agenda), true
			}
		}
	}
	return nil, false
}

// notices lists the queue at the front of a simulation, and then those of its heap and its tree.
func (i Instance) notices(agenda Instance) (list []Notice) {
	appendQueue := func(time Real, member Reference) {
		for more := true; more; {
			list = append(list, Notice{time, member})
			process, alive := member.Object()
			if more = alive && process.word("has_later_") != 0; more {
				member = process.reference("later_")
			}
		}
	}
	if i.word("has_front_") != 0 {
		appendQueue(i.now(), i.reference("first_"))
	}
	type entry struct{ due, rank, leader uint64 }
	var entries []entry
	if i.word("has_ordered_") != 0 {
		origin, _ := i.reference("origin_").Object()
		for e, ok := origin.reference("next").Object(); ok; e, ok = e.reference("next").Object() {
			entries = append(entries, entry{e.word("due"), e.word("rank"), e.word("leader")})
		}
	}
	for k := range agenda.word("size") {
		entries = append(entries, entry{agenda.element("due", k), agenda.element("rank", k), agenda.element("leader", k)})
	}
	// The members of a queue that nextev has broken up share a rank, and stay in the order of the tree.
	slices.SortStableFunc(entries, func(a, b entry) int {
		return cmp.Or(cmp.Compare(math.Float64frombits(a.due), math.Float64frombits(b.due)), cmp.Compare(math.Float64frombits(a.rank), math.Float64frombits(b.rank)))
	})
	for _, e := range entries {
		appendQueue(Real(math.Float64frombits(e.due)), Reference{i.state, heap.Ref(e.leader)})
	}
	return list
}
