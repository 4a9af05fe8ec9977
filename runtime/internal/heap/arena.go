package heap

// commitStep is the least by which a region grows. It is a huge page, which the system gives only to a range that is writable as a whole.
const commitStep = hugePage

// A region is a part of the arena that is used from its start upwards. The arena is only
// address space. Writable memory counts against ulimit -d, against Linux's strict
// overcommit and against Windows' paging file, so a region is committed as it grows.
type region struct {
	start, committed, end Address
}

func newRegion(start, end Address) region { return region{start, start, end} }

// reach makes r usable below the address to.
func (h *Heap) reach(r *region, to Address) bool { return to <= r.committed || h.grow(r, to) }

func (h *Heap) grow(r *region, to Address) bool {
	ahead := max(to, r.committed+(r.committed-r.start)/8)
	for _, end := range [...]uint64{alignUp(uint64(ahead), commitStep), alignUp(uint64(to), boundary)} {
		end := min(Address(end), r.end)
		h.refused = h.arena.commit(r.committed, uint64(end-r.committed)) != nil ||
			h.shade != nil && r == &h.pageRegion && h.commitShadow(r.committed, end) != nil
		if !h.refused {
			r.committed = end
			return true
		}
	}
	return false
}

// boundary is a multiple of every system's page size. Regions begin and end on it.
const boundary = 64 << 10

// A layout gives the parts of an arena, as offsets from its base.
type layout struct {
	table, births, marks, pages uint64
	// items and pageBytes are the capacities of H and of the pages.
	items, pageBytes uint64
}

func layOut(limit int64, staticSize int) (l layout) {
	l.items = min(uint64(limit)/(InstanceHeaderSize+WordSize)+2*itemsAtOnce, 1<<32-1)
	l.pageBytes = alignUp(uint64(limit)*spaceFactor, hugePage)
	l.table = alignUp(uint64(registersEnd+staticSize), pageSize)
	l.births = alignUp(l.table+l.items*WordSize, boundary)
	l.marks = alignUp(l.births+l.items*4, boundary)
	l.pages = alignUp(l.marks+l.pageBytes/markGrain/8, boundary)
	return l
}

// size includes the room to align the base and the pages.
func (l layout) size() uint64 { return l.pages + l.pageBytes + hugePage + boundary }
