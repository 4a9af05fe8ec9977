// Package x86 encodes the x86-64 instructions that the native engine uses, as
// laid out in volume 2 of the "Intel 64 and IA-32 Architectures Software
// Developer's Manual". It needs nothing newer than SSE2.
//
// An Assembler makes one pass: each method appends one instruction in its
// shortest encoding, and an offset never changes afterwards. A reference to a
// label that is not yet bound therefore takes 32 bits, which Finish fills in.
//
// Instructions work on 64 bits unless their names say otherwise, and take the
// destination first. Only arithmetic, logic and comparisons change the flags.
// Operands that the hardware cannot encode are a fault in the caller, never
// in a Simula program, and cause a panic.
package x86

import (
	"encoding/binary"
	"fmt"
	"slices"
	"strings"
)

// Label is a place in the code. Labels count from 1, so the zero Label can
// stand for none.
type Label int32

const unbound = -1

// reference is a 32-bit distance to a label. It is the last field of its
// instruction, and the hardware measures from its end.
type reference struct {
	end    int32
	target Label
}

// Assembler collects instructions. Its zero value is ready for use.
type Assembler struct {
	code       []byte
	offsets    []int32 // of the labels
	references []reference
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

// OffsetOf returns the distance of the bound label l from the start.
func (a *Assembler) OffsetOf(l Label) int {
	offset := a.lookUp(l)
	if offset == unbound {
		fault("label %d is not bound", l)
	}
	return offset
}

func (a *Assembler) lookUp(l Label) int {
	if l < 1 || int(l) > len(a.offsets) {
		fault("label %d does not come from NewLabel", l)
	}
	return int(a.offsets[l-1])
}

// Len returns the number of bytes so far.
func (a *Assembler) Len() int { return len(a.code) }

// Reset forgets the code and the labels, but keeps their storage.
func (a *Assembler) Reset() {
	a.code, a.offsets, a.references = a.code[:0], a.offsets[:0], a.references[:0]
}

// Finish resolves the references to labels and returns a copy of the code,
// which runs at any address.
func (a *Assembler) Finish() []byte {
	for _, r := range a.references {
		distance := a.OffsetOf(r.target) - int(r.end)
		binary.LittleEndian.PutUint32(a.code[r.end-4:], uint32(distance))
	}
	return slices.Clone(a.code)
}

// paddings are the manual's recommended NOPs, by length.
var paddings = [...]string{
	1: "\x90",
	2: "\x66\x90",
	3: "\x0f\x1f\x00",
	4: "\x0f\x1f\x40\x00",
	5: "\x0f\x1f\x44\x00\x00",
	6: "\x66\x0f\x1f\x44\x00\x00",
	7: "\x0f\x1f\x80\x00\x00\x00\x00",
	8: "\x0f\x1f\x84\x00\x00\x00\x00\x00",
	9: "\x66\x0f\x1f\x84\x00\x00\x00\x00\x00",
}

// Align adds NOPs until Len is a multiple of n.
func (a *Assembler) Align(n int) {
	if n < 1 {
		fault("cannot align to %d bytes", n)
	}
	for len(a.code)%n != 0 {
		missing := n - len(a.code)%n
		a.code = append(a.code, paddings[min(missing, len(paddings)-1)]...)
	}
}

// Data appends a word that is no instruction.
func (a *Assembler) Data(word int64) { a.code = binary.LittleEndian.AppendUint64(a.code, uint64(word)) }

func (a *Assembler) refer(l Label) {
	a.emit32(0)
	a.references = append(a.references, reference{end: int32(len(a.code)), target: l})
}

func fault(format string, arguments ...any) {
	panic("x86: " + fmt.Sprintf(format, arguments...))
}

func reject(name string, operands ...Operand) {
	descriptions := make([]string, len(operands))
	for i, o := range operands {
		descriptions[i] = o.describe()
	}
	fault("%s cannot take %s", name, strings.Join(descriptions, ", "))
}
