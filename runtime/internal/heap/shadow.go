package heap

// The shadow has a word for each word of the static area and the pages, for --track. It
// is address space of its own, which grows as they do. No limit counts it.

// A Shadow is the distance from a word to its shadow.
type Shadow Address

// Of returns the shadow of the word at a.
func (s Shadow) Of(a Address) *uint64 { return (a + Address(s)).Word() }

// CastShadow reserves the shadow of a heap that has no pages yet.
func (h *Heap) CastShadow() (_ Shadow, err error) {
	if h.shade, err = reserve(uint64(h.pageRegion.end-h.Base) + boundary); err != nil {
		h.shade = nil
		return 0, err
	}
	h.shadow = Shadow(Address(alignUp(uint64(h.shade.start()), boundary)) - h.Base)
	return h.shadow, h.commitShadow(h.Base, Address(alignUp(uint64(h.Table), boundary)))
}

func (h *Heap) commitShadow(from, to Address) error {
	return h.shade.commit(from+Address(h.shadow), uint64(to-from))
}
