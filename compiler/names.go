package compiler

import (
	"slices"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/compiler/internal/units"
	"github.com/vistula-lang/vistula/runtime/bytecode"
)

// VisibleNames lists, for each class of the standard library by its path, the
// names that a program gets from it: its attributes, those of its prefixes and its external head.
func VisibleNames(standard []*bytecode.Loaded) (map[string][]string, error) {
	var libraries units.Libraries
	environment := slices.IndexFunc(standard, func(m *bytecode.Loaded) bool { return m.Name == bytecode.EnvironmentModule })
	names := map[string][]string{}
	for _, module := range append([]*bytecode.Loaded{standard[environment]}, standard...) {
		library, err := libraries.Open(module, "")
		if err != nil {
			return nil, err
		}
		head, err := library.Head()
		if err != nil {
			return nil, err
		}
		addVisibleNames(names, library.Main)
		for _, inherited := range head {
			names[library.Main.Path()] = append(names[library.Main.Path()], ast.Fold(inherited.Main.Name))
		}
	}
	return names, nil
}

func addVisibleNames(names map[string][]string, class *units.Unit) {
	var visible []string
	for key := range class.Keys() {
		for symbol := range class.Definitions(key) {
			if symbol.Internal {
				continue
			}
			visible = append(visible, key)
			if symbol.Kind == units.Class && symbol.Unit.Parent == class {
				addVisibleNames(names, symbol.Unit)
			}
		}
	}
	slices.Sort(visible)
	names[class.Path()] = slices.Compact(visible)
}
