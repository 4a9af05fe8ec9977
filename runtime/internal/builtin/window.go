package builtin

import (
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/kernel"
)

// Of the byte files that are being read, and of those being written, the one that was used last has a window
// (see heap.Window). So most bytes need no call of Go. A channel gives its window up before it is flushed or closed.

// settle brings the channel's own buffer up to date with its window, if it has one. The channel may be nil.
func (ch *channel) settle() (err error) {
	if ch == nil || ch.window == 0 {
		return nil
	}
	passed := ch.window.Close()
	if ch.window = 0; ch.use == readsBytes {
		_, err = ch.bytes.Discard(len(passed))
	} else {
		_, err = ch.output.Write(passed)
	}
	return err
}

func inbyte(c *Call, ch *channel) error {
	if b, ok := kernel.InByte(c.Registers, uint64(c.Integer(0))); ok {
		c.ReturnInteger(int64(b))
		return nil
	}
	_ = c.State.reading.settle() // to discard what is buffered cannot fail
	if err := c.returnByte(ch.bytes.ReadByte()); err != nil {
		return ch.failed("read", err)
	}
	ahead, _ := ch.bytes.Peek(min(ch.bytes.Buffered(), heap.WindowBytes))
	c.State.reading, ch.window = ch, c.Registers.Window(heap.Reading)
	copy(ch.window.Open(uint64(c.Integer(0)), len(ahead)), ahead)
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
	if err := c.State.writing.settle(); err != nil {
		return c.State.writing.failed("write to", err)
	}
	if err := ch.output.WriteByte(b); err != nil {
		return ch.failed("write to", err)
	}
	if ch.access.Synchronous() {
		return ch.flush()
	}
	c.State.writing, ch.window = ch, c.Registers.Window(heap.Writing)
	ch.window.Open(uint64(c.Integer(0)), heap.WindowBytes)
	return nil
}
