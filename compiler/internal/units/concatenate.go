package units

import (
	"cmp"
	"slices"

	"github.com/vistula-lang/vistula/runtime/bytecode"
)

// Concatenate joins u to its prefix (Standard, 5.5.2): it places the attributes
// after those of the prefix, matches virtuals by name and applies the protection
// part. The heads of all layers must be declared, and the prefixes free of cycles.
func (u *Unit) Concatenate() {
	if u.concatenated {
		return
	}
	u.concatenated = true
	if prefix := u.Prefix; prefix != nil {
		prefix.Concatenate()
		u.Level, u.base = prefix.Level+1, prefix.base
		for _, attribute := range prefix.Attributes {
			if !attribute.Local {
				u.base++
			}
		}
	}
	u.matchVirtuals()
	u.protect()
}

// Inherited returns the attribute of a prefix that a name would mean in u if u did not define it.
// One that a release added does not count, so a new virtual is not matched by a program's procedure.
func (u *Unit) Inherited(key string) *Symbol {
	symbol := u.inherited(u.Prefix, key, u.Scope.Standard)
	if symbol != nil && !u.Scope.Standard && u.addition(symbol) != 0 {
		return nil
	}
	return symbol
}

func (u *Unit) matchVirtuals() {
	for _, virtual := range u.Virtuals {
		if symbol := u.Scope.Symbols[virtual.Key]; symbol == nil {
			u.Scope.Insert(virtual)
		} else if symbol.Kind != Virtual {
			symbol.Matches = virtual
		}
	}
	for key, symbol := range u.Scope.Symbols {
		if symbol.Virtual() == nil {
			if outer := u.Inherited(key); outer != nil {
				symbol.Matches = outer.Virtual()
			}
		}
		if symbol.Matches != nil {
			u.Matches = append(u.Matches, symbol)
		}
	}
	slices.SortFunc(u.Matches, func(a, b *Symbol) int { return cmp.Compare(a.Key, b.Key) })
}

func (u *Unit) protect() {
	for _, key := range u.Protected {
		if symbol := u.Protectable(key); symbol != nil {
			symbol.protected = true
		}
	}
	for _, key := range u.Hidden {
		if symbol := u.Hideable(key); symbol != nil {
			if u.hides == nil {
				u.hides = map[*Symbol]bool{}
			}
			u.hides[symbol] = true
		}
	}
}

// Protectable returns what `protected` means by a name in the heading of u: an attribute defined at that level.
func (u *Unit) Protectable(key string) *Symbol {
	if symbol := u.Scope.Symbols[key]; symbol != nil && symbol.definition().Container == u {
		return symbol.definition()
	}
	return nil
}

// Hideable returns what `hidden` means by a name in the heading of u: the innermost attribute that is protected and not yet hidden.
func (u *Unit) Hideable(key string) *Symbol {
	for symbol := range u.Definitions(key) {
		if symbol.definition().protected && !u.Prefix.conceals(symbol) {
			return symbol.definition()
		}
	}
	return nil
}

// SetPrefix prefixes u by the class that a symbol names, or by none, and
// chooses the quasi-parallel system of its objects.
func (u *Unit) SetPrefix(prefix *Symbol) {
	if prefix != nil {
		u.Prefix = prefix.Unit
	}
	switch {
	case u.Kind != bytecode.Class:
	case prefix == nil || prefix.Container.IsEnvironment():
		u.System = u.Parent
	case prefix.External():
		u.System = prefix.Container
	}
}
