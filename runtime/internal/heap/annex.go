package heap

import "errors"

const (
	annexChunk     = 256 << 10
	annexAlignment = 64
)

// An Annex is memory beside a Heap that no limit counts and no collector scans. Like the
// arena it is not Go's, so an Address may lead into it. The zero value is empty and ready.
type Annex struct {
	chunks    []*arena
	next, end Address
}

// Allocate returns size bytes that last until Close.
func (a *Annex) Allocate(size uint64) (Address, error) {
	if size = alignUp(size, annexAlignment); size > uint64(a.end-a.next) {
		length := max(size, annexChunk)
		chunk, err := reserve(length)
		if err != nil {
			return 0, err
		}
		a.chunks = append(a.chunks, chunk)
		if err := chunk.commit(chunk.start(), length); err != nil {
			return 0, err
		}
		a.next, a.end = chunk.start(), chunk.start()+Address(length)
	}
	a.next += Address(size)
	return a.next - Address(size), nil
}

// Close gives all the memory back.
func (a *Annex) Close() (err error) {
	for _, chunk := range a.chunks {
		err = errors.Join(err, chunk.release())
	}
	*a = Annex{}
	return err
}
