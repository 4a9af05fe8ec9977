package heap

import "fmt"

// Check marks the heap and checks its invariants, without reclaiming anything.
// A broken invariant is a fault in Vistula, so it panics.
func (h *Heap) Check() {
	h.finishSweep()
	h.markAll()
	h.verify()
}

// verify runs after marking, while the free lists still stand.
func (h *Heap) verify() {
	h.verifyFreeLists()
	objects := uint32(0)
	h.eachInstanceCell(func(i Instance) {
		if r := i.Ref(); !r.IsDirect() && h.Member(r) == i {
			objects++
		}
		if h.isMarked(Address(i)) {
			h.verifyInstance(i)
		}
	})
	released := uint32(0)
	for index := uint32(*h.Register(FreeItem)); index != 0; index = uint32(*h.item(index)) {
		released++
		expect(index < h.items && released < h.items, "the list of released items of H is broken")
	}
	expect(1+objects+released+uint32(h.Stats.Retired) == h.items,
		"H has %d items, but %d objects, %d released and %d retired", h.items-1, objects, released, h.Stats.Retired)
}

func (h *Heap) verifyFreeLists() {
	for kind := range kindCount {
		for class := range uint8(classCount) {
			room := h.used / markGrain
			for cell := Address(*h.Register(listOf(kind, class))); cell != 0; cell = *(cell + CellNext).Link() {
				s := h.spanOf(cell)
				room--
				if room < 0 || s == nil || s.kind != kind || s.class != class || s.cellOf(cell) != cell {
					panic("a free list is broken")
				}
				if h.isMarked(cell) {
					panic("a freed cell is still reachable")
				}
			}
		}
	}
}

func (h *Heap) verifyInstance(i Instance) {
	expect(int(i.Shape()) < len(h.config.Shapes) && i.State() <= Deleted, "an instance has a broken header")
	shape := &h.config.Shapes[i.Shape()]
	expect(i.Link() != 0, "an instance has no static link")
	switch {
	case i.State() == Deleted:
		expect(h.Member(i.Ref()) == 0, "a deleted object is a member of H")
	case h.IsDirect(i.Shape()):
		expect(h.Member(i.Ref()) == i, "a direct reference is not its object's address")
	case shape.Referable:
		expect(h.Member(i.Ref()) == i && i.Ref().Class() == i.Shape(), "an object and its item of H disagree")
	default:
		expect(i.Ref() == 0, "a block or procedure instance has an item of H")
	}
}

func (h *Heap) eachInstanceCell(visit func(Instance)) {
	for _, s := range h.spans {
		for cell := s.start; cell <= s.last && s.kind == Instances && !s.released; cell += Address(s.cellSize) {
			visit(Instance(cell))
		}
	}
}

// EachReachable visits every instance that the roots lead to, except static ones.
func (h *Heap) EachReachable(visit func(Instance)) {
	h.finishSweep()
	h.markAll()
	h.EachMarked(visit)
}

func expect(holds bool, format string, args ...any) {
	if !holds {
		panic(fmt.Sprintf(format, args...))
	}
}
