package check

import (
	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/runtime/diag"
)

type checker struct{ *Result }

func newChecker(module *ast.Module, config Config) *checker {
	return &checker{&Result{Config: config, Module: module}}
}

func (c *checker) module() {}

func (c *checker) sortedDiagnostics() diag.List {
	return diag.List{{Code: diag.InternalError, Message: "the checker is not written yet"}}
}
