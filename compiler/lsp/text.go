package lsp

import (
	"bytes"
	"cmp"
	"sort"
	"strings"
	"unicode/utf16"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/vistula-lang/vistula/compiler/parse"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/source"
)

// point is a place as the compiler counts: from 1, and in characters.
// The protocol counts from 0, and in UTF-16 units.
type point struct{ line, column int32 }

func startOf(span diag.Span) point { return point{span.Line, span.Column} }

func endOf(span diag.Span) point { return point{span.EndLine, span.EndColumn} }

func (p point) compare(q point) int {
	return cmp.Or(cmp.Compare(p.line, q.line), cmp.Compare(p.column, q.column))
}

// within includes the end, where a cursor stands while a name is typed.
func (p point) within(span diag.Span) bool {
	return p.compare(startOf(span)) >= 0 && p.compare(endOf(span)) <= 0
}

// text is a decoded file.
type text struct {
	whole string
	// starts has the offset of each line.
	starts []int
	split  []parse.Lexeme
	// mark is a byte-order mark that the editor counts as a character, and the compiler does not.
	mark string
}

func decode(data []byte, encoding source.Encoding, countMark bool) *text {
	t := newText(encoding.Decode(data).Text)
	if countMark && bytes.HasPrefix(data, []byte(source.Mark)) {
		t.mark = source.Mark
	}
	return t
}

// editorText returns a text that the editor has decoded already.
func editorText(whole string) *text {
	whole, marked := strings.CutPrefix(whole, source.Mark)
	t := newText(source.LineEnds(whole))
	if marked {
		t.mark = source.Mark
	}
	return t
}

// margin returns the position at which the compiler's first column is, in a line that is numbered from 0.
func (t *text) margin(line protocol.UInteger) protocol.UInteger {
	if line == 0 && t.mark != "" {
		return 1
	}
	return 0
}

func newText(whole string) *text {
	t := &text{whole: whole, starts: []int{0}}
	for i := range len(whole) {
		if whole[i] == '\n' {
			t.starts = append(t.starts, i+1)
		}
	}
	return t
}

// line returns a line by its number from 0. Past the last it is empty.
func (t *text) line(number int) string {
	if number >= len(t.starts) {
		return ""
	}
	line, _, _ := strings.Cut(t.whole[t.starts[number]:], "\n")
	return line
}

// counts is false for the characters that the parser drops before it counts columns.
func counts(r rune) bool { return r != 0 && r != 0x7f }

func (t *text) position(p point) protocol.Position {
	number, units, column := max(p.line-1, 0), 0, int32(1)
	for _, r := range t.line(int(number)) {
		if counts(r) {
			column++
		}
		if column > p.column {
			break
		}
		units += utf16.RuneLen(r)
	}
	return protocol.Position{Line: protocol.UInteger(number), Character: t.margin(protocol.UInteger(number)) + protocol.UInteger(units)}
}

func (t *text) rangeOf(span diag.Span) protocol.Range {
	last := endOf(span)
	if last.compare(startOf(span)) < 0 {
		last = startOf(span)
	}
	return protocol.Range{Start: t.position(startOf(span)), End: t.position(last)}
}

// locate returns a position as a point and as an offset. One past its line or the text means the end of that.
func (t *text) locate(position protocol.Position) (point, int) {
	if uint64(position.Line) >= uint64(len(t.starts)) {
		position = protocol.Position{Line: protocol.UInteger(len(t.starts) - 1), Character: 1 << 30}
	}
	p, units := point{int32(position.Line) + 1, 1}, t.margin(position.Line)
	line := t.line(int(position.Line))
	for i, r := range line {
		if units >= position.Character {
			return p, t.starts[position.Line] + i
		}
		if units += protocol.UInteger(utf16.RuneLen(r)); counts(r) {
			p.column++
		}
	}
	return p, t.starts[position.Line] + len(line)
}

// edited returns the text after edits, which are in order.
func (t *text) edited(edits []protocol.TextEdit) string {
	var result strings.Builder
	done := 0
	for _, edit := range edits {
		_, from := t.locate(edit.Range.Start)
		_, to := t.locate(edit.Range.End)
		result.WriteString(t.whole[done:max(done, from)] + edit.NewText)
		done = max(done, from, to)
	}
	return t.mark + result.String() + t.whole[done:]
}

func (t *text) lexemes() []parse.Lexeme {
	if t.split == nil {
		t.split = parse.Lexemes(t.whole)
	}
	return t.split
}

// before returns the lexemes that start before p.
func (t *text) before(p point) []parse.Lexeme {
	lexemes := t.lexemes()
	return lexemes[:sort.Search(len(lexemes), func(i int) bool { return startOfLexeme(lexemes[i]).compare(p) >= 0 })]
}

func startOfLexeme(l parse.Lexeme) point { return point{l.Line, l.Column} }

func lastLine(l parse.Lexeme) int32 { return l.Line + int32(strings.Count(l.Text, "\n")) }
