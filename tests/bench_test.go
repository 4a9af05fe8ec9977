package tests

import (
	"path/filepath"
	"strings"
	"testing"
)

func TestBenchmarkResults(t *testing.T) {
	if testing.Short() {
		t.Skip("the benchmarks are long")
	}
	dependOnSources(t)
	for _, path := range filesUnder(t, "bench", ".sim") {
		stem := strings.TrimSuffix(path, ".sim")
		t.Run(filepath.Base(stem), func(t *testing.T) {
			t.Parallel()
			want := outcome{stdout: string(readFile(t, stem+".out"))}
			absolute, err := filepath.Abs(path)
			if err != nil {
				t.Fatal(err)
			}
			onBothEngines(t, func(t *testing.T, engine string) {
				if got := outcomeOf(t, command(t, t.TempDir(), engine, vistula, "run", absolute)); got != want {
					t.Errorf("got %s\nwant %s", got, want)
				}
			})
		})
	}
}
