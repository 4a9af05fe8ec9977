package heap

import "runtime"

const (
	// maxLimit keeps every offset within a cell below 40 bits, as located names require.
	maxLimit = 1 << 38
	// smallHeap is what a heap may use before the machine's size is looked up, which takes
	// longer than the whole run of a small program. It is also the least limit that the system can force.
	smallHeap = 4 << 20
	megabyte  = 1 << 20
)

// defaultLimit is the most that the default limit can be.
func defaultLimit() int64 {
	if runtime.GOARCH == "wasm" {
		return 256 << 20
	}
	return 2 << 30
}

// Bound says what has set a heap's limit, or stopped it short of that.
type Bound uint8

// The bounds.
const (
	// Chosen is Config.Limit or the default, which a larger Config.Limit would raise.
	Chosen Bound = iota
	// AddressSpace is ulimit -v, or the size of the processor's addresses.
	AddressSpace
	// DataSize is ulimit -d.
	DataSize
	// Refused says that the system would not commit memory below the limit.
	Refused
)

// Limit returns the bound on the bytes in use.
func (h *Heap) Limit() int64 {
	if h.provisional {
		h.provisional = false
		if total := machineMemory(); total > 0 {
			h.lower(total/2, Chosen)
		}
	}
	return h.config.Limit
}

// Bound says why the heap cannot grow, after ErrOutOfMemory.
func (h *Heap) Bound() Bound {
	if h.Limit(); h.refused {
		return Refused
	}
	return h.bound
}

// allows reports whether so many bytes may be in use.
func (h *Heap) allows(bytes int64) bool {
	return bytes <= min(smallHeap, h.config.Limit) || bytes <= h.Limit()
}

func (h *Heap) lower(limit int64, bound Bound) {
	if limit = max(limit/megabyte*megabyte, smallHeap); limit < h.config.Limit {
		h.config.Limit, h.bound = limit, bound
	}
}

// room is what the process may still map. Zero stands for no bound.
type room struct{ addresses, data int64 }

// fit lowers the limit to what the process has room for. It leaves some to Go, which cannot survive a refusal.
func (h *Heap) fit(r room) {
	if r.data != 0 {
		h.lower(r.data/3*2, DataSize)
	}
	if r.addresses != 0 {
		// Go reserves its heap 64 MB at a time, and twice that when it has to align it.
		ours := r.addresses - min(r.addresses/4*3, max(r.addresses/8, 256<<20))
		h.lower(int64(float64(ours)*maxLimit/float64(layOut(maxLimit, 0).size())), AddressSpace)
	}
}

// reserveArena takes address space for the limit, or for the greatest part of it that the system grants.
func (h *Heap) reserveArena() (l layout, err error) {
	for h.fit(processRoom()); ; h.lower(h.config.Limit/2, AddressSpace) {
		l = layOut(h.config.Limit, h.config.StaticSize)
		if h.arena, err = reserve(l.size()); err == nil || h.config.Limit <= smallHeap {
			return l, err
		}
	}
}
