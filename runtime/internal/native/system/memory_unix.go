//go:build (linux || darwin) && (amd64 || arm64)

package system

import "golang.org/x/sys/unix"

func mapCode(size int) ([]byte, error) {
	return unix.Mmap(-1, 0, size, unix.PROT_READ|unix.PROT_WRITE, unix.MAP_PRIVATE|unix.MAP_ANON)
}

// protect makes pages either executable or writable.
func protect(pages []byte, executable bool) error {
	if executable {
		return unix.Mprotect(pages, unix.PROT_READ|unix.PROT_EXEC)
	}
	return unix.Mprotect(pages, unix.PROT_READ|unix.PROT_WRITE)
}

func unmapCode(chunk []byte) error { return unix.Munmap(chunk) }
