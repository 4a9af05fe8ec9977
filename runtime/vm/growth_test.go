package vm_test

import (
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/vistula-lang/vistula/runtime/host"
	"github.com/vistula-lang/vistula/runtime/vm"
)

var bothEngines = map[string]vm.Engine{"native": vm.Native, "interp": vm.Interpreter}

// Each program reads its size, and its opening comment suggests one. Ten times the size may take
// mostGrowth times the steps, which leaves room for n log n and none for a quadratic cost.
func TestGrowth(t *testing.T) {
	const mostGrowth, leastGrowth = 16, 3
	paths, err := filepath.Glob("../../tests/growth/*.sim")
	if len(paths) == 0 {
		t.Fatal("no programs", err)
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			t.Parallel()
			source, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			size, _ := strconv.Atoi(string(regexp.MustCompile(`size (\d+)`).FindSubmatch(source)[1]))
			program := linkSource(t, string(source))
			for name, engine := range bothEngines {
				steps := func(size int) float64 {
					steps, err := program.CountSteps(t.Context(), vm.Options{Engine: engine, World: host.World{Stdin: strings.NewReader(strconv.Itoa(size))}})
					if err != nil {
						t.Fatalf("%s: %v", name, err)
					}
					return float64(steps)
				}
				small, large := steps(size/10), steps(size)
				t.Logf("%s: %.0f steps, then %.1f times as many", name, small, large/small)
				// Too little growth means that the work is not being counted.
				if large > mostGrowth*small || large < leastGrowth*small {
					t.Errorf("%s: want %d to %d times the steps", name, leastGrowth, mostGrowth)
				}
			}
		})
	}
}
