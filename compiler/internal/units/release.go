package units

import (
	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/stdlib"
)

// Path names a class of a library, as "simulation.process" does.
func (u *Unit) Path() string {
	if u.path == "" {
		if u.path = ast.Fold(u.Name); u != u.Library.Main {
			u.path = u.Parent.Path() + "." + u.path
		}
	}
	return u.path
}

// Added returns stdlib.Added for a name that a program gets from the class u of a library.
func (u *Unit) Added(key string) stdlib.Release {
	if u.Library == nil || !u.Library.Standard {
		return 0
	}
	return stdlib.Added(u.Path(), key)
}

// addition returns the release that added an attribute to u, or 0. What counts
// is the innermost layer of the standard library, since that is the one a program named.
func (u *Unit) addition(attribute *Symbol) stdlib.Release {
	if !attribute.Container.Scope.Standard || attribute.Internal {
		return attribute.Added
	}
	for !u.Scope.Standard {
		u = u.Prefix
	}
	return u.Added(attribute.Key)
}
