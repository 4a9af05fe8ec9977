// Package a64 encodes the A64 instructions that the native engine uses, as laid out
// in the "Arm Architecture Reference Manual for A-profile architecture". It needs
// nothing newer than Armv8.0.
//
// An Assembler makes one pass, and an offset never changes afterwards. It hides the
// narrow fields of the instructions: a constant or an offset that does not fit is built
// in Temporary, and a branch that cannot reach its label goes there by way of a jump.
//
// Instructions work on 64 bits unless their names say otherwise, and take the destination
// first. Only comparisons and the instructions named for it change the flags. Operands that
// the hardware cannot encode are a fault in the caller, never in a Simula program, and cause a panic.
package a64

import (
	"encoding/binary"
	"fmt"
)

// Label is a place in the code. Labels count from 1, so the zero Label can stand for none.
type Label int32

const (
	unbound         = -1
	instructionSize = 4
	nop             = 0xd503201f
)

// Assembler collects instructions. Its zero value is ready for use.
type Assembler struct {
	code    []uint32
	offsets []int32 // of the labels, in instructions
	// near has the conditional branches and the loads of literals since the last island, and far every other reference.
	near, far []reference
	// literals wait for the next island, or the end.
	literals []literal
}

// NewLabel returns a label that is not yet bound.
func (a *Assembler) NewLabel() Label {
	a.offsets = append(a.offsets, unbound)
	return Label(len(a.offsets))
}

// Bind puts l at the next instruction.
func (a *Assembler) Bind(l Label) {
	if a.lookUp(l) != unbound {
		fault("label %d is bound twice", l)
	}
	a.offsets[l-1] = int32(len(a.code))
}

// OffsetOf returns the distance in bytes of the bound label l from the start.
func (a *Assembler) OffsetOf(l Label) int {
	offset := a.lookUp(l)
	if offset == unbound {
		fault("label %d is not bound", l)
	}
	return offset * instructionSize
}

func (a *Assembler) lookUp(l Label) int {
	if l < 1 || int(l) > len(a.offsets) {
		fault("label %d does not come from NewLabel", l)
	}
	return int(a.offsets[l-1])
}

// Len returns the number of bytes so far.
func (a *Assembler) Len() int { return len(a.code) * instructionSize }

// Reset forgets the code and the labels, but keeps their storage.
func (a *Assembler) Reset() {
	a.code, a.offsets, a.near, a.far = a.code[:0], a.offsets[:0], a.near[:0], a.far[:0]
	a.literals = a.literals[:0]
}

// Finish resolves the references to labels and returns the code, which runs at any address.
func (a *Assembler) Finish() []byte {
	a.placeLiterals()
	for _, references := range [][]reference{a.near, a.far} {
		for _, r := range references {
			a.resolve(r, a.OffsetOf(r.target)/instructionSize)
		}
	}
	a.near, a.far = a.near[:0], a.far[:0]
	bytes := make([]byte, 0, a.Len())
	for _, word := range a.code {
		bytes = binary.LittleEndian.AppendUint32(bytes, word)
	}
	return bytes
}

// Align adds NOPs until Len is a multiple of n.
func (a *Assembler) Align(n int) {
	if n < 1 {
		fault("cannot align to %d bytes", n)
	}
	for a.Len()%n != 0 {
		a.emit(nop)
	}
}

func (a *Assembler) emit(word uint32) {
	a.keepInReach()
	a.code = append(a.code, word)
}

func fault(format string, arguments ...any) {
	panic("a64: " + fmt.Sprintf(format, arguments...))
}
