package lsp

import (
	"cmp"
	"slices"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/compiler/internal/units"
	"github.com/vistula-lang/vistula/runtime/diag"
)

// declaration is a symbol in the module whose source declares it.
type declaration struct {
	*units.Symbol
	home *module
}

// declaration traces a symbol of m to its source, if there is one.
func (s *snapshot) declaration(m *module, symbol *units.Symbol) (declaration, bool) {
	switch {
	case symbol == nil:
		return declaration{}, false
	case symbol.External():
		home, unit := s.sourceOf(symbol.Unit)
		if unit == nil {
			return declaration{}, false
		}
		return declaration{unit.Symbol(), home}, true
	case symbol.Container == nil:
		return declaration{}, false
	case symbol.Container.Library == nil || slices.Contains(m.Module.Files, symbol.Span.File):
		return declaration{symbol, m}, symbol.Span.File != nil
	}
	home, container := s.sourceOf(symbol.Container)
	if container == nil {
		return declaration{}, false
	}
	if i := slices.IndexFunc(container.Virtuals, func(v *units.Symbol) bool { return v.Key == symbol.Key }); i >= 0 && symbol.Kind == units.Virtual {
		return declaration{container.Virtuals[i], home}, true
	}
	return s.declaration(home, container.Scope.Symbols[symbol.Key])
}

// sourceOf returns a unit of a library as the library's own source has it, or nil.
func (s *snapshot) sourceOf(unit *units.Unit) (*module, *units.Unit) {
	if unit.Library.Standard || len(unit.Library.Files) == 0 || unit.Span.File == nil {
		return nil, nil
	}
	home := s.module(unit.Library.Files[0].Name)
	if home == nil {
		return nil, nil
	}
	for _, own := range home.Units {
		if own.Name == unit.Name && placeOf(own.Span) == placeOf(unit.Span) {
			return home, own
		}
	}
	return nil, nil
}

// identity is equal for one symbol in all modules.
type identity struct {
	// file and point are the place of the declaration.
	file string
	point
	// qualified names a symbol without a source.
	qualified string
}

func placeOf(span diag.Span) identity { return identity{file: span.File.Name, point: startOf(span)} }

func (a identity) compare(b identity) int {
	return cmp.Or(cmp.Compare(a.file, b.file), a.point.compare(b.point))
}

func (s *snapshot) identity(m *module, symbol *units.Symbol) identity {
	if d, found := s.declaration(m, symbol); found {
		return placeOf(d.Span)
	}
	name := symbol.Key
	for unit := symbol.Container; unit != nil && !symbol.External(); unit = unit.Parent {
		name = unit.Name + "." + name
	}
	return identity{qualified: name}
}

// family is identity, but takes a virtual and all its matches as one.
func (s *snapshot) family(m *module, symbol *units.Symbol) identity {
	return s.identity(m, cmp.Or(symbol.Virtual(), symbol))
}

func (s *snapshot) definition(params protocol.TextDocumentPositionParams) []protocol.Location {
	c := s.cursor(params)
	if d, found := s.declaration(c.module, c.symbol()); found {
		return []protocol.Location{s.location(d.Span)}
	}
	return nil
}

// occurrence is an identifier that means a symbol.
type occurrence struct {
	diag.Span
	declares bool
}

// occurrences finds the members of a family in modules, in order and once each.
func (s *snapshot) occurrences(modules []*module, key string, wanted identity) []occurrence {
	var found []occurrence
	for _, m := range modules {
		means := func(name *ast.Ident) bool {
			symbol := m.symbolOf(name)
			return name.Key == key && symbol != nil && s.family(m, symbol) == wanted
		}
		ast.Inspect(m.Module, func(node ast.Node) bool {
			if name, ok := node.(*ast.Ident); ok && means(name) {
				found = append(found, occurrence{name.At, m.Definitions[name] != nil && !m.Definitions[name].External()})
			} else if name, repeated := repeatedName(node); name != nil && repeated.Key == key && means(name) {
				found = append(found, occurrence{repeated.At, true})
			}
			return true
		})
	}
	slices.SortFunc(found, func(a, b occurrence) int { return placeOf(a.Span).compare(placeOf(b.Span)) })
	return slices.CompactFunc(found, func(a, b occurrence) bool { return placeOf(a.Span) == placeOf(b.Span) })
}

// repeatedName returns the two names of "procedure p is procedure p", of which the checker binds only the first.
func repeatedName(node ast.Node) (name, repeated *ast.Ident) {
	switch n := node.(type) {
	case *ast.Spec:
		if n.Is != nil {
			return n.Names[0], n.Is.Name
		}
	case *ast.ExternalDecl:
		if n.Is != nil {
			return n.Items[0].Name, n.Is.Name
		}
	}
	return nil, nil
}

func (s *snapshot) references(params protocol.ReferenceParams) (locations []protocol.Location) {
	c := s.cursor(params.TextDocumentPositionParams)
	if c.symbol() == nil {
		return nil
	}
	wanted := s.family(c.module, c.symbol())
	for _, o := range s.occurrences(append(s.dependants(wanted.file, c.ident.Key), c.module), c.ident.Key, wanted) {
		if params.Context.IncludeDeclaration || !o.declares {
			locations = append(locations, s.location(o.Span))
		}
	}
	return locations
}
