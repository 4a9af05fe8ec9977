// Package ir defines the machine code of the runtime: what package lower makes
// of bytecode, package optimize improves, and both engines run.
//
// It is never stored, so it can change freely. A register holds one word and
// has a slot in the routine's frame. Attributes live in instances, not in
// frames, so nothing ever points into a frame, and a routine can be merged into
// its caller. A Scope remembers each merged activation, for reports and unwinding.
//
// An engine runs the common case of an instruction. For anything else it stores
// the live registers in their slots and leaves the instruction to package vm,
// where errors, allocation and sequencing are written once.
package ir

import (
	"sort"

	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/link"
)

// Reg is a register of a routine.
type Reg int32

// NoReg is an absent operand.
const NoReg Reg = 0

// Class is what a register holds.
type Class uint8

// The classes of register. The collector follows the last two.
const (
	Word Class = iota
	Real
	Ref
	Pointer
)

// Label names a place in a routine's code.
type Label int32

// Instr is one instruction.
type Instr struct {
	Op   Op
	Cond Cond
	// Invert makes BranchReal and BranchIn jump, and Select take its first, when their test fails.
	// On an operation that Commutes, it says that the program has the operands the other way round.
	Invert        bool
	Dest, A, B, C Reg
	Target        Label
	K             int64
	Args          []Reg
	// Field is the attribute that a Load or Store accesses, or that a Const locates.
	Field *link.Field
	Unit  *link.Unit
	// Routine is what a Call calls, or what a Const is the entry of.
	Routine *Routine
	// Detail is what package vm needs besides, as each Op says.
	Detail any
	Origin
}

// Origin is the bytecode instruction from which an instruction was made.
type Origin struct {
	Scope  *Scope
	Module *link.Module
	// Source is nil for the entry and exit of a unit.
	Source *bytecode.Instruction
}

// Scope is one activation of a unit or thunk within a routine.
type Scope struct {
	Unit *link.Unit
	// Thunk marks the evaluation of an actual parameter written in Unit.
	Thunk bool
	// Caller is the place that entered it. Its Scope is nil for the routine's own scope.
	Caller Origin
	// Instance holds the instance, unless it was optimised away or needs nothing when the scope is left.
	Instance Reg
	// Anchor, where a kill must know, holds the first instance on the static chain that is outside the routine.
	Anchor Reg
	// Pinned holds the object whose count of users the activation has raised.
	Pinned Reg
	// Display holds the entries of GDISPLAY that must be at hand when a goto lands.
	Display []Reg
}

// Routine is a piece of code with a frame of its own. It is translated when it is first called.
type Routine struct {
	Function *link.Function
	Role     Role
	// As is the type of the formal parameter that a thunk serves.
	As *link.Type
	// Entry is its entry in the routine table, and the way that values name it.
	Entry heap.Address
	// Needs lists the entries of GDISPLAY that its caller must have set.
	Needs []*link.Unit
	// From, if set, is the head of a loop at which the routine takes over an
	// activation from a draft. Its one parameter is then the instance.
	From *bytecode.Instruction
	Code *Code
}

// Role says which code of a Function a routine runs.
type Role uint8

// The roles. A routine's first parameter is its static link, or for a class the object itself.
const (
	Body      Role = iota
	Get            // a thunk's value
	Locator        // a thunk's variable; its entry follows that of Get
	Start          // the whole program
	Handler        // the delivery of an error to CatchingErrors
	Unmatched      // what a virtual without a match stands for; never called
)

// An entry of the routine table.
const (
	// EntryCode is where a call goes, in the engine's terms.
	EntryCode = 0
	// EntryList is the address of the free list for its frames. Until the routine is translated, that list is empty.
	EntryList = 8
	// EntrySignature is a number that routines share if their headings are the same.
	EntrySignature = 16
	// EntryPatience counts down the calls and rounds of loops that are left to a draft.
	EntryPatience = 24
	EntrySize     = 32
)

// Code is a translated routine.
type Code struct {
	Routine *Routine
	// Draft marks code that was made quickly: nothing is inlined or optimised, and every variable is in its instance.
	Draft bool
	// Base is the start of the arena that it runs in.
	Base   heap.Address
	Instrs []Instr
	// Classes is indexed by Reg.
	Classes []Class
	// Parameters has the register for each of the first slots, or NoReg.
	Parameters []Reg
	Labels     int
	Scopes     []*Scope

	// The optimiser fills in the rest.

	// Slots has each register's offset in the frame.
	Slots     []int32
	FrameSize int
	// Live has each register's live ranges, ascending.
	Live [][]Range
	// Depths has the loop depth of each instruction.
	Depths []uint8

	// The engine fills in these.

	// At runs an instruction when all live registers are in their slots. It is
	// set for the first instruction, a Landing, one that can be Polled, and one
	// that follows an instruction that Defers.
	At []Continuation
	// After is what a frame holds while it Waits in an instruction. If that has
	// no Dest, the frame can be run from there.
	After []Continuation
}

// Range is a half-open interval of moments. Instruction pc reads at moment 2*pc and writes at 2*pc+1.
type Range struct{ From, To int32 }

// Site is an instruction of a translated routine.
type Site struct {
	Code *Code
	PC   int
}

// Instr returns the instruction.
func (s Site) Instr() *Instr { return &s.Code.Instrs[s.PC] }

// NewReg adds a register.
func (c *Code) NewReg(class Class) Reg {
	c.Classes = append(c.Classes, class)
	return Reg(len(c.Classes) - 1)
}

// NewLabel adds a label.
func (c *Code) NewLabel() Label {
	c.Labels++
	return Label(c.Labels - 1)
}

// LabelPlaces returns the index of each label's Mark.
func (c *Code) LabelPlaces() []int {
	places := make([]int, c.Labels)
	for pc := range c.Instrs {
		if in := &c.Instrs[pc]; in.Op == Mark {
			places[in.Target] = pc
		}
	}
	return places
}

// EachUse visits the registers that the instruction reads.
func (in *Instr) EachUse(visit func(*Reg)) {
	for _, r := range [...]*Reg{&in.A, &in.B, &in.C} {
		if *r != NoReg {
			visit(r)
		}
	}
	for i := range in.Args {
		if in.Args[i] != NoReg {
			visit(&in.Args[i])
		}
	}
}

// EachKept visits the registers that must be in their slots whenever an instruction of s leaves to Go.
func (s *Scope) EachKept(visit func(Reg)) {
	for ; s != nil; s = s.Caller.Scope {
		for _, r := range [...]Reg{s.Instance, s.Anchor, s.Pinned} {
			if r != NoReg {
				visit(r)
			}
		}
		for _, r := range s.Display {
			visit(r)
		}
	}
}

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

// MaxDepth is the greatest loop depth that is told apart.
const MaxDepth = 8

// Weight estimates how often an instruction runs, from its loop depth.
func Weight(depth uint8) int64 { return 1 << (5 * depth) }

// LiveAt reports whether r holds a value at the given moment that may yet be needed.
func (c *Code) LiveAt(r Reg, moment int32) bool {
	ranges := c.Live[r]
	i := sort.Search(len(ranges), func(i int) bool { return ranges[i].To > moment })
	return i < len(ranges) && ranges[i].From <= moment
}
