package kernel

import "github.com/vistula-lang/vistula/runtime/internal/heap"

// InByte is inbyte, for a byte that is in the window.
//
//kernel:program file.inbyte reads=Allocator writes=Allocator
func InByte(r heap.Registers, channel uint64) (b uint64, ok bool) {
	rest, ok := r.Window(heap.Reading).Rest(channel)
	if !ok || len(rest) == 0 {
		return 0, false
	}
	r.Window(heap.Reading).Pass(1)
	return uint64(rest[0]), true
}

// OutByte is outbyte, for a byte that the window has room for.
//
//kernel:program file.outbyte reads=Allocator writes=Allocator
func OutByte(r heap.Registers, channel, b uint64) (ok bool) {
	room, ok := r.Window(heap.Writing).Rest(channel)
	if !ok || len(room) == 0 || b > 0xff {
		return false
	}
	r.Window(heap.Writing).Pass(1)
	room[0] = uint8(b)
	return true
}
