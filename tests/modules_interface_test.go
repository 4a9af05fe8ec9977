package tests

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	api "github.com/vistula-lang/vistula"
)

// Each line worked with the first release, and gave this status and this text on one of its outputs.
func TestReleasedCommands(t *testing.T) {
	dependOnSources(t)
	const source = "-L lib --dialect portable --json "
	const limits = "--discipline strict --engine interp --max-memory 64M --keep-kills all "
	lines := []struct {
		args   string
		status int
		text   string
	}{
		{"good.sim -- word", 0, "word"},
		{"run " + source + limits + "--timeout 100s --verify --profile p --trace t --heap h.dot good.sim -- word", 0, "word"},
		{"run --dialect standard --discipline simula --engine native --keep-kills 5 --stats good.sim -- word", 0, "collections: "},
		{"check " + source + "good.sim", 0, ""},
		{"compile " + source + "-o out.vbc good.sim", 0, ""},
		{"build " + source + "-o out good.sim", 0, ""},
		{"units " + source + "good.sim", 0, "unit 1"},
		{"disasm " + source + "good.sim", 0, "outtext"},
		{"fmt -w --dialect portable good.sim", 0, ""},
		{"fmt --check untidy.sim", 1, "untidy.sim"},
		{"debug -L lib --dialect portable " + limits + "--input good.sim good.sim -- word", 0, ""},
		{"lsp -L lib --dialect portable --help", 0, "lsp"},
		{"dap -h", 0, "dap"},
		{"help run", 0, "--timeout"},
		{"version", 0, "vistula"},
		{"completion bash", 0, "vistula"},
		{"completion zsh", 0, "vistula"},
		{"completion fish", 0, "vistula"},
		{"completion man", 0, "vistula"},
		{"wrong.sim", 1, "error[undeclared-name]"},
		{"check --json wrong.sim", 1, `"code":"undeclared-name"`},
		{"run --no-such-flag good.sim", 2, ""},
		{"absent.sim", 2, "absent.sim"},
		{"failing.sim", 3, "error[program-error]"},
		{"--timeout 10ms endless.sim", 3, "error[timeout]"},
		{"--max-memory 16M deep.sim", 3, "error[out-of-memory]"},
		{"exiting.sim", 7, ""},
	}
	onBothEngines(t, func(t *testing.T, engine string) {
		folder := t.TempDir()
		for name, text := range map[string]string{
			"good.sim":    "begin outtext(argument(1)); outimage end",
			"untidy.sim":  "begin\n       outimage\n  end",
			"wrong.sim":   "begin unknown end",
			"failing.sim": `begin error("stop") end`,
			"endless.sim": "begin while true do end",
			"deep.sim":    "begin integer procedure p; p := p + 1; p end",
			"exiting.sim": "begin exit_program(7) end",
			"lib/empty":   "",
		} {
			writeFile(t, filepath.Join(folder, name), []byte(text))
		}
		for _, line := range lines {
			got := outcomeOf(t, command(t, folder, engine, vistula, strings.Fields(line.args)...))
			if got.status != line.status || !strings.Contains(got.stdout+got.stderr, line.text) {
				t.Errorf("vistula %s: want exit %d and %q, got %s", line.args, line.status, line.text, got)
			}
		}
	})
}

func TestReleasedErrorCodes(t *testing.T) {
	dependOnSources(t)
	listed := "\n" + outcomeOf(t, command(t, ".", "", vistula, "explain")).stdout
	for code := range strings.FieldsSeq(string(readFile(t, "modules/codes.txt"))) {
		if !strings.Contains(listed, "\n"+code+" ") {
			t.Errorf("the code %s is gone", code)
		}
	}
}

// Users implement these two, so the conversions below must hold in both directions.
type (
	releasedFile interface {
		io.ReadWriteSeeker
		io.Closer
		Truncate(size int64) error
	}
	releasedFileSystem interface {
		OpenFile(name string, flag int) (api.File, error)
		Remove(name string) error
	}
)

var (
	_ = releasedFile(api.File(releasedFile(nil)))
	_ = releasedFileSystem(api.FileSystem(releasedFileSystem(nil)))

	_ func(fs.FS, string, api.CompileOptions) (*api.Program, error)    = api.Compile
	_ func(*api.Program, context.Context, api.RunOptions) (int, error) = (*api.Program).Run
	_ func(*api.Program) []*api.Error                                  = (*api.Program).Warnings
	_ func() api.FileSystem                                            = api.AllFiles
	_ func(*os.Root) api.FileSystem                                    = api.FilesIn
)

func TestReleasedGoAPI(t *testing.T) {
	refusal := errors.New("refused")
	program, err := api.Compile(fstest.MapFS{
		"lib/twice.sim": {Data: []byte("integer procedure twice(n); integer n; twice := 2 * n;")},
		"main.sim": {Data: []byte(`external integer procedure twice;
begin
   external Go procedure refuse = "refuse" is procedure refuse;;
   outtext(argument(1) & environment_variable("key")); outint(twice(inint), 3); outint(maxint, 11); outimage;
   refuse
end`)},
	}, "main.sim", api.CompileOptions{
		Libraries: []string{"lib"}, Portable: true, Functions: map[string]any{"refuse": func() error { return refusal }},
	})
	if err != nil {
		t.Fatal(err)
	}
	for _, interpret := range []bool{false, true} {
		var output strings.Builder
		_, err := program.Run(t.Context(), api.RunOptions{
			Stdin: io.Reader(strings.NewReader("21\n")), Stdout: io.Writer(&output), Files: api.AllFiles(), Args: []string{"a "},
			Getenv: strings.ToUpper, MaxMemory: int64(64 << 20), Strict: true, Interpret: interpret,
		})
		if want := "a KEY 42 2147483647\n"; output.String() != want {
			t.Errorf("got %q, want %q", &output, want)
		}
		e, ok := errors.AsType[*api.Error](err)
		if !ok || e.Code != "program-error" || e.Message != "refused" || e.File != "main.sim" || e.Line != 5 || e.Column != 4 ||
			!errors.Is(e.Unwrap(), refusal) || !strings.HasPrefix(e.Report(), e.Error()) {
			t.Errorf("got %#v", err)
		}
	}
}
