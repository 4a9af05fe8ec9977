package vm

import (
	"slices"
	"strconv"
	"strings"

	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
)

// A run that has used up its memory or its time may be deep in a recursion. Its
// report then shows each place of the operating chain once, with the number of
// instances that stand there. That suits every pattern of calls, periodic or not.

// leastRepeats is how many instances must stand at one place for the report to speak of recursion.
const leastRepeats = 50

// A station is a line of the operating chain, with the number of instances that it stands for.
type station struct {
	ir.Origin
	count int
}

// A census counts the operating chain, which can have a hundred million frames.
type census struct {
	// stations are in the order in which they were met, innermost first.
	stations []*station
	byLine   map[diag.Frame]*station
	tallies  map[ir.Continuation]*tally
}

// A tally counts the frames that wait at one continuation.
type tally struct {
	continuation ir.Continuation
	stations     []*station
	frames       int
	// next is the tally of the caller of the latest such frame, which is likely to be that of the next.
	next *tally
}

func (m *machine) takeCensus() []*station {
	c := &census{byLine: map[diag.Frame]*station{}, tallies: map[ir.Continuation]*tally{}}
	from := activation{m.frame, m.site.Code, m.site.Instr().Origin}
	for head := range m.operatingHeads() {
		if head.State() != heap.Resumed || head.Frame() == 0 { // it has none while a sequel takes over
			continue
		}
		m.countFrames(c, from, head.Frame())
		for from = range m.activations(callerOf(head.Frame()), 0) {
			if from.instance() == head.System() {
				break
			}
		}
	}
	m.countFrames(c, from, 0)
	for _, t := range c.tallies {
		for _, s := range t.stations {
			s.count += t.frames
		}
	}
	return c.stations
}

// countFrames counts from an activation to the frame last, or to the chain's end if last is zero.
func (m *machine) countFrames(c *census, from activation, last heap.Address) {
	for _, s := range c.stationsFrom(from.Origin) {
		s.count++
	}
	t := &tally{}
	for frame := from.frame; frame != last && callerOf(frame) != 0; {
		frame = callerOf(frame)
		continuation := continuationOf(frame)
		if t.next == nil || t.next.continuation != continuation {
			if continuation == failedContinuation { // it does not tell the place
				for _, s := range c.stationsFrom(m.siteOf(frame).Instr().Origin) {
					s.count++
				}
				continue
			}
			if t.next = c.tallies[continuation]; t.next == nil {
				t.next = &tally{continuation: continuation, stations: c.stationsFrom(m.siteOf(frame).Instr().Origin)}
				c.tallies[continuation] = t.next
			}
		}
		t = t.next
		t.frames++
	}
}

// stationsFrom returns the stations of a frame's activations, from the one at an origin outwards.
func (c *census) stationsFrom(at ir.Origin) (stations []*station) {
	for ; at.Scope != nil; at = at.Scope.Caller {
		if !worthShowing(at, len(c.stations)) {
			continue
		}
		line := frameOf(at)
		if c.byLine[line] == nil {
			c.byLine[line] = &station{Origin: at}
			c.stations = append(c.stations, c.byLine[line])
		}
		stations = append(stations, c.byLine[line])
	}
	return stations
}

// describeRecursion adds the place, the chain and the calls that repeat, and reports whether any do.
func (m *machine) describeRecursion(d *diag.Diagnostic) bool {
	stations := m.takeCensus()
	var names []string
	depth := 0
	for _, s := range slices.Backward(stations) {
		if s.count < leastRepeats {
			continue
		}
		depth += s.count
		if name := frameOf(s.Origin).Name; !s.Module.Standard && !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	if names == nil {
		return false
	}
	setChain(d, func(yield func(station) bool) {
		for _, s := range stations {
			if !yield(*s) {
				return
			}
		}
	})
	if len(names) > innerLines {
		names = append(names[:innerLines-1], strconv.Itoa(len(names)-innerLines+1)+" more")
	}
	listed := names[len(names)-1]
	if len(names) > 1 {
		listed = strings.Join(names[:len(names)-1], ", ") + " and " + listed
	}
	d.Message += ", in a recursion of " + listed + " that is " + strconv.Itoa(depth) + " instances deep"
	return true
}
