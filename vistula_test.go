package vistula_test

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"sync"
	"testing"
	"testing/fstest"
	"time"

	"github.com/vistula-lang/vistula"
)

func mainFile(text string) fstest.MapFS { return fstest.MapFS{"main.sim": {Data: []byte(text)}} }

func compile(t *testing.T, text string, functions map[string]any) *vistula.Program {
	t.Helper()
	program, err := vistula.Compile(mainFile(text), "main.sim", vistula.CompileOptions{Functions: functions})
	if err != nil {
		t.Fatal(err)
	}
	return program
}

func onBothEngines(t *testing.T, test func(*testing.T, vistula.RunOptions)) {
	t.Run("native", func(t *testing.T) { test(t, vistula.RunOptions{}) })
	t.Run("interp", func(t *testing.T) { test(t, vistula.RunOptions{Interpret: true}) })
}

func wantOutput(t *testing.T, program *vistula.Program, options vistula.RunOptions, want string) {
	t.Helper()
	var got strings.Builder
	options.Stdout = &got
	if status, err := program.Run(t.Context(), options); status != 0 || err != nil || got.String() != want {
		t.Errorf("got %q, status %d, error %v; want %q", &got, status, err, want)
	}
}

func codeOf(err error) string {
	if failure, ok := errors.AsType[*vistula.Error](err); ok {
		return failure.Code
	}
	return fmt.Sprint("not an Error: ", err)
}

func TestEightRunsAtOnce(t *testing.T) {
	program := compile(t, `Simulation begin
   integer size, i, total;
   Process class Worker; begin hold(size); total := total + blanks(size).length end;
   size := argument(1).getint;
   for i := 1 step 1 until 2000 do activate new Worker;
   hold(100); outint(total, 0); outimage
end`, nil)
	var runs sync.WaitGroup
	for n := 1; n <= 8; n++ {
		runs.Go(func() {
			wantOutput(t, program, vistula.RunOptions{Args: []string{strconv.Itoa(n)}, Interpret: n%2 == 0}, fmt.Sprintln(2000*n))
		})
	}
	runs.Wait()
}

func TestCompileErrors(t *testing.T) {
	_, err := vistula.Compile(mainFile("begin\n x := 1;\n y := 2 end"), "main.sim", vistula.CompileOptions{})
	first, ok := errors.AsType[*vistula.Error](err)
	if !ok || first.Line != 2 || first.Column != 2 || !strings.Contains(first.Report(), "2 |  x := 1;") || !strings.Contains(err.Error(), "main.sim:3:2:") {
		t.Errorf("got %v", err)
	}
	if _, err := vistula.Compile(mainFile(""), "other.sim", vistula.CompileOptions{}); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("got %v", err)
	}
}

func TestLibraryIsNoProgram(t *testing.T) {
	_, err := vistula.Compile(fstest.MapFS{"store.sim": {Data: []byte("class Store;;")}}, "store.sim", vistula.CompileOptions{})
	if failure, ok := errors.AsType[*vistula.Error](err); !ok || failure.Code != "not-a-program" {
		t.Errorf("got %v", err)
	}
}

func TestLibrariesDialectAndWarnings(t *testing.T) {
	sources := mainFile(`external integer procedure top = "/elsewhere/top"; begin outint(top, 0); outimage end`)
	sources["lib/top.sim"] = &fstest.MapFile{Data: []byte("integer procedure top; top := maxint;")}
	program, err := vistula.Compile(sources, "main.sim", vistula.CompileOptions{Libraries: []string{"lib"}, Portable: true})
	if err != nil {
		t.Fatal(err)
	}
	if warnings := program.Warnings(); len(warnings) != 1 || warnings[0].Code != "library-not-found" {
		t.Errorf("got the warnings %v", warnings)
	}
	onBothEngines(t, func(t *testing.T, options vistula.RunOptions) { wantOutput(t, program, options, "2147483647\n") })
}

func TestWaysToEnd(t *testing.T) {
	exit := compile(t, "begin exit_program(7) end", nil)
	loop := compile(t, "begin while true do end", nil)
	hoard := compile(t, "begin class Cell(next); ref(Cell) next;; ref(Cell) c; while true do c :- new Cell(c) end", nil)
	onBothEngines(t, func(t *testing.T, options vistula.RunOptions) {
		if status, err := exit.Run(t.Context(), options); status != 7 || err != nil {
			t.Errorf("got status %d, %v", status, err)
		}
		ctx, cancel := context.WithTimeout(t.Context(), 10*time.Millisecond)
		defer cancel()
		if _, err := loop.Run(ctx, options); codeOf(err) != "timeout" || !errors.Is(err, context.DeadlineExceeded) {
			t.Errorf("got %v", err)
		}
		options.MaxMemory = 8 << 20
		if _, err := hoard.Run(t.Context(), options); codeOf(err) != "out-of-memory" {
			t.Errorf("got %v", err)
		}
	})
}

func TestFileSystems(t *testing.T) {
	program := compile(t, `begin ref(OutFile) f;
   f :- new OutFile(argument(1));
   if f.open(blanks(4)) then begin f.outtext("data"); f.close; outtext("written") end else outtext("refused");
   outimage
end`, nil)
	onBothEngines(t, func(t *testing.T, options vistula.RunOptions) {
		folder := t.TempDir()
		inner, outside := filepath.Join(folder, "inner"), filepath.Join(folder, "outside")
		if err := os.Mkdir(inner, 0o777); err != nil {
			t.Fatal(err)
		}
		root, err := os.OpenRoot(inner)
		if err != nil {
			t.Fatal(err)
		}
		defer func() { _ = root.Close() }()
		try := func(files vistula.FileSystem, name, want string) {
			options.Files, options.Args = files, []string{name}
			wantOutput(t, program, options, want)
		}
		try(nil, outside, "refused\n")
		try(vistula.FilesIn(root), "../outside", "refused\n")
		try(vistula.AllFiles(), outside, "written\n")
		try(vistula.FilesIn(root), "inside", "written\n")
		if data, err := root.ReadFile("inside"); string(data) != "data\n" {
			t.Errorf("got %q, %v", data, err)
		}
	})
}

func TestFunctions(t *testing.T) {
	errOdd := errors.New("an odd number")
	program := compile(t, `begin
   external Go procedure describe = "describe" is
      text procedure describe(x, b, c); real x; Boolean b; character c;;
   external Go procedure half = "half" is integer procedure half(n); integer n;;
   outtext(describe(1.5, true, 'ż')); outint(half(inint), 2); outimage
end`, map[string]any{
		"describe": func(x float64, b bool, c rune) string { return fmt.Sprintf("%g %t %c", x, b, c) },
		"half": func(_ context.Context, n int) (int, error) {
			if n < 0 {
				panic("negative")
			}
			if n%2 != 0 {
				return 0, errOdd
			}
			return n / 2, nil
		},
	})
	onBothEngines(t, func(t *testing.T, options vistula.RunOptions) {
		options.Stdin = strings.NewReader("8")
		wantOutput(t, program, options, "1.5 true ż 4\n")
		options.Stdin = strings.NewReader("7")
		if _, err := program.Run(t.Context(), options); !errors.Is(err, errOdd) || !strings.HasPrefix(err.Error(), "main.sim:5:") {
			t.Errorf("got %v", err)
		}
		options.Stdin = strings.NewReader("-2")
		if _, err := program.Run(t.Context(), options); codeOf(err) != "program-error" || !strings.Contains(err.Error(), "negative") {
			t.Errorf("got %v", err)
		}
	})
}

func TestUnsuitableFunctions(t *testing.T) {
	source := mainFile(`begin external Go procedure f = "f" is procedure f(n); integer n;; f(1) end`)
	for name, function := range map[string]any{
		"nil": nil, "number": 1, "slice": func(...int) {}, "two results": func(int) (_, _ int) { return }, "other type": func(string) {},
	} {
		if _, err := vistula.Compile(source, "main.sim", vistula.CompileOptions{Functions: map[string]any{"f": function}}); err == nil {
			t.Errorf("%s: accepted", name)
		}
	}
}

func TestDialectAndSelectors(t *testing.T) {
	files := mainFile("begin\n%ifdef LOUD\nouttext(upcase(\"cim\")); syserr.outint(3--2, 0); syserr.outimage\n%endif\nend")
	program, err := vistula.Compile(files, "main.sim", vistula.CompileOptions{Cim: true, Select: "loud"})
	if err != nil {
		t.Fatal(err)
	}
	onBothEngines(t, func(t *testing.T, options vistula.RunOptions) {
		var stderr strings.Builder
		options.Stderr = &stderr
		if wantOutput(t, program, options, "CIM\n"); stderr.String() != "5\n" {
			t.Errorf("syserr has %q", &stderr)
		}
	})
	for _, wrong := range []vistula.CompileOptions{{Cim: true, Portable: true}, {Encoding: "klingon"}} {
		if _, err := vistula.Compile(mainFile("begin end"), "main.sim", wrong); err == nil {
			t.Errorf("%+v is accepted", wrong)
		}
	}
}
