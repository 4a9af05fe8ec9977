package a64

// Condition is a state of the flags.
type Condition uint8

// The conditions, each next to its opposite. After CompareReal with a NaN, those
// that hold are NotEqual, NotBelow, NotNegative, Overflow, Above, Less and LessOrEqual.
const (
	Equal Condition = iota
	NotEqual
	NotBelow
	Below
	Negative
	NotNegative
	Overflow
	NoOverflow
	Above
	NotAbove
	GreaterOrEqual
	Less
	Greater
	LessOrEqual
)

// Not returns the condition that holds just when c does not.
func (c Condition) Not() Condition { return c ^ 1 }

const (
	jump    = 0x14000000
	call    = 0x94000000
	address = 0x10000000

	// nearReach is how many instructions a conditional branch can go either way.
	nearReach = 1 << 18
)

// A reference is an instruction that needs the distance to a label.
type reference struct {
	at     int32
	target Label
}

func (a *Assembler) resolve(r reference, target int) {
	word, distance := &a.code[r.at], target-int(r.at)
	field := func(width, position int) {
		if distance<<(64-width)>>(64-width) != distance {
			fault("label %d is out of reach", r.target)
		}
		*word |= uint32(distance) & (1<<width - 1) << position
	}
	if *word == jump || *word == call {
		field(26, 0)
	} else {
		field(19, 5)
	}
}

func (a *Assembler) refer(list *[]reference, word uint32, l Label) {
	a.emit(word)
	*list = append(*list, reference{int32(len(a.code) - 1), l})
}

// keepInReach puts an island in the code while every near reference can still reach it. It has the
// literals, and a jump for each branch whose label is still to come. Control passes over it.
func (a *Assembler) keepInReach() {
	const margin = 8
	if len(a.near) == 0 || len(a.code)+2*len(a.near)+margin < int(a.near[0].at)+nearReach {
		return
	}
	branches, over := a.near, a.NewLabel()
	a.near = nil
	a.Jump(over)
	a.placeLiterals()
	for _, r := range branches {
		if target := a.lookUp(r.target); target != unbound {
			a.resolve(r, target)
		} else {
			a.resolve(r, len(a.code))
			a.Jump(r.target)
		}
	}
	a.Bind(over)
}

// branch emits a conditional branch, which the bit opposite turns into its opposite.
func (a *Assembler) branch(word, opposite uint32, l Label) {
	a.keepInReach()
	if target := a.lookUp(l); target == unbound || len(a.code)-target <= nearReach {
		a.refer(&a.near, word, l)
		return
	}
	over := a.NewLabel()
	a.refer(&a.near, word^opposite, over)
	a.Jump(l)
	a.Bind(over)
}

// Jump goes to l.
func (a *Assembler) Jump(l Label) { a.refer(&a.far, jump, l) }

// JumpIf goes to l if c holds.
func (a *Assembler) JumpIf(c Condition, l Label) { a.branch(0x54000000|uint32(c), 1, l) }

// JumpIfZero goes to l if r is zero (cbz).
func (a *Assembler) JumpIfZero(r Register, l Label) { a.branch(0xb4000000|r.general(), 1<<24, l) }

// JumpIfNotZero goes to l unless r is zero (cbnz).
func (a *Assembler) JumpIfNotZero(r Register, l Label) { a.branch(0xb5000000|r.general(), 1<<24, l) }

// JumpTo goes to the address in r.
func (a *Assembler) JumpTo(r Register) { a.emit(0xd61f0000 | r.general()<<5) }

// CallLabel goes to l, with the address of the next instruction in Link.
func (a *Assembler) CallLabel(l Label) { a.refer(&a.far, call, l) }

// Call goes to the address in r, with that of the next instruction in Link.
func (a *Assembler) Call(r Register) { a.emit(0xd63f0000 | r.general()<<5) }

// Return goes to the address in r, which the processor expects to be that after the last call.
func (a *Assembler) Return(r Register) { a.emit(0xd65f0000 | r.general()<<5) }

// LoadAddress puts in dst the address of l (adr), which must be within a few thousand instructions.
func (a *Assembler) LoadAddress(dst Register, l Label) { a.refer(&a.far, address|dst.general(), l) }

// Trap raises the exception for an undefined instruction (udf).
func (a *Assembler) Trap() { a.emit(0) }
