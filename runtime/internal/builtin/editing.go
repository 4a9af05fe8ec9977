package builtin

import (
	"errors"
	"strconv"

	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/dialect"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/kernel"
	"github.com/vistula-lang/vistula/runtime/internal/text"
)

var editingFunctions = []entry{
	{"edit.lowten", "c:c", setLowTen},
	{"edit.decimalmark", "c:c", setDecimalMark},
	{"text.getint", "T:i", get(readInteger)},
	{"text.getreal", "T:r", get(readReal)},
	{"text.getfrac", "T:i", get(readGrouped)},
	{"text.putint", "Ti:", put(editInteger)},
	{"text.putfix", "Tri:", put(editFixed)},
	{"text.putreal", "Tri:", put(editFloating(3))},
	{"text.putreal.single", "Tri:", put(editFloating(2))},
	{"text.putfrac", "Tii:", put(editGrouped)},
	{"edit.fix", "ri:t", fixedText},
	{"edit.real", "r:t", shortestText(64, 1)},
	{"edit.real.single", "r:t", shortestText(32, 1)},
	{"edit.real.portable", "r:t", shortestText(64, 2)},
	{"edit.integer", "i:t", func(c *Call) error { return c.returnString(strconv.FormatInt(c.Integer(0), 10)) }},
	{"edit.character", "c:t", func(c *Call) error { return c.returnString(string(c.Character(0))) }},
	{"measure.integer", "t:i", measure(readInteger)},
	{"measure.real", "t:i", measure(readReal)},
	{"measure.grouped", "t:i", measure(readGrouped)},
}

// notation returns how numbers are written at present.
func (c *Call) notation() text.Notation {
	n := text.CurrentNotation(c.Registers)
	n.Cim = c.State.dialect == dialect.Cim
	return n
}

func setLowTen(c *Call) error {
	old, ok := kernel.SetLowTen(c.Registers, int64(c.Character(0)))
	if c.ReturnCharacter(rune(old)); !ok {
		return Fail(diag.IllegalArgument,
			"%q cannot begin an exponent: lowten needs a visible ASCII character that is no digit, sign, point or comma", c.Character(0))
	}
	return nil
}

func setDecimalMark(c *Call) error {
	old, ok := kernel.SetDecimalMark(c.Registers, int64(c.Character(0)))
	if c.ReturnCharacter(rune(old)); !ok {
		return Fail(diag.IllegalArgument, "the decimal mark must be '.' or ',', not %q", c.Character(0))
	}
	return nil
}

// reader de-edits the item that characters begins with into the result of the call.
type reader func(c *Call, characters []rune) (length int, err error)

func readInteger(c *Call, characters []rune) (int, error) {
	i, length, err := text.Integer(characters)
	c.ReturnInteger(i)
	return length, err
}

func readReal(c *Call, characters []rune) (int, error) {
	x, length, err := c.notation().Real(characters)
	c.ReturnReal(x)
	return length, err
}

func readGrouped(c *Call, characters []rune) (int, error) {
	i, length, err := c.notation().Grouped(characters)
	c.ReturnInteger(i)
	return length, err
}

// readItem reads from an index of t, which is called by name, and moves past the item.
func (c *Call) readItem(read reader, t heap.Text, index int) error {
	length, err := read(c, t.Runes()[index:])
	if err == nil {
		c.UpdateText(t.At(index + length))
		return nil
	}
	if t.Length() == 0 {
		return Fail(diag.NotANumber, "expected a number, but found an empty text")
	}
	found := c.notation().Describe(t.Runes(), index)
	if errors.Is(err, text.ErrRange) {
		return Fail(diag.NotANumber, "the number that begins with %s is too large", found)
	}
	return Fail(diag.NotANumber, "expected a number, but found %s", found)
}

func get(read reader) func(*Call) error {
	return func(c *Call) error { return c.readItem(read, c.Text(0), 0) }
}

// measure gives the length of an item: zero if there is none, and negated if it is too large.
func measure(read reader) func(*Call) error {
	return func(c *Call) error {
		length, err := read(c, c.Text(0).Runes())
		if err != nil {
			length = -length
		}
		c.ReturnInteger(int64(length))
		return nil
	}
}

// editor appends the item for the arguments from the second on. An item that
// is longer than room may be cut short, but stays longer than room.
type editor func(c *Call, item []byte, room int) ([]byte, error)

func editInteger(c *Call, item []byte, _ int) ([]byte, error) {
	return strconv.AppendInt(item, c.Integer(1), 10), nil
}

func digitCount(n int64, room int) (int, error) {
	if n < 0 {
		return 0, Fail(diag.IllegalArgument, "a number cannot be written with %d digits", n)
	}
	return int(min(n, int64(room)+1)), nil
}

func editFixed(c *Call, item []byte, room int) ([]byte, error) {
	decimals, err := digitCount(c.Integer(2), room)
	return c.notation().AppendFixed(item, c.Real(1), decimals), err
}

func editFloating(exponentDigits int) editor {
	return func(c *Call, item []byte, room int) ([]byte, error) {
		significant, err := digitCount(c.Integer(2), room)
		return c.notation().AppendFloating(item, c.Real(1), significant, exponentDigits), err
	}
}

func editGrouped(c *Call, item []byte, room int) ([]byte, error) {
	decimals := min(max(c.Integer(2), -int64(room)), int64(room)+1)
	return c.notation().AppendGrouped(item, c.Integer(1), int(decimals)), nil
}

// editFor returns the item that is meant for t. It is valid until the next one is edited.
func (c *Call) editFor(t heap.Text, edit editor) (item []byte, err error) {
	if err := c.checkAlterable(t); err != nil {
		return nil, err
	}
	c.State.item, err = edit(c, c.State.item[:0], t.Length())
	return c.State.item, err
}

func put(edit editor) func(*Call) error {
	return func(c *Call) error {
		t := c.Text(0)
		if t.Length() == 0 {
			return Fail(diag.ConstantText, "notext has no room for a number; make a text that has with blanks")
		}
		item, err := c.editFor(t, edit)
		if err == nil {
			text.Fill(t.Runes(), item)
			c.UpdateText(t.At(t.Length()))
		}
		return err
	}
}

func fixedText(c *Call) error {
	const mostDecimals = 10_000
	decimals := c.Integer(1)
	if decimals < 0 || decimals > mostDecimals {
		return Fail(diag.IllegalArgument, "edfix needs from 0 to %d decimals, but was given %d", mostDecimals, decimals)
	}
	return c.returnString(string(c.notation().AppendFixed(nil, c.Real(0), int(decimals))))
}

func shortestText(bitSize, lowTens int) func(*Call) error {
	return func(c *Call) error {
		return c.returnString(string(c.notation().AppendShortest(nil, c.Real(0), bitSize, lowTens)))
	}
}
