// Package system is all that native code needs from the operating system and from
// Go's runtime: executable memory, a way in and out, and the catching of faults.
// It works on Linux, macOS and Windows, on x86-64 and arm64, without cgo.
//
// Native code runs on the stack frame of one assembly function, and Go is called
// from that function, so Go's runtime only ever finds its own frames on the stack.
//
//	                     x86-64   arm64
//	frame                RBP      X26
//	base of the arena    R15      X25
//	poll budget          R14      X24
//	number of the exit   RAX      X0
//	never changed        RSP      SP, X18 (the system's), X28 (Go's g), X29
//
// Native code starts with the first three set, and may change every other register.
// It may use StackRoom bytes below the stack pointer, and gives them back before it leaves.
//
// It leaves by a call to the address in the register heap.NativeExit. Enter drops the
// return address, and goes on at the next address by a return instruction. Since calls
// and returns stay paired, the processor predicts that return if it leads to the place after
// the call, and it predicts the returns of the Simula procedures that are under way.
package system

import (
	"fmt"

	"github.com/vistula-lang/vistula/runtime/internal/heap"
)

// Address is the address of an instruction.
type Address uint64

const (
	// PollBudget is what the budget register holds whenever native code starts or goes on.
	PollBudget = 1 << 16
	// StackRoom is how many bytes of the machine's stack native code may use.
	StackRoom = 128
	// FaultExit is the number of the exit that a fault takes. No other exit's is negative.
	FaultExit = -1
)

// Context is what Enter needs to run native code.
type Context struct {
	Base, Frame heap.Address
	Next        Address
	// Callback is given the frame register and the number of each exit.
	// It returns where to go on, or a zero Address to end Enter.
	Callback func(frame heap.Address, exit int) (heap.Address, Address)

	watch *watch
}

// Fault describes the fault for which the callback has been given FaultExit. Only the callback may ask.
func (c *Context) Fault() Fault { return c.watch.fault }

// Fault is an instruction that the processor refused.
type Fault struct {
	// PC is the address of the instruction. After a wild jump it is outside all code.
	PC Address
	// Access is the address that could not be reached, if that was the cause.
	Access uint64
	// code is the number of the signal or exception.
	code uint32
}

func (f Fault) Error() string {
	cause, isAccess := causeOf(f.code)
	if isAccess {
		return fmt.Sprintf("%s at address %#x", cause, f.Access)
	}
	return cause
}
