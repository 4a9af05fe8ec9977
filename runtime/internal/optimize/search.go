package optimize

import (
	"cmp"
	"slices"

	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/ssa"
)

// fewCases is the most that are tested one by one.
const fewCases = 3

// A caseOf is a block that tests one value against a constant.
type caseOf struct {
	block    *ssa.Block
	constant int64
	// found is the index of the successor for that constant.
	found int
}

// searchCases turns a row of tests of one value against constants, as a switch or a virtual call makes, into a binary search.
func searchCases(f *ssa.Func) {
	f.Analyse()
	taken := make([]bool, f.NumBlocks())
	for _, first := range f.Blocks {
		var cases []caseOf
		for b := first; isCase(b, first) && int(b.ID) < len(taken) && !taken[b.ID]; {
			c := caseOf{b, b.End.Args[1].Bits, successorIf(b.End.Cond == ir.Equal)}
			cases, taken[b.ID], b = append(cases, c), true, b.Succs[1-c.found]
		}
		if len(cases) <= fewCases+1 {
			continue
		}
		last, x := cases[len(cases)-1], first.End.Args[0]
		otherwise := f.Funnel(last.block.Succs[1-last.found], last.block)
		for i, c := range cases {
			cases[i].block = f.Funnel(c.block.Succs[c.found], c.block)
		}
		slices.SortStableFunc(cases, func(a, b caseOf) int { return cmp.Compare(a.constant, b.constant) })
		cases = slices.CompactFunc(cases, func(a, b caseOf) bool { return a.constant == b.constant })
		f.Unlink(first)
		search(f.At(first), x, cases, otherwise)
	}
}

func isCase(b, first *ssa.Block) bool {
	test := b.End
	return test.Op == ir.Branch && test.Cond <= ir.NotEqual && test.Args[1].IsConst() &&
		(b == first || test.Args[0] == first.End.Args[0] && len(b.Values) == 0 && len(b.Preds) == 1)
}

func search(b *ssa.Builder, x *ssa.Value, cases []caseOf, otherwise *ssa.Block) {
	if len(cases) <= fewCases {
		for _, c := range cases {
			b.Branch(x, ir.Equal, b.Word(c.constant), c.block)
		}
		b.Jump(otherwise)
		return
	}
	half, upper := len(cases)/2, *b
	upper.Block = b.NewBlock()
	b.Branch(x, ir.GreaterOrEqual, b.Word(cases[half].constant), upper.Block)
	search(b, x, cases[:half], otherwise)
	search(&upper, x, cases[half:], otherwise)
}
