package parse

import (
	"unicode"
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"
)

// characterStream is the lexer's view of the program text. Its indexes are
// byte offsets, so that the text of a token is a slice of the program text.
type characterStream struct {
	text   string
	offset int
	// twoMinuses keeps "--" from starting a comment: the second is shown as "+", and the scanner puts that right.
	twoMinuses bool
}

// standIn returns the ASCII character that plays the part of r in the grammar.
func standIn(r rune) rune {
	switch {
	case r < utf8.RuneSelf, r == '‘', r == '’', '“' <= r && r <= '„':
		return r
	case unicode.IsLetter(r):
		return 'z'
	case unicode.IsDigit(r), unicode.IsMark(r):
		return '_'
	case unicode.IsSpace(r), r == '\u200b', r == '\ufeff':
		return ' '
	}
	return '?'
}

// LA returns the next character. The lexer never looks further.
func (s *characterStream) LA(int) int {
	if s.offset >= len(s.text) {
		return antlr.TokenEOF
	}
	if b := s.text[s.offset]; b == '-' && s.twoMinuses && s.offset > 0 && s.text[s.offset-1] == '-' {
		return '+'
	} else if b < utf8.RuneSelf {
		return int(b)
	}
	r, _ := utf8.DecodeRuneInString(s.text[s.offset:])
	return int(standIn(r))
}

func (s *characterStream) Consume() {
	_, size := utf8.DecodeRuneInString(s.text[s.offset:])
	s.offset += size
}

func (s *characterStream) Index() int            { return s.offset }
func (s *characterStream) Seek(offset int)       { s.offset = offset }
func (s *characterStream) Size() int             { return len(s.text) }
func (s *characterStream) Mark() int             { return -1 }
func (s *characterStream) Release(int)           {}
func (s *characterStream) GetSourceName() string { return "" }
func (s *characterStream) GetText(start, stop int) string {
	return s.text[start:min(stop+1, len(s.text))]
}

func (s *characterStream) GetTextFromTokens(first, last antlr.Token) string {
	return s.GetText(first.GetStart(), last.GetStop())
}

func (s *characterStream) GetTextFromInterval(i antlr.Interval) string {
	return s.GetText(i.Start, i.Stop)
}
