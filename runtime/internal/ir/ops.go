package ir

//go:generate go tool stringer -type=Op,Cond -output=ops_string.go

// Op is an operation. Where "B|K" appears, K is the operand if B is NoReg.
type Op uint8

// The operations.
const (
	Nop     Op = iota
	Mark       // the place of Target
	Landing    // a goto from elsewhere to the label numbered K arrives here
	Fresh      // the routine's own code starts to use the instance A of Unit, which is new unless K is 1
	Poll       // let package vm look for a reason to stop; with a K, only if the word at the arena's base + K is set
	Warm       // count a call of a draft, or with the instance A a round of the loop whose head is Detail; leave when it is time for better code

	Move  // Dest = A
	Const // Dest = K
	Extra // Dest = result K, beyond the first, of the call before

	Add       // Dest = A + B|K, checked
	Subtract  // Dest = A - B|K, checked
	Multiply  // Dest = A * B|K, checked
	Divide    // Dest = A // B|K, checked
	Remainder // Dest = rem(A, B|K), checked
	Modulo    // Dest = mod(A, B|K), checked
	Negate    // Dest = -A, checked
	Absolute  // Dest = abs(A), checked
	Narrow    // check that A fits in 32 bits

	WrapAdd    // Dest = A + B|K
	And        // Dest = A & B|K
	Or         // Dest = A | B|K
	Xor        // Dest = A ^ B|K
	ShiftLeft  // Dest = A << K
	ShiftRight // Dest = A >> K, unsigned

	AddReal      // Dest = A + B|K
	SubtractReal // Dest = A - B|K
	MultiplyReal // Dest = A * B|K
	DivideReal   // Dest = A / B|K, checked for zero
	NegateReal   // Dest = -A
	AbsoluteReal // Dest = abs(A)
	SquareRoot   // Dest = sqrt(A), checked
	ToReal       // Dest = the integer A
	ToSingle     // Dest = A rounded to binary32
	Round        // Dest = entier(A + 0.5) without rounding error, checked
	Floor        // Dest = entier(A), checked

	Compare     // Dest = A Cond B|K
	CompareReal // Dest = A Cond B
	In          // Dest = the class number of the Ref A is in ClassRange K
	Select      // Dest = Args[0] if A Cond B|K, else Args[1]; A and B may be reals
	Jump        // go to Target
	Branch      // go to Target if A Cond B|K
	BranchReal  // go to Target if A Cond B
	BranchIn    // go to Target if the class number of the Ref A is in ClassRange K

	Load       // Dest = the word at A + K; without A, at the arena's base + K
	Store      // the word at A + K = B; likewise
	SetState   // the state of the instance A = K
	Count      // add K to the users of the instance A
	Retain     // the instance A has users for ever
	Frame      // Dest = the current frame
	Deref      // Dest = the object that the Ref A refers to, checked (member)
	Alive      // Dest = the Ref A, or none if it dangles
	CheckClass // check that the Ref A is none or in Unit
	Find       // Dest = the nearest instance with layer Unit on the static chain from A
	CheckChain // check that the static chain from A is whole; K is 1 if A is the object of a remote access
	Virtual    // Dest = the word for the class of the instance A in the column at the arena's base + K

	Index        // Dest = the place of subscript B in the one-dimensional array A, checked
	Index2       // Dest = the place of subscripts B and C in the two-dimensional array A, checked
	Subscript    // Dest = the place of subscript B in dimension K of the two-dimensional array A, checked
	RowStart     // Dest = the place of the first element of row B of the two-dimensional array A
	IndexStep    // Dest = C * extent + the place of subscript B in dimension Dimension(K) of the array A, checked
	LoadElement  // Dest = the word at A + 8*B + K
	StoreElement // the word at A + 8*B + K = C
	LoadByte     // Dest = the byte at A + B + K
	StoreByte    // the byte at A + B + K = C
	LoadAt       // Dest = word K/8 of the variable located by A and B; Detail is its *link.Type
	StoreAt      // word K/8 of the variable located by A and B = C; likewise

	GetChar     // Dest = the character at the position of the text A, B, checked
	PutChar     // the character at the position of the text A, B = C, checked
	SetPos      // Dest = the span A with POS B
	SubSpan     // Dest = the span of sub(B, C) of a text with span A, checked
	CompareText // Dest = below, at or above zero as the first text of Args ranks against the second; with K 1, only zero or not
	Concatenate // Dest, Extra 0 = a new frame with the texts Args
	SubStart    // Dest = the start of sub(B, C) of a text that starts at A

	New    // Dest = a zeroed instance of Unit with static link A, as Birth K says
	Delete // the block or procedure instance A of Unit ends

	Call         // Dest = Routine(Args)
	CallIndirect // Dest = the routine whose entry is at A + K, applied to Args; Detail may list the []*Routine it can be
	Return       // return A and, as Extra 0, B
	Detach       // detach the instance A (Standard 7.3.1)
	DetachObject // detach(A) for the Ref A, from the instance C
	CallObject   // call(A) for the Ref A, from the instance C; K is 1 if CC2 applies
	Resume       // resume(A) for the Ref A
	Rotate       // rotate(A, B) for Refs, from the instance C

	// No engine runs the rest.

	Host           // Dest = the Go procedure Unit applied to Args; Extra 1 and 2 are its parameter called by name
	Power          // Dest = A ** B, by their classes
	NewArray       // Dest = an array of kind K with the bounds Args, declared by the instance A
	CopyArray      // Dest = a copy of the array A
	Bound          // Dest = the lower (K is 0) or upper bound of dimension B of the array A
	AssignText     // the first text of Args := the second
	ConvertName    // Dest = the second word A of a name, for the change of type in Detail, a Conversion
	CheckReference // check CRF for the Ref B, held in the instance or array A
	Kill           // kill(A)
	Verify         // compare Args with the containers of Detail, a []*link.Unit, on the static chain from A
	Statement      // tell the observers of the Event K, about A
	Goto           // go to label number B of the instance A
	Fail           // stop for the Failure K, about A
	Halt           // the program ends

	opCount
)

// Failure is the K of Fail.
type Failure int64

// The failures.
const (
	NotAVariable Failure = iota
	WrongHeading         // A is the entry of the routine that the call found, and Detail the Usage
	SwitchIndex          // A is the subscript
	Unhandled            // an error handler has returned
)

// Birth packs the K of New: the state, and the number of the generator if those are recorded.
func Birth(state uint8, generator uint32) int64 { return int64(generator)<<8 | int64(state) }

// ClassRange packs the K of In: the count class numbers from first on.
func ClassRange(first, count uint32) int64 { return int64(first)<<32 | int64(count) }

// Dimension packs the K of IndexStep: which dimension, from zero, of how many.
func Dimension(index, count int) int64 { return int64(index)<<32 | int64(count) }

// Halves unpacks a ClassRange or a Dimension.
func Halves(k int64) (high, low uint32) { return uint32(k >> 32), uint32(k) }

// Cond is a comparison. The first six are in the order of bytecode.Relation.
type Cond uint8

// The comparisons. The last two are unsigned.
const (
	Equal Cond = iota
	NotEqual
	Less
	LessOrEqual
	Greater
	GreaterOrEqual
	Below
	NotBelow
)

// Not returns the opposite comparison of integers.
func (c Cond) Not() Cond {
	return [...]Cond{NotEqual, Equal, GreaterOrEqual, Greater, LessOrEqual, Less, NotBelow, Below}[c]
}

// Swapped returns the signed comparison that holds with the operands exchanged.
func (c Cond) Swapped() Cond {
	return [...]Cond{Equal, NotEqual, Greater, GreaterOrEqual, Less, LessOrEqual}[c]
}

// Holds applies c to two integers.
func (c Cond) Holds(a, b int64) bool {
	if c >= Below {
		return uint64(a) < uint64(b) == (c == Below)
	}
	return Relates(c, a, b)
}

// Relates applies a signed comparison.
func Relates[T int64 | float64](c Cond, a, b T) bool {
	switch c {
	case Equal:
		return a == b
	case NotEqual:
		return a != b
	case Less:
		return a < b
	case LessOrEqual:
		return a <= b
	case Greater:
		return a > b
	}
	return a >= b
}

// Trait is a set of properties of an operation.
type Trait uint16

// The traits.
const (
	// Pure: it has no effect but its result.
	Pure Trait = 1 << iota
	// Repeatable: with the same operands it does the same again, at least until the next call.
	Repeatable
	// Fails: an engine may leave it to package vm, which reports an error.
	Fails
	// Defers: an engine may leave it to package vm, and go on after it.
	Defers
	// Leaves: other code always runs, so no machine register survives it.
	Leaves
	// Waits: the frame waits in it while other Simula code runs.
	Waits
	// Jumps: it has a Target.
	Jumps
	// Ends: the next instruction does not follow it.
	Ends
	// Immediate: it can take K in place of B.
	Immediate
	// Commutes: A and B can be exchanged.
	Commutes

	computes = Pure | Repeatable
	checks   = Repeatable | Fails
	calls    = Defers | Leaves | Waits
	inGo     = Defers | Leaves
)

// Has reports whether op has any of the traits.
func (op Op) Has(t Trait) bool { return traits[op]&t != 0 }

var traits = [opCount]Trait{
	Poll: Defers, Warm: Defers, Move: Pure, Const: Pure, Extra: Pure,

	Add: checks | Immediate | Commutes, Subtract: checks | Immediate, Multiply: checks | Immediate | Commutes,
	Divide: checks | Defers | Immediate, Remainder: checks | Defers | Immediate, Modulo: checks | Defers | Immediate,
	Negate: checks, Absolute: checks, Narrow: checks,

	WrapAdd: computes | Immediate | Commutes, And: computes | Immediate | Commutes,
	Or: computes | Immediate | Commutes, Xor: computes | Immediate | Commutes,
	ShiftLeft: computes, ShiftRight: computes,

	AddReal: computes | Immediate | Commutes, SubtractReal: computes | Immediate,
	MultiplyReal: computes | Immediate | Commutes, DivideReal: checks | Immediate,
	NegateReal: computes, AbsoluteReal: computes, SquareRoot: checks, ToReal: computes, ToSingle: computes,
	Round: checks | Defers, Floor: checks | Defers,

	Compare: computes | Immediate, CompareReal: computes, In: computes, Select: Pure,
	Jump: Jumps | Ends, Branch: Jumps | Immediate, BranchReal: Jumps, BranchIn: Jumps,

	Load: computes, Frame: Pure, Deref: checks, Alive: computes, CheckClass: checks | Defers,
	Find: computes, CheckChain: checks, Virtual: computes,

	Index: checks, Index2: checks, IndexStep: checks, Subscript: checks, RowStart: computes, LoadElement: computes, LoadByte: computes,
	LoadAt: Defers, StoreAt: Defers,

	GetChar: Fails, PutChar: Fails, SetPos: computes, SubSpan: checks, SubStart: computes,

	New: Defers, Delete: Defers,

	Call: calls, CallIndirect: calls, Return: Ends,
	Detach: calls, DetachObject: calls, CallObject: calls, Resume: calls, Rotate: calls,

	Host: inGo, Power: inGo, NewArray: inGo, CopyArray: inGo, Bound: inGo, Concatenate: inGo,
	AssignText: inGo, CompareText: Pure, ConvertName: inGo, CheckReference: inGo, Kill: inGo,
	Verify: inGo, Statement: inGo,
	Goto: Fails | Ends, Fail: Fails | Ends, Halt: Fails | Ends,
}
