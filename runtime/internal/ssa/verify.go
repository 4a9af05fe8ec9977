package ssa

import (
	"fmt"
	"slices"

	"github.com/vistula-lang/vistula/runtime/internal/ir"
)

// Verify returns the first breach of the rules of the form, or nil.
func (f *Func) Verify() error {
	f.analysed = false // so that no stale analysis is trusted
	f.Analyse()
	place := make([]int, f.values) // one more than the index in the block
	for _, b := range f.Blocks {
		n := 0
		b.Each(func(v *Value) { n++; place[v.ID] = n })
	}
	for _, b := range f.Blocks {
		if problem := checkEdges(b); problem != "" {
			return fmt.Errorf("b%d %s", b.Order, problem)
		}
		var err error
		n := 0
		b.Each(func(v *Value) {
			n++
			if problem := checkValue(v, b, n, place); problem != "" && err == nil {
				err = fmt.Errorf("%v, number %d of b%d, %s", v.Op, n, b.Order, problem)
			}
		})
		if err != nil {
			return err
		}
	}
	return nil
}

func checkEdges(b *Block) string {
	wanted := 2
	switch {
	case b.Order == 0:
		wanted = len(b.Succs)
	case b.End.Op == ir.Jump:
		wanted = 1
	case b.End.Op.Has(ir.Ends):
		wanted = 0
	case b.End.Op != ir.Branch && !b.End.IsGuard():
		return "ends with " + b.End.Op.String()
	}
	switch {
	case len(b.Succs) != wanted:
		return fmt.Sprintf("has %d successors", len(b.Succs))
	case wanted == 2 && b.Succs[0] == b.Succs[1]:
		return "has an edge twice"
	case slices.ContainsFunc(b.Succs, func(next *Block) bool { return !slices.Contains(next.Preds, b) }),
		slices.ContainsFunc(b.Preds, func(pred *Block) bool { return !slices.Contains(pred.Succs, b) }):
		return "has an edge that its other end lacks"
	}
	return ""
}

func checkValue(v *Value, b *Block, n int, place []int) string {
	switch {
	case v.Block != b || place[v.ID] != n:
		return "is in two places"
	case v.Op == ir.Nop || v.IsConst() || v.Op == ir.Move:
		return "has no place in a block"
	case (v.Op == ir.Phi) != (n <= len(b.Phis)) || v != b.End && v.Op.Has(ir.Jumps|ir.Ends):
		return "is in the wrong part of its block"
	case v.Op == ir.Phi && len(v.Args) != len(b.Preds):
		return "lacks an operand for a predecessor"
	case v.Op != ir.Phi && v.Scope == nil:
		return "has no origin"
	case v.Op == ir.Extra && b.Values[n-len(b.Phis)-2] != v.Args[0] && b.Values[n-len(b.Phis)-2].Op != ir.Extra:
		return "does not follow its producer"
	}
	for i, arg := range v.Args {
		if problem := checkOperand(v, i, arg, n, place); problem != "" {
			return fmt.Sprintf("has an operand %d, %v, that %s", i, arg.Op, problem)
		}
	}
	return ""
}

func checkOperand(v *Value, i int, arg *Value, n int, place []int) string {
	user := v.Block
	if v.Op == ir.Phi {
		user, n = user.Preds[i], len(place)+1
	}
	switch {
	case arg.Class == ir.Void && v.Op != ir.Extra:
		return "has no result"
	case v.Op == ir.Phi && (arg.Class == ir.Real) != (v.Class == ir.Real), wantsReal(v, i) && arg.Class != ir.Real && arg.Class != ir.Vector:
		return "is of the wrong class"
	case v.Op == ir.Phi && v.Class.IsTraced() && !arg.Class.IsTraced() && !arg.IsConst():
		return "the collector would not have followed"
	case arg.IsConst():
	case place[arg.ID] == 0:
		return "is in no block"
	case !arg.Block.Dominates(user) || arg.Block == user && place[arg.ID] >= n:
		return "does not dominate it"
	case arg.IsGuard() && arg.Block != user && !arg.Block.Succs[1].Dominates(user):
		return "is a guard which may have failed"
	}
	return ""
}

func wantsReal(v *Value, i int) bool {
	switch v.Op {
	case ir.Compare, ir.Branch, ir.Require, ir.Select:
		return i < 2 && v.Cond.IsReal()
	case ir.QuotientReal, ir.Root, ir.Truncate:
		return true
	}
	return v.Op >= ir.AddReal && v.Op <= ir.Floor && v.Op != ir.ToReal
}
