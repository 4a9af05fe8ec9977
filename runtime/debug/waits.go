package debug

import (
	"slices"

	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/link"
	"github.com/vistula-lang/vistula/runtime/vm"
)

// This file traces what the processes of a simulation wait for, and what they hold.

// waitingPlaces are the classes of Modelling whose procedures may take time.
var waitingPlaces = []string{"Resource", "Store", "Container", "Condition"}

// schedule writes the ends of a slice for the time that the current process spends in hold, acquire and the like.
func (t *Trace) schedule(v vm.View, procedure *link.Unit, holder heap.Instance, returned bool) {
	simulation, name := Instance{t.stateOf(v), holder}, operationOf(procedure)
	if place := simulation; slices.Contains(waitingPlaces, procedure.Parent.Name) && holder != 0 {
		simulation, name = place.simulation(), name+" "+place.title()
	} else if !hasStandardLayer(procedure.Parent, "Simulation") {
		return
	}
	if simulation.address == 0 || simulation.deleted() {
		return
	}
	t.clocks[simulation.address] = simulation.now()
	switch process, ok := simulation.reference("current_").Object(); {
	case ok && returned:
		t.processEvent(process, endPhase, name, simulation.now(), "")
	case ok:
		t.processEvent(process, beginPhase, name, simulation.now(), Place(v.Top().Span()))
	}
}

// title returns the parameter of that name of one of Modelling's objects, or else the object's name.
func (i Instance) title() string {
	for _, layer := range i.unit().Layers {
		if variable, found := i.declared(layer, "title"); found {
			if title, ok := variable.Value.(Text); ok && len(title.Runes) > 0 {
				return string(title.Runes)
			}
			break
		}
	}
	return i.Name()
}

type holding struct{ process, resource heap.Ref }

// hold writes a slice for each period in which a process has the same number of units of a resource.
func (t *Trace) hold(v vm.View, process heap.Ref, address heap.Instance, units int64) {
	resource := Instance{t.stateOf(v), address}
	key, when := holding{process, address.Ref()}, stamp(resource.simulation().now())
	if e, open := t.holdings[key]; open {
		e.Phase, e.Time, e.Args = endAsyncPhase, when, arguments{}
		t.emit(e)
		delete(t.holdings, key)
	}
	if holder, alive := (Reference{resource.state, process}).Object(); alive && units > 0 {
		t.slices++
		t.holdings[key] = event{Name: resource.title() + " held by " + holder.Name(), Phase: beginAsyncPhase, Category: "holding", ID: t.slices,
			Group: simulatedTime, Track: trackOf(holder).number, Time: when, Args: arguments{Units: units}}
		t.emit(t.holdings[key])
	}
}
