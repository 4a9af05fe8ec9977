package format

import (
	"strings"
	"unicode"

	"github.com/vistula-lang/vistula/compiler/parse"
)

const tabWidth = 8

// piece is a token, or the part of a comment that is on one line.
type piece struct {
	parse.Lexeme
	// word is a symbol, or a keyword in lower case. It is empty for anything else.
	word       string
	startsLine bool
	// from and to are the columns of the source as it is shown, counted from 0.
	from, to int
	// head is the first piece of the comment that this one continues.
	head *piece

	// indent is the column that the piece has if it starts a line.
	indent int
	// anchor, if not nil, is the piece from whose column indent counts.
	anchor *piece
	// alignable holds the tokens under which the author may have put this one.
	alignable []*piece
	// column is where the piece has been printed.
	column int
}

// line is one line of the source.
type line struct {
	text   string
	pieces []*piece
	// inComment marks a line that starts within a comment.
	inComment bool
}

// isFixed reports whether the line is copied as it is: a directive or annotation,
// text after %EOF, or a line with characters that no token holds.
func (l *line) isFixed() bool {
	text := strings.TrimSpace(l.text)
	return len(l.pieces) > 0 && l.pieces[0].Text[0] == '%' || strings.HasPrefix(text, "%") || strings.HasPrefix(l.text, "#") && !l.inComment ||
		text != "" && len(l.pieces) == 0 || strings.ContainsAny(text, "\x00\x7f")
}

func cut(text string, lexemes []parse.Lexeme) []line {
	var lines []line
	for text := range strings.SplitSeq(text, "\n") {
		lines = append(lines, line{text: text})
	}
	for _, lexeme := range lexemes {
		var head *piece
		for part := range strings.SplitSeq(lexeme.Text, "\n") {
			l := &lines[lexeme.Line-1]
			p := &piece{Lexeme: lexeme, head: head, startsLine: len(l.pieces) == 0}
			if p.Text = strings.TrimSpace(part); head == nil {
				head = p
			} else {
				l.inComment = true
				p.Column = 1 + int32(width(part)-width(strings.TrimLeftFunc(part, unicode.IsSpace)))
			}
			if lexeme.Kind == parse.Symbol || lexeme.Kind == parse.Keyword {
				p.word = strings.ToLower(p.Text)
			}
			if p.Text != "" {
				l.pieces = append(l.pieces, p)
			}
			lexeme.Line++
		}
	}
	for i := range lines {
		lines[i].measure()
	}
	return lines
}

// measure finds where the pieces are shown, which tabs decide.
func (l *line) measure() {
	shown := []int{0}
	for _, r := range l.text {
		shown = append(shown, advance(shown[len(shown)-1], string(r)))
	}
	for _, p := range l.pieces {
		start := int(p.Column) - 1
		p.from, p.to = shown[start], shown[start+width(p.Text)]
	}
}

// advance returns the column after a text that is shown from column on.
func advance(column int, text string) int {
	for _, r := range text {
		if r == '\t' {
			column += tabWidth - column%tabWidth
		} else {
			column++
		}
	}
	return column
}
