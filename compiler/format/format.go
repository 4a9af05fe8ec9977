// Package format lays out Simula source in one style.
//
// The author decides where lines break, and the formatter decides the blanks.
// The text is cut into pieces, each a token or one line of a comment
// (pieces.go). The syntax tree gives every token the indentation that it has if
// it starts a line (indent.go), and its neighbours give it the space before it
// otherwise (print.go). Directive lines are copied, and no file is inserted.
//
// The result is split again and compared with the source, so a fault here
// cannot change a program.
package format

import (
	"slices"
	"strings"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/compiler/parse"
	"github.com/vistula-lang/vistula/runtime/diag"
)

// Source returns the formatted text of a module, or of a list of declarations
// and statements that is meant for %INSERT. If there are errors, it returns
// only them. The options' Insert is not used.
func Source(file *diag.File, options parse.Options) (string, diag.List) {
	items, failures := outermostItems(file, options)
	if failures != nil {
		return "", failures
	}
	lexemes := options.Lexemes(file.Text)
	lines := cut(file.Text, lexemes)
	indent(lines, items)
	text := printLines(lines, slices.ContainsFunc(lexemes, isSourceline))
	if changed := firstChange(lexemes, options.Lexemes(text)); changed != nil {
		return "", diag.List{{
			Code: diag.InternalError, Message: "formatting would change the program here, so the file is left alone",
			Span: diag.Span{File: file, Line: changed.Line, Column: changed.Column, EndLine: changed.Line, EndColumn: changed.Column + 1},
		}}
	}
	return text, nil
}

// outermostItems parses a file as a module or, failing that, as the contents of a block.
func outermostItems(file *diag.File, options parse.Options) ([]ast.Node, diag.List) {
	options.Insert = parse.InsertNothing
	module, diagnostics := parse.Parse(file, options)
	if !diagnostics.HasErrors() {
		return inOrder(nodes(module.Externals), nodes(module.Decls), []ast.Node{module.Program}), nil
	}
	around := &diag.File{Name: file.Name + "/block", Text: "begin\n%INSERT fragment\nend"}
	options.Insert = func(from *diag.File, name string) (*diag.File, error) {
		if from == around {
			return file, nil
		}
		return parse.InsertNothing(from, name)
	}
	module, asFragment := parse.Parse(around, options)
	if block, ok := module.Program.(*ast.Block); ok && !asFragment.HasErrors() && block.End.File == around {
		return inOrder(nodes(block.Decls), nodes(block.Stmts)), nil
	}
	return nil, diagnostics
}

func isSourceline(l parse.Lexeme) bool {
	return l.Kind == parse.Identifier && strings.EqualFold(l.Text, "sourceline")
}

// firstChange returns the place in before where after departs from it, or nil.
// Comments may differ in their blanks.
func firstChange(before, after []parse.Lexeme) *parse.Lexeme {
	same := func(a, b parse.Lexeme) bool {
		return a.Kind == b.Kind && (a.Text == b.Text || a.IsComment() && slices.Equal(strings.Fields(a.Text), strings.Fields(b.Text)))
	}
	for i := range before {
		if i == len(after) || !same(before[i], after[i]) {
			return &before[i]
		}
	}
	if len(after) > len(before) {
		return &parse.Lexeme{Line: 1, Column: 1}
	}
	return nil
}
