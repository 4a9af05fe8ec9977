package x86

// AddReal adds src to dst (addsd).
func (a *Assembler) AddReal(dst Register, src Operand) {
	a.binary("AddReal", prefixF2|escaped|0x58, float, dst, float|memory, src)
}

// SubReal subtracts src from dst (subsd).
func (a *Assembler) SubReal(dst Register, src Operand) {
	a.binary("SubReal", prefixF2|escaped|0x5c, float, dst, float|memory, src)
}

// MulReal multiplies dst by src (mulsd).
func (a *Assembler) MulReal(dst Register, src Operand) {
	a.binary("MulReal", prefixF2|escaped|0x59, float, dst, float|memory, src)
}

// DivReal divides dst by src (divsd).
func (a *Assembler) DivReal(dst Register, src Operand) {
	a.binary("DivReal", prefixF2|escaped|0x5e, float, dst, float|memory, src)
}

// SqrtReal puts the square root of src in dst (sqrtsd).
func (a *Assembler) SqrtReal(dst Register, src Operand) {
	a.binary("SqrtReal", prefixF2|escaped|0x51, float, dst, float|memory, src)
}

// CompareReal sets the flags as for unsigned integers (ucomisd). If either
// operand is a NaN, then Parity, Equal and Below all hold.
func (a *Assembler) CompareReal(dst Register, src Operand) {
	a.binary("CompareReal", prefix66|escaped|0x2e, float, dst, float|memory, src)
}

// RealToSingle rounds to single precision (cvtsd2ss).
func (a *Assembler) RealToSingle(dst Register, src Operand) {
	a.binary("RealToSingle", prefixF2|escaped|0x5a, float, dst, float|memory, src)
}

// SingleToReal widens from single precision (cvtss2sd).
func (a *Assembler) SingleToReal(dst Register, src Operand) {
	a.binary("SingleToReal", prefixF3|escaped|0x5a, float, dst, float|memory, src)
}

// IntegerToReal converts a signed integer (cvtsi2sd). It keeps the upper half
// of dst, and so waits for the last write of dst unless XorReal clears it first.
func (a *Assembler) IntegerToReal(dst Register, src Operand) {
	a.binary("IntegerToReal", prefixF2|wide|escaped|0x2a, float, dst, general|memory, src)
}

// TruncateReal rounds towards zero to an integer (cvttsd2si). A NaN or a value
// out of range gives the least integer.
func (a *Assembler) TruncateReal(dst Register, src Operand) {
	a.binary("TruncateReal", prefixF2|wide|escaped|0x2c, general, dst, float|memory, src)
}
