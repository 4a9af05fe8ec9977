package model

import (
	"slices"

	"github.com/vistula-lang/vistula/compiler/ast"
)

// find reads prefseq(u) from right to left.
func (u *unit) find(key string, visible func(*symbol) bool) *symbol {
	for _, layer := range slices.Backward(u.sequence) {
		if s := layer.names[key]; s != nil && visible(s.original()) {
			return s
		}
	}
	return nil
}

// attribute returns the attribute that a name means in the text of u.
func (u *unit) attribute(key string) *symbol { return u.find(key, u.inherits) }

// remoteAttribute returns the attribute of u that a dot or a connection gives in the unit from (Standard 5.5.4).
func (u *unit) remoteAttribute(key string, from *unit) *symbol {
	return u.find(key, func(s *symbol) bool {
		for enclosing := from; s.protected && enclosing != nil; enclosing = enclosing.parent {
			if enclosing.hasLayer(s.unit) && enclosing.inherits(s) {
				return true
			}
		}
		return !s.protected
	})
}

// inherits reports whether no prefix of u hides s.
func (u *unit) inherits(s *symbol) bool {
	return !slices.ContainsFunc(u.sequence[:u.level()], func(prefix *unit) bool { return slices.Contains(prefix.hides, s) })
}

// original returns the quantity that a protection specification for s applies to.
func (s *symbol) original() *symbol {
	if s.virtual != nil {
		return s.virtual
	}
	return s
}

func (u *unit) protect(protections []*ast.Protection) {
	for _, protection := range protections {
		for _, name := range protection.Names {
			s := u.attribute(name.Key).original()
			s.protected = s.protected || protection.Protected
			if protection.Hidden {
				u.hides = append(u.hides, s)
			}
		}
	}
}

// match returns the innermost match in u of a virtual quantity, or else its specification (Standard 5.5.3).
func (u *unit) match(virtual *symbol) *symbol {
	for _, layer := range slices.Backward(u.sequence) {
		if s := layer.names[virtual.key]; s != nil && s.virtual == virtual {
			return s
		}
	}
	return virtual
}

// A meaning is what an occurrence of an identifier stands for. A standard identifier has no symbol.
type meaning struct {
	*symbol
	// connection is the connection block that makes it visible, if any.
	connection *unit
}

// resolve is Algorithm 4.1, with the connections of Standard 4.8.
func (p *Program) resolve(id *ast.Ident, u *unit) meaning {
	found, known := p.meanings[id]
	if known {
		return found
	}
	for from := u; u != nil && found.symbol == nil; u = u.parent {
		if u.kind != connection {
			found.symbol = u.attribute(id.Key)
		} else if s := u.qualification.remoteAttribute(id.Key, from); s != nil && s.kind != labelSymbol && s.kind != switchSymbol {
			found = meaning{s, u}
		}
	}
	p.meanings[id] = found
	return found
}

func (p *Program) class(id *ast.Ident, u *unit) *unit {
	s := p.resolve(id, u)
	return p.unitOf(s.node, s.unit)
}
