//go:build amd64 || arm64

package system

// This file's one use of unsafe makes a slice of mapped memory, which Go does not manage.

import (
	"unsafe"

	"golang.org/x/sys/windows"
)

var flushInstructionCache = kernel32.NewProc("FlushInstructionCache")

func mapCode(size int) ([]byte, error) {
	start, err := windows.VirtualAlloc(0, uintptr(size), windows.MEM_RESERVE|windows.MEM_COMMIT, windows.PAGE_NOACCESS)
	if err != nil {
		return nil, err
	}
	return unsafe.Slice((*byte)(unsafe.Add(nil, start)), size), nil
}

// protect makes pages either executable or writable.
func protect(pages []byte, executable bool) error {
	wanted, former := uint32(windows.PAGE_READWRITE), uint32(0)
	if executable {
		wanted = windows.PAGE_EXECUTE_READ
	}
	return windows.VirtualProtect(uintptr(addressOf(pages)), uintptr(len(pages)), wanted, &former)
}

func unmapCode(chunk []byte) error {
	return windows.VirtualFree(uintptr(addressOf(chunk)), 0, windows.MEM_RELEASE)
}

// flushInstructions is needed on x86-64 too, where Windows on arm64 emulates that.
func flushInstructions(code []byte) {
	_, _, _ = flushInstructionCache.Call(uintptr(windows.CurrentProcess()), uintptr(addressOf(code)), uintptr(len(code))) // fails only for a wrong process
}
