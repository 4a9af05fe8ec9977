package heap

// The table H (Bartol, section 7).
//
// An item is one word. In use, it is the object's Ref exclusive-or its physical
// address, so that one exclusive-or with a Ref both compares the object numbers
// and yields the address. Released, it has the next object number in its top
// bits and the index of the next released item in its low half.

const (
	// retiredNumber is never given out, so an item that bears it has no member.
	retiredNumber = 1<<(64-RefNumberShift) - 1
	itemsAtOnce   = 1024
)

func (h *Heap) item(index uint32) *uint64 { return (h.Table + Address(index)*WordSize).Word() }

// Member returns the object that r refers to, or zero if r is none or dangling.
// A Ref that the collector has not seen means nothing after a collection.
func (h *Heap) Member(r Ref) Instance {
	if r.IsDirect() {
		return Instance(r)
	}
	address := *h.item(r.Index()) ^ uint64(r)
	if address>>RefNumberShift != 0 {
		return 0
	}
	return Instance(address)
}

// HasDirectRefs reports whether the references to immortal objects are direct.
func (h *Heap) HasDirectRefs() bool { return h.config.Direct }

// IsDirect reports whether the references to instances of a shape are direct.
func (h *Heap) IsDirect(shape uint32) bool { return h.config.Direct && h.config.Shapes[shape].Immortal }

// insert makes a new object accessible. It never collects, since nothing refers to the object yet.
func (h *Heap) insert(i Instance) error {
	free := h.Register(FreeItem)
	if *free == 0 {
		if err := h.extendTable(); err != nil {
			return err
		}
	}
	index := uint32(*free)
	item := h.item(index)
	*free = uint64(uint32(*item))
	ref := *item>>RefNumberShift<<RefNumberShift | uint64(i.Shape())<<RefClassShift | uint64(index)
	*item, *i.Field(InstanceRef) = ref^uint64(i), ref
	return nil
}

// Delete makes the member r inaccessible for ever.
func (h *Heap) Delete(r Ref) {
	number := uint64(r) >> RefNumberShift
	if number == h.lastNumber {
		*h.item(r.Index()) = retiredNumber << RefNumberShift
		h.Stats.Retired++
		return
	}
	h.releaseItem(r.Index(), number+1)
}

func (h *Heap) releaseItem(index uint32, number uint64) {
	free := h.Register(FreeItem)
	*h.item(index) = number<<RefNumberShift | *free
	*free = uint64(index)
}

func (h *Heap) extendTable() error {
	if h.maxItems-h.items < itemsAtOnce {
		return ErrOutOfMemory
	}
	first := h.items
	if end := Address(first + itemsAtOnce); !h.reach(&h.tableRegion, h.Table+end*WordSize) || !h.reach(&h.birthRegion, h.births+end*4) {
		return ErrOutOfMemory
	}
	h.items += itemsAtOnce
	h.charge(itemsAtOnce * WordSize)
	for index := h.items - 1; index >= first; index-- {
		h.releaseItem(index, 1)
	}
	return nil
}

// Birth returns the place that holds the number of the generator of the member r.
func (h *Heap) Birth(r Ref) *uint32 { return (h.births + Address(r.Index())*4).Half() }
