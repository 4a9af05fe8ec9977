package parse

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/vistula-lang/vistula/grammar"
	"github.com/vistula-lang/vistula/runtime/diag"
)

// mistake reports a lexical error, unless its line has one already.
func (s *scanner) mistake(t token, code diag.Code, message string) {
	if !t.sameLine(&s.lastMistake) {
		s.report.error(t.place(), code, message)
	}
	s.lastMistake = t
}

func (s *scanner) illegal(t token) {
	s.excuseNext = true
	if t.sameLine(&s.lastMistake) {
		return
	}
	subject := t.String()
	if r, _ := utf8.DecodeRuneInString(t.text); !unicode.IsGraphic(r) {
		subject = fmt.Sprintf("the character %U", r)
	} else if r >= utf8.RuneSelf {
		subject += fmt.Sprintf(" (%U)", r)
	}
	s.mistake(t, diag.IllegalCharacter, subject+" is no symbol of Simula"+adviceFor(t.text))
}

func adviceFor(symbol string) string {
	switch symbol {
	case "{", "}":
		return "; a block is 'begin ... end' and a comment is '! ... ;'"
	case "#":
		return "; a comment is '! ... ;'"
	case "%":
		return " except at the start of a line; a remainder is 'mod(i, j)' or 'rem(i, j)'"
	case "_":
		return "; a name starts with a letter"
	case "+=", "-=", "*=":
		return fmt.Sprintf("; write 'x := x %c y'", symbol[0])
	case "\u2010", "\u2011", "\u2012", "\u2013", "\u2014", "\u2212":
		return "; it is a typographic dash, so type '-' in its place"
	}
	standard := map[string]string{
		"&&": "and", "||": "or", "|": "or", "~": "not", "¬": "not", "^": "**", "↑": "**",
		"/=": "<>", "≠": "<>", "≤": "<=", "≥": ">=", "×": "*", "÷": "//",
	}[symbol]
	if standard == "" {
		return ""
	}
	return "; write '" + standard + "'"
}

// badQuotes reports a damaged string or character constant, and lets it stand as a string.
func (s *scanner) badQuotes(t token) {
	switch t.GetTokenType() {
	case grammar.SimulaLexerUNTERMINATED_STRING:
		if s.lastMistake.is(int(t.kind)) && s.lastMistake.line+1 == t.line {
			// This quote most likely closes the string of the line before.
			s.lastMistake = t
		}
		s.mistake(t, diag.UnterminatedString, `this string has no closing '"' on its line; a long string is written as several, one on each line`)
	case grammar.SimulaLexerBAD_CHARACTER_CONSTANT:
		s.mistake(t, diag.BadLiteral, `a character constant is one character between single quotes; a text is written between double quotes`)
	case grammar.SimulaLexerCURLY_STRING:
		s.mistake(t, diag.IllegalCharacter, `a curly quote, as word processors make, cannot enclose a string; type " in its place`)
	default:
		s.mistake(t, diag.IllegalCharacter, `a curly quote, as word processors make, cannot enclose a character; type ' in its place`)
	}
	t.kind, t.excused = grammar.SimulaLexerSIMPLE_STRING, true
	s.append(t)
	s.excuseNext = true
}

func (s *scanner) checkComment(t token) {
	if strings.HasSuffix(t.text, ";") {
		if !s.fragment {
			s.checkSwallowing(t)
		}
		return
	}
	const message = "this comment has no closing ';', so it runs to the end of the file"
	t.text, _, _ = strings.Cut(t.text, "\n")
	if s.isComplete() {
		s.report.warning(t.place(), diag.UnterminatedComment, message)
		return
	}
	s.report.error(t.place(), diag.UnterminatedComment, message)
	s.excuseNext = true
}

// isComplete reports whether the tokens so far could be a whole module.
func (s *scanner) isComplete() bool {
	return s.last().is(semicolon) && openBlocks(s.tokens) == 0
}

func (s *scanner) checkAnnotation(t token) {
	if len(s.tokens) > 1 && t.sameLine(s.last()) {
		t.text = "%"
		s.illegal(t)
		return
	}
	if word, _ := cutWord(t.text); strings.EqualFold(word, "%insert") {
		s.report.warning(t.place(), diag.BadDirective, "this directive is ignored, because its '%' is not in the first column")
	}
}
