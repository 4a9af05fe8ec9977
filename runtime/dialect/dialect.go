// Package dialect names the Simula systems whose programs Vistula runs as they
// are. docs/migrating.md says what each dialect changes.
package dialect

import (
	"slices"
	"strings"

	"github.com/vistula-lang/vistula/runtime/diag"
)

// Dialect is the rules by which a module is compiled.
type Dialect uint8

// The dialects.
const (
	Standard Dialect = iota
	Portable
	Cim
	count
)

// Names returns the names of all dialects, in the order of their values.
func Names() []string { return []string{"standard", "portable", "cim"} }

// Named returns the dialect with a name. The empty name is that of Standard.
func Named(name string) (d Dialect, found bool) {
	i := slices.Index(Names(), name)
	return Dialect(max(i, 0)), i >= 0 || name == ""
}

func (d Dialect) String() string { return Names()[d] }

// Others returns the dialects but d.
func (d Dialect) Others() (others []Dialect) {
	for other := range count {
		if other != d {
			others = append(others, other)
		}
	}
	return others
}

// Accept adds to an error the note that names the flags with which it would be none, and returns it.
func Accept(failure *diag.Diagnostic, dialects ...Dialect) *diag.Diagnostic {
	var flags []string
	for _, d := range dialects {
		flags = append(flags, "--dialect "+d.String())
	}
	failure.Notes = append(failure.Notes, diag.Note{Message: "this is accepted with " + strings.Join(flags, " or ")})
	return failure
}
