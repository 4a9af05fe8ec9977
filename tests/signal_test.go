//go:build unix

package tests

import (
	"bytes"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
)

// process is a program that has begun to write, and whose input stays open.
type process struct {
	*exec.Cmd
	stdout io.ReadCloser
	stderr bytes.Buffer
}

// startWith runs the statement, on line 4, while the file log has a partly filled image.
func startWith(t *testing.T, engine, statement string) *process {
	p := &process{Cmd: command(t, t.TempDir(), engine, vistula, "run", "main.sim")}
	writeFile(t, filepath.Join(p.Dir, "main.sim"), []byte(`begin ref(OutFile) f; integer i;
   f :- new OutFile("log"); f.open(blanks(4)); f.outtext("kept");
   outtext("ready"); outimage; inimage;
   `+statement+"\nend\n"))
	p.Stderr = &p.stderr
	stdin, err := p.StdinPipe()
	if err == nil {
		p.stdout, err = p.StdoutPipe()
	}
	if err == nil {
		err = p.Start()
	}
	if err == nil {
		// Reading this line flushes the program's output.
		_, err = io.WriteString(stdin, "go\n")
	}
	if err == nil {
		_, err = io.ReadFull(p.stdout, make([]byte, len("ready\n")))
	}
	if err != nil {
		t.Fatal(err, p.Wait(), &p.stderr)
	}
	return p
}

func (p *process) finish(t *testing.T) syscall.WaitStatus {
	if err := p.Wait(); err == nil {
		t.Error("the program succeeded")
	}
	if log := readFile(t, filepath.Join(p.Dir, "log")); string(log) != "kept\n" {
		t.Errorf("the open file holds %q", log)
	}
	return p.ProcessState.Sys().(syscall.WaitStatus)
}

func TestInterrupt(t *testing.T) {
	dependOnSources(t)
	for name, statement := range map[string]string{"loop": "while true do i := 1 - i", "input": "inimage"} {
		t.Run(name, func(t *testing.T) {
			onBothEngines(t, func(t *testing.T, engine string) {
				p := startWith(t, engine, statement)
				if err := p.Process.Signal(os.Interrupt); err != nil {
					t.Fatal(err)
				}
				status, report := p.finish(t).ExitStatus(), p.stderr.String()
				if status != 3 || !strings.HasPrefix(report, "main.sim:") || !strings.Contains(report, "error[interrupted]") {
					t.Errorf("exit %d\n%s", status, report)
				}
			})
		})
	}
}

func TestClosedPipe(t *testing.T) {
	dependOnSources(t)
	onBothEngines(t, func(t *testing.T, engine string) {
		p := startWith(t, engine, `while true do begin outtext("y"); outimage end`)
		if err := p.stdout.Close(); err != nil {
			t.Fatal(err)
		}
		if status := p.finish(t); status.Signal() != syscall.SIGPIPE || p.stderr.Len() > 0 {
			t.Errorf("%v\n%s", p.ProcessState, &p.stderr)
		}
	})
}
