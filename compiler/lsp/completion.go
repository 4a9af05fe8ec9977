package lsp

import (
	"fmt"
	"slices"
	"strings"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/compiler/internal/units"
	"github.com/vistula-lang/vistula/compiler/parse"
	"github.com/vistula-lang/vistula/runtime/bytecode"
)

const keywords = "activate after and array at before begin Boolean character class comment delay do else end eqv " +
	"external false for goto hidden if imp in inner inspect integer is label long name new none not notext or " +
	"otherwise prior procedure protected qua reactivate real ref short step switch text then this true until " +
	"value virtual when while"

// filler makes an identifier of whatever word is being typed, or of none. No keyword has it.
const filler = "zz"

// supposing returns the snapshot in which some text is typed at a position.
func (s *snapshot) supposing(params protocol.TextDocumentPositionParams, typed string) *snapshot {
	name := nameOf(params.TextDocument.URI)
	edit := protocol.TextEdit{Range: protocol.Range{Start: params.Position, End: params.Position}, NewText: typed}
	return s.snapshotWith(map[string]string{name: s.text(name).edited([]protocol.TextEdit{edit})})
}

func (s *snapshot) completion(params protocol.TextDocumentPositionParams) []protocol.CompletionItem {
	s = s.supposing(params, filler)
	c := s.cursor(params)
	if c.module == nil || c.scope() == nil {
		return nil
	}
	words := s.text(nameOf(params.TextDocument.URI)).before(point{c.at.line, c.at.column + 1})
	if len(words) == 0 || words[len(words)-1].Kind != parse.Identifier || words[len(words)-1].Line != c.at.line {
		return nil
	}
	if remote := c.remote(); remote != nil {
		return s.items(c.attributes(c.Types[remote.X]))
	}
	if len(words) > 1 && words[len(words)-2].Text == "." {
		return nil
	}
	visible := c.visible()
	if c.needsClass() {
		return s.items(slices.DeleteFunc(visible, func(symbol *units.Symbol) bool { return symbol.Kind != units.Class }))
	}
	items := s.items(visible)
	for word := range strings.FieldsSeq(keywords) {
		items = append(items, protocol.CompletionItem{Label: word, Kind: new(protocol.CompletionItemKindKeyword), SortText: new("z" + word)})
	}
	return items
}

func (c cursor) needsClass() bool {
	switch parent := c.parent().(type) {
	case *ast.Type, *ast.This, *ast.When:
		return true
	case *ast.New:
		return parent.Class == c.ident
	case *ast.Qua:
		return parent.Class == c.ident
	case *ast.ClassTest:
		return parent.Class == c.ident
	}
	return false
}

// attributes lists what may follow the dot after a value of type t.
func (c cursor) attributes(t units.Type) (symbols []*units.Symbol) {
	if t.Kind == bytecode.Text {
		for _, key := range slices.Sorted(c.Environment.Keys()) {
			if symbol := c.Environment.Scope.Symbols[key]; textAttribute(symbol) != "" {
				symbols = append(symbols, symbol)
			}
		}
	}
	from := c.scope()
	for _, key := range slices.Compact(slices.Sorted(t.Class.Keys())) {
		if symbol := t.Class.Attribute(key, from); symbol != nil && key != "" {
			symbols = append(symbols, symbol)
		}
	}
	return symbols
}

// visible lists what a plain identifier may mean, the nearest first.
func (c cursor) visible() (symbols []*units.Symbol) {
	from := c.scope()
	supplied := map[*units.Scope][]*units.Symbol{}
	for _, key := range slices.Compact(slices.Sorted(from.Keys())) {
		if use := from.Lookup(key); use.Symbol != nil && key != "" && (c.ident == nil || c.Definitions[c.ident] != use.Symbol) {
			supplied[use.Scope] = append(supplied[use.Scope], use.Symbol)
		}
	}
	for scope := from; scope != nil; scope = scope.Parent {
		symbols = append(symbols, supplied[scope]...)
	}
	// The checker loads a system class only when it is named.
	for _, name := range systemClasses() {
		if from.Lookup(ast.Fold(name)).Symbol == nil {
			symbols = append(symbols, &units.Symbol{Kind: units.Class, Name: name, Unit: &units.Unit{}})
		}
	}
	return symbols
}

func systemClasses() []string { return []string{"Simset", "Simulation"} }

func (s *snapshot) items(symbols []*units.Symbol) (items []protocol.CompletionItem) {
	for i, symbol := range symbols {
		item := protocol.CompletionItem{
			Label: symbol.Name, Kind: new(completionKind(symbol)), Detail: new(s.heading(symbol).String()), SortText: new(fmt.Sprintf("%06d", i)),
		}
		if !s.editor.TextDocument.Completion.CompletionItemKind.understands(int(*item.Kind)) {
			item.Kind = new(protocol.CompletionItemKindVariable)
		}
		if name := textAttribute(symbol); name != "" {
			item.Label = name
		}
		items = append(items, item)
	}
	return items
}

func completionKind(symbol *units.Symbol) protocol.CompletionItemKind {
	switch {
	case symbol.Kind == units.Class:
		return protocol.CompletionItemKindClass
	case symbol.Kind == units.Intrinsic, symbol.Type.Kind == bytecode.Procedure:
		return protocol.CompletionItemKindFunction
	case symbol.Constant:
		return protocol.CompletionItemKindConstant
	case symbol.Designational():
		return protocol.CompletionItemKindReference
	}
	return protocol.CompletionItemKindVariable
}
