package bytecode

//go:generate go tool stringer -type=Kind,UnitKind,Relation -output=types_string.go

// Kind is the broad class of a type.
type Kind uint8

// The kinds of type. Their values are stored in modules.
const (
	Void Kind = iota
	// Integer has 64 bits. The portable dialect follows each operation with Narrow.
	Integer
	// Real is binary64.
	Real
	// Single is the portable dialect's real: a binary32 value held as binary64.
	// An operation that writes a Single register rounds its result, except Move
	// and the loads. Wherever types must agree, Single agrees with Real.
	Single
	Boolean
	Character
	Text
	Ref
	Array
	Procedure
	Label
	Switch
	// Name is a parameter called by name. It is "located" once its variable has been found.
	Name
)

// Type is the type of a register, attribute or parameter.
type Type struct {
	Kind Kind
	// Class qualifies a Ref. NoUnit is the type of `none`. For other kinds it is zero.
	Class UnitNumber
	// Element is the element of an Array, the result of a Procedure (Void for a
	// proper one), or what a Name yields. For other kinds it is nil.
	Element *Type
	// Specification is the heading of a Procedure specified with `is`, or nil.
	// Only the compiler reads it: the runtime checks every indirect call.
	Specification *Signature
}

// Signature is the heading of a procedure or class.
type Signature struct {
	Parameters []Parameter
	Result     Type
}

// Parameter is a formal parameter. One called by name has a Type of kind Name.
type Parameter struct {
	Type Type
	// Copied marks a text or array called by value. The caller makes the copy.
	Copied bool
}

// Relation is the K operand of Compare.
type Relation uint8

// The relations. Their values are stored in modules.
const (
	Equal Relation = iota
	NotEqual
	Less
	LessOrEqual
	Greater
	GreaterOrEqual
)
