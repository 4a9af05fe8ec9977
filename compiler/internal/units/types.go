package units

import (
	"slices"

	"github.com/vistula-lang/vistula/runtime/bytecode"
)

// Invalid is the kind of a type in error. It agrees with every type, so that one mistake gives one error.
const Invalid bytecode.Kind = 255

// Type is bytecode.Type with units in place of their numbers. The zero Type is Void.
type Type struct {
	Kind bytecode.Kind
	// Class qualifies a Ref, and is nil for the type of none.
	Class         *Unit
	Element       *Type
	Specification *Signature
}

// Signature is the heading of a procedure or class.
type Signature struct {
	Parameters []Parameter
	Result     Type
}

// Parameter is a formal parameter. One called by name has a Type of kind Name.
type Parameter struct {
	// Name serves only messages, and may be empty.
	Name   string
	Type   Type
	Copied bool
}

// Basic returns the type of a kind that needs no further description.
func Basic(kind bytecode.Kind) Type { return Type{Kind: kind} }

// RefTo returns the type ref(class).
func RefTo(class *Unit) Type { return Type{Kind: bytecode.Ref, Class: class} }

// Of returns the Array, Procedure or Name of element.
func Of(kind bytecode.Kind, element Type) Type { return Type{Kind: kind, Element: &element} }

// Type returns the type of a procedure with the heading s.
func (s *Signature) Type() Type {
	return Type{Kind: bytecode.Procedure, Element: &s.Result, Specification: s}
}

// Agrees reports whether s and t are the same heading (Standard, 5.5.3).
func (s *Signature) Agrees(t *Signature) bool {
	return s.Result.Agrees(t.Result) && s.SameParameters(t)
}

// SameParameters reports whether the parameters of s and t have the same types and modes.
func (s *Signature) SameParameters(t *Signature) bool {
	return slices.EqualFunc(s.Parameters, t.Parameters, func(p, q Parameter) bool {
		return p.Type.Kind == Invalid || q.Type.Kind == Invalid || p.Copied == q.Copied && p.Type.Agrees(q.Type)
	})
}

// Yield returns what an occurrence of a quantity of type t stands for: t itself unless it is a Name.
func (t Type) Yield() Type {
	if t.Kind == bytecode.Name {
		return *t.Element
	}
	return t
}

// IsReal reports whether t is one of the real types.
func (t Type) IsReal() bool { return t.Kind == bytecode.Real || t.Kind == bytecode.Single }

// IsArithmetic reports whether t is an integer or real type.
func (t Type) IsArithmetic() bool { return t.Kind == bytecode.Integer || t.IsReal() }

// IsValue reports whether t is a value type (Standard, chapter 2).
func (t Type) IsValue() bool {
	return t.IsArithmetic() || t.Kind == bytecode.Boolean || t.Kind == bytecode.Character
}

// IsSimple reports whether t is a value type or a reference type.
func (t Type) IsSimple() bool {
	return t.IsValue() || t.Kind == bytecode.Text || t.Kind == bytecode.Ref
}

// Identical reports whether t and u are the same type, apart from specifications.
func (t Type) Identical(u Type) bool {
	return t.Kind == u.Kind && t.Class == u.Class && (t.Element == nil || t.Element.Identical(*u.Element))
}

// Agrees is Identical, except that the two real types agree.
func (t Type) Agrees(u Type) bool {
	if t.Kind == Invalid || u.Kind == Invalid || t.IsReal() && u.IsReal() {
		return true
	}
	return t.Kind == u.Kind && t.Class == u.Class && (t.Element == nil || t.Element.Agrees(*u.Element))
}

// Includes reports whether u coincides with t or is subordinate to it (Standard, 2.4.2).
func (t Type) Includes(u Type) bool {
	if t.Kind == bytecode.Ref && u.Kind == bytecode.Ref {
		return u.Class == nil || u.Class.In(t.Class) || !u.Class.Known()
	}
	return t.Kind == bytecode.Void || t.Agrees(u)
}

// Accepts reports whether a u may be assigned to a t, perhaps after a conversion or a check.
func (t Type) Accepts(u Type) bool {
	return t.IsArithmetic() && u.IsArithmetic() || u.Kind != bytecode.Void && (t.Includes(u) || u.Includes(t))
}

// Wider returns the arithmetic type to which operands of types t and u are converted (Standard, 3.5.1).
func (t Type) Wider(u Type) Type {
	if t.Kind == bytecode.Real || u.Kind == bytecode.Integer {
		return t
	}
	return u
}

// Spell writes t as a program of the given dialect would.
func (t Type) Spell(portable bool) string {
	switch t.Kind {
	case bytecode.Real:
		if portable {
			return "long real"
		}
		return "real"
	case bytecode.Ref:
		if t.Class == nil {
			return "none"
		}
		return "ref(" + t.Class.Name + ")"
	case bytecode.Array:
		return t.Element.Spell(portable) + " array"
	case bytecode.Procedure:
		if t.Element.Kind == bytecode.Void {
			return "procedure"
		}
		return t.Element.Spell(portable) + " procedure"
	case bytecode.Name:
		return t.Element.Spell(portable) + " by name"
	case Invalid:
		return "unknown"
	}
	return [...]string{
		bytecode.Void: "no type", bytecode.Integer: "integer", bytecode.Single: "real", bytecode.Boolean: "Boolean",
		bytecode.Character: "character", bytecode.Text: "text", bytecode.Label: "label", bytecode.Switch: "switch",
	}[t.Kind]
}
