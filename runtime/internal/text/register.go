package text

import "github.com/vistula-lang/vistula/runtime/internal/heap"

// A run keeps its notation in a register, where kernels find it. That holds
// how the notation differs from the default, so it needs no initial value.

// CurrentNotation returns the notation of a run.
func CurrentNotation(r heap.Registers) Notation {
	word, usual := *r.Word(heap.Notation), DefaultNotation()
	return Notation{Mark: usual.Mark ^ byte(word), LowTen: usual.LowTen ^ byte(word>>8)}
}

// MakeCurrent sets the notation of a run.
func (n Notation) MakeCurrent(r heap.Registers) {
	usual := DefaultNotation()
	*r.Word(heap.Notation) = uint64(n.Mark^usual.Mark) | uint64(n.LowTen^usual.LowTen)<<8
}
