package parse

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/vistula-lang/vistula/grammar"
	"github.com/vistula-lang/vistula/runtime/diag"
)

// The warnings here go by layout: they are for legal text whose indentation says that something else was meant.

const (
	tabWidth = 8
	// headingReach bounds the tokens between a "do" or "then" and the keyword that begins its statement.
	headingReach = 200
	// swallowedLines bounds the lines of a swallowed statement.
	swallowedLines = 4
)

// shown returns the width of the start of a line on the screen.
func shown(text string) (width int) {
	for _, r := range text {
		if width++; r == '\t' {
			width += (tabWidth - width%tabWidth) % tabWidth
		}
	}
	return width
}

func indentOf(line string) string {
	return line[:len(line)-len(strings.TrimLeftFunc(line, unicode.IsSpace))]
}

// lineBefore returns what stands before t on its line, which is cut short if it is very long.
func (s *scanner) lineBefore(t *token) string {
	const longest = 1000
	before := s.text[max(int(t.offset)-longest, 0):t.offset]
	return before[strings.LastIndexByte(before, '\n')+1:]
}

// checkEmptyBody warns of "do;" or "then;" if next stands as the body would: indented on a later line, or as a "begin" right after it.
func (s *scanner) checkEmptyBody(next *token) {
	separator := s.last()
	if !separator.is(semicolon) || next.file != separator.file || !startsItem(next) {
		return
	}
	opensBody := next.is(begin) && next.line <= separator.line+1
	if next.sameLine(separator) && !opensBody {
		return
	}
	keyword := &s.tokens[separator.index-1]
	if !keyword.is(grammar.SimulaLexerDO, grammar.SimulaLexerTHEN) || !keyword.sameLine(separator) {
		return
	}
	for i := keyword.index; i > max(keyword.index-headingReach, 0) && !s.tokens[i].is(semicolon, begin); i-- {
		opener := &s.tokens[i]
		if !opener.is(grammar.SimulaLexerFOR, grammar.SimulaLexerWHILE, grammar.SimulaLexerINSPECT, grammar.SimulaLexerIF) ||
			!s.tokens[i-1].precedesStatement() {
			continue
		}
		if indent := shown(s.lineBefore(next)) - shown(s.lineBefore(opener)); indent > 0 || indent == 0 && opensBody {
			s.report.warning(separator.place(), diag.EmptyBody,
				fmt.Sprintf("this ';' ends the %v statement, which therefore has nothing after its %v", opener, keyword),
				diag.Note{Span: next.span(), Message: "this stands as its body would, but is the next statement"})
		}
		return
	}
}

// checkSwallowing warns of a comment that has taken the ";" of a statement on a later line for its own.
// That statement is indented as code is, and not as the comment's text would be.
func (s *scanner) checkSwallowing(comment token) {
	if !strings.Contains(comment.text, "\n") {
		return
	}
	lines := strings.Split(comment.text, "\n")
	start := strings.TrimPrefix(lines[0], "!")
	if start == lines[0] {
		start = start[len("comment"):]
	}
	if start = strings.TrimSpace(start); start == "" || strings.HasSuffix(start, ":") {
		return
	}
	for i := max(len(lines)-swallowedLines, 1); i < len(lines); i++ {
		statement := strings.Join(lines[i:], "\n")
		if !s.isIndentedAsCode(&comment, lines[i]) || strings.TrimSpace(lines[len(lines)-1]) == ";" || !s.isStatement(statement) {
			continue
		}
		if before := strings.Join(append([]string{start}, lines[1:i]...), "\n"); s.isStatement(before+"\n"+statement) || s.isStatement(before+";") {
			// It is all code, which has been made a comment on purpose.
			return
		}
		swallowed := token{file: comment.file, line: comment.line + int32(i), text: strings.TrimSpace(lines[i])}
		swallowed.column = 1 + int32(utf8.RuneCountInString(indentOf(lines[i])))
		comment.text = strings.TrimSpace(lines[0])
		s.report.warning(comment.place(), diag.SwallowedStatement, "is a ';' missing after this comment? All up to the next ';' is part of it",
			diag.Note{Span: swallowed.span(), Message: "this is read as comment, and never runs"})
		return
	}
}

// isIndentedAsCode reports whether a line within a comment starts under the comment's
// "!" or further left. After code on the comment's line, it must be left of it.
func (s *scanner) isIndentedAsCode(comment *token, line string) bool {
	before, indent := s.lineBefore(comment), shown(indentOf(line))
	return indent < shown(before) || indent == shown(before) && strings.TrimSpace(before) == ""
}

// isStatement reports whether a text, with its ";", is a statement or declaration and not likely to be prose.
func (s *scanner) isStatement(text string) bool {
	text = strings.TrimSpace(text)
	if name, rest := cutName(text); rest == ";" && !strings.Contains(strings.TrimSuffix(name, "."), ".") {
		return s.namesProcedure(name)
	}
	if !isAssignment(text) && !looksLikeStatement(text, true) {
		return false
	}
	// The ";" may be that of the first statement in a compound one.
	return slices.ContainsFunc([]string{" end", " end end"}, func(ends string) bool {
		_, mistakes := parseIn(&diag.File{Text: "begin " + text + ends}, Options{fragment: true})
		return !mistakes.HasErrors()
	})
}

// namesProcedure reports whether a word is a procedure that has been declared, or a standard one without parameters.
func (s *scanner) namesProcedure(word string) bool {
	switch word = strings.ToLower(word); word {
	case "outimage", "inimage", "breakoutimage", "detach", "passivate", "inner", "terminate_program":
		return true
	}
	return s.procedures[word]
}
