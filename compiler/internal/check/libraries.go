package check

import (
	"strings"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/stdlib"
)

// StandardClassLike returns the name of the standard library's class that has the given name or nearly so, or "".
func StandardClassLike(name string) string {
	key := ast.Fold(name)
	for _, module := range stdlib.Modules() {
		const lettersPerSlip = 5
		if module != bytecode.EnvironmentModule && len(key) <= maxSuggestionLength && spellingDistance(key, module) <= len(module)/lettersPerSlip {
			return strings.ToUpper(module[:1]) + module[1:]
		}
	}
	return ""
}

// libraryHint returns the end of a message about an undeclared name that may mean a class of the standard library, or "".
func (c *checker) libraryHint(name *ast.Ident) string {
	switch class := StandardClassLike(name.Name); {
	case class == "":
		return ""
	case isSystemClass(ast.Fold(class)) || c.scope.Lookup(ast.Fold(class)).Symbol != nil:
		return "; did you mean '" + class + "'?"
	case ast.Fold(class) == name.Key:
		return "; it is a class of the standard library, so write 'external class " + class + ";' first"
	default:
		return "; did you mean '" + class + "'? It needs 'external class " + class + ";' first"
	}
}
