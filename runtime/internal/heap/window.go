package heap

// A Window is a small buffer among the registers, through which a kernel reads or writes the bytes of one file.
type Window Address

const (
	windowChannel = iota * WordSize
	windowUsed
	windowLength
	windowData
	// WindowBytes is the most that a window holds.
	WindowBytes = 256
	windowSize  = windowData + WindowBytes
)

// Window returns the window at the register Reading or Writing.
func (r Registers) Window(register int) Window { return Window(Address(r) + Address(register)) }

func (w Window) field(offset Address) *uint64 { return (Address(w) + offset).Word() }

// Advance returns the place of the next byte and moves past it, if the window is open on the channel and has one.
func (w Window) Advance(channel uint64) (place Address, ok bool) {
	used := *w.field(windowUsed)
	if *w.field(windowChannel) != channel || used >= *w.field(windowLength) {
		return 0, false
	}
	*w.field(windowUsed) = used + 1
	return Address(w) + windowData + Address(used), true
}

// Open gives the window to a channel, and returns its first n bytes.
func (w Window) Open(channel uint64, n int) []byte {
	Address(w).Fill(channel, 0, uint64(n))
	return (Address(w) + windowData).bytes(n)
}

// Close returns the bytes that have been passed since Open.
func (w Window) Close() []byte {
	*w.field(windowLength) = 0
	return (Address(w) + windowData).bytes(int(*w.field(windowUsed)))
}
