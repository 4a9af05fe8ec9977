// Package native is the fast engine. It translates each routine to x86-64 when
// it is first called, in pages that are never writable and executable at once.
//
// Native code is only a fast path. Whatever it does not handle, it leaves to
// package vm: it stores its live registers in their slots and returns to Go. It
// also returns every so many loops and calls, so that signals and Go's
// collector never wait long.
//
// Frames are in the arena and the machine's stack does not grow. A call still
// uses the call and ret instructions, so that returns are predicted; the
// callee pops the return address into its caller's frame at once.
//
// Register allocation (allocate.go) knows only how many registers there are.
// The files that import package x86 are the machine's part.
package native

import (
	"errors"
	"runtime"

	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/native/system"
	"github.com/vistula-lang/vistula/runtime/internal/native/x86"
)

// Registers names the optimisation that keeps values in machine registers.
const Registers = "registers"

// Available says whether this system has a native engine.
const Available = system.Available && runtime.GOARCH == "amd64"

// Engine runs native code.
type Engine struct {
	heap      *heap.Heap
	registers bool
	memory    system.Memory
	assembler x86.Assembler
	exits     []ir.Exit
	waiting   map[ir.Continuation]ir.Site
	placed    []placed
}

// New returns a native engine over h, which uses machine registers if registers is set.
// An error says why there can be none.
func New(h *heap.Heap, registers bool) (*Engine, error) {
	if !Available {
		return nil, errors.New("there is no native code for " + runtime.GOOS + "/" + runtime.GOARCH)
	}
	e := &Engine{heap: h, registers: registers, waiting: map[ir.Continuation]ir.Site{}}
	// Some systems forbid executable memory. That shows now, while the interpreter can still take over.
	if _, err := e.memory.Install([]byte{0}); err != nil {
		return nil, errors.Join(err, e.Close())
	}
	return e, nil
}

// Load implements ir.Engine.
func (e *Engine) Load(code *ir.Code) (ir.Continuation, error) {
	e.assembler.Reset()
	g := newGenerator(e, code)
	g.routine()
	address, err := e.memory.Install(e.assembler.Finish())
	if err != nil {
		return 0, err
	}
	e.placed = append(e.placed, placed{address, address + system.Address(e.assembler.Len()), code, g.stretches})
	start := ir.Continuation(address)
	code.At, code.After = make([]ir.Continuation, len(code.Instrs)), make([]ir.Continuation, len(code.Instrs))
	for pc := range code.Instrs {
		if label := g.at[pc]; label != 0 {
			code.At[pc] = start + ir.Continuation(e.assembler.OffsetOf(label))
		}
		if label := g.after[pc]; label != 0 {
			code.After[pc] = start + ir.Continuation(e.assembler.OffsetOf(label))
			e.waiting[code.After[pc]] = ir.Site{Code: code, PC: pc}
		}
	}
	for _, point := range g.returns {
		e.waiting[start+ir.Continuation(e.assembler.OffsetOf(point.label))] = ir.Site{Code: code, PC: point.pc}
	}
	return start, nil
}

// Run implements ir.Engine. If native code crashes, it panics with a *Fault.
func (e *Engine) Run(frame heap.Address, from ir.Continuation, m ir.Machine) {
	c := &system.Context{Base: e.heap.Base, Frame: frame, Next: system.Address(from)}
	c.Callback = func(frame heap.Address, exit int) (heap.Address, system.Address) {
		if exit == system.FaultExit {
			panic(&Fault{c.Fault(), frame, e.siteAt(c.Fault().PC)})
		}
		frame, next := m.Step(frame, &e.exits[exit])
		return frame, system.Address(next)
	}
	system.Enter(c)
}

// Waiting implements ir.Engine.
func (e *Engine) Waiting(c ir.Continuation) ir.Site { return e.waiting[c] }

// Close implements ir.Engine.
func (e *Engine) Close() error { return e.memory.Release() }
