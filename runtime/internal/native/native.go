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

	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/native/x86"
)

// Registers names the optimisation that keeps values in machine registers.
const Registers = "registers"

// pollInterval is the number of loops and calls between returns to Go.
const pollInterval = 1 << 16 //nolint:unused // read by enter_amd64.s

// Engine runs native code.
type Engine struct {
	heap      *heap.Heap
	registers bool
	memory    codeMemory
	assembler x86.Assembler
	exits     []ir.Exit
	waiting   map[ir.Continuation]ir.Site
	machine   ir.Machine

	// The function enter reads these.
	base, frame           heap.Address
	next, learnExit, goOn ir.Continuation
}

// noExit is the number that enter starts with.
const noExit = 0

// New returns a native engine over h, which uses machine registers if registers is set.
func New(h *heap.Heap, registers bool) (*Engine, error) {
	if !Available {
		return nil, errors.New("there is no native engine for this system")
	}
	e := &Engine{heap: h, base: h.Base, registers: registers, exits: make([]ir.Exit, noExit+1), waiting: map[ir.Continuation]ir.Site{}}
	goOn := emitGlue(&e.assembler)
	// Some systems forbid executable memory. That shows now, while the interpreter can still take over.
	start, err := e.memory.install(e.assembler.Finish())
	if err != nil {
		return nil, errors.Join(err, e.Close())
	}
	e.learnExit, e.goOn = start, start+ir.Continuation(goOn)
	return e, nil
}

// Load implements ir.Engine.
func (e *Engine) Load(code *ir.Code) (ir.Continuation, error) {
	e.assembler.Reset()
	g := newGenerator(e, code)
	g.routine()
	start, err := e.memory.install(e.assembler.Finish())
	if err != nil {
		return 0, err
	}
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

// Run implements ir.Engine.
func (e *Engine) Run(frame heap.Address, from ir.Continuation, m ir.Machine) {
	e.frame, e.next, e.machine = frame, from, m
	enter(e)
}

// Waiting implements ir.Engine.
func (e *Engine) Waiting(c ir.Continuation) ir.Site { return e.waiting[c] }

// Close implements ir.Engine.
func (e *Engine) Close() error { return e.memory.release() }
