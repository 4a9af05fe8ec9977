package parse

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/grammar"
	"github.com/vistula-lang/vistula/runtime/diag"
)

// withoutUnderscores returns the text of a number. What the lexer took for "_"
// may be a digit of another script; it stays, and makes the number malformed.
func withoutUnderscores(t *token) string { return strings.ReplaceAll(t.text, "_", "") }

func (b *builder) integerValue(t *token) int64 {
	digits, radix := withoutUnderscores(t), 10
	if i := strings.IndexAny(digits, "rR"); i >= 0 {
		radix = map[string]int{"2": 2, "4": 4, "8": 8, "16": 16}[digits[:i]]
		digits = digits[i+1:]
	}
	value, err := strconv.ParseInt(digits, radix, 64)
	if errors.Is(err, strconv.ErrRange) {
		b.error(t.place(), diag.BadLiteral, fmt.Sprintf("this number is larger than the largest integer, %d", int64(math.MaxInt64)))
	} else if err != nil {
		b.error(t.place(), diag.BadLiteral, fmt.Sprintf("%v has a digit that does not exist in radix %d", t, radix))
	}
	return value
}

func (b *builder) realLiteral(t *token) ast.Expr {
	number, exponent, scaled := strings.Cut(withoutUnderscores(t), "&")
	exponent, long := strings.CutPrefix(exponent, "&")
	if number == "" {
		number = "1"
	}
	if scaled {
		number += "e" + exponent
	}
	value, err := strconv.ParseFloat(number, 64)
	if errors.Is(err, strconv.ErrRange) {
		b.error(t.place(), diag.BadLiteral, "this number is larger than the largest real, about 1.8&308")
	} else if err != nil {
		b.error(t.place(), diag.BadLiteral, fmt.Sprintf("%v has a digit other than 0 to 9", t))
	}
	return &ast.RealLiteral{Place: ast.Place{At: t.span()}, Value: value, Long: long}
}

func (b *builder) characterValue(t *token) rune {
	designator := t.text[1 : len(t.text)-1]
	value, size := nextCharacter(designator)
	if size < len(designator) {
		b.error(t.place(), diag.BadLiteral, "a character code must be less than 256; for a higher rank, write the character itself")
	}
	return value
}

// textLiteral joins the simple strings of a string. A code cannot span two of them.
func textLiteral(rule grammar.ITextContext) *ast.TextLiteral {
	var value strings.Builder
	for _, part := range rule.AllSIMPLE_STRING() {
		rest := strings.TrimSuffix(strings.TrimPrefix(symbol(part).text, `"`), `"`)
		rest = strings.ReplaceAll(rest, `""`, `"`)
		value.Grow(len(rest))
		for rest != "" {
			character, size := nextCharacter(rest)
			value.WriteRune(character)
			rest = rest[size:]
		}
	}
	return &ast.TextLiteral{Place: placeOf(rule), Value: value.String()}
}

// nextCharacter decodes the character or ISO-code that text starts with (Standard 1.6).
func nextCharacter(text string) (character rune, size int) {
	if text[0] == '!' {
		digits, _, closed := strings.Cut(text[1:min(len(text), len("!255!"))], "!")
		if code, err := strconv.ParseUint(digits, 10, 8); closed && err == nil {
			return rune(code), len(digits) + 2
		}
	}
	return utf8.DecodeRuneInString(text)
}
