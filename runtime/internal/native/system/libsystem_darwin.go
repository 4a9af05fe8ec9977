package system

// macOS has no stable system calls, so this file calls libSystem in the way of
// golang.org/x/sys/unix. Its use of unsafe hands that library addresses.

import (
	"syscall"
	"unsafe"
)

const (
	// infoAddress is the offset of si_addr in siginfo_t.
	infoAddress = 24
	// neededFlags is SA_SIGINFO and SA_ONSTACK.
	neededFlags = 0x40 | 0x1
)

// action is struct sigaction.
type action struct {
	handler uintptr
	_       uint32 // the mask
	flags   uint32
}

//go:cgo_import_dynamic vistula_sigaction sigaction "/usr/lib/libSystem.B.dylib"
//go:cgo_import_dynamic vistula_icache_invalidate sys_icache_invalidate "/usr/lib/libSystem.B.dylib"

// The assembly sets these to the addresses of jumps into the library.
var sigactionAddress, invalidateAddress uintptr

//go:linkname callLibrary syscall.rawSyscall
func callLibrary(function, a, b, c uintptr) (r1, r2 uintptr, errno syscall.Errno)

func sigaction(signal syscall.Signal, set, get *action) syscall.Errno {
	_, _, errno := callLibrary(sigactionAddress, uintptr(signal), uintptr(unsafe.Pointer(set)), uintptr(unsafe.Pointer(get)))
	return errno
}

// flushInstructions leaves the work to the system, which does not let a program read the sizes of the caches' lines.
func flushInstructions(code []byte) {
	_, _, _ = callLibrary(invalidateAddress, uintptr(addressOf(code)), uintptr(len(code)), 0) // it returns nothing
}
