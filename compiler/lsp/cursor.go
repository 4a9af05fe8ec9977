package lsp

import (
	"slices"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/compiler/internal/units"
)

// cursor is a place in a module.
type cursor struct {
	*module
	at point
	// path lists the nodes around the place, outermost first.
	path []ast.Node
	// ident is the identifier there, or nil.
	ident *ast.Ident
}

// cursor has no module if the file cannot be read.
func (s *snapshot) cursor(params protocol.TextDocumentPositionParams) cursor {
	name := nameOf(params.TextDocument.URI)
	at, _ := s.text(name).locate(params.Position)
	return s.owner(name).cursor(name, at)
}

func (m *module) cursor(name string, at point) cursor {
	c := cursor{module: m, at: at}
	if m == nil {
		return c
	}
	// A node of another file may hold inserted text, so spans cannot always prune the walk.
	var path []ast.Node
	var visit func(node ast.Node)
	visit = func(node ast.Node) {
		here := node.Span().File != nil && node.Span().File.Name == name
		holds := here && at.within(node.Span())
		if here && !holds && len(m.Module.Files) == 1 && node != m.Module {
			return
		}
		path = append(path, node)
		if holds && c.ident == nil {
			c.ident, _ = node.(*ast.Ident)
			if c.path = append(c.path[:0], path...); c.ident != nil && c.ident.Key == "" {
				c.ident = nil
			}
		}
		children(node, visit)
		path = path[:len(path)-1]
	}
	visit(m.Module)
	return c
}

func children(parent ast.Node, visit func(ast.Node)) {
	ast.Inspect(parent, func(node ast.Node) bool {
		if node != parent {
			visit(node)
		}
		return node == parent
	})
}

// symbol returns what the identifier at the cursor means, or nil.
func (c cursor) symbol() *units.Symbol {
	if c.ident == nil {
		return nil
	}
	return c.symbolOf(c.ident)
}

func (m *module) symbolOf(name *ast.Ident) *units.Symbol {
	if symbol := m.Definitions[name]; symbol != nil {
		return symbol
	}
	return m.Uses[name].Symbol
}

// parent returns the node that holds the identifier.
func (c cursor) parent() ast.Node {
	if c.ident == nil {
		return nil
	}
	return c.path[len(c.path)-2]
}

// remote returns the remote identifier that ends with the identifier, or nil.
func (c cursor) remote() *ast.Remote {
	if remote, ok := c.parent().(*ast.Remote); ok && remote.Name == c.ident {
		return remote
	}
	return nil
}

// scope returns the innermost scope around the cursor. It is nil if the module could not be checked.
func (c cursor) scope() *units.Scope {
	for i, node := range slices.Backward(c.path) {
		if scope := c.Scopes[node]; scope != nil && (i+1 == len(c.path) || isInside(node, c.path[i+1])) {
			if node == c.Module && c.Module.Program != nil {
				return c.Main.Scope
			}
			return scope
		}
	}
	return c.Scopes[c.Module]
}

// isInside reports whether a child is in the scope that its parent opens.
func isInside(parent, child ast.Node) bool {
	switch p := parent.(type) {
	case *ast.Connection:
		return child == p.Do
	case *ast.When:
		return child == p.Body
	case *ast.ClassDecl:
		return child != p.Prefix
	case *ast.Block:
		_, ofPrefix := child.(ast.Expr)
		return !ofPrefix
	}
	return true
}
