package heap

const (
	pageShift = 15
	pageSize  = 1 << pageShift
	hugePage  = 2 << 20
	// sparePages is how many of the first pages are used only in part.
	sparePages = 16
)

// A span is a page of small cells, or the pages of one large cell.
type span struct {
	start    Address
	last     Address // the last cell
	cellSize uint64
	pages    int
	kind     Kind
	class    uint8 // largeClass for a large cell
	marked   bool  // whether the last collection reached any of its cells
	released bool
}

func (s *span) cellOf(inside Address) Address {
	if s.class == largeClass {
		return s.start
	}
	return inside - Address(uint32(inside-s.start)%uint32(s.cellSize))
}

// pageTable says which span each page belongs to. Pages beyond its length have never been touched.
type pageTable struct {
	owners    []*span
	capacity  int
	firstFree int // no page below it is free
}

// find returns the first of n consecutive free pages, or -1.
func (t *pageTable) find(n int) int {
	for t.firstFree < len(t.owners) && t.owners[t.firstFree] != nil {
		t.firstFree += t.owners[t.firstFree].pages
	}
	start := t.firstFree
	for page := start; page < len(t.owners) && page-start < n; {
		if owner := t.owners[page]; owner != nil {
			page += owner.pages
			start = page
		} else {
			page++
		}
	}
	if start+n > t.capacity {
		return -1
	}
	return start
}

func (h *Heap) pageOf(a Address) int { return int((a - h.pagesStart) >> pageShift) }

func (h *Heap) spanOf(a Address) *span { return h.pages.owners[h.pageOf(a)] }

// newSpan returns nil if there is no room. Otherwise dirty is the number of
// bytes at the span's start that may not be zero.
func (h *Heap) newSpan(kind Kind, class uint8, cellSize uint64) (s *span, dirty uint64) {
	size := alignUp(cellSize, pageSize)
	if !h.allows(h.used + int64(size)) {
		return nil, 0
	}
	n := int(size >> pageShift)
	first := h.pages.find(n)
	if first < 0 {
		return nil, 0
	}
	s = &span{start: h.pagesStart + Address(first)<<pageShift, cellSize: cellSize, pages: n, kind: kind, class: class}
	room := uint64(pageSize)
	// A small program should touch little memory; and under stress, every page is swept at every allocation.
	if len(h.pages.owners) < sparePages || h.config.Stress {
		room /= 8
	}
	s.last = s.start + Address((max(room/cellSize, 1)-1)*cellSize)
	if end := s.start + Address(size); !h.reach(&h.pageRegion, end) || !h.reach(&h.markRegion, h.markWordOf(end)) {
		return nil, 0
	}
	reused := min(n, len(h.pages.owners)-first)
	h.pages.owners = append(h.pages.owners, make([]*span, n-reused)...)
	for page := range n {
		h.pages.owners[first+page] = s
	}
	h.spans = append(h.spans, s)
	h.charge(int64(size))
	return s, uint64(reused) << pageShift
}

func (h *Heap) releaseSpan(s *span) {
	first := h.pageOf(s.start)
	clear(h.pages.owners[first : first+s.pages])
	h.pages.firstFree = min(h.pages.firstFree, first)
	h.used -= int64(s.pages) << pageShift
	s.released = true
}
