package a64

import (
	"encoding/binary"
	"math"
	"math/bits"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"golang.org/x/arch/arm64/arm64asm"
)

// evaluate follows a listing that builds a constant or an address, and returns the last such.
func evaluate(t *testing.T, lines []string) (last uint64) {
	registers := map[string]uint64{"x1": 1 << 40, "x2": 12345, "xzr": 0}
	// sum adds up operands, the last of which may be followed by a shift.
	sum := func(words []string) (total uint64) {
		var term uint64
		for i := 0; i < len(words); i++ {
			value, known := registers[words[i]]
			if words[i] == "lsl" {
				i++
				term <<= number(t, words[i])
				continue
			} else if !known {
				value = number(t, words[i])
			}
			total, term = total+term, value
		}
		return total + term
	}
	for _, line := range lines {
		words := strings.FieldsFunc(line, func(c rune) bool { return strings.ContainsRune(" ,[]#", c) })
		switch op, dst, rest := words[0], words[1], words[2:]; op {
		case "mov", "add", "orr", "fmov", "movi":
			last = sum(rest)
			registers[dst] = last
		case "sub":
			last = sum(rest[:1]) - sum(rest[1:])
			registers[dst] = last
		case "movk":
			last = registers[dst]&^sum(append([]string{"0xffff"}, rest[1:]...)) | sum(rest)
			registers[dst] = last
		default:
			last = sum(rest)
		}
	}
	return last
}

func number(t *testing.T, word string) uint64 {
	if n, err := strconv.ParseUint(word, 0, 64); err == nil {
		return n
	} else if n, err := strconv.ParseInt(word, 0, 64); err == nil {
		return uint64(n)
	}
	x, err := strconv.ParseFloat(word, 64)
	if err != nil {
		t.Fatal(err)
	}
	return math.Float64bits(x)
}

func TestConstants(t *testing.T) {
	a, random := new(Assembler), rand.New(rand.NewPCG(1, 2))
	check := func(dst Register, value uint64, most int) {
		a.MoveConstant(dst, int64(value))
		if lines := listing(t, a); evaluate(t, lines) != value || len(lines) > most {
			t.Fatalf("%#x is built by %q", value, lines)
		}
	}
	masks := map[uint64]bool{}
	for size := 2; size <= 64; size *= 2 {
		for ones := 1; ones < size; ones++ {
			for rotation := range size {
				mask := bits.RotateLeft64((1<<ones-1)*(math.MaxUint64/(uint64(1)<<size-1)), rotation)
				masks[mask] = true
				check(X0, mask, 1)
			}
		}
	}
	for mask := range masks {
		if other := mask ^ 1<<(mask%61); IsLogicalConstant(int64(other)) != masks[other] {
			t.Fatalf("%#x is misjudged", other)
		}
	}
	for range 5000 {
		var value uint64
		for range 4 {
			value = value<<16 | []uint64{0, 0xffff, random.Uint64N(1 << 16)}[random.IntN(3)]
		}
		check(X0, value, max(1, min(quarters(int64(value)), quarters(int64(^value)))))
	}
	for top := range uint64(1 << 16) {
		if x := math.Abs(math.Float64frombits(top << 48)); top == 0 || 0.125 <= x && x <= 31 {
			check(V31, top<<48, 1)
		} else if a.MoveConstant(V31, int64(top<<48)); literalAt(t, a.Finish(), 0) != top<<48 {
			t.Fatalf("%v is not loaded", x)
		}
		a.Reset()
	}
}

// literalAt returns what the instruction at an offset loads.
func literalAt(t *testing.T, code []byte, at int) uint64 {
	in, err := arm64asm.Decode(code[at:])
	distance, relative := in.Args[1].(arm64asm.PCRel)
	if err != nil || in.Op != arm64asm.LDR || in.Args[0] != arm64asm.D31 || !relative || (at+int(distance))%8 != 0 {
		t.Fatal(in, err)
	}
	return binary.LittleEndian.Uint64(code[at+int(distance):])
}

func TestLiteralsStayInReach(t *testing.T) {
	for _, kinds := range []int{3, nearReach} {
		a := new(Assembler)
		var loads []int
		for i := range 2 * nearReach {
			a.MoveConstant(V31, int64(1+i%kinds))
			loads = append(loads, a.Len()-instructionSize)
		}
		code := a.Finish()
		for i := 0; i < len(loads); i += 101 {
			if got := literalAt(t, code, loads[i]); got != uint64(1+i%kinds) {
				t.Fatalf("load %d gives %d", i, got)
			}
		}
	}
}

func TestAddresses(t *testing.T) {
	a := new(Assembler)
	for _, width := range []int{1, 2, 4, 8, 16} {
		for _, around := range []int64{0, 256, 4096, 4096 * int64(width), 1 << 20, 1 << 24, 1 << 31, 0x123456780} {
			for _, near := range []int64{-16, -8, -1, 0, 1, 8, 16, 264, 1001} {
				for _, offset := range []int64{around + near, near - around} {
					for scale := -1; scale <= 4; scale++ {
						at, want := Mem(1, offset), 1<<40+offset
						if scale >= 0 {
							at, want = Indexed(1, 2, scale, offset), want+12345<<scale
						}
						a.Store(width, Register(width/16)*V0, at)
						if lines := listing(t, a); evaluate(t, lines) != uint64(want) {
							t.Fatalf("%d bytes at %+v are reached by %q", width, at, lines)
						}
					}
				}
			}
		}
	}
}
