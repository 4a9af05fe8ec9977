package parse

import (
	"fmt"

	"github.com/antlr4-go/antlr/v4"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/grammar"
	"github.com/vistula-lang/vistula/runtime/diag"
)

// level is how tightly an operator binds (Standard, chapter 3).
type level uint8

const (
	orElseLevel level = iota
	andThenLevel
	eqvLevel
	impLevel
	orLevel
	andLevel
	relationLevel
	concatenationLevel
	sumLevel
	productLevel
	powerLevel
)

// infix returns the meaning of an operator. For "is" and "in" only the level counts.
func infix(rule *grammar.InfixOperatorContext) (ast.Operator, level) {
	switch last(rule).kind {
	case grammar.SimulaLexerELSE:
		return ast.OrElse, orElseLevel
	case grammar.SimulaLexerTHEN:
		return ast.AndThen, andThenLevel
	case grammar.SimulaLexerEQV:
		return ast.Eqv, eqvLevel
	case grammar.SimulaLexerIMP:
		return ast.Imp, impLevel
	case grammar.SimulaLexerOR:
		return ast.Or, orLevel
	case grammar.SimulaLexerAND:
		return ast.And, andLevel
	case grammar.SimulaLexerAMPERSAND:
		return ast.Concatenate, concatenationLevel
	case grammar.SimulaLexerPLUS:
		return ast.Plus, sumLevel
	case grammar.SimulaLexerMINUS:
		return ast.Minus, sumLevel
	case grammar.SimulaLexerTIMES:
		return ast.Times, productLevel
	case grammar.SimulaLexerDIVIDE:
		return ast.Divide, productLevel
	case grammar.SimulaLexerINTEGER_DIVIDE:
		return ast.IntegerDivide, productLevel
	case grammar.SimulaLexerPOWER:
		return ast.Power, powerLevel
	}
	return relation(last(rule)), relationLevel
}

func relation(t *token) ast.Operator {
	switch t.kind {
	case grammar.SimulaLexerLESS:
		return ast.Less
	case grammar.SimulaLexerLESS_EQUAL:
		return ast.LessEqual
	case grammar.SimulaLexerGREATER_EQUAL:
		return ast.GreaterEqual
	case grammar.SimulaLexerGREATER:
		return ast.Greater
	case grammar.SimulaLexerNOT_EQUAL:
		return ast.NotEqual
	case grammar.SimulaLexerSAME:
		return ast.Same
	case grammar.SimulaLexerNOT_SAME:
		return ast.NotSame
	}
	return ast.Equal
}

// operations is a flat list of operators and primaries that is being grouped
// by precedence climbing. The grammar puts a primary after the last operator,
// even in broken text.
type operations struct {
	*builder
	rest []antlr.Tree
}

// group takes an operand and all following operations of at least the given level.
func (o *operations) group(lowest level) ast.Expr {
	x := o.operand(lowest)
	for len(o.rest) > 0 {
		rule := o.rest[0].(*grammar.InfixOperatorContext)
		operator, level := infix(rule)
		left, right := level.reach(o.dialect)
		if left < lowest {
			break
		}
		o.rest = o.rest[1:]
		y := o.group(right)
		if t := first(rule); t.is(grammar.SimulaLexerIS, grammar.SimulaLexerIN) {
			x = o.classTest(x, t, y)
		} else {
			x = binary(x, operator, span(rule), y)
		}
	}
	return x
}

// operand takes a primary or a prefix operation. A sign covers a term, but
// after a tighter operator only that operator's operand: a / -b * c is (a / -b) * c.
func (o *operations) operand(lowest level) ast.Expr {
	next := o.rest[0]
	o.rest = o.rest[1:]
	prefix, ok := next.(*grammar.PrefixOperatorContext)
	if !ok {
		return o.primary(next.(*grammar.PrimaryContext))
	}
	operator, covers := ast.Not, relationLevel
	switch first(prefix).kind {
	case grammar.SimulaLexerPLUS:
		operator, covers = ast.Plus, productLevel
	case grammar.SimulaLexerMINUS:
		operator, covers = ast.Minus, productLevel
	}
	x := o.group(max(covers, lowest))
	return &ast.Unary{Place: ast.Place{At: span(prefix).To(x.Span())}, Op: operator, X: x}
}

func binary(x ast.Expr, operator ast.Operator, at diag.Span, y ast.Expr) ast.Expr {
	return &ast.Binary{Place: ast.Place{At: x.Span().To(y.Span())}, Op: operator, OpSpan: at, X: x, Y: y}
}

func (b *builder) classTest(x ast.Expr, operator *token, y ast.Expr) ast.Expr {
	at := ast.Place{At: x.Span().To(y.Span())}
	class, ok := y.(*ast.Ident)
	if !ok {
		b.error(place{y.Span(), operator.endOffset()}, diag.SyntaxError, fmt.Sprintf("expected the name of a class after %v", operator))
		return &ast.BadExpr{Place: at}
	}
	return &ast.ClassTest{Place: at, X: x, In: operator.is(grammar.SimulaLexerIN), Class: class}
}
