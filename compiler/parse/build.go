package parse

import (
	"github.com/antlr4-go/antlr/v4"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/grammar"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/dialect"
)

// builder listens to the parser and makes the AST. It builds each statement and
// item as it ends and drops its parse tree, which is many times larger. After
// an error any part of a parse tree may be missing.
type builder struct {
	antlr.BaseParseTreeListener
	stream  *tokenStream
	report  *reporter
	dialect dialect.Dialect
	// statements and lists hold what is built until its parent takes it.
	statements map[grammar.IStatementContext]ast.Stmt
	lists      map[antlr.Tree][]item
	// nesting and chain measure the rules in progress, and operators the
	// expressions being built, against the limits.
	nesting, chain, operators int
}

// item is a declaration or a statement, with its first token.
type item struct {
	node  ast.Node
	start *token
}

func newBuilder(stream *tokenStream, report *reporter, in dialect.Dialect) *builder {
	return &builder{
		stream: stream, report: report, dialect: in,
		statements: map[grammar.IStatementContext]ast.Stmt{}, lists: map[antlr.Tree][]item{},
	}
}

// EnterEveryRule keeps the parser's recursion within the limits.
func (b *builder) EnterEveryRule(rule antlr.ParserRuleContext) {
	b.measure(rule, 1)
	switch list, inExpression := rule.GetParent().(*grammar.ExpressionContext); {
	case b.nesting > maxNesting:
		b.exceed(rule, "statements and expressions are nested more than %d deep", maxNesting)
	case b.chain > maxChain:
		b.exceed(rule, "a chain of 'else if' has more than %d links", maxChain)
	case inExpression && list.GetChildCount() > 2*maxChain+1:
		// enterChain would refuse it too, but only with all its parse tree in memory.
		b.exceed(list, tooManyOperators, maxChain)
	}
}

// ExitEveryRule builds statements and items.
func (b *builder) ExitEveryRule(rule antlr.ParserRuleContext) {
	b.measure(rule, -1)
	if b.report.pastLimit {
		return
	}
	switch rule := rule.(type) {
	case *grammar.StatementContext:
		b.statements[rule] = b.buildStatement(rule)
		rule.RemoveLastChild()
	case *grammar.ItemContext:
		list := rule.GetParent().(*grammar.ItemsContext)
		if node := b.item(rule); node != nil {
			b.lists[list] = append(b.lists[list], item{node, first(rule)})
		}
		list.RemoveLastChild()
	}
}

func (b *builder) measure(rule antlr.ParserRuleContext, step int) {
	switch rule.(type) {
	case *grammar.StatementContext, *grammar.ExpressionContext, *grammar.ProcedureContext:
		if t := first(rule); t.is(grammar.SimulaLexerIF) && b.stream.before(t).is(grammar.SimulaLexerELSE) {
			b.chain += step
		} else {
			b.nesting += step
		}
	}
}

func (b *builder) exceed(rule antlr.ParserRuleContext, format string, limit int) {
	b.report.exceed(first(rule).place(), format, limit)
	b.stream.imagine(eof)
}

// error reports what the grammar lets through, unless the item is damaged anyway.
func (b *builder) error(at place, code diag.Code, message string) {
	if !b.stream.unwinding() {
		b.report.error(at, code, message)
	}
}

func (b *builder) item(rule *grammar.ItemContext) ast.Node {
	if statement := rule.Statement(); statement != nil {
		return b.statement(statement, rule)
	}
	if declaration := rule.Declaration(); declaration != nil {
		return b.declaration(declaration)
	}
	return nil
}

func (b *builder) takeItems(list grammar.IItemsContext) []item {
	items := b.lists[list]
	delete(b.lists, list)
	return items
}

// module sorts the outermost items into the parts of a source module.
func (b *builder) module(rule grammar.IModuleContext, module *ast.Module) {
	module.At = module.At.To(span(rule))
	items := b.takeItems(rule.Items())
	// After an error, the items may be the pieces of one.
	intact := b.report.errors == 0
	for _, item := range items {
		problem := addToModule(module, item.node)
		if problem != "" && intact {
			b.report.error(item.start.place(), diag.SyntaxError, problem)
			intact = false
		}
	}
	if intact && module.Program == nil && len(module.Decls) == 0 {
		b.report.error(b.stream.current().place(), diag.SyntaxError, "the file holds no program, class or procedure")
	}
}

// addToModule returns what is wrong with node at the outermost level, if anything.
func addToModule(module *ast.Module, node ast.Node) string {
	if module.Program != nil {
		return "the program has ended before this; its statements go between one 'begin' and 'end'"
	}
	switch node := node.(type) {
	case *ast.ExternalDecl:
		module.Externals = append(module.Externals, node)
	case *ast.ClassDecl, *ast.ProcedureDecl:
		module.Decls = append(module.Decls, node.(ast.Decl))
	case ast.Stmt:
		if len(module.Decls) > 0 {
			return "a statement cannot follow a class or procedure outside a block; put both between 'begin' and 'end'"
		}
		module.Program = node
	default:
		return "this declaration is outside any block; a program starts with 'begin'"
	}
	return ""
}

func first(rule antlr.ParserRuleContext) *token { return rule.GetStart().(*token) }

func last(rule antlr.ParserRuleContext) *token { return rule.GetStop().(*token) }

func symbol(node antlr.TerminalNode) *token { return node.GetSymbol().(*token) }

// span returns the text that a rule has read.
func span(rule antlr.ParserRuleContext) diag.Span {
	if last(rule).index < first(rule).index {
		return last(rule).after().span
	}
	return first(rule).span().To(last(rule).span())
}

func placeOf(rule antlr.ParserRuleContext) ast.Place { return ast.Place{At: span(rule)} }

// gap is the place of something that is missing from the end of a rule.
func gap(rule antlr.ParserRuleContext) ast.Place { return ast.Place{At: last(rule).after().span} }

// name returns the identifier that parent needs, which an error leaves empty.
func name(node antlr.TerminalNode, parent antlr.ParserRuleContext) *ast.Ident {
	if node == nil {
		return &ast.Ident{Place: gap(parent)}
	}
	return optionalName(node)
}

func optionalName(node antlr.TerminalNode) *ast.Ident {
	if node == nil {
		return nil
	}
	t := symbol(node)
	return &ast.Ident{Place: ast.Place{At: t.span()}, Name: t.text, Key: ast.Fold(t.text)}
}

func names(rule grammar.IIdentifiersContext) []*ast.Ident {
	if rule == nil {
		return nil
	}
	return each(rule.AllIDENTIFIER(), optionalName)
}

// each builds a node from each rule.
func each[Rule, Node any](rules []Rule, build func(Rule) Node) []Node {
	if len(rules) == 0 {
		return nil
	}
	nodes := make([]Node, len(rules))
	for i, rule := range rules {
		nodes[i] = build(rule)
	}
	return nodes
}
