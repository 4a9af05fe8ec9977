package heap

import "math/bits"

// Kind is what the cells of a page hold. The collector learns from it how to scan them.
type Kind uint8

// The kinds of cell.
const (
	Instances Kind = iota
	Frames
	Arrays
	Texts
	kindCount
)

// Sizes up to ExactWords words have a class each, and consecutive free lists. Above that there are four to a doubling.
const (
	ExactWords   = 16
	maxSmallSize = 8192
	classCount   = ExactWords + 1 + 6*4
	largeClass   = classCount

	// minAllowance is the least that is handed out between collections. It suits the processor's caches.
	minAllowance = 4 << 20
	// As much is handed out as is live, and while the heap is small up to generousAllowance more.
	generousAllowance = 48 << 20
)

// classOf returns the class of a small cell and that class's size.
func classOf(size uint64) (class uint8, cellSize uint64) {
	words := max((size+WordSize-1)/WordSize, 2)
	if words <= ExactWords {
		return uint8(words), words * WordSize
	}
	shift := bits.Len64(words-1) - 3
	quarters := (words-1)>>shift + 1
	return uint8(ExactWords + (shift-2)*4 + int(quarters) - 4), quarters << shift * WordSize
}

// Classes has the class of a small cell by its number of words. To look it up is quicker than classOf.
var Classes = func() (classes [maxSmallSize/WordSize + 1]uint8) {
	for words := range classes {
		classes[words], _ = classOf(uint64(words) * WordSize)
	}
	return classes
}()

// listFor returns the free list for a small cell.
func listFor(kind Kind, size uint64) int { return listOf(kind, Classes[(size+WordSize-1)/WordSize]) }

func listOf(kind Kind, class uint8) int {
	return freeLists + (int(kind)*classCount+int(class))*WordSize
}

// TakeList returns the register from which an engine may take a cell of the
// given size. When the list is empty, it must leave the allocation to this package.
func (h *Heap) TakeList(kind Kind, size int) int {
	if list, ok := GiveList(kind, size); ok && !h.config.Stress {
		return list
	}
	return EmptyList
}

// GiveList returns the register onto which a freed cell of the given size is
// pushed. A large cell has none, and is left to the collector.
func GiveList(kind Kind, size int) (list int, ok bool) {
	if size > maxSmallSize {
		return 0, false
	}
	return listFor(kind, uint64(size)), true
}

// Free makes a cell available at once. Nothing may refer to it.
func (h *Heap) Free(kind Kind, size int, cell Address) { h.Registers().give(kind, size, cell) }

func (h *Heap) allocate(kind Kind, size uint64) (Address, error) {
	if h.config.Stress {
		h.Collect()
	}
	if size > maxSmallSize {
		return h.allocateLarge(kind, size)
	}
	head := h.Register(listFor(kind, size))
	if *head == 0 && !h.withRoom(func() bool { return h.refill(kind, size) }) {
		return 0, ErrOutOfMemory
	}
	cell := Address(*head)
	*head = *(cell + CellNext).Word()
	return cell, nil
}

func (h *Heap) allocateZeroed(kind Kind, size uint64) (Address, error) {
	cell, err := h.allocate(kind, size)
	if err == nil && size <= maxSmallSize {
		// From 2 KB on Go uses an instruction that is slow to start.
		const pieceWords = 2048/WordSize - 16
		for words := cell.Words(int(size / WordSize)); len(words) > 0; words = words[min(len(words), pieceWords):] {
			clear(words[:min(len(words), pieceWords)])
		}
	}
	return cell, err
}

// allocateLarge returns a zeroed cell.
func (h *Heap) allocateLarge(kind Kind, size uint64) (cell Address, err error) {
	if size > uint64(h.config.Limit) {
		return 0, ErrOutOfMemory
	}
	found := h.withRoom(func() bool {
		s, dirty := h.newSpan(kind, largeClass, size)
		if s != nil {
			cell = s.start
			clear(cell.Words(int(min(dirty, alignUp(size, WordSize)) / WordSize)))
			h.allowance -= int64(s.pages) << pageShift
		}
		return s != nil
	})
	if !found {
		return 0, ErrOutOfMemory
	}
	return cell, nil
}

// withRoom runs take until it succeeds, collecting when that is due or needed.
func (h *Heap) withRoom(take func() bool) bool {
	if h.allowance <= 0 {
		h.Collect()
	}
	if take() {
		return true
	}
	h.Collect()
	h.finishSweep()
	// With less to spare, the program would do little but collect.
	const spare = 32
	return h.live+int64(h.items)*WordSize < h.config.Limit-h.config.Limit/spare && take()
}

// refill puts at least one cell on an empty free list, unless there is no room.
func (h *Heap) refill(kind Kind, size uint64) bool {
	class, cellSize := classOf(size)
	head := h.Register(listOf(kind, class))
	for pending := &h.unswept[kind][class]; len(*pending) > 0; {
		s := (*pending)[0]
		*pending = (*pending)[1:]
		if h.spend(kind, h.sweep(s)); *head != 0 {
			return true
		}
	}
	s, _ := h.newSpan(kind, class, cellSize)
	if s == nil {
		return false
	}
	next := uint64(0)
	for cell := s.last; cell >= s.start; cell -= Address(cellSize) {
		*cell.Word(), *(cell + CellNext).Word(), next = 0, next, uint64(cell)
	}
	*head = next
	h.spend(kind, pageSize)
	return true
}
