package bytecode

import (
	"encoding/binary"
	"fmt"
	"math"
)

// reader reads the primitive values of a .vbc file. It keeps the first error,
// and from then on yields zeros, so that every list after it is empty.
type reader struct {
	data []byte
	err  error
}

func (r *reader) fail(format string, args ...any) {
	if r.err == nil {
		r.err = fmt.Errorf(format, args...)
	}
	r.data = nil
}

func (r *reader) unsigned() uint64 {
	if len(r.data) > 0 && r.data[0] < 0x80 {
		n := r.data[0]
		r.data = r.data[1:]
		return uint64(n)
	}
	n, size := binary.Uvarint(r.data)
	if size <= 0 {
		r.fail("a number is cut short or too large")
		return 0
	}
	r.data = r.data[size:]
	return n
}

func (r *reader) signed() int64 {
	n := r.unsigned()
	return int64(n>>1) ^ -int64(n&1)
}

// index reads a number that may be -1.
func (r *reader) index() int32 {
	// Most of a module is small indices.
	if data := r.data; len(data) > 0 && data[0] < 0x80 {
		r.data = data[1:]
		return int32(data[0]) - 1
	}
	n := r.unsigned()
	if n > math.MaxUint32 {
		r.fail("the index %d is too large", n)
	}
	return int32(n) - 1
}

// count reads the length of a list whose items take at least leastSize bytes each.
func (r *reader) count(leastSize int) int {
	n := r.unsigned()
	if left := uint64(len(r.data)); n > left || n*uint64(leastSize) > left {
		r.fail("a list is longer than its section")
		return 0
	}
	return int(n)
}

func (r *reader) bytes(n int) []byte {
	if n > len(r.data) {
		r.fail("a section is cut short")
		return nil
	}
	taken := r.data[:n]
	r.data = r.data[n:]
	return taken
}

func (r *reader) digest() (d Digest) {
	copy(d[:], r.bytes(len(d)))
	return d
}

func (r *reader) flags() (first, second bool) {
	bits := r.unsigned()
	if bits > 3 {
		r.fail("%w, for the flags %#x", ErrNewer, bits)
	}
	return bits&1 != 0, bits&2 != 0
}

// slab hands out short slices of a larger allocation.
type slab[T any] []T

const slabSize = 128

// take returns n zero values, with no spare capacity.
func (s *slab[T]) take(n int) []T {
	switch {
	case n == 0:
		return nil
	case n > slabSize/4:
		return make([]T, n)
	case n > len(*s):
		*s = make([]T, slabSize)
	}
	taken := (*s)[:n:n]
	*s = (*s)[n:]
	return taken
}
