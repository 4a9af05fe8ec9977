package tests

import (
	"path/filepath"
	"strings"
	"testing"
)

// A released program runs with its libraries whichever of the two is compiled anew.
// The mixed forms also show that a source still gives the fingerprint that it gave.
func TestOldModules(t *testing.T) {
	dependOnSources(t)
	for _, expected := range filesUnder(t, "modules", ".out") {
		folder := filepath.Dir(expected)
		want := outcome{stdout: string(readFile(t, expected))}
		dialect := "standard"
		if strings.HasSuffix(folder, "-portable") {
			dialect = "portable"
		}
		forms := [][2]string{{".vbc", ".vbc"}, {".sim", ".sim"}}
		if hasLibraries := len(filesUnder(t, folder, ".vbc")) > 1; hasLibraries {
			forms = append(forms, [2]string{".vbc", ".sim"}, [2]string{".sim", ".vbc"})
		}
		for _, form := range forms {
			program, libraries := "main"+form[0], form[1]
			t.Run(filepath.ToSlash(folder)+"/"+program+"+"+libraries, func(t *testing.T) {
				onBothEngines(t, func(t *testing.T, engine string) {
					scratch := copyOfFixture(t, folder, program, libraries)
					if got := outcomeOf(t, command(t, scratch, engine, vistula, "run", "--dialect", dialect, program)); got != want {
						t.Errorf("got %s\nwant %s", got, want)
					}
				})
			})
		}
	}
}

// copyOfFixture returns a new folder with the program, the data, and the libraries that have the given extension.
func copyOfFixture(t *testing.T, folder, program, libraries string) string {
	scratch := t.TempDir()
	for _, path := range filesUnder(t, folder, "") {
		name, extension := filepath.Base(path), filepath.Ext(path)
		if name == program || extension == ".dat" || extension == libraries && name != "main"+extension {
			writeFile(t, filepath.Join(scratch, name), readFile(t, path))
		}
	}
	return scratch
}
