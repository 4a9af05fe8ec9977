package inspect

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/vistula-lang/vistula/runtime/internal/heap"
)

// This file knows how the classes of stdlib keep their contents. An object can be
// looked at in the middle of one of their procedures, so nothing is taken to be whole.

// A Member is a reference that an object of the library keeps for the program.
type Member struct {
	// At is the address of the reference.
	At heap.Address
	// role is a phrase with a place for the number. Without one, get finds the member by its number or its key.
	role   string
	number int64
	key    *heap.Text
	// measure is a priority or a time, which a role may have a second place for.
	measure *float64
}

const longestKey = 200

// Key spells the argument with which the procedure get gives the member, if it does.
func (m Member) Key() (string, bool) {
	if m.key != nil {
		return Text(m.key.Runes(), longestKey), true
	}
	return strconv.FormatInt(m.number, 10), m.role == ""
}

// Name is "get(3)", or a phrase such as "waiter 2".
func (m Member) Name() string {
	if key, ok := m.Key(); ok {
		return "get(" + key + ")"
	}
	if m.measure != nil {
		return fmt.Sprintf(m.role, m.number, Real(*m.measure))
	}
	return fmt.Sprintf(m.role, m.number)
}

// Contents returns the members of a set, collection, resource, store or the like, in their order.
func (r Reader) Contents(i heap.Instance) (members []Member) {
	for _, layer := range r.unit(i).Layers {
		if !layer.Module.Standard || i.State() == heap.Deleted {
			break
		}
		switch layer.Name {
		case "Head":
			members = append(members, r.ring(i, "member")...)
		case "Sequence":
			members = append(members, r.sequence(i)...)
		case "Map":
			members = append(members, r.entries(i)...)
		case "PriorityQueue":
			members = append(members, r.byPriority(i)...)
		case "Resource":
			members = slices.Concat(members, r.line(i, "holders_", "owner", "holder"), r.line(i, "line_", "owner", "waiter"))
		case "Condition", "Event":
			members = append(members, r.line(i, "line_", "owner", "waiter")...)
			if at := r.attribute(r.follow(r.follow(i, "lone_"), "vigil"), "owner"); at != 0 {
				members = append(members, Member{At: at, role: "waiter %d", number: 1})
			}
		case "Store", "Container":
			members = slices.Concat(members, r.line(i, "parcels_", "element", "element"), r.line(i, "putters_", "owner", "putter"),
				r.line(i, "takers_", "owner", "taker"), r.line(i, "choosers_", "owner", "chooser"))
		}
	}
	return members
}

// ring lists a set up to its first killed member, which hides its successor, and then back from the end.
func (r Reader) ring(head heap.Instance, noun string) []Member {
	walk := func(neighbour, role string) (members []Member, whole bool) {
		seen := map[heap.Instance]bool{head: true}
		for at := r.attribute(head, neighbour); at != 0 && *at.Word() != 0; {
			next := r.object(at)
			if seen[next] {
				break
			}
			members = append(members, Member{At: at, role: role, number: int64(len(members) + 1)})
			if next == 0 {
				return members, false
			}
			seen[next], at = true, r.attribute(next, neighbour)
		}
		return members, true
	}
	front, whole := walk("next_", noun+" %d")
	if whole {
		return front
	}
	back, _ := walk("previous_", noun+" %d from the end")
	if last := len(back) - 1; last >= 0 && *back[last].At.Word() == *front[len(front)-1].At.Word() {
		back = back[:last]
		for n := range back {
			back[n].role, back[n].number = noun+" %d", int64(len(front)+last-n)
		}
	}
	slices.Reverse(back)
	return append(front, back...)
}

// line lists an attribute of each member of a set that the library made for itself.
func (r Reader) line(i heap.Instance, set, attribute, noun string) (members []Member) {
	for _, m := range r.ring(r.follow(i, set), noun) {
		if m.At = r.attribute(r.object(m.At), attribute); m.At != 0 {
			members = append(members, m)
		}
	}
	return members
}

func (r Reader) sequence(i heap.Instance) (members []Member) {
	cells, start := r.array(r.follow(i, "cells_"), "cell"), int(r.word(i, "start_"))
	for n := range min(int(r.word(i, "size_")), cells.Count()) {
		members = append(members, Member{At: cells.Element((start + n) % cells.Count()), number: int64(n + 1)})
	}
	return members
}

func (r Reader) entries(i heap.Instance) (members []Member) {
	size := int(r.word(i, "size_"))
	for entry := r.follow(i, "first_"); entry != 0 && len(members) < size; entry = r.follow(entry, "later_") {
		m := Member{At: r.attribute(entry, "element"), number: int64(r.word(entry, "number_"))}
		if r.unit(entry).Name == "TextEntry" {
			words := r.attribute(entry, "word_").Words(2)
			m.key = &heap.Text{Start: heap.Address(words[0]), Span: words[1]}
		}
		members = append(members, m)
	}
	return members
}

func (r Reader) byPriority(i heap.Instance) (members []Member) {
	store := r.follow(i, "heap_")
	elements, priorities, arrivals := r.array(store, "element"), r.array(store, "priority"), r.array(store, "arrival")
	for n := 1; n <= int(r.word(i, "size_")) && n < arrivals.Count(); n++ {
		members = append(members, Member{At: elements.Element(n), role: "element %d (priority %s)",
			number: int64(*arrivals.Element(n).Word()), measure: new(math.Float64frombits(*priorities.Element(n).Word()))})
	}
	return numbered(members)
}

// numbered sorts members by their measures and then their numbers, and numbers them anew.
func numbered(members []Member) []Member {
	slices.SortStableFunc(members, func(a, b Member) int {
		return cmp.Or(cmp.Compare(*a.measure, *b.measure), cmp.Compare(a.number, b.number))
	})
	for n := range members {
		members[n].number = int64(n + 1)
	}
	return members
}

// Time returns that of a member of the sequencing set.
func (m Member) Time() float64 { return *m.measure }

// SequencingSet lists the queue at the front of a simulation, and then those of its heap and its tree.
func (r Reader) SequencingSet(simulation heap.Instance) (members []Member) {
	var leaders []Member
	lead := func(at heap.Address, due, rank uint64) {
		leaders = append(leaders, Member{At: at, role: "event %d (time %s)", number: int64(rank), measure: new(math.Float64frombits(due))})
	}
	if r.word(simulation, "has_front_") != 0 {
		lead(r.attribute(simulation, "first_"), r.word(simulation, "now_"), 1<<63)
	}
	// The members of a queue that nextev has broken up share a rank, and stay in the order of the tree.
	for e := r.follow(r.follow(simulation, "origin_"), "next"); e != 0 && len(leaders) < mostVisits; e = r.follow(e, "next") {
		lead(r.attribute(e, "leader"), r.word(e, "due"), r.word(e, "rank"))
	}
	future := r.follow(simulation, "future_")
	due, rank, leader := r.array(future, "due"), r.array(future, "rank"), r.array(future, "leader")
	for k := range min(int(r.word(future, "size")), leader.Count()) {
		lead(leader.Element(k), *due.Element(k).Word(), *rank.Element(k).Word())
	}
	for _, m := range numbered(leaders) {
		for more := true; more && len(members) < mostVisits; {
			m.number = int64(len(members) + 1)
			members = append(members, m)
			process := r.object(m.At)
			m.At, more = r.attribute(process, "later_"), r.word(process, "has_later_") != 0
		}
	}
	return members
}
