package heap

import "golang.org/x/sys/unix"

const noReserve = unix.MAP_NORESERVE

// preferHugePages asks for huge pages in the part of a region that can have them.
func (a *arena) preferHugePages(start Address, size uint64) {
	from := alignUp(uint64(start), hugePage) - uint64(a.start())
	if to := uint64(start-a.start()) + size; from < to {
		_ = unix.Madvise(a.memory[from:to], unix.MADV_HUGEPAGE) // only advice
	}
}
