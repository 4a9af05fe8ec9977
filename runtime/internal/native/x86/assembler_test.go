package x86

import (
	"math"
	"testing"

	"golang.org/x/arch/x86/x86asm"
)

// checkReference puts gap bytes between a label and the instruction that emit
// makes, first with the label before it and then with the label after it.
func checkReference(t *testing.T, op x86asm.Op, gap, backwardLength int, emit func(*Assembler, Label)) (got x86asm.Inst) {
	t.Helper()
	for _, backward := range []bool{true, false} {
		a := new(Assembler)
		l, start := a.NewLabel(), 0
		if backward {
			a.Bind(l)
			a.code = append(a.code, make([]byte, gap)...)
			start = gap
			emit(a, l)
		} else {
			emit(a, l)
			a.code = append(a.code, make([]byte, gap)...)
			a.Bind(l)
		}
		var err error
		got, err = x86asm.Decode(a.Finish()[start:], 64)
		if err != nil || got.Op != op || got.Len != a.Len()-gap || backward && got.Len != backwardLength ||
			start+got.Len+distanceIn(got) != a.OffsetOf(l) {
			t.Fatalf("%v, gap %d, backward %t: got %v in %d bytes, error %v", op, gap, backward, got, got.Len, err)
		}
	}
	return got
}

func distanceIn(instruction x86asm.Inst) int {
	if m, ok := instruction.Args[1].(x86asm.Mem); ok && m.Base == x86asm.RIP {
		return int(int32(m.Disp))
	}
	return int(instruction.Args[0].(x86asm.Rel))
}

func TestLabels(t *testing.T) {
	for _, c := range []struct{ gap, jump, jumpIf int }{{0, 2, 2}, {126, 2, 2}, {127, 5, 6}, {70000, 5, 6}} {
		checkReference(t, x86asm.JMP, c.gap, c.jump, (*Assembler).Jump)
		checkReference(t, x86asm.CALL, c.gap, 5, (*Assembler).CallLabel)
		for condition, ops := range conditions {
			checkReference(t, ops.jump, c.gap, c.jumpIf, func(a *Assembler, l Label) { a.JumpIf(condition, l) })
		}
		for r := RAX; r <= R15; r++ {
			got := checkReference(t, x86asm.LEA, c.gap, 7, func(a *Assembler, l Label) { a.LeaLabel(r, l) })
			if got.Args[0] != decoderRegister(r, 64) {
				t.Errorf("LeaLabel into register %d is %v", r, got)
			}
		}
	}
}

func TestAlign(t *testing.T) {
	for start := range 33 {
		a := &Assembler{code: make([]byte, start)}
		a.Align(32)
		if want := (start + 31) / 32 * 32; a.Len() != want {
			t.Fatalf("%d is aligned to %d, want %d", start, a.Len(), want)
		}
		for rest := a.Finish()[start:]; len(rest) > 0; {
			got, err := x86asm.Decode(rest, 64)
			if err != nil || got.Op != x86asm.NOP || got.Len != min(len(rest), 9) {
				t.Fatalf("padding % x starts with %v, error %v", rest, got, err)
			}
			rest = rest[got.Len:]
		}
	}
}

func TestShortestEncodings(t *testing.T) {
	a := new(Assembler)
	for i, c := range []struct {
		length int
		emit   func()
	}{
		{5, func() { a.Move(Reg(RAX), Imm(math.MaxUint32)) }},
		{7, func() { a.Move(Reg(RAX), Imm(-1)) }},
		{3, func() { a.Move(Reg(RAX), Mem(RBX, 0)) }},
		{4, func() { a.Move(Reg(RAX), Mem(R13, -128)) }},
		{4, func() { a.Add(Reg(RAX), Imm(127)) }},
		{6, func() { a.Add(Reg(RAX), Imm(128)) }},
		{2, func() { a.Test8(Reg(RAX), Imm(1)) }},
		{3, func() { a.LoadZero8(RSI, Reg(RBX)) }},
		{3, func() { a.Shl(Reg(RAX), 1) }},
		{4, func() { a.ImulImmediate(RAX, Reg(RAX), 10) }},
		{2, func() { a.Push(Imm(-1)) }},
		{1, func() { a.Pop(Reg(RDI)) }},
	} {
		a.Reset()
		if c.emit(); a.Len() != c.length {
			t.Errorf("case %d is % x, want %d bytes", i, a.Finish(), c.length)
		}
	}
}

func TestDataAtALabel(t *testing.T) {
	a := new(Assembler)
	pool := a.NewLabel()
	a.Imul(R9, At(pool))
	a.Ret()
	a.Bind(pool)
	a.Data(-2)
	code := a.Finish()
	in, err := x86asm.Decode(code, 64)
	if m, ok := in.Args[1].(x86asm.Mem); err != nil || !ok || m.Base != x86asm.RIP || code[in.Len+int(m.Disp)] != 0xfe {
		t.Errorf("% x is %v, %v", code, in, err)
	}
}

func TestFaults(t *testing.T) {
	a := new(Assembler)
	for want, emit := range map[string]func(){
		"Move cannot take [RAX+0], [RBX+RCX*2-8]": func() { a.Move(Mem(RAX, 0), Indexed(RBX, RCX, 2, -8)) },
		"Move cannot take [RAX+0], 2147483648":    func() { a.Move(Mem(RAX, 0), Imm(1<<31)) },
		"Move cannot take X1, 0":                  func() { a.Move(Reg(X1), Imm(0)) },
		"Move8 cannot take RAX, 0":                func() { a.Move8(Reg(RAX), Imm(0)) },
		"And cannot take RAX, 4294967295":         func() { a.And(Reg(RAX), Imm(math.MaxUint32)) },
		"Cmp cannot take 1, RAX":                  func() { a.Cmp(Imm(1), Reg(RAX)) },
		"Test8 cannot take RAX, 256":              func() { a.Test8(Reg(RAX), Imm(256)) },
		"AddReal cannot take RAX, X0":             func() { a.AddReal(RAX, Reg(X0)) },
		"LeaLabel cannot take X0":                 func() { a.LeaLabel(X0, a.NewLabel()) },
		"Push cannot take the zero Operand":       func() { a.Push(Operand{}) },
		"Register cannot take 1":                  func() { Imm(1).Register() },
		"RSP cannot be an index":                  func() { Indexed(RAX, RSP, 1, 0) },
		"scale 3 is not 1, 2, 4 or 8":             func() { Indexed(RAX, RCX, 3, 0) },
		"base 16 is not a general register":       func() { Mem(X0, 0) },
		"there is no register 32":                 func() { Reg(32) },
		"there is no condition 16":                func() { a.Set(16, RAX) },
		"cannot align to 0 bytes":                 func() { a.Align(0) },
		"label 0 does not come from NewLabel":     func() { a.Jump(0) },
		"label 1 is not bound":                    func() { a.Jump(a.NewLabel()); a.Finish() },
		"label 1 is bound twice":                  func() { a.Bind(a.NewLabel()); a.Bind(1) },
	} {
		t.Run(want, func(t *testing.T) {
			defer func() {
				if got := recover(); got != "x86: "+want {
					t.Errorf("the panic is %v", got)
				}
			}()
			a.Reset()
			emit()
		})
	}
}

func TestInstructionsDoNotAllocate(t *testing.T) {
	a := new(Assembler)
	allocations := testing.AllocsPerRun(10, func() {
		a.Reset()
		l := a.NewLabel()
		a.Move(Reg(R9), Indexed(RBX, RCX, 8, 1000))
		a.Add(Reg(R9), Imm(1000))
		a.JumpIf(Overflow, l)
		a.MulReal(X9, Mem(RSP, 8))
		a.Bind(l)
	})
	if allocations != 0 {
		t.Errorf("%v allocations, want none", allocations)
	}
}
