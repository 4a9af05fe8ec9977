package parse

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/vistula-lang/vistula/grammar"
	"github.com/vistula-lang/vistula/runtime/diag"
)

// LexemeKind is a class of lexeme.
type LexemeKind uint8

// The kinds of lexeme.
const (
	Symbol LexemeKind = iota
	Keyword
	Identifier
	Literal
	Comment
	// EndComment is all that stands between an "end" and the next token.
	EndComment
)

// Lexeme is a token or a comment. Only a comment may have several lines, and a
// directive line within it is blank.
type Lexeme struct {
	Kind         LexemeKind
	Text         string
	Line, Column int32
}

// IsComment reports whether the parser never sees l.
func (l Lexeme) IsComment() bool { return l.Kind == Comment || l.Kind == EndComment }

// InsertNothing is an Options.Insert for reading one file on its own.
func InsertNothing(from *diag.File, _ string) (*diag.File, error) {
	return &diag.File{Name: from.Name + "/inserted"}, nil
}

// Lexemes splits a text, which may have errors, without inserting any file.
func Lexemes(text string) []Lexeme { return Options{}.Lexemes(text) }

// Lexemes is the function of that name, for the dialect and selectors of the options.
func (o Options) Lexemes(text string) []Lexeme {
	o.Insert = InsertNothing
	report := &reporter{}
	program := interpretDirectives(&diag.File{Text: text}, o, report)
	tokens := scan(program, o, report)
	s := &splitter{text: program.text, line: 1, column: 1, lexemes: make([]Lexeme, 0, len(tokens))}
	for i := 1; i < len(tokens); i++ {
		t := &tokens[i]
		s.comments(int(t.offset), tokens[i-1].is(end))
		if int(t.offset) == s.offset && t.text != "" && strings.HasPrefix(s.text[s.offset:], t.text) {
			s.take(t.lexemeKind(), len(t.text))
		}
	}
	return s.lexemes
}

func (t *token) lexemeKind() LexemeKind {
	switch {
	case t.is(identifier, grammar.SimulaLexerLABEL_IDENTIFIER, grammar.SimulaLexerPREFIX_IDENTIFIER):
		return Identifier
	case t.is(grammar.SimulaLexerUNSIGNED_INTEGER, grammar.SimulaLexerUNSIGNED_REAL,
		grammar.SimulaLexerSIMPLE_STRING, grammar.SimulaLexerCHARACTER_CONSTANT):
		return Literal
	case t.isKeyword():
		return Keyword
	}
	return Symbol
}

// splitter walks the program text, and finds the comments that the scanner has dropped.
type splitter struct {
	text         string
	offset       int
	line, column int32
	lexemes      []Lexeme
}

func isBlank(r rune) bool { return r == '\b' || unicode.IsSpace(standIn(r)) }

// comments takes what stands before the token at limit.
func (s *splitter) comments(limit int, afterEnd bool) {
	for s.offset < limit {
		gap := strings.TrimLeftFunc(s.text[s.offset:limit], isBlank)
		if s.skip(limit - len(gap) - s.offset); gap == "" {
			return
		}
		kind := Comment
		if afterEnd {
			kind = EndComment
		} else if strings.HasPrefix(gap, "--") || gap[0] == '%' {
			gap, _, _ = strings.Cut(gap, "\n")
		} else if closer := strings.IndexByte(gap, ';'); closer >= 0 {
			gap = gap[:closer+1]
		}
		s.take(kind, len(strings.TrimRightFunc(gap, isBlank)))
	}
}

func (s *splitter) take(kind LexemeKind, size int) {
	s.lexemes = append(s.lexemes, Lexeme{kind, s.text[s.offset : s.offset+size], s.line, s.column})
	s.skip(size)
}

func (s *splitter) skip(size int) {
	text := s.text[s.offset : s.offset+size]
	if last := strings.LastIndexByte(text, '\n'); last >= 0 {
		s.line, s.column, text = s.line+int32(strings.Count(text, "\n")), 1, text[last+1:]
	}
	s.column += int32(utf8.RuneCountInString(text))
	s.offset += size
}
