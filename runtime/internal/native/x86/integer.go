package x86

// Add adds src to dst.
func (a *Assembler) Add(dst, src Operand) { a.arithmetic("Add", 64, 0, dst, src) }

// Sub subtracts src from dst.
func (a *Assembler) Sub(dst, src Operand) { a.arithmetic("Sub", 64, 5, dst, src) }

// And keeps the bits of dst that src has.
func (a *Assembler) And(dst, src Operand) { a.arithmetic("And", 64, 4, dst, src) }

// Or sets the bits of dst that src has.
func (a *Assembler) Or(dst, src Operand) { a.arithmetic("Or", 64, 1, dst, src) }

// Xor flips the bits of dst that src has.
func (a *Assembler) Xor(dst, src Operand) { a.arithmetic("Xor", 64, 6, dst, src) }

// Xor32 is Xor on 32 bits.
func (a *Assembler) Xor32(dst, src Operand) { a.arithmetic("Xor32", 32, 6, dst, src) }

// Cmp sets the flags for dst - src.
func (a *Assembler) Cmp(dst, src Operand) { a.arithmetic("Cmp", 64, 7, dst, src) }

// Test sets the flags for dst & src.
func (a *Assembler) Test(dst, src Operand) { a.test("Test", 64, dst, src) }

// Test8 is Test on 8 bits.
func (a *Assembler) Test8(dst, src Operand) { a.test("Test8", 8, dst, src) }

// arithmetic appends one of the eight operations that share their encodings
// and differ in the digit.
func (a *Assembler) arithmetic(name string, w width, digit Register, dst, src Operand) {
	row := opcode(digit) << 3
	if !dst.is(general|memory) || !w.accepts(src) {
		a.transfer(name, w, row, row|2, dst, src)
		return
	}
	if value := int64(int32(src.value)); w != 8 && fitsInt8(value) {
		a.encode(w.sized(0x82, 0), digit, dst)
		a.emit8(byte(value))
		return
	}
	a.withImmediate(w, row|4, 0x80, digit, dst, src.value)
}

func (a *Assembler) test(name string, w width, dst, src Operand) {
	if dst.is(general|memory) && w.accepts(src) {
		a.withImmediate(w, 0xa8, 0xf6, 0, dst, src.value)
		return
	}
	a.transfer(name, w, 0x84, 0x84, dst, src)
}

// withImmediate appends an operation that has a shorter opcode for RAX.
func (a *Assembler) withImmediate(w width, accumulator, other opcode, digit Register, dst Operand, value int64) {
	if dst == Reg(RAX) {
		a.emitOpcode(w.sized(accumulator, 0), 0)
	} else {
		a.encode(w.sized(other, byteRM), digit, dst)
	}
	a.emitImmediate(w, value)
}

// Imul multiplies dst by a register or memory, signed.
func (a *Assembler) Imul(dst Register, src Operand) {
	a.binary("Imul", wide|escaped|0xaf, general, dst, general|memory, src)
}

// ImulImmediate puts the signed product of src and k in dst.
func (a *Assembler) ImulImmediate(dst Register, src Operand, k int32) {
	op, w := wide|0x69, width(32)
	if fitsInt8(int64(k)) {
		op, w = wide|0x6b, 8
	}
	a.binary("ImulImmediate", op, general, dst, general|memory, src)
	a.emitImmediate(w, int64(k))
}

// MulWide puts the unsigned product of RAX and src in RDX:RAX.
func (a *Assembler) MulWide(src Operand) { a.unary("MulWide", wide|0xf7, 4, src) }

// ImulWide puts the signed product of RAX and src in RDX:RAX.
func (a *Assembler) ImulWide(src Operand) { a.unary("ImulWide", wide|0xf7, 5, src) }

// Idiv divides RDX:RAX by src, signed, into RAX with the remainder in RDX.
func (a *Assembler) Idiv(src Operand) { a.unary("Idiv", wide|0xf7, 7, src) }

// Div divides RDX:RAX by src, unsigned, into RAX with the remainder in RDX.
func (a *Assembler) Div(src Operand) { a.unary("Div", wide|0xf7, 6, src) }

// ShlBy is Shl by the count in CL.
func (a *Assembler) ShlBy(dst Operand) { a.unary("ShlBy", wide|0xd3, 4, dst) }

// ShrBy is Shr by the count in CL.
func (a *Assembler) ShrBy(dst Operand) { a.unary("ShrBy", wide|0xd3, 5, dst) }

// SarBy is Sar by the count in CL.
func (a *Assembler) SarBy(dst Operand) { a.unary("SarBy", wide|0xd3, 7, dst) }

// Cqo fills RDX with the sign of RAX.
func (a *Assembler) Cqo() { a.emitOpcode(wide|0x99, 0) }

// Shl shifts dst left.
func (a *Assembler) Shl(dst Operand, count uint8) { a.shift("Shl", 4, dst, count) }

// Shr shifts dst right, filling with zeros.
func (a *Assembler) Shr(dst Operand, count uint8) { a.shift("Shr", 5, dst, count) }

// Sar shifts dst right, filling with its sign.
func (a *Assembler) Sar(dst Operand, count uint8) { a.shift("Sar", 7, dst, count) }

func (a *Assembler) shift(name string, digit Register, dst Operand, count uint8) {
	switch {
	case count >= 64:
		// The hardware would silently reduce the count modulo the width.
		reject(name, dst, Imm(int64(count)))
	case count == 1:
		a.unary(name, wide|0xd1, digit, dst)
	default:
		a.unary(name, wide|0xc1, digit, dst)
		a.emit8(count)
	}
}
