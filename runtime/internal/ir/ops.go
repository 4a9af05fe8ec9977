package ir

//go:generate go tool stringer -type=Op,Cond -output=ops_string.go

// Op is an operation. Its operands are called a, b and c below.
type Op uint8

// The operations that package lower emits.
const (
	Nop      Op = iota
	Mark        // the place of Target
	Landing     // a goto from elsewhere to the Label arrives here
	TakeOver    // a sequel goes on at Target; a first call would have gone on with the next instruction
	Own         // the routine's own code starts to use the new instance a of Unit
	Adopt       // likewise, for one that a draft has begun
	Keep        // the scopes' word at Offset = a
	Restore     // the scopes' word at Offset
	Poll        // let package vm look for a reason to stop
	Sample      // likewise, but only if the word at the arena's base + Offset is set
	Warm        // count a call of a draft, or with the instance a, a round of the loop at Head; leave when it is time for better code

	Move    // a
	Const   // Bits
	EntryOf // the entry of Routine + Offset
	PlaceOf // Bits, the second word of a name that is located at Field
	Extra   // the result at Offset in heap.Results of the instruction before

	Add       // a + b, checked
	Subtract  // a - b, checked
	Multiply  // a * b, checked
	Divide    // a // b, checked
	Remainder // rem(a, b), checked
	Modulo    // mod(a, b), checked
	Negate    // -a, checked
	Absolute  // abs(a), checked
	Narrow    // check that a fits in 32 bits

	WrapAdd    // a + b
	And        // a & b
	Or         // a | b
	Xor        // a ^ b
	ShiftLeft  // a << b
	ShiftRight // a >> b, unsigned

	AddReal      // a + b
	SubtractReal // a - b
	MultiplyReal // a * b
	DivideReal   // a / b, checked for zero
	NegateReal   // -a
	AbsoluteReal // abs(a)
	SquareRoot   // sqrt(a), checked
	ToReal       // the integer a
	ToSingle     // a rounded to binary32
	Round        // entier(a + 0.5) without rounding error, checked
	Floor        // entier(a), checked

	Compare // a Cond b
	In      // the Ref a, which does not dangle, is in Unit
	Is      // likewise, is just Unit
	Jump    // go to Target
	Branch  // go to Target if a Cond b

	Load       // the Width bytes at a + Offset, plus b << Scale if there is a b
	Store      // likewise = the last operand
	AddUser    // the instance a has one more user
	DropUser   // the instance a has one fewer
	Retain     // the instance a has users for ever
	Frame      // the current frame, which native code has from here on
	Reference  // the Ref of the instance a, which is in Unit
	Deref      // the object that the Ref a of class Unit refers to, checked (member); a Witness may follow
	Alive      // the Ref a, or none if it dangles
	CheckClass // the Ref a, checked to be none, to dangle or to be in Unit
	Assume     // the instance a, which the way here has shown to have the layer Unit
	Find       // the nearest instance with layer Unit on the static chain from a
	CheckChain // check that the static chain from a is whole
	CheckEntry // likewise, for the object of a remote access
	Virtual    // the word for the class of the instance a in the column at the arena's base + Offset

	Index      // the row-major place in the array a of the subscripts that follow, checked
	LowerBound // lowerbound(a, b), checked
	UpperBound // upperbound(a, b), checked
	LoadAt     // the word at Offset in the variable located by a and b, for a formal of Type
	StoreAt    // likewise = c

	Length      // the length in the span a
	Position    // POS - 1 in the span a
	Advance     // the span a, one character on
	GetChar     // the character at the position of the text a, b, checked
	PutChar     // likewise = c, checked
	SetPos      // the span a with POS b
	SubSpan     // the span of sub(b, c) of a text with span a, checked
	SubStart    // the start of sub(b, c) of a text that starts at a
	CompareText // below, at or above zero as the first text ranks against the second
	EqualText   // whether two texts have the same characters

	New    // a zeroed instance of Unit in the given State, with static link a
	Delete // the block or procedure instance a of Unit ends

	Call         // Routine, applied to the operands
	CallIndirect // the routine whose entry is at a + Offset, applied to the other operands
	Return       // return a and, as the first Extra, b; either may be missing
	Detach       // detach the instance a (Standard 7.3.1)
	DetachObject // detach(a) for the Ref a, from the instance b
	CallObject   // call(a) for the Ref a; CC2 applies if it is from an instance b
	Resume       // resume(a) for the Ref a
	Rotate       // rotate(a, b) for Refs, from the instance c

	// The interpreter leaves the rest to package vm. Native code has kernels for the first seven.

	Host           // the Go procedure Unit, applied to the operands; the second and third Extra are its parameter called by name
	Power          // a ** b, by their classes
	NewArray       // an array of Type with the bounds b, c and so on, declared by the instance a
	CopyArray      // a copy of the array a
	FreeArray      // nothing can use the array a any more
	Concatenate    // a new frame with the texts; the first Extra is its span
	AssignText     // the first text := the second
	ConvertName    // the second word a of a name, for the Conversion
	CheckReference // check CRF for the Ref b, held in the instance or array a
	Kill           // kill(a)
	Verify         // compare the other operands with the containers of Layers on the static chain from a
	Statement      // tell the observers of the Event, about a if there is one
	Goto           // go to label number b of the instance a
	Fail           // stop for the Failure, about a if there is one
	Halt           // the program ends
)

// The operations that only the optimiser makes. Where one stands For another, the
// operands of that follow its own, and package vm is shown that one when it is needed.
const (
	Parameter Op = Halt + 1 + iota // the routine's parameter word at Offset
	Phi                            // the operand for the way that control came
	Cast                           // the bits of a, in another class
	Require                        // check that a Cond b
	Within                         // a - b, checked to be below c
	Subscript                      // only stood for: the subscript b is outside a Dimension of the array a
	Character                      // only stood for: the Go procedure Unit fails on the text with start a, length b and position c
	Hold                           // the array a must last until here
	Span                           // the span with the length a and the position b
	Leave                          // package vm does the operation
	Transfer                       // the frame waits, and control goes on in the frame a with b as its result; any word may come back
	Select                         // c if a Cond b, or else the fourth operand

	WrapSubtract     // a - b
	WrapMultiply     // a * b
	HighProduct      // the high word of a * b, unsigned
	SignedHigh       // the high word of a * b, signed
	ShiftRightSigned // a >> b
	Quotient         // a / b, signed, which the hardware can do
	Rest             // its remainder
	UnsignedQuotient // a / b, where b is not zero
	UnsignedRest     // its remainder
	QuotientReal     // a / b
	Root             // sqrt(a)
	Truncate         // the real a, which is in range, rounded towards zero
	Clear            // the b bytes at a + Offset = 0, where b is a positive multiple of VectorSize
	Broadcast        // a vector with the word or real a in both halves

	opCount
)

// Trait is a set of properties of an operation.
type Trait uint16

// The traits.
const (
	// Pure: it has no effect but its result, so it can go if that is not used.
	Pure Trait = 1 << iota
	// Repeatable: with the same operands it does the same again, until a region that it reads is written.
	Repeatable
	// Floats: it does no harm wherever its operands are at hand, so it can leave a loop.
	Floats
	// Checks: it has no effect but its result, or that it is left to package vm.
	Checks
	// Fails: an engine may leave it to package vm, which reports an error.
	Fails
	// Defers: an engine may leave it to package vm, and go on after it.
	Defers
	// Waits: the frame waits in it while other Simula code runs.
	Waits
	// Jumps: it has a Target.
	Jumps
	// Ends: the next instruction does not follow it.
	Ends
	// Commutes: a and b can be exchanged.
	Commutes

	pinned   = Pure | Repeatable
	computes = pinned | Floats
	checks   = Repeatable | Checks | Fails
	calls    = Defers | Waits
)

// Has reports whether op has any of the traits.
func (op Op) Has(t Trait) bool { return traits[op]&t != 0 }

var traits = [opCount]Trait{
	TakeOver: Jumps, Restore: Pure, Poll: Defers, Sample: Defers, Warm: Defers,
	Move: Pure, Const: Pure, EntryOf: computes, PlaceOf: computes, Extra: Pure,

	Add: checks | Commutes, Subtract: checks, Multiply: checks | Commutes,
	Divide: checks | Defers, Remainder: checks | Defers, Modulo: checks | Defers,
	Negate: checks, Absolute: checks, Narrow: checks,

	WrapAdd: computes | Commutes, And: computes | Commutes, Or: computes | Commutes, Xor: computes | Commutes,
	ShiftLeft: computes, ShiftRight: computes,

	AddReal: computes | Commutes, SubtractReal: computes, MultiplyReal: computes | Commutes, DivideReal: checks,
	NegateReal: computes, AbsoluteReal: computes, SquareRoot: checks, ToReal: computes, ToSingle: computes,
	Round: checks, Floor: checks,

	Compare: computes, In: computes, Is: computes, Jump: Jumps | Ends, Branch: Jumps,

	Load: computes, Reference: computes, Deref: checks, Alive: computes, CheckClass: checks | Defers,
	Assume: pinned, Find: computes, CheckChain: checks, CheckEntry: checks, Virtual: computes,

	Index: checks, LowerBound: checks, UpperBound: checks, LoadAt: Defers, StoreAt: Defers,

	Length: computes, Position: computes, Advance: computes, Span: computes, GetChar: Fails, PutChar: Fails, SetPos: computes, SubSpan: checks, SubStart: pinned,
	CompareText: pinned | Defers, EqualText: pinned | Defers,

	New: Defers, Delete: Defers,

	Call: calls, CallIndirect: calls, Return: Ends,
	Detach: calls, DetachObject: calls, CallObject: calls, Resume: calls, Rotate: calls,

	Host: Defers, Power: Defers, NewArray: Defers, CopyArray: Defers, FreeArray: Defers, Concatenate: Defers,
	AssignText: Defers, ConvertName: Defers, CheckReference: Defers, Kill: Defers, Verify: Defers, Statement: Defers,
	Goto: Fails | Ends, Fail: Fails | Ends, Halt: Fails | Ends,

	Phi: Pure, Cast: pinned, Require: checks, Within: checks, Leave: Defers, Transfer: calls, Select: computes,

	WrapSubtract: computes, WrapMultiply: computes | Commutes, HighProduct: computes | Commutes, SignedHigh: computes | Commutes,
	ShiftRightSigned: computes, Quotient: pinned, Rest: pinned, UnsignedQuotient: pinned, UnsignedRest: pinned,
	QuotientReal: computes, Root: computes, Truncate: computes, Broadcast: computes,
}
