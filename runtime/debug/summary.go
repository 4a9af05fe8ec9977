package debug

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/link"
)

// A kind is the instances of one unit from one line. For killed objects that is the line of the kill.
type kind struct {
	unit *link.Unit
	file *diag.File
	line int32
	dead bool
}

func kindAt(u *link.Unit, at diag.Span, dead bool) kind { return kind{u, at.File, at.Line, dead} }

// A group is what a summary knows about a kind.
type group struct {
	kind
	count, bytes int
	statuses     map[string]int
}

// A bundle is all the arrows of one sort between two groups.
type bundle struct {
	from, to *group
	style    style
	variable string
}

// A summary stands for a heap that is too large to draw, in memory that is bounded by the program's text and its arrays.
type summary struct {
	state   *State
	groups  map[kind]*group
	bundles map[bundle]int
	arrays  map[heap.Array]bool
}

func (s *State) summarise(title string) *Graph {
	m := &summary{s, map[kind]*group{}, map[bundle]int{}, map[heap.Array]bool{}}
	total := 0
	s.eachDrawn(func(i Instance) {
		m.add(i)
		total++
	})
	g := newGraph(fmt.Sprintf("%s: %d instances, by class and generator", title, total))
	groups := slices.SortedFunc(maps.Values(m.groups), func(a, b *group) int {
		return cmp.Or(cmp.Compare(b.bytes, a.bytes), cmp.Compare(a.line, b.line), cmp.Compare(a.unit.Number, b.unit.Number))
	})
	boxes := map[*group]*box{}
	for _, group := range groups {
		boxes[group] = g.newBox()
		group.draw(boxes[group])
	}
	for _, b := range slices.SortedFunc(maps.Keys(m.bundles), func(a, b bundle) int {
		return cmp.Or(cmp.Compare(boxes[a.from].number, boxes[b.from].number), cmp.Compare(boxes[a.to].number, boxes[b.to].number),
			cmp.Compare(a.variable, b.variable))
	}) {
		label := b.variable
		if count := m.bundles[b]; count > 1 && label != "" {
			label += fmt.Sprint(" × ", count)
		}
		g.arrow(port{box: boxes[b.from]}, boxes[b.to], b.style, label)
	}
	return g
}

func (m *summary) group(k kind) *group {
	if m.groups[k] == nil {
		m.groups[k] = &group{kind: k, statuses: map[string]int{}}
	}
	return m.groups[k]
}

func (m *summary) groupOf(i Instance) *group {
	if i.deleted() && i.unit().IsClass() {
		return m.graves(i.address.Ref())
	}
	return m.group(kindAt(i.unit(), i.Origin(), i.deleted()))
}

func (m *summary) graves(ref heap.Ref) *group {
	d, _ := m.state.register.deathOf(ref)
	return m.group(kindAt(m.state.view.Program().Units[ref.Class()], d.kill, true))
}

func (m *summary) add(i Instance) {
	g := m.groupOf(i)
	g.count++
	g.bytes += i.unit().Size
	if status := i.Status(); status != "" && !g.dead {
		g.statuses[status]++
	}
	if next, ok := i.drawnLink(); ok {
		m.bundles[bundle{g, m.groupOf(next), staticLink, ""}]++
	}
	for _, v := range flatten(i.drawnLayers()) {
		m.addValue(g, v.Name, v.Value)
	}
	contents := i.Contents()
	for index := range contents.Len() {
		m.addValue(g, "contents", contents.Element(index).Value)
	}
}

func (m *summary) addValue(g *group, name string, value Value) {
	switch value := value.(type) {
	case Reference:
		if object, ok := value.Object(); ok {
			m.bundles[bundle{g, m.groupOf(object), reference, name}]++
		} else if value.Dangles() {
			m.bundles[bundle{g, m.graves(value.ref), danglingReference, name}]++
		}
	case Array:
		if m.arrays[value.array] {
			return
		}
		m.arrays[value.array] = true
		g.bytes += value.Len() * heap.ElementSize(value.element.Kind)
		for index := 0; value.element.Kind == bytecode.Ref && index < value.Len(); index++ {
			m.addValue(g, name, value.valueAt(index))
		}
	}
}

func (g *group) draw(b *box) {
	at := Place(diag.Span{File: g.file, Line: g.line})
	switch {
	case g.dead && g.unit.IsClass():
		b.heading(deadColour, g.unit.Name, "killed at "+at)
	case g.dead:
		b.heading(deadColour, g.unit.Describe(), "ended", at)
	case g.unit.IsClass():
		b.heading(objectColour, g.unit.Name, "generated at "+at)
	default:
		b.heading(blockColour, g.unit.Describe(), at)
	}
	if g.count > 0 {
		b.row("instances", fmt.Sprint(g.count))
		b.row("bytes", fmt.Sprint(g.bytes))
	}
	for _, status := range slices.Sorted(maps.Keys(g.statuses)) {
		b.row(status, fmt.Sprint(g.statuses[status]))
	}
}
