// Package target says what the native engine needs from a processor's back end.
//
// A back end sees one primitive operation at a time, with places for its operands. An
// operand may be in any kind of place, so the back end keeps scratch registers of its own,
// two for words and two for reals at least. A result always goes to a register, which may
// also hold one of the operands. No method changes any other register that values are given.
//
// Every register is the caller's to save. A routine gets its first ArgumentRegisters
// parameter words, reals too, in the first word registers. It starts in its caller's frame,
// with the return address wherever the processor's call leaves it, and opens a frame of its
// own only when it needs one. Its result comes back in scratch registers.
package target

import "github.com/vistula-lang/vistula/runtime/internal/ir"

// Register is one that values are given. Those for words count from zero, and those for reals and vectors from FirstReal.
type Register uint8

// The registers with a role.
const (
	FirstReal     Register = 32
	RegisterCount          = 2 * int(FirstReal)
	// SpareWord and SpareReal are scratch registers that Move leaves alone unless it is given them.
	SpareWord = FirstReal - 1
	SpareReal = FirstReal + SpareWord

	ArgumentRegisters = 6
	// EntryRegister holds the entry of the routine that an indirect call has found.
	EntryRegister Register = ArgumentRegisters
)

// Kind is a kind of place.
type Kind uint8

// The kinds. A static place is at an offset from the arena's base.
const (
	Nowhere Kind = iota
	InRegister
	InFrame
	InStatic
	Constant
)

// Place is where a value is.
type Place struct {
	Kind     Kind
	Register Register
	// Wide marks a vector in memory.
	Wide bool
	// Offset is the distance from the frame or the base, or the bits of a constant.
	Offset int64
}

// In returns the place that is r.
func In(r Register) Place { return Place{Kind: InRegister, Register: r} }

// Slot returns a word of the current frame.
func Slot(offset int) Place { return Place{Kind: InFrame, Offset: int64(offset)} }

// Static returns the word at an offset from the arena's base.
func Static(offset int) Place { return Place{Kind: InStatic, Offset: int64(offset)} }

// Word returns a constant.
func Word(bits int64) Place { return Place{Kind: Constant, Offset: bits} }

// IsReal reports whether p is a register for reals.
func (p Place) IsReal() bool { return p.Kind == InRegister && p.Register >= FirstReal }

// Label is a place in the code. Zero stands for none.
type Label int32

// Target is a back end. It assembles one piece of code at a time, which can run at any address.
type Target interface {
	// Registers returns how many there are of each kind. There are more for words than ArgumentRegisters.
	Registers() (words, reals int)
	// IsCostly reports whether a loop should keep an operation's constant word in a register, if it can spare one.
	IsCostly(o *ir.Operation, operand int, bits int64) bool

	// Reset begins a piece of code, and Finish returns it. OffsetOf is asked afterwards.
	Reset()
	Finish() []byte
	Len() int
	NewLabel() Label
	Bind(Label)
	OffsetOf(Label) int
	// AlignLoop comes before the first instruction of an innermost loop.
	AlignLoop()

	// Move copies a word, or a vector if one of the places is Wide or both are registers for reals.
	Move(to, from Place)
	// Compute does an operation that cannot fail: the wrapping arithmetic, logic, shifts and divisions of words; logic on reals; AddReal,
	// SubtractReal, MultiplyReal, QuotientReal, NegateReal and AbsoluteReal, of vectors too; Root, ToReal, ToSingle,
	// Truncate, Broadcast, Compare, Select (of words), Load, Store, Clear and Frame. The class is that of the result.
	Compute(o *ir.Operation, class ir.Class, dest Place, args []Place)
	// Checked does an Add, Subtract or Multiply. If it returns a function, that emits
	// what must be done at the label overflow to give the operands their values again.
	Checked(op ir.Op, dest, a, b Place, overflow Label) (undo func())

	Jump(Label)
	Branch(cond ir.Cond, a, b Place, to Label)
	// CountDown takes one from the poll budget.
	CountDown(spent Label)

	// Wait stores the return address in the current frame, as its continuation. Unwait makes that the return address again.
	Wait()
	Unwait()
	// OpenFrame takes a frame from the free list at a static offset, links it to the current one, and makes it current.
	OpenFrame(list int, empty Label)
	// CloseFrame makes the caller's frame current. It puts the routine's own on a free list, unless that is negative.
	// It comes after SetResult, and may change every register but those of the result.
	CloseFrame(list int)
	// SetResult makes a word the routine's result, and TakeResult fetches that. A real can also be taken as a word.
	SetResult(from Place, isReal bool)
	TakeResult(to Place)
	Return()
	// Call calls the address in a static place, or that which is stored where a register points.
	Call(entry Place)
	CallLabel(Label)
	// SetContinuation stores the address of a label in the current frame.
	SetContinuation(Label)
	// Transfer goes on at the continuation of a frame, or of the current one if that is Nowhere. It keeps the result.
	Transfer(frame Place)

	// Exit calls the address in a static place with the number of an exit, as package system describes.
	Exit(number int, through Place)
	// JumpTo goes to the address in a static place. It and any Move between a register and a
	// static place keep the number of an exit, and the return address.
	JumpTo(Place)
}
