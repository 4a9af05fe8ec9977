package kernel

import "github.com/vistula-lang/vistula/runtime/internal/heap"

// InByte is inbyte, for a byte that is in the window.
//
//kernel:program file.inbyte reads=Allocator writes=Allocator
func InByte(r heap.Registers, channel uint64) (b uint64, ok bool) {
	place, ok := r.Window(heap.Reading).Advance(channel, 1)
	if !ok {
		return 0, false
	}
	return uint64(*place.Byte()), true
}

// OutByte is outbyte, for a byte that the window has room for.
//
//kernel:program file.outbyte reads=Allocator writes=Allocator
func OutByte(r heap.Registers, channel, b uint64) (ok bool) {
	if b > 0xff {
		return false
	}
	place, ok := r.Window(heap.Writing).Advance(channel, 1)
	if !ok {
		return false
	}
	*place.Byte() = uint8(b)
	return true
}
