package x86

// Jump goes to l.
func (a *Assembler) Jump(l Label) { a.branch(0xeb, 0xe9, l) }

// JumpIf goes to l if c holds.
func (a *Assembler) JumpIf(c Condition, l Label) {
	a.branch(0x70|c.code(), escaped|0x80|opcode(c.code()), l)
}

func (a *Assembler) branch(short byte, near opcode, l Label) {
	const shortLength = 2
	offset := a.lookUp(l)
	if distance := offset - (len(a.code) + shortLength); offset != unbound && fitsInt8(int64(distance)) {
		a.code = append(a.code, short, byte(distance))
		return
	}
	a.emitOpcode(near, 0)
	a.refer(l)
}

// JumpTo goes to the address held in a general register or in memory.
func (a *Assembler) JumpTo(target Operand) { a.unary("JumpTo", 0xff, 4, target) }

// CallLabel calls l.
func (a *Assembler) CallLabel(l Label) {
	a.emit8(0xe8)
	a.refer(l)
}

// Call calls the address held in a general register or in memory.
func (a *Assembler) Call(target Operand) { a.unary("Call", 0xff, 2, target) }

// Ret returns from a call.
func (a *Assembler) Ret() { a.emit8(0xc3) }
