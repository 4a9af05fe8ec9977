package builtin

import (
	"errors"
	"io"
	"math"

	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/kernel"
	"github.com/vistula-lang/vistula/runtime/internal/text"
)

var sequentialFunctions = []entry{
	{"file.inimage", "iTb:b", onChannel(readsLines, inimage)},
	{"file.inrecord", "iT:i", onChannel(readsLines, inrecord)},
	{"file.outimage", "iTi:", onChannel(writesLines, outimage)},
	{"file.outrecord", "iti:", onChannel(writesLines, outrecord)},
	{"file.inbyte", "i:i", onChannel(readsBytes, inbyte)},
	{"file.outbyte", "ii:", onChannel(writesBytes, outbyte)},
}

// endOfMedium is the one character of the image that is read at the end of a file.
const endOfMedium = 25

// assign copies line into image, and fills the rest with blanks.
func assign(image heap.Text, line ...rune) {
	text.Blank(image.Runes()[copy(image.Runes(), line):])
}

// peekLine returns the characters that are to be read into image next.
func (c *Call) peekLine(ch *channel, image heap.Text) (line []rune, found bool, err error) {
	if image.Length() == 0 {
		return nil, false, Fail(diag.FileError, "the file '%s' has no image to read into", ch.name)
	}
	if err := c.checkAlterable(image); err != nil {
		return nil, false, err
	}
	ch.settle()
	if line, err = ch.lines.Peek(); errors.Is(err, io.EOF) {
		return []rune{endOfMedium}, false, nil
	}
	if doubt := ch.lines.Doubt(); doubt != "" {
		c.State.Warn(diag.GuessedEncoding, "line %d of the file '%s' %s", ch.lines.Number(), ch.name, doubt)
	}
	return line, true, ch.failed("read", err)
}

// take consumes n characters from peekLine, and offers the channel the window for its next lines.
// The kernel of inimage does no checkRest, so it gets no line while that is due.
func (c *Call) take(ch *channel, n int) {
	if ch.lines.Take(n); c.State.lastNumber.image.Start != c.Text(1).Start {
		c.offerReadingWindow(ch, ch.lines.Ahead(heap.WindowBytes))
	}
}

func inimage(c *Call, ch *channel) error {
	image, elastic := c.Text(1), c.Boolean(2)
	c.State.checkRest(c.Machine, image, false)
	if found, filled, ok := kernel.InImage(c.Registers, uint64(c.Integer(0)), image, elastic); ok {
		c.UpdateText(filled)
		c.ReturnBoolean(found)
		return nil
	}
	line, found, err := c.peekLine(ch, image)
	if err != nil {
		return err
	}
	if elastic && len(line) > image.Length() {
		// The extra blank keeps the last word of the line apart from the first of the next.
		if image, err = c.NewText(int64(len(line)) + 1); err != nil {
			return err
		}
	}
	if len(line) > image.Length() && len(text.Strip(line)) > image.Length() {
		return Fail(diag.FileError, "line %d of the file '%s' has %d characters, but the image holds only %d",
			ch.lines.Number(), ch.name, len(line), image.Length())
	}
	assign(image, line...)
	if found {
		c.take(ch, len(line))
	}
	c.UpdateText(image.At(0))
	c.ReturnBoolean(found)
	return nil
}

func inrecord(c *Call, ch *channel) error {
	image := c.Text(1)
	if left, filled, ok := kernel.InRecord(c.Registers, uint64(c.Integer(0)), image); ok {
		c.UpdateText(filled)
		c.ReturnInteger(left)
		return nil
	}
	line, found, err := c.peekLine(ch, image)
	if err != nil {
		return err
	}
	n := copy(image.Runes(), line)
	c.UpdateText(image.At(n))
	if found {
		c.take(ch, n)
		c.ReturnInteger(int64(len(line) - n))
	} else {
		c.ReturnInteger(-1)
	}
	return nil
}

func (ch *channel) writeLine(characters []rune, lineEnds int64) error {
	const mostLineEnds = 1_000_000
	if lineEnds > mostLineEnds {
		return Fail(diag.FileError, "the file '%s' cannot advance more than %d lines at once", ch.name, mostLineEnds)
	}
	ch.settle()
	return ch.failed("write to", ch.output.WriteLine(characters, int(lineEnds)))
}

// writeLine offers the channel the window for its next lines.
func (c *Call) writeLine(ch *channel, characters []rune) error {
	err := ch.writeLine(characters, c.Integer(2))
	if err == nil && ch.output.Verbatim() {
		c.offerWritingWindow(ch)
	}
	return err
}

func outimage(c *Call, ch *channel) error {
	image := c.Text(1)
	if cleared, ok := kernel.OutImage(c.Registers, uint64(c.Integer(0)), image, uint64(c.Integer(2))); ok {
		c.UpdateText(cleared)
		return nil
	}
	if err := c.checkAlterable(image); err != nil {
		return err
	}
	line := text.Strip(image.Runes())
	if err := c.writeLine(ch, line); err != nil {
		return err
	}
	text.Blank(line)
	c.UpdateText(image.At(0))
	return nil
}

func outrecord(c *Call, ch *channel) error {
	if kernel.OutRecord(c.Registers, uint64(c.Integer(0)), c.Text(1), uint64(c.Integer(2))) {
		return nil
	}
	return c.writeLine(ch, c.Text(1).Runes())
}

// writePartialImage does for an output file what its close would do first.
func (ch *channel) writePartialImage(m Machine) error {
	if ch.use != writesLines {
		return nil
	}
	if image := m.TextAttribute(ch.object, "image"); image.Index() > 0 {
		return ch.writeLine(text.Strip(image.Runes()), 1)
	}
	return nil
}

// returnByte sets the result to a byte that was read, or to -1 at the end of the file.
func (c *Call) returnByte(b byte, err error) error {
	if errors.Is(err, io.EOF) {
		c.ReturnInteger(-1)
		return nil
	}
	c.ReturnInteger(int64(b))
	return err
}

func (c *Call) byteArgument(i int) (byte, error) {
	n := c.Integer(i)
	if n < 0 || n > math.MaxUint8 {
		return 0, Fail(diag.IllegalArgument, "a byte is a number from 0 to 255, not %d", n)
	}
	return byte(n), nil
}
