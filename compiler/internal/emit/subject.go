package emit

import (
	"strconv"
	"strings"

	"github.com/vistula-lang/vistula/compiler/ast"
)

// A subject is quoted in the middle of a sentence, so it must be short.
const (
	maxSubjectLength = 48
	maxSubjectDepth  = 4
)

// subject spells a short expression for a runtime report, and returns "" for any other.
func subject(node ast.Node) string {
	if name, ok := node.(*ast.Ident); ok {
		return name.Name
	}
	var b strings.Builder
	if spell(&b, node, maxSubjectDepth) && b.Len() <= maxSubjectLength {
		return b.String()
	}
	return ""
}

func spell(b *strings.Builder, node ast.Node, depth int) bool {
	if depth < 0 || b.Len() > maxSubjectLength {
		return false
	}
	part := func(e ast.Expr) bool { return spell(b, e, depth-1) }
	word := func(text string) bool {
		b.WriteString(text)
		return true
	}
	switch e := node.(type) {
	case *ast.Ident:
		return word(e.Name)
	case *ast.IntegerLiteral:
		return word(strconv.FormatInt(e.Value, 10))
	case *ast.This:
		return word("this ") && part(e.Class)
	case *ast.Remote:
		return part(e.X) && word(".") && part(e.Name)
	case *ast.Qua:
		return part(e.X) && word(" qua ") && part(e.Class)
	case *ast.Paren:
		return word("(") && part(e.X) && word(")")
	case *ast.Binary:
		return part(e.X) && word(" "+e.Op.String()+" ") && part(e.Y)
	case *ast.Call:
		ok, separator := part(e.Callee), "("
		for _, argument := range e.Arguments {
			ok, separator = ok && word(separator) && part(argument), ", "
		}
		return ok && len(e.Arguments) > 0 && word(")")
	}
	return false
}
