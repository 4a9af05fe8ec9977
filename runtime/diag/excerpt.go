package diag

import (
	"strings"
	"unicode"

	"golang.org/x/text/width"
)

const (
	tabStop = 8
	// A longer line than maxExcerpt characters is cut, from leadIn characters before the place.
	maxExcerpt = 160
	leadIn     = 60
	ellipsis   = "..."
)

// excerpt is a source line as a terminal shows it, and the cells to mark in it.
type excerpt struct {
	text           string
	indent, length int
}

func excerptOf(s Span) (excerpt, bool) {
	line, found := s.firstLine()
	if !found {
		return excerpt{}, false
	}
	start := min(max(int(s.Column), 1)-1, len(line))
	end := len(line)
	if s.EndLine <= s.Line {
		end = min(max(int(s.EndColumn)-1, start), end)
	}
	from := max(0, min(start-leadIn, len(line)-maxExcerpt))
	to := min(len(line), from+maxExcerpt)
	end = min(end, to)

	var c cells
	if from > 0 {
		c.add([]rune(ellipsis))
	}
	indent := c.add(line[from:start])
	length := max(1, c.add(line[start:end])-indent)
	c.add(line[end:to])
	if to < len(line) {
		c.add([]rune(ellipsis))
	}
	return excerpt{c.text.String(), indent, length}, true
}

func (s Span) firstLine() ([]rune, bool) {
	if s.File == nil {
		return nil, false
	}
	number := int32(0)
	for line := range strings.Lines(s.File.Text) {
		if number++; number == s.Line {
			return []rune(strings.TrimSuffix(line, "\n")), true
		}
	}
	return nil, false
}

// cells lays characters out as a terminal does.
type cells struct {
	text  strings.Builder
	width int
}

// add appends characters, and returns the width so far.
func (c *cells) add(characters []rune) int {
	for _, r := range characters {
		if r == '\t' {
			blanks := tabStop - c.width%tabStop
			c.text.WriteString(strings.Repeat(" ", blanks))
			c.width += blanks
			continue
		}
		r = visible(r)
		c.text.WriteRune(r)
		c.width += runeWidth(r)
	}
	return c.width
}

// visible replaces a character that would command the terminal or reorder the line.
func visible(r rune) rune {
	const controlPictures, deletePicture = '\u2400', '\u2421'
	switch {
	case r < ' ':
		return controlPictures + r
	case r == unicode.MaxASCII:
		return deletePicture
	case r > unicode.MaxASCII && unicode.In(r, unicode.Cc, unicode.Cf, unicode.Zl, unicode.Zp):
		return unicode.ReplacementChar
	}
	return r
}

func printable(text string) string { return strings.Map(visible, text) }

func runeWidth(r rune) int {
	if unicode.In(r, unicode.Mn, unicode.Me) {
		return 0
	}
	if kind := width.LookupRune(r).Kind(); kind == width.EastAsianWide || kind == width.EastAsianFullwidth {
		return 2
	}
	return 1
}

func textWidth(text string) (total int) {
	for _, r := range text {
		total += runeWidth(r)
	}
	return total
}
