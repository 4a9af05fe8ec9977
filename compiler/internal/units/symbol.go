package units

import (
	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/stdlib"
)

// SymbolKind says how a quantity is reached.
type SymbolKind uint8

// The kinds of symbol.
const (
	// Erroneous is a name whose declaration has been reported. Any use of it is accepted.
	Erroneous SymbolKind = iota
	// Variable is a simple variable, a constant, an array or a parameter of any kind.
	Variable
	Procedure
	Class
	Label
	Switch
	// Virtual is a virtual specification. A declaration that matches it has its own kind.
	Virtual
	// Intrinsic is a standard identifier that the compiler itself supplies.
	Intrinsic
)

// Symbol is the definition of an identifier.
type Symbol struct {
	Kind SymbolKind
	// Name is spelt as declared, and Key is its folded form. Both are empty
	// for a variable that the compiler introduced.
	Name, Key string
	Span      diag.Span
	// Container is the static container. For an external declaration it is the
	// unit in which that stands.
	Container *Unit
	Type      Type
	// Unit is the procedure, class or switch that is declared.
	Unit *Unit
	// Index is the place in the container's Attributes, Virtuals or Labels.
	Index int
	// Matches is the virtual that this declaration matches, if any.
	Matches *Symbol
	// Dimensions is the number of subscripts of a declared array, or 0 if unknown.
	Dimensions int
	// Block is the merged block that declares a Local variable, or the connection block of a connected reference.
	Block diag.Span

	Parameter, Constant bool
	// Local marks a variable or label that belongs to the container's statements, not to its head.
	Local bool
	// Internal marks a name that only the standard library sees.
	Internal bool
	// Implied marks an external declaration inherited from another module's head.
	Implied bool
	// Added is the release that put an Implied declaration into the head of a standard library, or 0.
	Added     stdlib.Release
	protected bool
}

// Offset returns the offset of a variable (Bartol, section 6).
func (s *Symbol) Offset() bytecode.Offset { return s.Container.base + bytecode.Offset(s.Index) }

// Virtual returns the virtual that s specifies or matches, or nil.
func (s *Symbol) Virtual() *Symbol {
	if s.Kind == Virtual {
		return s
	}
	return s.Matches
}

// External reports whether s stands for the main unit of another module.
func (s *Symbol) External() bool {
	return s.Unit != nil && s.Unit.Library != nil && s.Unit == s.Unit.Library.Main
}

// Designational reports whether s is a label or switch, which remote access does not reach.
func (s *Symbol) Designational() bool {
	return s.Kind == Label || s.Kind == Switch ||
		s.Kind == Virtual && (s.Type.Kind == bytecode.Label || s.Type.Kind == bytecode.Switch)
}

// definition returns the symbol that bears the protection of s.
func (s *Symbol) definition() *Symbol {
	if s.Matches != nil {
		return s.Matches
	}
	return s
}
