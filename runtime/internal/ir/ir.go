// Package ir defines the operations of the runtime's machine code, and their
// linear form: what package lower makes of bytecode, and what package vm is shown
// of the code that an engine runs. Package ssa is the other form.
//
// Machine code is never stored, so it can change freely. A register holds one
// word. Attributes live in instances, not in frames, so nothing ever points into
// a frame, and a routine can be merged into its caller. A Scope remembers each
// merged activation, for reports and unwinding.
//
// An engine runs the common case of an instruction. For anything else it leaves
// the instruction to package vm, where errors, allocation and sequencing are written once.
package ir

import (
	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/link"
)

// Reg is a register of a routine.
type Reg int32

// NoReg is an absent register.
const NoReg Reg = 0

// Class is what a register holds.
type Class uint8

// The classes of register. The collector follows the last two.
const (
	Void Class = iota
	Word
	Real
	Vector
	Ref
	Pointer
)

// VectorSize is the size of a Vector in bytes.
const VectorSize = 16

// IsTraced reports whether the collector follows values of the class.
func (c Class) IsTraced() bool { return c >= Ref }

// ClassOf returns the class of the first word of a value of type t. A second word is a Word.
func ClassOf(t *link.Type) Class {
	switch {
	case t.IsReal():
		return Real
	case t.Kind == bytecode.Ref:
		return Ref
	case t.Kind == bytecode.Array || t.Words() == 2:
		return Pointer
	}
	return Word
}

// Label names a place in a routine's code.
type Label int32

// NoLabel is an absent label.
const NoLabel Label = 0

// Operation is what an instruction does, apart from its operands. Each Op says which fields it has.
type Operation struct {
	Op, For Op
	Cond    Cond
	// Width is the size of an access in bytes, and Scale the shift of its index.
	Width, Scale uint8
	// Stays says that the attribute which is accessed must be in its instance.
	Stays bool
	// Regions are the alias classes of an access.
	Regions [2]link.Region
	// Offset is a distance in bytes.
	Offset int32
	// Bits is the value of a constant.
	Bits int64
	// Field is the attribute that is accessed or located.
	Field   *link.Field
	Unit    *link.Unit
	Routine *Routine
	*Detail
}

// Access returns a Load or Store of a word in one region.
func Access(op Op, region link.Region, offset int32) Operation {
	return Operation{Op: op, Width: heap.WordSize, Regions: [2]link.Region{region}, Offset: offset}
}

// Detail holds what few operations have.
type Detail struct {
	// Label is the number of a label of the program.
	Label int
	// Head is the first instruction of a loop.
	Head  *bytecode.Instruction
	Event Event
	State heap.State
	// Generator is the number of the generator of an object, if those are recorded.
	Generator  uint32
	Type       *link.Type
	Conversion Conversion
	Failure    Failure
	Usage      Usage
	Layers     []*link.Unit
	// Keeper is the scope that a Keep serves. The instruction itself stands before that scope.
	Keeper *Scope
	// Dimension, from zero, is one of the array's Dimensions.
	Dimension, Dimensions int
	// LowerBounds are those of the array of an Index, if they are known.
	LowerBounds []int64
	// Writes is what a call, a Go procedure or an assignment to a name may change.
	Writes  *link.Regions
	Witness *Witness
	// Deletable says of a LoadAt or StoreAt that the holder may have been deleted since the variable was located.
	Deletable bool
	// Assignment is the number of a StoreAt, under --track.
	Assignment uint32
}

// A Witness describes the operands that follow a reference which may dangle. They are only for its report.
type Witness struct {
	// Pieces spell the expression that gave the reference, if it is simple. An integer operand stands between each two.
	Pieces []string
	// Stored says that the last operand is the number of the assignment that stored the reference.
	Stored bool
	// Taker is the statement or procedure of a Silent event.
	Taker string
}

// Failure is the reason of a Fail.
type Failure uint8

// The failures.
const (
	NotAVariable Failure = iota
	WrongHeading         // the operand is the entry of the routine that a call with the Usage found
	SwitchIndex          // the operand is the subscript
	Unhandled            // an error handler has returned
	Unreachable          // it follows a Go procedure that never returns
)

// Instr is one instruction.
type Instr struct {
	Operation
	Dest Reg
	// Target is where an operation that Jumps goes.
	Target Label
	Args   []Reg
	Origin
}

// Origin is the bytecode instruction from which an instruction was made.
type Origin struct {
	Scope  *Scope
	Module *link.Module
	// Source is nil for the entry and exit of a unit.
	Source *bytecode.Instruction
}

// Kept is the offset of a word in the part of a frame that its scopes keep. Zero stands for none.
type Kept int32

// Scope is one activation of a unit or thunk within a routine. It keeps a few words in the
// frame, so that package vm finds them at any instruction, however the code was optimised.
type Scope struct {
	Unit *link.Unit
	// Thunk marks the evaluation of an actual parameter written in Unit.
	Thunk bool
	// Caller is the place that entered it. Its Scope is nil for the routine's own scope.
	Caller Origin
	// Instance has the instance, if there is something to do when the scope is left. It has zero if that was optimised away.
	Instance Kept
	// Anchor, where a kill must know, has the first instance on the static chain that is outside the routine.
	Anchor Kept
	// Pinned has the object whose count of users the activation has raised.
	Pinned Kept
	// Display has the entries of GDISPLAY that must be at hand when a goto lands.
	Display []Kept
}

// EachKept visits the words that s and the scopes around it keep.
func (s *Scope) EachKept(visit func(Kept)) {
	for ; s != nil; s = s.Caller.Scope {
		for _, k := range [...]Kept{s.Instance, s.Anchor, s.Pinned} {
			if k != 0 {
				visit(k)
			}
		}
		for _, k := range s.Display {
			visit(k)
		}
	}
}
