package native

// This file's one use of unsafe takes the address of mapped memory, which Go does not manage.

import (
	"errors"
	"os"
	"unsafe"

	"golang.org/x/sys/unix"

	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
)

// Available says whether this system has a native engine.
const Available = true

const (
	chunkSize      = 1 << 20
	routineSpacing = 64
)

// enter runs native code from e.next, and calls exited until that leaves e.next zero.
func enter(e *Engine)

//nolint:unused // enter calls it
func exited(e *Engine, frame heap.Address, exit int) {
	if exit != noExit {
		e.frame, e.next = e.machine.Step(frame, &e.exits[exit])
	}
}

// codeMemory hands out executable memory.
type codeMemory struct {
	chunks [][]byte
	used   int // of the last chunk
}

func (m *codeMemory) install(code []byte) (ir.Continuation, error) {
	page := os.Getpagesize()
	if len(m.chunks) == 0 || m.used+len(code) > len(m.chunks[len(m.chunks)-1]) {
		chunk, err := unix.Mmap(-1, 0, max(chunkSize, (len(code)+page)&^(page-1)), unix.PROT_NONE, unix.MAP_PRIVATE|unix.MAP_ANON)
		if err != nil {
			return 0, err
		}
		m.chunks, m.used = append(m.chunks, chunk), 0
	}
	chunk, start := m.chunks[len(m.chunks)-1], m.used
	pages := chunk[start&^(page-1) : start+len(code)]
	if err := unix.Mprotect(pages, unix.PROT_READ|unix.PROT_WRITE); err != nil {
		return 0, err
	}
	copy(chunk[start:], code)
	m.used = (start + len(code) + routineSpacing - 1) &^ (routineSpacing - 1)
	return ir.Continuation(uintptr(unsafe.Pointer(&chunk[start]))), unix.Mprotect(pages, unix.PROT_READ|unix.PROT_EXEC)
}

func (m *codeMemory) release() (err error) {
	for _, chunk := range m.chunks {
		err = errors.Join(err, unix.Munmap(chunk))
	}
	m.chunks = nil
	return err
}
