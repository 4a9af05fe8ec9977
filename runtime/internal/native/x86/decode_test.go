package x86

import (
	"math"
	"slices"
	"testing"

	"golang.org/x/arch/x86/x86asm"
)

var (
	generals  = registers(RAX, R15)
	floats    = registers(X0, X15)
	addresses = addressForms()
	places    = slices.Concat(generals, addresses)
	reals     = slices.Concat(floats, addresses)
)

func registers(first, last Register) (all []Operand) {
	for r := first; r <= last; r++ {
		all = append(all, Reg(r))
	}
	return all
}

// addressForms has every base with every displacement and with every index.
// Scales and displacements rotate among the indexed forms to keep the list short.
func addressForms() (all []Operand) {
	displacements := []int32{0, 1, 127, 128, -128, -129, math.MaxInt32, math.MinInt32}
	for base := RAX; base <= R15; base++ {
		for _, displacement := range displacements {
			all = append(all, Mem(base, displacement))
		}
		for index := RAX; index <= R15; index++ {
			if index != RSP {
				all = append(all,
					Indexed(base, index, 1<<((base+index)%4), 0),
					Indexed(base, index, 1<<(index%4), displacements[1+(base+index)%7]))
			}
		}
	}
	return all
}

func immediates(values ...int64) (all []Operand) {
	for _, value := range values {
		all = append(all, Imm(value))
	}
	return all
}

// sizedOperand is an operand as the decoder should see it.
type sizedOperand struct {
	Operand
	bits int // zero for an address that is not accessed
}

func (s sizedOperand) matches(got x86asm.Arg, memoryBytes int) bool {
	switch got := got.(type) {
	case x86asm.Reg:
		return s.is(general|float) && got == decoderRegister(s.base, s.bits)
	case x86asm.Imm:
		return s.is(immediate) && (int64(got)-s.value)<<(64-s.bits) == 0
	case x86asm.Mem:
		indexMatches := got.Index == 0
		if s.scale != 0 {
			indexMatches = got.Index == decoderRegister(s.index, 64) && got.Scale == s.scale
		}
		return s.is(memory) && indexMatches && got.Base == decoderRegister(s.base, 64) &&
			int32(got.Disp) == int32(s.value) && got.Segment == 0 && memoryBytes*8 == s.bits
	}
	return false
}

func decoderRegister(r Register, bits int) x86asm.Reg {
	switch {
	case r.IsFloat():
		return x86asm.X0 + x86asm.Reg(r-X0)
	case bits == 8 && r >= RSP:
		return x86asm.SPB + x86asm.Reg(r-RSP)
	case bits == 8:
		return x86asm.AL + x86asm.Reg(r)
	case bits == 16:
		return x86asm.AX + x86asm.Reg(r)
	case bits == 32:
		return x86asm.EAX + x86asm.Reg(r)
	}
	return x86asm.RAX + x86asm.Reg(r)
}

// expect checks that a holds exactly the given instruction, and empties it.
func expect(t *testing.T, a *Assembler, op x86asm.Op, operands ...sizedOperand) {
	code := a.Finish()
	a.Reset()
	got, err := x86asm.Decode(code, 64)
	ok := err == nil && got.Len == len(code) && got.Op == op && got.Args[len(operands)] == nil
	for i, o := range operands {
		ok = ok && o.matches(got.Args[i], got.MemBytes)
	}
	if !ok {
		t.Helper()
		t.Fatalf("% x is %v (%d bytes of memory, error %v), want %v %+v", code, got, got.MemBytes, err, op, operands)
	}
}

func pairs(dsts, srcs []Operand, visit func(dst, src Operand)) {
	for _, dst := range dsts {
		for _, src := range srcs {
			visit(dst, src)
		}
	}
}
