//go:build !unix && !windows

package heap

const spaceFactor = 1

// An arena is a slice without pointers, which Go's collector neither scans nor moves.
type arena struct{ memory []byte }

func reserve(size uint64) (*arena, error) {
	if size >= 1<<31 {
		return nil, ErrOutOfMemory
	}
	return &arena{make([]byte, size)}, nil
}

func (a *arena) start() Address { return addressOf(a.memory) }

func (a *arena) commit(Address, uint64) error { return nil }

func (a *arena) release() error {
	a.memory = nil
	return nil
}
