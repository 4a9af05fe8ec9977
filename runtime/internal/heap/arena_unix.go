//go:build unix

package heap

import "golang.org/x/sys/unix"

// spaceFactor is the address space for pages, as a multiple of the limit. The
// excess lets a large array find room among scattered pages.
const spaceFactor = 2

// An arena is address space. The system backs a committed part with memory when it is first touched.
type arena struct{ memory []byte }

func reserve(size uint64) (*arena, error) {
	if size != uint64(int(size)) {
		return nil, unix.ENOMEM
	}
	memory, err := unix.Mmap(-1, 0, int(size), unix.PROT_NONE, unix.MAP_PRIVATE|unix.MAP_ANON|noReserve)
	return &arena{memory}, err
}

func (a *arena) start() Address { return addressOf(a.memory) }

func (a *arena) commit(start Address, size uint64) error {
	return unix.Mprotect(a.memory[start-a.start():][:size], unix.PROT_READ|unix.PROT_WRITE)
}

func (a *arena) release() error { return unix.Munmap(a.memory) }
