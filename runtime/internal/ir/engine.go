package ir

import "github.com/vistula-lang/vistula/runtime/internal/heap"

// Continuation is a place in an engine's own form of the code. It fits in 48 bits.
type Continuation uint64

// Exit says where and why an engine stopped.
type Exit struct {
	Frame heap.Address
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
	// Run goes on in frame until an instruction needs package vm. The registers
	// that are live at that instruction are then in their slots.
	Run(frame heap.Address, from Continuation) Exit
	// Waiting returns the instruction for which c is in Code.After.
	Waiting(c Continuation) Site
	Close() error
}
