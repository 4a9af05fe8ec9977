package debug

import (
	"math"
	"slices"

	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/inspect"
	"github.com/vistula-lang/vistula/runtime/vm"
)

// A Watch is a value that is read before each statement, for as long as its variables exist.
type Watch struct {
	// Text is what the user calls it.
	Text string
	// Read may use the Current values of Variables.
	Read      func() (Value, error)
	Variables []Variable
}

// A Change is why a watchpoint has stopped the program.
type Change struct {
	// New is empty if a variable of the watch has ceased to exist. The watchpoint is then deleted.
	Old, New string
}

// A watcher belongs to the program's goroutine once the program has gone on.
type watcher struct {
	Watch
	leases []lease
	last   string
	// collections tells when to ask whether the collector has taken an instance.
	collections int
}

// A lease has the header of an instance. Freeing one overwrites its static link, and killing one its reference.
type lease struct {
	instance, link heap.Instance
	ref            heap.Ref
	shape          uint32
}

func leaseOf(i heap.Instance) lease { return lease{i, i.Link(), i.Ref(), i.Shape()} }

// Current reads the variable again, at a later time. Only a Watch may do that.
func (v Variable) Current() Value { return v.read() }

// CanBeWatched reports whether the variable has a value of its own, and a place that it stays in.
func (v Variable) CanBeWatched() bool {
	_, isArray := v.Value.(Array)
	return v.read != nil && !isArray
}

// BreakAtChange adds a watchpoint to a program that is stopped. It stops at the statement after a change.
func (d *Debugger) BreakAtChange(watch Watch, condition Condition) *Breakpoint {
	w := &watcher{Watch: watch, collections: -1}
	for _, v := range watch.Variables {
		w.leases = append(w.leases, leaseOf(v.holder.address))
	}
	w.last = w.value()
	return d.add(Breakpoint{Watched: watch.Text, watcher: w, condition: condition})
}

func (w *watcher) value() string {
	value, err := w.Read()
	if err != nil {
		return "no value"
	}
	if text, ok := value.(Text); ok {
		return inspect.Text(text.Runes, math.MaxInt)
	}
	return value.String()
}

func (w *watcher) hasEnded(v vm.View) bool {
	if collections := v.Heap().Stats.Collections; collections != w.collections {
		w.collections = collections
		missing := slices.Clone(w.leases)
		v.EachInstance(func(i heap.Instance) {
			missing = slices.DeleteFunc(missing, func(l lease) bool { return l.instance == i })
		})
		if len(missing) > 0 {
			return true
		}
	}
	return slices.ContainsFunc(w.leases, func(l lease) bool { return leaseOf(l.instance) != l || l.instance.State() == heap.Deleted })
}

// changed stops for each watchpoint whose value has changed, and reports whether there was one.
func (d *Debugger) changed(v vm.View) (stopped bool) {
	for index := 0; index < len(d.Breakpoints()); index++ {
		b := d.Breakpoints()[index]
		w := b.watcher
		if w == nil {
			continue
		}
		stop := Stop{Reason: AtBreakpoint, Breakpoint: b, Change: Change{Old: w.last}}
		if w.hasEnded(v) {
			d.Delete(b.ID)
		} else if w.last = w.value(); w.last != stop.Change.Old {
			stop.Change.New = w.last
			if holds, err := b.holds(Frame{d.stateOf(v), v.Top()}); !holds && err == nil {
				continue
			}
		} else {
			continue
		}
		d.stop(v, stop)
		stopped, index = true, -1 // the user may have changed the list
	}
	return stopped
}
