package a64

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"golang.org/x/arch/arm64/arm64asm"
)

// listing returns what the decoder makes of the instructions, and empties a.
func listing(t *testing.T, a *Assembler) (lines []string) {
	t.Helper()
	for code := a.Finish(); len(code) > 0; code = code[instructionSize:] {
		in, err := arm64asm.Decode(code)
		if err != nil {
			t.Fatalf("% x: %v", code[:instructionSize], err)
		}
		lines = append(lines, strings.TrimSpace(arm64asm.GNUSyntax(in)))
	}
	a.Reset()
	return lines
}

// TestInstructions gives each form every register in every place. In a wanted
// listing, D, N and M stand for the numbers of the registers.
func TestInstructions(t *testing.T) {
	a := new(Assembler)
	type form = func(d, n, m Register)
	withOperand := func(emit func(d, n Register, y Operand)) form { return func(d, n, m Register) { emit(d, n, Reg(m)) } }
	withConstant := func(emit func(d, n Register, y Operand), k int64) form {
		return func(d, n, _ Register) { emit(d, n, Imm(k)) }
	}
	operation := func(op Operation) form { return func(d, n, m Register) { a.Operate(op, V0+d, V0+n, V0+m) } }
	function := func(f Function) form { return func(d, n, _ Register) { a.Apply(f, V0+d, V0+n) } }
	for want, emit := range map[string]form{
		"add xD, xN, xM":  withOperand(a.Add),
		"sub xD, xN, xM":  withOperand(a.Sub),
		"adds xD, xN, xM": withOperand(a.AddSettingFlags),
		"subs xD, xN, xM": withOperand(a.SubSettingFlags),
		"and xD, xN, xM":  withOperand(a.And),
		"orr xD, xN, xM":  withOperand(a.Or),
		"eor xD, xN, xM":  withOperand(a.Xor),

		"add xD, xN, #0xfff":                        withConstant(a.Add, 4095),
		"sub xD, xN, #0x1, lsl #12":                 withConstant(a.Add, -4096),
		"adds xD, xN, #0x7":                         withConstant(a.SubSettingFlags, -7),
		"mov x17, #0x1001; sub xD, xN, x17":         withConstant(a.Sub, 4097),
		"eor xD, xN, #0xff00":                       withConstant(a.Xor, 0xff00),
		"mov x17, #0x5; and xD, xN, x17":            withConstant(a.And, 5),
		"and xD, xN, xzr":                           withConstant(a.And, 0),
		"add xD, xN, xM, lsl #3":                    func(d, n, m Register) { a.Add(d, n, Shifted(m, Left, 3)) },
		"eor xD, xN, xM, lsr #32":                   func(d, n, m Register) { a.Xor(d, n, Shifted(m, Right, 32)) },
		"cmp xN, xM, asr #63":                       func(_, n, m Register) { a.Compare(n, Shifted(m, RightSigned, 63)) },
		"cmp xN, #0x0":                              func(_, n, _ Register) { a.Compare(n, Imm(0)) },
		"mov x17, #0x1; cmp xzr, x17":               func(_, _, _ Register) { a.Compare(Zero, Imm(1)) },
		"neg xD, xM":                                func(d, _, m Register) { a.Sub(d, Zero, Reg(m)) },
		"mov x17, #0x8000000000000000; cmp xN, x17": func(_, n, _ Register) { a.Compare(n, Imm(math.MinInt64)) },

		"lsl xD, xN, xM":  func(d, n, m Register) { a.ShiftBy(Left, d, n, m) },
		"lsr xD, xN, xM":  func(d, n, m Register) { a.ShiftBy(Right, d, n, m) },
		"asr xD, xN, xM":  func(d, n, m Register) { a.ShiftBy(RightSigned, d, n, m) },
		"lsl xD, xN, #5":  func(d, n, _ Register) { a.Shift(Left, d, n, 5) },
		"lsr xD, xN, #0":  func(d, n, _ Register) { a.Shift(Left, d, n, 0) },
		"lsr xD, xN, #33": func(d, n, _ Register) { a.Shift(Right, d, n, 33) },
		"asr xD, xN, #63": func(d, n, _ Register) { a.Shift(RightSigned, d, n, 63) },

		"mul xD, xN, xM":      a.Mul,
		"smulh xD, xN, xM":    a.MulHigh,
		"umulh xD, xN, xM":    a.MulHighUnsigned,
		"sdiv xD, xN, xM":     a.Div,
		"udiv xD, xN, xM":     a.DivUnsigned,
		"msub xD, xN, x9, xM": func(d, n, m Register) { a.MulSub(d, n, 9, m) },

		"csel xD, xN, xM, lt":  func(d, n, m Register) { a.Select(Less, d, n, m) },
		"fcsel dD, dN, dM, hi": func(d, n, m Register) { a.Select(Above, V0+d, V0+n, V0+m) },
		"cset xD, le":          func(d, _, _ Register) { a.Set(LessOrEqual, d) },

		"mov xD, xN":         func(d, n, _ Register) { a.Move(d, n) },
		"mov vD.16b, vN.16b": func(d, n, _ Register) { a.Move(V0+d, V0+n) },
		"fmov dD, xN":        func(d, n, _ Register) { a.Move(V0+d, n) },
		"fmov xD, dN":        func(d, n, _ Register) { a.Move(d, V0+n) },

		"ldrb wD, [xN,#4095]":                        func(d, n, _ Register) { a.Load(1, d, Mem(n, 4095)) },
		"strh wD, [xN,xM,lsl #1]":                    func(d, n, m Register) { a.Store(2, d, Indexed(n, m, 1, 0)) },
		"ldur wD, [xN,#-256]":                        func(d, n, _ Register) { a.Load(4, d, Mem(n, -256)) },
		"str xD, [xN,#32760]":                        func(d, n, _ Register) { a.Store(8, d, Mem(n, 32760)) },
		"ldr dD, [xN,xM]":                            func(d, n, m Register) { a.Load(8, V0+d, Indexed(n, m, 0, 0)) },
		"stur qD, [xN,#8]":                           func(d, n, _ Register) { a.Store(16, V0+d, Mem(n, 8)) },
		"ldr qD, [xN,xM,lsl #4]":                     func(d, n, m Register) { a.Load(16, V0+d, Indexed(n, m, 4, 0)) },
		"add x17, xN, xM, lsl #3; ldr xD, [x17,#24]": func(d, n, m Register) { a.Load(8, d, Indexed(n, m, 3, 24)) },

		"fadd dD, dN, dM":          operation(AddReal),
		"fsub dD, dN, dM":          operation(SubReal),
		"fmul dD, dN, dM":          operation(MulReal),
		"fdiv dD, dN, dM":          operation(DivReal),
		"fadd vD.2d, vN.2d, vM.2d": operation(AddReals),
		"and vD.8b, vN.8b, vM.8b":  operation(AndBits),
		"orr vD.8b, vN.8b, vM.8b":  operation(OrBits),
		"eor vD.8b, vN.8b, vM.8b":  operation(XorBits),
		"fsub vD.2d, vN.2d, vM.2d": operation(SubReals),
		"fmul vD.2d, vN.2d, vM.2d": operation(MulReals),
		"fdiv vD.2d, vN.2d, vM.2d": operation(DivReals),
		"fneg dD, dN":              function(NegateReal),
		"fabs dD, dN":              function(AbsoluteReal),
		"fsqrt dD, dN":             function(SqrtReal),
		"fcvt sD, dN":              function(RealToSingle),
		"fcvt dD, sN":              function(SingleToReal),
		"fneg vD.2d, vN.2d":        function(NegateReals),
		"fabs vD.2d, vN.2d":        function(AbsoluteReals),
		"fcmp dN, dM":              func(_, n, m Register) { a.CompareReal(V0+n, V0+m) },
		"fcmp dN, #0":              func(_, n, _ Register) { a.CompareReal(V0+n, Zero) },
		"scvtf dD, xN":             func(d, n, _ Register) { a.IntegerToReal(V0+d, n) },
		"fcvtzs xD, dN":            func(d, n, _ Register) { a.TruncateReal(d, V0+n) },
		"dup vD.2d, xN":            func(d, n, _ Register) { a.Broadcast(V0+d, n) },
		"dup vD.2d, vN.d[0]":       func(d, n, _ Register) { a.Broadcast(V0+d, V0+n) },

		"br xN":  func(_, n, _ Register) { a.JumpTo(n) },
		"blr xN": func(_, n, _ Register) { a.Call(n) },
		"ret x9": func(_, _, _ Register) { a.Return(9) },
	} {
		for d := X0; d < Zero; d++ {
			n, m := (d+7)%Zero, (d+19)%Zero
			if n == Temporary || m == Temporary || d == Temporary {
				continue
			}
			emit(d, n, m)
			want := strings.NewReplacer("D", fmt.Sprint(d), "N", fmt.Sprint(n), "M", fmt.Sprint(m)).Replace(want)
			if got := strings.Join(listing(t, a), "; "); got != want {
				t.Errorf("got %s, want %s", got, want)
				break
			}
		}
	}
}

func TestRefusals(t *testing.T) {
	for name, emit := range map[string]func(a *Assembler){
		"a real in a sum":          func(a *Assembler) { a.Add(X0, V0, Imm(1)) },
		"a word in a real sum":     func(a *Assembler) { a.Operate(AddReal, V0, X0, V0) },
		"a long shift":             func(a *Assembler) { a.Shift(Left, X0, X0, 64) },
		"three bytes":              func(a *Assembler) { a.Load(3, X0, Mem(X0, 0)) },
		"the stack pointer":        func(a *Assembler) { a.Load(8, X0, Mem(Zero, 0)) },
		"Temporary and a constant": func(a *Assembler) { a.Add(X0, Temporary, Imm(0x12345)) },
		"Temporary and an offset":  func(a *Assembler) { a.Store(8, Temporary, Mem(X0, 1<<20)) },
		"an unbound label":         func(a *Assembler) { a.Jump(a.NewLabel()); a.Finish() },
	} {
		func() {
			defer func() {
				if message, _ := recover().(string); !strings.HasPrefix(message, "a64: ") {
					t.Errorf("%s was not refused", name)
				}
			}()
			emit(new(Assembler))
		}()
	}
}
