package tests

import (
	"fmt"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"
)

// These benchmarks run two programs as whole processes, and report the ratio of
// their costs. Each cost is the least of a few runs. Run them with -benchtime 1x.

const runsPerProgram = 5

type cost struct {
	time  time.Duration
	bytes int64
}

func measure(b *testing.B, programs ...string) []cost {
	costs := make([]cost, len(programs))
	path := filepath.Join(b.TempDir(), "main.sim")
	for run := range runsPerProgram {
		for i, program := range programs {
			writeFile(b, path, []byte(program))
			cmd, started := exec.CommandContext(b.Context(), vistula, "run", path), time.Now()
			if output, err := cmd.CombinedOutput(); err != nil {
				b.Fatalf("%v\n%.2000s", err, output)
			}
			c := cost{time.Since(started), cmd.ProcessState.SysUsage().(*syscall.Rusage).Maxrss << 10}
			if run > 0 {
				c = cost{min(c.time, costs[i].time), min(c.bytes, costs[i].bytes)}
			}
			costs[i] = c
		}
	}
	return costs
}

func compare(b *testing.B, name string, program func(n int) string, small, large int) {
	b.Run(name, func(b *testing.B) {
		costs := measure(b, program(small), program(large))
		b.ReportMetric(0, "ns/op")
		b.ReportMetric(float64(costs[1].time)/float64(costs[0].time), "x-time")
		b.ReportMetric(float64(costs[1].bytes)/float64(costs[0].bytes), "x-memory")
		b.ReportMetric(float64(costs[1].time.Milliseconds()), "ms")
		b.ReportMetric(float64(costs[1].bytes>>20), "MB")
	})
}

// repeat joins n copies of a format, in which %[1]d is the copy's number and %[2]d the number before.
func repeat(n int, format string) string {
	var b strings.Builder
	for i := 1; i <= n; i++ {
		fmt.Fprintf(&b, format+"%.0[3]s", i, i-1, "")
	}
	return b.String()
}

func manyProcedures(lines int) string {
	const procedure = `integer procedure p%[1]d(n); integer n;
begin
   class Cell(v); integer v;;
   integer i, sum;
   for i := 1 step 1 until n do
      if rem(i, 2) = 0 then sum := sum + new Cell(i).v
      else sum := sum - %[1]d;
   p%[1]d := sum
end;
`
	n := lines / 10
	return "begin integer total;\n" + repeat(n, procedure) + repeat(n, "total := total + p%[1]d(3);\n") + "outint(total, 0) end"
}

func oneLongBlock(lines int) string {
	const statements = `v%[1]d := v%[2]d + 1;
if v%[1]d > total then total := total + 1 else total := total - 1;
for i := 1 step 1 until 3 do
   a(i) := a(i) + v%[1]d;
`
	n := lines / 5
	return "begin integer total, i, v0; integer array a(1:3);\n" + repeat(n, "integer v%[1]d;\n") + repeat(n, statements) + "outint(total, 0) end"
}

func liveObjects(n int) string {
	return fmt.Sprintf(`begin
   class Node(next, n); ref(Node) next; integer n;;
   ref(Node) list; integer i;
   for i := 1 step 1 until %d do begin list :- new Node(list, i); new Node(list, i) end;
   outint(list.n, 0)
end`, n)
}

func coroutines(n int) string {
	return fmt.Sprintf(`begin
   class Task(next, n); ref(Task) next; integer n; begin
      procedure pause; detach;
      pause; total := total + rem(n, 10)
   end;
   ref(Task) t; integer i, total;
   for i := 1 step 1 until %d do t :- new Task(t, i);
   while t =/= none do begin call(t); t :- t.next end;
   outint(total, 0)
end`, n)
}

func pendingEvents(n int) string {
	return fmt.Sprintf(`Simulation begin
   integer seed, i;
   Process class Timer; begin hold(uniform(0, 1, seed)); hold(uniform(0, 1, seed)) end;
   for i := 1 step 1 until %d do activate new Timer delay uniform(0, 1, seed);
   hold(4)
end`, n)
}

func BenchmarkTenTimesTheWork(b *testing.B) {
	compare(b, "procedures", manyProcedures, 10_000, 100_000)
	compare(b, "statements", oneLongBlock, 10_000, 100_000)
	compare(b, "objects", liveObjects, 1_000_000, 10_000_000)
	compare(b, "coroutines", coroutines, 100_000, 1_000_000)
	compare(b, "events", pendingEvents, 100_000, 1_000_000)
}

func BenchmarkSuspendedCoroutine(b *testing.B) {
	const n = 1_000_000
	costs := measure(b, coroutines(n), coroutines(2*n))
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(float64(costs[1].bytes-costs[0].bytes)/n, "bytes")
}

// In the programs below, each procedure could be called again and each class has two
// objects, so that no instance on the static chain is the only one of its unit.

// inProcedures puts declarations and statements in the innermost of depth nested procedures.
func inProcedures(depth int, declarations, statements string) string {
	return "begin procedure p0(again); Boolean again; begin integer far; ref(Task) t;\n" +
		repeat(depth, "procedure p%[1]d(again); Boolean again; begin\n") +
		declarations + "; if again then p0(false); " + statements + "\n" +
		innermostFirst(depth, "end; p%d(again)\n") + "; outint(far, 0) end; class Task;; p0(false) end"
}

func innermostFirst(depth int, format string) (text string) {
	for level := depth; level > 0; level-- {
		text += fmt.Sprintf(format, level)
	}
	return text
}

// behindPrefixes puts declarations and statements in a class with depth prefixes.
func behindPrefixes(depth int, declarations, statements string) string {
	return "begin class Task;; Task class C0; begin integer far; ref(Task) t; end;\n" +
		repeat(depth-1, "C%[2]d class C%[1]d; begin integer v%[1]d; end;\n") +
		fmt.Sprintf("C%d class Last(works); Boolean works; begin %s; if works then begin %s end end;\n", depth-1, declarations, statements) +
		"new Last(false); outint(new Last(true).far, 0) end"
}

func BenchmarkEightLevels(b *testing.B) {
	// The access is in a recursive procedure, so that it stays in a routine of its own.
	const access = "integer i; procedure bump(n); integer n; if n > 0 then begin far := far + 1; bump(n - 1) end"
	const accesses = "for i := 1 step 1 until 10000000 do bump(8)"
	const worker = "integer i; Task class Worker; while true do begin detach; far := far + 1 end"
	const switches = "t :- new Worker; for i := 1 step 1 until 40000000 do call(t)"
	compare(b, "access/procedures", func(n int) string { return inProcedures(n, access, accesses) }, 1, 8)
	compare(b, "access/prefixes", func(n int) string { return behindPrefixes(n, access, accesses) }, 1, 8)
	compare(b, "switch/procedures", func(n int) string { return inProcedures(n, worker, switches) }, 1, 8)
	compare(b, "switch/prefixes", func(n int) string {
		return "begin integer i; ref(C0) t; class C0; begin integer far; end;\n" + repeat(n, "C%[2]d class C%[1]d; begin integer v%[1]d; end;\n") +
			fmt.Sprintf("C%d class Worker; while true do begin detach; far := far + 1 end;\n", n) + switches + " end"
	}, 1, 8)
}
