package heap

import (
	"fmt"
	"math"
	"os"

	"golang.org/x/sys/unix"
)

// machineMemory returns the memory of the machine or of the process's share of it, or zero if that is unknown.
func machineMemory() int64 {
	var info unix.Sysinfo_t
	if unix.Sysinfo(&info) != nil {
		return 0
	}
	return min(int64(uint64(info.Totalram)*uint64(info.Unit)), groupMemory(os.DirFS("/")))
}

// processRoom returns what ulimit -v and ulimit -d leave.
func processRoom() room {
	bound := func(resource int) int64 {
		var limit unix.Rlimit
		if unix.Getrlimit(resource, &limit) != nil || limit.Cur > math.MaxInt64 {
			return 0
		}
		return int64(limit.Cur)
	}
	r := room{bound(unix.RLIMIT_AS), bound(unix.RLIMIT_DATA)}
	if r == (room{}) {
		return r
	}
	var used room
	var other int64
	pages, _ := os.ReadFile("/proc/self/statm") // without it, nothing counts as used
	_, _ = fmt.Sscan(string(pages), &used.addresses, &other, &other, &other, &other, &used.data)
	left := func(bound, pages int64) int64 { return min(bound, max(bound-pages*int64(os.Getpagesize()), 1)) }
	return room{left(r.addresses, used.addresses), left(r.data, used.data)}
}
