// Package units holds the syntactic units of a module and binds names to them,
// following Bartol, Kreczmar, Litwiniuk and Oktaba, "Semantics and
// implementation of prefixing at many levels".
//
// Units form a tree by declaration (Parent) and a forest by prefixing (Prefix).
// A name is sought in a unit, then in its prefixes, then in the unit that
// declares it (Algorithm 4.1). The unit where it is found is its static
// container, and a variable is addressed by that unit's number and an offset
// (section 6).
//
// A name that a release added to a class of the standard library yields to any
// older declaration further out; stdlib.Added has the rule.
//
// Simula has more scopes than units: a controlled statement, a connection block
// and a subblock that declares only variables each have a Scope of their own,
// but keep their variables in the unit around them.
//
// Units of other modules are built from their bytecode by Libraries, and take
// part in name binding exactly as the module's own do.
package units

import (
	"slices"

	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/diag"
)

// MaxPrefixLevel bounds the length of a prefix sequence, and with it the cost of binding a name.
const MaxPrefixLevel = 256

// Unit is a syntactic unit (Bartol, section 3).
type Unit struct {
	Kind bytecode.UnitKind
	Name string
	Span diag.Span
	// Number is the unit's number in its own module.
	Number bytecode.UnitNumber
	// Library is nil for a unit of the module being compiled.
	Library *Library

	Parent, Prefix *Unit
	// System is as in bytecode.Unit.
	System *Unit
	// Level is the number of prefixes. Concatenate sets it.
	Level int
	// Scope holds the parameters and, except in a procedure, the declarations.
	Scope     *Scope
	Signature Signature

	// Attributes, Virtuals and Labels are ordered by Symbol.Index.
	Attributes, Virtuals, Labels []*Symbol
	// Result is the variable of a typed procedure.
	Result *Symbol
	// Matches lists the declarations that match a virtual. Concatenate sets it.
	Matches []*Symbol
	// Externals lists the external declarations in the head.
	Externals []*Symbol
	// Hidden and Protected hold the keys of the protection part.
	Hidden, Protected []string

	Host     string
	Exported bool
	UsesThis bool
	// Incomplete marks a unit whose prefix is in error, so that any name may be one of its attributes.
	Incomplete bool

	path         string
	base         bytecode.Offset
	hides        map[*Symbol]bool
	concatenated bool
}

// Layered reports whether u can have a prefix.
func (u *Unit) Layered() bool {
	return u.Kind == bytecode.Class || u.Kind == bytecode.PrefixedBlock
}

// IsEnvironment reports whether u is the class that encloses everything.
func (u *Unit) IsEnvironment() bool { return u.Parent == nil }

// In reports whether u is class or one of its subclasses.
func (u *Unit) In(class *Unit) bool {
	for ; u != nil; u = u.Prefix {
		if u == class {
			return true
		}
	}
	return false
}

// Known reports whether the whole prefix sequence of u is known.
func (u *Unit) Known() bool {
	for ; u != nil; u = u.Prefix {
		if u.Incomplete {
			return false
		}
	}
	return true
}

// PrefixSequence returns the layers of u, outermost first and ending with u.
func (u *Unit) PrefixSequence() []*Unit {
	layers := make([]*Unit, 0, u.Level+1)
	for ; u != nil; u = u.Prefix {
		layers = append(layers, u)
	}
	slices.Reverse(layers)
	return layers
}

// CommonPrefix returns the innermost class that includes both u and v, or nil.
func (u *Unit) CommonPrefix(v *Unit) *Unit {
	for u != v && u != nil && v != nil {
		if u.Level > v.Level {
			u = u.Prefix
		} else {
			v = v.Prefix
		}
	}
	if u != v {
		return nil
	}
	return u
}

// Parameters returns the formal parameters of all layers.
func (u *Unit) Parameters() []Parameter {
	if u.Prefix == nil {
		return u.Signature.Parameters
	}
	var all []Parameter
	for _, layer := range u.PrefixSequence() {
		all = append(all, layer.Signature.Parameters...)
	}
	return all
}

// NextOffset returns the offset after the last of the unit's attributes.
func (u *Unit) NextOffset() bytecode.Offset { return u.base + bytecode.Offset(len(u.Attributes)) }

// Add gives a variable, virtual or label its place in u.
func (u *Unit) Add(s *Symbol) {
	s.Container = u
	var list *[]*Symbol
	switch s.Kind {
	case Variable:
		list = &u.Attributes
	case Virtual:
		list = &u.Virtuals
	case Label:
		list = &u.Labels
	default:
		return
	}
	s.Index = len(*list)
	*list = append(*list, s)
}
