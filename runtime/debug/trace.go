package debug

import (
	"bufio"
	"cmp"
	"encoding/json"
	"io"
	"math"
	"strings"
	"time"

	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/link"
	"github.com/vistula-lang/vistula/runtime/vm"
)

// The two groups of tracks, which the format calls processes. Each has its own clock.
const (
	realTime      = 1
	simulatedTime = 2
	groups        = 2
)

// microsecondsPerUnit shows one unit of simulated time as a millisecond.
const microsecondsPerUnit = 1000

// A Trace writes the events of a run as they happen, in the Chrome trace event format.
type Trace struct {
	out      *bufio.Writer
	err      error
	started  time.Time
	register *register

	// running has had control since that moment. It is about to lose it through operation, if that is known.
	running   track
	since     float64
	operation string
	place     diag.Span
	// clocks has the time at which the current process of each simulation last went on.
	clocks map[heap.Instance]Real
	// holdings has the beginning of each slice that is open, and slices counts them all.
	holdings map[holding]event
	slices   int64
}

type track struct {
	number int64
	name   string
}

type event struct {
	Name     string    `json:"name"`
	Phase    string    `json:"ph"`
	Group    int       `json:"pid"`
	Track    int64     `json:"tid"`
	Time     float64   `json:"ts"`
	Duration *float64  `json:"dur,omitempty"`
	Category string    `json:"cat,omitempty"`
	ID       int64     `json:"id,omitempty"`
	Args     arguments `json:"args,omitzero"`
}

type arguments struct {
	Name    string `json:"name,omitempty"`
	Until   string `json:"until,omitempty"`
	At      string `json:"at,omitempty"`
	Message string `json:"message,omitempty"`
	Units   int64  `json:"units,omitempty"`
}

// The phases of events.
const (
	beginPhase    = "B"
	endPhase      = "E"
	completePhase = "X"
	instantPhase  = "i"
	metadataPhase = "M"
	// These slices need not nest, and are paired by their ID.
	beginAsyncPhase = "b"
	endAsyncPhase   = "e"
)

// NewTrace begins a trace on out.
func NewTrace(out io.Writer) *Trace {
	t := &Trace{out: bufio.NewWriterSize(out, 1<<16), started: time.Now(), register: newRegister(),
		running: track{1, mainProgram}, clocks: map[heap.Instance]Real{}, holdings: map[holding]event{}}
	t.write(`{"traceEvents":[`+"\n", event{Name: "process_name", Phase: metadataPhase, Group: realTime, Args: arguments{Name: "coroutines, in real time"}})
	t.emit(event{Name: "process_name", Phase: metadataPhase, Group: simulatedTime, Args: arguments{Name: "processes, in simulated time (1 unit = 1 ms)"}})
	t.nameTrack(realTime, t.running)
	return t
}

// Observer returns what a run needs to be traced.
func (t *Trace) Observer() vm.Observer {
	return vm.Observer{Generate: t.generate, Kill: t.kill, Depart: t.depart, Arrive: t.arrive, Schedule: t.schedule, Holding: t.hold, Fail: t.fail}
}

// Close completes the trace, and returns the first failure to write it.
func (t *Trace) Close() error {
	t.endTurn()
	_, err := t.out.WriteString("\n]}\n")
	return cmp.Or(t.err, err, t.out.Flush())
}

func (t *Trace) emit(e event) { t.write(",\n", e) }

func (t *Trace) write(before string, e event) {
	// A viewer takes a track's number for that of a thread, which cannot be in two processes.
	e.Track = e.Track*groups + int64(e.Group)
	data, err := json.Marshal(e)
	if err == nil {
		_, err = t.out.Write(append([]byte(before), data...))
	}
	t.err = cmp.Or(t.err, err)
}

func (t *Trace) now() float64 { return float64(time.Since(t.started)) / float64(time.Microsecond) }

func (t *Trace) stateOf(v vm.View) *State { return &State{view: v, register: t.register} }

func (t *Trace) nameTrack(group int, k track) {
	t.emit(event{Name: "thread_name", Phase: metadataPhase, Group: group, Track: k.number, Args: arguments{Name: k.name}})
}

func trackOf(object Instance) track {
	if object.address == 0 {
		return track{1, mainProgram}
	}
	return track{object.state.numberOf(object.address), object.Name()}
}

func (t *Trace) generate(v vm.View, address heap.Instance) {
	t.register.generate(v, address)
	object := Instance{t.stateOf(v), address}
	if isCoroutine(object.unit()) {
		t.nameTrack(realTime, trackOf(object))
		t.operation, t.place = "new", v.Top().Span()
	}
	if hasStandardLayer(object.unit(), "Process") {
		t.nameTrack(simulatedTime, trackOf(object))
	}
}

// depart notes the operation as the user wrote it: hold, and not the resume inside hold.
func (t *Trace) depart(v vm.View) {
	t.operation = strings.TrimSuffix(v.Top().Source.Op.String(), "-object")
	for a := range v.Operating() {
		u := a.Scope.Unit
		if !u.Module.Standard {
			t.place = Frame{activation: a}.Span()
			break
		}
		if u.IsCallable() {
			t.operation = operationOf(u)
		}
	}
	process := Instance{t.stateOf(v), runningCoroutine(v)}
	if process.address != 0 && hasStandardLayer(process.unit(), "Process") && process.word("terminated_") != 0 {
		t.operation = ""
		t.processEvent(process, instantPhase, "terminates", t.clocks[process.simulation().address], "")
	}
}

// operationOf gives "activate" for each of the private procedures that stand for that statement.
func operationOf(procedure *link.Unit) string {
	if !isPrivate(procedure, procedure.Name) {
		return procedure.Name
	}
	name, _, _ := strings.Cut(procedure.Name, "_")
	return name
}

func (t *Trace) arrive(v vm.View) {
	object := Instance{t.stateOf(v), runningCoroutine(v)}
	if next := trackOf(object); next.number != t.running.number {
		t.endTurn()
		t.running = next
	}
	t.operation = ""
	// The library's only detach in a process is the one with which it begins.
	if top := v.Top(); top.Module.Standard && top.Source != nil && top.Source.Op == bytecode.Detach &&
		isCoroutine(top.Scope.Unit) && hasStandardLayer(top.Scope.Unit, "Process") {
		simulation := object.simulation()
		t.clocks[simulation.address] = simulation.now()
		t.processEvent(object, instantPhase, "starts", simulation.now(), "")
	}
}

// endTurn writes the slice of the coroutine that had control. Without an operation it reached its end, or left by a goto.
func (t *Trace) endTurn() {
	const nanoseconds = float64(time.Microsecond)
	now, args := t.now(), arguments{Until: "end"}
	if t.operation != "" {
		args = arguments{Until: t.operation, At: Place(t.place)}
	}
	t.emit(event{Name: t.running.name, Phase: completePhase, Group: realTime, Track: t.running.number, Time: t.since, Duration: new(math.Round((now-t.since)*nanoseconds) / nanoseconds), Args: args})
	t.since = now
}

func (t *Trace) processEvent(process Instance, phase, name string, when Real, at string) {
	t.emit(event{Name: name, Phase: phase, Group: simulatedTime, Track: trackOf(process).number, Time: stamp(when), Args: arguments{At: at}})
}

func stamp(when Real) float64 {
	// JSON has no infinity, and viewers count nanoseconds in 64 bits.
	const latest = math.MaxInt64 / 2000
	return min(float64(when)*microsecondsPerUnit, latest)
}

func (t *Trace) kill(v vm.View, address heap.Instance) {
	object, at := Instance{t.stateOf(v), address}, Place(v.Top().Span())
	t.emit(event{Name: "kill " + object.Name(), Phase: instantPhase, Group: realTime, Track: t.running.number, Time: t.now(), Args: arguments{At: at}})
	if hasStandardLayer(object.unit(), "Process") {
		t.processEvent(object, instantPhase, "killed", object.simulation().now(), at)
	}
}

func (t *Trace) fail(_ vm.View, d *diag.Diagnostic) {
	t.operation, t.place = "error", d.Span
	t.emit(event{Name: "error[" + string(d.Code) + "]", Phase: instantPhase, Group: realTime, Track: t.running.number, Time: t.now(),
		Args: arguments{At: Place(d.Span), Message: d.Message}})
}
