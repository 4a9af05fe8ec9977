//go:build amd64 || arm64

package system

import (
	"fmt"

	"golang.org/x/sys/windows"
)

// Offsets in EXCEPTION_RECORD, and the results of a vectored handler.
const (
	recordCode    = 0
	recordAddress = 40

	continueSearch    = 0
	continueExecution = -1
)

// spareStack is how far above the limit of the thread's own stack a thread resumes. Control
// Flow Guard refuses to resume on any other stack, so resume moves to the goroutine's.
const spareStack = 256

var kernel32 = windows.NewLazySystemDLL("kernel32.dll")

// catchFaults puts our handler in front of Go's, which takes no exception outside Go's own code.
// Windows calls the continue handlers after any exception, and Go's last one would end the process.
func catchFaults() {
	const first = 1
	for _, add := range []string{"AddVectoredExceptionHandler", "AddVectoredContinueHandler"} {
		_, _, _ = kernel32.NewProc(add).Call(first, handlerAddress()) // if it fails, a fault ends the process as any other would
	}
}

func causeOf(code uint32) (cause string, isAccess bool) {
	switch windows.NTStatus(code) {
	case windows.STATUS_ACCESS_VIOLATION, windows.STATUS_IN_PAGE_ERROR:
		return "access violation", true
	case windows.STATUS_ILLEGAL_INSTRUCTION:
		return "illegal instruction", false
	}
	return fmt.Sprintf("exception %#x", code), false
}
