package x86

import "math"

// Move copies 64 bits, and emits nothing if dst is src. A general register
// takes any immediate, memory one that fits 32 bits, an XMM register none.
// At most one operand is in memory.
func (a *Assembler) Move(dst, src Operand) {
	switch {
	case dst == src && dst.is(general|float|memory):
	case dst.is(float) && src.is(float):
		a.encode(escaped|0x28, dst.base, src)
	case dst.is(float) && src.is(memory):
		a.encode(prefixF2|escaped|0x10, dst.base, src)
	case dst.is(memory) && src.is(float):
		a.encode(prefixF2|escaped|0x11, src.base, dst)
	case dst.is(float) && src.is(general):
		a.encode(prefix66|wide|escaped|0x6e, dst.base, src)
	case dst.is(general) && src.is(float):
		a.encode(prefix66|wide|escaped|0x7e, src.base, dst)
	case dst.is(general) && src.is(immediate) && uint64(src.value) <= math.MaxUint32:
		a.Move32(dst, src)
	case dst.is(general) && src.is(immediate) && !FitsInt32(src.value):
		a.encodeShort(wide|0xb8, dst.base)
		a.emit32(src.value)
		a.emit32(src.value >> 32)
	default:
		a.move("Move", 64, dst, src)
	}
}

// Move32 copies 32 bits. It clears the upper half of a destination register,
// even if that is also the source.
func (a *Assembler) Move32(dst, src Operand) {
	if dst.is(general) && width(32).accepts(src) {
		a.encodeShort(0xb8, dst.base)
		a.emit32(src.value)
		return
	}
	a.move("Move32", 32, dst, src)
}

// Move8 stores the low byte of a general register, or an immediate, in memory.
func (a *Assembler) Move8(dst, src Operand) {
	if !dst.is(memory) {
		reject("Move8", dst, src)
	}
	a.move("Move8", 8, dst, src)
}

func (a *Assembler) move(name string, w width, dst, src Operand) {
	if dst.is(general|memory) && w.accepts(src) {
		a.encode(w.sized(0xc6, byteRM), 0, dst)
		a.emitImmediate(w, src.value)
		return
	}
	a.transfer(name, w, 0x88, 0x8a, dst, src)
}

// LoadZero8 extends a byte with zeros (movzx).
func (a *Assembler) LoadZero8(dst Register, src Operand) {
	a.binary("LoadZero8", byteRM|escaped|0xb6, general, dst, general|memory, src)
}

// LoadZero16 extends 16 bits with zeros (movzx).
func (a *Assembler) LoadZero16(dst Register, src Operand) {
	a.binary("LoadZero16", escaped|0xb7, general, dst, general|memory, src)
}

// Lea loads the address of src.
func (a *Assembler) Lea(dst Register, src Operand) {
	a.binary("Lea", wide|0x8d, general, dst, memory, src)
}

// LeaLabel loads the address of l, relative to the instruction pointer.
func (a *Assembler) LeaLabel(dst Register, l Label) {
	if dst.IsFloat() {
		reject("LeaLabel", Reg(dst))
	}
	a.emitOpcode(wide|0x8d, dst.extension(rexReg))
	a.emit8(modeIndirect | dst.low()<<3 | ripRelative)
	a.refer(l)
}

// Set makes the low byte of dst 1 if c holds and 0 if not. The other bytes
// stay as they are.
func (a *Assembler) Set(c Condition, dst Register) {
	a.unary("Set", byteRM|escaped|0x90|opcode(c.code()), 0, Reg(dst))
}

// MoveIf copies src if c holds (cmov). It reads memory even if c does not.
func (a *Assembler) MoveIf(c Condition, dst Register, src Operand) {
	a.binary("MoveIf", wide|escaped|0x40|opcode(c.code()), general, dst, general|memory, src)
}

// FillBytes stores AL in the RCX bytes from RDI on, and moves those two registers to the end (rep stosb).
func (a *Assembler) FillBytes() {
	a.emit8(0xf3)
	a.emit8(0xaa)
}

// Push pushes a general register, memory or an immediate that fits 32 bits.
func (a *Assembler) Push(src Operand) {
	switch {
	case src.is(general):
		a.encodeShort(0x50, src.base)
	case src.is(immediate) && fitsInt8(src.value):
		a.code = append(a.code, 0x6a, byte(src.value))
	case src.is(immediate) && FitsInt32(src.value):
		a.emit8(0x68)
		a.emit32(src.value)
	default:
		a.unary("Push", 0xff, 6, src)
	}
}

// Pop pops into a general register or memory.
func (a *Assembler) Pop(dst Operand) {
	if dst.is(general) {
		a.encodeShort(0x58, dst.base)
		return
	}
	a.unary("Pop", 0x8f, 0, dst)
}
