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
	moment    moment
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

// add returns a new record, or the oldest one to be written over.
func (l *killLog) add() *killRecord {
	if l.count++; len(l.records) != l.keep {
		l.records = append(l.records, killRecord{})
		return &l.records[len(l.records)-1]
	}
	r := &l.records[l.oldest]
	if l.oldest++; l.oldest == l.keep {
		l.oldest = 0
	}
	return r
}

func (m *machine) recordKill(object heap.Instance) {
	r, resumed := m.kills.add(), heap.Instance(0)
	r.moment, resumed = m.now(trailLength)
	r.ref, r.trail, r.generator = object.Ref(), m.takeTrail(resumed), *m.heap.Birth(object.Ref())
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
	if u.Name != "" && u.Number != record.moment.class {
		facts = append(facts, "in "+u.Name)
	}
	kill := diag.Note{Topic: diag.Kill, Span: spanOf(record.trail.last.Origin), Message: strings.Join(append(facts, m.factsOf(record.moment)...), ", ")}
	m.addCalls(&kill, record.trail)
	return []diag.Note{kill, {Topic: diag.Generator, Span: m.translator.Generators[record.generator], Message: "generated here"}}
}
