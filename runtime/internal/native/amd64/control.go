package amd64

import (
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/native/target"
	"github.com/vistula-lang/vistula/runtime/internal/native/x86"
)

var (
	frame        = x86.Reg(frameRegister)
	continuation = x86.Mem(frameRegister, heap.FrameContinuation)
)

// conditions is indexed by ir.Cond. Reals are compared the other way round, so that a NaN fails each order.
var conditions = [...]x86.Condition{
	x86.Equal, x86.NotEqual, x86.Less, x86.GreaterOrEqual, x86.LessOrEqual, x86.Greater,
	x86.Below, x86.AboveOrEqual, x86.BelowOrEqual, x86.Above,
	x86.NotEqual, x86.Equal, x86.Above, x86.BelowOrEqual, x86.AboveOrEqual, x86.Below,
}

func isRealEquality(cond ir.Cond) bool { return cond == ir.EqualReal || cond == ir.NotEqualReal }

// compare sets the flags, and returns the condition for x cond y.
func (b *Backend) compare(cond ir.Cond, x, y target.Place) x86.Condition {
	switch {
	case cond.IsReal():
		if b.a.CompareReal(b.held(y, x0).Register(), b.stored(x)); isRealEquality(cond) {
			b.a.Set(x86.Equal, x86.RAX)
			b.a.Set(x86.NoParity, x86.RDX)
			b.a.Test8(rax, rdx)
		}
	case x.Kind == target.Constant && y.Kind != target.Constant:
		return b.compare(cond.Swapped(), y, x)
	case x.Kind == target.InRegister && y == target.Word(0):
		b.a.Test(operandOf(x), operandOf(x))
	case x.Kind != target.Constant && (y.Kind == target.InRegister || isImmediate(y)):
		b.a.Cmp(operandOf(x), operandOf(y))
	default:
		b.a.Cmp(b.held(x, rax), b.source(y))
	}
	return conditions[cond]
}

// Branch implements target.Target.
func (b *Backend) Branch(cond ir.Cond, x, y target.Place, to target.Label) {
	if !isRealEquality(cond) {
		b.a.JumpIf(b.compare(cond, x, y), x86.Label(to))
		return
	}
	if b.a.CompareReal(b.held(x, x0).Register(), b.stored(y)); cond == ir.NotEqualReal {
		b.a.JumpIf(x86.NotEqual, x86.Label(to))
		b.a.JumpIf(x86.Parity, x86.Label(to))
		return
	}
	unordered := b.a.NewLabel()
	b.a.JumpIf(x86.Parity, unordered)
	b.a.JumpIf(x86.Equal, x86.Label(to))
	b.a.Bind(unordered)
}

// Jump implements target.Target.
func (b *Backend) Jump(l target.Label) { b.a.Jump(x86.Label(l)) }

// JumpTo implements target.Target.
func (b *Backend) JumpTo(p target.Place) { b.a.JumpTo(operandOf(p)) }

// CountDown implements target.Target. The processor fuses the two instructions.
func (b *Backend) CountDown(spent target.Label) {
	b.a.Sub(x86.Reg(budgetRegister), x86.Imm(1))
	b.a.JumpIf(x86.Below, x86.Label(spent))
}

// Wait implements target.Target.
func (b *Backend) Wait() { b.a.Pop(continuation) }

// Unwait implements target.Target.
func (b *Backend) Unwait() { b.a.Push(continuation) }

// OpenFrame implements target.Target.
func (b *Backend) OpenFrame(list int, empty target.Label) {
	b.a.Move(rax, static(list))
	b.a.Test(rax, rax)
	b.a.JumpIf(x86.Equal, x86.Label(empty))
	b.a.Move(rdx, x86.Mem(x86.RAX, heap.CellNext))
	b.a.Move(static(list), rdx)
	b.a.Move(x86.Mem(x86.RAX, heap.FrameCaller), frame)
	b.a.Move(frame, rax)
}

// CloseFrame implements target.Target.
func (b *Backend) CloseFrame(list int) {
	b.a.Move(rdx, x86.Mem(frameRegister, heap.FrameCaller))
	if list >= 0 {
		b.a.Move(rcx, static(list))
		b.a.Move(x86.Mem(frameRegister, heap.CellNext), rcx)
		b.a.Move(static(list), frame)
	}
	b.a.Move(frame, rdx)
}

// SetResult implements target.Target.
func (b *Backend) SetResult(from target.Place, isReal bool) {
	if b.load(rax, from); isReal {
		b.load(x0, from)
	}
}

// TakeResult implements target.Target.
func (b *Backend) TakeResult(to target.Place) {
	if to.IsReal() {
		b.a.Move(operandOf(to), x0)
	} else {
		b.a.Move(operandOf(to), rax)
	}
}

// Return implements target.Target.
func (b *Backend) Return() { b.a.Ret() }

// Call implements target.Target.
func (b *Backend) Call(entry target.Place) {
	if entry.Kind == target.InRegister {
		b.a.Call(x86.Mem(registerOf(entry), 0))
	} else {
		b.a.Call(operandOf(entry))
	}
}

// CallLabel implements target.Target.
func (b *Backend) CallLabel(l target.Label) { b.a.CallLabel(x86.Label(l)) }

// SetContinuation implements target.Target.
func (b *Backend) SetContinuation(l target.Label) {
	b.a.LeaLabel(x86.RDX, x86.Label(l))
	b.a.Move(continuation, rdx)
}

// Transfer implements target.Target.
func (b *Backend) Transfer(next target.Place) {
	if next.Kind != target.Nowhere {
		b.load(frame, next)
	}
	b.a.JumpTo(continuation)
}

// Exit implements target.Target.
func (b *Backend) Exit(number int, through target.Place) {
	b.a.Move32(rax, x86.Imm(int64(number)))
	b.a.Call(operandOf(through))
}
