package bytecode

import (
	"crypto/sha256"
	"fmt"
	"slices"
	"strings"
)

// Fingerprint sums what users of the valid module m depend on: the interface
// and layout of every unit that a stub can name, and a class's external head.
//
// Units are named by module and path, so statements may add units and imports
// freely. A procedure contributes only its heading: nothing inside it can be
// named, and procedures in a cycle must know each other's fingerprints before
// their heads and bodies are compiled. Offsets follow from the order of the
// attributes, and are left out because the standard library's prefixes may grow.
func Fingerprint(m *Module) Digest {
	var facts []string
	for _, imported := range m.Imports {
		if imported.Head && m.Units[m.Main].Kind == Class {
			facts = append(facts, "head "+importPath(imported))
		}
	}
	nameable := make([]bool, len(m.Units))
	for i := range m.Units {
		u := &m.Units[i]
		inClass := u.Parent != NoUnit && nameable[u.Parent] && m.Units[u.Parent].Kind == Class
		nameable[i] = UnitNumber(i) == m.Main || inClass && u.Exported && u.Kind != Stub
		if nameable[i] {
			facts = append(facts, m.interfaceOf(UnitNumber(i)))
		}
	}
	return sha256.Sum256([]byte(asSet(facts)))
}

func (m *Module) interfaceOf(number UnitNumber) string {
	u := &m.Units[number]
	var b strings.Builder
	fmt.Fprintf(&b, "unit %s %d %q %s\n", m.path(number), u.Kind, u.Host, signatureText(&u.Signature, m.path))
	if u.Kind != Class {
		return b.String()
	}
	fmt.Fprintf(&b, "prefix %s\n", m.path(u.Prefix))
	for _, a := range u.Attributes {
		if !a.Local {
			fmt.Fprintf(&b, "attribute %s %s %d %t\n", fold(a.Name), typeText(a.Type, m.path), a.Dimensions, a.Constant)
		}
	}
	for _, virtual := range u.Virtuals {
		fmt.Fprintf(&b, "virtual %s %s\n", fold(virtual.Name), typeText(virtual.Type, m.path))
	}
	return b.String() + asSet(m.unorderedFacts(u))
}

func (m *Module) unorderedFacts(u *Unit) (facts []string) {
	for _, match := range u.Matches {
		facts = append(facts, "match "+m.path(match.Unit)+" "+fold(m.Units[match.Unit].Virtuals[match.Virtual].Name))
	}
	for _, label := range u.Labels {
		if !label.Local {
			facts = append(facts, "label "+fold(label.Name))
		}
	}
	for _, name := range u.Protected {
		facts = append(facts, "protected "+fold(name))
	}
	for _, name := range u.Hidden {
		facts = append(facts, "hidden "+fold(name))
	}
	for _, external := range u.Externals {
		facts = append(facts, "external "+m.path(external))
	}
	return facts
}

// path names a unit in the same way in every compilation.
func (m *Module) path(number UnitNumber) string {
	if number == NoUnit {
		return "none"
	}
	var parts []string
	u := &m.Units[number]
	for ; number != m.Main && u.Parent != NoUnit; u = &m.Units[number] {
		parts, number = append(parts, fold(u.Name)), u.Parent
	}
	if number == m.Main {
		parts = append(parts, fold(m.Name))
	} else {
		parts = append(parts, importPath(m.Imports[u.Import]))
	}
	slices.Reverse(parts)
	return strings.Join(parts, ".")
}

func importPath(imported Import) string {
	if imported.Standard {
		return "standard/" + fold(imported.Name)
	}
	return fold(imported.Name)
}

func fold(name string) string { return strings.ToLower(strings.ToUpper(name)) }

func asSet(facts []string) string {
	slices.Sort(facts)
	return strings.Join(slices.Compact(facts), "\n") + "\n"
}

// typeText spells a type. Fingerprints depend on the spelling, so it never changes.
func typeText(t Type, unitName func(UnitNumber) string) string {
	kind := strings.ToLower(t.Kind.String())
	switch {
	case t.Kind == Ref:
		return kind + "(" + unitName(t.Class) + ")"
	case t.Specification != nil:
		return kind + " is " + signatureText(t.Specification, unitName)
	case t.Element != nil:
		return kind + "(" + typeText(*t.Element, unitName) + ")"
	}
	return kind
}

func signatureText(s *Signature, unitName func(UnitNumber) string) string {
	parameters := make([]string, len(s.Parameters))
	for i, p := range s.Parameters {
		parameters[i] = typeText(p.Type, unitName)
		if p.Copied {
			parameters[i] = "value " + parameters[i]
		}
	}
	text := "(" + strings.Join(parameters, ", ") + ")"
	if s.Result.Kind != Void {
		text += ": " + typeText(s.Result, unitName)
	}
	return text
}
