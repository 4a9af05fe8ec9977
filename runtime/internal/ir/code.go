package ir

import (
	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/link"
)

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
	// Size is the number of instructions that its optimised code was made from, or zero.
	Size int
	// Grace is the calls and rounds by which its optimisation can be put off, and Yields how often that has been done for a caller.
	Grace, Yields int
	Code          *Code

	// allowed is the sum of Runs and EntryPatience.
	allowed int
}

// Runs returns the calls and rounds of loops that its draft has counted.
func (r *Routine) Runs() int { return r.allowed - int(*(r.Entry + EntryPatience).Word()) }

// Allow sets the calls and rounds that are left to its draft.
func (r *Routine) Allow(patience int) {
	r.allowed = r.Runs() + patience
	*(r.Entry + EntryPatience).Word() = uint64(patience)
}

// Role says which code of a Function a routine runs.
type Role uint8

// The roles. A routine's first parameter is its static link, or for a class the object itself.
// A body that is only called directly is not given a static link that it can find in GDISPLAY.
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
	// Instrs is the code. Once an engine has it, only the instructions remain that package vm may be shown.
	Instrs []Instr
	// Classes is indexed by Reg.
	Classes []Class
	// Parameters has the register for each of the first words of a new frame, or NoReg.
	Parameters []Reg
	Labels     int
	// KeptEnd is the last of the words that the scopes keep.
	KeptEnd Kept

	// The engine fills in the rest.

	// Homes says where each register is while an instruction is left to package vm.
	Homes []Home
	// KeptAt is what must be added to a Kept to give an offset in the frame.
	KeptAt    int32
	FrameSize int
	// Entry runs the code in a new frame that has the parameters. But if Arguments
	// is set, the parameters go there, and the code is entered in its caller's frame.
	Entry     Continuation
	Arguments heap.Address
	// Called is the routine's EntryCode.
	Called Continuation
	// Next goes on after an instruction that package vm has done.
	Next []Continuation
	// After is what a frame holds while it Waits in an instruction.
	After []Continuation
	// Landings has the way in for each label that a goto can arrive at.
	Landings map[int]Continuation
	// Live has the traced registers that are needed after each instruction, apart from its result.
	Live [][]Reg

	byHome map[homed]Reg
}

type homed struct {
	class Class
	Home
	bits int64
}

// BeginSites empties the code, for an engine to add the instructions that package vm may be shown.
func (c *Code) BeginSites(expected int) {
	c.Classes, c.Homes, c.byHome = make([]Class, 1), make([]Home, 1), map[homed]Reg{}
	c.Instrs, c.Live = make([]Instr, 0, expected), make([][]Reg, 0, expected)
	c.Next, c.After = make([]Continuation, 0, expected), make([]Continuation, 0, expected)
}

// AddSite adds an instruction.
func (c *Code) AddSite(in Instr, live []Reg) Site {
	c.Instrs, c.Live, c.Next, c.After = append(c.Instrs, in), append(c.Live, live), append(c.Next, 0), append(c.After, 0)
	return Site{c, len(c.Instrs) - 1}
}

// RegAt returns a register that has the given home.
func (c *Code) RegAt(class Class, home Home) Reg { return c.homedReg(homed{class: class, Home: home}) }

// RegWith returns a register that holds a constant.
func (c *Code) RegWith(class Class, bits int64) Reg {
	return c.homedReg(homed{class: class, bits: bits})
}

func (c *Code) homedReg(key homed) Reg {
	r := c.byHome[key]
	if r == NoReg {
		home := key.Home
		if home == (Home{}) {
			home.Fixed = new(uint64(key.bits))
		}
		r, c.Homes = c.NewReg(key.class), append(c.Homes, home)
		c.byHome[key] = r
	}
	return r
}

// A Home is the place of a register's value: a word in the frame, or a fixed one.
type Home struct {
	Offset int32
	Fixed  *uint64
}

// In returns the word.
func (h Home) In(frame heap.Address) *uint64 {
	if h.Fixed != nil {
		return h.Fixed
	}
	return (frame + heap.Address(h.Offset)).Word()
}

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
	return Label(c.Labels)
}

// Branches reports whether control can go from the instruction to its Target.
func (in *Instr) Branches() bool { return in.Target != NoLabel && in.Op != Mark }
