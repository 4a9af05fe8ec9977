package lsp

import (
	"slices"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/vistula-lang/vistula/compiler/internal/units"
	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/diag"
)

// hierarchyItem is the protocol's TypeHierarchyItem. A class without a source
// is shown at a name that leads to it, and Data counts the prefixes on the way.
type hierarchyItem struct {
	Name           string              `json:"name"`
	Kind           protocol.SymbolKind `json:"kind"`
	Detail         string              `json:"detail"`
	URI            string              `json:"uri"`
	Range          protocol.Range      `json:"range"`
	SelectionRange protocol.Range      `json:"selectionRange"`
	Data           int                 `json:"data"`
}

type hierarchyParams struct{ Item hierarchyItem }

// item describes a class of m, which is some prefixes above the class that is named at a place.
func (s *snapshot) item(m *module, class *units.Unit, named diag.Span, above int) hierarchyItem {
	if d, found := s.declaration(m, class.Symbol()); found {
		named, above = d.Span, 0
	}
	at := s.location(named)
	return hierarchyItem{class.Name, protocol.SymbolKindClass, s.heading(class.Symbol()).String(), at.URI, at.Range, at.Range, above}
}

// class returns the class that the identifier at the cursor names or is qualified by, or nil.
func (c cursor) class() *units.Unit {
	switch symbol := c.symbol(); {
	case symbol == nil:
		return nil
	case symbol.Kind == units.Class:
		return symbol.Unit
	default:
		return symbol.Type.Yield().Class
	}
}

func (s *snapshot) classOf(item hierarchyItem) (cursor, *units.Unit) {
	c := s.cursor(protocol.TextDocumentPositionParams{TextDocument: protocol.TextDocumentIdentifier{URI: item.URI}, Position: item.SelectionRange.Start})
	class := c.class()
	for i := 0; i < item.Data && class != nil; i++ {
		class = class.Prefix
	}
	return c, class
}

func (s *snapshot) prepareHierarchy(params protocol.TextDocumentPositionParams) []hierarchyItem {
	if c := s.cursor(params); c.class() != nil {
		return []hierarchyItem{s.item(c.module, c.class(), c.ident.At, 0)}
	}
	return nil
}

func (s *snapshot) supertypes(params hierarchyParams) []hierarchyItem {
	if c, class := s.classOf(params.Item); class != nil && class.Prefix != nil {
		return []hierarchyItem{s.item(c.module, class.Prefix, c.ident.At, params.Item.Data+1)}
	}
	return []hierarchyItem{}
}

func (s *snapshot) subtypes(params hierarchyParams) []hierarchyItem {
	items := []hierarchyItem{}
	c, class := s.classOf(params.Item)
	if class == nil {
		return items
	}
	wanted := s.identity(c.module, class.Symbol())
	for _, m := range s.dependants(wanted.file, class.Symbol().Key) {
		for _, unit := range m.Units {
			if unit.Kind != bytecode.Class || unit.Name == "" || unit.Prefix == nil || s.identity(m, unit.Prefix.Symbol()) != wanted {
				continue
			}
			if item := s.item(m, unit, unit.Span, 0); !slices.Contains(items, item) {
				items = append(items, item)
			}
		}
	}
	return items
}
