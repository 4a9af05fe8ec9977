package builtin

import (
	"fmt"
	"math"
	"slices"

	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/kernel"
)

// Witness is a Machine that can say what Modelling needs for its warnings and its trace.
type Witness interface {
	// ClassOf returns the name of an object's class.
	ClassOf(object heap.Ref) string
	// WaitingPlace returns the place in the program's own text where a process stands, if there is one.
	WaitingPlace(process heap.Ref) diag.Span
	// LibraryCall returns the place where the program has called the library, the
	// procedure that it called, and whether it drops the result.
	LibraryCall() (at diag.Span, procedure string, dropped bool)
	// Place returns the place that an error would have now.
	Place() diag.Span
	// WatchesHoldings reports whether anyone wants to be told of a Holding.
	WatchesHoldings() bool
	// Holding says how many units of a resource a process now has.
	Holding(process, resource heap.Ref, units int64)
}

// modelState is what Modelling's warnings need to remember.
type modelState struct {
	// heedless lists the calls whose result was dropped when it was false. Their numbers start at 1.
	heedless []heedlessCall
	// notes belong to the next report of stuck processes.
	notes []diag.Note
}

type heedlessCall struct {
	at        diag.Span
	procedure string
	warned    bool
}

var modellingFunctions = []entry{
	{"agenda.soonest", "aaii:i", soonest},
	{"model.order", "r:i", order},
	{"model.heedless", ":i", heedless},
	{"model.unheeded", "it:", unheeded},
	{"model.label", "oi:t", label},
	{"model.note", "ot:", noteWaiter},
	{"model.stuck", "bt:", stuck},
	{"model.traced", ":b", func(c *Call) error { c.ReturnBoolean(c.witness().WatchesHoldings()); return nil }},
	{"model.holding", "ooi:", func(c *Call) error { c.witness().Holding(c.Object(0), c.Object(1), c.Integer(2)); return nil }},
}

func (c *Call) witness() Witness { return c.Machine.(Witness) }

func order(c *Call) error {
	x := c.Real(0)
	magnitude := int64(math.Float64bits(math.Abs(x)))
	if x < 0 {
		magnitude = -magnitude
	}
	c.ReturnInteger(magnitude)
	return nil
}

func heedless(c *Call) error {
	at, procedure, dropped := c.witness().LibraryCall()
	calls := &c.State.model.heedless
	index := slices.IndexFunc(*calls, func(call heedlessCall) bool { return call.at == at })
	if dropped && index < 0 {
		index, *calls = len(*calls), append(*calls, heedlessCall{at: at, procedure: procedure})
	}
	c.ReturnInteger(int64(index + 1))
	return nil
}

func unheeded(c *Call) error {
	calls, number := c.State.model.heedless, c.Integer(0)
	if number < 1 || number > int64(len(calls)) || calls[number-1].warned {
		return nil
	}
	call := &calls[number-1]
	call.warned = true
	c.State.Report(&diag.Diagnostic{Code: diag.IgnoredResult, Span: call.at, Message: fmt.Sprintf(
		"'%s' %s and got nothing, but its result is ignored, so the process went on as if it had succeeded", call.procedure, c.Text(1))})
	return nil
}

func label(c *Call) error {
	class := c.witness().ClassOf(c.Object(0))
	if title := c.TextAttribute(c.Object(0), "title").String(); title != "" {
		return c.returnString(fmt.Sprintf("%s '%s'", class, title))
	}
	return c.returnString(fmt.Sprintf("%s (no. %d)", class, c.Integer(1)))
}

func noteWaiter(c *Call) error {
	c.State.model.notes = append(c.State.model.notes, diag.Note{Span: c.witness().WaitingPlace(c.Object(0)), Message: c.Text(1).String()})
	return nil
}

func stuck(c *Call) error {
	d := &diag.Diagnostic{Code: diag.SimulationError, Message: c.Text(1).String(), Notes: c.State.model.notes}
	c.State.model.notes = nil
	if c.Boolean(0) {
		return d
	}
	d.Code = diag.StuckProcesses
	c.State.Report(d)
	return nil
}

func soonest(c *Call) error {
	subscript, ok := kernel.Soonest(c.Reals(0), c.Reals(1), c.Integer(2), c.Integer(3))
	if c.ReturnInteger(subscript); !ok {
		return Fail(diag.IndexOutOfBounds, "the sequencing set has no events from %d to %d", c.Integer(2), c.Integer(3))
	}
	return nil
}
