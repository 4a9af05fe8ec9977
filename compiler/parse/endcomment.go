package parse

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/vistula-lang/vistula/runtime/diag"
)

// checkEndComment warns when the comment between closer, an "end", and next
// looks like a statement, which means that a ";" was forgotten.
func (s *scanner) checkEndComment(closer, next *token) {
	comment := s.text[closer.endOffset():next.offset]
	below := int32(0)
	for line := range strings.Lines(comment) {
		text := strings.TrimSpace(line)
		if startsComment(text) && !strings.HasSuffix(line, "\n") {
			return
		}
		// A lone word on a later line is a call only if the statement's ";" follows it.
		endsStatement := next.is(semicolon) && !strings.HasSuffix(line, "\n")
		if isAssignment(text) || below > 0 && looksLikeStatement(text, endsStatement) {
			s.warnSwallowed(closer, next, below, line)
			return
		}
		below++
	}
}

func (s *scanner) warnSwallowed(closer, next *token, below int32, line string) {
	var notes []diag.Note
	if below > 0 && closer.file == next.file {
		indent := len(line) - len(strings.TrimLeftFunc(line, unicode.IsSpace))
		swallowed := token{file: closer.file, line: closer.line + below, text: strings.TrimSpace(line)}
		swallowed.column = 1 + int32(utf8.RuneCountInString(line[:indent]))
		notes = append(notes, diag.Note{Span: swallowed.span(), Message: "this is read as comment, and never runs"})
	}
	s.report.warning(closer.place(), diag.SwallowedStatement,
		"is a ';' missing after this 'end'? All up to the next ';', 'end', 'else', 'when' or 'otherwise' is comment", notes...)
}

func startsComment(text string) bool {
	word, _ := cutName(text)
	return strings.HasPrefix(text, "!") || strings.HasPrefix(text, "--") || strings.EqualFold(word, "comment")
}

// cutName splits text after the identifier, simple or remote, that it starts with.
func cutName(text string) (name, rest string) {
	if first, _ := utf8.DecodeRuneInString(text); !unicode.IsLetter(first) {
		return "", text
	}
	rest = strings.TrimLeftFunc(text, func(r rune) bool {
		return unicode.IsLetter(r) || unicode.IsDigit(r) || r == '_' || r == '.'
	})
	return text[:len(text)-len(rest)], strings.TrimSpace(rest)
}

func isAssignment(text string) bool {
	name, rest := cutName(text)
	if strings.HasPrefix(rest, "(") {
		_, rest, _ = strings.Cut(rest, ")")
		rest = strings.TrimSpace(rest)
	}
	return name != "" && (strings.HasPrefix(rest, ":=") || strings.HasPrefix(rest, ":-"))
}

func looksLikeStatement(text string, endsStatement bool) bool {
	name, rest := cutName(text)
	switch strings.ToLower(name) {
	case "", "comment":
		return false
	case "begin", "if", "while", "for", "goto", "go", "inspect", "activate", "reactivate", "new",
		"procedure", "class", "integer", "real", "boolean", "character", "text", "ref":
		return true
	}
	return strings.HasPrefix(rest, "(") || rest == "" && endsStatement
}
