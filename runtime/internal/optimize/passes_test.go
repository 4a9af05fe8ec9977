package optimize_test

import (
	"flag"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"golang.org/x/tools/txtar"

	"github.com/vistula-lang/vistula/compiler"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/host"
	"github.com/vistula-lang/vistula/runtime/internal/native"
	"github.com/vistula-lang/vistula/runtime/internal/optimize"
	"github.com/vistula-lang/vistula/runtime/internal/ssa"
	"github.com/vistula-lang/vistula/runtime/vm"
)

var update = flag.Bool("update", false, "rewrite the listings in testdata")

// Each file in testdata is named after a pass, perhaps with a hyphen and more. It has a program, its
// output, and the listings of its unit "subject" around the last run of that pass which changes it.
func TestPasses(t *testing.T) {
	if !native.Available {
		t.Skip("most passes are for native code")
	}
	paths, _ := filepath.Glob("testdata/*.txtar")
	tested := map[string]bool{}
	for _, path := range paths {
		name := strings.TrimSuffix(filepath.Base(path), ".txtar")
		pass, _, _ := strings.Cut(name, "-")
		tested[pass] = true
		t.Run(name, func(t *testing.T) { checkPass(t, path, pass) })
	}
	for _, pass := range append(optimize.Passes(), "expose", "settle", "expand") {
		if !tested[pass] {
			t.Errorf("the pass %s has no file", pass)
		}
	}
}

func checkPass(t *testing.T, path, pass string) {
	archive, err := txtar.ParseFile(path)
	if err != nil {
		t.Fatal(err)
	}
	output, before, after := observe(t, archive.Files[0].Data, pass)
	switch {
	case output != string(archive.Files[1].Data):
		t.Fatalf("the program writes %q", output)
	case before == after:
		t.Fatal("the pass changes nothing")
	case *update:
		archive.Files = append(archive.Files[:2], txtar.File{Name: "before", Data: []byte(before)}, txtar.File{Name: "after", Data: []byte(after)})
		if err := os.WriteFile(path, txtar.Format(archive), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	for i, got := range []string{before, after} {
		if want := archive.Files[2+i]; got != string(want.Data) {
			t.Errorf("%s:\n%swant:\n%s", want.Name, got, want.Data)
		}
	}
}

func observe(t *testing.T, source []byte, pass string) (output, before, after string) {
	loaded, diagnostics, err := compiler.Load("main.sim", compiler.Config{FS: fstest.MapFS{"main.sim": {Data: source}}})
	if loaded == nil {
		t.Fatal(err, diagnostics.Render(diag.Plain))
	}
	program, err := vm.Link(loaded, nil)
	if err != nil {
		t.Fatal(err)
	}
	var written strings.Builder
	var listing string
	watch := func(name string, f *ssa.Func, done bool) {
		if name != pass || f.Code.Routine.Function.Unit.Name != "subject" {
			return
		}
		if err := f.Verify(); err != nil {
			t.Errorf("at %s: %v", name, err)
		}
		previous := listing
		if listing = f.String(); done && listing != previous {
			before, after = previous, listing
		}
	}
	if _, err := program.Run(t.Context(), vm.Options{Disable: []string{"drafts"}, Watch: watch, World: host.World{Stdout: &written}}); err != nil {
		t.Fatal(err)
	}
	return written.String(), before, after
}
