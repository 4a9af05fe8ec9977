// Package interp is the portable engine: an interpreter in plain Go.
//
// It has its own dense form of the code, in which operands are offsets in the
// frame and common pairs of instructions are dispatched once. Its loop calls
// nothing, so that Go keeps the loop's few variables in machine registers.
package interp

// Invariants of the unsafe code here: a Continuation is the address of a step;
// the Engine keeps every slice of steps alive, and Go does not move them.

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
	heap   *heap.Heap
	loaded [][]step
	sites  []ir.Site
	exit   ir.Exit
}

// New returns an interpreter over h.
func New(h *heap.Heap) *Engine { return &Engine{heap: h} }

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
func (e *Engine) Close() error { return nil }
