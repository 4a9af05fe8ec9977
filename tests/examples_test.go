package tests

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

const (
	examplesFolder     = "../examples"
	runtimeErrorStatus = 3
)

// copyOfExamples copies them all, since one example may use a library in another's folder.
func copyOfExamples(t *testing.T) string {
	root := t.TempDir()
	if err := os.CopyFS(root, os.DirFS(examplesFolder)); err != nil {
		t.Fatal(err)
	}
	return root
}

func TestExamples(t *testing.T) {
	dependOnSources(t)
	programs, err := filepath.Glob(filepath.Join(examplesFolder, "*", "main.sim"))
	if err != nil || len(programs) == 0 {
		t.Fatalf("no examples: %v", err)
	}
	for _, program := range programs {
		name := filepath.Base(filepath.Dir(program))
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			example := readExample(t, name)
			onBothEngines(t, func(t *testing.T, engine string) {
				example.checkIn(script{t, filepath.Join(copyOfExamples(t), name), engine, false}, "vistula run main.sim")
			})
		})
	}
}

// example is what a run must give. Each line of expected-error.txt is a fragment of standard error.
type example struct {
	status    int
	stdout    string
	fragments []string
}

func readExample(t *testing.T, name string) example {
	folder := filepath.Join(examplesFolder, name)
	e := example{stdout: string(readFile(t, filepath.Join(folder, "expected.txt")))}
	errorFile := filepath.Join(folder, "expected-error.txt")
	if _, err := os.Stat(errorFile); err == nil {
		e.status = runtimeErrorStatus
		e.fragments = strings.Split(strings.TrimSpace(string(readFile(t, errorFile))), "\n")
	}
	return e
}

func (e example) checkIn(s script, line string) {
	got := s.run(line, nil)
	if got.status != e.status || got.stdout != e.stdout {
		s.Errorf("want exit %d and stdout\n%s", e.status, e.stdout)
	}
	if e.fragments == nil && got.stderr != "" {
		s.Error("want nothing on stderr")
	}
	for _, fragment := range e.fragments {
		if !strings.Contains(got.stderr, fragment) {
			s.Errorf("stderr lacks %q", fragment)
		}
	}
	if s.Failed() {
		s.Logf("$ %s\n%s", line, got)
	}
}
