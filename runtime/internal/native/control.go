package native

import (
	"cmp"
	"slices"

	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/native/x86"
)

const (
	// maxInlineWords is the size of the largest instance that native code makes itself.
	maxInlineWords = 64
	// maxSearched is the greatest number of candidates that an indirect call searches among.
	maxSearched = 32
)

// peek leaves the first cell of a free list in RAX, or leaves the instruction to Go.
func (g *generator) peek(list x86.Operand) {
	g.Move(reg(rax), list)
	g.Test(reg(rax), reg(rax))
	g.JumpIf(x86.Equal, g.slow())
}

// take removes the cell in RAX from its free list.
func (g *generator) take(list x86.Operand, scratch x86.Register) {
	g.Move(reg(scratch), x86.Mem(rax, heap.CellNext))
	g.Move(list, reg(scratch))
}

// give pushes a cell onto a free list. It uses RCX.
func (g *generator) give(list int, cell x86.Register) {
	g.Move(reg(rcx), static(list))
	g.Move(x86.Mem(cell, heap.CellNext), reg(rcx))
	g.Move(static(list), reg(cell))
}

func (g *generator) lifetime() {
	in := g.in
	list, small := heap.GiveList(heap.Instances, in.Unit.Size)
	switch {
	case in.Op == ir.New && in.Unit.Size <= maxInlineWords*heap.WordSize:
		g.newInstance()
	case in.Op == ir.Delete && small && !in.Unit.Referable:
		cell := g.register(in.A, rax)
		g.Cmp32(x86.Mem(cell, heap.InstanceUsers), imm(0))
		g.JumpIf(x86.NotEqual, g.slow())
		g.give(list, cell)
	default:
		g.inGo()
	}
}

func (g *generator) newInstance() {
	in, u := g.in, g.in.Unit
	list := static(g.engine.heap.TakeList(heap.Instances, u.Size))
	g.peek(list)
	if u.Referable {
		g.insert(u.Number, uint32(in.K>>8))
	}
	g.take(list, rdx)
	g.copyWord(x86.Mem(rax, heap.InstanceLink), g.place(in.A))
	g.Move(x86.Mem(rax, heap.InstanceShape), imm(int64(u.Number)|in.K&0xff<<24))
	stored := g.storedAtOnce()
	for offset := int32(heap.InstanceHeaderSize); offset < int32(u.Size); offset += heap.WordSize {
		if !slices.Contains(stored, offset) {
			g.Move(x86.Mem(rax, offset), imm(0))
		}
	}
	g.define(reg(rax))
}

// storedAtOnce returns the offsets in the new instance that are written before anything can read them.
func (g *generator) storedAtOnce() (offsets []int32) {
	for _, next := range g.code.Instrs[g.pc+1:] {
		switch {
		case next.Op == ir.Store && next.A == g.in.Dest:
			offsets = append(offsets, int32(next.K))
		case next.Op != ir.Const && next.Op != ir.Count:
			return offsets
		}
	}
	return offsets
}

// insert gives the cell in RAX an item of H (Bartol, section 7).
func (g *generator) insert(class, generator uint32) {
	g.Move(reg(rcx), static(heap.FreeItem))
	g.Test(reg(rcx), reg(rcx))
	g.JumpIf(x86.Equal, g.slow())
	if generator != 0 {
		g.Move(reg(rdx), static(heap.BirthTable))
		g.Move32(x86.Indexed(rdx, rcx, 4, 0), imm(generator))
	}
	g.Move32(reg(rdx), g.item(rcx))
	g.Move(static(heap.FreeItem), reg(rdx))
	g.Move32(reg(rdx), g.item(rcx).Offset(4))
	g.Add32(reg(rdx), imm(class))
	g.Shl(reg(rdx), heap.RefClassShift)
	g.Or(reg(rdx), reg(rcx))
	g.Move(x86.Mem(rax, heap.InstanceRef), reg(rdx))
	g.Xor(reg(rdx), reg(rax))
	g.Move(g.item(rcx), reg(rdx))
}

// surviving returns the machine registers' tenants that are needed after the instruction.
func (g *generator) surviving() []ir.Reg {
	return slices.DeleteFunc(g.resident(g.writing()), func(r ir.Reg) bool { return r == g.in.Dest })
}

func (g *generator) call() {
	in := g.in
	if in.Op == ir.Return {
		g.returnFromRoutine()
		return
	}
	// The list of a routine that is not translated yet is empty, so Go makes the first call.
	list := x86.Mem(rdx, 0)
	var entry x86.Operand
	switch {
	case in.Op == ir.CallIndirect:
		g.Move(reg(rdx), g.field(in.K+ir.EntryList))
	case in.Routine.Code != nil && !in.Routine.Code.Draft:
		list = static(g.engine.heap.TakeList(heap.Frames, in.Routine.Code.FrameSize))
		entry = static(int64(in.Routine.Entry - g.engine.heap.Base))
	default:
		entry = static(int64(in.Routine.Entry - g.engine.heap.Base))
		g.Move(reg(rdx), entry.Offset(ir.EntryList))
	}
	g.peek(list)
	g.take(list, rcx)
	for i, arg := range in.Args {
		if arg != ir.NoReg {
			g.copyWord(x86.Mem(rax, int32(heap.FrameSlots+i*heap.WordSize)), g.place(arg))
		}
	}
	surviving := g.surviving()
	g.save(surviving)
	g.after[g.pc] = g.NewLabel()
	switch {
	case in.Op == ir.CallIndirect:
		candidates, _ := in.Detail.([]*ir.Routine)
		g.callIndirect(g.register(in.A, rcx), candidates)
	case in.Routine == g.code.Routine && !g.code.Draft:
		g.CallLabel(g.entry)
	default:
		g.Call(entry.Offset(ir.EntryCode))
	}
	g.Bind(g.after[g.pc])
	if in.Dest != ir.NoReg {
		g.define(reg(rax))
	}
	g.reload(surviving)
}

// callIndirect gives each candidate a call instruction of its own, and finds it by
// a binary search. Processors that guard against Spectre predict the search, but
// not an indirect call that has more than one target.
func (g *generator) callIndirect(entry x86.Register, candidates []*ir.Routine) {
	if len(candidates) > maxSearched {
		candidates = nil
	}
	candidates = slices.SortedFunc(slices.Values(candidates), func(a, b *ir.Routine) int { return cmp.Compare(a.Entry, b.Entry) })
	var search func(among []*ir.Routine, last bool)
	search = func(among []*ir.Routine, last bool) {
		if len(among) > 1 {
			half, upper := len(among)/2, g.NewLabel()
			g.Cmp32(reg(rdx), imm(uint32(among[half].Entry-g.engine.heap.Base)))
			g.JumpIf(x86.AboveOrEqual, upper)
			search(among[:half], false)
			g.Bind(upper)
			search(among[half:], last)
			return
		}
		g.Call(x86.Mem(entry, int32(g.in.K+ir.EntryCode)))
		if !last {
			g.returns = append(g.returns, returnPoint{g.here(), g.pc})
			g.Jump(g.after[g.pc])
		}
	}
	if len(candidates) > 1 {
		g.Move(reg(rdx), reg(entry))
		g.Sub(reg(rdx), reg(baseRegister))
	}
	search(candidates, true)
}

func (g *generator) returnFromRoutine() {
	if g.in.B != ir.NoReg {
		g.copyWord(static(heap.Results), g.place(g.in.B))
	}
	if g.in.A != ir.NoReg {
		g.Move(reg(rax), g.place(g.in.A))
	}
	g.Move(reg(rdx), x86.Mem(frameRegister, heap.FrameCaller))
	if list, ok := heap.GiveList(heap.Frames, g.code.FrameSize); ok {
		g.give(list, frameRegister)
	}
	g.Move(reg(frameRegister), reg(rdx))
	g.Push(x86.Mem(rdx, heap.FrameContinuation))
	g.Ret()
}
