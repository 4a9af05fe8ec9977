package ir

import "github.com/vistula-lang/vistula/runtime/internal/heap"

// Continuation is a place in an engine's own form of the code. It fits in 48 bits.
type Continuation uint64

// Machine is package vm, as an engine sees it.
type Machine interface {
	// Step is given an exit whose live registers are in their slots. It returns
	// where to go on, or a zero Continuation when the run is over.
	Step(frame heap.Address, exit *Exit) (heap.Address, Continuation)
}

// Exit says where and why an engine stopped.
type Exit struct {
	Site
	// Polled says that the instruction has not been tried: the engine only
	// offers the chance to stop, and can be restarted there.
	Polled bool
}

// Engine runs translated routines. All state is in the heap, so the two engines
// differ only in speed.
type Engine interface {
	// Load fills in code.At and code.After, and returns what its routine's EntryCode must hold.
	Load(code *Code) (Continuation, error)
	// Run goes on in frame, and hands the machine each instruction that it does not run itself.
	Run(frame heap.Address, from Continuation, m Machine)
	// Waiting returns the instruction for which c is in Code.After.
	Waiting(c Continuation) Site
	Close() error
}
