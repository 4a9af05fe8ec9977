// Package arm64 is the back end for 64-bit Arm. X0, X1, X16, V0 and V1 are its scratch
// registers, and X17 is the assembler's. A result comes back in X0, and a real in V0 as well.
// A return address stays in the link register, which only calls and exits change.
package arm64

import (
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/native/a64"
	"github.com/vistula-lang/vistula/runtime/internal/native/target"
)

const (
	x0, x1, x16 = a64.X0, a64.X0 + 1, a64.X0 + 16
	v0, v1      = a64.V0, a64.V0 + 1

	// Package system sets these three.
	budgetRegister, baseRegister, frameRegister = a64.X0 + 24, a64.X0 + 25, a64.X0 + 26
)

// wordRegisters also leaves out X18, X28 and X29, which belong to the system and to Go.
var wordRegisters = [...]a64.Register{2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 19, 20, 21, 22, 23, 27}

// Backend implements target.Target.
type Backend struct {
	a    a64.Assembler
	base int64
}

// New returns a back end for the arena that starts at base.
func New(base heap.Address) *Backend { return &Backend{base: int64(base)} }

// Registers implements target.Target.
func (*Backend) Registers() (words, reals int) { return len(wordRegisters), int(a64.V31 - v1) }

// IsCostly implements target.Target. A constant that one instruction builds is not worth a register.
func (b *Backend) IsCostly(o *ir.Operation, operand int, bits int64) bool {
	switch o.Op {
	case ir.Load, ir.Store:
		if near := bits + int64(o.Offset) - b.base; operand == 0 {
			return o.Scale != 0 || near < 0 || near >= 1<<12*int64(o.Width)
		}
	case ir.And, ir.Or, ir.Xor:
		if a64.IsLogicalConstant(bits) {
			return false
		}
	case ir.Add, ir.Subtract, ir.WrapAdd, ir.WrapSubtract, ir.Compare, ir.Branch, ir.Require:
		return !a64.IsArithmeticConstant(bits)
	}
	return bits != int64(int16(bits))
}

// Reset implements target.Target.
func (b *Backend) Reset() { b.a.Reset() }

// Finish implements target.Target.
func (b *Backend) Finish() []byte { return b.a.Finish() }

// Len implements target.Target.
func (b *Backend) Len() int { return b.a.Len() }

// NewLabel implements target.Target.
func (b *Backend) NewLabel() target.Label { return target.Label(b.a.NewLabel()) }

// Bind implements target.Target.
func (b *Backend) Bind(l target.Label) { b.a.Bind(a64.Label(l)) }

// OffsetOf implements target.Target.
func (b *Backend) OffsetOf(l target.Label) int { return b.a.OffsetOf(a64.Label(l)) }

// AlignLoop implements target.Target.
func (b *Backend) AlignLoop() { b.a.Align(16) }

func registerOf(p target.Place) a64.Register {
	switch r := p.Register; {
	case r == target.SpareWord:
		return x1
	case r == target.SpareReal:
		return v1
	case r >= target.FirstReal:
		return v1 + 1 + a64.Register(r-target.FirstReal)
	}
	return wordRegisters[p.Register]
}

func addressOf(p target.Place) a64.Address {
	if p.Kind == target.InFrame {
		return a64.Mem(frameRegister, p.Offset)
	}
	return a64.Mem(baseRegister, p.Offset)
}

func widthOf(p target.Place) int {
	if p.Wide {
		return ir.VectorSize
	}
	return heap.WordSize
}

// load keeps the flags.
func (b *Backend) load(to a64.Register, from target.Place) {
	switch near := from.Offset - b.base; {
	case from.Kind == target.InRegister:
		if to != registerOf(from) {
			b.a.Move(to, registerOf(from))
		}
	case from.Kind != target.Constant:
		b.a.Load(widthOf(from), to, addressOf(from))
	case !to.IsFloat() && a64.IsArithmeticConstant(near):
		b.a.Add(to, baseRegister, a64.Imm(near))
	default:
		b.a.MoveConstant(to, from.Offset)
	}
}

// held returns a register of the same kind as scratch that has p. It is scratch if no other has.
func (b *Backend) held(p target.Place, scratch a64.Register) a64.Register {
	switch {
	case p.Kind == target.InRegister && p.IsReal() == scratch.IsFloat():
		return registerOf(p)
	case p == target.Word(0) && !scratch.IsFloat():
		return a64.Zero
	}
	b.load(scratch, p)
	return scratch
}

// operand returns p as the last operand of arithmetic or logic.
func (b *Backend) operand(p target.Place) a64.Operand {
	if p.Kind == target.Constant {
		return a64.Imm(p.Offset)
	}
	return a64.Reg(b.held(p, x1))
}

// storable returns a register from which so many bytes of p can be stored.
func (b *Backend) storable(p target.Place, width int) a64.Register {
	if width == ir.VectorSize || width == heap.WordSize && p.IsReal() {
		return b.held(p, v0)
	}
	return b.held(p, x16)
}

// Move implements target.Target.
func (b *Backend) Move(to, from target.Place) {
	if to.Kind == target.InRegister {
		b.load(registerOf(to), from)
	} else {
		b.a.Store(widthOf(to), b.storable(from, widthOf(to)), addressOf(to))
	}
}
