package native

import (
	"sort"

	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/native/system"
)

// Fault is a crash of native code, which is always Vistula's own mistake.
type Fault struct {
	system.Fault
	// Frame is what the frame register held. It may be as wrong as anything else.
	Frame heap.Address
	// Site has no Code after a jump to outside all code.
	Site ir.Site
}

// placed says where a routine's native code is.
type placed struct {
	start, end system.Address
	code       *ir.Code
	// stretches ascend by offset.
	stretches []stretch
}

// A stretch is the native code from an offset up to the next stretch, made for the instruction at pc.
type stretch struct{ offset, pc int32 }

// siteAt returns the instruction that the native code at an address was made for. It is asked once in a run at most.
func (e *Engine) siteAt(address system.Address) ir.Site {
	for _, p := range e.placed {
		if p.start <= address && address < p.end {
			after := sort.Search(len(p.stretches), func(i int) bool { return p.stretches[i].offset > int32(address-p.start) })
			return ir.Site{Code: p.code, PC: int(p.stretches[max(after-1, 0)].pc)}
		}
	}
	return ir.Site{}
}
