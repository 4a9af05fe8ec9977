package builtin

import (
	"errors"
	"fmt"
	"io"
	"time"

	"github.com/vistula-lang/vistula/runtime/internal/text"
)

var directFunctions = []entry{
	{"file.lastloc", "i:i", onChannel(locatesImages|locatesBytes, lastloc)},
	{"file.lock", "ir:i", onChannel(locatesImages|locatesBytes, lock)},
	{"file.unlock", "i:", onChannel(locatesImages|locatesBytes, unlock)},
	{"direct.inimage", "iiT:b", atLocation(locatesImages, "read image", readImage)},
	{"direct.outimage", "iiT:", atLocation(locatesImages, "write image", writeImage)},
	{"direct.delete", "ii:b", atLocation(locatesImages, "delete image", deleteImage)},
	{"direct.inbyte", "ii:i", atLocation(locatesBytes, "read byte", readByte)},
	{"direct.outbyte", "iii:", atLocation(locatesBytes, "write byte", writeByte)},
}

// atLocation makes a function whose first parameters are a channel and a location.
func atLocation(uses use, action string, run func(*Call, *channel, int64) error) func(*Call) error {
	return onChannel(uses, func(c *Call, ch *channel) error {
		if err := run(c, ch, c.Integer(1)); err != nil {
			return ch.failed(fmt.Sprintf("%s %d of", action, c.Integer(1)), err)
		}
		return nil
	})
}

func lastloc(c *Call, ch *channel) error {
	last, err := ch.direct.Last()
	c.ReturnInteger(last)
	return ch.failed("find the end of", err)
}

// The results of lock (Standard 10.2.2).
const (
	lockTaken    = 0
	lockTimedOut = -1
	lockFailed   = -2
)

func lock(c *Call, ch *channel) error {
	for start := time.Now(); ; {
		switch taken, err := ch.direct.TryLock(); {
		case err != nil:
			c.ReturnInteger(lockFailed)
			return nil
		case taken:
			c.ReturnInteger(lockTaken)
			return nil
		case time.Since(start).Seconds() >= c.Real(1):
			c.ReturnInteger(lockTimedOut)
			return nil
		}
		if err := c.State.sleep(5 * time.Millisecond); err != nil {
			return err
		}
	}
}

func unlock(_ *Call, ch *channel) error { return ch.failed("unlock", ch.direct.Unlock()) }

func readImage(c *Call, ch *channel, location int64) error {
	image := c.Text(2)
	if err := c.checkAlterable(image); err != nil {
		return err
	}
	written, err := ch.direct.Image(location, image.Runes())
	c.ReturnBoolean(err == nil)
	c.UpdateText(image.At(0))
	switch {
	case errors.Is(err, io.EOF):
		assign(image, endOfMedium)
		return nil
	case err == nil && !written:
		clear(image.Runes())
		c.UpdateText(image.At(image.Length()))
	}
	return err
}

func writeImage(c *Call, ch *channel, location int64) error {
	image := c.Text(2)
	if err := c.checkAlterable(image); err != nil {
		return err
	}
	if err := ch.direct.SetImage(location, image.Runes()); err != nil {
		return err
	}
	text.Blank(image.Runes())
	c.UpdateText(image.At(0))
	return nil
}

func deleteImage(c *Call, ch *channel, location int64) error {
	deleted, err := ch.direct.Delete(location)
	c.ReturnBoolean(deleted)
	return err
}

func readByte(c *Call, ch *channel, location int64) error {
	return c.returnByte(ch.direct.Byte(location))
}

func writeByte(c *Call, ch *channel, location int64) error {
	b, err := c.byteArgument(2)
	if err != nil {
		return err
	}
	return ch.direct.SetByte(location, b)
}
