package emit

import (
	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/compiler/internal/units"
	"github.com/vistula-lang/vistula/runtime/bytecode"
)

// The variables of a merged block, and the reference of a connection, are attributes of the
// unit around them. They are set to zero when control leaves, so that they keep no storage alive.

// maxReleases bounds the steps spent on the gotos and labels of one unit, which keeps code linear in the source.
const maxReleases = 4096

// A holder is a merged block or a connection block whose variables can refer to storage, or the unit's whole body.
type holder struct {
	variables []*units.Symbol
	outer     *holder
	// The holders inside it are all[first:end] of its unit.
	first, end int
}

// holders describes the statements of a unit.
type holders struct {
	all []*holder
	// of has a block's own holder, and the innermost one around a goto.
	of      map[ast.Node]*holder
	ofLabel map[*units.Symbol]*holder
	// final has the statements after which the instance is deleted.
	final map[ast.Stmt]bool
	// landings has where a goto from another activation arrives, if that is not the label itself.
	landings map[*units.Symbol]target
	releases int
}

// findHolders must precede the translation of a unit's statements.
func (c *coder) findHolders(statements []ast.Stmt) {
	c.holders = holders{of: map[ast.Node]*holder{}, ofLabel: map[*units.Symbol]*holder{},
		final: map[ast.Stmt]bool{}, landings: map[*units.Symbol]target{}}
	body := &holder{}
	for _, s := range statements {
		c.survey(s, body)
	}
	body.end = len(c.holders.all)
	if !c.unit.Layered() && len(statements) > 0 {
		c.markFinal(statements[len(statements)-1])
	}
}

func (c *coder) survey(statement ast.Stmt, around *holder) {
	if statement == nil {
		return
	}
	ast.Inspect(statement, func(node ast.Node) bool {
		switch n := node.(type) {
		case *ast.Labeled:
			c.holders.ofLabel[c.checked.Definitions[n.Label]] = around
		case *ast.Goto:
			c.holders.of[n] = around
		case *ast.Block:
			if scope := c.checked.Scopes[n]; scope == nil || scope.Unit == c.unit {
				c.surveyHolder(n, c.holding(n.Decls), around, n.Stmts...)
			}
			return false
		case *ast.Connection:
			if n.Do != nil {
				c.surveyHolder(n, []*units.Symbol{c.checked.Scopes[n].Connection.Reference}, around, n.Do)
			}
			for _, when := range n.Whens {
				c.surveyHolder(when, []*units.Symbol{c.checked.Scopes[when].Connection.Reference}, around, when.Body)
			}
			c.survey(n.Otherwise, around)
			return false
		case ast.Expr:
			return false
		}
		return true
	})
}

func (c *coder) surveyHolder(node ast.Node, variables []*units.Symbol, around *holder, statements ...ast.Stmt) {
	h := around
	if len(variables) > 0 {
		h = &holder{variables: variables, outer: around, first: len(c.holders.all) + 1}
		c.holders.all, c.holders.of[node] = append(c.holders.all, h), h
	}
	for _, s := range statements {
		c.survey(s, h)
	}
	h.end = len(c.holders.all)
}

// holding returns the declared arrays, texts and references.
func (c *coder) holding(decls []ast.Decl) (variables []*units.Symbol) {
	for _, decl := range decls {
		switch d := decl.(type) {
		case *ast.VariableDecl:
			for _, variable := range d.Variables {
				if symbol := c.checked.Definitions[variable.Name]; symbol.Type.Kind == bytecode.Ref || symbol.Type.Kind == bytecode.Text {
					variables = append(variables, symbol)
				}
			}
		case *ast.ArrayDecl:
			for _, segment := range d.Segments {
				for _, name := range segment.Names {
					variables = append(variables, c.checked.Definitions[name])
				}
			}
		}
	}
	return variables
}

func (c *coder) markFinal(statement ast.Stmt) {
	c.holders.final[statement] = true
	switch s := statement.(type) {
	case *ast.Labeled:
		c.markFinal(s.Stmt)
	case *ast.If:
		c.markFinal(s.Then)
		c.markFinal(s.Else)
	case *ast.Block:
		if len(s.Stmts) > 0 {
			c.markFinal(s.Stmts[len(s.Stmts)-1])
		}
	}
}

func (c *coder) release(h *holder) {
	for _, variable := range h.variables {
		c.store(c.own(variable), c.zero(variable.Type))
	}
}

func (c *coder) releaseWithinBound(h *holder) {
	c.holders.releases += len(h.variables)
	c.release(h)
}

// leaveBlock follows the last statement of a merged block.
func (c *coder) leaveBlock(block *ast.Block) {
	if h := c.holders.of[block]; h != nil && !c.holders.final[block] {
		c.release(h)
	}
}

// leavesHolder reports whether a goto to one of the unit's own labels has anything to release.
func (c *coder) leavesHolder(jump ast.Node, label *units.Symbol) bool {
	return c.holders.of[jump] != c.holders.ofLabel[label]
}

// leaveFor precedes the jump of a goto to one of the unit's own labels.
func (c *coder) leaveFor(jump ast.Node, label *units.Symbol) {
	for h := c.holders.of[jump]; h != nil && h != c.holders.ofLabel[label] && c.holders.releases < maxReleases; h = h.outer {
		c.releaseWithinBound(h)
	}
}

// placeLabel marks a label. A goto that is more than a jump may have left any holder in the label's scope.
func (c *coder) placeLabel(s *ast.Labeled) {
	label := c.checked.Definitions[s.Label]
	if scope := c.holders.ofLabel[label]; scope.end > scope.first && c.holders.releases < maxReleases {
		c.jump(c.label(label), s)
		c.holders.landings[label] = c.newTarget()
		c.mark(c.holders.landings[label])
		for _, h := range c.holders.all[scope.first:scope.end] {
			c.releaseWithinBound(h)
		}
	}
	c.mark(c.label(label))
}
