package check

import (
	"cmp"
	"slices"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/compiler/internal/units"
	"github.com/vistula-lang/vistula/runtime/diag"
)

// noteResult remembers a typed procedure, whose body has been checked, if it never sets its result.
// One without statements is a placeholder, and one that never returns needs no result.
func (c *checker) noteResult(d *ast.ProcedureDecl) {
	procedure := c.Scopes[d].Unit
	if procedure.Result == nil || c.assigned[procedure.Result] {
		return
	}
	if _, statements := Contents(d.Body); !doesNothing(statements) && !c.leaves(procedure, statements...) {
		c.resultless = append(c.resultless, d)
	}
}

// checkResults warns of the procedures that never set their result, but not of one that is used only for its effect.
func (c *checker) checkResults() {
	if c.resultless == nil || c.diagnostics.HasErrors() {
		return
	}
	meant := func(s *units.Symbol) *units.Symbol { return cmp.Or(s.Virtual(), s) }
	used, valued := map[*units.Symbol]bool{}, map[*units.Symbol]bool{}
	for _, use := range c.Uses {
		if use.Symbol != nil {
			used[meant(use.Symbol)] = true
		}
	}
	for e, call := range c.Calls {
		if call.Symbol != nil && !c.forEffect[e] {
			valued[meant(call.Symbol)] = true
		}
	}
	for _, d := range c.resultless {
		declared, operator := c.Definitions[d.Name], ":="
		if declared == nil || used[meant(declared)] && !valued[meant(declared)] {
			continue
		}
		if !c.Scopes[d].Unit.Result.Type.IsValue() {
			if declared.Matches != nil {
				// The virtual has imposed its type, and none or notext is a natural answer.
				continue
			}
			operator = ":-"
		}
		c.errorf(diag.NoResult, d.Name, "'%s' never sets its result, as in '%[1]s %s ...', so it always gives the initial value of its type",
			d.Name.Name, operator).Severity = diag.Warning
	}
}

func doesNothing(statements []ast.Stmt) bool {
	return !slices.ContainsFunc(statements, func(statement ast.Stmt) bool {
		_, empty := statement.(*ast.Empty)
		return statement != nil && !empty
	})
}

// leaves reports whether one of some statements plainly leaves a procedure for good.
func (c *checker) leaves(procedure *units.Unit, statements ...ast.Stmt) bool {
	return slices.ContainsFunc(statements, func(s ast.Stmt) bool { return c.statementLeaves(procedure, s) })
}

func (c *checker) statementLeaves(procedure *units.Unit, statement ast.Stmt) bool {
	switch s := unlabeled(statement).(type) {
	case *ast.Goto:
		label := c.BindingOf(s.Target).Symbol
		return label == nil || label.Parameter || label.Container != procedure
	case *ast.ExprStmt:
		call := c.Calls[s.X]
		return call != nil && inStandardLibrary(call.Symbol) &&
			slices.Contains([]string{"error", "terminate_program", "exit_program", "abort", "exit", "fail_"}, call.Symbol.Key)
	case *ast.If:
		return s.Else != nil && c.leaves(procedure, s.Then) && c.leaves(procedure, s.Else)
	case *ast.Block:
		return c.leaves(procedure, s.Stmts...)
	}
	return false
}
