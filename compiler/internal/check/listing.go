package check

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/compiler/internal/units"
)

// Listing describes the unit tree: unit numbers, prefix number sequences,
// offsets, and the static container of each name that a unit takes from another.
func (r *Result) Listing() string {
	if r.Main == nil {
		return ""
	}
	children := map[*units.Unit][]*units.Unit{}
	for _, unit := range r.Units {
		children[unit.Parent] = append(children[unit.Parent], unit)
	}
	var b strings.Builder
	var list func(unit *units.Unit, indent string)
	list = func(unit *units.Unit, indent string) {
		b.WriteString(indent + unit.Heading() + "\n")
		for _, line := range slices.Concat(unit.Layout(r.Portable()), r.containers(unit, children[unit])) {
			b.WriteString(indent + "    " + line + "\n")
		}
		slices.SortStableFunc(children[unit], func(u, v *units.Unit) int { return cmp.Compare(u.Span.Line, v.Span.Line) })
		for _, child := range children[unit] {
			list(child, indent+"    ")
		}
	}
	list(r.Main, "")
	return b.String()
}

// containers describes the names that occur in a unit, outside its children, and are defined elsewhere.
func (r *Result) containers(unit *units.Unit, children []*units.Unit) (lines []string) {
	nested := map[ast.Node]bool{}
	for _, child := range children {
		nested[r.Syntax[child]] = true
	}
	seen := map[*units.Symbol]bool{}
	ast.Inspect(r.Syntax[unit], func(node ast.Node) bool {
		name, ok := node.(*ast.Ident)
		if !ok {
			return !nested[node]
		}
		use := r.Uses[name]
		if use.Scope != nil && use.Symbol.Container != nil && use.Symbol.Container != unit && !seen[use.Symbol] {
			seen[use.Symbol] = true
			lines = append(lines, fmt.Sprintf("uses %s: %s", use.Symbol.Name, use))
		}
		return false
	})
	return lines
}
