package compiler_test

import (
	"context"
	"errors"
	"slices"
	"testing"
	"time"

	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/vm"
)

// useLibrary compiles a program against a library, then links and runs it if
// it can. Any error will do but a fault of ours. It reports whether the program ran.
func useLibrary(t *testing.T, library []byte) bool {
	f := folderOf("main.sim", user, "store.vbc", string(library))
	loaded, diagnostics := f.try(t, "main.sim")
	noFault := func(err error) {
		if d, ok := errors.AsType[*diag.Diagnostic](err); err != nil && (!ok || d.Code == diag.InternalError) {
			t.Fatalf("%v\nwith the library %x", err, library)
		}
	}
	for _, d := range diagnostics {
		noFault(d)
	}
	if loaded == nil {
		return false
	}
	program, err := vm.Link(loaded, nil)
	if noFault(err); err != nil {
		return false
	}
	for _, engine := range []vm.Engine{vm.Default, vm.Interpreter} {
		ctx, cancel := context.WithTimeout(t.Context(), 50*time.Millisecond)
		_, err := program.Run(ctx, vm.Options{Engine: engine, MaxMemory: 8 << 20})
		cancel()
		noFault(err)
	}
	return true
}

func TestDamagedLibrary(t *testing.T) {
	data := folderOf("store.sim", store).compile(t, "store.sim")
	if !useLibrary(t, data) {
		t.Fatal("the sound library is refused")
	}
	for i := range data {
		if useLibrary(t, withChecksum(data[:i])) && data[i] != 5 && data[i] != 6 {
			t.Errorf("ran with the first %d bytes, which end before neither the thunks nor the texts", i)
		}
		for _, change := range []byte{1, 2, 0xff} {
			altered := slices.Clone(data)
			altered[i] += change
			useLibrary(t, withChecksum(altered))
		}
	}
}

func FuzzLoad(f *testing.F) {
	f.Add(folderOf("store.sim", store).compile(f, "store.sim"))
	f.Fuzz(func(t *testing.T, data []byte) { useLibrary(t, withChecksum(data)) })
}
