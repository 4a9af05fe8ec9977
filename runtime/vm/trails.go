package vm

import (
	"math"
	"strconv"
	"strings"

	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
)

// What is remembered of the operating chain at a kill, or under --track at a generator.
// It is taken in constant time, and made into lines only for a report.

const (
	// trailLength is the number of waiting frames that are remembered, and of heads that are looked at.
	trailLength = 10
	// mostTrails bounds those that are kept for sharing.
	mostTrails = 1 << 16
)

// A trail is an instruction and the calls that led to it, as far as the body of the innermost resumed object.
type trail struct {
	last    *ir.Instr
	callers [trailLength]ir.Continuation
	more    bool
}

// A moment is the coroutine that is running, and the simulated time.
type moment struct {
	// class is that of the innermost resumed object, or zero.
	class uint32
	timed bool
	time  float64
}

// trails makes equal trails one, since a program kills from few places.
type trails struct {
	known  map[trail]*trail
	latest *trail
	// clocks has, by shape, the place of Simulation's time or -1. Zero stands for one not looked for yet.
	clocks []int32
}

func (m *machine) takeTrail(resumed heap.Instance) *trail {
	t, bottom := trail{last: m.site.Instr()}, heap.Address(0)
	if resumed != 0 {
		bottom = resumed.Frame()
	}
	for n, frame := 0, m.frame; frame != bottom && callerOf(frame) != 0; n++ {
		if t.more = n == trailLength; t.more {
			break
		}
		frame = callerOf(frame)
		t.callers[n] = ir.Continuation(*(frame + heap.FrameContinuation).Word())
	}
	all := &m.kills.trails
	if all.latest != nil && *all.latest == t {
		return all.latest
	}
	if all.latest = all.known[t]; all.latest == nil {
		if all.known == nil || len(all.known) == mostTrails {
			all.known = map[trail]*trail{}
		}
		all.latest = new(t)
		all.known[t] = all.latest
	}
	return all.latest
}

// now looks at so many of the operating heads, or at all of them for a negative number.
func (m *machine) now(heads int) (at moment, resumed heap.Instance) {
	for head := range m.operatingHeads() {
		if head.State() == heap.Resumed && resumed == 0 {
			resumed, at.class = head, head.Shape()
		}
		if place := m.clockOf(head); place > 0 {
			at.timed, at.time = true, math.Float64frombits(*head.Field(int(place)))
		}
		if heads--; at.timed || heads == 0 {
			break
		}
	}
	return at, resumed
}

func (m *machine) clockOf(instance heap.Instance) int32 {
	if m.kills.clocks == nil {
		m.kills.clocks = make([]int32, len(m.program.Units))
	}
	place := &m.kills.clocks[instance.Shape()]
	if *place == 0 {
		*place = -1
		if field := attribute(m.unitOf(instance), "now_"); field != nil && field.Unit.Module.Standard {
			*place = int32(field.Place)
		}
	}
	return *place
}

func (m *machine) factsOf(at moment) (facts []string) {
	if at.class != 0 {
		facts = append(facts, "in the coroutine "+m.program.Units[at.class].Name)
	}
	if at.timed {
		facts = append(facts, "at simulated time "+strconv.FormatFloat(at.time, 'g', -1, 64))
	}
	return facts
}

// noteCoroutine says which resumed object is running, and at what simulated time.
func (m *machine) noteCoroutine(d *diag.Diagnostic) {
	if at, _ := m.now(-1); at != (moment{}) {
		note(d, diag.Span{}, "%s", strings.Join(m.factsOf(at), ", "))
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
	for _, c := range t.callers {
		if c != 0 && c != failedContinuation {
			add(m.engine.Waiting(c).Instr().Origin)
		}
	}
}
