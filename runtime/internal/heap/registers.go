package heap

// Registers is Heap.Base: all that a kernel (see package kernel) knows of the heap.
type Registers Address

// Registers returns the view of h that a kernel has.
func (h *Heap) Registers() Registers { return Registers(h.Base) }

// Word returns the register at an offset.
func (r Registers) Word(offset int) *uint64 { return (Address(r) + Address(offset)).Word() }

// Go fills a larger cell than mostCopied faster than a kernel's loop does. Clearing in one step is slow to start.
const mostCopied, mostClearedByLoop = 2048, 640

// take pops a cell from its free list, if that has one. The cell is not cleared.
func (r Registers) take(kind Kind, size, most uint64) (cell Address, ok bool) {
	if size > most&*r.Word(TakeMask) {
		return 0, false
	}
	head := r.Word(listFor(kind, size))
	if cell = Address(*head); cell == 0 {
		return 0, false
	}
	*head = *(cell + CellNext).Word()
	return cell, true
}

// give pushes a small cell on its free list, and leaves a large one to the collector.
func (r Registers) give(kind Kind, size int, cell Address) {
	if list, ok := GiveList(kind, size); ok {
		head := r.Word(list)
		*(cell + CellNext).Word(), *head = *head, uint64(cell)
	}
}
