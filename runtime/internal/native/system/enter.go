//go:build (linux || darwin || windows) && (amd64 || arm64)

package system

import (
	"sync"

	"github.com/vistula-lang/vistula/runtime/internal/heap"
)

// Available says whether native code can run on this system.
const Available = true

const exitRegister = heap.NativeExit //nolint:unused // the assembly's

var catching sync.Once

// Enter runs native code from c.Next, in c.Frame, until the callback says stop. The callback may panic.
func Enter(c *Context) {
	catching.Do(catchFaults)
	c.watch = takeWatch()
	defer c.watch.taken.Store(false)
	enter(c)
}

func enter(c *Context)

// exited is small enough to be compiled into the wrapper through which assembly calls it.
//
//nolint:unused // enter calls it
func exited(c *Context, frame heap.Address, exit int) (heap.Address, Address) {
	return c.Callback(frame, exit)
}

// handlerAddress returns the address of the handler of faults, which follows the system's calling convention.
func handlerAddress() uintptr

// resume is never called: the handler makes a thread go on there.
func resume() //nolint:unused // the assembly's
