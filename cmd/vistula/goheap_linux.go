package main

import (
	"reflect"

	"golang.org/x/sys/unix"
)

const (
	// chunkSize is the step by which Go maps its heap. It starts at a random place in the first chunk.
	chunkSize = 4 << 20
	// largeSize is enough for Go to take an object straight from the end of its heap, and leave it untouched.
	largeSize = 40 << 10
)

// preferHugePages asks for huge pages in the chunk that a usual program is compiled
// in. A fault for every 4 KB of it would be a quarter of a short run. Should
// Go come to lay out its heap in another way, the advice is merely useless.
func preferHugePages() {
	allocate := func(size uintptr) (end uintptr) { return reflect.ValueOf(make([]byte, size)).Pointer() + size }
	// Advice does not outlast mapping, so pass over the rest of this chunk, which makes Go map the next.
	end := allocate(largeSize)
	end = allocate(-end%chunkSize + largeSize)
	_, _, _ = unix.Syscall(unix.SYS_MADVISE, end-end%chunkSize, chunkSize, unix.MADV_HUGEPAGE)
}
