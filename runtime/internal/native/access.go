package native

import (
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/native/x86"
)

// field returns the word at A + offset. It may use RAX.
func (g *generator) field(offset int64) x86.Operand {
	if g.in.A == ir.NoReg {
		return static(offset)
	}
	return x86.Mem(g.register(g.in.A, rax), int32(offset))
}

func (g *generator) item(index x86.Register) x86.Operand {
	return x86.Indexed(baseRegister, index, heap.WordSize, int32(g.engine.heap.Table-g.engine.heap.Base))
}

// member leaves the address of the object in into, and the flags Below, if ref is a member of H (Bartol, section 7).
func (g *generator) member(into x86.Register, ref x86.Operand) {
	g.Move32(reg(into), ref)
	g.Move(reg(into), g.item(into))
	g.Xor(reg(into), ref)
	g.Cmp(reg(into), static(heap.AddressLimit))
}

func state(instance x86.Register) x86.Operand { return x86.Mem(instance, heap.InstanceState) }

func (g *generator) access() {
	in := g.in
	switch in.Op {
	case ir.Load:
		g.define(g.field(in.K))
	case ir.Store:
		g.copyWord(g.field(in.K), g.place(in.B))
	case ir.SetState:
		g.Move8(g.field(heap.InstanceState), imm(in.K))
	case ir.Count:
		g.Add32(g.field(heap.InstanceUsers), imm(in.K))
	case ir.Retain:
		users := g.field(heap.InstanceUsers)
		g.Move32(reg(rcx), imm(uint32(heap.Retained)))
		g.Move32(reg(rdx), users)
		g.Or(reg(rdx), reg(rcx))
		g.Move32(users, reg(rdx))
	case ir.Frame:
		g.define(reg(frameRegister))
	case ir.Deref:
		result := g.target(g.place(in.A))
		g.member(result, g.place(in.A))
		g.JumpIf(x86.AboveOrEqual, g.slow())
		g.define(reg(result))
	case ir.Alive:
		g.member(rcx, g.place(in.A))
		g.Move32(reg(rax), imm(0))
		g.MoveIf(x86.Below, rax, g.place(in.A))
		g.define(reg(rax))
	case ir.CheckClass:
		g.checkClass()
	case ir.Find:
		g.find()
	case ir.CheckChain:
		g.checkChain()
	default:
		g.LoadZero16(rax, g.field(heap.InstanceShape))
		g.define(x86.Indexed(baseRegister, rax, heap.WordSize, int32(in.K)))
	}
}

func (g *generator) checkClass() {
	done := g.NewLabel()
	g.JumpIf(g.compareClass(g.in.Unit.Number, g.in.Unit.Span), done)
	g.Cmp(g.place(g.in.A), imm(0))
	g.JumpIf(x86.NotEqual, g.slow())
	g.Bind(done)
}

func (g *generator) find() {
	test := g.NewLabel()
	g.Move(reg(rax), g.place(g.in.A))
	g.Jump(test)
	again := g.here()
	g.Move(reg(rax), x86.Mem(rax, heap.InstanceLink))
	g.Bind(test)
	g.Move32(reg(rcx), x86.Mem(rax, heap.InstanceShape))
	g.And32(reg(rcx), imm(heap.ShapeMask))
	g.Sub32(reg(rcx), imm(g.in.Unit.Number))
	g.Cmp32(reg(rcx), imm(g.in.Unit.Span))
	g.JumpIf(x86.AboveOrEqual, again)
	g.define(reg(rax))
}

// checkChain walks the static chain only if some chain has ever been cut.
func (g *generator) checkChain() {
	walk, cut, from := g.NewLabel(), g.slow(), g.place(g.in.A)
	g.Cmp(static(heap.Cuts), imm(0))
	g.JumpIf(x86.NotEqual, walk)
	whole := g.here()
	g.cold = append(g.cold, func() {
		g.Bind(walk)
		g.Move(reg(rax), from)
		again := g.here()
		g.Cmp8(state(rax), imm(heap.Deleted))
		g.JumpIf(x86.Equal, cut)
		g.Move(reg(rax), x86.Mem(rax, heap.InstanceLink))
		g.Test(reg(rax), reg(rax))
		g.JumpIf(x86.NotEqual, again)
		g.Jump(whole)
	})
}

// subscript leaves the distance of r from its lower bound in into, and checks it against the extent.
func (g *generator) subscript(into x86.Register, r ir.Reg, array x86.Register, lower, extent int32) {
	g.Move(reg(into), g.place(r))
	g.Sub(reg(into), x86.Mem(array, lower))
	g.Cmp(reg(into), x86.Mem(array, extent))
	g.JumpIf(x86.AboveOrEqual, g.slow())
}

func (g *generator) element() {
	in := g.in
	array := g.register(in.A, rcx)
	switch in.Op {
	case ir.Index:
		result := g.target(reg(array), g.place(in.B))
		g.subscript(result, in.B, array, heap.ArrayLower1, heap.ArrayExtent)
		g.define(reg(result))
	case ir.Subscript:
		result := g.target(reg(array), g.place(in.B))
		g.subscript(result, in.B, array, [...]int32{heap.ArrayLower1, heap.ArrayLower2}[in.K], [...]int32{heap.ArrayRows, heap.ArrayColumns}[in.K])
		g.define(reg(result))
	case ir.RowStart:
		result := g.target(reg(array))
		g.Move(reg(result), g.place(in.B))
		g.Imul(result, x86.Mem(array, heap.ArrayColumns))
		g.define(reg(result))
	case ir.IndexStep:
		g.indexStep(array)
	case ir.LoadElement:
		g.define(x86.Indexed(array, g.register(in.B, rax), heap.WordSize, int32(in.K)))
	case ir.StoreElement:
		g.copyWord(x86.Indexed(array, g.register(in.B, rax), heap.WordSize, int32(in.K)), g.place(in.C))
	case ir.LoadByte:
		result := g.target()
		g.LoadZero8(result, x86.Indexed(array, g.register(in.B, rax), 1, int32(in.K)))
		g.define(reg(result))
	case ir.StoreByte:
		flag := g.notMemory(in.C, rdx)
		if flag.IsImmediate() {
			flag = imm(uint8(flag.Value()))
		}
		g.Move8(x86.Indexed(array, g.register(in.B, rax), 1, int32(in.K)), flag)
	default:
		g.located(array)
	}
}

func (g *generator) indexStep(array x86.Register) {
	in := g.in
	dimension, count := ir.Halves(in.K)
	g.Cmp32(x86.Mem(array, heap.ArrayDimensions), imm(count))
	g.JumpIf(x86.NotEqual, g.slow())
	g.Move(reg(rcx), x86.Mem(array, heap.ArrayBounds))
	lower := x86.Mem(rcx, int32(dimension)*2*heap.WordSize)
	upper := lower.Offset(heap.WordSize)
	g.Move(reg(rdx), g.place(in.B))
	g.Cmp(reg(rdx), upper)
	g.JumpIf(x86.Greater, g.slow())
	g.Sub(reg(rdx), lower)
	g.JumpIf(x86.Less, g.slow())
	g.Move(reg(rax), upper)
	g.Sub(reg(rax), lower)
	g.Add(reg(rax), imm(1))
	g.multiply(rax, g.place(in.C))
	g.Add(reg(rax), reg(rdx))
	g.define(reg(rax))
}

// located accesses the variable of a name.
func (g *generator) located(holder x86.Register) {
	in := g.in
	g.Move(reg(rax), g.place(in.B))
	g.Test32(reg(rax), imm(ir.NameFlags))
	g.JumpIf(x86.NotEqual, g.slow())
	g.Cmp8(state(holder), imm(heap.Deleted))
	g.JumpIf(x86.Equal, g.slow())
	g.Shr(reg(rax), ir.NameOffsetShift)
	if word := x86.Indexed(holder, rax, 1, int32(in.K)); in.Op == ir.LoadAt {
		g.define(word)
	} else {
		g.copyWord(word, g.place(in.C))
	}
}
