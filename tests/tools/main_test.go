// Package tools tests the files and the protocol of the tools that look inside a
// running program. The sessions of the terminal debugger are under cases/tools.
package tools

import (
	"errors"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// vistula is the path of the command under test.
var vistula string

func TestMain(m *testing.M) {
	folder, err := os.MkdirTemp("", "vistula-tools")
	if err != nil {
		log.Fatal(err)
	}
	vistula = filepath.Join(folder, "vistula.exe")
	status := 1
	if output, err := exec.Command("go", "build", "-o", vistula, "../../cmd/vistula").CombinedOutput(); err != nil {
		log.Printf("cannot build vistula: %v\n%s", err, output)
	} else {
		status = m.Run()
	}
	_ = os.RemoveAll(folder)
	os.Exit(status)
}

// A place is a folder in which one test runs commands on one engine.
type place struct {
	*testing.T
	folder, engine string
}

// onBothEngines runs a test in a folder whose main.sim is the program.
func onBothEngines(t *testing.T, program string, test func(p place)) {
	t.Parallel()
	// The go command cannot see what went into the binary, and would otherwise reuse a result after an edit.
	for _, folder := range []string{"../../cmd", "../../runtime", "../../stdlib"} {
		if err := filepath.WalkDir(folder, func(_ string, _ os.DirEntry, err error) error { return err }); err != nil {
			t.Fatal(err)
		}
	}
	for _, engine := range []string{"native", "interp"} {
		t.Run(engine, func(t *testing.T) {
			t.Parallel()
			p := place{t, t.TempDir(), engine}
			p.write("main.sim", program)
			test(p)
		})
	}
}

func (p place) must(err error) {
	p.Helper()
	if err != nil {
		p.Fatal(err)
	}
}

func (p place) write(name, text string) {
	p.must(os.WriteFile(filepath.Join(p.folder, name), []byte(text), 0o666))
}

func (p place) read(name string) string {
	p.Helper()
	data, err := os.ReadFile(filepath.Join(p.folder, name))
	p.must(err)
	return string(data)
}

func (p place) command(args ...string) *exec.Cmd {
	cmd := exec.CommandContext(p.Context(), vistula, args...)
	cmd.Dir, cmd.Env = p.folder, append(os.Environ(), "VISTULA_ENGINE="+p.engine, "VISTULA_PATH=")
	return cmd
}

// run returns all that a command wrote, after checking its status and that it left no draft behind.
func (p place) run(status int, args ...string) string {
	p.Helper()
	return p.finish(status, p.command(args...))
}

func (p place) finish(status int, cmd *exec.Cmd) string {
	p.Helper()
	output, err := cmd.CombinedOutput()
	if _, exited := errors.AsType[*exec.ExitError](err); err != nil && !exited || cmd.ProcessState.ExitCode() != status {
		p.Fatalf("%v: want status %d, got %v\n%s", cmd.Args, status, err, output)
	}
	if drafts, _ := filepath.Glob(filepath.Join(p.folder, ".vistula-*")); len(drafts) > 0 {
		p.Errorf("%v left %v", cmd.Args, drafts)
	}
	return string(output)
}

func (p place) expect(text string, parts ...string) {
	p.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			p.Errorf("%q is missing from\n%s", part, text)
		}
	}
}

func example(t *testing.T, name string) string {
	data, err := os.ReadFile(filepath.Join("../../examples", name, "main.sim"))
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// markup is a text that would do harm in a graph or a trace if it were not kept as text.
const markup = `<b>"x"</td> &lt; \N\\ ]]>`

var markupLiteral = `"` + strings.ReplaceAll(markup, `"`, `""`) + `"`

func TestToolsDoNotChangeARun(t *testing.T) {
	onBothEngines(t, example(t, "bank"), func(p place) {
		want := p.run(0, "run", "main.sim")
		for _, flags := range [][]string{{"--profile=p"}, {"--trace=t"}, {"--verify", "--heap=h", "--trace=t", "--profile=p"}} {
			if got := p.run(0, append(flags, "main.sim")...); got != want {
				p.Errorf("with %v the output is\n%s", flags, got)
			}
		}
	})
}

func TestOutputFilesAreCheckedFirst(t *testing.T) {
	const program = `begin outtext("ran") end`
	onBothEngines(t, program, func(p place) {
		p.write("old", "kept")
		all := p.run(2, "--trace=old", "--heap=missing/h.svg", "main.sim") + p.run(2, "--trace=main.sim", "main.sim") +
			p.run(2, "--profile=missing/p", "main.sim") + p.run(2, "--trace=old", "--heap=./old", "main.sim")
		p.expect(all, "vistula: missing/h.svg: ", "would overwrite main.sim", "vistula: missing/p: ", "two flags would write")
		if strings.Contains(all, "ran\n") || p.read("old") != "kept" || p.read("main.sim") != program {
			p.Errorf("the program ran, or a file was lost:\n%s", all)
		}
	})
}
