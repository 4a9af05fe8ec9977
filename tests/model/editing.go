package model

import (
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/runtime/diag"
)

// notation is CURRENTDECIMALMARK and CURRENTLOWTEN.
type notation struct{ mark, lowTen string }

// exchange is lowten or decimalmark (Standard 9.2).
func exchange(current *string, c rune, allowed bool) rune {
	require(allowed, diag.IllegalArgument)
	previous := rune((*current)[0])
	*current = string(c)
	return previous
}

// The grammar of Standard 8.5. Its prose lets a grouped item have a blank on either side of the mark.
const (
	signPart = `[ \t]*[-+]?[ \t]*`
	groups   = `[0-9]+(?: [0-9]+)*`
	exponent = `&` + signPart + `[0-9]+`
)

var (
	integerItem = regexp.MustCompile(`^` + signPart + `[0-9]+`)
	groupedItem = regexp.MustCompile(`^` + signPart + `(?:(?:` + groups + `)? ?\. ?` + groups + `|` + groups + `)`)
	realItem    = regexp.MustCompile(`^` + signPart + `(?:(?:[0-9]*\.)?[0-9]+(?:` + exponent + `)?|` + exponent + `)`)
)

// read returns the item at the start of t, without blanks and in the usual notation.
func (n notation) read(t *text, grammar *regexp.Regexp) (item string, length int) {
	item = grammar.FindString(strings.NewReplacer(n.mark, ".", n.lowTen, "&", ".", "?", "&", "?").Replace(string(t.frame)))
	require(item != "", diag.NotANumber)
	return strings.Join(strings.Fields(item), ""), len(item)
}

// getInteger is getint or getfrac (Standard 8.6).
func (m *machine) getInteger(t *text, grouped bool) int64 {
	grammar := integerItem
	if grouped {
		grammar = groupedItem
	}
	item, length := m.read(t, grammar)
	i, err := strconv.ParseInt(strings.ReplaceAll(item, ".", ""), 10, 64)
	require(err == nil, diag.NotANumber)
	// Whether the position has moved by then is open.
	defined(!m.catching || -m.maxint()-1 <= i && i <= m.maxint())
	t.position = length
	return i
}

func (n notation) getReal(t *text) float64 {
	item, length := n.read(t, realItem)
	if digits, _, _ := strings.Cut(item, "&"); strings.Trim(digits, "+-") == "" {
		item = digits + "1" + item[len(digits):]
	}
	x, err := strconv.ParseFloat(strings.Replace(item, "&", "e", 1), 64)
	require(err == nil, diag.NotANumber)
	t.position = length
	return x
}

// field sets an item at the right, or gives asterisks.
func field(item string, width int) []rune {
	if len(item) > width {
		item = strings.Repeat("*", width)
	}
	return []rune(strings.Repeat(" ", width-len(item)) + item)
}

// item edits the arguments of putint, outfix and the like, given the end of that name (Standard 8.7).
func (m *machine) item(form string, arguments []value) string {
	if form == "int" {
		return fmt.Sprint(m.number(arguments[0], ast.Integer))
	}
	x, count := toReal(arguments[0]), arguments[1].(int64)
	require(count >= 0 || form == "frac", diag.IllegalArgument)
	defined(count <= imageLength && (count > 0 || form != "real"))
	var digits string
	switch {
	case math.IsNaN(x):
		return "NaN"
	case !finite(x):
		digits = "Infinity"
	case form == "frac":
		digits = grouped(strings.TrimPrefix(fmt.Sprint(arguments[0]), "-"), int(max(count, 0)))
	case form == "fix":
		digits = rounded(math.Abs(x), 'f', int(count))
	default:
		mantissa, power, _ := strings.Cut(rounded(math.Abs(x), 'e', int(count-1)), "e")
		tens, _ := strconv.Atoi(power)
		width := 4
		if m.portable && kindOf(arguments[0]) != ast.LongReal {
			width = 3
		}
		digits = fmt.Sprintf("%s&%+0*d", mantissa, width, tens)
	}
	if x < 0 && strings.Trim(digits, "0.") != "" {
		digits = "-" + digits
	}
	return strings.NewReplacer(".", m.mark, "&", m.lowTen).Replace(digits)
}

// rounded writes x with so many decimals. Those that are not needed to identify it are zeros.
func rounded(x float64, format byte, decimals int) string {
	mantissa, power, hasPower := strings.Cut(strconv.FormatFloat(x, format, -1, 64), "e")
	whole, fraction, _ := strings.Cut(mantissa, ".")
	if len(fraction) > decimals {
		return strconv.FormatFloat(x, format, decimals, 64)
	}
	if decimals > 0 {
		whole += "." + fraction + strings.Repeat("0", decimals-len(fraction))
	}
	if hasPower {
		return whole + "e" + power
	}
	return whole
}

// grouped sets the digits in threes, counted from the mark.
func grouped(digits string, decimals int) string {
	if digits == "0" && decimals > 0 {
		digits = ""
	}
	digits = strings.Repeat("0", max(decimals-len(digits), 0)) + digits
	var item strings.Builder
	for i, digit := range digits {
		switch place := i - (len(digits) - decimals); {
		case place == 0:
			item.WriteByte('.')
		case place%3 == 0 && i > 0:
			item.WriteByte(' ')
		}
		item.WriteRune(digit)
	}
	return item.String()
}
