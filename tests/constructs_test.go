package tests

import (
	"fmt"
	"math"
	"os"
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

// A trial is a construct's program in a folder. It remembers the first failure of a run, after which all times are a second.
type trial struct {
	*testing.B
	folder string
	err    error
}

// run returns the processor time of a command that is told the number of rounds.
func (t *trial) run(rounds int, words ...string) time.Duration {
	if t.err != nil {
		return time.Second
	}
	_ = os.Remove(filepath.Join(t.folder, "direct")) // few programs leave one, but each system has its own format
	cmd := exec.CommandContext(t.Context(), words[0], words[1:]...)
	cmd.Dir, cmd.Stdin = t.folder, strings.NewReader(strconv.Itoa(rounds))
	if output, err := cmd.CombinedOutput(); err != nil {
		t.err = fmt.Errorf("%s: %w\n%s", cmd, err, output)
		return time.Second
	}
	return cmd.ProcessState.UserTime() + cmd.ProcessState.SystemTime()
}

func (t *trial) perRound(rounds int, words ...string) float64 {
	idle, busy := time.Duration(math.MaxInt64), time.Duration(math.MaxInt64)
	for range 2 {
		idle, busy = min(idle, t.run(0, words...)), min(busy, t.run(rounds, words...))
	}
	return float64(busy-idle) / float64(rounds)
}

// byCim returns as many rounds as take Cim a fifth of a second, and the time of one.
func (t *trial) byCim(pool string) (rounds int, each float64) {
	t.err = nil
	t.run(0, "cim", "-q", pool, "main.sim")
	program, took := filepath.Join(t.folder, "main"), time.Duration(0)
	for rounds = 2000; took < time.Second/30; took = t.run(rounds, program) {
		rounds *= 4
	}
	rounds = int(float64(rounds) * float64(time.Second/5) / float64(took))
	return rounds, t.perRound(rounds, program)
}

// BenchmarkConstructs compares the processor time of each construct with GNU Cim's, less that of a run without any round.
func BenchmarkConstructs(b *testing.B) {
	if _, err := exec.LookPath("cim"); err != nil {
		b.Skip(err)
	}
	for _, c := range constructs(b) {
		b.Run(c.name, func(b *testing.B) {
			t := &trial{B: b, folder: b.TempDir()}
			writeFile(b, filepath.Join(t.folder, "main.sim"), []byte(c.program))
			rounds, cim := t.byCim("-m16")
			if t.err != nil { // its collector crashes inside Simulation
				rounds, cim = t.byCim("-m2000")
			}
			const leastMeasurable = 0.2 // nanoseconds
			ours := max(t.perRound(rounds, vistula, "run", "main.sim"), leastMeasurable)
			if t.err != nil {
				b.Fatal(t.err)
			}
			b.ReportMetric(ours, "ns/op")
			b.ReportMetric(cim/ours, "x-Cim-speed")
		})
	}
}
