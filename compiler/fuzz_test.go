package compiler_test

import (
	"context"
	"errors"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"golang.org/x/tools/txtar"

	"github.com/vistula-lang/vistula/compiler"
	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/vm"
)

// addCases seeds a fuzz target with the short sources of the end-to-end cases.
func addCases(f *testing.F) {
	paths, err := filepath.Glob("../tests/cases/*/*.txtar")
	if err != nil || len(paths) == 0 {
		f.Fatalf("no cases: %v", err)
	}
	for _, path := range paths {
		archive, err := txtar.ParseFile(path)
		if err != nil {
			f.Fatal(err)
		}
		for _, file := range archive.Files {
			if strings.HasSuffix(file.Name, ".sim") && len(file.Data) < 2000 {
				f.Add(string(file.Data), len(file.Data)%2 == 0)
			}
		}
	}
}

// FuzzCheck follows a source as far as it goes. What the checker accepts must be
// emitted as a sound module, and must run without a fault of ours.
func FuzzCheck(f *testing.F) {
	addCases(f)
	f.Fuzz(func(t *testing.T, source string, strict bool) {
		if bytecode.IsEncoded([]byte(source)) {
			t.Skip("it is a compiled module")
		}
		noFault := func(err error) {
			d, ok := errors.AsType[*diag.Diagnostic](err)
			if err != nil && (!ok || d.Code == diag.InternalError || d.Code == diag.DamagedModule) {
				t.Fatalf("%v\n%s", err, source)
			}
		}
		loaded, diagnostics := folderOf("main.sim", source).try(t, "main.sim")
		for _, d := range diagnostics {
			noFault(d)
		}
		if loaded == nil || !compiler.IsProgram(loaded.Module) {
			return
		}
		program, err := vm.Link(loaded, nil)
		if noFault(err); err != nil {
			return
		}
		for _, engine := range []vm.Engine{vm.Native, vm.Interpreter} {
			ctx, cancel := context.WithTimeout(t.Context(), 20*time.Millisecond)
			_, err := program.Run(ctx, vm.Options{Engine: engine, MaxMemory: 8 << 20, Strict: strict, Verify: engine == vm.Interpreter})
			cancel()
			noFault(err)
		}
	})
}
