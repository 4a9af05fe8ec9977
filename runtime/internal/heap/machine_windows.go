package heap

// This file's use of unsafe hands Windows a structure to fill in.

import (
	"unsafe"

	"golang.org/x/sys/windows"
)

func machineMemory() int64 {
	var status struct { // MEMORYSTATUSEX
		length, _ uint32
		physical  uint64
		_         [6]uint64
	}
	status.length = uint32(unsafe.Sizeof(status))
	_, _, _ = windows.NewLazySystemDLL("kernel32.dll").NewProc("GlobalMemoryStatusEx").Call(uintptr(unsafe.Pointer(&status))) // zero if it is unknown
	return int64(status.physical)
}
