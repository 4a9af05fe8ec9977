package arm64

import (
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/native/a64"
	"github.com/vistula-lang/vistula/runtime/internal/native/target"
)

const word = heap.WordSize

var continuation = target.Slot(heap.FrameContinuation)

// conditions is indexed by ir.Cond. The orders of reals have conditions that a NaN fails.
var conditions = [...]a64.Condition{
	a64.Equal, a64.NotEqual, a64.Less, a64.GreaterOrEqual, a64.LessOrEqual, a64.Greater,
	a64.Below, a64.NotBelow, a64.NotAbove, a64.Above,
	a64.Equal, a64.NotEqual, a64.Negative, a64.NotNegative, a64.NotAbove, a64.Above,
}

// compare sets the flags, and returns the condition for x cond y.
func (b *Backend) compare(cond ir.Cond, x, y target.Place) a64.Condition {
	switch {
	case cond.IsReal() && y == target.Word(0):
		b.a.CompareReal(b.held(x, v0), a64.Zero)
	case cond.IsReal():
		b.a.CompareReal(b.held(x, v0), b.held(y, v1))
	case x.Kind == target.Constant && y.Kind != target.Constant:
		return b.compare(cond.Swapped(), y, x)
	default:
		b.a.Compare(b.held(x, x0), b.operand(y))
	}
	return conditions[cond]
}

// Branch implements target.Target.
func (b *Backend) Branch(cond ir.Cond, x, y target.Place, to target.Label) {
	switch {
	case cond == ir.Equal && y == target.Word(0):
		b.a.JumpIfZero(b.held(x, x0), a64.Label(to))
	case cond == ir.NotEqual && y == target.Word(0):
		b.a.JumpIfNotZero(b.held(x, x0), a64.Label(to))
	default:
		b.a.JumpIf(b.compare(cond, x, y), a64.Label(to))
	}
}

// Jump implements target.Target.
func (b *Backend) Jump(l target.Label) { b.a.Jump(a64.Label(l)) }

// JumpTo implements target.Target.
func (b *Backend) JumpTo(p target.Place) { b.a.JumpTo(b.held(p, x16)) }

// CountDown implements target.Target.
func (b *Backend) CountDown(spent target.Label) {
	b.a.SubSettingFlags(budgetRegister, budgetRegister, a64.Imm(1))
	b.a.JumpIf(a64.Below, a64.Label(spent))
}

// Wait implements target.Target.
func (b *Backend) Wait() { b.a.Store(word, a64.Link, addressOf(continuation)) }

// Unwait implements target.Target.
func (b *Backend) Unwait() { b.load(a64.Link, continuation) }

// OpenFrame implements target.Target.
func (b *Backend) OpenFrame(list int, empty target.Label) {
	b.load(x0, target.Static(list))
	b.a.JumpIfZero(x0, a64.Label(empty))
	b.a.Load(word, x1, a64.Mem(x0, heap.CellNext))
	b.a.Store(word, x1, addressOf(target.Static(list)))
	b.a.Store(word, frameRegister, a64.Mem(x0, heap.FrameCaller))
	b.a.Move(frameRegister, x0)
}

// CloseFrame implements target.Target.
func (b *Backend) CloseFrame(list int) {
	if list < 0 {
		b.load(frameRegister, target.Slot(heap.FrameCaller))
		return
	}
	b.load(x1, target.Slot(heap.FrameCaller))
	b.Move(target.Slot(heap.CellNext), target.Static(list))
	b.a.Store(word, frameRegister, addressOf(target.Static(list)))
	b.a.Move(frameRegister, x1)
}

// SetResult implements target.Target.
func (b *Backend) SetResult(from target.Place, isReal bool) {
	if b.load(x0, from); isReal {
		b.load(v0, from)
	}
}

// TakeResult implements target.Target.
func (b *Backend) TakeResult(to target.Place) {
	switch {
	case to.IsReal():
		b.a.Move(registerOf(to), v0)
	case to.Kind == target.InRegister:
		b.a.Move(registerOf(to), x0)
	default:
		b.a.Store(word, x0, addressOf(to))
	}
}

// Return implements target.Target.
func (b *Backend) Return() { b.a.Return(a64.Link) }

// Call implements target.Target.
func (b *Backend) Call(entry target.Place) {
	if entry.Kind == target.InRegister {
		b.a.Load(word, x16, a64.Mem(registerOf(entry), 0))
	} else {
		b.load(x16, entry)
	}
	b.a.Call(x16)
}

// CallLabel implements target.Target.
func (b *Backend) CallLabel(l target.Label) { b.a.CallLabel(a64.Label(l)) }

// SetContinuation implements target.Target.
func (b *Backend) SetContinuation(l target.Label) {
	b.a.LoadAddress(x16, a64.Label(l))
	b.a.Store(word, x16, addressOf(continuation))
}

// Transfer implements target.Target.
func (b *Backend) Transfer(next target.Place) {
	if next.Kind != target.Nowhere {
		b.load(frameRegister, next)
	}
	b.JumpTo(continuation)
}

// Exit implements target.Target.
func (b *Backend) Exit(number int, through target.Place) {
	b.a.MoveConstant(x0, int64(number))
	b.Call(through)
}
