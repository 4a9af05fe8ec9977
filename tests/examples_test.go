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

// example is what a run must give. Each line of expected-error.txt is a fragment of standard error,
// as is each line of expected-notes.txt for a run that succeeds.
type example struct {
	status    int
	stdout    string
	fragments []string
}

func readExample(t *testing.T, name string) example {
	folder := filepath.Join(examplesFolder, name)
	e := example{stdout: string(readFile(t, filepath.Join(folder, "expected.txt")))}
	for file, status := range map[string]int{"expected-error.txt": runtimeErrorStatus, "expected-notes.txt": 0} {
		if data, err := os.ReadFile(filepath.Join(folder, file)); err == nil {
			e.status, e.fragments = status, strings.Split(strings.TrimSpace(string(data)), "\n")
		}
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

func TestExamplesUseScannerWithoutItsSource(t *testing.T) {
	t.Parallel()
	dependOnSources(t)
	root := copyOfExamples(t)
	library := script{t, filepath.Join(root, "scanner"), engines[0], false}
	for _, name := range []string{"job", "driver", "scanner"} {
		example{}.checkIn(library, "vistula compile "+name+".sim")
	}
	library.run("rm job.sim driver.sim scanner.sim", nil)
	onBothEngines(t, func(t *testing.T, engine string) {
		readExample(t, "dennis").checkIn(script{t, filepath.Join(root, "dennis"), engine, false}, "vistula run main.sim")
	})
}

// A mistake is a program for an example interpreter, and the report that follows the file's name.
type mistake struct{ file, program, report string }

func TestExamplesReportMistakes(t *testing.T) {
	dependOnSources(t)
	for name, mistakes := range map[string][]mistake{
		"dennis": {
			{"empty.l", "", ":1: error: expected an expression, but found the end of the file"},
			{"quote.l", "\n'open", ":2: error: the closing quote is missing"},
			{"divide.l", "1 +\n2 / 0", "0 left\ndivide.l:2: error:"},
			{"select.l", "nil['a']", ":1: error: nil has no component 'a'"},
			{"twice.l", "construct {1: 2, 1: 3}", ":1: error: the selector 1 is used twice"},
		},
		"ellis": {
			{"label.bl", "procedure main\ngoto out\nend", ":2: error: there is no label out"},
			{"level.ml0", "x <- [a: 1]", ":1: error: ML-0 has no constructions"},
			{"modify.ml3", "x <- 3;\ny <- [a: 1] x", ":2: error: x is not a structure"},
			{"field.ml4", "z = [int a; int b]; z x;\nx <- z[1; z[2; 3]]", ":2: error: z[2; 3] has type z, but the component b has type int"},
			{"fields.ml4", "z = [int a; int b]; z x;\nx <- z[1; 2; 3]", ":2: error: z[1; 2; 3] has the wrong number of fields"},
		},
		"kernel": {
			{"huge.oz", "{Browse 99999999999999999999}", ":1: error:"},
			{"arity.oz", "skip\n{Browse 1 2}", ":2: error: the number of arguments is 2, but Browse takes 1"},
			{"condition.oz", "if 3 then skip else skip end", ":1: error: the condition is 3, which is not a boolean"},
			{"mixed.oz", "{Browse 1 + 2.0}", ":1: error: '+' does not apply to 1 and 2.0"},
		},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			folder := filepath.Join(copyOfExamples(t), name)
			example{}.checkIn(script{t, folder, engines[0], false}, "vistula build main.sim -o interpreter.exe")
			for _, m := range mistakes {
				writeFile(t, filepath.Join(folder, m.file), []byte(m.program))
			}
			onBothEngines(t, func(t *testing.T, engine string) {
				for _, m := range mistakes {
					got := script{t, folder, engine, false}.run("./interpreter.exe "+m.file, nil)
					if got.status != 1 || !strings.Contains(got.stdout, m.report) {
						t.Errorf("%s: want exit 1 and %q, got %s", m.file, m.report, got)
					}
				}
			})
		})
	}
}
