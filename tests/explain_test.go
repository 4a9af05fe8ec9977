package tests

import (
	"bufio"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/diag/explain"
)

func TestEveryCodeIsExplained(t *testing.T) {
	var declared, explained []string
	declaration := regexp.MustCompile(`\bCode += "([^"]*)"`)
	for _, path := range filesUnder(t, filepath.Join("..", "runtime", "diag"), ".go") {
		for _, match := range declaration.FindAllSubmatch(readFile(t, path), -1) {
			declared = append(declared, string(match[1]))
		}
	}
	list := script{T: t, folder: t.TempDir()}.run("vistula explain", nil).stdout
	for _, e := range explain.All() {
		if !strings.Contains(list, string(e.Code)+" ") || !strings.Contains(list, e.Summary) {
			t.Errorf("the list lacks %s", e.Code)
		}
		explained = append(explained, string(e.Code))
		if !slices.Contains(declared, string(e.Code)) {
			t.Errorf("%s is explained, but is no code", e.Code)
		}
		if e.Summary == "" || e.Details == "" || e.Remedy == "" || e.Commands == nil && e.Code != diag.InternalError {
			t.Errorf("%s needs a summary, details, an example and a remedy", e.Code)
		}
	}
	for _, code := range declared {
		if !slices.Contains(explained, code) {
			t.Errorf("%s needs an explanation in runtime/diag/explain/codes", code)
		}
	}
}

func TestExplainedExamples(t *testing.T) {
	dependOnSources(t)
	reported := regexp.MustCompile(`(?:error|warning)\[([a-z-]+)\]:`)
	for _, e := range explain.All() {
		if e.Commands == nil {
			continue
		}
		t.Run(string(e.Code), func(t *testing.T) {
			onBothEngines(t, func(t *testing.T, engine string) {
				got := runExplained(script{T: t, folder: t.TempDir(), engine: engine}, e)
				codes := reported.FindAllStringSubmatch(got.stderr, -1)
				if codes == nil || slices.ContainsFunc(codes, func(match []string) bool { return match[1] != string(e.Code) }) {
					t.Errorf("want this code and no other\n%s", got)
				}
			})
		})
	}
}

func runExplained(s script, e explain.Explanation) (got outcome) {
	for _, file := range e.Files {
		writeFile(s.T, s.path(file.Name), file.Data)
	}
	if e.Code == diag.Interrupted {
		return interruptAtPrompt(s, strings.Fields(e.Commands[0])[1:])
	}
	for _, line := range e.Commands {
		if got.status != 0 {
			s.Fatalf("before %s\n%s", line, got)
		}
		got = s.run(line, nil)
	}
	return got
}

// interruptAtPrompt presses Ctrl-C when the program has written a line.
func interruptAtPrompt(s script, args []string) outcome {
	if runtime.GOOS == "windows" {
		s.Skip("a process cannot be sent Ctrl-C")
	}
	var stderr strings.Builder
	cmd := command(s.T, s.folder, s.engine, vistula, args...)
	cmd.Stderr = &stderr
	stdout, err := cmd.StdoutPipe()
	if err == nil {
		_, err = cmd.StdinPipe()
	}
	if err == nil {
		err = cmd.Start()
	}
	if err == nil {
		_, err = bufio.NewReader(stdout).ReadString('\n')
	}
	if err == nil {
		err = cmd.Process.Signal(os.Interrupt)
	}
	if err != nil || cmd.Wait() == nil {
		s.Fatalf("it was not interrupted: %v", err)
	}
	return outcome{status: cmd.ProcessState.ExitCode(), stderr: stderr.String()}
}
