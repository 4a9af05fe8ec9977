//go:build !linux

package heap

const noReserve = 0

func (a *arena) preferHugePages(Address, uint64) {}

// processRoom knows of no bound here. Should there be one, the arena shrinks until it is granted.
func processRoom() room { return room{} }
