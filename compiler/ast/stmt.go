package ast

import "github.com/vistula-lang/vistula/runtime/diag"

// Stmt is a statement.
type Stmt interface {
	Node
	statement()
}

// BadStmt stands for text whose syntax error has been reported.
type BadStmt struct{ Place }

// Empty is the dummy statement.
type Empty struct{ Place }

// Inner is "inner". The parser allows it wherever a statement may stand.
type Inner struct{ Place }

// Labeled is "Label: Stmt".
type Labeled struct {
	Place
	Label *Ident
	Stmt  Stmt
}

// Block is a block, a prefixed block or, with neither prefix nor declarations,
// a compound statement.
type Block struct {
	Place
	// Prefix may be nil. Arguments are its actual parameters.
	Prefix    *Ident
	Arguments []Expr
	// Begin and End are the keywords.
	Begin, End diag.Span
	// Decls includes declarations that are written after a statement.
	Decls []Decl
	// Stmts leaves out dummy statements without a label.
	Stmts []Stmt
}

// Assign is "Targets[0] := Targets[1] := ... Value", or the same with ":-".
type Assign struct {
	Place
	Targets []Expr
	// Reference is true for ":-". A statement never mixes the two operators.
	Reference bool
	// OpSpans holds the operator after each target.
	OpSpans []diag.Span
	Value   Expr
}

// ExprStmt is a procedure statement or an object generator. The parser allows
// any primary, such as a literal or "x qua C".
type ExprStmt struct {
	Place
	X Expr
}

// If is a conditional statement.
type If struct {
	Place
	Condition Expr
	Then      Stmt
	// Else may be nil.
	Else Stmt
}

// While is a while statement.
type While struct {
	Place
	Condition Expr
	Body      Stmt
}

// For is a for statement.
type For struct {
	Place
	Variable *Ident
	// Reference is true for ":-".
	Reference bool
	OpSpan    diag.Span
	Elements  []*ForElement
	Body      Stmt
}

// ForElement is "Value", "Value while While" or "Value step Step until Until".
// The parts that are not written are nil.
type ForElement struct {
	Place
	Value, Step, Until, While Expr
}

// Goto is a goto statement.
type Goto struct {
	Place
	Target Expr
}

// Connection is an "inspect" statement. It has either Do or Whens.
type Connection struct {
	Place
	Object Expr
	Do     Stmt
	Whens  []*When
	// Otherwise may be nil.
	Otherwise Stmt
}

// When is "when Class do Body".
type When struct {
	Place
	Class *Ident
	Body  Stmt
}

// Scheduling is the keyword of a scheduling clause.
type Scheduling uint8

// The scheduling clauses. Direct is the absence of one.
const (
	Direct Scheduling = iota
	At
	Delay
	Before
	After
)

// Activate is an activation statement.
type Activate struct {
	Place
	Reactivate bool
	Object     Expr
	Scheduling Scheduling
	// Argument is the time or the other process. It is nil for Direct.
	Argument Expr
	Prior    bool
}

// Switch is Portable Simula's "switch (Low : High) Key begin Cases end".
type Switch struct {
	Place
	Low, High, Key Expr
	Cases          []*Case
}

// Case is "when Keys do Body" in a switch statement.
type Case struct {
	Place
	// None is true for "when none", which is taken when no other case is.
	None bool
	Keys []*CaseKey
	Body Stmt
}

// CaseKey is one constant, or the range "Low : High".
type CaseKey struct {
	Place
	Low Expr
	// High may be nil.
	High Expr
}

func (*BadStmt) statement()    {}
func (*Empty) statement()      {}
func (*Inner) statement()      {}
func (*Labeled) statement()    {}
func (*Block) statement()      {}
func (*Assign) statement()     {}
func (*ExprStmt) statement()   {}
func (*If) statement()         {}
func (*While) statement()      {}
func (*For) statement()        {}
func (*Goto) statement()       {}
func (*Connection) statement() {}
func (*Activate) statement()   {}
func (*Switch) statement()     {}
