package system

import "sync/atomic"

const cacheLine = 128

// A watch lets the handler of faults recognise one call of Enter. No two threads
// share a stack, so a fault is native code's exactly when its stack pointer lies just
// below some watch's. That holds after a wild jump too, and whatever the other
// registers contain. The handler passes every other fault on untouched.
type watch struct {
	// stack is the stack pointer while native code runs, and zero while Go does.
	// Go moves a stack only while Go runs on it.
	stack uintptr //nolint:unused // the assembly's
	// exit is a copy of heap.NativeExit, which a fault may have overwritten.
	exit  Address //nolint:unused // the assembly's
	fault Fault
	next  *watch
	taken atomic.Bool
	// Runs on other processors write their own watches at every exit.
	_ [cacheLine]byte
}

// watches is the head of a list that only grows, so the handler can walk it without a lock.
var watches atomic.Pointer[watch]

func takeWatch() *watch {
	for w := watches.Load(); w != nil; w = w.next {
		if w.taken.CompareAndSwap(false, true) {
			return w
		}
	}
	w := new(watch)
	w.taken.Store(true)
	for {
		if w.next = watches.Load(); watches.CompareAndSwap(w.next, w) {
			return w
		}
	}
}
