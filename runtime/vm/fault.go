package vm

import (
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/native"
)

// runEngine runs the program from next, and makes a crash of native code its outcome.
func (m *machine) runEngine(next ir.Continuation) {
	defer func() {
		switch r := recover().(type) {
		case nil:
		case *native.Fault:
			m.outcome = m.describeFault(r)
		default:
			panic(r)
		}
	}()
	m.engine.Run(m.frame, next, m)
}

// describeFault gives the place of a crash, and as much of the operating chain as has survived it.
func (m *machine) describeFault(f *native.Fault) (d *diag.Diagnostic) {
	d = fail(diag.InternalError, "a fault in Vistula itself: %v, in native code", f.Fault)
	defer func() {
		if recover() != nil && d.Span.File == nil && f.Site.Code != nil {
			d.Span = spanOf(f.Site.Instr().Origin)
		}
		note(d, diag.Span{}, "please report it, with the program; the interpreter may run it meanwhile")
	}()
	if m.frame, m.site = f.Frame, f.Site; f.Site.Code == nil {
		// The jump was a call or a return, so the frame waits for it.
		m.site = m.engine.Waiting(continuationOf(f.Frame))
	}
	mustEnd(m.frame)
	return m.describe(d)
}

// mustEnd panics unless the dynamic links from frame come to an end. It finds a circle by Brent's method.
func mustEnd(frame heap.Address) {
	for seen, steps := frame, 1; callerOf(frame) != 0; steps++ {
		if frame = callerOf(frame); frame == seen {
			panic("the frames form a circle")
		} else if steps&(steps-1) == 0 {
			seen = frame
		}
	}
}
