package tests

import (
	"strings"
	"testing"
)

// TestTable matters most under platforms/run. That the values are right is tested where they are computed.
func TestTable(t *testing.T) {
	dependOnSources(t)
	filesUnder(t, "platforms", ".sim")
	onBothEngines(t, func(t *testing.T, engine string) {
		for _, dialect := range []string{"standard", "portable"} {
			got := outcomeOf(t, command(t, "platforms", engine, vistula, "run", "--dialect", dialect, "table.sim"))
			rows, want := strings.Split(got.stdout, "\n"), strings.Split(string(readFile(t, "platforms/table."+dialect+".txt")), "\n")
			if got.status != 0 || len(rows) != len(want) {
				t.Fatalf("%s: %v", dialect, got)
			}
			for i := range want {
				if rows[i] != want[i] {
					t.Errorf("%s:\n got %s\nwant %s", dialect, rows[i], want[i])
				}
			}
		}
	})
}
