package builtin

import (
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/kernel"
)

// Of the files that are being read in order, and of those being written, the one that was used last has a window
// (see heap.Window). So most bytes and lines need no call of Go. A channel gives its window up before it is flushed or closed.

// settle brings the channel's own buffer up to date with its window, if it has one. The channel may be nil.
// Nothing can fail, since a window has no more bytes than the buffer has, or has room for.
func (ch *channel) settle() {
	if ch == nil || ch.window == 0 {
		return
	}
	passed := ch.window.Close()
	switch ch.window = 0; ch.use {
	case readsBytes:
		_, _ = ch.bytes.Discard(len(passed))
	case readsLines:
		ch.lines.Pass(passed)
	default:
		_, _ = ch.output.Write(passed)
	}
}

// giveReadingWindow needs the window to be free.
func (c *Call) giveReadingWindow(ch *channel, ahead []byte) {
	c.State.reading, ch.window = ch, c.Registers.Window(heap.Reading)
	copy(ch.window.Open(uint64(c.Integer(0)), len(ahead)), ahead)
}

// giveWritingWindow is for a channel that has settled, and whose last write has not failed.
func (c *Call) giveWritingWindow(ch *channel) {
	c.State.writing.settle()
	c.State.writing, ch.window = ch, c.Registers.Window(heap.Writing)
	ch.window.Open(uint64(c.Integer(0)), min(ch.output.Available(), heap.WindowBytes))
}

func inbyte(c *Call, ch *channel) error {
	if b, ok := kernel.InByte(c.Registers, uint64(c.Integer(0))); ok {
		c.ReturnInteger(int64(b))
		return nil
	}
	c.State.reading.settle()
	if err := c.returnByte(ch.bytes.ReadByte()); err != nil {
		return ch.failed("read", err)
	}
	ahead, _ := ch.bytes.Peek(min(ch.bytes.Buffered(), heap.WindowBytes))
	c.giveReadingWindow(ch, ahead)
	return nil
}

func outbyte(c *Call, ch *channel) error {
	if kernel.OutByte(c.Registers, uint64(c.Integer(0)), uint64(c.Integer(1))) {
		return nil
	}
	b, err := c.byteArgument(1)
	if err != nil {
		return err
	}
	ch.settle()
	if err := ch.output.WriteByte(b); err != nil {
		return ch.failed("write to", err)
	}
	if ch.access.Synchronous() {
		return ch.flush()
	}
	c.giveWritingWindow(ch)
	return nil
}
