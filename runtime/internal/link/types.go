package link

import (
	"strings"

	"github.com/vistula-lang/vistula/runtime/bytecode"
)

// Type is a type of the linked program. Equal types are the same pointer.
type Type struct {
	Kind bytecode.Kind
	// Class qualifies a reference. It is nil for the type of none.
	Class   *Unit
	Element *Type
}

func (l *linker) typeOf(m *Module, t bytecode.Type) *Type {
	key := Type{Kind: t.Kind}
	if t.Kind == bytecode.Ref && t.Class != bytecode.NoUnit {
		key.Class = m.Units[t.Class]
		m.require(key.Class.IsClass() && key.Class != l.Root, bytecode.Position{}, "a reference is not qualified by a class")
	}
	if t.Element != nil {
		key.Element = l.typeOf(m, *t.Element)
	}
	if known := l.types[key]; known != nil {
		return known
	}
	m.require(key.isSound(), bytecode.Position{}, "a type is malformed")
	fresh := key
	l.types[key] = &fresh
	return &fresh
}

func (t Type) isSound() bool {
	switch t.Kind {
	case bytecode.Array:
		return t.Element != nil && t.Element.IsValue()
	case bytecode.Procedure:
		return t.Element != nil && (t.Element.IsValue() || t.Element.Kind == bytecode.Void)
	case bytecode.Name:
		return t.Element != nil && t.Element.Kind != bytecode.Name && t.Element.Kind != bytecode.Void
	}
	return t.Element == nil
}

// IsValue reports whether a variable can have the type.
func (t *Type) IsValue() bool { return t.Kind >= bytecode.Integer && t.Kind <= bytecode.Ref }

// IsReal reports whether t is one of the real types.
func (t *Type) IsReal() bool { return t.Kind == bytecode.Real || t.Kind == bytecode.Single }

// IsArithmetic reports whether t is integer or real.
func (t *Type) IsArithmetic() bool { return t.Kind == bytecode.Integer || t.IsReal() }

// HoldsReferences reports whether the type is a reference or an array of them.
func (t *Type) HoldsReferences() bool {
	return t.Kind == bytecode.Ref || t.Kind == bytecode.Array && t.Element.Kind == bytecode.Ref
}

// IsClosure reports whether a value of the type holds the physical address of an instance.
func (t *Type) IsClosure() bool { return t.Kind >= bytecode.Procedure }

// Words returns the size of a value. Of two words, the first is an address and the second is not.
func (t *Type) Words() int {
	switch {
	case t.Kind == bytecode.Void:
		return 0
	case t.Kind == bytecode.Text || t.IsClosure():
		return 2
	}
	return 1
}

// Includes reports whether a value of type from can stand for a t, unchecked and unconverted.
func (t *Type) Includes(from *Type) bool {
	if t.Kind == bytecode.Ref && from.Kind == bytecode.Ref {
		return from.Class == nil || t.Class != nil && from.Class.HasLayer(t.Class)
	}
	return t.Agrees(from)
}

// Agrees reports whether the two types have the same values. Procedures always
// agree, because an indirect call checks the procedure that it finds.
func (t *Type) Agrees(other *Type) bool {
	switch {
	case t == other || t.IsReal() && other.IsReal():
		return true
	case t.Kind != other.Kind || t.Element == nil:
		return false
	}
	return t.Kind == bytecode.Procedure || t.Element.Agrees(other.Element)
}

// Accepts reports whether a value of type from can be assigned to a t, perhaps after a check.
func (t *Type) Accepts(from *Type) bool {
	return t.Includes(from) || t.IsArithmetic() && from.IsArithmetic() ||
		t.Kind == bytecode.Ref && t.Class != nil && from.Includes(t)
}

func (t *Type) String() string {
	switch {
	case t.Kind == bytecode.Ref && t.Class == nil:
		return "none"
	case t.Kind == bytecode.Ref:
		return "ref(" + t.Class.Name + ")"
	case t.Kind == bytecode.Single:
		return "real"
	case t.Kind == bytecode.Boolean:
		return "Boolean"
	case t.Kind == bytecode.Name:
		return t.Element.String()
	case t.Element != nil && t.Element.Kind != bytecode.Void:
		return t.Element.String() + " " + strings.ToLower(t.Kind.String())
	}
	return strings.ToLower(t.Kind.String())
}
