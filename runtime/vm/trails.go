package vm

import (
	"math"
	"strconv"
	"strings"

	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/link"
)

// What is remembered of the operating chain at a kill, or under --track at a generator.
// It is taken in constant time, and made into lines only for a report.

const (
	// trailLength is the number of waiting frames that are remembered, and of heads that are looked at.
	trailLength = 10
	// mostTrails bounds those that are kept for sharing.
	mostTrails = 1 << 16
	recentBits = 11
)

// A trail is an instruction and the calls that led to it, as far as the body of the innermost resumed object.
type trail struct {
	last    *ir.Instr
	callers [trailLength]ir.Continuation
	length  uint8
	more    bool
	setting
	// birth is its number, if it has led to a generator under --track.
	birth uint32
}

// A setting is the class of the innermost resumed object, or zero, and whether a simulation is operating.
type setting struct {
	timed bool
	class uint32
}

// trails makes equal trails one, since a program kills from few places.
type trails struct {
	known map[trail]*trail
	// recent spares most of them the map.
	recent *[1 << recentBits]*trail
	// clocks has, by shape, the place of Simulation's time or -1. Zero stands for one not looked for yet.
	clocks []int32
}

// takeTrail looks at no more than so many waiting frames. It also returns the simulated time.
func (m *machine) takeTrail(frames int) (*trail, float64) {
	all, last := &m.kills.trails, m.site.Instr()
	in, bottom, time := m.now(trailLength)
	hash, length := uint64(m.onward()), 0
	for frame := m.frame; length < frames && frame != bottom && callerOf(frame) != 0; length++ {
		frame = callerOf(frame)
		hash = hash*31 + uint64(continuationOf(frame))
	}
	if all.recent == nil {
		all.recent = new([1 << recentBits]*trail)
	}
	recent := &all.recent[hash*0x9e3779b97f4a7c15>>(64-recentBits)]
	if t := *recent; t != nil && t.last == last && t.setting == in && int(t.length) == length && t.follows(m.frame) {
		return t, time
	}
	t, frame := trail{last: last, setting: in, length: uint8(length)}, m.frame
	for n := range length {
		frame = callerOf(frame)
		t.callers[n] = continuationOf(frame)
	}
	t.more = frame != bottom && callerOf(frame) != 0
	*recent = all.share(t)
	return *recent, time
}

// follows reports whether the callers of a frame are those of the trail.
func (t *trail) follows(frame heap.Address) bool {
	for _, c := range t.callers[:t.length] {
		if frame = callerOf(frame); continuationOf(frame) != c {
			return false
		}
	}
	return true
}

func (all *trails) share(t trail) *trail {
	if known := all.known[t]; known != nil {
		return known
	}
	if all.known == nil || len(all.known) == mostTrails {
		all.known = map[trail]*trail{}
	}
	all.known[t] = new(t)
	return all.known[t]
}

// now looks at so many of the operating heads, or at all for a negative number. The frame is that of the resumed object.
func (m *machine) now(heads int) (in setting, frame heap.Address, time float64) {
	for head := m.current(); head != 0 && heads != 0; heads-- {
		if place := m.clockOf(head); place > 0 {
			return setting{true, in.class}, frame, math.Float64frombits(*head.Field(int(place)))
		}
		if head.State() != heap.Resumed {
			head = head.Outer()
			continue
		}
		if frame == 0 {
			frame, in.class = head.Frame(), head.Shape()
		}
		head = head.System()
	}
	return in, frame, 0
}

func (m *machine) clockOf(instance heap.Instance) int32 {
	if shape := int(instance.Shape()); shape < len(m.kills.clocks) && m.kills.clocks[shape] != 0 {
		return m.kills.clocks[shape]
	}
	return m.findClock(m.unitOf(instance))
}

func (m *machine) findClock(u *link.Unit) int32 {
	if m.kills.clocks == nil {
		m.kills.clocks = make([]int32, len(m.program.Units))
	}
	m.kills.clocks[u.Number] = -1
	if field := attribute(u, "now_"); field != nil && field.Unit.Module.Standard {
		m.kills.clocks[u.Number] = int32(field.Place)
	}
	return m.kills.clocks[u.Number]
}

func (m *machine) factsOf(in setting, time float64) (facts []string) {
	if in.class != 0 {
		facts = append(facts, "in the coroutine "+m.program.Units[in.class].Name)
	}
	if in.timed {
		facts = append(facts, "at simulated time "+strconv.FormatFloat(time, 'g', -1, 64))
	}
	return facts
}

// noteCoroutine says which resumed object is running, and at what simulated time.
func (m *machine) noteCoroutine(d *diag.Diagnostic) {
	if in, _, time := m.now(-1); in != (setting{}) {
		note(d, diag.Span{}, "%s", strings.Join(m.factsOf(in, time), ", "))
	}
}

// addCalls gives a note the calls that led to the last instruction of a trail.
func (m *machine) addCalls(n *diag.Note, t *trail) {
	n.More = t.more
	add := func(from ir.Origin) {
		for at := from; at.Scope != nil; at = at.Scope.Caller {
			switch line, last := frameOf(at), len(n.Calls)-1; {
			case !worthShowing(at, 1):
			case last >= 0 && n.Calls[last].Span == line.Span && n.Calls[last].Name == line.Name:
				n.Calls[last].Repeats = max(n.Calls[last].Repeats, 1) + 1
			case len(n.Calls) == trailLength:
				n.More = true
			default:
				n.Calls = append(n.Calls, line)
			}
		}
	}
	add(t.last.Scope.Caller)
	for _, c := range t.callers[:t.length] {
		if c != failedContinuation {
			add(m.engine.Waiting(c).Instr().Origin)
		}
	}
}
