package tests

import (
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

// These benchmarks time whole processes beside GNU Cim and gcc, which must be
// on PATH, and check every output. Run them with -benchtime 1x. VISTULA_ENGINE
// chooses the engine.

// A heat is one program, in a folder of its own.
type heat struct {
	*testing.B
	folder, name, want string
}

func newHeat(b *testing.B, source string) heat {
	if _, err := exec.LookPath("cim"); err != nil {
		b.Skip(err)
	}
	stem := strings.TrimSuffix(source, ".sim")
	h := heat{b, b.TempDir(), filepath.Base(stem), strings.TrimSpace(string(readFile(b, stem+".out")))}
	writeFile(b, filepath.Join(h.folder, h.name+".sim"), readFile(b, source))
	b.ReportMetric(0, "ns/op")
	return h
}

// best returns the least time in seconds of some runs of the commands, or infinity if the last one's output is wrong.
func (h heat) best(runs int, commands ...[]string) float64 {
	best := math.Inf(1)
	for range runs {
		var output []byte
		started := time.Now()
		for _, words := range commands {
			cmd := exec.CommandContext(h.Context(), words[0], words[1:]...)
			cmd.Dir = h.folder
			output, _ = cmd.Output() // a failure shows in the output
		}
		// Cim adds a paragraph about its collector.
		if got, _, _ := strings.Cut(string(output), "\n\n"); strings.TrimSpace(got) != h.want {
			return math.Inf(1)
		}
		best = min(best, time.Since(started).Seconds())
	}
	return best
}

func (h heat) finished(who string, seconds float64) float64 {
	if math.IsInf(seconds, 1) {
		h.Fatalf("%s gives the wrong output", who)
	}
	return seconds
}

func (h heat) ours(runs int) float64 {
	seconds := h.finished("Vistula", h.best(runs, []string{vistula, "run", h.name + ".sim"}))
	h.ReportMetric(seconds*1000, "ms")
	return seconds
}

// compiled returns the command for the executable that a compiler makes, under a name of its own.
func (h heat) compiled(name string, compiler ...string) []string {
	cmd := exec.CommandContext(h.Context(), compiler[0], compiler[1:]...)
	cmd.Dir = h.folder
	if output, err := cmd.CombinedOutput(); err != nil {
		h.Fatalf("%s: %v\n%s", cmd, err, output)
	}
	path := filepath.Join(h.folder, name+".exe")
	if err := os.Rename(filepath.Join(h.folder, h.name), path); err != nil {
		h.Fatal(err)
	}
	return []string{path}
}

// byTurns returns the least times of Vistula, Cim and any twin. They take turns, so that a slow spell of the machine hits all.
func (h heat) byTurns(twin []string) (ours, cim, c float64) {
	// Cim gets the better of two sizes for its pool.
	pool, large := h.compiled("small", "cim", "-q", "-m16", h.name+".sim"), h.compiled("large", "cim", "-q", "-m1024", h.name+".sim")
	ours, cim, c = math.Inf(1), h.best(1, pool), math.Inf(1)
	if other := h.best(1, large); other < cim {
		pool, cim = large, other
	}
	for turn := range 6 {
		if ours = min(ours, h.ours(1)); twin != nil {
			c = min(c, h.finished("C", h.best(1, twin)))
		}
		if turn%2 == 1 {
			cim = min(cim, h.best(1, pool))
		}
	}
	h.ReportMetric(ours*1000, "ms")
	return ours, h.finished("Cim", cim), c
}

func geometricMean(ratios []float64) float64 {
	sum := 0.0
	for _, r := range ratios {
		sum += math.Log(r)
	}
	return math.Exp(sum / float64(len(ratios)))
}

func race(b *testing.B, folder string) {
	sources, _ := filepath.Glob(filepath.Join(folder, "*.sim"))
	var ahead, behind []float64
	for _, source := range sources {
		stem := strings.TrimSuffix(source, ".sim")
		b.Run(filepath.Base(stem), func(b *testing.B) {
			h := newHeat(b, source)
			var twin []string
			if source, err := os.ReadFile(stem + ".c"); err == nil {
				writeFile(b, filepath.Join(h.folder, "twin.c"), source)
				twin = h.compiled("twin", "gcc", "-O2", "twin.c", "-o", h.name, "-lm")
			}
			ours, cim, c := h.byTurns(twin)
			ahead = append(ahead, cim/ours)
			if b.ReportMetric(cim/ours, "x-Cim-speed"); twin != nil {
				behind = append(behind, ours/c)
				b.ReportMetric(ours/c, "x-C-time")
			}
		})
	}
	b.Run("mean", func(b *testing.B) {
		b.ReportMetric(0, "ns/op")
		for unit, ratios := range map[string][]float64{"x-Cim-speed": ahead, "x-C-time": behind} {
			if len(ratios) > 0 {
				b.ReportMetric(geometricMean(ratios), unit)
			}
		}
	})
}

func BenchmarkPeersMain(b *testing.B) { race(b, "bench") }

func BenchmarkPeersShapes(b *testing.B) { race(b, filepath.Join("bench", "shapes")) }

func BenchmarkPeersPrograms(b *testing.B) { race(b, filepath.Join("bench", "programs")) }

func BenchmarkPeersUntuned(b *testing.B) { race(b, filepath.Join("bench", "untuned")) }

func BenchmarkPeersStart(b *testing.B) {
	for _, name := range []string{"line", "simulation"} {
		b.Run(name, func(b *testing.B) {
			h := newHeat(b, filepath.Join("bench", "start", name+".sim"))
			cim := h.finished("Cim", h.best(20, []string{"cim", "-q", name + ".sim"}, []string{filepath.Join(h.folder, name)}))
			b.ReportMetric(cim/h.ours(20), "x-Cim-speed")
		})
	}
}
