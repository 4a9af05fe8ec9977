package parse

import (
	"slices"

	"github.com/antlr4-go/antlr/v4"

	"github.com/vistula-lang/vistula/grammar"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/dialect"
)

// reach returns how tightly an operator of a level takes what stands before it, and the
// lowest level within its right operand. In Cim, "and then" and "or else" take their
// left operand as "and" and "or" do, and all the rest of the expression as their right one.
func (l level) reach(in dialect.Dialect) (left, right level) {
	switch {
	case in == dialect.Cim && l == andThenLevel:
		return andLevel, orElseLevel
	case in == dialect.Cim && l == orElseLevel:
		return orLevel, orElseLevel
	}
	return l, l + 1
}

// checkGrouping warns if Cim would group the Boolean operators among parts otherwise.
func (b *builder) checkGrouping(parts []antlr.Tree) {
	var operators []*grammar.InfixOperatorContext
	var levels []level
	for _, part := range parts {
		if rule, ok := part.(*grammar.InfixOperatorContext); ok {
			if _, l := infix(rule); l <= andLevel {
				operators, levels = append(operators, rule), append(levels, l)
			}
		}
	}
	if len(levels) < 2 || slices.Min(levels) > andThenLevel || b.stream.unwinding() {
		return
	}
	if slices.Equal(depths(levels, dialect.Standard), depths(levels, dialect.Cim)) {
		return
	}
	loosest := operators[slices.Index(levels, slices.Min(levels))]
	operator, _ := infix(loosest)
	b.report.warning(place{span(loosest), first(loosest).endOffset()}, diag.AmbiguousGrouping,
		"the Standard and Cim group the operators around this '"+operator.String()+"' differently; add parentheses to say which is meant",
		diag.Note{Message: "it is taken by the Standard here; --dialect cim groups as Cim does"})
}

// depths returns the depth of each operator in the tree of an expression. A chain of
// "and then", or of "or else", has one depth, since its grouping makes no difference.
func depths(levels []level, in dialect.Dialect) []int {
	// A parent comes off the stack after its operands, so it gets its depth first when that order is reversed.
	var stack, order []int
	parents := slices.Repeat([]int{-1}, len(levels))
	for i := 0; i <= len(levels); i++ {
		operand := -1
		for len(stack) > 0 {
			top := stack[len(stack)-1]
			if _, right := levels[top].reach(in); i < len(levels) {
				if left, _ := levels[i].reach(in); left >= right {
					break
				}
			}
			if operand >= 0 {
				parents[operand] = top
			}
			operand, stack, order = top, stack[:len(stack)-1], append(order, top)
		}
		if i < len(levels) {
			if stack = append(stack, i); operand >= 0 {
				parents[operand] = i
			}
		}
	}
	depths := make([]int, len(levels))
	for _, i := range slices.Backward(order) {
		if parent := parents[i]; parent >= 0 {
			if depths[i] = depths[parent]; levels[i] != levels[parent] || levels[i] > andThenLevel {
				depths[i]++
			}
		}
	}
	return depths
}
