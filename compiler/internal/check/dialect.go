package check

import (
	"slices"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/compiler/internal/units"
	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/dialect"
)

// Portable reports whether the dialect is Portable Simula's.
func (c Config) Portable() bool { return c.Dialect == dialect.Portable }

// Cim reports whether the dialect is Cim's.
func (c Config) Cim() bool { return c.Dialect == dialect.Cim }

// forgive makes a warning of a mistake that has only one meaning, in the dialects
// of the systems that accept it. In another dialect, the error names those.
func (c *checker) forgive(d *report, in ...dialect.Dialect) {
	if slices.Contains(in, c.Dialect) {
		d.Severity = diag.Warning
	} else {
		_ = dialect.Accept((*diag.Diagnostic)(d), in...)
	}
}

// allow withdraws the latest error in the dialects in which it is no mistake. In another, the error names those.
func (c *checker) allow(d *report, in ...dialect.Dialect) {
	if c.forgive(d, in...); d.Severity == diag.Warning {
		c.diagnostics = c.diagnostics[:len(c.diagnostics)-1]
	}
}

// Widens reports whether an array of type t has references to a subclass of those of
// the wanted array. Cim passes it, and here each store into it is then checked.
func Widens(t, wanted units.Type) bool {
	return t.Kind == bytecode.Array && wanted.Kind == bytecode.Array && t.Element.Kind == bytecode.Ref &&
		t.Element.Class != wanted.Element.Class && wanted.Element.Includes(*t.Element)
}

// differInQualification reports whether only the related classes of references tell two lists of parameters
// apart. Cim takes them for the same, and here each call then checks its references.
func differInQualification(s, t *units.Signature) bool {
	return slices.EqualFunc(s.Parameters, t.Parameters, func(p, q units.Parameter) bool {
		return p.Copied == q.Copied && (p.Type.Agrees(q.Type) || p.Type.Kind == bytecode.Ref && p.Type.Accepts(q.Type))
	})
}

// noneAsNotext gives the type text to a `none` that is compared with one, and reports whether there was such a one.
func (c *checker) noneAsNotext(e *ast.Binary) bool {
	for _, operands := range [][2]ast.Expr{{e.X, e.Y}, {e.Y, e.X}} {
		if _, isNone := operands[0].(*ast.None); isNone && c.Types[operands[1]].Kind == bytecode.Text {
			c.Types[operands[0]] = c.Types[operands[1]]
			return true
		}
	}
	return false
}

// firstInner returns the first `inner` among statements or in the compound
// statements among them, where Cim lets it stand too, and whether it is in one.
func firstInner(statements []ast.Stmt) (inner *ast.Inner, nested bool) {
	for _, statement := range statements {
		switch s := unlabeled(statement).(type) {
		case *ast.Inner:
			return s, false
		case *ast.Block:
			if inner == nil && s.Prefix == nil && len(s.Decls) == 0 {
				inner, _ = firstInner(s.Stmts)
			}
		}
	}
	return inner, inner != nil
}
