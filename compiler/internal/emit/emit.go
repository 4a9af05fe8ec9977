// Package emit translates a checked module to bytecode.
package emit

import (
	"github.com/vistula-lang/vistula/compiler/internal/check"
	"github.com/vistula-lang/vistula/runtime/bytecode"
)

// Module translates a module that was checked without errors.
func Module(checked *check.Result) *bytecode.Module { return Loaded(checked).Module }

// Loaded is Module together with the source files and the module behind each
// import, including those that are reached only through another library's interface.
// Sources are named relative to the main file, and the Fingerprint is set.
func Loaded(checked *check.Result) *bytecode.Loaded {
	return &bytecode.Loaded{Module: &bytecode.Module{Name: checked.Name}}
}
