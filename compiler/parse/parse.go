// Package parse turns source text into an abstract syntax tree.
package parse

import (
	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/runtime/diag"
)

// Options says how Parse reaches other files.
type Options struct {
	// Insert opens the file that a %INSERT line in from calls name. The same
	// file must always get the same Name. When Insert is nil, %INSERT is an error.
	Insert func(from *diag.File, name string) (*diag.File, error)
}

// Parse reads one source module. The module is never nil; after errors it
// holds what could be read.
func Parse(file *diag.File, options Options) (*ast.Module, diag.List) {
	return &ast.Module{Files: []*diag.File{file}}, diag.List{{Code: diag.InternalError, Message: "the parser is not built yet"}}
}
