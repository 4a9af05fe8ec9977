//go:build unix

package tests

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"syscall"
	"testing"
	"time"
)

// TestSignalStopsEveryLoop has the ways to run for ever that are no while statement.
func TestSignalStopsEveryLoop(t *testing.T) {
	dependOnSources(t)
	// The signal may come while line 3 is still reading.
	where := regexp.MustCompile(`^main.sim:[34]:\d+: error\[interrupted\]`)
	for name, statement := range map[string]string{
		"goto":           "again: goto again",
		"switch":         "begin switch s := again; again: goto s(1) end",
		"distant goto":   "begin procedure p; goto again; again: p end",
		"step zero":      "for i := 1 step 0 until 2 do",
		"recursion":      "begin procedure p(n); integer n; if n > 0 then begin p(n - 1); p(n - 1) end; p(200) end",
		"call":           "begin class C; while true do detach; ref(C) x; x :- new C; while true do call(x) end",
		"resume":         "begin class C(n); integer n; begin detach; again: resume(x(1 - n)); goto again end; ref(C) array x(0:1); x(0) :- new C(0); x(1) :- new C(1); resume(x(0)) end",
		"simulation":     "Simulation begin Process class P; while true do hold(0); activate new P; hold(1) end",
		"errors caught":  "CatchingErrors begin procedure onError(m); text m; goto again; again: i := 1 // i end",
		"name parameter": "begin procedure p(b); name b; Boolean b; while b do; p(i = 0) end",
	} {
		t.Run(name, func(t *testing.T) {
			onBothEngines(t, func(t *testing.T, engine string) {
				p := startWith(t, engine, statement)
				time.Sleep(50 * time.Millisecond)
				if err := p.Process.Signal(syscall.SIGINT); err != nil {
					t.Fatal(err)
				}
				if status := p.finish(t).ExitStatus(); status != 3 || !where.Match(p.stderr.Bytes()) {
					t.Errorf("exit %d\n%s", status, &p.stderr)
				}
			})
		})
	}
}

// withLog is a program whose statement, on line 3, runs while the file log has a partly filled image.
func withLog(statement string) string {
	return `begin ref(OutFile) f; integer i; procedure deeper; begin deeper; i := i + 1 end;
   f :- new OutFile("log"); f.open(blanks(4)); f.outtext("kept");
   ` + statement + "\nend\n"
}

func TestFilesAreFlushedOnEveryExit(t *testing.T) {
	dependOnSources(t)
	for statement, status := range map[string]int{
		"": 0, "terminate_program": 0, "exit_program(7)": 7, "i := 1 // i": 3, `error("no")`: 3, "deeper": 3,
	} {
		t.Run(statement, func(t *testing.T) {
			onBothEngines(t, func(t *testing.T, engine string) {
				s := script{T: t, folder: t.TempDir(), engine: engine}
				writeFile(t, s.path("main.sim"), []byte(withLog(statement)))
				got := s.run("vistula run --max-memory 8M main.sim", nil)
				if log := readFile(t, s.path("log")); got.status != status || string(log) != "kept\n" {
					t.Errorf("the file holds %q\n%s", log, got)
				}
			})
		})
	}
}

func TestFullDisk(t *testing.T) {
	dependOnSources(t)
	full, err := os.OpenFile("/dev/full", os.O_WRONLY, 0)
	if err != nil {
		t.Skip(err)
	}
	t.Cleanup(func() { _ = full.Close() })
	for name, statement := range map[string]string{
		"sysout at the end": `outtext("lost")`,
		"sysout in a loop":  `while true do begin outtext("lost"); outimage end`,
		"file at the end":   `inspect new OutFile("/dev/full") do begin open(blanks(4)); outtext("lost") end`,
		"file at its close": `inspect new OutFile("/dev/full") do begin open(blanks(4)); outtext("lost"); close end`,
	} {
		t.Run(name, func(t *testing.T) {
			onBothEngines(t, func(t *testing.T, engine string) {
				var stderr strings.Builder
				cmd := command(t, t.TempDir(), engine, vistula, "run", "main.sim")
				cmd.Stdout, cmd.Stderr = full, &stderr
				writeFile(t, filepath.Join(cmd.Dir, "main.sim"), []byte(withLog(statement)))
				err := cmd.Run()
				log, report := readFile(t, filepath.Join(cmd.Dir, "log")), stderr.String()
				if cmd.ProcessState.ExitCode() != 3 || string(log) != "kept\n" || !strings.Contains(report, "error[file-error]") || !strings.Contains(report, "no space left") {
					t.Errorf("%v; the other file holds %q\n%s", err, log, report)
				}
			})
		})
	}
}
