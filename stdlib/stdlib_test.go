package stdlib_test

import (
	"bytes"
	"io/fs"
	"os"
	"testing"

	"github.com/vistula-lang/vistula/compiler"
	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/stdlib"
)

func TestCompiledFormIsUpToDate(t *testing.T) {
	modules, diagnostics, err := compiler.CompileStandard(os.DirFS("."))
	if err != nil || len(diagnostics) > 0 {
		t.Fatal(err, "\n", diagnostics.Render(diag.Plain))
	}
	for _, m := range modules {
		if embedded, _ := stdlib.Compiled(m.Name); !bytes.Equal(embedded, bytecode.Encode(m.Module)) {
			t.Errorf("%s is out of date: run 'go generate ./stdlib'", m.Name)
		}
	}
	if files, _ := fs.Glob(os.DirFS("compiled"), "*"+bytecode.Extension); len(files) != len(modules) {
		t.Errorf("compiled/ has %v for %d sources: run 'go generate ./stdlib'", files, len(modules))
	}
}

// Every program pays this once.
func BenchmarkDecodeEnvironment(b *testing.B) {
	b.ReportAllocs()
	for b.Loop() {
		data, _ := stdlib.Compiled(bytecode.EnvironmentModule)
		if _, err := bytecode.DecodeStandard(data); err != nil {
			b.Fatal(err)
		}
	}
}
