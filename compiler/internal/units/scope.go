package units

import (
	"iter"

	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/stdlib"
)

// Scope is one level of nomenclature.
type Scope struct {
	Parent *Scope
	// Unit is the unit that holds the scope's variables and code.
	Unit    *Unit
	Span    diag.Span
	Symbols map[string]*Symbol
	// Connection is set in a connection block, which declares nothing itself.
	Connection *Connection
	// Standard marks a scope in the standard library, which sees Internal names.
	Standard bool
	// Incomplete marks a scope that lacks names because of an error.
	Incomplete bool
}

// Connection is remote access through a hidden reference.
type Connection struct {
	// Class is the block qualification.
	Class *Unit
	// Reference yields the object: a Local variable, or the procedure sysin or sysout.
	Reference *Symbol
}

// Binding is what an occurrence of an identifier means.
type Binding struct {
	// Symbol is the definition. Its Container is the static container.
	Symbol *Symbol
	// Scope is the enclosing scope that supplied the name: by a declaration, by
	// a prefix of its unit, or by its connection. It is nil after a dot.
	Scope *Scope
}

// Connection returns the connection through which the name was found, or nil.
func (b Binding) Connection() *Connection {
	if b.Scope == nil {
		return nil
	}
	return b.Scope.Connection
}

// Nest returns a new scope inside s.
func (s *Scope) Nest(unit *Unit, span diag.Span) *Scope {
	return &Scope{Parent: s, Unit: unit, Span: span, Standard: s.Standard}
}

// Insert makes symbol visible in s, in place of any other of its name.
func (s *Scope) Insert(symbol *Symbol) {
	if s.Symbols == nil {
		s.Symbols = map[string]*Symbol{}
	}
	s.Symbols[symbol.Key] = symbol
}

// IsHead reports whether s is the outermost scope of its unit.
func (s *Scope) IsHead() bool { return s.Unit != nil && s.Unit.Scope == s }

// Object returns the class or prefixed block whose attributes s makes visible, or nil.
func (s *Scope) Object() *Unit {
	switch {
	case s.Connection != nil:
		return s.Connection.Class
	case s.IsHead() && s.Unit.Layered():
		return s.Unit
	}
	return nil
}

// Lookup binds a name that occurs in s. The Symbol is nil if there is no static container.
// Prefixes are searched before enclosing units (Bartol, Algorithm 4.1).
func (s *Scope) Lookup(key string) Binding { return s.lookup(key, s.Standard) }

// LookupInternal is Lookup with the standard library's own names visible.
func (s *Scope) LookupInternal(key string) Binding { return s.lookup(key, true) }

func (s *Scope) lookup(key string, internal bool) Binding {
	var best Binding
	var least stdlib.Release
	for at := s; at != nil; at = at.Parent {
		var found *Symbol
		switch {
		case at.Connection != nil:
			found = at.Connection.Class.remote(key, s, internal)
		case at.Object() != nil:
			found = at.Unit.inherited(at.Unit, key, internal)
		default:
			found = at.Symbols[key]
		}
		if found == nil {
			continue
		}
		added := found.Added
		if object := at.Object(); object != nil {
			added = object.addition(found)
		}
		if added == 0 || s.Standard {
			return Binding{found, at}
		}
		if best.Symbol == nil || added < least {
			best, least = Binding{found, at}, added
		}
	}
	return best
}

// Attribute returns the attribute of u that remote access from a scope reaches, or nil (Standard, 5.5.6).
func (u *Unit) Attribute(key string, from *Scope) *Symbol { return u.remote(key, from, from.Standard) }

func (u *Unit) remote(key string, from *Scope, internal bool) *Symbol {
	for symbol := range u.Definitions(key) {
		if (internal || !symbol.Internal) && !symbol.Designational() && from.sees(symbol) {
			return symbol
		}
	}
	return nil
}

// inherited returns the attribute of layer and its prefixes that is visible in the body of u.
func (u *Unit) inherited(layer *Unit, key string, internal bool) *Symbol {
	for symbol := range layer.Definitions(key) {
		if (internal || !symbol.Internal) && !u.Prefix.conceals(symbol) {
			return symbol
		}
	}
	return nil
}

// Definitions yields the attributes of a name in all layers of u, innermost first, visible or not.
func (u *Unit) Definitions(key string) iter.Seq[*Symbol] {
	return func(yield func(*Symbol) bool) {
		for layer := u; layer != nil; layer = layer.Prefix {
			if symbol := layer.Scope.Symbols[key]; symbol != nil && !yield(symbol) {
				return
			}
		}
	}
}

// conceals reports whether u or one of its prefixes specifies symbol hidden.
func (u *Unit) conceals(symbol *Symbol) bool {
	symbol = symbol.definition()
	if !symbol.protected {
		return false
	}
	for ; u != nil; u = u.Prefix {
		if u.hides[symbol] {
			return true
		}
	}
	return false
}

// sees applies the protection part to remote access from s (Standard, 5.5.4).
func (s *Scope) sees(symbol *Symbol) bool {
	symbol = symbol.definition()
	if !symbol.protected {
		return true
	}
	for u := s.Unit; u != nil; u = u.Parent {
		if u.In(symbol.Container) && !u.Prefix.conceals(symbol) {
			return true
		}
	}
	return false
}

// Keys yields every name that is defined around s, whether or not it is visible there.
func (s *Scope) Keys() iter.Seq[string] {
	return func(yield func(string) bool) {
		for at := s; at != nil; at = at.Parent {
			for key := range at.Symbols {
				if !yield(key) {
					return
				}
			}
			for key := range at.Object().Keys() {
				if !yield(key) {
					return
				}
			}
		}
	}
}

// Keys yields the name of every attribute in the layers of u, whether or not it is visible.
func (u *Unit) Keys() iter.Seq[string] {
	return func(yield func(string) bool) {
		for layer := u; layer != nil; layer = layer.Prefix {
			for key := range layer.Scope.Symbols {
				if !yield(key) {
					return
				}
			}
		}
	}
}

// Known reports whether every name that should be visible in s has been defined.
func (s *Scope) Known() bool { return s.KnownInside(nil) }

// KnownInside is Known for the scopes from s outwards that are nested in outer.
func (s *Scope) KnownInside(outer *Scope) bool {
	for ; s != outer; s = s.Parent {
		if s.Incomplete || !s.Object().Known() {
			return false
		}
	}
	return true
}

// AddExternal records an external declaration, if it is an attribute of a class.
func (s *Scope) AddExternal(symbol *Symbol) {
	if s.IsHead() && s.Unit.Kind == bytecode.Class {
		s.Unit.Externals = append(s.Unit.Externals, symbol)
	}
}
