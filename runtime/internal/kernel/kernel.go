// Package kernel holds the common cases of the standard procedures, and of the
// machine's larger operations, in a form that every engine can run.
//
// A kernel is a Go function in a small subset of the language. Go code calls it
// as it would any other. The command in translate turns it into a Program of
// primitive steps, which the optimiser splices into native code. So a kernel is
// written once, and gives the same bits wherever it runs.
//
// A kernel whose last result is named ok may decline, by giving false. It has then
// stored nothing, and the general Go function does the whole job or words the error.
// A kernel never collects garbage, and declines what would keep it looping long.
//
// A line in a function's comment makes it a kernel. One that no Go code calls is exported, or it would count as unused:
//
//	//kernel:program NAME [PARAMETER=VALUE]... [reads=SET] [writes=SET]
//
// The kernel of a Go procedure has that procedure's name. Its parameters are the
// words of the arguments, and its results are the words of the procedure's result
// and then those of the parameter called by name. A parameter of type
// heap.Registers is not passed: the Program finds it with a Base step.
package kernel

//go:generate go tool stringer -tags translating -type=Op,Cond -output=kernel_string.go
//go:generate go run -tags translating ./translate

import "unsafe"

// Program is a kernel, with every call inlined. Its control flow is reducible.
type Program struct {
	Name                string
	Parameters, Results []Register
	// Reals says of each Register whether it holds a real.
	Reals []bool
	// Labels are numbered from zero.
	Labels        int
	Steps         []Step
	Reads, Writes Memory
}

// Register names a 64-bit variable of a Program. It may be assigned many times,
// unless it is a parameter.
type Register uint16

// NoRegister stands for an operand or destination that a step does not have.
const NoRegister Register = 0

// Memory is a set of the kinds of storage that can change. What never changes,
// such as a table or the bounds of an array, belongs to none.
type Memory uint8

// The kinds of storage.
const (
	// Characters is the contents of text frames, and the notation of numeric items.
	Characters Memory = 1 << iota
	// Elements is the contents of arrays.
	Elements
	// Allocator is what no program can name: the free lists, the cells on them or just taken from them, and the windows.
	Allocator
	// Chains is the headers of frames and instances, and heap.Current.
	Chains
)

// Step is one primitive operation.
type Step struct {
	Op   Op
	Cond Cond
	// Table is the operand of TableAddress.
	Table      Table
	Dest, A, B Register
	// Offset is added to the address of a load or store.
	Offset int32
	// Label is the operand of Mark, Jump, Branch and BranchReal.
	Label int
	// Bits is the value of Const.
	Bits uint64
}

// Table names a read-only Go array. It is no pointer, so that Go's collector never scans the steps.
type Table uint8

// Pointer returns the place of the table, which never moves.
func (t Table) Pointer() unsafe.Pointer { return tablePointer(t) }

// Op says what a Step does. Integer arithmetic wraps.
type Op uint8

// The operations.
const (
	Const        Op = iota // Dest = Bits, as a word or a real
	Move                   // Dest = A
	Base                   // Dest = the arena's base address
	TableAddress           // Dest = Table.Pointer()

	Add               // Dest = A + B
	Subtract          // Dest = A - B
	Multiply          // Dest = A * B
	MultiplyHigh      // Dest = the high word of the unsigned A * B
	Divide            // Dest = A / B, where that is an integer
	Remainder         // Dest = A % B, likewise
	DivideUnsigned    // Dest = A / B, where B is not zero
	RemainderUnsigned // Dest = A % B, likewise
	And               // Dest = A & B
	Or                // Dest = A | B
	Xor               // Dest = A ^ B
	ShiftLeft         // Dest = A << B, where B is below 64
	ShiftRight        // Dest = the unsigned A >> B, likewise
	ShiftRightSigned  // Dest = the signed A >> B, likewise
	Compare           // Dest = 1 if A Cond B, or else 0

	AddReal      // Dest = A + B
	SubtractReal // Dest = A - B
	MultiplyReal // Dest = A * B, never fused with a sum
	DivideReal   // Dest = A / B, even if B is zero
	NegateReal   // Dest = -A
	AbsoluteReal // Dest = |A|
	SquareRoot   // Dest = the square root of A
	ToReal       // Dest = the real nearest to the signed A
	Truncate     // Dest = A without its fraction, where that is an integer
	ToSingle     // Dest = A rounded to binary32
	Bits         // Dest = the bits of the real A
	FromBits     // Dest = the real that has the bits A
	CompareReal  // Dest = 1 if A Cond B, or else 0

	// An address of 32 or 64 bits of data is a multiple of 4.

	Load8   // Dest = the unsigned byte at A + Offset
	Load32  // Dest = the unsigned 32 bits at A + Offset
	Load64  // Dest = the word or real at A + Offset
	Store8  // the byte at A + Offset = B
	Store32 // the 32 bits at A + Offset = B
	Store64 // the word or real at A + Offset = B
	Clear   // the B bytes at A + Offset = 0, where B is a positive multiple of 16

	Mark       // Label is here
	Jump       // go to Label
	Branch     // go to Label if A Cond B
	BranchReal // go to Label if A Cond B
	Decline    // give up, having stored nothing
	Done       // the Results hold the answer
)

// Cond is a comparison. Of two reals of which one is NaN, only NotEqual holds.
type Cond uint8

// The comparisons. The last two are unsigned, and not for reals.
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
