package heap

import "golang.org/x/sys/unix"

const noReserve = unix.MAP_NORESERVE

// preferHugePages asks for huge pages in all of a region but its start, so that
// a small program stays small and a large one takes few page faults.
func (a *arena) preferHugePages(start Address, size uint64) {
	from := alignUp(uint64(start)+hugePage/2, hugePage) - uint64(a.start())
	if to := uint64(start-a.start()) + size; from < to {
		_ = unix.Madvise(a.memory[from:to], unix.MADV_HUGEPAGE) // only advice
	}
}

// MachineMemory returns the size of the machine's memory, or zero if it is unknown.
func MachineMemory() int64 {
	var info unix.Sysinfo_t
	if unix.Sysinfo(&info) != nil {
		return 0
	}
	return int64(uint64(info.Totalram) * uint64(info.Unit))
}
