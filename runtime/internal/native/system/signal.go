//go:build (linux || darwin) && (amd64 || arm64)

package system

import "syscall"

//nolint:unused // the assembly's
const (
	// infoCode is the offset of si_code in siginfo_t. The processor's faults have codes
	// from 1 to lastFaultCode, and a signal that a process sent has another.
	infoCode      = 8
	lastFaultCode = 0x80
)

// ignoring is SIG_IGN, and SIG_DFL is below it.
const ignoring = 1

// formerHandlers holds, by signal, the handler to which the faults of other code are passed.
var formerHandlers [32]uintptr

// catchFaults puts our handler in front of the present one, which is usually Go's. Go cannot
// turn these faults into panics, as it knows nothing of native code. The flags and the mask
// stay as they are, and the former handler is jumped to, so it can tell no difference.
func catchFaults() {
	for _, signal := range []syscall.Signal{syscall.SIGSEGV, syscall.SIGBUS, syscall.SIGFPE, syscall.SIGILL, syscall.SIGTRAP} {
		// A host in C may have no handler, or one that would run on the goroutine's small stack. Its choice stands.
		var a action
		if sigaction(signal, nil, &a) != 0 || a.handler <= ignoring || a.flags&neededFlags != neededFlags {
			continue
		}
		formerHandlers[signal], a.handler = a.handler, handlerAddress()
		_ = sigaction(signal, &a, nil) // if it fails, a fault ends the process as any other would
	}
}

func causeOf(code uint32) (cause string, isAccess bool) {
	signal := syscall.Signal(code)
	return signal.String(), signal == syscall.SIGSEGV || signal == syscall.SIGBUS
}
