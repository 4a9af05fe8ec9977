package heap

import "golang.org/x/sys/unix"

func machineMemory() int64 {
	size, _ := unix.SysctlUint64("hw.memsize") // zero if it is unknown
	return int64(size)
}
