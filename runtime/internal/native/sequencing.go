package native

import (
	"slices"

	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/native/x86"
)

// lookAhead is how many bytes beyond a resumed object are fetched early. Objects that take turns
// tend to do so in the order of their generation, and each is found only through the one before.
const lookAhead = 128

// object leaves the object that ref refers to in into, or leaves the instruction to Go.
func (g *generator) object(into x86.Register, ref ir.Reg) {
	g.member(into, g.place(ref))
	g.JumpIf(x86.AboveOrEqual, g.slow())
}

func (g *generator) requireState(instance x86.Register, cond x86.Condition, s heap.State) {
	g.Cmp8(state(instance), imm(s))
	g.JumpIf(cond.Not(), g.slow())
}

// requireInnermost goes on only if the object in RAX is the innermost head on the operating chain.
func (g *generator) requireInnermost() {
	g.Cmp(reg(rax), static(heap.Current))
	g.JumpIf(x86.NotEqual, g.slow())
	g.requireState(rax, x86.NotEqual, heap.Running)
}

// requireEnclosing goes on only if the object in RAX is the instance C or its static link, which settles CD2 and CD3'.
func (g *generator) requireEnclosing() {
	here, done := g.register(g.in.C, rdx), g.NewLabel()
	g.Cmp(reg(rax), reg(here))
	g.JumpIf(x86.Equal, done)
	g.Cmp(reg(rax), x86.Mem(here, heap.InstanceLink))
	g.JumpIf(x86.NotEqual, g.slow())
	g.Bind(done)
}

// A move is one swap: the register with the object, and the state that it is to have.
type move struct {
	object x86.Register
	state  heap.State
}

// A transfer is a switch that leaves the current instruction.
type transfer struct {
	*generator
	surviving []ir.Reg
	after     x86.Label
}

// emit makes Lindstrom and Soffa's swaps and goes on in the new top frame, with
// the object that most likely runs there in RAX. An object to be detached comes
// first, and is the innermost. Once the routine's registers are saved, it may use RBX and RSI.
func (t transfer) emit(moves ...move) {
	const current, spare = x86.RBX, x86.RSI
	t.save(t.surviving)
	t.LeaLabel(rdx, t.after)
	t.Move(x86.Mem(frameRegister, heap.FrameContinuation), reg(rdx))
	if moves[0].state == heap.Detached {
		t.Move(reg(current), reg(moves[0].object))
	} else {
		t.Move(reg(current), static(heap.Current))
	}
	exchange := func(r x86.Register, word x86.Operand) {
		t.Move(reg(spare), word)
		t.Move(word, reg(r))
		t.Move(reg(r), reg(spare))
	}
	for _, m := range moves {
		t.Move(reg(rdx), x86.Mem(m.object, heap.InstanceFrame))
		exchange(frameRegister, x86.Mem(rdx, heap.FrameCaller))
		exchange(current, x86.Mem(m.object, heap.InstanceOuter))
		t.Move8(state(m.object), imm(m.state))
	}
	t.Move(static(heap.Current), reg(current))
	next := moves[len(moves)-1]
	if next.state == heap.Detached {
		next.object = current
	}
	t.Move(reg(rax), reg(next.object))
	if next.state == heap.Resumed {
		t.Prefetch(x86.Mem(rax, lookAhead))
	}
	t.JumpTo(x86.Mem(frameRegister, heap.FrameContinuation))
}

// sequencing handles the case in which the object to be detached, if any, is the innermost.
func (g *generator) sequencing() {
	in := g.in
	g.slow() // now, because the moments asked for must not decrease
	t := transfer{g, g.surviving(), g.NewLabel()}
	switch in.Op {
	case ir.Detach, ir.DetachObject:
		if in.Op == ir.Detach {
			g.Move(reg(rax), g.place(in.A))
		} else {
			g.object(rax, in.A)
			g.requireEnclosing()
		}
		g.requireInnermost()
		t.emit(move{rax, heap.Detached})
	case ir.CallObject:
		if in.K != 0 {
			g.Jump(g.slow())
		}
		g.object(rax, in.A)
		g.requireState(rax, x86.Equal, heap.Detached)
		t.emit(move{rax, heap.Attached})
	case ir.Resume:
		t.resume()
	default:
		t.rotate()
	}
	g.Bind(t.after)
	g.after[g.pc], g.at[g.pc+1] = t.after, t.after
	if self := ownObject(g.code); slices.Contains(t.surviving, self) {
		g.regain(self)
		t.surviving = slices.DeleteFunc(t.surviving, func(r ir.Reg) bool { return r == self })
	}
	g.reload(t.surviving)
}

// ownObject returns the register that holds the object whose body the routine runs, if any.
func ownObject(code *ir.Code) ir.Reg {
	if r := code.Routine; r.Role == ir.Body && r.Function.Unit.IsClass() {
		return code.Parameters[0]
	}
	return ir.NoReg
}

// regain reloads the routine's object after a switch. Its slot is three dependent
// loads away, so the processor goes on with RAX while it waits to compare the two.
func (g *generator) regain(self ir.Reg) {
	other := g.NewLabel()
	g.Cmp(reg(rax), g.slot(self))
	g.JumpIf(x86.NotEqual, other)
	found := g.here()
	g.Move(g.place(self), reg(rax))
	g.cold = append(g.cold, func() {
		g.Bind(other)
		g.Move(reg(rax), g.slot(self))
		g.Jump(found)
	})
}

// resume handles an innermost head that is the system's operative object, or its head.
func (t transfer) resume() {
	fromMain := t.NewLabel()
	t.object(rax, t.in.A)
	t.requireState(rax, x86.Equal, heap.Detached)
	t.Move(reg(rcx), static(heap.Current))
	t.Move(reg(rdx), x86.Mem(rax, heap.InstanceSystem))
	t.Cmp8(state(rcx), imm(heap.Resumed))
	t.JumpIf(x86.NotEqual, fromMain)
	t.Cmp(reg(rdx), x86.Mem(rcx, heap.InstanceSystem))
	t.JumpIf(x86.NotEqual, t.slow())
	t.emit(move{rcx, heap.Detached}, move{rax, heap.Resumed})
	t.Bind(fromMain)
	t.requireState(rcx, x86.Equal, heap.Running)
	t.Cmp(reg(rdx), reg(rcx))
	t.JumpIf(x86.NotEqual, t.slow())
	t.emit(move{rax, heap.Resumed})
}

// rotate handles two objects that are local to the same instance, which settles CR3.
func (t transfer) rotate() {
	t.object(rax, t.in.A)
	t.requireEnclosing()
	t.requireInnermost()
	t.object(rcx, t.in.B)
	t.requireState(rcx, x86.Equal, heap.Detached)
	t.Move(reg(rdx), x86.Mem(rax, heap.InstanceLink))
	t.Cmp(reg(rdx), x86.Mem(rcx, heap.InstanceLink))
	t.JumpIf(x86.NotEqual, t.slow())
	t.emit(move{rax, heap.Detached}, move{rcx, heap.Attached})
}
