package ast

// Decl is a declaration.
type Decl interface {
	Node
	declaration()
}

// VariableDecl declares simple variables and constants.
type VariableDecl struct {
	Place
	Type      *Type
	Variables []*Variable
}

// Variable is an element of a type list.
type Variable struct {
	Place
	Name *Ident
	// Value is nil unless this is a constant.
	Value Expr
}

// ArrayDecl declares arrays.
type ArrayDecl struct {
	Place
	// Type is nil when it is left out, which means real.
	Type     *Type
	Segments []*ArraySegment
}

// ArraySegment is a list of arrays with the same bounds.
type ArraySegment struct {
	Place
	Names  []*Ident
	Bounds []*BoundPair
}

// BoundPair is "Lower : Upper".
type BoundPair struct {
	Place
	Lower, Upper Expr
}

// SwitchDecl is "switch Name := Targets".
type SwitchDecl struct {
	Place
	Name    *Ident
	Targets []Expr
}

// Formals is a formal parameter part with its mode and specification parts.
type Formals struct {
	Parameters []*Ident
	Modes      []*ModePart
	Specs      []*Spec
}

// Mode is a transmission mode that can be asked for.
type Mode uint8

// The modes.
const (
	ByValue Mode = iota
	ByName
)

// ModePart is "value Names" or "name Names". The parser allows both in a class.
type ModePart struct {
	Place
	Mode  Mode
	Names []*Ident
}

// SpecKind is the kind of quantity that a specifier gives.
type SpecKind uint8

// The kinds of specifier.
const (
	SimpleSpec SpecKind = iota
	ArraySpec
	ProcedureSpec
	LabelSpec
	SwitchSpec
)

// Spec specifies formal parameters or virtual quantities.
type Spec struct {
	Place
	Kind SpecKind
	// Type is nil when none is written.
	Type  *Type
	Names []*Ident
	// Is is nil except in "procedure p is procedure p ...", which has one name.
	Is *ProcedureDecl
}

// ProcedureDecl declares a procedure or, after "is", describes one.
type ProcedureDecl struct {
	Place
	// Type is nil for a proper procedure.
	Type *Type
	Name *Ident
	Formals
	Body Stmt
}

// ClassDecl declares a class.
type ClassDecl struct {
	Place
	// Prefix may be nil.
	Prefix *Ident
	Name   *Ident
	Formals
	Protections []*Protection
	Virtuals    []*Spec
	Body        Stmt
}

// Protection is a protection specification.
type Protection struct {
	Place
	Hidden, Protected bool
	Names             []*Ident
}

// ExternalDecl declares separately compiled classes or procedures.
type ExternalDecl struct {
	Place
	// Class is false for procedures.
	Class bool
	// Kind names another language, as in "external C procedure". It may be nil.
	Kind *Ident
	// Type may be nil.
	Type  *Type
	Items []*ExternalItem
	// Is is the binding after "is", or nil.
	Is *ProcedureDecl
}

// ExternalItem is "Name = Identification".
type ExternalItem struct {
	Place
	Name *Ident
	// Identification may be nil.
	Identification *TextLiteral
}

func (*VariableDecl) declaration()  {}
func (*ArrayDecl) declaration()     {}
func (*SwitchDecl) declaration()    {}
func (*ProcedureDecl) declaration() {}
func (*ClassDecl) declaration()     {}
func (*ExternalDecl) declaration()  {}
