package tests

import (
	"bytes"
	"encoding/csv"
	"math"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"
)

// These benchmarks time whole processes. Run them with -benchtime 1x.

// A timing is in seconds, on the clock and of the processors.
type timing struct{ elapsed, cpu float64 }

// leastTiming runs a command twice, and also returns its output.
func leastTiming(b *testing.B, words func() []string) (least timing, output string) {
	least = timing{math.Inf(1), math.Inf(1)}
	for range 2 {
		line := words()
		cmd, started := exec.CommandContext(b.Context(), line[0], line[1:]...), time.Now()
		data, err := cmd.CombinedOutput()
		if err != nil {
			b.Fatalf("%s: %v\n%s", cmd, err, data)
		}
		cpu := cmd.ProcessState.UserTime() + cmd.ProcessState.SystemTime()
		least, output = timing{min(least.elapsed, time.Since(started).Seconds()), min(least.cpu, cpu.Seconds())}, string(data)
	}
	return least, output
}

// pythonWithSimPy prefers the one on the PATH. Debian's python3-simpy3 is for the other.
func pythonWithSimPy(b *testing.B) string {
	for _, python := range []string{"python3", "/usr/bin/python3"} {
		if exec.CommandContext(b.Context(), python, "-c", "import simpy").Run() == nil {
			return python
		}
	}
	b.Skip("SimPy is not installed")
	return ""
}

// spreadOf returns the mean and the deviation of a statistic over 10 replications.
func spreadOf(b *testing.B, program, setting, title string) (mean, deviation float64) {
	out := b.TempDir()
	if output, err := exec.CommandContext(b.Context(), vistula, "study", program, "--seeds", "1-10", "--vary", setting, "--out", out).CombinedOutput(); err != nil {
		b.Fatalf("%v\n%s", err, output)
	}
	records, err := csv.NewReader(bytes.NewReader(readFile(b, filepath.Join(out, "summary.csv")))).ReadAll()
	if err != nil {
		b.Fatal(err)
	}
	for _, record := range records {
		if cell := func(column string) string { return record[slices.Index(records[0], column)] }; cell("title") == title {
			return numberIn(b, cell("mean")), numberIn(b, cell("deviation"))
		}
	}
	b.Fatalf("%s has no statistic %q", program, title)
	return 0, 0
}

func numberIn(b *testing.B, text string) float64 {
	x, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
	if err != nil {
		b.Fatal(err)
	}
	return x
}

// BenchmarkSimPy races each example with its twin, whose result must be one that the example could have given.
func BenchmarkSimPy(b *testing.B) {
	python := pythonWithSimPy(b)
	for _, m := range []struct{ name, length, title string }{
		{"carwash", "16000000", "bay wait"},
		{"latency", "20000000", "in flight"},
		{"machineshop", "16000000", "working"},
		{"queue", "1200000", "counter wait"},
		{"reneging", "400000", "share that hangs up"},
		{"station", "6000000", "visit"},
		{"study", "10000000", "working"},
	} {
		b.Run(m.name, func(b *testing.B) {
			program, setting := filepath.Join(examplesFolder, m.name, "main.sim"), "length="+m.length
			ours, _ := leastTiming(b, func() []string { return []string{vistula, "run", "--set", setting, program} })
			theirs, output := leastTiming(b, func() []string {
				return []string{python, "-B", filepath.Join("bench", "simpy", "twin_"+m.name+".py"), m.length, "1"}
			})
			mean, deviation := spreadOf(b, program, setting, m.title)
			apart := (numberIn(b, output) - mean) / deviation
			if !(math.Abs(apart) < 4) {
				b.Errorf("SimPy gives %s but our replications give %v, with the deviation %v", output, mean, deviation)
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(ours.elapsed*1000, "ms")
			b.ReportMetric(theirs.elapsed/ours.elapsed, "x-SimPy-speed")
			b.ReportMetric(ours.cpu*1000, "ms-CPU")
			b.ReportMetric(theirs.cpu/ours.cpu, "x-by-CPU-time")
			b.ReportMetric(apart, "deviations-apart")
		})
	}
}

func BenchmarkStudyJobs(b *testing.B) {
	with := func(jobs string) (timing, string) {
		return leastTiming(b, func() []string {
			return []string{vistula, "study", filepath.Join(examplesFolder, "queue", "main.sim"),
				"--seeds", "1-40", "--vary", "length=100000", "--jobs", jobs, "--out", b.TempDir()}
		})
	}
	one, want := with("1")
	two, got := with("2")
	if got != want {
		b.Errorf("two jobs give\n%s\nbut one gives\n%s", got, want)
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(one.elapsed*1000, "ms-one-job")
	b.ReportMetric(one.elapsed/two.elapsed, "x-speed-of-two")
	b.ReportMetric(two.cpu/one.cpu, "x-CPU-time-of-two")
}
