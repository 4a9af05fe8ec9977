package heap

// A Window is a small buffer among the registers, through which a kernel reads or writes the bytes of one file.
type Window Address

const (
	windowChannel = iota * WordSize
	windowUsed
	windowLength
	windowData
	// WindowBytes is the most that a window holds.
	WindowBytes = 1024
	windowSize  = windowData + WindowBytes
)

// Window returns the window at the register Reading or Writing.
func (r Registers) Window(register int) Window { return Window(Address(r) + Address(register)) }

func (w Window) field(offset Address) *uint64 { return (Address(w) + offset).Word() }

// Rest returns the bytes that have not been passed, if the window is open on the channel.
func (w Window) Rest(channel uint64) (rest []byte, ok bool) {
	used := *w.field(windowUsed)
	return (Address(w) + windowData + Address(used)).bytes(int(*w.field(windowLength) - used)), *w.field(windowChannel) == channel
}

// Pass moves past n bytes of the Rest.
func (w Window) Pass(n int) { *w.field(windowUsed) += uint64(n) }

// Open gives the window to a channel, and returns its first n bytes.
func (w Window) Open(channel uint64, n int) []byte {
	Address(w).Fill(channel, 0, uint64(n))
	return (Address(w) + windowData).bytes(n)
}

// Close returns the bytes that have been passed since Open. No channel has the number zero.
func (w Window) Close() []byte {
	used := *w.field(windowUsed)
	w.Open(0, 0)
	return (Address(w) + windowData).bytes(int(used))
}
