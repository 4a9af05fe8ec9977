package parse

import (
	"fmt"
	"slices"
	"strings"

	"github.com/xrash/smetrics"

	"github.com/vistula-lang/vistula/grammar"
)

// hint returns advice for mistakes that people bring from other languages.
func (r *recovery) hint(t *token, expected kinds) string {
	previous := r.stream.before(t)
	afterNumber := previous.is(grammar.SimulaLexerUNSIGNED_INTEGER, grammar.SimulaLexerUNSIGNED_REAL) && r.stream.gapBefore(t) == ""
	switch {
	case t.is(grammar.SimulaLexerEQUAL) && (expected == nil || expected.has(becomes)):
		return "; assignment is ':=', or ':-' for references"
	case t.is(becomes) && expected.has(grammar.SimulaLexerTHEN):
		return "; comparison is '='"
	case t.is(becomes) && expected == nil && isSpecifier(r.stream.before(previous)):
		return "; a declaration cannot assign, but '=' in it declares a constant"
	case t.is(grammar.SimulaLexerIF) && expected.has(identifier):
		return "; a conditional expression needs parentheses here"
	case t.is(grammar.SimulaLexerINTEGER_DIVIDE, grammar.SimulaLexerDIVIDE) && previous.precedesStatement():
		return "; a comment is '! ... ;', or '--' to the end of the line"
	case afterNumber && t.is(identifier) && strings.ContainsAny(t.text[:1], "eE"):
		return "; the exponent mark is '&', as in 1.5&3"
	case previous.is(grammar.SimulaLexerDOT) && r.stream.before(previous).is(grammar.SimulaLexerUNSIGNED_INTEGER):
		if t.is(grammar.SimulaLexerUNSIGNED_REAL) && t.text[0] == '&' {
			return fmt.Sprintf("; a decimal point needs a digit after it, as in '%.20s.0%.20s'", r.stream.before(previous).text, t.text)
		}
		return "; a decimal point needs a digit after it"
	case t.is(grammar.SimulaLexerUNSIGNED_REAL) && t.text[0] == '&':
		return "; '&' joins only texts, and before digits it is an exponent mark"
	case expected.has(grammar.SimulaLexerELSE):
		return "; a conditional expression needs both branches"
	case t.is(comma) && afterNumber && r.stream.after(t).is(grammar.SimulaLexerUNSIGNED_INTEGER):
		return "; the decimal mark in a program is '.'"
	case t.is(grammar.SimulaLexerTO) && expected.has(grammar.SimulaLexerDO):
		return "; counting is written 'for i := 1 step 1 until n do'"
	case t.is(identifier) && !previous.precedesStatement():
		return operatorHint(t)
	}
	return r.declarationHint(t, expected)
}

func operatorHint(word *token) string {
	switch strings.ToLower(word.text) {
	case "mod", "rem":
		return fmt.Sprintf("; it is a procedure, as in '%s(i, j)'", word.text)
	case "div":
		return "; integer division is '//'"
	case "elseif", "elsif", "elif":
		return "; write 'else if'"
	}
	return ""
}

func (r *recovery) declarationHint(t *token, expected kinds) string {
	previous := r.stream.before(t)
	earlier := r.stream.before(previous)
	switch {
	case earlier.is(grammar.SimulaLexerFOR):
		return "; the controlled variable is a single name, with no dot or subscript"
	case isSpecifier(t) && previous.opens() && r.stream.before(earlier).is(grammar.SimulaLexerPROCEDURE, grammar.SimulaLexerCLASS):
		return "; the types follow the parentheses, as in 'p(n); integer n;'"
	case t.closes() && expected.has(colon):
		return "; an array needs both bounds, as in 'a(1:10)'"
	case t.opens() && previous.is(identifier) && isSpecifier(earlier):
		return fmt.Sprintf("; is 'array' or 'procedure' missing before %v?", previous)
	}
	return ""
}

// reportForeignWord reports word if it starts a statement, next follows it on
// its line, and other languages would begin so. It says whether it did.
func (r *recovery) reportForeignWord(word, next *token) bool {
	if !word.is(identifier) || !next.sameLine(word) || !r.stream.before(word).precedesStatement() {
		return false
	}
	key := strings.ToLower(word.text)
	own := map[string]string{"int": "integer", "float": "real", "double": "long real", "bool": "Boolean", "char": "character", "string": "text"}[key]
	switch {
	case key == "return":
		r.syntaxError(word, "Simula has no 'return'; a procedure's result is assigned to its name")
	case own != "" && next.is(identifier):
		r.syntaxError(word, fmt.Sprintf("%v is no type of Simula; write '%s'", word, own))
	case next.is(identifier) && r.stream.after(next).is(semicolon, comma) && r.declaresClass(word):
		r.syntaxError(word, fmt.Sprintf("a variable for objects of the class %v is declared with 'ref(%s)'", word, word.text))
	default:
		return false
	}
	return true
}

func (r *recovery) declaresClass(name *token) bool {
	return slices.ContainsFunc(r.stream.tokens, func(t token) bool {
		return t.is(grammar.SimulaLexerCLASS) && strings.EqualFold(r.stream.after(&t).text, name.text)
	})
}

// reportMisspeltKeyword reports word if it starts a statement, next follows it
// on its line, and it is nearly a keyword. It says whether it did.
func (r *recovery) reportMisspeltKeyword(word, next *token) bool {
	if !word.is(identifier) || !next.sameLine(word) || !r.stream.before(word).precedesStatement() || len(word.text) < 4 || len(word.text) > 12 {
		return false
	}
	for _, keyword := range strings.Fields("begin while inspect integer real boolean character text array procedure class external activate") {
		// At these costs, two letters swapped are as far off as one wrong letter.
		if smetrics.WagnerFischer(strings.ToLower(word.text), keyword, 1, 1, 2) <= 2 {
			r.syntaxError(word, fmt.Sprintf("%v cannot be followed by %v; did you mean '%s'?", word, next, keyword))
			return true
		}
	}
	return false
}
