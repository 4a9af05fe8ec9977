package builtin

import (
	"testing"
	"time"
)

func TestMeter(t *testing.T) {
	var m meter
	for _, step := range []struct{ age, system, want time.Duration }{
		{1, 500, 500},   // the first is always asked for
		{11, 9999, 510}, // fresh
		{21, 505, 510},  // the program has waited, but time does not go back
		{1000, 700, 700},
	} {
		got := m.read(step.age*time.Microsecond, func() time.Duration { return step.system * time.Microsecond })
		if got != step.want*time.Microsecond {
			t.Errorf("at %d microseconds got %v, want %d of them", step.age, got, step.want)
		}
	}
}
