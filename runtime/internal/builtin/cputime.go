package builtin

import "time"

// freshReading is how long the system's figure for the processor time serves. To ask for it
// takes about a microsecond, which would swamp the short piece of code that a program may be timing.
const freshReading = 20 * time.Microsecond

// A meter gives the processor time. While a reading is fresh, the program counts as having run ever since.
type meter struct {
	// reading was taken when the run was as old as takenAt.
	reading, takenAt time.Duration
	// given is the last answer, and no later one is less.
	given time.Duration
}

func (m *meter) read(age time.Duration, ask func() time.Duration) time.Duration {
	if m.takenAt == 0 || age-m.takenAt >= freshReading {
		m.reading, m.takenAt = ask(), age
	}
	m.given = max(m.given, m.reading+age-m.takenAt)
	return m.given
}

func (s *State) processorTime() time.Duration {
	return s.meter.read(time.Since(s.started), s.askProcessorTime)
}
