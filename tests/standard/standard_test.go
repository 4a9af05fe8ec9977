// Package standard_test runs many small programs through the Go API, on both
// engines: the errors that the Standard demands at run time, the forms in which
// files are saved, and the samples of the language's manual.
package standard_test

import (
	"os"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/vistula-lang/vistula"
)

// setting is a program's source, its standard input and the content of its file "data".
type setting struct {
	source, input, data string
	portable, strict    bool
}

// run calls check with the output and the error of each engine.
func (s setting) run(t *testing.T, check func(output string, err error)) {
	t.Helper()
	sources := fstest.MapFS{"main.sim": {Data: []byte(s.source)}}
	program, err := vistula.Compile(sources, "main.sim", vistula.CompileOptions{Portable: s.portable})
	if err != nil {
		t.Errorf("%q does not compile: %v", s.source, err)
		return
	}
	root, err := os.OpenRoot(t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	for _, interpret := range []bool{false, true} {
		if err := root.WriteFile("data", []byte(s.data), 0o666); err != nil {
			t.Fatal(err)
		}
		var output strings.Builder
		_, err := program.Run(t.Context(), vistula.RunOptions{
			Stdin: strings.NewReader(s.input), Stdout: &output, Files: vistula.FilesIn(root),
			MaxMemory: 64 << 20, Strict: s.strict, Interpret: interpret,
		})
		check(output.String(), err)
	}
	if err := root.Close(); err != nil {
		t.Error(err)
	}
}

func (s setting) expectOutput(t *testing.T, want string) {
	t.Helper()
	s.run(t, func(output string, err error) {
		if err != nil || output != want {
			t.Errorf("got %v and\n%s\nwant\n%s", err, output, want)
		}
	})
}
