package units

import (
	"fmt"
	"strings"

	"github.com/vistula-lang/vistula/runtime/bytecode"
)

// String returns the kind and name of u, such as "class Account".
func (u *Unit) String() string {
	kind := [...]string{
		bytecode.Program: "program", bytecode.Block: "block", bytecode.PrefixedBlock: "prefixed block",
		bytecode.ProcedureUnit: "procedure", bytecode.Class: "class", bytecode.SwitchUnit: "switch",
	}[u.Kind]
	return strings.TrimSpace(kind + " " + u.Name)
}

// number identifies u in a listing. Numbers are local to a module, so a unit of a library goes by its name.
func (u *Unit) number() string {
	if u.Library != nil {
		return u.Name
	}
	return fmt.Sprint(u.Number)
}

// Heading describes u in one line, with its prefix number sequence (Bartol, section 6).
func (u *Unit) Heading() string {
	heading := fmt.Sprintf("unit %d: %s, line %d", u.Number, u, u.Span.Line)
	if u.Prefix == nil {
		return heading
	}
	var numbers []string
	for _, layer := range u.PrefixSequence() {
		numbers = append(numbers, layer.number())
	}
	return heading + ", prefix sequence (" + strings.Join(numbers, ", ") + ")"
}

// Layout describes the attributes, virtuals and matches of u, one to a line.
func (u *Unit) Layout(portable bool) (lines []string) {
	for _, a := range u.Attributes {
		name := a.Name
		if name == "" {
			name = "(hidden)"
		}
		lines = append(lines, fmt.Sprintf("offset %d: %s %s", a.Offset(), a.Type.Spell(portable), name))
	}
	for _, virtual := range u.Virtuals {
		lines = append(lines, fmt.Sprintf("virtual: %s %s", virtual.Type.Spell(portable), virtual.Name))
	}
	for _, match := range u.Matches {
		lines = append(lines, fmt.Sprintf("matches %s of %s", match.Name, match.Matches.Container))
	}
	return lines
}

// String names the static container, and the way to it.
func (b Binding) String() string {
	container := b.Symbol.Container
	if container == nil {
		return "a standard identifier"
	}
	text := "static container " + container.String()
	if container.Library == nil {
		text += fmt.Sprintf(" (unit %d)", container.Number)
	}
	if b.Symbol.Kind == Variable {
		text += fmt.Sprintf(", offset %d", b.Symbol.Offset())
	}
	switch {
	case b.Scope == nil:
	case b.Scope.Connection != nil:
		text += ", through a connection"
	case b.Scope.Object() != nil && b.Scope.Unit != container:
		text += fmt.Sprintf(", as a prefix of %s (unit %d)", b.Scope.Unit, b.Scope.Unit.Number)
	}
	return text
}
