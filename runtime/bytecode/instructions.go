package bytecode

import "strings"

// Register is an index into Code.Registers.
type Register int32

// NoRegister is an absent operand.
const NoRegister Register = -1

// Instruction is one operation. Operands that its Op does not use are ignored.
// A is always the destination, and may be the same register as a source.
type Instruction struct {
	Op      Op
	A, B, C Register
	Unit    UnitNumber
	K       int64
	Args    []Register
	// Position is what a runtime error underlines.
	Position Position
	// Subject is the source text of the object or array operand, for reports.
	// It may be empty, and is for anything longer than a short expression.
	Subject string
}

// Connection is the Subject of the In or Identical with which an inspect statement first tests its object.
const Connection = "inspect"

// Op is an operation. Modules store its name, never its number.
//
// Where B is "the holder", the instance meant is the object that B refers to,
// or GDISPLAY[Unit] if B is NoRegister. For a virtual that the code's unit sees
// a match of, it is the entry of the unit with that match. A value may stand wherever
// a type that includes its own is wanted; any other change of type takes a Convert.
type Op uint8

// The operations.
const (
	Statement Op = iota // a statement begins here; debuggers stop at it

	Move         // A = B
	Constant     // A = K: an integer, a Boolean (0, 1), a character, or the binary64 bits of a real
	Zero         // A = the initial value of its type
	TextConstant // A = Module.Texts[K]
	Convert      // A = B as in an assignment: between arithmetic types, or a checked reference; or an array of references as one of a prefix, whose stores are checked
	Narrow       // integer-overflow unless B fits in 32 bits

	Add      // A = B + C, all integer or all real
	Subtract // A = B - C
	Multiply // A = B * C
	Divide   // A = B / C for reals, B // C for integers
	Power    // A = B ** C: integer ** integer, real ** integer or real ** real
	Negate   // A = -B
	Not      // A = not B
	And      // A = B and C
	Or       // A = B or C

	Compare   // A = B Relation(K) C: integers, reals, characters, text values or Booleans (false < true)
	Identical // A = B == C: object or text references
	Is        // A = B is Unit
	In        // A = B in Unit
	Qua       // A = B qua the class of A
	This      // A = the object at GDISPLAY[Unit]

	Jump       // continue at instruction K
	JumpIf     // continue at instruction K if B
	JumpUnless // continue at instruction K unless B
	Goto       // go to the Label in B, in any instance
	Inner      // run the next layer's Body
	Return     // end this code, with the result B if it has one

	Load           // A = attribute (Unit, K) of the holder
	Store          // attribute (Unit, K) of the holder = C
	StoreReference // as Store, for an object reference assignment in the source: CRF applies
	Locate         // A = the located Name of attribute (Unit, K) of the holder
	CheckObject    // fail now if B is none or dangling; nothing may rely on it later

	NewArray      // A = an array with the bounds Args: lower, upper, lower, upper...
	LoadElement   // A = B(Args)
	StoreElement  // B(Args) = C
	LocateElement // A = the located Name of B(Args)
	CheckElement  // fail now if B(Args) is out of bounds
	LowerBound    // A = lowerbound(B, C)
	UpperBound    // A = upperbound(B, C)
	Copy          // A = a copy of the array or text B

	Concatenate // A = Args[0] & Args[1] & ...
	AssignText  // B := C, the text value assignment

	MakeName   // A = Module.Thunks[K], converted to the Name type of A
	LoadName   // A = the value of the Name B
	LocateName // A = the Name B, located; not-a-variable if it has none
	StoreName  // the variable of the Name B = C
	// LocateText is LocateName for a text whose position is about to change.
	// An actual parameter that is no variable yields an anonymous one.
	LocateText

	MakeProcedure // A = the procedure or switch Unit, local to B or to GDISPLAY[its parent]
	MakeVirtual   // A = the match of virtual (Unit, K) of the holder: a Procedure, Switch or Label
	MakeLabel     // A = label (Unit, K) of GDISPLAY[Unit]

	// A call may discard its result: A is then NoRegister.

	Call // A = the procedure or switch Unit, local to B or to GDISPLAY[its parent], applied to Args
	// CallHost is A = the Go procedure Unit applied to Args. A parameter called
	// by name (at most one) is passed as its value, and C receives the value to
	// store back.
	CallHost
	CallVirtual       // A = virtual (Unit, K) of the holder applied to Args, which follow a specification
	CallFormal        // A = the Procedure or Switch B applied to Args, which follow a specification
	CallVirtualThunks // as CallVirtual without a specification: Args index Module.Thunks
	CallFormalThunks  // as CallFormal without a specification: Args index Module.Thunks
	Enter             // run the block or prefixed block Unit, with the prefix's parameters Args
	// New is A = new Unit(Args), with the parameters of all layers. The object is
	// local to B, or to GDISPLAY[K], where K is the static container of the
	// class's name: its parent, or the unit with its external declaration.
	New

	Detach       // the attribute detach of the holder
	DetachObject // detach(B) (Lindstrom and Soffa, CD1 to CD3)
	CallObject   // call(B)
	Resume       // resume(B)
	Rotate       // rotate(B, C) (Lindstrom and Soffa, CR1 to CR6)
	Kill         // kill(B) (Bartol, section 7)
	// SwitchError is index-out-of-bounds for the subscript B of a switch with K entries.
	SwitchError

	// OpCount is the number of operations.
	OpCount
)

// Info describes an operation's name and operands.
type Info struct {
	// Name is what modules store. It never changes.
	Name string
	// Operands has a letter for each operand in use, in the order of a listing:
	//
	//	A B C  a register          a b c  a register or NoRegister
	//	U      Unit                R      Args, as registers
	//	T      Args, as thunks
	//
	// and at most one letter for K:
	//
	//	k  a constant    o  an offset of Unit    v  a virtual of Unit    l  a label of Unit
	//	j  a jump target r  a Relation           s  a text               t  a thunk
	//	u  a unit, ignored when B is present
	Operands string
	// Ends marks an operation after which control does not reach the next instruction.
	Ends bool
}

// Info returns the description of op, which must be below OpCount.
func (op Op) Info() Info { return instructionSet[op] }

func (op Op) String() string { return instructionSet[op].Name }

var instructionSet = [OpCount]Info{
	Statement:         {Name: "statement"},
	Move:              {Name: "move", Operands: "AB"},
	Constant:          {Name: "constant", Operands: "Ak"},
	Zero:              {Name: "zero", Operands: "A"},
	TextConstant:      {Name: "text", Operands: "As"},
	Convert:           {Name: "convert", Operands: "AB"},
	Narrow:            {Name: "narrow", Operands: "B"},
	Add:               {Name: "add", Operands: "ABC"},
	Subtract:          {Name: "subtract", Operands: "ABC"},
	Multiply:          {Name: "multiply", Operands: "ABC"},
	Divide:            {Name: "divide", Operands: "ABC"},
	Power:             {Name: "power", Operands: "ABC"},
	Negate:            {Name: "negate", Operands: "AB"},
	Not:               {Name: "not", Operands: "AB"},
	And:               {Name: "and", Operands: "ABC"},
	Or:                {Name: "or", Operands: "ABC"},
	Compare:           {Name: "compare", Operands: "ABrC"},
	Identical:         {Name: "identical", Operands: "ABC"},
	Is:                {Name: "is", Operands: "ABU"},
	In:                {Name: "in", Operands: "ABU"},
	Qua:               {Name: "qua", Operands: "AB"},
	This:              {Name: "this", Operands: "AU"},
	Jump:              {Name: "jump", Operands: "j", Ends: true},
	JumpIf:            {Name: "jump-if", Operands: "Bj"},
	JumpUnless:        {Name: "jump-unless", Operands: "Bj"},
	Goto:              {Name: "goto", Operands: "B", Ends: true},
	Inner:             {Name: "inner"},
	Return:            {Name: "return", Operands: "b", Ends: true},
	Load:              {Name: "load", Operands: "AbUo"},
	Store:             {Name: "store", Operands: "bUoC"},
	StoreReference:    {Name: "store-reference", Operands: "bUoC"},
	Locate:            {Name: "locate", Operands: "AbUo"},
	CheckObject:       {Name: "check-object", Operands: "B"},
	NewArray:          {Name: "new-array", Operands: "AR"},
	LoadElement:       {Name: "load-element", Operands: "ABR"},
	StoreElement:      {Name: "store-element", Operands: "BRC"},
	LocateElement:     {Name: "locate-element", Operands: "ABR"},
	CheckElement:      {Name: "check-element", Operands: "BR"},
	LowerBound:        {Name: "lower-bound", Operands: "ABC"},
	UpperBound:        {Name: "upper-bound", Operands: "ABC"},
	Copy:              {Name: "copy", Operands: "AB"},
	Concatenate:       {Name: "concatenate", Operands: "AR"},
	AssignText:        {Name: "assign-text", Operands: "BC"},
	MakeName:          {Name: "make-name", Operands: "At"},
	LoadName:          {Name: "load-name", Operands: "AB"},
	LocateName:        {Name: "locate-name", Operands: "AB"},
	StoreName:         {Name: "store-name", Operands: "BC"},
	LocateText:        {Name: "locate-text", Operands: "AB"},
	MakeProcedure:     {Name: "make-procedure", Operands: "AbU"},
	MakeVirtual:       {Name: "make-virtual", Operands: "AbUv"},
	MakeLabel:         {Name: "make-label", Operands: "AUl"},
	Call:              {Name: "call", Operands: "abUR"},
	CallHost:          {Name: "call-host", Operands: "aURc"},
	CallVirtual:       {Name: "call-virtual", Operands: "abUvR"},
	CallFormal:        {Name: "call-formal", Operands: "aBR"},
	CallVirtualThunks: {Name: "call-virtual-thunks", Operands: "abUvT"},
	CallFormalThunks:  {Name: "call-formal-thunks", Operands: "aBT"},
	Enter:             {Name: "enter", Operands: "UR"},
	New:               {Name: "new", Operands: "AbUuR"},
	Detach:            {Name: "detach", Operands: "bU"},
	DetachObject:      {Name: "detach-object", Operands: "B"},
	CallObject:        {Name: "call-object", Operands: "B"},
	Resume:            {Name: "resume", Operands: "B"},
	Rotate:            {Name: "rotate", Operands: "BC"},
	Kill:              {Name: "kill", Operands: "B"},
	SwitchError:       {Name: "switch-error", Operands: "Bk", Ends: true},
}

// EachWritten visits the registers that the instruction writes.
func (in *Instruction) EachWritten(visit func(Register)) {
	if in.A != NoRegister && strings.ContainsAny(in.Op.Info().Operands, "Aa") {
		visit(in.A)
	}
	if in.Op == CallHost && in.C != NoRegister {
		visit(in.C)
	}
}
