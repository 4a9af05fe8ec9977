// Generate compiles the standard library in the working directory into compiled/.
// It never reads the embedded library, which may be missing or old.
package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"

	"github.com/vistula-lang/vistula/compiler"
	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/diag"
)

func main() {
	if err := generate(); err != nil {
		fmt.Fprintln(os.Stderr, "generate:", err)
		os.Exit(1)
	}
}

func generate() error {
	modules, diagnostics, err := compiler.CompileStandard(os.DirFS("."))
	fmt.Fprint(os.Stderr, diagnostics.Render(diag.Plain))
	if err != nil {
		return err
	}
	if diagnostics.HasErrors() {
		return errors.New("the standard library has errors")
	}
	written := map[string]bool{}
	for _, m := range modules {
		path := filepath.Join("compiled", m.Name+bytecode.Extension)
		if err := compiler.WriteFile(path, bytecode.Encode(m.Module), 0o666); err != nil {
			return err
		}
		written[path] = true
	}
	present, err := filepath.Glob(filepath.Join("compiled", "*"+bytecode.Extension))
	for _, path := range present {
		if !written[path] {
			err = errors.Join(err, os.Remove(path))
		}
	}
	return err
}
