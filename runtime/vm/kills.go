package vm

import (
	"slices"
	"strings"

	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
)

const defaultKeptKills = 1 << 16

// A killRecord is found by its Ref, which no other object ever bears. So a report never shows a wrong site.
type killRecord struct {
	ref       heap.Ref
	trail     *trail
	time      float64
	generator uint32
}

// A killLog remembers the latest kills.
type killLog struct {
	records []killRecord
	keep    int
	oldest  int
	count   int64
	trails
}

func newKillLog(keep int) killLog {
	if keep == 0 {
		keep = defaultKeptKills
	}
	return killLog{keep: keep}
}

// add returns the index of a new record, or of the oldest one to be written over.
func (l *killLog) add() (index int) {
	if l.count++; len(l.records) != l.keep {
		l.records = append(l.records, killRecord{})
		return len(l.records) - 1
	}
	if index, l.oldest = l.oldest, l.oldest+1; l.oldest == l.keep {
		l.oldest = 0
	}
	return index
}

func (m *machine) recordKill(object heap.Instance) {
	index := m.kills.add()
	r := &m.kills.records[index]
	r.trail, r.time = m.takeTrail(trailLength)
	if r.ref, r.generator = object.Ref(), *m.heap.Birth(object.Ref()); m.tracker != nil {
		m.trackKill(index, object)
	}
}

// history returns the notes on the kill and the generator of an object.
func (m *machine) history(ref heap.Ref) []diag.Note {
	index := slices.IndexFunc(m.kills.records, func(r killRecord) bool { m.visits++; return r.ref == ref })
	if index < 0 {
		return []diag.Note{{Message: "the place of the kill is forgotten, because the runtime remembers only " +
			plural(m.kills.keep, "kill") + "; run with --keep-kills all to see it"}}
	}
	record := &m.kills.records[index]
	facts, u := []string{"killed here"}, record.trail.last.Scope.Unit
	if u.Name != "" && u.Number != record.trail.class {
		facts = append(facts, "in "+u.Name)
	}
	kill := diag.Note{Topic: diag.Kill, Span: spanOf(record.trail.last.Origin), Message: strings.Join(append(facts, m.factsOf(record.trail.setting, record.time)...), ", ")}
	m.addCalls(&kill, record.trail)
	generator := diag.Note{Topic: diag.Generator, Span: m.translator.Generators[record.generator], Message: "generated here"}
	if m.tracker == nil {
		return []diag.Note{kill, generator}
	}
	more := m.tracker.victims[index]
	if more.birth != 0 {
		m.addCalls(&generator, m.tracker.trails[more.birth])
	}
	return slices.Concat([]diag.Note{kill}, m.noteAttributes(ref, more.attributes), []diag.Note{generator})
}
