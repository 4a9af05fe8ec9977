package model

import (
	"iter"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/runtime/diag"
)

// control is Lindstrom and Soffa's pair [ip, ep]. A suspended Go coroutine stands for the code pointer.
type control struct {
	thread   *thread
	instance *instance
}

// A thread evaluates one object's body, or the main program.
type thread struct {
	proceed   func() (struct{}, bool)
	stop      func()
	pause     func(struct{}) bool
	statement ast.Stmt
}

// abandoned unwinds a thread that is still suspended when the run ends.
type abandoned struct{}

func (m *machine) newThread(body func()) *thread {
	t := &thread{}
	t.proceed, t.stop = iter.Pull(func(pause func(struct{}) bool) {
		defer func() { m.stopped(t, recover()) }()
		t.pause = pause
		body()
	})
	m.threads = append(m.threads, t)
	return t
}

// stopped records the panic, if any, that ended a thread.
func (m *machine) stopped(t *thread, reason any) {
	switch reason := reason.(type) {
	case nil, abandoned:
		return
	case diag.Code:
		m.outcome.Code, m.outcome.Statement = reason, t.statement
	case uncaught:
		m.outcome.Code, m.outcome.Statement = reason.code, t.statement
	case error:
		m.err, m.outcome.Statement = reason, t.statement
	default:
		m.err = unsupported(reason)
	}
	m.processor.thread = nil
}

// schedule runs whichever thread the processor names, until it names none.
func (m *machine) schedule() {
	for m.processor.thread != nil {
		m.processor.thread.proceed()
	}
	for _, t := range m.threads {
		t.stop()
	}
}

// transfer carries out a change to the processor, and returns when control is back in thread t.
func (m *machine) transfer(t *thread) {
	if m.processor.thread != t && !t.pause(struct{}{}) {
		panic(abandoned{})
	}
	if target := m.jump; target != nil {
		m.jump = nil
		panic(*target)
	}
	m.updateDisplay()
}
