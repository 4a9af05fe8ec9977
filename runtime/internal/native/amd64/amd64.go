// Package amd64 is the back end for x86-64. RAX, RDX, X0 and X1 are its scratch
// registers. A result comes back in RAX, and a real in X0 as well.
package amd64

import (
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/native/target"
	"github.com/vistula-lang/vistula/runtime/internal/native/x86"
)

// The registers that package system sets.
const (
	frameRegister  = x86.RBP
	budgetRegister = x86.R14
	baseRegister   = x86.R15
)

var (
	wordRegisters = [...]x86.Register{x86.RBX, x86.RSI, x86.RDI, x86.RCX, x86.R8, x86.R9, x86.R10, x86.R11, x86.R12, x86.R13}
	rax, rcx, rdx = x86.Reg(x86.RAX), x86.Reg(x86.RCX), x86.Reg(x86.RDX)
	x0, x1        = x86.Reg(x86.X0), x86.Reg(x86.X1)
)

// Backend implements target.Target.
type Backend struct {
	a    x86.Assembler
	base heap.Address
	// pool has the constants that follow the code, each as a vector.
	pool   []int64
	pooled map[int64]x86.Label
}

// New returns a back end for the arena that starts at base.
func New(base heap.Address) *Backend { return &Backend{base: base, pooled: map[int64]x86.Label{}} }

// Registers implements target.Target.
func (*Backend) Registers() (words, reals int) { return len(wordRegisters), int(x86.X15 - x86.X1) }

// IsCostly implements target.Target. Only an address cannot come straight from the pool.
func (b *Backend) IsCostly(o *ir.Operation, operand int, bits int64) bool {
	return (o.Op == ir.Load || o.Op == ir.Store) && operand == 0 && !x86.FitsInt32(bits+int64(o.Offset)-int64(b.base))
}

// Reset implements target.Target.
func (b *Backend) Reset() {
	b.a.Reset()
	b.pool = b.pool[:0]
	clear(b.pooled)
}

// Finish implements target.Target.
func (b *Backend) Finish() []byte {
	b.a.Align(ir.VectorSize)
	for _, bits := range b.pool {
		b.a.Bind(b.pooled[bits])
		b.a.Data(bits)
		b.a.Data(bits)
	}
	return b.a.Finish()
}

// Len implements target.Target.
func (b *Backend) Len() int { return b.a.Len() }

// NewLabel implements target.Target.
func (b *Backend) NewLabel() target.Label { return target.Label(b.a.NewLabel()) }

// Bind implements target.Target.
func (b *Backend) Bind(l target.Label) { b.a.Bind(x86.Label(l)) }

// OffsetOf implements target.Target.
func (b *Backend) OffsetOf(l target.Label) int { return b.a.OffsetOf(x86.Label(l)) }

// AlignLoop implements target.Target.
func (b *Backend) AlignLoop() { b.a.Align(32) }

func registerOf(p target.Place) x86.Register {
	switch r := p.Register; {
	case r == target.SpareWord:
		return x86.RDX
	case r == target.SpareReal:
		return x86.X1
	case r >= target.FirstReal:
		return x86.X2 + x86.Register(r-target.FirstReal)
	}
	return wordRegisters[p.Register]
}

func static(offset int) x86.Operand { return x86.Mem(baseRegister, int32(offset)) }

func operandOf(p target.Place) x86.Operand {
	switch p.Kind {
	case target.InRegister:
		return x86.Reg(registerOf(p))
	case target.InFrame:
		return x86.Mem(frameRegister, int32(p.Offset))
	case target.InStatic:
		return static(int(p.Offset))
	}
	return x86.Imm(p.Offset)
}

func (b *Backend) constant(bits int64) x86.Operand {
	if b.pooled[bits] == 0 {
		b.pool, b.pooled[bits] = append(b.pool, bits), b.a.NewLabel()
	}
	return x86.At(b.pooled[bits])
}

// stored returns p as a register or as memory.
func (b *Backend) stored(p target.Place) x86.Operand {
	if p.Kind == target.Constant {
		return b.constant(p.Offset)
	}
	return operandOf(p)
}

// source returns p as the second operand of an instruction on words.
func (b *Backend) source(p target.Place) x86.Operand {
	if p.Kind == target.Constant && x86.FitsInt32(p.Offset) {
		return operandOf(p)
	}
	return b.stored(p)
}

// load keeps the flags.
func (b *Backend) load(to x86.Operand, from target.Place) {
	switch r := to.Register(); {
	case from.Wide:
		b.a.MoveVector(to, operandOf(from))
	case r.IsFloat() && from == target.Word(0):
		b.a.XorVector(r, to)
	case r.IsFloat():
		b.a.Move(to, b.stored(from))
	default:
		b.a.Move(to, operandOf(from))
	}
}

// held returns the register that has p, which is scratch if no other has.
func (b *Backend) held(p target.Place, scratch x86.Operand) x86.Operand {
	if p.Kind == target.InRegister && p.IsReal() == scratch.Register().IsFloat() {
		return operandOf(p)
	}
	b.load(scratch, p)
	return scratch
}

// storable returns p as what can be stored in memory.
func (b *Backend) storable(p target.Place, scratch x86.Operand) x86.Operand {
	if p.Kind == target.InRegister || p.Kind == target.Constant && x86.FitsInt32(p.Offset) {
		return operandOf(p)
	}
	return b.held(p, scratch)
}

// Move implements target.Target.
func (b *Backend) Move(to, from target.Place) {
	switch {
	case to.Kind == target.InRegister:
		b.load(operandOf(to), from)
	case to.Wide:
		b.a.MoveVector(operandOf(to), b.held(from, x0))
	default:
		b.a.Move(operandOf(to), b.storable(from, rax))
	}
}
