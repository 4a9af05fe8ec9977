package system

// This file's one use of unsafe takes the address of mapped memory, which Go does not manage.

import (
	"errors"
	"fmt"
	"os"
	"unsafe"
)

const (
	chunkSize = 1 << 20
	// Alignment divides the address of all installed code.
	Alignment = 64
)

// Memory holds native code, in pages that are never writable and executable at once.
// The zero value is empty and ready. None of its code may be running during Install.
type Memory struct {
	chunks [][]byte
	used   int // of the last chunk
}

// Install copies code, which must not be empty, to where it can run until Release.
// The addresses of two calls may be in any order, and any distance apart.
func (m *Memory) Install(code []byte) (Address, error) {
	if len(m.chunks) == 0 {
		if err := forbidden(); err != nil {
			return 0, err
		}
	}
	page := os.Getpagesize()
	if len(m.chunks) == 0 || m.used+len(code) > len(m.chunks[len(m.chunks)-1]) {
		chunk, err := mapCode(max(chunkSize, (len(code)+page)&^(page-1)))
		if err != nil {
			return 0, err
		}
		m.chunks, m.used = append(m.chunks, chunk), 0
	}
	chunk, start, end := m.chunks[len(m.chunks)-1], m.used, m.used+len(code)
	pages := chunk[start&^(page-1) : end]
	if err := protect(pages, false); err != nil {
		return 0, err
	}
	copy(chunk[start:], code)
	m.used = (end + Alignment - 1) &^ (Alignment - 1)
	if err := protect(pages, true); err != nil {
		return 0, fmt.Errorf("the system refuses executable memory: %w", err)
	}
	flushInstructions(chunk[start:end])
	return addressOf(chunk[start:]), nil
}

// Release gives all the memory back.
func (m *Memory) Release() (err error) {
	for _, chunk := range m.chunks {
		err = errors.Join(err, unmapCode(chunk))
	}
	*m = Memory{}
	return err
}

func addressOf(code []byte) Address { return Address(uintptr(unsafe.Pointer(unsafe.SliceData(code)))) }
