//go:build !translating

package kernel

import "sort"

// Lookup returns the Program that has the given name, or nil.
func Lookup(name string) *Program {
	i := sort.Search(len(programs), func(i int) bool { return programs[i].Name >= name })
	if i == len(programs) || programs[i].Name != name {
		return nil
	}
	return &programs[i]
}

// All returns every Program.
func All() []Program { return programs[:] }
