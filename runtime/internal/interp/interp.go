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

// halves returns a step as room for the arguments of a call.
func (s *step) halves() *[stepSize / 4]int32 { return (*[stepSize / 4]int32)(unsafe.Pointer(s)) }

func addressOf(s *step) heap.Address { return heap.Address(uintptr(unsafe.Pointer(s))) }

// pollInterval is the number of jumps and calls between offers to stop.
const pollInterval = 1 << 14

// Engine is the interpreter.
type Engine struct {
	heap  *heap.Heap
	guest bool
	annex heap.Annex
	sites []site
	exit  ir.Exit
}

type site struct {
	ir.Site
	// failed, for a guard, is where to go if its step cannot finish.
	failed heap.Address
}

// New returns an interpreter over h.
func New(h *heap.Heap) *Engine { return &Engine{heap: h} }

// NewGuest returns an interpreter that shares the chains with another engine. So it leaves every
// call, return and switch to its user, and a frame that has waited takes its result from heap.Result.
func NewGuest(h *heap.Heap) *Engine { return &Engine{heap: h, guest: true} }

// Untranslated returns the EntryCode of a routine that has no code. Its empty list of frames stops a call before that.
func (*Engine) Untranslated() ir.Continuation { return 0 }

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

// Run runs code until the machine says stop.
func (e *Engine) Run(frame heap.Address, from ir.Continuation, m ir.Machine) {
	for from != 0 {
		frame, from = m.Step(e.Advance(frame, from))
	}
}

// Advance runs code up to its next exit.
func (e *Engine) Advance(frame heap.Address, from ir.Continuation) (heap.Address, *ir.Exit) {
	for top, at := frame.Pointer(), heap.Address(from); ; {
		var again heap.Address
		top, at, again = run(e.heap.Base, e.heap.Table, top, at)
		s := &e.sites[stepAt(at).site]
		if at = s.failed; at == 0 {
			e.exit.Site, e.exit.Again = s.Site, ir.Continuation(again)
			return addressOfFrame(top), &e.exit
		}
	}
}

// Waiting returns the instruction in which a frame with the continuation waits.
func (e *Engine) Waiting(c ir.Continuation) ir.Site {
	return e.sites[stepAt(heap.Address(c)).site].Site
}

// Twin returns a new continuation that does what the site's After does.
func (e *Engine) Twin(site ir.Site) (ir.Continuation, error) {
	after := heap.Address(site.Code.After[site.PC])
	steps, err := e.install([]step{*stepAt(after), {op: opGoOn, k: int64(after)}})
	if err != nil {
		return 0, err
	}
	return ir.Continuation(addressOf(&steps[0])), nil
}

// Close gives back the memory of the code.
func (e *Engine) Close() error { return e.annex.Close() }
