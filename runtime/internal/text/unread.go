package text

import (
	"regexp"
	"slices"
	"strings"
	"sync"
)

// Item is a kind of number that is read.
type Item uint8

// The items of inint, inreal and infrac.
const (
	IntegerItem Item = iota
	RealItem
	GroupedItem
)

// The ways in which a number goes on, as other programs write it, past where the Standard's item ends.
var tails = sync.OnceValue(func() (t struct{ groups, spacedGroups, fraction, zeros, exponent *regexp.Regexp }) {
	t.groups = regexp.MustCompile(`^((,\d{3})+(\.\d+)?|(\.\d{3})+,\d+|,\d+|\.\d{3}(\.\d{3})*|(['’]\d{3})+([.,]\d+)?)$`)
	t.spacedGroups = regexp.MustCompile(`^([\x{a0}\x{202f}]\d{3})+([.,]\d+)?$`)
	t.fraction = regexp.MustCompile(`^[.,]\d+([eE][-+]?\d+)?$`)
	t.zeros = regexp.MustCompile(`^\.0+$`)
	t.exponent = regexp.MustCompile(`^[eE][-+]?\d+$`)
	return t
})

// Unread tells whether the item that ends at s[end] looks like part of a longer
// number. If so, it returns that number and what to do about it. goesOn says that
// the rest is being read as a further number, rather than dropped.
func (n Notation) Unread(s []rune, end int, item Item, goesOn bool) (number, advice string) {
	inWord := func(c rune) bool { return c != ' ' && c != '\t' && c != ';' }
	if end == 0 || end >= len(s) || !inWord(s[end]) || !isDigit(s[end-1]) {
		return "", ""
	}
	// No number is longer, and a line may be one word of many numbers.
	const longest = 40
	start, stop := end, end
	for start > 0 && end-start < longest && inWord(s[start-1]) {
		start--
	}
	for stop < len(s) && stop-end < longest && inWord(s[stop]) {
		stop++
	}
	if stop == end+1 && s[end] == '-' {
		return string(s[start:stop]), trailingMinus
	}
	if s[end] == '-' || s[end] == '+' {
		return "", "" // the sign of the next number
	}
	if s[end] == ',' && strings.ContainsAny(string(s[start:end]), ".,") && n.Mark == '.' && !groupedByPoints(s[start:end]) {
		return "", "" // a row of numbers with commas between them
	}
	return string(s[start:stop]), n.advice(string(s[end:stop]), item, goesOn)
}

// groupedByPoints reports whether a number may be the whole part of one like 1.234,5.
func groupedByPoints(number []rune) bool {
	return len(number) > 4 && number[len(number)-4] == '.' && !slices.Contains(number, ',')
}

const trailingMinus = "a minus sign must stand before its number"

func (n Notation) advice(tail string, item Item, goesOn bool) string {
	t := tails()
	switch isFraction := t.fraction.MatchString(tail); {
	case t.spacedGroups.MatchString(tail):
		return "a no-break space ends a number, so " + ungroup + ", or read them with infrac"
	case t.exponent.MatchString(tail):
		return n.exponentAdvice(rune(tail[0]))
	case item == IntegerItem && t.zeros.MatchString(tail) && !goesOn && len(tail) != len(".000"):
		return ""
	case item == IntegerItem && isFraction && tail[0] == n.Mark:
		return "a number with a fraction is read by inreal"
	case item == IntegerItem && isFraction && tail[0] == ',' && len(tail) != len(",000"):
		return "" // more likely two integers
	case isFraction && tail[0] != n.Mark && item != IntegerItem:
		return "if that is a decimal mark, call decimalmark('" + tail[:1] + "') first; if it groups thousands, " + ungroup
	case t.groups.MatchString(tail):
		return ungroup
	}
	return ""
}
