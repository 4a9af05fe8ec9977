package vm

import (
	"fmt"

	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/inspect"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/link"
	"github.com/vistula-lang/vistula/runtime/internal/lower"
)

// What --track records, in a program that kills. The shadow of a reference has the number of the
// assignment that stored it, and the shadow of an object's first word that of its generator's trail.

type tracker struct {
	shadow heap.Shadow
	annex  heap.Annex
	// trails has the calls that led to generators, by their numbers. Zero is unknown.
	trails []*trail
	// warned has, for each place that could warn, the word that is set once it has.
	warned map[diag.Span]heap.Address
	// victims goes with the records of kills, and shown has by shape the attributes that they keep.
	victims []victim
	shown   [][]*link.Field
}

// startTracking returns nil unless there is something to track.
func (m *machine) startTracking() (*lower.Tracking, error) {
	if !m.options.Track || !m.program.Kills {
		return nil, nil
	}
	t := &tracker{trails: []*trail{nil}, warned: map[diag.Span]heap.Address{}, shown: make([][]*link.Field, len(m.program.Units))}
	m.tracker = t
	cache, err := t.annex.Allocate(lower.TrailEntrySize << lower.TrailCacheBits)
	if err == nil {
		t.shadow, err = m.heap.CastShadow()
	}
	return &lower.Tracking{Shadow: t.shadow, Trails: cache, Warned: t.flagOf, Depth: t.newDepth}, err
}

func (m *machine) storeOf(number uint64) diag.Span {
	if number >= uint64(len(m.translator.Stores)) {
		return diag.Span{}
	}
	return m.translator.Stores[number]
}

func (t *tracker) newWords(count uint64) heap.Address {
	words, err := t.annex.Allocate(count * heap.WordSize)
	if err != nil {
		panic(fail(diag.OutOfMemory, "there is no room for what --track records: %v", err))
	}
	return words
}

func (t *tracker) flagOf(place diag.Span) heap.Address {
	if t.warned[place] == 0 {
		t.warned[place] = t.newWords(1)
	}
	return t.warned[place]
}

// A recursion can reach a generator in very many ways. Each time that its trails have been
// new so often, they get a frame shorter.
const (
	firstDepth   = 6
	trailsAtOnce = 256
)

// newDepth returns the word with a generator's depth. The next word counts its new trails.
func (t *tracker) newDepth() heap.Address {
	depth := t.newWords(2)
	*depth.Word() = firstDepth
	return depth
}

// traceGenerator numbers the calls that have led to the present generator.
func (m *machine) traceGenerator(in *ir.Instr) {
	t, words, cached := m.tracker, heap.Address(m.integer(in.Args[1])).Words(2), len(in.Args) > 2
	trail, _ := m.takeTrail(int(words[0]))
	if cached || trail.birth == 0 {
		if words[1]++; words[1]%trailsAtOnce == 0 && words[0] > 0 {
			words[0]--
		}
	}
	if trail.birth == 0 && len(t.trails) < mostTrails {
		trail.birth, t.trails = uint32(len(t.trails)), append(t.trails, trail)
	}
	if *t.shadow.Of(heap.Address(m.instance(in.Args[0]))) = uint64(trail.birth); cached {
		heap.Address(m.integer(in.Args[2])).Fill(*m.slot(in.Args[3]), uint64(trail.birth))
	}
}

func (m *machine) trackKill(index int, object heap.Instance) {
	t := m.tracker
	fields := &t.shown[object.Shape()]
	if *fields == nil {
		shown, _ := inspect.SnapshotFields(m.unitOf(object))
		*fields = append([]*link.Field{}, shown...)
	}
	if index == len(t.victims) {
		t.victims = append(t.victims, victim{})
	}
	v := &t.victims[index]
	v.birth, v.attributes = *t.shadow.Of(heap.Address(object)), m.reader().Take(v.attributes, object, *fields)
}

// A victim is what is known of a killed object besides its killRecord.
type victim struct {
	birth      uint64
	attributes inspect.Snapshot
}

func (m *machine) noteAttributes(ref heap.Ref, attributes inspect.Snapshot) []diag.Note {
	fields, more := inspect.SnapshotFields(m.program.Units[ref.Class()])
	if len(fields) == 0 {
		return nil
	}
	n := diag.Note{Topic: diag.Attributes, Message: "its attributes at the kill", More: more}
	for _, line := range m.reader().Spell(attributes, fields) {
		n.Items = append(n.Items, diag.Frame{Name: line})
	}
	return []diag.Note{n}
}

// warnOfSilentUse is for a reference that the present statement takes for none.
func (m *machine) warnOfSilentUse(ref heap.Ref, taker string) {
	used := m.usedReference()
	at := spanOf(m.site.Instr().Origin)
	*m.tracker.flagOf(at).Word() = 1
	class := m.program.Units[ref.Class()]
	if m.options.World.Warn == nil || !class.IsClass() {
		return
	}
	subject := "this reference"
	if used.path != "" && used.path != inspect.Inspected {
		subject = "'" + used.path + "'"
	}
	d := &diag.Diagnostic{Code: diag.DanglingReference,
		Message: fmt.Sprintf("%s refers to %s that was killed, and %s takes it for none", subject, indefinite(class.Name), taker)}
	used.subscripted = false // the message has the values
	d.Notes = m.explainKilled(ref, used)
	m.call.State.Report(m.describe(d))
}
