package format

import (
	"cmp"
	"slices"
	"sort"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/runtime/diag"
)

const (
	step = 3
	// reach bounds the search for a token to stand under.
	reach = 200
)

// indenter walks the tree and the tokens together. The base of a construct is
// the indentation of the line that it starts, or else that of its surroundings.
type indenter struct {
	tokens []*piece
	// next is the first token without its indentation.
	next int
}

func indent(lines []line, items []ast.Node) {
	in := &indenter{}
	var pieces []*piece
	for _, l := range lines {
		pieces = append(pieces, l.pieces...)
	}
	in.tokens = slices.DeleteFunc(slices.Clone(pieces), func(p *piece) bool { return p.IsComment() })
	in.list(items, len(in.tokens), 0)

	// A comment belongs to what follows it, but one before "end" is still inside the block.
	var following int
	var anchor *piece
	for _, p := range slices.Backward(pieces) {
		switch {
		case p.IsComment():
			p.indent, p.anchor = following, anchor
		case p.word == "end":
			following, anchor = p.indent+step, p.anchor
		default:
			following, anchor = p.indent, p.anchor
		}
	}
}

func nodes[N ast.Node](list []N) []ast.Node {
	all := make([]ast.Node, len(list))
	for i, node := range list {
		all[i] = node
	}
	return all
}

func inOrder(lists ...[]ast.Node) []ast.Node {
	all := slices.DeleteFunc(slices.Concat(lists...), func(node ast.Node) bool { return node == nil })
	slices.SortStableFunc(all, func(a, b ast.Node) int {
		s, t := a.Span(), b.Span()
		return cmp.Or(cmp.Compare(s.Line, t.Line), cmp.Compare(s.Column, t.Column))
	})
	return all
}

// at returns the index of the first token that is not before a place.
func (in *indenter) at(line, column int32) int {
	return sort.Search(len(in.tokens), func(i int) bool {
		t := in.tokens[i]
		return t.Line > line || t.Line == line && t.Column >= column
	})
}

func (in *indenter) start(span diag.Span) int { return in.at(span.Line, span.Column) }

func (in *indenter) after(span diag.Span) int { return in.at(span.EndLine, span.EndColumn) }

// lead indents the next token, and returns the base of what it starts.
func (in *indenter) lead(indent, around int) int {
	if in.next == len(in.tokens) {
		return around
	}
	t := in.tokens[in.next]
	in.next++
	if t.indent = around; t.startsLine {
		t.indent = indent
	}
	return t.indent
}

// mayAlign lets the next token stay under an earlier one, from first on.
func (in *indenter) mayAlign(first int) {
	in.tokens[in.next].alignable = in.tokens[max(first, in.next-reach, 0):in.next]
}

// continueTo indents the tokens before limit as the rest of a construct.
func (in *indenter) continueTo(limit, base int) {
	first, current := in.next-1, base
	// open holds the indentation of the line of each open parenthesis.
	open := []int{base}
	for in.next < limit {
		t, inner := in.tokens[in.next], open[len(open)-1]
		indent := inner + step
		switch before := in.tokens[in.next-1].word; {
		case t.closes() && len(open) > 1:
			indent, open = inner, open[:len(open)-1]
		case before == "then" || before == "else" && t.word != "if":
			indent += step
		case t.word == "." && current > indent:
			indent += step
		}
		in.mayAlign(first)
		if current = in.lead(indent, current); t.opens() {
			open = append(open, current)
		}
	}
}

// list indents the items before limit, and the semicolons between them.
func (in *indenter) list(items []ast.Node, limit, indent int) {
	separators := func(limit int) {
		for in.next < limit {
			in.lead(indent, indent)
		}
	}
	for _, item := range items {
		separators(in.start(item.Span()))
		in.item(item, indent, indent)
	}
	separators(limit)
}

// item indents a node that starts at the next token.
func (in *indenter) item(node ast.Node, indent, around int) {
	if _, empty := node.(*ast.Empty); empty {
		return
	}
	if labeled, ok := node.(*ast.Labeled); ok {
		in.labeled(labeled, indent, around)
		return
	}
	base := in.lead(indent, around)
	switch n := node.(type) {
	case *ast.Block:
		if n.Prefix != nil {
			in.continueTo(in.start(n.Begin), base)
			in.lead(base, base)
		}
		in.contents(inOrder(nodes(n.Decls), nodes(n.Stmts)), n, base)
	case *ast.Switch:
		in.continueTo(in.after(n.Key.Span()), base)
		in.lead(base, base)
		in.contents(nodes(n.Cases), n, base)
	case *ast.If:
		in.conditional(n, base)
	case *ast.While:
		in.clause(n.Body, base)
	case *ast.For:
		in.clause(n.Body, base)
	case *ast.When:
		in.clause(n.Body, base)
	case *ast.Case:
		in.clause(n.Body, base)
	case *ast.Connection:
		in.connection(n, base)
	case *ast.ProcedureDecl:
		in.declaration(inOrder(nodes(n.Modes), nodes(n.Specs)), nil, n.Body, base)
	case *ast.ClassDecl:
		in.declaration(inOrder(nodes(n.Modes), nodes(n.Specs), nodes(n.Protections)), nodes(n.Virtuals), n.Body, base)
	case *ast.Spec:
		in.binding(n.Is, base)
	case *ast.ExternalDecl:
		in.binding(n.Is, base)
	}
	in.continueTo(in.after(node.Span()), base)
}

// labeled lets a label that has its line to itself stand out to the left.
func (in *indenter) labeled(n *ast.Labeled, indent, around int) {
	label := in.tokens[in.next]
	base := in.lead(indent, around)
	in.lead(base, base)
	if label.startsLine && in.next < len(in.tokens) && in.tokens[in.next].startsLine {
		label.indent = max(base-step, 0)
	}
	in.item(n.Stmt, base, base)
}

// contents indents what follows a "begin". The portable dialect lets the "end" be missing.
func (in *indenter) contents(items []ast.Node, block ast.Node, base int) {
	limit := in.after(block.Span())
	in.list(items, limit-1, base+step)
	if in.next < limit && in.tokens[in.next].word == "end" {
		in.lead(base, base)
	}
}

func isBlock(statement ast.Stmt) bool {
	block, ok := statement.(*ast.Block)
	return ok && block.Prefix == nil
}

// body indents a dependent statement. A "begin" stands under what it belongs to.
func (in *indenter) body(statement ast.Stmt, base int) {
	if isBlock(statement) {
		in.item(statement, base, base)
	} else {
		in.item(statement, base+step, base)
	}
}

// clause indents all up to a "then" or "do", and the statement after that. It returns the keyword's base.
func (in *indenter) clause(statement ast.Stmt, base int) int {
	in.continueTo(in.start(statement.Span())-1, base)
	if isBlock(statement) || in.tokens[in.next].word == "do" {
		in.lead(base, base)
	} else {
		base = in.lead(base+step, base)
	}
	in.body(statement, base)
	return base
}

func (in *indenter) conditional(n *ast.If, base int) {
	opener := in.next - 1
	keyword := in.clause(n.Then, base)
	if n.Else == nil {
		return
	}
	indent := keyword
	if t := in.tokens[opener]; opener > 0 && !t.startsLine && t.Line == n.Then.Span().EndLine && in.tokens[opener-1].word != "else" {
		// Under the statement that holds this one, the "else" would seem to be that one's.
		indent = base + step
	}
	trailing := !in.tokens[in.next].startsLine
	keyword = in.lead(indent, keyword)
	if _, chained := n.Else.(*ast.If); chained && trailing {
		in.item(n.Else, base, base)
	} else {
		in.body(n.Else, keyword)
	}
}

func (in *indenter) connection(n *ast.Connection, base int) {
	indent, around := base+step, base
	if n.Do != nil {
		around = in.clause(n.Do, base)
		indent = around
	}
	if len(n.Whens) > 0 {
		if in.continueTo(in.start(n.Whens[0].Span()), base); !in.tokens[in.next].startsLine && in.laterClauseStartsLine(n) {
			around = indent
			defer in.anchor(in.next, indent)
		}
	}
	for _, when := range n.Whens {
		in.continueTo(in.start(when.Span()), base)
		keyword := in.tokens[in.next]
		in.item(when, indent, around)
		around = keyword.indent
	}
	if n.Otherwise != nil {
		in.body(n.Otherwise, in.lead(indent, around))
	}
}

func (in *indenter) laterClauseStartsLine(n *ast.Connection) bool {
	startsLine := func(when *ast.When) bool { return in.tokens[in.start(when.Span())].startsLine }
	if n.Otherwise != nil && in.tokens[in.after(n.Whens[len(n.Whens)-1].Span())].startsLine {
		return true
	}
	return slices.ContainsFunc(n.Whens[1:], startsLine)
}

// anchor moves the tokens that have been indented since first, so that those at the given indentation stand under it.
func (in *indenter) anchor(first, indent int) {
	for _, t := range in.tokens[first+1 : in.next] {
		if t.anchor == nil {
			t.anchor, t.indent = in.tokens[first], t.indent-indent
		}
	}
}

func (in *indenter) declaration(parts, virtuals []ast.Node, body ast.Stmt, base int) {
	first := in.next - 1
	in.heading(parts, first, base)
	if len(virtuals) > 0 {
		const virtualAndColon = 2
		in.continueTo(in.start(virtuals[0].Span())-virtualAndColon, base)
		first = in.next
		in.heading(virtuals, first, in.lead(base+step, base))
	}
	in.continueTo(in.start(body.Span()), base)
	in.body(body, base)
}

func (in *indenter) heading(parts []ast.Node, first, base int) {
	for _, part := range parts {
		in.continueTo(in.start(part.Span()), base)
		in.mayAlign(first)
		in.item(part, base+step, base)
	}
}

func (in *indenter) binding(procedure *ast.ProcedureDecl, base int) {
	if procedure != nil {
		in.continueTo(in.start(procedure.Span()), base)
		in.item(procedure, base+step, base)
	}
}
