//go:build (linux || darwin || windows) && (amd64 || arm64)

package tests

import (
	"strings"
	"testing"
)

// Without this, a fall-back to the interpreter would let every other test pass.
func TestRunsNativeCode(t *testing.T) {
	got := outcomeOf(t, command(t, "platforms", "", vistula, "run", "--stats", "table.sim"))
	if got.status != 0 || !strings.Contains(got.stderr, "engine: native") {
		t.Error(got)
	}
}
