//go:build !linux

package heap

const noReserve = 0

func (a *arena) preferHugePages(Address, uint64) {}

// MachineMemory returns the size of the machine's memory, or zero if it is unknown.
func MachineMemory() int64 { return 0 }
