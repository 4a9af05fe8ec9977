package vm

import (
	"errors"

	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/internal/builtin"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
)

// The class CatchingErrors. An error inside one of its instances calls that
// instance's handler on top of the failed instruction. The failed frame never
// goes on: the handler leaves by a goto, or the error stops the program.

// failedContinuation is what a failed frame holds. It is no engine's continuation.
const failedContinuation ir.Continuation = 1

type failure struct {
	site    ir.Site
	catcher heap.Instance
	// err has no place or chain yet: most errors that reach a handler are never reported.
	err error
}

type handling struct {
	handler  *ir.Routine
	failures map[heap.Address]failure
	// delivered keeps the handler's texts until its frame has them.
	delivered [2]heap.Text
}

// final is an error that has been to its handler already.
type final struct{ *diag.Diagnostic }

// handle goes on in the handler for an error, or returns what ends the program.
func (m *machine) handle(err error) (ir.Continuation, error) {
	var exit builtin.Exit
	var handled final
	switch {
	case errors.As(err, &exit):
		return 0, exit
	case errors.As(err, &handled):
		return 0, handled.Diagnostic
	}
	d := m.diagnose(err)
	switch d.Code {
	case diag.Timeout, diag.Interrupted, diag.OutOfMemory, diag.InternalError:
		return 0, m.describe(err)
	}
	catcher := m.catcher()
	if catcher == 0 {
		return 0, m.describe(err)
	}
	next, err := m.deliver(catcher, err, d)
	if err != nil {
		return 0, m.describe(err)
	}
	return next, nil
}

// catcher returns the innermost operating instance that catches errors and is not handling one.
// The walk to it is paid for: its handler ends all that lies between, or the program.
func (m *machine) catcher() heap.Instance {
	if m.program.Deliver == nil {
		return 0
	}
	busy := map[heap.Instance]bool{}
	for a := range m.operating() {
		if m.hasFailed(a.frame) {
			busy[m.failures[a.frame].catcher] = true
		}
		if instance := a.instance(); instance != 0 && m.unitOf(instance).Catches && !busy[instance] && instance.FindCut() == 0 {
			return instance
		}
	}
	return 0
}

func (m *machine) hasFailed(frame heap.Address) bool {
	return frame != m.frame && continuationOf(frame) == failedContinuation
}

func (m *machine) deliver(catcher heap.Instance, cause error, d *diag.Diagnostic) (next ir.Continuation, err error) {
	if m.handler == nil {
		m.handler, m.failures = m.translator.NewRoutine(m.program.Deliver.Function, ir.Handler), map[heap.Address]failure{}
	}
	defer clear(m.delivered[:])
	for i, s := range [...]string{string(d.Code), d.Message} {
		if m.delivered[i], err = textOf(m.NewText, s); err != nil {
			return 0, err
		}
	}
	failed, site, code, message := m.frame, m.site, m.delivered[0], m.delivered[1]
	if next, err = m.enter(m.handler, uint64(catcher), uint64(code.Start), code.Span, uint64(message.Start), message.Span); err == nil {
		*(failed + heap.FrameContinuation).Word() = uint64(failedContinuation)
		m.failures[failed] = failure{site, catcher, cause}
	}
	return next, err
}

// unhandled returns the error whose handler has returned, as it stood in the failed frame.
func (m *machine) unhandled() error {
	m.frame = callerOf(m.frame)
	failed := m.failures[m.frame]
	m.site = failed.site
	return final{m.describe(failed.err)}
}
