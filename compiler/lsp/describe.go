package lsp

import (
	"slices"
	"strings"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/compiler/internal/units"
	"github.com/vistula-lang/vistula/compiler/parse"
	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/dialect"
	"github.com/vistula-lang/vistula/stdlib/manual"
)

// heading is a declaration in one line.
type heading struct {
	start      string
	parameters []string
}

func (h heading) String() string {
	if len(h.parameters) == 0 {
		return h.start
	}
	return h.start + "(" + strings.Join(h.parameters, ", ") + ")"
}

// textAttribute returns the attribute of texts that a procedure of the environment stands for, or "".
func textAttribute(symbol *units.Symbol) string {
	rest, found := strings.CutPrefix(symbol.Key, "text_")
	if !found || !symbol.Internal || symbol.Kind != units.Procedure || strings.Count(rest, "_") != 1 {
		return ""
	}
	return symbol.Name[len("text_") : len(symbol.Name)-1]
}

func (s *snapshot) heading(symbol *units.Symbol) heading {
	switch symbol.Kind {
	case units.Erroneous:
		return heading{start: symbol.Name}
	case units.Intrinsic:
		return intrinsicHeading(symbol.Key)
	case units.Class:
		h := heading{"class " + symbol.Name, s.parameters(symbol.Unit.Parameters())}
		if prefix := symbol.Unit.Prefix; prefix != nil {
			h.start = prefix.Name + " " + h.start
		}
		return h
	}
	t := symbol.Type.Yield()
	h := heading{start: t.Spell(s.Dialect == dialect.Portable) + " " + symbol.Name}
	if t.Specification != nil {
		h.parameters = s.parameters(t.Specification.Parameters)
	}
	if name := textAttribute(symbol); name != "" {
		return heading{t.Spell(s.Dialect == dialect.Portable) + " " + name, h.parameters[1:]}
	}
	if symbol.Type.Kind == bytecode.Name {
		h.start = "name " + h.start
	}
	return h
}

// intrinsicHeading describes what no Simula heading can.
func intrinsicHeading(key string) heading {
	switch key {
	case "call", "resume", "kill":
		return heading{"procedure " + key, []string{"object"}}
	case "rotate":
		return heading{"procedure rotate", []string{"object", "other object"}}
	case "detach":
		return heading{start: "procedure detach"}
	case "lowerbound", "upperbound":
		return heading{"integer procedure " + key, []string{"array a", "integer dimension"}}
	case "maxreal", "minreal":
		return heading{start: "real " + key}
	case "maxlongreal", "minlongreal":
		return heading{start: "long real " + key}
	case "maxint", "minint", "maxrank", "sourceline":
		return heading{start: "integer " + key}
	}
	return heading{start: key}
}

func (s *snapshot) parameters(parameters []units.Parameter) (spelt []string) {
	for _, p := range parameters {
		mode := ""
		if p.Type.Kind == bytecode.Name {
			mode = "name "
		} else if p.Copied {
			mode = "value "
		}
		spelt = append(spelt, strings.TrimSpace(mode+p.Type.Yield().Spell(s.Dialect == dialect.Portable)+" "+strings.TrimSuffix(p.Name, "_")))
	}
	return spelt
}

// documentation returns Markdown: the manual's text for a standard name, and otherwise the declaration's comment.
func (s *snapshot) documentation(m *module, symbol *units.Symbol) string {
	if entry := manualEntry(symbol); entry != nil {
		return entry.Text
	}
	return escape(s.commentAbove(m, symbol))
}

// manualEntry returns nil for a name that is not of the standard library.
func manualEntry(symbol *units.Symbol) *manual.Entry {
	unit, path := symbol.Container, []string{symbol.Name}
	switch {
	case textAttribute(symbol) != "":
		return manual.OfText(textAttribute(symbol))
	case symbol.Kind == units.Intrinsic:
		return manual.At(manual.Environment, symbol.Name)
	case symbol.Kind == units.Class:
		unit, path = symbol.Unit, nil
	}
	for ; unit != nil && unit.Library != nil && unit.Library.Standard; unit = unit.Parent {
		if path = slices.Insert(path, 0, unit.Name); unit == unit.Library.Main {
			return manual.At(path...)
		}
	}
	return nil
}

// commentAbove returns the comments that have the lines right above a symbol's declaration to themselves.
func (s *snapshot) commentAbove(m *module, symbol *units.Symbol) string {
	d, found := s.declaration(m, symbol)
	if !found || d.Parameter {
		return ""
	}
	start := startOf(d.Span)
	for _, node := range slices.Backward(d.home.cursor(d.Span.File.Name, start).path) {
		if _, isDecl := node.(ast.Decl); isDecl && d.Kind != units.Label && d.Kind != units.Virtual {
			start = startOf(node.Span())
			break
		}
	}
	var lines []string
	above := s.text(d.Span.File.Name).before(start)
	for i, l := range slices.Backward(above) {
		if l.Kind != parse.Comment || lastLine(l) != start.line-1 || i > 0 && lastLine(above[i-1]) == l.Line {
			break
		}
		lines, start = append(commentLines(l.Text), lines...), startOfLexeme(l)
	}
	return strings.TrimSpace(strings.Join(lines, "\n"))
}

func commentLines(comment string) (lines []string) {
	for _, mark := range []string{"!", "--", "%", "comment"} {
		if len(comment) >= len(mark) && strings.EqualFold(comment[:len(mark)], mark) {
			comment = comment[len(mark):]
			break
		}
	}
	for line := range strings.Lines(strings.TrimSuffix(comment, ";")) {
		lines = append(lines, strings.TrimSpace(line))
	}
	return lines
}
