package generate

import (
	"slices"
	"strings"
)

// library writes a class or procedure as a module of its own. It may use those that were written before.
func (g *generator) library() string {
	head, signatures := g.newScope(blockScope), g.signatures
	defer g.enter(head)()
	g.declareExternals(head, 60)
	written := g.externalHead(head)
	g.units, g.budget = 1+g.below(2), 2
	if g.chance(70) {
		g.declare(g.declareClass(head))
	} else {
		g.declareProcedure(head, &symbol{name: g.fresh("p"), signature: g.someSignature()})
	}
	// It does not see itself, for each of its instances has fuel of its own.
	last := len(head.symbols) - 1
	self := head.symbols[last]
	head.symbols, self.body.library = head.symbols[:last], true
	written += g.declaration(self)
	self.external, g.libraries, g.signatures = true, append(g.libraries, self), signatures
	own := strings.NewReplacer("fuel", "fuel"+self.name, "jumps", "jumps"+self.name, "spend", "spend"+self.name)
	return fileMark(strings.ToLower(self.name)+".sim") + own.Replace(written) + "\n"
}

// declareExternals gives a scope each library with some chance, even one that is visible already.
func (g *generator) declareExternals(s *scope, percent int) {
	for _, library := range g.libraries {
		if g.chance(percent) {
			s.symbols = append(s.symbols, library)
		}
	}
}

func (g *generator) externalHead(head *scope) (written string) {
	for _, library := range head.symbols {
		written += g.declaration(library) + ";\n"
	}
	return written
}

func externalDeclaration(library *symbol) string {
	if library.role == classRole {
		return "external class " + library.name
	}
	return "external " + library.String() + "procedure " + library.name
}

// protect makes some attributes of a class protected, and hides some that are (Standard 5.5.4).
func (g *generator) protect(class *scope) {
	for _, own := range slices.Concat(class.symbols, class.virtuals) {
		// A virtual quantity is protected where it is specified.
		plain := own.role == variableRole || own.role == procedureRole && own.original() == own
		if plain && !own.external && g.chance(12*g.emphasis[protection]) {
			own.protectedIn, class.protected = class, append(class.protected, own.name)
		}
	}
}

// hide comes after the class has all its own attributes. It takes nothing from a subclass that has come before.
func (g *generator) hide(class *scope) {
	for layer := class.prefix; layer != nil; layer = layer.prefix {
		layer.extended = true
	}
	for _, b := range class.attributes(nil) {
		if b.original().protectedIn != nil && g.chance(30) && !class.extended {
			class.hidden = append(class.hidden, b.original())
		}
	}
}

func (s *scope) protectionPart() (written string) {
	for _, name := range s.protected {
		written += "protected " + name + "; "
	}
	for _, hidden := range s.hidden {
		written += "hidden " + hidden.name + "; "
	}
	return written
}

// original returns the virtual specification that s matches, or else s.
func (s *symbol) original() *symbol {
	if s.matches != nil {
		return s.matches
	}
	return s
}

func (s *scope) hides(attribute *symbol) bool {
	return s.anyLayer(func(layer *scope) bool { return slices.Contains(layer.hidden, attribute.original()) })
}

func (s *symbol) visible(from *scope) bool {
	s = s.original()
	for ; s.protectedIn != nil && from != nil; from = from.parent {
		if from.kind != connectionScope && from.hasLayer(s.protectedIn) && !from.prefix.hides(s) {
			return true
		}
	}
	return s.protectedIn == nil
}
