package text

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// Describe says what s has from index i on, where an item was expected, and
// why, if the cause is a common one.
func (n Notation) Describe(s []rune, i int) string {
	const longest = 24
	i = SkipBlanks(s, i)
	if i == len(s) {
		return "only blanks"
	}
	end := i
	for end < len(s) && end-i < longest && !IsBlank(s[end]) {
		end++
	}
	return strconv.Quote(string(s[i:end])) + cmp.Or(n.cause(s, i), causeInWord(string(s[i:end])))
}

func (n Notation) cause(s []rune, i int) string {
	c, next := s[i], at(s, i+1)
	afterDigit := i > 0 && isDigit(s[i-1])
	switch {
	case c == rune(n.Mark) && isDigit(next):
		return "; a number with a fraction is read by inreal or getreal" + ifThousands(s, i)
	case c == rune(n.Mark) && afterDigit:
		return "; a decimal mark needs a digit after it"
	case c == ',' && isDigit(next):
		return "; to read a decimal comma, call decimalmark(',') first, and to skip a comma between numbers, call inchar" + ifThousands(s, i)
	case c == ',' || c == ';' || c == '|':
		return "; only blanks are skipped between numbers, so skip a separator with inchar, or " + useCsvReader
	case (c == '\'' || c == '’') && afterDigit && isDigit(next):
		return "; " + ungroup
	case c == '"':
		return "; a number cannot be in quotes, so " + useCsvReader
	case c == '%' || unicode.Is(unicode.Sc, c):
		return "; a unit or currency must be taken off the number"
	case c == '\ufeff':
		return "; it begins with a byte-order mark, as when files have been joined"
	case c == '.' && isDigit(next):
		return "; the decimal mark is a comma until decimalmark('.') is called"
	case (c == 'e' || c == 'E') && c != rune(n.LowTen) && afterDigit && (isDigit(next) || next == '+' || next == '-'):
		return "; " + n.exponentAdvice(c)
	case c == '-' && afterDigit:
		return "; " + trailingMinus
	case c == '(' && isDigit(next):
		return "; a negative number needs a minus sign, not brackets"
	case c == '`' && next == '`':
		return "; it is the fence of a block that was copied from Markdown"
	case c > '9' && unicode.IsDigit(c):
		return "; only the digits 0 to 9 of ASCII are read"
	case c == '\u2013' || c == '\u2014':
		return "; it begins with a dash that is not a minus sign"
	}
	return ""
}

func ifThousands(s []rune, mark int) string {
	isGroup := isDigit(at(s, mark+2)) && isDigit(at(s, mark+3)) && !isDigit(at(s, mark+4))
	if mark > 0 && isDigit(s[mark-1]) && isGroup {
		return "; if it groups thousands, " + ungroup
	}
	return ""
}

// causeInWord explains a word that is not even part of a number.
func causeInWord(word string) string {
	switch word = strings.ToLower(word); {
	case slices.Contains([]string{"nan", "na", "n/a", "null", "-"}, word):
		return "; it stands for a missing value"
	case slices.Contains([]string{"inf", "infinity"}, strings.TrimLeft(word, "+-")):
		return "; an infinite number cannot be read"
	case strings.HasPrefix(word, "sep="):
		return "; that line begins a spreadsheet's file, so " + useCsvReader
	case len(word) > 1 && word[0] == '#' && (strings.ContainsAny(word, "!?/") || strings.Trim(word, "#") == ""):
		return "; it is a spreadsheet's error, or its column was too narrow"
	}
	return ""
}

const (
	ungroup      = "save the numbers without separators between thousands"
	useCsvReader = "read the file with CsvReader of the library Texts"
)

func (n Notation) exponentAdvice(letter rune) string {
	return fmt.Sprintf("an exponent begins with %q until lowten(%q) is called", n.LowTen, letter)
}
