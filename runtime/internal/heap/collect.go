package heap

import (
	"slices"
	"time"

	"github.com/vistula-lang/vistula/runtime/bytecode"
)

// markGrain is the number of bytes to a mark bit. No cell is smaller.
const markGrain = 16

func (h *Heap) markWordOf(cell Address) Address {
	return h.marks + (cell-h.pagesStart)/(markGrain*64)*WordSize
}

func markBitOf(cell Address) uint64 { return 1 << (cell / markGrain % 64) }

func (h *Heap) isMarked(cell Address) bool { return *h.markWordOf(cell).Word()&markBitOf(cell) != 0 }

// Collect marks what the roots lead to. An idle chain is reached only through
// an object on it, so coroutines that nothing refers to are reclaimed too.
// The rest is swept page by page, as cells are wanted.
func (h *Heap) Collect() {
	defer h.Paused(time.Now())
	h.finishSweep()
	if h.Stats.Collections++; h.counter != nil {
		h.counter.Collecting()
	}
	h.markAll()
	if h.config.Verify {
		h.verify()
	}
	if h.counter != nil {
		h.counter.Marked()
		h.countedAllowance = max(h.leastCounted, h.live)
	}
	clear((h.Base + freeLists).Words((registersEnd - freeLists) / WordSize))
	for _, s := range h.spans {
		switch {
		case s.class != largeClass:
			h.unswept[s.kind][s.class] = append(h.unswept[s.kind][s.class], s)
		case !s.marked:
			h.discard(s)
		}
	}
	h.allowance = max(minAllowance, h.live+min(h.live*2, generousAllowance))
	if h.config.Stress {
		h.finishSweep()
	}
}

// Polled says that an engine has run for a whole interval between polls.
func (h *Heap) Polled() { h.worked++ }

// LeaveBehind marks an instance with users as deleted. Every check of a static chain is slower until the
// collector finds that gone, so the next new instance collects, if the program has worked much longer than that takes.
func (h *Heap) LeaveBehind(i Instance) {
	const leastPolls, bytesPerPoll = 16, 32 << 10
	i.SetState(Deleted)
	if *h.Register(Cuts)++; h.worked > leastPolls+h.used/bytesPerPoll {
		h.allowance = 0
		clear((h.Base + Address(listOf(Instances, 0))).Words(classCount))
	}
}

func (h *Heap) markAll() {
	h.spans = slices.DeleteFunc(h.spans, func(s *span) bool { return s.released })
	for _, s := range h.spans {
		s.marked = false
		clear(h.markWordOf(s.start).Words(pageSize / markGrain / 64))
	}
	h.live, h.worked, *h.Register(Cuts) = 0, 0, 0
	h.config.Roots.MarkRoots()
	for len(h.work) > 0 {
		last := len(h.work) - 1
		cell := h.work[last]
		h.work = h.work[:last]
		switch h.spanOf(cell).kind {
		case Instances:
			h.ScanInstance(Instance(cell))
		case Frames:
			h.scanFrames(cell)
		default:
			h.scanArray(Array(cell))
		}
	}
}

// scanFrames scans a frame, and its callers as long as they lie in its page and lead to nothing
// new. That spares the frames of a deep recursion their way through the list of work.
func (h *Heap) scanFrames(frame Address) {
	size, pending := int64(h.spanOf(frame).cellSize), len(h.work)
	for {
		h.config.Roots.MarkFrame(frame)
		caller := *(frame + FrameCaller).Link()
		if caller>>pageShift != frame>>pageShift || len(h.work) > pending || h.isMarked(caller) {
			h.MarkPointer(caller)
			if last := len(h.work) - 1; last > pending { // the callers come last, so that the list stays short
				h.work[pending], h.work[last] = h.work[last], h.work[pending]
			}
			return
		}
		*h.markWordOf(caller).Word() |= markBitOf(caller)
		h.live += size
		frame = caller
	}
}

// MarkRef marks the object that r refers to, if any.
func (h *Heap) MarkRef(r Ref) {
	object := Address(h.Member(r))
	if object != 0 && !h.isMarked(object) {
		h.mark(h.spanOf(object), object)
		h.work = append(h.work, object)
	}
}

// MarkPointer marks the cell at a, or the text frame around it. It ignores zero and the static area.
func (h *Heap) MarkPointer(a Address) {
	if a < h.pagesStart {
		return
	}
	s := h.spanOf(a)
	if s.kind == Texts {
		a = s.cellOf(a)
	}
	if h.isMarked(a) {
		return
	}
	if h.mark(s, a); s.kind != Texts {
		h.work = append(h.work, a)
	}
}

func (h *Heap) mark(s *span, cell Address) {
	*h.markWordOf(cell).Word() |= markBitOf(cell)
	s.marked = true
	h.live += int64(s.cellSize)
}

// ScanInstance marks what an instance refers to.
func (h *Heap) ScanInstance(i Instance) {
	if link := Address(i.Link()); link >= h.pagesStart {
		h.MarkPointer(link)
	}
	// Collected objects stay counted as users, so the count must be kept from wrapping.
	if users := i.Users(); *users&^Retained >= 1<<30 {
		*users = Retained | 1<<29
	}
	if i.State() == Deleted {
		*h.Register(Cuts)++
		return
	}
	shape := &h.config.Shapes[i.Shape()]
	if shape.Controlled {
		h.MarkPointer(i.Frame())
	}
	for _, offset := range shape.Refs {
		if r := Ref(*i.Field(int(offset))); r != 0 {
			h.MarkRef(r)
		}
	}
	for _, offset := range shape.Pointers {
		h.MarkPointer(Address(*i.Field(int(offset))))
	}
}

func (h *Heap) scanArray(a Array) {
	h.MarkPointer(Address(a.Owner()))
	switch a.Kind() {
	case bytecode.Ref:
		for _, r := range a.Element(0).Words(a.Count()) {
			h.MarkRef(Ref(r))
		}
	case bytecode.Text:
		words := a.Element(0).Words(2 * a.Count())
		for i := 0; i < len(words); i += 2 {
			h.MarkPointer(Address(words[i]))
		}
	}
}

// sweep puts the unmarked cells of a page on their free list, and returns their size.
func (h *Heap) sweep(s *span) (freed int64) {
	head := h.Register(listOf(s.kind, s.class))
	next, size := *head, Address(s.cellSize)
	for cell := s.last; cell >= s.start; cell -= size {
		if s.marked && h.isMarked(cell) {
			continue
		}
		if s.kind == Instances {
			h.forget(Instance(cell))
		}
		if h.config.Stress {
			spoil(cell, size)
		}
		*(cell + CellNext).Word(), next = next, uint64(cell)
		freed += int64(size)
	}
	*head = next
	return freed
}

// forget releases the item of an unreachable object. Its object number can stay, since no Ref bears it.
func (h *Heap) forget(i Instance) {
	if r := i.Ref(); !r.IsDirect() && i.State() != Deleted {
		h.releaseItem(r.Index(), uint64(r)>>RefNumberShift)
	}
	*i.Field(InstanceRef) = 0
}

// spoil overwrites a dead cell, so that a use of it shows.
func spoil(cell, size Address) {
	words := cell.Words(int(size / WordSize))[2:]
	for i := range words {
		words[i] = 0xdead_dead_dead_dead
	}
}

// discard releases a span in which nothing is marked.
func (h *Heap) discard(s *span) {
	for cell := s.start; cell <= s.last && (s.kind == Instances || h.config.Stress); cell += Address(s.cellSize) {
		if s.kind == Instances {
			h.forget(Instance(cell))
		}
		if h.config.Stress {
			spoil(cell, Address(s.cellSize))
		}
	}
	h.releaseSpan(s)
}

func (h *Heap) finishSweep() {
	for kind := range h.unswept {
		for class, pending := range h.unswept[kind] {
			for _, s := range pending {
				if s.marked {
					h.sweep(s)
				} else {
					h.discard(s)
				}
			}
			h.unswept[kind][class] = nil
		}
	}
}
