package tests

import (
	"bytes"
	"encoding/hex"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/tools/txtar"
)

func TestCases(t *testing.T) {
	dependOnSources(t)
	for _, path := range filesUnder(t, "cases", ".txtar") {
		name := strings.TrimSuffix(strings.TrimPrefix(filepath.ToSlash(path), "cases/"), ".txtar")
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			c := readCase(t, path)
			onBothEngines(t, func(t *testing.T, engine string) {
				t.Run("plain", func(t *testing.T) { c.check(t, engine, false) })
				t.Run("verify", func(t *testing.T) { c.check(t, engine, true) })
			})
		})
	}
}

type testCase struct {
	commands          []string
	status            int
	stdin, stdout     []byte
	stderr, notStderr []string
	files             []txtar.File
}

func readCase(t *testing.T, path string) *testCase {
	archive := txtar.Parse(readFile(t, path))
	fields := func(prefix string) (values []string) {
		for line := range strings.SplitSeq(string(archive.Comment), "\n") {
			if value, found := strings.CutPrefix(line, prefix); found {
				values = append(values, value)
			}
		}
		return values
	}
	c := &testCase{commands: fields("$ "), stderr: fields("stderr: "), notStderr: fields("not in stderr: ")}
	hasStdout := false
	for _, file := range archive.Files {
		switch file.Name {
		case "stdout":
			c.stdout, hasStdout = file.Data, true
		case "stdin":
			c.stdin = file.Data
		default:
			c.files = append(c.files, file)
		}
	}
	var err error
	c.status, err = strconv.Atoi(append(fields("exit: "), "0")[0])
	if err != nil || !hasStdout || len(c.commands) == 0 {
		t.Fatalf("%s needs a command, a file stdout, and a number after any 'exit:'", path)
	}
	return c
}

func (c *testCase) check(t *testing.T, engine string, verify bool) {
	s := script{t, t.TempDir(), engine, verify}
	for _, file := range c.files {
		writeFile(t, s.path(file.Name), file.Data)
	}
	last := len(c.commands) - 1
	for _, line := range c.commands[:last] {
		if got := s.run(line, nil); got.status != 0 {
			t.Fatalf("$ %s\n%s", line, got)
		}
	}
	got := s.run(c.commands[last], c.stdin)
	if got.status != c.status {
		t.Errorf("want exit %d", c.status)
	}
	if got.stdout != string(c.stdout) {
		t.Errorf("want stdout\n%s", c.stdout)
	}
	for _, part := range c.stderr {
		if !strings.Contains(got.stderr, part) {
			t.Errorf("stderr lacks %q", part)
		}
	}
	for _, part := range c.notStderr {
		if strings.Contains(got.stderr, part) {
			t.Errorf("stderr has %q", part)
		}
	}
	if t.Failed() {
		t.Logf("$ %s\n%s", c.commands[last], got)
	}
}

// script runs the commands of one case in one mode.
type script struct {
	*testing.T
	folder, engine string
	verify         bool
}

var wordPattern = regexp.MustCompile(`'([^']*)'|"([^"]*)"|(\S+)`)

func (s script) path(name string) string { return filepath.Join(s.folder, name) }

func (s script) run(line string, stdin []byte) outcome {
	var words []string
	for _, match := range wordPattern.FindAllStringSubmatch(line, -1) {
		words = append(words, strings.Join(match[1:], ""))
	}
	program, args := words[0], words[1:]
	switch {
	case program == "vistula":
		program = vistula
		if s.verify && len(args) > 0 && args[0] == "run" {
			args = slices.Insert(args, 1, "--verify")
		}
	case strings.HasPrefix(program, "./"):
		program = s.path(program)
	default:
		s.builtIn(program, args)
		return outcome{}
	}
	cmd := command(s.T, s.folder, s.engine, program, args...)
	cmd.Stdin = bytes.NewReader(stdin)
	return outcomeOf(s.T, cmd)
}

func (s script) builtIn(name string, args []string) {
	forEach := func(do func(path string) error) {
		for _, arg := range args {
			if err := do(s.path(arg)); err != nil {
				s.Fatal(err)
			}
		}
	}
	switch {
	case name == "mkdir":
		forEach(func(path string) error { return os.Mkdir(path, 0o777) })
	case name == "rm":
		forEach(os.Remove)
	case name == "cp" && len(args) == 2:
		writeFile(s.T, s.path(args[1]), readFile(s.T, s.path(args[0])))
	case name == "iconv" && len(args) == 7:
		s.convert(args[3], args[6], args[5])
	case name == "unescape" && len(args) == 2:
		writeFile(s.T, s.path(args[1]), escapePattern.ReplaceAllFunc(readFile(s.T, s.path(args[0])), func(escape []byte) []byte {
			b, _ := hex.DecodeString(string(escape[2:])) // the pattern has matched
			return b
		}))
	default:
		s.Fatalf("a case cannot run %s %q", name, args)
	}
}

var escapePattern = regexp.MustCompile(`\\x[0-9a-f]{2}`)

// convert finds the encoding in the index of x/text, and so not as the product does.
func (s script) convert(name, from, to string) {
	encoding, err := htmlindex.Get(name)
	if err != nil {
		s.Fatalf("%s: %v", name, err)
	}
	data, err := encoding.NewEncoder().Bytes(readFile(s.T, s.path(from)))
	if err != nil {
		s.Fatal(err)
	}
	writeFile(s.T, s.path(to), data)
}
