package builtin

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/dialect"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/text"
)

var textFunctions = []entry{
	{"rank", "c:i", func(c *Call) error { c.ReturnInteger(int64(c.Character(0))); return nil }},
	{"char", "i:c", character("char", unicode.MaxRune)},
	{"isochar", "i:c", character("isochar", unicode.MaxLatin1)},
	{"digit", "c:b", func(c *Call) error { c.ReturnBoolean('0' <= c.Character(0) && c.Character(0) <= '9'); return nil }},
	{"text.blanks", "i:t", blanks},
	{"text.copy", "t:t", copyText},
	{"text.upcase", "t:t", changeCase('a', 'A')},
	{"text.lowcase", "t:t", changeCase('A', 'a')},
	{"text.constant", "t:b", func(c *Call) error { c.ReturnBoolean(c.IsConstant(c.Text(0))); return nil }},
	{"text.start", "t:i", start},
	{"text.length", "t:i", func(c *Call) error { c.ReturnInteger(int64(c.Text(0).Length())); return nil }},
	{"text.main", "t:t", mainFrame},
	{"text.pos", "t:i", func(c *Call) error { c.ReturnInteger(int64(c.Text(0).Index()) + 1); return nil }},
	{"text.setpos", "Ti:", setpos},
	{"text.more", "t:b", func(c *Call) error { c.ReturnBoolean(c.Text(0).Index() < c.Text(0).Length()); return nil }},
	{"text.getchar", "T:c", getchar},
	{"text.putchar", "Tc:", putchar},
	{"text.sub", "tii:t", subtext},
	{"text.strip", "t:t", strip},
	{"text.trim", "t:t", mapped(strings.TrimSpace)},
	{"text.lower", "t:t", mapped(strings.ToLower)},
	{"text.upper", "t:t", mapped(strings.ToUpper)},
	{"text.replace", "ttt:t", replace},
}

// newText is NewText, except that no characters make notext.
func (c *Call) newText(n int64) (heap.Text, error) {
	if n == 0 {
		return heap.Text{}, nil
	}
	return c.NewText(n)
}

// returnString sets the result to a new text.
func (c *Call) returnString(s string) error {
	t, err := c.newText(int64(utf8.RuneCountInString(s)))
	if err != nil {
		return err
	}
	characters := t.Runes()[:0]
	for _, r := range s {
		characters = append(characters, r)
	}
	c.ReturnText(t.Sub(0, len(characters)))
	return nil
}

// checkAlterable accepts notext, which has no characters to change.
func (c *Call) checkAlterable(t heap.Text) error {
	if t.Length() > 0 && c.IsConstant(t) {
		return Fail(diag.ConstantText, "a constant text cannot be changed; make one that can with copy or blanks")
	}
	return nil
}

func character(name string, greatest int64) func(*Call) error {
	return func(c *Call) error {
		i := c.Integer(0)
		if i < 0 || i > greatest {
			return Fail(diag.IllegalArgument, "%s needs a number from 0 to %d, but was given %d", name, greatest, i)
		}
		c.ReturnCharacter(rune(i))
		return nil
	}
}

func blanks(c *Call) error {
	if c.Integer(0) < 0 {
		return Fail(diag.IllegalArgument, "a text cannot have the negative length %d", c.Integer(0))
	}
	t, err := c.newText(c.Integer(0))
	if err == nil {
		text.Blank(t.Runes())
		c.ReturnText(t)
	}
	return err
}

func copyText(c *Call) error {
	t, err := c.newText(int64(c.Text(0).Length()))
	if err == nil {
		copy(t.Runes(), c.Text(0).Runes())
		c.ReturnText(t)
	}
	return err
}

func changeCase(from, to rune) func(*Call) error {
	change := changeAnyCase(from, to)
	return func(c *Call) error {
		if t := c.Text(0); t.Length() > 0 && c.IsConstant(t) {
			return dialect.Accept(c.checkAlterable(t).(*diag.Diagnostic), dialect.Cim)
		}
		return change(c)
	}
}

// changeAnyCase changes a constant too, as Cim does. Each run has its own.
func changeAnyCase(from, to rune) func(*Call) error {
	return func(c *Call) error {
		t := c.Text(0)
		characters := t.Runes()
		for i, r := range characters {
			if from <= r && r <= from+'z'-'a' {
				characters[i] = r - from + to
			}
		}
		c.ReturnText(t.At(0))
		return nil
	}
}

func (c *Call) mainOf(t heap.Text) heap.Text {
	if t.Length() == 0 {
		return heap.Text{}
	}
	return c.MainFrame(t)
}

func start(c *Call) error {
	t := c.Text(0)
	c.ReturnInteger(int64(t.Start-c.mainOf(t).Start)/heap.CharacterSize + 1)
	return nil
}

func mainFrame(c *Call) error {
	c.ReturnText(c.mainOf(c.Text(0)))
	return nil
}

func setpos(c *Call) error {
	t, i := c.Text(0), c.Integer(1)
	if i < 1 || i > int64(t.Length()) {
		c.UpdateText(t.At(t.Length()))
	} else {
		c.UpdateText(t.At(int(i - 1)))
	}
	return nil
}

func pastEnd(procedure string, t heap.Text) error {
	if t.Length() == 0 {
		return Fail(diag.TextOutOfBounds, "%s was applied to notext, which has no characters", procedure)
	}
	return Fail(diag.TextOutOfBounds, "%s at position %d is past the end of a text of length %d",
		procedure, t.Index()+1, t.Length())
}

func getchar(c *Call) error {
	t := c.Text(0)
	if t.Index() >= t.Length() {
		return pastEnd("getchar", t)
	}
	c.ReturnCharacter(t.Runes()[t.Index()])
	c.UpdateText(t.At(t.Index() + 1))
	return nil
}

func putchar(c *Call) error {
	t := c.Text(0)
	if err := c.checkAlterable(t); err != nil {
		return err
	}
	if t.Index() >= t.Length() {
		return pastEnd("putchar", t)
	}
	t.Runes()[t.Index()] = c.Character(1)
	c.UpdateText(t.At(t.Index() + 1))
	return nil
}

func subtext(c *Call) error {
	t, i, n := c.Text(0), c.Integer(1), c.Integer(2)
	if i < 1 || n < 0 || n > int64(t.Length())-(i-1) {
		return Fail(diag.TextOutOfBounds, "sub(%d, %d) does not lie within a text of length %d", i, n, t.Length())
	}
	c.ReturnText(t.Sub(int(i-1), int(n)))
	return nil
}

func strip(c *Call) error {
	t := c.Text(0)
	c.ReturnText(t.Sub(0, len(text.Strip(t.Runes()))))
	return nil
}

func mapped(f func(string) string) func(*Call) error {
	return func(c *Call) error { return c.returnString(f(c.Text(0).String())) }
}

// replace builds its result in the arena, where the program's memory limit holds.
func replace(c *Call) error {
	whole, old, replacement := c.Text(0).String(), c.Text(1).String(), c.Text(2)
	if old == "" {
		return copyText(c)
	}
	growth := int64(strings.Count(whole, old)) * int64(replacement.Length()-c.Text(1).Length())
	t, err := c.newText(int64(c.Text(0).Length()) + growth)
	if err != nil {
		return err
	}
	rest := t.Runes()
	for found := true; found; {
		var kept string
		kept, whole, found = strings.Cut(whole, old)
		rest = rest[copy(rest, []rune(kept)):]
		if found {
			rest = rest[copy(rest, replacement.Runes()):]
		}
	}
	c.ReturnText(t)
	return nil
}
