//go:build amd64 || arm64

package system

// This file's use of unsafe hands the kernel the two structures of a system call.

import (
	"syscall"
	"unsafe"
)

const (
	// infoAddress is the offset of si_addr in siginfo_t.
	infoAddress = 16 //nolint:unused // the assembly's
	// neededFlags is SA_SIGINFO and SA_ONSTACK.
	neededFlags = 0x4 | 0x8000000
)

// action is the kernel's struct sigaction.
type action struct {
	handler, flags uintptr
	_              uintptr // the restorer
	mask           uint64
}

func sigaction(signal syscall.Signal, set, get *action) syscall.Errno {
	_, _, errno := syscall.RawSyscall6(syscall.SYS_RT_SIGACTION, uintptr(signal),
		uintptr(unsafe.Pointer(set)), uintptr(unsafe.Pointer(get)), unsafe.Sizeof(set.mask), 0, 0)
	return errno
}
