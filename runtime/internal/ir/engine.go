package ir

import "github.com/vistula-lang/vistula/runtime/internal/heap"

// Continuation is a place in an engine's own form of the code.
type Continuation uint64

// Machine is package vm, as an engine sees it.
type Machine interface {
	// Step is given an exit whose operands and live registers are in their homes.
	// It returns where to go on, or a zero Continuation when the run is over.
	Step(frame heap.Address, exit *Exit) (heap.Address, Continuation)
}

// Exit says where and why an engine stopped.
type Exit struct {
	Site
	// Again, unless it is zero, says that the instruction has not been tried: the
	// engine only offers the chance to stop, or asks for a frame, and goes on there.
	Again Continuation
	// Frameless says that the routine has no frame yet. The frame is its caller's, which waits for it.
	Frameless bool
}
