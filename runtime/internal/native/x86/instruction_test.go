package x86

import (
	"math"
	"testing"

	"golang.org/x/arch/x86/x86asm"
)

var constants = map[int][]Operand{
	8:  immediates(0, 1, -1, 127, 128, -128, 255),
	32: immediates(0, 1, -1, 127, 128, -128, -129, math.MinInt32, math.MaxInt32, 1<<31, math.MaxUint32),
	64: immediates(0, 1, -1, 127, 128, -128, -129, math.MinInt32, math.MaxInt32),
}

func TestArithmetic(t *testing.T) {
	a := new(Assembler)
	for _, c := range []struct {
		emit func(dst, src Operand)
		op   x86asm.Op
		bits int
	}{
		{a.Add, x86asm.ADD, 64},
		{a.Sub, x86asm.SUB, 64},
		{a.And, x86asm.AND, 64},
		{a.Xor, x86asm.XOR, 64}, {a.Xor32, x86asm.XOR, 32},
		{a.Or, x86asm.OR, 64}, {a.Move32, x86asm.MOV, 32},
		{a.Cmp, x86asm.CMP, 64},
		{a.Test, x86asm.TEST, 64}, {a.Test8, x86asm.TEST, 8},
	} {
		check := func(dst, src Operand) {
			c.emit(dst, src)
			if c.op == x86asm.TEST && src.is(memory) {
				dst, src = src, dst
			}
			expect(t, a, c.op, sizedOperand{dst, c.bits}, sizedOperand{src, c.bits})
		}
		pairs(places, generals, check)
		pairs(generals, addresses, check)
		pairs(places, constants[c.bits], check)
	}
}

func TestMove(t *testing.T) {
	a := new(Assembler)
	for _, c := range []struct {
		emit       func(dst, src Operand)
		op         x86asm.Op
		bits       int
		dsts, srcs []Operand
	}{
		{a.Move, x86asm.MOV, 64, places, generals},
		{a.Move, x86asm.MOV, 64, generals, addresses},
		{a.Move, x86asm.MOV, 64, addresses, constants[64]},
		{a.Move, x86asm.MOV, 32, generals, immediates(0, 1, 1<<31, math.MaxUint32)},
		{a.Move, x86asm.MOV, 64, generals, immediates(-1, math.MinInt32, math.MinInt32-1, 1<<32, math.MinInt64, math.MaxInt64)},
		{a.Move, x86asm.MOVAPS, 64, floats, floats},
		{a.Move, x86asm.MOVQ, 64, floats, generals},
		{a.Move, x86asm.MOVQ, 64, generals, floats},
		{a.Move, x86asm.MOVSD_XMM, 64, floats, addresses},
		{a.Move, x86asm.MOVSD_XMM, 64, addresses, floats},
		{a.MoveVector, x86asm.MOVUPS, 128, floats, addresses},
		{a.MoveVector, x86asm.MOVUPS, 128, addresses, floats},
		{a.Move8, x86asm.MOV, 8, addresses, generals},
		{a.Move8, x86asm.MOV, 8, addresses, constants[8]},
	} {
		pairs(c.dsts, c.srcs, func(dst, src Operand) {
			c.emit(dst, src)
			if dst != src {
				expect(t, a, c.op, sizedOperand{dst, c.bits}, sizedOperand{src, c.bits})
			} else if a.Len() != 0 {
				t.Fatalf("moving %s to itself emits code", dst.describe())
			}
		})
	}
}

func TestRegisterDestinations(t *testing.T) {
	a := new(Assembler)
	for _, c := range []struct {
		emit             func(Register, Operand)
		op               x86asm.Op
		dstBits, srcBits int
		dsts, srcs       []Operand
	}{
		{a.LoadZero8, x86asm.MOVZX, 32, 8, generals, places},
		{a.LoadZero16, x86asm.MOVZX, 32, 16, generals, places},
		{a.Lea, x86asm.LEA, 64, 0, generals, addresses},
		{a.Imul, x86asm.IMUL, 64, 64, generals, places},
		{a.AddReal, x86asm.ADDSD, 64, 64, floats, reals},
		{a.SubReal, x86asm.SUBSD, 64, 64, floats, reals},
		{a.MulReal, x86asm.MULSD, 64, 64, floats, reals},
		{a.DivReal, x86asm.DIVSD, 64, 64, floats, reals},
		{a.SqrtReal, x86asm.SQRTSD, 64, 64, floats, reals},
		{a.CompareReal, x86asm.UCOMISD, 64, 64, floats, reals},
		{a.AddVector, x86asm.ADDPD, 128, 128, floats, reals},
		{a.SubVector, x86asm.SUBPD, 128, 128, floats, reals},
		{a.MulVector, x86asm.MULPD, 128, 128, floats, reals},
		{a.DivVector, x86asm.DIVPD, 128, 128, floats, reals},
		{a.AndVector, x86asm.ANDPS, 128, 128, floats, reals},
		{a.OrVector, x86asm.ORPS, 128, 128, floats, reals},
		{a.XorVector, x86asm.XORPS, 128, 128, floats, reals},
		{a.RealToSingle, x86asm.CVTSD2SS, 32, 64, floats, reals},
		{a.SingleToReal, x86asm.CVTSS2SD, 64, 32, floats, reals},
		{a.IntegerToReal, x86asm.CVTSI2SD, 64, 64, floats, places},
		{a.TruncateReal, x86asm.CVTTSD2SI, 64, 64, generals, reals},
	} {
		pairs(c.dsts, c.srcs, func(dst, src Operand) {
			c.emit(dst.Register(), src)
			expect(t, a, c.op, sizedOperand{dst, c.dstBits}, sizedOperand{src, c.srcBits})
		})
	}
}

func TestImulImmediate(t *testing.T) {
	a := new(Assembler)
	for _, k := range constants[64] {
		pairs(generals, places, func(dst, src Operand) {
			a.ImulImmediate(dst.Register(), src, int32(k.value))
			expect(t, a, x86asm.IMUL, sizedOperand{dst, 64}, sizedOperand{src, 64}, sizedOperand{k, 64})
		})
	}
}

func TestOneOperand(t *testing.T) {
	a := new(Assembler)
	for _, c := range []struct {
		emit     func(Operand)
		op       x86asm.Op
		bits     int
		operands []Operand
	}{
		{a.MulWide, x86asm.MUL, 64, places}, {a.ImulWide, x86asm.IMUL, 64, places},
		{a.Idiv, x86asm.IDIV, 64, places}, {a.Div, x86asm.DIV, 64, places},
		{a.Pop, x86asm.POP, 64, places},
		{a.Push, x86asm.PUSH, 64, places}, {a.Push, x86asm.PUSH, 64, constants[64]},
		{a.JumpTo, x86asm.JMP, 64, places}, {a.Call, x86asm.CALL, 64, places},
	} {
		for _, o := range c.operands {
			c.emit(o)
			expect(t, a, c.op, sizedOperand{o, c.bits})
		}
	}
}

func TestNoOperand(t *testing.T) {
	a := new(Assembler)
	for op, emit := range map[x86asm.Op]func(){x86asm.CQO: a.Cqo, x86asm.RET: a.Ret} {
		emit()
		expect(t, a, op)
	}
}

func TestFillBytes(t *testing.T) {
	a := new(Assembler)
	a.FillBytes()
	in, err := x86asm.Decode(a.Finish(), 64)
	if err != nil || in.Op != x86asm.STOSB || in.Prefix[0] != x86asm.PrefixREP || in.Len != 2 {
		t.Errorf("got %v and %v", in, err)
	}
}

func TestShifts(t *testing.T) {
	a := new(Assembler)
	for _, c := range []struct {
		emit func(Operand, uint8)
		op   x86asm.Op
		bits int
	}{
		{a.Shl, x86asm.SHL, 64}, {a.Shr, x86asm.SHR, 64}, {a.Sar, x86asm.SAR, 64},
	} {
		pairs(places, immediates(0, 1, 2, int64(c.bits-1)), func(dst, count Operand) {
			c.emit(dst, uint8(count.value))
			expect(t, a, c.op, sizedOperand{dst, c.bits}, sizedOperand{count, 8})
		})
	}
}

var conditions = map[Condition]struct{ set, move, jump x86asm.Op }{
	Overflow:       {x86asm.SETO, x86asm.CMOVO, x86asm.JO},
	NoOverflow:     {x86asm.SETNO, x86asm.CMOVNO, x86asm.JNO},
	Below:          {x86asm.SETB, x86asm.CMOVB, x86asm.JB},
	AboveOrEqual:   {x86asm.SETAE, x86asm.CMOVAE, x86asm.JAE},
	Equal:          {x86asm.SETE, x86asm.CMOVE, x86asm.JE},
	NotEqual:       {x86asm.SETNE, x86asm.CMOVNE, x86asm.JNE},
	BelowOrEqual:   {x86asm.SETBE, x86asm.CMOVBE, x86asm.JBE},
	Above:          {x86asm.SETA, x86asm.CMOVA, x86asm.JA},
	Sign:           {x86asm.SETS, x86asm.CMOVS, x86asm.JS},
	NoSign:         {x86asm.SETNS, x86asm.CMOVNS, x86asm.JNS},
	Parity:         {x86asm.SETP, x86asm.CMOVP, x86asm.JP},
	NoParity:       {x86asm.SETNP, x86asm.CMOVNP, x86asm.JNP},
	Less:           {x86asm.SETL, x86asm.CMOVL, x86asm.JL},
	GreaterOrEqual: {x86asm.SETGE, x86asm.CMOVGE, x86asm.JGE},
	LessOrEqual:    {x86asm.SETLE, x86asm.CMOVLE, x86asm.JLE},
	Greater:        {x86asm.SETG, x86asm.CMOVG, x86asm.JG},
}

func TestConditions(t *testing.T) {
	a := new(Assembler)
	for c, ops := range conditions {
		for _, dst := range generals {
			a.Set(c, dst.Register())
			expect(t, a, ops.set, sizedOperand{dst, 8})
		}
		pairs(generals, places, func(dst, src Operand) {
			a.MoveIf(c, dst.Register(), src)
			expect(t, a, ops.move, sizedOperand{dst, 64}, sizedOperand{src, 64})
		})
	}
	if Less.Not() != GreaterOrEqual || Above.Not() != BelowOrEqual {
		t.Error("Not does not give the opposite condition")
	}
}
