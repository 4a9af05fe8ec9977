package inspect

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode"

	"github.com/vistula-lang/vistula/runtime/internal/heap"
)

// Real spells a number as a literal, with as few digits as tell it from any other.
func Real(x float64) string {
	if size := math.Abs(x); size != 0 && (size < 1e-4 || size >= 1e15) || size != size {
		return strings.Replace(strconv.FormatFloat(x, 'e', -1, 64), "e", "&", 1)
	}
	digits := strconv.FormatFloat(x, 'f', -1, 64)
	if !strings.Contains(digits, ".") {
		digits += ".0"
	}
	return digits
}

// Single returns the shortest decimal that stands for a binary32 value, which is what the program's text would have.
func Single(word uint64) float64 {
	x, _ := strconv.ParseFloat(strconv.FormatFloat(math.Float64frombits(word), 'g', -1, 32), 64)
	return x
}

// Character spells a character as a literal.
func Character(c rune) string { return "'" + spell(c) + "'" }

func spell(r rune) string {
	if unicode.IsGraphic(r) {
		return string(r)
	}
	return fmt.Sprintf("!%d!", r)
}

// Text spells at most so many characters of a text as a literal.
func Text(runes []rune, most int) string {
	if len(runes) == 0 {
		return "notext"
	}
	var b strings.Builder
	for _, r := range runes[:min(len(runes), most)] {
		if b.WriteString(spell(r)); r == '"' {
			b.WriteRune(r)
		}
	}
	if len(runes) > most {
		return fmt.Sprintf(`"%s"... (%d characters)`, &b, len(runes))
	}
	return `"` + b.String() + `"`
}

// Subscripts spells those of the element with a row-major index, in parentheses.
func Subscripts(a heap.Array, index int) string {
	subscripts := make([]string, a.Dimensions())
	for i, rest := len(subscripts)-1, uint64(index); i >= 0; i-- {
		bounds := a.Bounds(i)
		subscripts[i], rest = strconv.FormatInt(bounds.Lower+int64(rest%bounds.Extent()), 10), rest/bounds.Extent()
	}
	return "(" + strings.Join(subscripts, ", ") + ")"
}
