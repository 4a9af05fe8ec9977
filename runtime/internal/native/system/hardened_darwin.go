package system

// This file's use of unsafe hands the kernel the buffer of a system call.

import (
	"bytes"
	"encoding/binary"
	"errors"
	"os"
	"syscall"
	"unsafe"
)

const entitlement = "com.apple.security.cs.allow-unsigned-executable-memory"

// forbidden says beforehand why native code must not run. Under the hardened runtime, which
// notarisation asks for, macOS may let a page become executable and then kill the process that enters it.
func forbidden() error {
	const (
		status, entitlements = 0, 7    // operations of csops
		hardened             = 0x10000 // CS_RUNTIME
	)
	flags := signature(status, 4)
	if binary.LittleEndian.Uint32(flags)&hardened == 0 || bytes.Contains(signature(entitlements, 1<<16), []byte(entitlement)) {
		return nil
	}
	return errors.New("the executable is signed for the hardened runtime, without the entitlement " + entitlement)
}

// signature returns what the kernel tells of the process's signature, or zeros.
func signature(operation uintptr, size int) []byte {
	answer := make([]byte, size)
	_, _, _ = syscall.RawSyscall6(syscall.SYS_CSOPS, uintptr(os.Getpid()), operation, uintptr(unsafe.Pointer(&answer[0])), uintptr(size), 0, 0)
	return answer
}
