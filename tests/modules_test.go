package tests

import (
	"path/filepath"
	"testing"
)

// Each folder of modules/ was compiled by the first release of a format
// version. Every later release must run it, so it is never compiled again.
func TestOldModules(t *testing.T) {
	dependOnSources(t)
	for _, expected := range filesUnder(t, "modules", ".out") {
		version := filepath.Dir(expected)
		t.Run(filepath.Base(version), func(t *testing.T) {
			folder, want := t.TempDir(), outcome{stdout: string(readFile(t, expected))}
			for _, module := range filesUnder(t, version, ".vbc") {
				writeFile(t, filepath.Join(folder, filepath.Base(module)), readFile(t, module))
			}
			onBothEngines(t, func(t *testing.T, engine string) {
				if got := outcomeOf(t, command(t, folder, engine, vistula, "run", "main.vbc")); got != want {
					t.Errorf("got %s\nwant %s", got, want)
				}
			})
		})
	}
}
