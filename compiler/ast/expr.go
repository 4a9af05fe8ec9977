package ast

import "github.com/vistula-lang/vistula/runtime/diag"

// Expr is an expression. An *Ident is one too.
type Expr interface {
	Node
	expression()
}

// BadExpr stands for text whose syntax error has been reported.
type BadExpr struct{ Place }

// IntegerLiteral is an unsigned integer in any radix.
type IntegerLiteral struct {
	Place
	Value int64
}

// RealLiteral is an unsigned number with a fraction or an exponent.
type RealLiteral struct {
	Place
	Value float64
	// Long is true when the exponent mark is "&&".
	Long bool
}

// BooleanLiteral is "true" or "false".
type BooleanLiteral struct {
	Place
	Value bool
}

// CharacterLiteral is a character constant.
type CharacterLiteral struct {
	Place
	Value rune
}

// TextLiteral is a string, with its parts joined and its codes decoded.
type TextLiteral struct {
	Place
	// Value is UTF-8, so that "!200!" is the one character U+00C8.
	Value string
}

// Notext is "notext".
type Notext struct{ Place }

// None is "none".
type None struct{ Place }

// Paren is "(X)".
type Paren struct {
	Place
	X Expr
}

// Call is "Callee(Arguments)": a call, a subscripted variable or a switch
// designator. Callee is an *Ident or a *Remote. Arguments is empty in "f()".
type Call struct {
	Place
	Callee    Expr
	Arguments []Expr
}

// Remote is "X.Name".
type Remote struct {
	Place
	X    Expr
	Name *Ident
}

// Qua is "X qua Class".
type Qua struct {
	Place
	X     Expr
	Class *Ident
}

// New is an object generator.
type New struct {
	Place
	Class     *Ident
	Arguments []Expr
}

// This is "this Class".
type This struct {
	Place
	Class *Ident
}

// ClassTest is "X is Class" or "X in Class".
type ClassTest struct {
	Place
	X     Expr
	In    bool
	Class *Ident
}

// Unary is Plus, Minus or Not with its operand. As in the Standard, a leading
// sign applies to a whole term: -a*b is -(a*b).
type Unary struct {
	Place
	Op Operator
	X  Expr
}

// Binary is "X Op Y". All operators associate to the left, "**" too.
type Binary struct {
	Place
	Op     Operator
	OpSpan diag.Span
	X, Y   Expr
}

// Conditional is "if Condition then Then else Else".
type Conditional struct {
	Place
	Condition, Then, Else Expr
}

// Operator is a unary or binary operator.
type Operator uint8

// The operators.
const (
	Plus Operator = iota
	Minus
	Times
	Divide
	IntegerDivide
	Power
	Concatenate
	Less
	LessEqual
	Equal
	GreaterEqual
	Greater
	NotEqual
	Same
	NotSame
	Not
	And
	Or
	Imp
	Eqv
	AndThen
	OrElse
)

// String returns the standard spelling of the operator.
func (o Operator) String() string {
	return [...]string{
		"+", "-", "*", "/", "//", "**", "&", "<", "<=", "=", ">=", ">", "<>", "==", "=/=",
		"not", "and", "or", "imp", "eqv", "and then", "or else",
	}[o]
}

func (*BadExpr) expression()          {}
func (*Ident) expression()            {}
func (*IntegerLiteral) expression()   {}
func (*RealLiteral) expression()      {}
func (*BooleanLiteral) expression()   {}
func (*CharacterLiteral) expression() {}
func (*TextLiteral) expression()      {}
func (*Notext) expression()           {}
func (*None) expression()             {}
func (*Paren) expression()            {}
func (*Call) expression()             {}
func (*Remote) expression()           {}
func (*Qua) expression()              {}
func (*New) expression()              {}
func (*This) expression()             {}
func (*ClassTest) expression()        {}
func (*Unary) expression()            {}
func (*Binary) expression()           {}
func (*Conditional) expression()      {}
