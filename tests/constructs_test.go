package tests

import (
	"math"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"
)

// A construct is a standard procedure or a form of statement, in a program that reads how often to run it.
type construct struct{ name, program string }

func constructs(t testing.TB) (all []construct) {
	frame := string(readFile(t, "bench/constructs/frame.txt"))
	for line := range strings.Lines(string(readFile(t, "bench/constructs/list.txt"))) {
		if parts := append(strings.Split(strings.TrimSpace(line), " | "), ""); len(parts) > 2 && parts[0][0] != '#' {
			all = append(all, construct{parts[0], strings.NewReplacer("STATEMENT", parts[1], "BEFORE", parts[2]).Replace(frame)})
		}
	}
	return all
}

// BenchmarkConstructs times each construct beside GNU Cim, for as many rounds as take Cim a third
// of a second. It compares processor times, less those of a run without any round.
func BenchmarkConstructs(b *testing.B) {
	if _, err := exec.LookPath("cim"); err != nil {
		b.Skip(err)
	}
	for _, c := range constructs(b) {
		b.Run(c.name, func(b *testing.B) {
			folder := b.TempDir()
			writeFile(b, filepath.Join(folder, "main.sim"), []byte(c.program))
			run := func(rounds int, words ...string) time.Duration {
				cmd := exec.CommandContext(b.Context(), words[0], words[1:]...)
				cmd.Dir, cmd.Stdin = folder, strings.NewReader(strconv.Itoa(rounds))
				if output, err := cmd.CombinedOutput(); err != nil {
					b.Fatalf("%s: %v\n%s", cmd, err, output)
				}
				return cmd.ProcessState.UserTime() + cmd.ProcessState.SystemTime()
			}
			run(0, "cim", "-q", "-m16", "main.sim")
			cim, rounds := filepath.Join(folder, "main"), 20_000
			for took := time.Duration(0); took < time.Second/30; took = run(rounds, cim) {
				rounds *= 4
			}
			rounds = int(float64(rounds) * float64(time.Second/3) / float64(run(rounds, cim)))
			perRound := func(words ...string) float64 {
				idle, busy := time.Duration(math.MaxInt64), time.Duration(math.MaxInt64)
				for range 2 {
					idle, busy = min(idle, run(0, words...)), min(busy, run(rounds, words...))
				}
				return float64(busy-idle) / float64(rounds)
			}
			ours := perRound(vistula, "run", "main.sim")
			b.ReportMetric(ours, "ns/op")
			b.ReportMetric(perRound(cim)/ours, "x-Cim-speed")
		})
	}
}
