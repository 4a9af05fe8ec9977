package check

import (
	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/compiler/internal/units"
	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/dialect"
)

// Programs that draw were written for Portable Simula, and rely on two of its ways (see stdlib/README.md).

// idleLoop lets the library end a run that only keeps its window open.
func (c *checker) idleLoop(s *ast.While) {
	if literal, ok := s.Condition.(*ast.BooleanLiteral); ok && literal.Value && isEmptyBody(s.Body) {
		c.hook(s, "idle_")
	}
}

func isEmptyBody(s ast.Stmt) bool {
	if block, ok := s.(*ast.Block); ok && block.Prefix == nil && len(block.Decls) == 0 {
		for _, inner := range block.Stmts {
			if !isEmptyBody(inner) {
				return false
			}
		}
		return true
	}
	_, empty := s.(*ast.Empty)
	return empty
}

// lenientDivision leaves a division inside a Drawing to that class in the portable dialect, unless its divisor is a literal.
func (c *checker) lenientDivision(e *ast.Binary) {
	switch e.Y.(type) {
	case *ast.IntegerLiteral, *ast.RealLiteral:
		return
	}
	if e.Op == ast.Divide && c.Dialect == dialect.Portable && !c.Standard {
		line := &ast.IntegerLiteral{Place: e.Place, Value: int64(e.OpSpan.Line)}
		c.Types[line] = units.Basic(bytecode.Integer)
		c.hook(e, "divide_", e.X, e.Y, line)
	}
}

func (c *checker) hook(node ast.Node, procedure string, arguments ...ast.Expr) {
	if use := c.scope.LookupInternal(procedure); use.Symbol != nil && use.Symbol.Internal && use.Symbol.Kind == units.Procedure {
		c.Hooks[node] = &Call{Binding: use, Arguments: arguments, Signature: &use.Symbol.Unit.Signature}
	}
}
