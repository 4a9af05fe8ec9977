package x86

// A vector is two reals. Except for MoveVector, one in memory must be aligned to its 16 bytes.

// MoveVector copies a vector between a register and memory (movups).
func (a *Assembler) MoveVector(dst, src Operand) {
	if dst.is(memory) && src.is(float) {
		a.encode(escaped|0x11, src.base, dst)
		return
	}
	a.binary("MoveVector", escaped|0x10, float, dst.Register(), memory, src)
}

// AddVector adds src to dst (addpd).
func (a *Assembler) AddVector(dst Register, src Operand) {
	a.binary("AddVector", prefix66|escaped|0x58, float, dst, float|memory, src)
}

// SubVector subtracts src from dst (subpd).
func (a *Assembler) SubVector(dst Register, src Operand) {
	a.binary("SubVector", prefix66|escaped|0x5c, float, dst, float|memory, src)
}

// MulVector multiplies dst by src (mulpd).
func (a *Assembler) MulVector(dst Register, src Operand) {
	a.binary("MulVector", prefix66|escaped|0x59, float, dst, float|memory, src)
}

// DivVector divides dst by src (divpd).
func (a *Assembler) DivVector(dst Register, src Operand) {
	a.binary("DivVector", prefix66|escaped|0x5e, float, dst, float|memory, src)
}

// AndVector keeps the bits of dst that src has (andps).
func (a *Assembler) AndVector(dst Register, src Operand) {
	a.binary("AndVector", escaped|0x54, float, dst, float|memory, src)
}

// OrVector sets the bits of dst that src has (orps).
func (a *Assembler) OrVector(dst Register, src Operand) {
	a.binary("OrVector", escaped|0x56, float, dst, float|memory, src)
}

// XorVector flips the bits of dst that src has (xorps).
func (a *Assembler) XorVector(dst Register, src Operand) {
	a.binary("XorVector", escaped|0x57, float, dst, float|memory, src)
}

// Duplicate copies the low half of r to its high half (movlhps).
func (a *Assembler) Duplicate(r Register) {
	a.binary("Duplicate", escaped|0x16, float, r, float, Reg(r))
}
