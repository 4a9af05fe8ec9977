package a64

import (
	"math/rand/v2"
	"slices"
	"testing"

	"golang.org/x/arch/arm64/arm64asm"
)

func TestBranches(t *testing.T) {
	a := new(Assembler)
	back, ahead := a.NewLabel(), a.NewLabel()
	a.Bind(back)
	a.Jump(ahead)
	a.CallLabel(back)
	a.JumpIfZero(3, back)
	a.JumpIfNotZero(Link, ahead)
	a.LoadAddress(5, ahead)
	a.Align(8)
	a.Bind(ahead)
	want := []string{"b .+0x18", "bl .+0xfffffffffffffffc", "cbz x3, .+0xfffffffffffffff8", "cbnz x30, .+0xc", "adr x5, .+0x8", "nop"}
	if got := listing(t, a); !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
	for c, name := range map[Condition]string{Equal: "eq", NotEqual: "ne", NotBelow: "cs", Below: "cc", Negative: "mi", NotNegative: "pl",
		Overflow: "vs", NoOverflow: "vc", Above: "hi", NotAbove: "ls", GreaterOrEqual: "ge", Less: "lt", Greater: "gt", LessOrEqual: "le"} {
		here := a.NewLabel()
		a.Bind(here)
		a.JumpIf(c, here)
		if got := listing(t, a); got[0] != "b."+name+" .+0x0" {
			t.Errorf("got %q for %s", got, name)
		}
	}
}

// follow returns where control gets to from an offset, by jumps and by the branches for a condition that holds.
// Every branch goes on to an instruction that is not one.
func follow(t *testing.T, code []byte, at int, holding Condition) int {
	for {
		in, err := arm64asm.Decode(code[at:])
		if err != nil {
			t.Fatal(err)
		}
		distance, jumps := in.Args[0].(arm64asm.PCRel)
		if c, branches := in.Args[0].(arm64asm.Cond); branches && Condition(c.Value) == holding {
			distance = in.Args[1].(arm64asm.PCRel)
		} else if branches {
			distance = instructionSize
		} else if !jumps {
			return at
		}
		at += int(distance)
	}
}

func TestBranchesReachAcrossMegabytes(t *testing.T) {
	const places = 64
	// The branches are dense enough for the size of an island to matter, or so few that they go as far as they can.
	for _, filling := range []int{1, 5000} {
		a, random := new(Assembler), rand.New(rand.NewPCG(3, 4))
		type branch struct {
			start, end int
			target     Label
		}
		var branches []branch
		for range places {
			a.NewLabel()
		}
		for l := Label(1); l <= places; l++ {
			a.Bind(l)
			a.Move(X0, X0)
			for a.Len() < int(l)*3*nearReach*instructionSize/places {
				start, target := a.Len(), Label(1+random.IntN(places))
				a.JumpIf(Less, target)
				branches = append(branches, branch{start, a.Len(), target})
				for range filling {
					a.Move(X0, X0)
				}
			}
		}
		code := a.Finish()
		for i := 0; i < len(branches); i += 1 + len(branches)/3000 {
			b := branches[i]
			if follow(t, code, b.start, Less) != follow(t, code, a.OffsetOf(b.target), Less) ||
				follow(t, code, b.start, Less.Not()) != follow(t, code, b.end, Less.Not()) {
				t.Fatalf("the branch at %d goes astray", b.start)
			}
		}
	}
}
