package optimize

import (
	"slices"

	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/ssa"
)

// An induction is a loop's phi that checked arithmetic moves by the same step in
// each round, and that a test in each round compares with a limit that stays the same.
type induction struct {
	loop                          *ssa.Loop
	phi, next, first, step, limit *ssa.Value
	// cond is how the phi compares with the limit while the loop goes on. That is so in body and all that it dominates.
	cond ir.Cond
	body *ssa.Block
}

// inductionOf needs ShapeLoops. It returns nil if the loop has none.
func inductionOf(f *ssa.Func, l *ssa.Loop) *induction {
	for _, b := range l.Blocks {
		test := b.End
		if test.Op != ir.Branch || test.Cond < ir.Less || test.Cond > ir.Greater || !b.Dominates(l.Latch()) || l.Has(b.Succs[0]) == l.Has(b.Succs[1]) {
			continue
		}
		n := &induction{loop: l, phi: test.Args[0], limit: test.Args[1], cond: test.Cond, body: b.Succs[0]}
		if !l.Has(n.body) {
			n.cond, n.body = n.cond.Not(), b.Succs[1]
		}
		if l.Defines(n.limit) {
			n.phi, n.limit, n.cond = n.limit, n.phi, n.cond.Swapped()
		}
		if n.phi.Op == ir.Phi && n.phi.Block == l.Header && !l.Defines(n.limit) && len(n.body.Preds) == 1 && n.findStep(f) {
			return n
		}
	}
	return nil
}

func (n *induction) rises() bool { return n.cond == ir.Less || n.cond == ir.LessOrEqual }

// findStep accepts a step that is not constant. Whoever relies on its sign must check that.
func (n *induction) findStep(f *ssa.Func) bool {
	header := n.loop.Header
	n.first, n.next = n.phi.Args[header.PredIndex(n.loop.Preheader())], n.phi.Args[header.PredIndex(n.loop.Latch())]
	switch args := n.next.Args; {
	case n.next.Op == ir.Add && slices.Contains(args[:2], n.phi):
		n.step = args[1-slices.Index(args, n.phi)]
	case n.next.Op == ir.Subtract && args[0] == n.phi && args[1].IsConst() && args[1].Bits > 0:
		n.step = f.Word(-args[1].Bits)
	default:
		return false
	}
	return !n.loop.Defines(n.step) && (!n.step.IsConst() || n.step.Bits != 0 && n.step.Bits > 0 == n.rises())
}

// isLinear reports whether v is a times the phi plus b, for a and b that the loop does not change, by checked arithmetic.
// Between two values of the phi at which it does not overflow, it does not either, and lies between its values there.
func isLinear(l *ssa.Loop, v *ssa.Value, isPhi func(*ssa.Value) bool, depth int) bool {
	switch {
	case !l.Defines(v) || isPhi(v):
		return true
	case depth == 0 || v.Op == ir.Multiply && l.Defines(v.Args[0]) && l.Defines(v.Args[1]):
		return false
	case v.Op == ir.Add || v.Op == ir.Subtract || v.Op == ir.Multiply || v.Op == ir.Negate:
		return !slices.ContainsFunc(v.Args, func(arg *ssa.Value) bool { return !isLinear(l, arg, isPhi, depth-1) })
	}
	return false
}

// maxLinearDepth bounds the expressions that are followed.
const maxLinearDepth = 5
