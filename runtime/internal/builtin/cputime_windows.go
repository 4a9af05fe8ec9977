package builtin

import (
	"time"

	"golang.org/x/sys/windows"
)

// askProcessorTime is the time that the process has spent computing.
func (s *State) askProcessorTime() time.Duration {
	var creation, exit, kernel, user windows.Filetime
	if windows.GetProcessTimes(windows.CurrentProcess(), &creation, &exit, &kernel, &user) != nil {
		return time.Since(s.started)
	}
	const tick = 100 * time.Nanosecond
	length := func(t windows.Filetime) time.Duration {
		return (time.Duration(t.HighDateTime)<<32 | time.Duration(t.LowDateTime)) * tick
	}
	return length(kernel) + length(user)
}
