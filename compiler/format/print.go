package format

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/vistula-lang/vistula/compiler/parse"
)

// maxIndent keeps the size of the output in proportion to that of the source.
const maxIndent = 240

type printer struct {
	strings.Builder
	// last is the latest piece, and token the latest that is no comment.
	last, token *piece
	// tight is true when nothing comes between token and the next one.
	tight bool
	// parentheses counts those that are open, and inKeys is true between "when" and "do".
	parentheses int
	inKeys      bool
}

// printLines joins the pieces. Blank lines shrink to one, unless lines must keep their numbers.
func printLines(lines []line, keepNumbers bool) string {
	p := &printer{last: &piece{}, token: &piece{}}
	blanks := 0
	for i := range lines {
		l := &lines[i]
		if len(l.pieces) == 0 && !l.isFixed() {
			blanks++
			continue
		}
		if !keepNumbers && !l.inComment {
			blanks = min(blanks, 1, p.Len())
		}
		p.WriteString(strings.Repeat("\n", blanks))
		p.line(l)
		blanks = 0
	}
	return p.String()
}

func width(text string) int { return utf8.RuneCountInString(text) }

func (p *printer) line(l *line) {
	fixed, column := l.isFixed(), 0
	for _, next := range l.pieces {
		if next.column = next.from; !fixed {
			blanks := p.blanksBefore(next)
			p.WriteString(strings.Repeat(" ", blanks))
			p.WriteString(next.Text)
			next.column = column + blanks
			column = advance(next.column, next.Text)
		}
		p.pass(next)
	}
	if fixed {
		p.WriteString(l.text)
	}
	p.WriteByte('\n')
}

func (p *printer) blanksBefore(next *piece) int {
	switch last := p.last; {
	case next.startsLine:
		return min(p.indentation(next), maxIndent)
	case last.Kind == parse.EndComment && next.word == ";":
		return 0
	case next.Kind == parse.EndComment:
		return min(next.from-last.to, 1)
	case next.IsComment(), last.IsComment():
		// The author may have lined comments up.
		return next.from - last.to
	case p.joins(next):
		return 0
	}
	return 1
}

func (p *printer) indentation(next *piece) int {
	if next.head != nil {
		return max(next.from+next.head.column-next.head.from, 0)
	}
	if next.anchor != nil {
		next.indent = max(next.anchor.column+next.indent, 0)
	}
	if last := p.last; next.Kind == parse.Comment && last.Kind == parse.Comment && last.head == nil &&
		last.Line == next.Line-1 && last.from == next.from && last.column > next.indent {
		// This goes on with a comment that stands beside the code.
		return last.column
	}
	for _, above := range slices.Backward(next.alignable) {
		if above.from == next.from && (!above.startsLine || above.column > above.indent) {
			return max(above.column, next.indent)
		}
	}
	return next.indent
}

// joins reports whether a token follows the one before it without a space.
func (p *printer) joins(next *piece) bool {
	switch next.word {
	case ",", ";", ":", ".", ")", "]":
		return true
	case "(", "[":
		return p.tight || p.token.Kind == parse.Identifier || p.token.word == "ref"
	case "-":
		// Two minus signs would start a comment.
		return p.tight && p.token.word != "-"
	}
	return p.tight
}

// pass notes the context that a piece gives to those after it.
func (p *printer) pass(next *piece) {
	if p.last = next; next.IsComment() {
		return
	}
	p.tight = false
	switch next.word {
	case "(", "[":
		p.parentheses++
		p.tight = true
	case ")", "]":
		p.parentheses--
	case "when", "do":
		p.inKeys = next.word == "when"
	case ".":
		p.tight = true
	case ":":
		p.tight = p.parentheses > 0 || p.inKeys
	case "+", "-":
		p.tight = !p.token.endsOperand()
	}
	p.token = next
}

func (p *piece) opens() bool { return p.word == "(" || p.word == "[" }

func (p *piece) closes() bool { return p.word == ")" || p.word == "]" }

func (p *piece) endsOperand() bool {
	return p.word == "" || p.closes() || slices.Contains([]string{"true", "false", "none", "notext"}, p.word)
}
