// Package interp is the portable engine: an interpreter in plain Go.
//
// It has its own dense form of the code, in which operands are offsets in the
// frame and common pairs of instructions are dispatched once. Its loop calls
// nothing, so that Go keeps the loop's few variables in machine registers.
package interp

// Invariants of the unsafe code here: a Continuation is the address of a step,
// and steps lie in the Engine's annex. Go allows no address to be made into a
// pointer to its own heap, and programs built with -race stop at one.

import (
	"unsafe"

	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
)

// A step is one instruction of the interpreter.
type step struct {
	op opcode
	// mask has a bit for each outcome of a comparison that counts as true.
	mask uint16
	// site is the index in Engine.sites of the instruction that it stands for.
	site int32
	// d, a, b and c are offsets in the frame, unless the opcode says otherwise.
	// For a branch, d is the distance to its target.
	d, a, b, c int32
	k          int64
}

const stepSize = heap.Address(unsafe.Sizeof(step{}))

func stepAt(a heap.Address) *step { return (*step)(a.Pointer()) }

func addressOf(s *step) heap.Address { return heap.Address(uintptr(unsafe.Pointer(s))) }

// pollInterval is the number of jumps and calls between offers to stop.
const pollInterval = 1 << 14

// Engine is the interpreter.
type Engine struct {
	heap  *heap.Heap
	annex heap.Annex
	sites []ir.Site
	exit  ir.Exit
}

// New returns an interpreter over h.
func New(h *heap.Heap) *Engine { return &Engine{heap: h} }

// install returns a copy of steps in the annex.
func (e *Engine) install(steps []step) ([]step, error) {
	start, err := e.annex.Allocate(uint64(len(steps)) * uint64(stepSize))
	if err != nil {
		return nil, err
	}
	installed := unsafe.Slice(stepAt(start), len(steps))
	copy(installed, steps)
	return installed, nil
}

// Run implements ir.Engine.
func (e *Engine) Run(frame heap.Address, from ir.Continuation, m ir.Machine) {
	for from != 0 {
		top, at, polled := run(e.heap.Base, e.heap.Table, frame.Pointer(), heap.Address(from))
		e.exit = ir.Exit{Site: e.sites[stepAt(at).site], Polled: polled}
		frame, from = m.Step(addressOfFrame(top), &e.exit)
	}
}

// Waiting implements ir.Engine.
func (e *Engine) Waiting(c ir.Continuation) ir.Site { return e.sites[stepAt(heap.Address(c)).site] }

// Close implements ir.Engine.
func (e *Engine) Close() error { return e.annex.Close() }
