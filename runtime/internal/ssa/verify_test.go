package ssa

import (
	"slices"
	"strings"
	"testing"

	"github.com/vistula-lang/vistula/runtime/internal/ir"
)

// diamond returns a routine that doubles and negates its parameter if that is negative, and the blocks of its test, arm and meeting.
func diamond() (f *Func, test, arm, meeting *Block) {
	const x, zero, done = 1, 2, 1
	code := &ir.Code{Classes: []ir.Class{ir.Void, ir.Word, ir.Word}, Parameters: []ir.Reg{x}, Labels: 1, Instrs: []ir.Instr{
		{Operation: ir.Operation{Op: ir.Const}, Dest: zero},
		{Operation: ir.Operation{Op: ir.Branch, Cond: ir.GreaterOrEqual}, Args: []ir.Reg{x, zero}, Target: done},
		{Operation: ir.Operation{Op: ir.Add}, Dest: x, Args: []ir.Reg{x, x}},
		{Operation: ir.Operation{Op: ir.Negate}, Dest: x, Args: []ir.Reg{x}},
		{Operation: ir.Operation{Op: ir.Mark}, Target: done},
		{Operation: ir.Operation{Op: ir.Return}, Args: []ir.Reg{x}},
	}}
	scope := &ir.Scope{}
	for i := range code.Instrs {
		code.Instrs[i].Scope = scope
	}
	f = Build(code, nil, &Workspace{})
	return f, f.Blocks[1], f.Blocks[2], f.Blocks[3]
}

func TestVerifierFindsEachBreach(t *testing.T) {
	if f, _, _, meeting := diamond(); f.Verify() != nil || len(meeting.Phis) != 1 {
		t.Fatalf("the routine itself has %d phis, and the error %v", len(meeting.Phis), f.Verify())
	}
	for want, breach := range map[string]func(f *Func, test, arm, meeting *Block){
		"does not dominate it":             func(_ *Func, _, arm, meeting *Block) { meeting.End.Args[0] = arm.Values[0] },
		"Add, that does not dominate":      func(_ *Func, _, arm, _ *Block) { slices.Reverse(arm.Values) },
		"is in no block":                   func(_ *Func, _, arm, _ *Block) { arm.Values = arm.Values[1:] },
		"is in two places":                 func(_ *Func, test, arm, _ *Block) { test.Values = append(test.Values, arm.Values[0]) },
		"lacks an operand":                 func(_ *Func, _, _, meeting *Block) { meeting.Phis[0].Args = meeting.Phis[0].Args[:1] },
		"is of the wrong class":            func(_ *Func, _, arm, _ *Block) { arm.Values[1].Op = ir.NegateReal },
		"the collector would not have":     func(_ *Func, _, _, meeting *Block) { meeting.Phis[0].Class = ir.Pointer },
		"has no result":                    func(_ *Func, _, arm, _ *Block) { arm.Values[0].Class = ir.Void },
		"has no origin":                    func(_ *Func, _, arm, _ *Block) { arm.Values[0].Scope = nil },
		"has 2 successors":                 func(f *Func, test, _, _ *Block) { f.EndWithJump(test, test.End.Origin) },
		"an edge that its other end":       func(_ *Func, _, arm, meeting *Block) { arm.Preds = append(arm.Preds, meeting) },
		"is a guard which may have failed": guardUsedOnBothWays,
	} {
		f, test, arm, meeting := diamond()
		breach(f, test, arm, meeting)
		if err := f.Verify(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func guardUsedOnBothWays(_ *Func, test, _, meeting *Block) {
	test.End.Op, test.End.Class, meeting.End.Args[0] = ir.Add, ir.Word, test.End
}

func TestSequenceMakesCopiesAsIfAtOnce(t *testing.T) {
	const places, spare = 4, 4
	for choice := range places * places * places * places {
		var copies []Copy[int]
		var want [places]int
		for to := range places {
			if want[to] = choice >> (2 * to) & 3; want[to] != to {
				copies = append(copies, Copy[int]{to, want[to]})
			}
		}
		got := [...]int{0, 1, 2, 3, spare}
		Sequence(copies, func(int) int { return spare }, func(to, from int) { got[to] = got[from] })
		if [places]int(got[:]) != want {
			t.Errorf("got %v, want %v", got, want)
		}
	}
}
