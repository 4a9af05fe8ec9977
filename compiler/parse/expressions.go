package parse

import (
	"github.com/antlr4-go/antlr/v4"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/grammar"
	"github.com/vistula-lang/vistula/runtime/dialect"
)

// expression returns the expression that parent needs.
func (b *builder) expression(rule grammar.IExpressionContext, parent antlr.ParserRuleContext) ast.Expr {
	if rule == nil {
		return &ast.BadExpr{Place: gap(parent)}
	}
	return b.optionalExpression(rule)
}

func (b *builder) expressions(rules []grammar.IExpressionContext) []ast.Expr {
	return each(rules, b.optionalExpression)
}

func (b *builder) optionalExpression(rule grammar.IExpressionContext) ast.Expr {
	switch {
	case rule == nil:
		return nil
	case rule.GetChildCount() == 0:
		return &ast.BadExpr{Place: placeOf(rule)}
	case first(rule).is(grammar.SimulaLexerIF):
		return &ast.Conditional{
			Place: placeOf(rule), Condition: b.expression(rule.GetCondition(), rule),
			Then: b.expression(rule.GetConsequent(), rule), Else: b.expression(rule.GetAlternative(), rule),
		}
	}
	operators := rule.GetChildCount() - 1
	for _, child := range rule.GetChildren() {
		if _, ok := child.(*grammar.InfixOperatorContext); ok {
			operators--
		}
	}
	defer b.leaveChain(operators)
	if !b.enterChain(rule, operators) {
		return &ast.BadExpr{Place: placeOf(rule)}
	}
	if b.dialect == dialect.Standard && operators > 1 {
		b.checkGrouping(rule.GetChildren())
	}
	list := operations{builder: b, rest: rule.GetChildren()}
	return list.group(orElseLevel)
}

const tooManyOperators = "an expression has more than %d operators"

// enterChain counts links that deepen the tree, and reports whether they are within the limit.
func (b *builder) enterChain(rule antlr.ParserRuleContext, links int) bool {
	if b.operators += links; b.operators > maxChain {
		b.exceed(rule, tooManyOperators, maxChain)
	}
	return !b.report.pastLimit
}

func (b *builder) leaveChain(links int) { b.operators -= links }

func (b *builder) primary(rule grammar.IPrimaryContext) ast.Expr {
	x := b.atom(rule)
	if rule.GetChildCount() < 2 {
		return x
	}
	selectors := rule.AllSelector()
	defer b.leaveChain(len(selectors))
	if !b.enterChain(rule, len(selectors)) {
		return x
	}
	for _, selector := range selectors {
		name := name(selector.IDENTIFIER(), selector)
		at := ast.Place{At: x.Span().To(name.At)}
		if selector.QUA() != nil {
			x = &ast.Qua{Place: at, X: x, Class: name}
		} else {
			x = b.call(&ast.Remote{Place: at, X: x, Name: name}, selector.Arguments())
		}
	}
	return x
}

// atom returns a primary without its selectors.
func (b *builder) atom(rule grammar.IPrimaryContext) ast.Expr {
	t := first(rule)
	at := ast.Place{At: t.span()}
	switch t.kind {
	case identifier:
		return b.call(name(rule.IDENTIFIER(), rule), rule.Arguments())
	case grammar.SimulaLexerNEW:
		return b.generator(rule)
	case grammar.SimulaLexerTHIS:
		class := name(rule.IDENTIFIER(), rule)
		return &ast.This{Place: ast.Place{At: at.At.To(class.At)}, Class: class}
	case grammar.SimulaLexerOPEN:
		paren := &ast.Paren{Place: placeOf(rule), X: b.expression(rule.Expression(), rule)}
		if closer := rule.CLOSE(); closer != nil {
			paren.At = at.At.To(symbol(closer).span())
		}
		return paren
	case grammar.SimulaLexerSIMPLE_STRING:
		return textLiteral(rule.Text())
	case grammar.SimulaLexerUNSIGNED_INTEGER:
		return &ast.IntegerLiteral{Place: at, Value: b.integerValue(t)}
	case grammar.SimulaLexerUNSIGNED_REAL:
		return b.realLiteral(t)
	case grammar.SimulaLexerCHARACTER_CONSTANT:
		return &ast.CharacterLiteral{Place: at, Value: b.characterValue(t)}
	case grammar.SimulaLexerTRUE, grammar.SimulaLexerFALSE:
		return &ast.BooleanLiteral{Place: at, Value: t.is(grammar.SimulaLexerTRUE)}
	case grammar.SimulaLexerNONE:
		return &ast.None{Place: at}
	case grammar.SimulaLexerNOTEXT:
		return &ast.Notext{Place: at}
	}
	return &ast.BadExpr{Place: placeOf(rule)}
}

func (b *builder) generator(rule grammar.IPrimaryContext) ast.Expr {
	generator := &ast.New{Class: name(rule.IDENTIFIER(), rule)}
	generator.At = first(rule).span().To(generator.Class.At)
	if arguments := rule.Arguments(); arguments != nil {
		generator.At, generator.Arguments = generator.At.To(span(arguments)), b.expressions(arguments.AllExpression())
	}
	return generator
}

func (b *builder) call(callee ast.Expr, arguments grammar.IArgumentsContext) ast.Expr {
	if arguments == nil {
		return callee
	}
	at := ast.Place{At: callee.Span().To(span(arguments))}
	return &ast.Call{Place: at, Callee: callee, Arguments: b.expressions(arguments.AllExpression())}
}
