//go:build !unix && !windows

package builtin

import "time"

// processorTime is the time since the run began, which is close for a program that does not wait.
func (s *State) processorTime() time.Duration { return time.Since(s.started) }
