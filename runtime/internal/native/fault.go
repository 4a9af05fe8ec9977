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
	// Frame is what the frame register held. It may be as wrong as anything else. It is zero if the routine had no frame.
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

// A stretch is the native code from an offset up to the next stretch.
type stretch struct {
	offset int32
	framed bool
	ir.Origin
}

// faultAt finds what the code at a fault was made for. It is asked once in a run at most.
func (e *Engine) faultAt(fault system.Fault, frame heap.Address) *Fault {
	for _, p := range e.placed {
		if p.start <= fault.PC && fault.PC < p.end {
			after := sort.Search(len(p.stretches), func(i int) bool { return p.stretches[i].offset > int32(fault.PC-p.start) })
			s := p.stretches[max(after-1, 0)]
			if !s.framed {
				frame = 0
			}
			return &Fault{fault, frame, p.code.AddSite(ir.Instr{Origin: s.Origin}, nil)}
		}
	}
	return &Fault{Fault: fault, Frame: frame}
}
