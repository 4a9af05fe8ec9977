package heap

import "time"

// What package count needs of the heap.

const (
	// countedAllowance is the least that is handed out in instances and frames between
	// collections, where counting frees most of them.
	countedAllowance = 64 << 20
	// maxCountedLimit keeps twice an index in H within 32 bits.
	maxCountedLimit = 1 << 35
)

// A Counter frees objects by counting their references, and must know what the collector takes.
type Counter interface {
	// Collecting is called before marking, and Marked before anything is swept.
	Collecting()
	Marked()
}

// CountWith makes the collector a backstop for c. Config.Counted must be set.
// One who has chosen a limit lets cycles gather up to it, and has no long pause before then.
func (h *Heap) CountWith(c Counter) {
	if h.counter, h.leastCounted = c, countedAllowance; !h.provisional {
		h.leastCounted = h.config.Limit
	}
	h.countedAllowance = h.leastCounted
}

// spend charges the allowance for cells that are handed out.
func (h *Heap) spend(kind Kind, bytes int64) {
	if h.countedAllowance > 0 && (kind == Instances || kind == Frames) {
		if h.countedAllowance -= bytes; h.countedAllowance <= 0 {
			h.allowance = 0
		}
		return
	}
	h.allowance -= bytes
}

// Paused records that the program has stood still since a time, for the sake of its storage.
func (h *Heap) Paused(since time.Time) {
	h.Stats.LongestPause = max(h.Stats.LongestPause, time.Since(since))
}

// IsInstance reports whether a pointer leads to an instance that is not permanent.
func (h *Heap) IsInstance(a Address) bool { return a >= h.pagesStart && h.spanOf(a).kind == Instances }

// IsMarked reports whether the last marking reached a cell.
func (h *Heap) IsMarked(cell Address) bool { return h.isMarked(cell) }

// EachMarked visits the instances that the last marking reached.
func (h *Heap) EachMarked(visit func(Instance)) {
	h.eachInstanceCell(func(i Instance) {
		if h.isMarked(Address(i)) {
			visit(i)
		}
	})
}

// Release frees an object that nothing refers to.
func (h *Heap) Release(object Instance) {
	size := h.config.Shapes[object.Shape()].Size
	if h.Delete(object.Ref()); h.config.Verify && size <= maxSmallSize {
		spoil(Address(object), Address(size))
	}
	*object.Field(InstanceRef) = 0
	h.Free(Instances, size, Address(object))
}

// ReleaseArray frees an array that nothing refers to.
func (h *Heap) ReleaseArray(a Array) {
	size := a.size()
	if h.config.Verify && size <= maxSmallSize {
		spoil(Address(a), Address(size))
	}
	h.Free(Arrays, int(size), Address(a))
}
