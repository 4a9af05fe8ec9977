package lsp

import (
	"strings"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/compiler/internal/units"
	"github.com/vistula-lang/vistula/runtime/bytecode"
)

const (
	// maxWorkspaceSymbols bounds an answer. The editor asks again as the query grows.
	maxWorkspaceSymbols = 1000
	// maxOutlineDepth keeps an answer within what editors decode.
	maxOutlineDepth = 100
)

func (s *snapshot) documentSymbols(params protocol.DocumentSymbolParams) any {
	file := nameOf(params.TextDocument.URI)
	if s.editor.TextDocument.DocumentSymbol.HierarchicalDocumentSymbolSupport {
		return s.outline(file)
	}
	return s.flatten(file, nil, s.outline(file))
}

// flatten lists the entries of an outline, each before those inside it.
func (s *snapshot) flatten(file string, container *string, entries []protocol.DocumentSymbol) (list []protocol.SymbolInformation) {
	for _, entry := range entries {
		location := protocol.Location{URI: s.uriOf(file), Range: entry.SelectionRange}
		list = append(list, protocol.SymbolInformation{Name: entry.Name, Kind: entry.Kind, Location: location, ContainerName: container})
		list = append(list, s.flatten(file, &entry.Name, entry.Children)...)
	}
	return list
}

// outline returns the declarations of one file, nested by class and procedure.
func (s *snapshot) outline(file string) []protocol.DocumentSymbol {
	m := s.owner(file)
	if m == nil {
		return nil
	}
	var inside func(parent ast.Node, depth int) []protocol.DocumentSymbol
	inside = func(parent ast.Node, depth int) (entries []protocol.DocumentSymbol) {
		own := unitName(parent)
		ast.Inspect(parent, func(node ast.Node) bool {
			name, isIdent := node.(*ast.Ident)
			if !isIdent {
				name = unitName(node)
			}
			symbol := m.Definitions[name]
			if symbol == nil || name == own || name.Key == "" || name.At.File.Name != file || symbol.Parameter {
				return true
			}
			entry := protocol.DocumentSymbol{
				Name: name.Name, Detail: new(s.heading(symbol).String()), Kind: symbolKind(symbol),
				Range: s.location(name.At).Range, SelectionRange: s.location(name.At).Range,
			}
			if !s.editor.TextDocument.DocumentSymbol.SymbolKind.understands(int(entry.Kind)) {
				entry.Kind = protocol.SymbolKindVariable
			}
			if node.Span().File == name.At.File && endOf(name.At).within(node.Span()) {
				entry.Range = s.location(node.Span()).Range
			}
			if !isIdent && depth < maxOutlineDepth {
				entry.Children = inside(node, depth+1)
			}
			entries = append(entries, entry)
			return false
		})
		return entries
	}
	return inside(m.Module, 0)
}

// unitName returns the name of a class or procedure, and nil for any other node.
func unitName(node ast.Node) *ast.Ident {
	switch n := node.(type) {
	case *ast.ClassDecl:
		return n.Name
	case *ast.ProcedureDecl:
		return n.Name
	}
	return nil
}

func symbolKind(symbol *units.Symbol) protocol.SymbolKind {
	isAttribute := symbol.Container != nil && symbol.Container.Kind == bytecode.Class && !symbol.Container.IsEnvironment()
	switch {
	case symbol.External():
		return protocol.SymbolKindModule
	case symbol.Kind == units.Class:
		return protocol.SymbolKindClass
	case symbol.Designational():
		return protocol.SymbolKindKey
	case symbol.Type.Kind == bytecode.Procedure && isAttribute:
		return protocol.SymbolKindMethod
	case symbol.Type.Kind == bytecode.Procedure:
		return protocol.SymbolKindFunction
	case symbol.Constant:
		return protocol.SymbolKindConstant
	case symbol.Type.Kind == bytecode.Array:
		return protocol.SymbolKindArray
	case isAttribute && !symbol.Local:
		return protocol.SymbolKindField
	}
	return protocol.SymbolKindVariable
}

// workspaceSymbols finds the classes, procedures and attributes whose names hold the query.
func (s *snapshot) workspaceSymbols(params protocol.WorkspaceSymbolParams) (found []protocol.SymbolInformation) {
	query := ast.Fold(params.Query)
	for _, file := range s.project() {
		if len(found) >= maxWorkspaceSymbols || !strings.Contains(ast.Fold(s.text(file).whole), query) {
			continue
		}
		for _, entry := range s.flatten(file, nil, s.outline(file)) {
			local := entry.Kind == protocol.SymbolKindVariable || entry.Kind == protocol.SymbolKindKey || entry.Kind == protocol.SymbolKindModule
			if !local && strings.Contains(ast.Fold(entry.Name), query) {
				found = append(found, entry)
			}
		}
	}
	return found[:min(len(found), maxWorkspaceSymbols)]
}
