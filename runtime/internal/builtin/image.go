package builtin

import (
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/text"
)

// The first parameter of each of these is a file's image. Those that write
// give false, and change nothing, if the item must go on a new line.
var imageFunctions = []entry{
	{"image.skip", "T:b", skipBlanks},
	{"image.inint", "T:i", in(readInteger, text.IntegerItem)},
	{"image.inreal", "T:r", in(readReal, text.RealItem)},
	{"image.infrac", "T:i", in(readGrouped, text.GroupedItem)},
	{"image.outtext", "Tt:b", outtext},
	{"image.outint", "Tii:b", out(editInteger, 2)},
	{"image.outfix", "Trii:b", out(editFixed, 3)},
	{"image.outreal", "Trii:b", out(editFloating(3), 3)},
	{"image.outreal.single", "Trii:b", out(editFloating(2), 3)},
	{"image.outfrac", "Tiii:b", out(editGrouped, 3)},
}

func skipBlanks(c *Call) error {
	image := c.Text(0)
	index := text.SkipBlanks(image.Runes(), image.Index())
	c.UpdateText(image.At(index))
	c.ReturnBoolean(index < image.Length())
	return nil
}

func in(read reader, item text.Item) func(*Call) error {
	return func(c *Call) error {
		image := c.Text(0)
		if err := c.readItem(read, image, image.Index()); err != nil {
			c.State.lastNumber = lastNumber{} // the error has the cause
			return c.State.inFile(c.Machine, image, err)
		}
		c.State.checkRest(c.Machine, image, true)
		c.State.lastNumber = lastNumber{heap.Text{Start: image.Start, Span: c.Updated[1]}, item, c.notation()}
		c.State.reading.holder.settle() // so that the next inimage does its checkRest
		return nil
	}
}

// claimField returns the next width characters of the image, if it has so many left.
func (c *Call) claimField(width int) []rune {
	image := c.Text(0)
	end := image.Index() + width
	c.ReturnBoolean(end <= image.Length())
	if end > image.Length() {
		c.UpdateText(image)
		return nil
	}
	c.UpdateText(image.At(end))
	return image.Runes()[image.Index():end]
}

func outtext(c *Call) error {
	if err := c.checkAlterable(c.Text(0)); err != nil {
		return err
	}
	copy(c.claimField(c.Text(1).Length()), c.Text(1).Runes())
	return nil
}

// out makes a function whose parameter of index widthParameter is the w of Standard 10.5.8.
func out(edit editor, widthParameter int) func(*Call) error {
	return func(c *Call) error {
		image, w := c.Text(0), c.Integer(widthParameter)
		item, err := c.editFor(image, edit)
		if err != nil {
			return err
		}
		if w == 0 {
			w = int64(len(item))
		}
		switch room := int64(image.Length()); {
		case room == 0:
			// The file knows whether it is closed or has lost its image.
			c.claimField(1)
		case w > room || w < -room:
			return Fail(diag.TextOutOfBounds, "a field of %d characters does not fit in an image of %d", uint64(max(w, -w)), room)
		case w < 0:
			text.FillLeft(c.claimField(int(-w)), item)
		default:
			text.Fill(c.claimField(int(w)), item)
		}
		return nil
	}
}
