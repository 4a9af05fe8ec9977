package parse

import (
	"fmt"
	"reflect"
	"strings"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/runtime/diag"
)

func parseText(text string) (*ast.Module, diag.List) {
	return Parse(&diag.File{Name: "test.sim", Text: text}, Options{})
}

// show writes a tree as Kind{fields}, without places and zero fields, and
// operations in parentheses.
func show(node any) string {
	switch n := node.(type) {
	case *ast.Ident:
		return n.Name
	case *ast.IntegerLiteral:
		return fmt.Sprint(n.Value)
	case *ast.RealLiteral:
		return fmt.Sprintf("real(%v %v)", n.Value, n.Long)
	case *ast.TextLiteral:
		return fmt.Sprintf("%q", n.Value)
	case *ast.CharacterLiteral:
		return fmt.Sprintf("%q", n.Value)
	case *ast.Unary:
		return fmt.Sprintf("(%v %s)", n.Op, show(n.X))
	case *ast.Binary:
		return fmt.Sprintf("(%s %v %s)", show(n.X), n.Op, show(n.Y))
	case *ast.ExprStmt:
		return show(n.X)
	case *ast.Type:
		if n.Class != nil {
			return "ref(" + n.Class.Name + ")"
		}
		return n.Kind.String()
	}
	value := reflect.Indirect(reflect.ValueOf(node))
	var parts []string
	if value.Kind() == reflect.Slice {
		for i := range value.Len() {
			parts = append(parts, show(value.Index(i).Interface()))
		}
		return "[" + strings.Join(parts, " ") + "]"
	}
	for field, content := range value.Fields() {
		switch content.Interface().(type) {
		case ast.Place, diag.Span, []diag.Span, []*diag.File:
			continue
		}
		switch {
		case content.IsZero():
		case content.Kind() == reflect.Bool:
			parts = append(parts, field.Name)
		case content.CanUint():
			parts = append(parts, fmt.Sprintf("%s=%d", field.Name, content.Uint()))
		default:
			parts = append(parts, show(content.Interface()))
		}
	}
	return value.Type().Name() + "{" + strings.Join(parts, " ") + "}"
}

// summary lists diagnostics as "line:column code", with "?" after a warning.
func summary(list diag.List) string {
	var parts []string
	for _, d := range list {
		part := fmt.Sprintf("%d:%d %s", d.Span.Line, d.Span.Column, d.Code)
		if d.Severity == diag.Warning {
			part += "?"
		}
		parts = append(parts, part)
	}
	return strings.Join(parts, ", ")
}
