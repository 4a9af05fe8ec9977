package parse

import (
	"fmt"
	"slices"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/vistula-lang/vistula/grammar"
	"github.com/vistula-lang/vistula/runtime/diag"
)

// kinds is a set of kinds of token.
type kinds []int

func kindsIn(set *antlr.IntervalSet) kinds {
	var all kinds
	for _, interval := range set.GetIntervals() {
		for kind := interval.Start; kind < interval.Stop; kind++ {
			all = append(all, kind)
		}
	}
	return all
}

func (k kinds) has(kind int) bool { return slices.Contains(k, kind) }

// describe names in plain words what the parser could have taken.
func (r *recovery) describe(expected kinds) string {
	switch {
	case expected.has(becomes) && expected.has(denotes):
		return "':=' or ':-'"
	case expected.has(grammar.SimulaLexerUNSIGNED_INTEGER):
		return "an expression"
	case expected.has(identifier) && !expected.has(grammar.SimulaLexerCLASS):
		return "a name"
	case expected.has(grammar.SimulaLexerCLASS) && expected.has(grammar.SimulaLexerPROCEDURE):
		return "'class' or 'procedure'"
	case expected.has(grammar.SimulaLexerBOOLEAN):
		return "a specification, such as 'procedure p'"
	case expected.has(grammar.SimulaLexerSIMPLE_STRING):
		return "a string"
	}
	var names []string
	for _, kind := range expected {
		if kind > 0 && kind != grammar.SimulaLexerOPEN_BRACKET {
			names = append(names, r.spelling(kind))
		}
	}
	return strings.Join(names, " or ")
}

// spelling returns a symbol or keyword in quotes.
func (r *recovery) spelling(kind int) string {
	if literals := r.parser.GetLiteralNames(); kind < len(literals) && literals[kind] != "" {
		return literals[kind]
	}
	if kind == semicolon {
		return "';'"
	}
	return "'" + strings.ToLower(r.parser.GetSymbolicNames()[kind]) + "'"
}

// reportMismatch reports t, which a rule could not take.
func (r *recovery) reportMismatch(t *token) {
	expected := kindsIn(r.parser.GetExpectedTokens())
	if r.stream.before(r.stream.before(t)).is(grammar.SimulaLexerFOR) {
		// The generated parser has gone on to the next state when it reports a choice of tokens.
		expected = kinds{becomes, denotes}
	}
	switch {
	case r.reportKnownMistake(t, expected):
	case t.is(eof) && expected.has(end):
		r.reportMissingEnd(t, diag.Error)
	case expected.has(semicolon) && (startsItem(t) || startsHeadingPart(t)), expected.has(end) && t.is(grammar.SimulaLexerWHEN):
		r.reportMissingSemicolon(t, diag.Error)
	default:
		message := fmt.Sprintf("expected %s, found %v%s", r.describe(expected), t, r.hint(t, expected))
		r.report.error(t.place(), diag.SyntaxError, message, r.openParenthesis(t, expected)...)
	}
}

// reportStray reports t, which follows a complete item.
func (r *recovery) reportStray(t *token) {
	previous := r.stream.before(t)
	var expected kinds
	if previous.precedesStatement() {
		expected = kinds{identifier, grammar.SimulaLexerUNSIGNED_INTEGER}
	}
	switch {
	case r.reportKnownMistake(t, expected):
	case previous.precedesStatement() && startsDeclaration(t):
		r.syntaxError(t, "expected a statement, found a declaration; local declarations go after a 'begin'")
	case previous.precedesStatement() && (startsHeadingPart(t) || t.is(grammar.SimulaLexerLABEL)):
		r.syntaxError(t, fmt.Sprintf("%v is out of place; a heading has its parameters in parentheses, then their "+
			"modes and specifications, then, in a class, 'hidden' and 'protected', and last 'virtual:'", t))
	case previous.precedesStatement():
		r.syntaxError(t, fmt.Sprintf("expected a statement, found %v%s", t, r.hint(t, nil)))
	case r.reportForeignWord(previous, t), r.reportMisspeltKeyword(previous, t):
	case startsItem(t) && r.hint(t, nil) == "":
		r.reportMissingSemicolon(t, diag.Error)
	case t.closes():
		r.syntaxError(t, fmt.Sprintf("this %v closes nothing", t))
	default:
		r.syntaxError(t, fmt.Sprintf("expected ';' or 'end', found %v%s", t, r.hint(t, nil)))
	}
}

func (r *recovery) syntaxError(t *token, message string) {
	r.report.error(t.place(), diag.SyntaxError, message)
}

func (r *recovery) reportMissingSemicolon(t *token, severity diag.Severity) {
	r.report.record(severity, r.stream.before(t).after(), diag.MissingSemicolon, fmt.Sprintf("a ';' is missing before %v", t))
}

// reportKnownMistake reports the error at t if its cause lies in a keyword
// used as a name or in "!=", and says whether it did.
func (r *recovery) reportKnownMistake(t *token, expected kinds) bool {
	if keyword := r.keywordUsedAsName(t, expected); keyword != nil {
		r.report.error(keyword.place(), diag.KeywordAsName, fmt.Sprintf("%v is a keyword, so it cannot be used as a name", keyword))
		r.misused[keyword.kind] = true
		// These two have upset the block structure, and with it all that follows.
		r.report.stopped = r.report.stopped || keyword.is(begin, end)
		return true
	}
	if r.followsNotEqual(t) {
		r.report.error(r.stream.before(t).after(), diag.SyntaxError, "'!' starts a comment, so '!=' is no operator; write '<>', or '=/=' for references")
		return true
	}
	return false
}

// followsNotEqual reports whether an operand and a comment starting with "!=" come before t.
func (r *recovery) followsNotEqual(t *token) bool {
	previous := r.stream.before(t)
	comment := strings.TrimLeft(r.stream.gapBefore(t), " \t")
	return strings.HasPrefix(comment, "!=") && !strings.HasPrefix(comment, "!==") && !previous.precedesStatement() && !previous.is(end)
}

// keywordUsedAsName returns t or the token before it, if that is a keyword
// which stands where a name was meant.
func (r *recovery) keywordUsedAsName(t *token, expected kinds) *token {
	previous, next := r.stream.before(t), r.stream.after(t)
	if t.isKeyword() && expected.has(identifier) {
		onlyName := !expected.has(grammar.SimulaLexerUNSIGNED_INTEGER)
		followsName := next.is(comma, semicolon, becomes, denotes, colon, grammar.SimulaLexerDOT) || next.closes()
		bracketing := t.is(begin, end, grammar.SimulaLexerIF, grammar.SimulaLexerTHEN, grammar.SimulaLexerDO) || t.continuesStatement()
		switch {
		case bracketing:
			if onlyName && followsName && t.sameLine(previous) && !previous.is(grammar.SimulaLexerDOT) {
				return t
			}
		case followsName, onlyName && next.opens() && t.sameLine(previous) && !t.is(grammar.SimulaLexerREF):
			return t
		}
	}
	if previous.isKeyword() && !previous.precedesStatement() && t.is(becomes, denotes, comma) {
		if earlier := r.stream.before(previous); isSpecifier(earlier) || earlier.precedesStatement() && !t.is(comma) {
			return previous
		}
	}
	return nil
}

// openParenthesis returns a note on the parenthesis that t fails to close.
func (r *recovery) openParenthesis(t *token, expected kinds) []diag.Note {
	if !expected.has(grammar.SimulaLexerCLOSE) && !expected.has(grammar.SimulaLexerCLOSE_BRACKET) {
		return nil
	}
	closed := 0
	for t = r.stream.before(t); !t.is(eof); t = r.stream.before(t) {
		if t.closes() {
			closed++
		} else if t.opens() {
			if closed--; closed < 0 {
				return []diag.Note{{Span: t.span(), Message: "opened here"}}
			}
		}
	}
	return nil
}

func (r *recovery) reportStrayPart(t *token) {
	if previous := r.stream.before(t); previous.is(semicolon) {
		r.syntaxError(previous, fmt.Sprintf("this ';' ends the statement, so %v cannot follow it", t))
	} else if t.is(grammar.SimulaLexerELSE) {
		r.syntaxError(t, "this 'else' has no 'if'")
	} else {
		r.syntaxError(t, fmt.Sprintf("this %v has no 'inspect'", t))
	}
}

// reportMissingEnd reports that the file ends, at t, within a block.
func (r *recovery) reportMissingEnd(t *token, severity diag.Severity) {
	switch {
	case r.missingEnds <= 0 || r.report.has(diag.UnterminatedString):
		// The "end" is there, but a mistake that has been reported hid it.
	case r.stolenEnd != nil:
		r.reportUnclosed(r.unclosed, r.stolenEnd, "this 'end' closes it, but is indented as if for an outer block", severity)
	default:
		r.reportUnclosed(r.unclosed, t, "the file ends here", severity)
	}
}

func (r *recovery) reportUnclosed(opener, clue *token, note string, severity diag.Severity) {
	r.report.record(severity, opener.place(), diag.UnmatchedBegin, fmt.Sprintf("the 'begin' on line %d has no 'end'", opener.line),
		diag.Note{Span: clue.span(), Message: note})
}

func (r *recovery) reportUnmatchedEnd(t *token) {
	if r.report.errors > 0 {
		// An earlier mistake, such as a misspelling, may have hidden the "begin".
		return
	}
	var notes []diag.Note
	if early := earlyEnd(r.stream); early != nil {
		notes = append(notes, diag.Note{Span: early.span(), Message: "by its indentation, this may be the one that lacks a 'begin'"})
	}
	r.report.error(t.place(), diag.UnmatchedEnd, "this 'end' has no 'begin'", notes...)
}
