//go:build !unix && !windows

package builtin

import "time"

// askProcessorTime is the time since the run began, which is close for a program that does not wait.
func (s *State) askProcessorTime() time.Duration { return time.Since(s.started) }
