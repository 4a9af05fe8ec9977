package optimize

import (
	"math"
	"slices"

	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/ssa"
)

// Range analysis walks the dominator tree with two kinds of fact: an interval for each word, and
// the orders that are still possible between two words. Facts come from a value's operation, from
// the branches on the way, and from the checks that have passed; they are undone on the way back.
// A loop's phi is bounded on one side if every round moves it the same way by checked arithmetic.
//
// A check that cannot fail is marked Proved, and stays in its place. It costs nothing in
// native code, but still holds back the loads that depend on it.
type prover struct {
	*ssa.Func
	intervals []interval
	visited   []bool
	orders    map[pair]order
	// members has the class tests that hold, by operand.
	members map[*ssa.Value][]*ssa.Value
	undo    []func()
	marks   []int
}

type pair struct{ x, y *ssa.Value }

// An order is a set of the ways in which two signed words can compare.
type order uint8

const (
	less order = 1 << iota
	equal
	greater
	anyOrder = less | equal | greater
)

// ordersOf is indexed by the conditions on words. The unsigned ones apply if neither word is negative.
var ordersOf = [...]order{equal, less | greater, less, equal | greater, less | equal, greater, less, equal | greater, less | equal, greater}

func (o order) swapped() order { return o&equal | o&less<<2 | o&greater>>2 }

func prove(f *ssa.Func) {
	p := prover{Func: f, intervals: ssa.Borrow[interval](f, f.NumValues()), visited: ssa.Borrow[bool](f, f.NumValues()),
		orders: map[pair]order{}, members: map[*ssa.Value][]*ssa.Value{}}
	var settled []func()
	f.WalkDominators(func(b *ssa.Block) {
		p.marks = append(p.marks, len(p.undo))
		if settle := p.enter(b); settle != nil {
			settled = append(settled, settle)
		}
	}, p.leave)
	for _, settle := range settled {
		settle()
	}
}

func (p *prover) leave(*ssa.Block) {
	mark := p.marks[len(p.marks)-1]
	for _, undo := range slices.Backward(p.undo[mark:]) {
		undo()
	}
	p.undo, p.marks = p.undo[:mark], p.marks[:len(p.marks)-1]
}

// enter returns the edit of the block's End, if its outcome is known. That must wait, since the walk reads the edges.
func (p *prover) enter(b *ssa.Block) func() {
	if len(b.Preds) == 1 && len(b.Preds[0].Succs) == 2 && b.Preds[0].Order > 0 {
		switch end, second := b.Preds[0].End, b.Preds[0].Succs[1] == b; {
		case end.Op == ir.Branch && second:
			p.assume(end.Args[0], end.Cond.Not(), end.Args[1])
		case end.Op == ir.Branch:
			p.assume(end.Args[0], end.Cond, end.Args[1])
		case second:
			p.passed(end)
		}
	}
	for _, phi := range b.Phis {
		p.intervals[phi.ID] = p.phiInterval(phi)
	}
	for _, phi := range b.Phis {
		p.visited[phi.ID] = true
	}
	for _, v := range b.Values {
		p.visit(v)
		p.passed(v)
	}
	end := b.End
	if end.Refresh(); end.Op == ir.Branch {
		if holds, known := p.outcome(end.Args[0], end.Cond, end.Args[1]); known {
			return func() { p.Decide(b, successorIf(holds)) }
		}
	} else if end.IsGuard() {
		if p.visit(end); end.Proved {
			return func() {
				b.Values = append(b.Values, end)
				p.Decide(b, 1)
			}
		}
	}
	return nil
}

func (p *prover) of(v *ssa.Value) interval {
	switch {
	case v.IsConst():
		return interval{v.Bits, v.Bits}
	case p.visited[v.ID]:
		return p.intervals[v.ID]
	}
	return anyWord
}

// ahead bounds a value that the walk may not have come to, by looking a few operations back.
func (p *prover) ahead(v *ssa.Value, depth int) interval {
	if v = v.Current(); v.IsConst() || p.visited[v.ID] || depth == 0 {
		return p.of(v)
	}
	result, _ := resultOf(v, func(arg *ssa.Value) interval { return p.ahead(arg, depth-1) })
	return result
}

const lookAhead = 3

func (p *prover) phiInterval(phi *ssa.Value) interval {
	result := interval{math.MaxInt64, math.MinInt64}
	for i, arg := range phi.Args {
		if !phi.Block.Dominates(phi.Block.Preds[i]) {
			result = result.union(p.of(arg.Current()))
			continue
		}
		switch moves := p.movement(arg, phi, map[*ssa.Value]bool{}); {
		case moves == anyOrder:
			result = result.union(p.ahead(arg, lookAhead))
		case moves&greater != 0:
			result.high = math.MaxInt64
		case moves&less != 0:
			result.low = math.MinInt64
		}
	}
	return result
}

// movement returns how v can compare with the phi that it was computed from in the same round.
func (p *prover) movement(v, phi *ssa.Value, seen map[*ssa.Value]bool) (moves order) {
	const effort = 32
	if v = v.Current(); v == phi || seen[v] {
		return equal
	}
	if seen[v] = true; len(seen) > effort || v.IsConst() || !phi.Block.Dominates(v.Block) || v.Block == phi.Block && v.Op == ir.Phi {
		return anyOrder
	}
	switch v.Op {
	case ir.Phi:
		for _, arg := range v.Args {
			moves |= p.movement(arg, phi, seen)
		}
		return moves
	case ir.Add, ir.Subtract:
		if moves = ordersBetween(p.ahead(v.Args[1], lookAhead), interval{}); v.Op == ir.Subtract {
			moves = moves.swapped()
		}
		return moves | equal | p.movement(v.Args[0], phi, seen)
	}
	return anyOrder
}

func ordersBetween(a, b interval) (possible order) {
	if a.low < b.high {
		possible |= less
	}
	if a.high > b.low {
		possible |= greater
	}
	if a.low <= b.high && b.low <= a.high {
		possible |= equal
	}
	return possible
}

func (p *prover) possible(x, y *ssa.Value) order {
	if x == y {
		return equal
	}
	// The map has what is ruled out, so that its zero says nothing.
	return ordersBetween(p.of(x), p.of(y)) &^ p.orders[pair{x, y}] &^ p.orders[pair{y, x}].swapped()
}

func (p *prover) outcome(x *ssa.Value, cond ir.Cond, y *ssa.Value) (holds, known bool) {
	if cond.IsReal() || cond >= ir.Below && min(p.of(x).low, p.of(y).low) < 0 {
		return false, false
	}
	possible := p.possible(x, y)
	holds = possible&^ordersOf[cond] == 0
	return holds, holds || possible&ordersOf[cond] == 0
}

func (p *prover) narrow(v *ssa.Value, to interval) {
	old := p.of(v)
	if to = (interval{max(old.low, to.low), min(old.high, to.high)}); !v.IsConst() && to != old && to.low <= to.high {
		p.undo, p.intervals[v.ID] = append(p.undo, func() { p.intervals[v.ID] = old }), to
	}
}

func (p *prover) assume(x *ssa.Value, cond ir.Cond, y *ssa.Value) {
	switch {
	case cond.IsReal():
		return
	case cond == ir.Above || cond == ir.NotBelow:
		x, y, cond = y, x, cond.Swapped()
	case (x.Op == ir.In || x.Op == ir.Is) && y.IsConst() && cond.Holds(1, y.Bits) && !cond.Holds(0, y.Bits):
		ref := x.Args[0]
		p.members[ref] = append(p.members[ref], x)
		p.undo = append(p.undo, func() { p.members[ref] = p.members[ref][:len(p.members[ref])-1] })
		p.assume(ref, ir.NotEqual, p.Word(0))
	}
	if cond >= ir.Below {
		if p.of(y).low < 0 {
			return
		}
		p.narrow(x, interval{0, math.MaxInt64})
	}
	old, possible := p.orders[pair{x, y}], ordersOf[cond]
	p.orders[pair{x, y}] = old | anyOrder&^possible
	p.undo = append(p.undo, func() { p.orders[pair{x, y}] = old })
	p.bound(x, possible, p.of(y))
	p.bound(y, possible.swapped(), p.of(x))
}

// bound narrows v by how it compares with a word in another interval.
func (p *prover) bound(v *ssa.Value, possible order, other interval) {
	strict := int64(0)
	if possible&equal == 0 {
		strict = 1
	}
	if possible&greater == 0 && other.high > math.MinInt64 {
		p.narrow(v, interval{math.MinInt64, other.high - strict})
	}
	if possible&less == 0 && other.low < math.MaxInt64 {
		p.narrow(v, interval{other.low + strict, math.MaxInt64})
	}
	if own := p.of(v); possible == less|greater && other.low == other.high && own.low == other.low && own.low < own.high {
		p.narrow(v, interval{own.low + 1, own.high})
	}
}

func (p *prover) isNotNone(ref *ssa.Value) bool {
	return p.possible(ref, p.Word(0))&equal == 0 || ref.Op == ir.CheckClass && p.isNotNone(ref.Args[0])
}

func (p *prover) visit(v *ssa.Value) {
	v.Refresh()
	result, passes := resultOf(v, p.of)
	p.intervals[v.ID], p.visited[v.ID] = result, true
	switch v.Op {
	case ir.Compare, ir.Select, ir.Require:
		holds, known := p.outcome(v.Args[0], v.Cond, v.Args[1])
		if passes = known && holds && v.Op == ir.Require; known && v.Op != ir.Require {
			decide(p.Func, v, holds)
		}
	case ir.Within:
		holds, known := p.outcome(v.Args[0], ir.Below, v.Args[2])
		passes = passes || known && holds && v.Args[1].Is(0)
	case ir.Divide, ir.Remainder, ir.Modulo:
		v.Natural = v.Natural || min(p.of(v.Args[0]).low, p.of(v.Args[1]).low) >= 0
	case ir.Deref, ir.In, ir.Is:
		passes = p.IsDirect(v.Unit) && p.isNotNone(v.Args[0])
	case ir.CheckClass:
		passes = slices.ContainsFunc(p.members[v.Args[0]], func(test *ssa.Value) bool { return test.Unit.HasLayer(v.Unit) })
	}
	v.Proved = v.Proved || passes
}

// passed notes what follows from a check's not having failed.
func (p *prover) passed(v *ssa.Value) {
	switch v.Op {
	case ir.Require:
		p.assume(v.Args[0], v.Cond, v.Args[1])
	case ir.Narrow:
		p.narrow(v.Args[0], anyNarrow)
	case ir.Deref:
		p.assume(v.Args[0], ir.NotEqual, p.Word(0))
	case ir.Within:
		if extent := p.of(v.Args[2]); extent.low > 0 {
			subscripts, _ := corners(ir.Add, p.of(v.Args[1]), interval{0, extent.high - 1})
			p.narrow(v.Args[0], subscripts)
		}
	}
}
