//go:build unix

package builtin

import (
	"syscall"
	"time"
)

// askProcessorTime is that of the whole process.
func (s *State) askProcessorTime() time.Duration {
	var usage syscall.Rusage
	if syscall.Getrusage(syscall.RUSAGE_SELF, &usage) != nil {
		return time.Since(s.started)
	}
	return time.Duration(usage.Utime.Nano() + usage.Stime.Nano())
}
