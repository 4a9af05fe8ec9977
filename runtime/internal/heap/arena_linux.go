package heap

import (
	"os"
	"strconv"
	"strings"

	"golang.org/x/sys/unix"
)

const noReserve = unix.MAP_NORESERVE

// preferHugePages asks for huge pages in the part of a region that can have them.
func (a *arena) preferHugePages(start Address, size uint64) {
	from := alignUp(uint64(start), hugePage) - uint64(a.start())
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
	total := int64(uint64(info.Totalram) * uint64(info.Unit))
	// A container's share may be less. The file says "max" if there is no bound.
	text, _ := os.ReadFile("/sys/fs/cgroup/memory.max")
	if share, err := strconv.ParseInt(strings.TrimSpace(string(text)), 10, 64); err == nil && share > 0 {
		return min(total, share)
	}
	return total
}
