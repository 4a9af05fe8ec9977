package builtin

import (
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/kernel"
)

// One of the files that are being read in order has a window (see heap.Window), and so has one of those being written.
// So most bytes and lines need no call of Go. A channel settles before Go uses its buffer, or flushes or closes it.

// A turn says which channel was last given a window.
type turn struct {
	holder *channel
	// requests counts those that came while another channel had the window.
	requests int
}

// requestsPerTurn keeps files that are used by turns from spending their time on handing a window over.
const requestsPerTurn = 16

// passTo reports whether a channel that has settled is to have the window, which is then free.
func (t *turn) passTo(ch *channel) bool {
	if t.holder != nil && t.holder.window != 0 {
		if t.requests++; t.requests%requestsPerTurn != 0 {
			return false
		}
		t.holder.settle()
	}
	t.holder = ch
	return true
}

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

// offerReadingWindow is for a channel that has settled.
func (c *Call) offerReadingWindow(ch *channel, ahead []byte) {
	if len(ahead) > 0 && c.State.reading.passTo(ch) {
		ch.window = c.Registers.Window(heap.Reading)
		copy(ch.window.Open(uint64(c.Integer(0)), len(ahead)), ahead)
	}
}

// offerWritingWindow is for a channel that has settled, and whose last write has not failed.
func (c *Call) offerWritingWindow(ch *channel) {
	if c.State.writing.passTo(ch) {
		ch.window = c.Registers.Window(heap.Writing)
		ch.window.Open(uint64(c.Integer(0)), min(ch.output.Available(), heap.WindowBytes))
	}
}

func inbyte(c *Call, ch *channel) error {
	if b, ok := kernel.InByte(c.Registers, uint64(c.Integer(0))); ok {
		c.ReturnInteger(int64(b))
		return nil
	}
	ch.settle()
	if err := c.returnByte(ch.bytes.ReadByte()); err != nil {
		return ch.failed("read", err)
	}
	ahead, _ := ch.bytes.Peek(min(ch.bytes.Buffered(), heap.WindowBytes))
	c.offerReadingWindow(ch, ahead)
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
	c.offerWritingWindow(ch)
	return nil
}
