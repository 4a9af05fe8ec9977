package heap

import "golang.org/x/sys/windows"

const spaceFactor = 2

// An arena is reserved address space.
type arena struct{ base uintptr }

func reserve(size uint64) (*arena, error) {
	base, err := windows.VirtualAlloc(0, uintptr(size), windows.MEM_RESERVE, windows.PAGE_READWRITE)
	return &arena{base}, err
}

func (a *arena) start() Address { return Address(a.base) }

func (a *arena) commit(start Address, size uint64) error {
	_, err := windows.VirtualAlloc(uintptr(start), uintptr(size), windows.MEM_COMMIT, windows.PAGE_READWRITE)
	return err
}

func (a *arena) release() error { return windows.VirtualFree(a.base, 0, windows.MEM_RELEASE) }
