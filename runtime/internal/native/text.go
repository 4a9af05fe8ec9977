package native

import (
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/native/x86"
)

// length leaves the length of a text in RCX.
func (g *generator) length(span ir.Reg) {
	g.Move(reg(rcx), g.place(span))
	g.Shr(reg(rcx), 32)
}

// index leaves B - 1 in RAX.
func (g *generator) index() {
	g.Move(reg(rax), g.place(g.in.B))
	g.Sub(reg(rax), imm(1))
}

// character returns the character at the position of the text A, B.
func (g *generator) character() x86.Operand {
	g.Move32(reg(rax), g.notImmediate(g.in.B, rax))
	g.length(g.in.B)
	g.Cmp(reg(rax), reg(rcx))
	g.JumpIf(x86.AboveOrEqual, g.slow())
	return x86.Indexed(g.register(g.in.A, rcx), rax, heap.CharacterSize, 0)
}

func (g *generator) text() {
	in := g.in
	switch in.Op {
	case ir.GetChar:
		g.Move32(reg(rax), g.character())
	case ir.PutChar:
		g.Cmp(reg(g.register(in.A, rcx)), static(heap.PagesStart))
		g.JumpIf(x86.Below, g.slow())
		g.Move32(g.character(), g.notMemory(in.C, rdx))
		return
	case ir.CompareText:
		g.compareText()
	case ir.Concatenate:
		g.concatenate()
		return
	case ir.SetPos:
		g.length(in.A)
		g.index()
		g.Cmp(reg(rax), reg(rcx))
		g.MoveIf(x86.Above, rax, reg(rcx))
		g.Shl(reg(rcx), 32)
		g.Or(reg(rax), reg(rcx))
	case ir.SubSpan:
		g.length(in.A)
		g.index()
		g.Sub(reg(rcx), reg(rax))
		g.JumpIf(x86.Below, g.slow())
		g.Move(reg(rax), g.place(in.C))
		g.Cmp(reg(rax), reg(rcx))
		g.JumpIf(x86.Above, g.slow())
		g.Shl(reg(rax), 32)
	default:
		g.index()
		g.Lea(rax, x86.Indexed(g.register(in.A, rcx), rax, heap.CharacterSize, 0))
		n := reg(g.register(in.C, rcx))
		g.Test(n, n)
		g.MoveIf(x86.Equal, rax, n)
	}
	g.define(reg(rax))
}

// compareText leaves in RAX the difference of the first characters that differ, or else of the lengths.
func (g *generator) compareText() {
	words, same, differs, done := g.in.Args, g.NewLabel(), g.NewLabel(), g.NewLabel()
	lengths := func() {
		g.Move(reg(rax), g.place(words[1]))
		g.Shr(reg(rax), 32)
		g.length(words[3])
	}
	lengths()
	if g.in.K != 0 {
		g.Sub(reg(rax), reg(rcx))
		g.JumpIf(x86.NotEqual, done)
	} else {
		g.Cmp(reg(rax), reg(rcx))
		g.MoveIf(x86.Below, rcx, reg(rax))
	}
	g.Test(reg(rcx), reg(rcx))
	g.JumpIf(x86.Equal, same)
	// RAX and RDX point past the common length, and RCX counts up to zero. The loop borrows RBX.
	g.Lea(rax, x86.Indexed(g.register(words[0], rax), rcx, heap.CharacterSize, 0))
	g.Lea(rdx, x86.Indexed(g.register(words[2], rdx), rcx, heap.CharacterSize, 0))
	g.Neg(reg(rcx))
	g.Move(reg(x86.X0), reg(x86.RBX))
	again := g.here()
	g.Move32(reg(x86.RBX), x86.Indexed(rax, rcx, heap.CharacterSize, 0))
	g.Sub32(reg(x86.RBX), x86.Indexed(rdx, rcx, heap.CharacterSize, 0))
	g.JumpIf(x86.NotEqual, differs)
	g.Add(reg(rcx), imm(1))
	g.JumpIf(x86.NotEqual, again)
	g.Move(reg(x86.RBX), reg(x86.X0))
	g.Bind(same)
	lengths()
	g.Sub(reg(rax), reg(rcx))
	g.Jump(done)
	g.Bind(differs)
	g.LoadSigned32(rax, reg(x86.RBX))
	g.Move(reg(x86.RBX), reg(x86.X0))
	g.Bind(done)
}

// concatenate makes short texts itself. It works from the slots, so all the machine's registers are free.
func (g *generator) concatenate() {
	const longest = (heap.ExactWords*heap.WordSize - heap.TextData) / heap.CharacterSize
	const total, from, to = x86.RBX, x86.RSI, x86.RDI
	in, smallest := g.in, g.engine.heap.TakeList(heap.Texts, 2*heap.WordSize)
	if smallest == heap.EmptyList {
		g.inGo()
		return
	}
	g.spill(in, g.resident(g.reading()))
	long, done := g.NewLabel(), g.NewLabel()
	g.Move32(reg(total), imm(0))
	for i := 1; i < len(in.Args); i += 2 {
		g.Move(reg(rcx), g.slot(in.Args[i]))
		g.Shr(reg(rcx), 32)
		g.Add(reg(total), reg(rcx))
	}
	g.Lea(rdx, x86.Mem(total, -1))
	g.Cmp(reg(rdx), imm(longest))
	g.JumpIf(x86.AboveOrEqual, long)
	g.Shr(reg(rdx), 1) // the words beyond the smallest cell
	list := x86.Indexed(baseRegister, rdx, heap.WordSize, int32(smallest))
	g.Move(reg(rax), list)
	g.Test(reg(rax), reg(rax))
	g.JumpIf(x86.Equal, long)
	g.take(list, rcx)
	g.Move(x86.Mem(rax, 0), reg(total))
	g.Add(reg(rax), imm(heap.TextData))
	g.Move(reg(to), reg(rax))
	for i := 0; i < len(in.Args); i += 2 {
		g.Move(reg(from), g.slot(in.Args[i]))
		g.Move(reg(rcx), g.slot(in.Args[i+1]))
		g.appendCharacters(to, from)
	}
	g.Shl(reg(total), 32)
	g.Move(static(heap.Results), reg(total))
	g.Move(g.slot(in.Dest), reg(rax))
	g.Jump(done)
	g.Bind(long)
	g.callGo(g.pc)
	g.Bind(done)
	g.at[g.pc+1] = done
	g.reload(g.resident(g.writing()))
}

// appendCharacters copies the text that has its span in RCX, and moves to past it.
func (g *generator) appendCharacters(to, from x86.Register) {
	done := g.NewLabel()
	g.Shr(reg(rcx), 32)
	g.JumpIf(x86.Equal, done)
	g.Lea(from, x86.Indexed(from, rcx, heap.CharacterSize, 0))
	g.Lea(to, x86.Indexed(to, rcx, heap.CharacterSize, 0))
	g.Neg(reg(rcx))
	again := g.here()
	g.Move32(reg(rdx), x86.Indexed(from, rcx, heap.CharacterSize, 0))
	g.Move32(x86.Indexed(to, rcx, heap.CharacterSize, 0), reg(rdx))
	g.Add(reg(rcx), imm(1))
	g.JumpIf(x86.NotEqual, again)
	g.Bind(done)
}
