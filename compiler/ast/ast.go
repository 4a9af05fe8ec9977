// Package ast is the abstract syntax of Simula, as in Appendix A of the
// Standard, plus Portable Simula's switch statement.
//
// The tree records only what the text says. Where the Standard tells constructs
// apart by the declarations of their identifiers, there is one node: Call is a
// function designator, a subscripted variable or a switch designator, and
// Block is a block or a compound statement. Parentheses are kept, because (x)
// is not a variable.
//
// A field is never nil unless its comment says so. A tree made from text with
// errors has BadExpr, BadStmt and Ident nodes without a name in place of what
// could not be read, and any list in it may be empty.
package ast

import (
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/vistula-lang/vistula/runtime/diag"
)

// Node is any part of the tree. All nodes are pointers.
type Node interface {
	Span() diag.Span
}

// Place is the text that a node covers. Every node embeds it.
type Place struct {
	At diag.Span
}

// Span returns the text that the node covers.
func (p *Place) Span() diag.Span { return p.At }

// Module is one source module (Standard, chapter 6).
type Module struct {
	Place
	// Files are the files read: the main one, then those inserted.
	Files []*diag.File
	// Externals is the external head.
	Externals []*ExternalDecl
	// Decls are the classes and procedures at the outermost level. A standard
	// module has either one of them or a Program.
	Decls []Decl
	// Program is nil in a module of classes or procedures.
	Program Stmt
}

// Ident is an occurrence of an identifier.
type Ident struct {
	Place
	// Name is the spelling.
	Name string
	// Key is Fold(Name).
	Key string
}

// Fold returns the lower-case form in which identifiers are compared.
func Fold(name string) string {
	// Going through upper case joins letters with two lower-case forms, like σ and ς.
	// Composing joins å with an a and a ring, as text pasted from macOS may have it.
	return strings.Map(func(r rune) rune { return unicode.ToLower(unicode.ToUpper(r)) }, norm.NFC.String(name))
}

// TypeKind is one of the types of the Standard's chapter 2.
type TypeKind uint8

// The types.
const (
	Integer TypeKind = iota
	ShortInteger
	Real
	LongReal
	Boolean
	Character
	Text
	Ref
)

// String returns the keywords of the type.
func (k TypeKind) String() string {
	return [...]string{"integer", "short integer", "real", "long real", "Boolean", "character", "text", "ref"}[k]
}

// Type is a type as it is written.
type Type struct {
	Place
	Kind TypeKind
	// Class is the qualification of a Ref, and otherwise nil.
	Class *Ident
}
