package lsp

import (
	"fmt"
	"path"
	"slices"
	"strings"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/vistula-lang/vistula/compiler/internal/units"
	"github.com/vistula-lang/vistula/runtime/bytecode"
)

func (s *snapshot) hover(params protocol.TextDocumentPositionParams) *protocol.Hover {
	c := s.cursor(params)
	symbol := c.symbol()
	if symbol == nil {
		return nil
	}
	heading, comment, facts := s.heading(symbol).String(), s.documentation(c.module, symbol), "- "+strings.Join(c.binding(symbol), "\n- ")
	kind, paragraphs := protocol.MarkupKindPlainText, []string{heading, plain(comment), plain(facts)}
	if s.editor.wantsMarkdown() {
		kind, paragraphs = protocol.MarkupKindMarkdown, []string{"```simula\n" + heading + "\n```", comment, facts}
	}
	paragraphs = slices.DeleteFunc(paragraphs, func(p string) bool { return p == "" })
	return &protocol.Hover{
		Contents: protocol.MarkupContent{Kind: kind, Value: strings.Join(paragraphs, "\n\n")},
		Range:    new(s.location(c.ident.At).Range),
	}
}

// plain takes the backquotes and escapes out of Markdown.
func plain(markdown string) string {
	return strings.NewReplacer(`\\`, `\`, "\\`", "`", `\`, "", "`", "").Replace(markdown)
}

// escape keeps a user's text from being read as Markdown.
func escape(text string) string {
	var escaped strings.Builder
	for _, r := range text {
		if strings.ContainsRune("\\`*_[]<>#&|~", r) {
			escaped.WriteByte('\\')
		}
		escaped.WriteRune(r)
	}
	return escaped.String()
}

// binding explains where a symbol is, and how the identifier at the cursor reached it (Bartol, Algorithm 4.1).
func (c cursor) binding(symbol *units.Symbol) []string {
	container := symbol.Container
	switch {
	case textAttribute(symbol) != "":
		return []string{"An attribute of texts"}
	case symbol.External():
		return []string{"The main unit of " + library(symbol.Unit.Library)}
	case container == nil:
		return []string{"A standard identifier"}
	case symbol.Unit == c.Main:
		return []string{"The main unit of this library"}
	}
	facts := []string{"Static container: " + title(container)}
	if container.Library != nil {
		facts[0] += ", in " + library(container.Library)
	}
	facts = append(facts, c.route(container)...)
	switch {
	case symbol.Kind == units.Virtual:
		facts = append(facts, "A virtual specification")
	case symbol.Matches != nil:
		facts = append(facts, "Matches the virtual of "+title(symbol.Matches.Container))
	case symbol.Parameter:
		facts = append(facts, "A parameter")
	case symbol.Constant:
		facts = append(facts, "A constant")
	}
	return facts
}

// route follows the search: out through the enclosing units, then up the prefixes of one.
func (c cursor) route(container *units.Unit) (facts []string) {
	var object *units.Unit
	if remote := c.remote(); remote != nil {
		object = c.Types[remote.X].Class
	} else if found := c.Uses[c.ident].Scope; found != nil && found.Connection != nil {
		object = found.Connection.Class
		if reference := found.Connection.Reference; reference.Name != "" {
			facts = append(facts, "Found through the implicit `inspect "+reference.Name+"`")
		} else {
			facts = append(facts, fmt.Sprintf("Found through `inspect`, connected in line %d", found.Span.Line))
		}
	} else if found != nil && !container.IsEnvironment() {
		object = found.Object()
		if from := c.scope().Unit; from != found.Unit {
			facts = append(facts, "Enclosing units: "+chain(from, found.Unit, func(u *units.Unit) *units.Unit { return u.Parent }))
		}
	}
	if object != nil && object != container {
		facts = append(facts, "Prefix path: "+chain(object, container, func(u *units.Unit) *units.Unit { return u.Prefix }))
	}
	return facts
}

func chain(first, last *units.Unit, next func(*units.Unit) *units.Unit) string {
	var titles []string
	for unit := first; unit != nil; unit = next(unit) {
		if titles = append(titles, title(unit)); unit == last {
			break
		}
	}
	return strings.Join(titles, " → ")
}

func title(unit *units.Unit) string {
	if unit.Name == "" && unit.Kind != bytecode.Program {
		return fmt.Sprintf("%s in line %d", unit, unit.Span.Line)
	}
	if kind, name, named := strings.Cut(unit.String(), " "); named {
		return kind + " `" + name + "`"
	}
	return unit.String()
}

func library(l *units.Library) string {
	if l.Standard || len(l.Files) == 0 {
		return "the standard library"
	}
	return escape(path.Base(l.Files[0].Name))
}
