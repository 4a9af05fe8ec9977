package optimize

import (
	"slices"

	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/link"
	"github.com/vistula-lang/vistula/runtime/internal/ssa"
)

// A lookahead is an innermost loop that can be run for later rounds of the loop around it, before their time.
//
// One path leads to it from the outer header, and it has as many rounds each time. Whatever it uses, and every
// check and branch on the path, can be foreseen: it follows from the outer loop's counters, and from
// memory that nothing changes meanwhile. Arrays can be parameters, so guards see to a part of that.
type lookahead struct {
	*induction
	f     *ssa.Func
	outer *ssa.Loop
	// entrance is the outer loop's preheader. The path ends with that of the inner loop.
	entrance *ssa.Block
	path     []*ssa.Block
	// steps gives the next value of each counter of the outer loop.
	steps map[*ssa.Value]*ssa.Value
	// sums are the inner loop's phis, but for its subscript.
	sums  []*ssa.Value
	kinds map[*ssa.Value]foresight

	// stores, and the writing of others, may come between a lane and its round.
	stores []*ssa.Value
	others link.Regions
	// distinct has the arrays that must differ, and moving the indices that must differ from lane to lane.
	distinct []pair
	moving   []*ssa.Value
}

// A foresight says what is known of a value in the next rounds of the outer loop.
type foresight uint8

const (
	steady foresight = iota
	varying
	unforeseen
)

// A longer round keeps the processor busy by itself, and more sums or arrays would not stay in registers.
const (
	mostJammedValues = 12
	mostJammedSums   = 2
	mostJammedLoads  = 2
	longestPath      = 64
)

// lookaheadOf needs ShapeLoops. It returns nil if the loop cannot be jammed, or would not gain.
func lookaheadOf(f *ssa.Func, l *ssa.Loop) *lookahead {
	if l.Parent == nil || l.Header.Cold || len(l.Blocks) != 2 || len(l.Header.Values) > 0 || len(l.Header.Phis) > 1+mostJammedSums {
		return nil
	}
	n := inductionOf(f, l)
	if n == nil || !n.step.Is(1) && !n.step.Is(-1) || n.body.End.Op != ir.Jump {
		return nil
	}
	a := &lookahead{induction: n, f: f, outer: l.Parent, entrance: l.Parent.Preheader()}
	a.sums = slices.DeleteFunc(slices.Clone(l.Header.Phis), func(phi *ssa.Value) bool { return phi == n.phi })
	if len(a.sums) == 0 || slices.ContainsFunc(a.sums, func(phi *ssa.Value) bool { return phi.Class != ir.Real }) || !a.findPath() {
		return nil
	}
	if a.findWrites(); !a.surveyPath() || !a.surveyLoop() {
		return nil
	}
	return a
}

func (a *lookahead) findPath() bool {
	b := a.loop.Preheader()
	for ; b != a.outer.Header; b = b.Preds[0] {
		if len(b.Preds) != 1 || len(a.path) == longestPath || b.Preds[0].End.IsGuard() && b.Preds[0].Succs[0] == b {
			return false
		}
		a.path = append(a.path, b)
	}
	a.path = append(a.path, b)
	slices.Reverse(a.path)
	return true
}

// findWrites looks at the rounds that follow the path.
func (a *lookahead) findWrites() {
	blocks, seen := append(slices.Clone(a.path), a.loop.Header), map[*ssa.Block]bool{a.outer.Header: true, a.loop.Header: true}
	for i := len(a.path); i < len(blocks); i++ {
		for _, next := range blocks[i].Succs {
			if a.outer.Has(next) && !seen[next] {
				blocks, seen[next] = append(blocks, next), true
			}
		}
	}
	for _, b := range blocks {
		for _, v := range b.Values {
			if v.Op == ir.Store {
				a.stores = append(a.stores, v)
			} else {
				addWrites(&a.others, v)
			}
		}
	}
}

func (a *lookahead) surveyPath() bool {
	a.steps, a.kinds = map[*ssa.Value]*ssa.Value{}, map[*ssa.Value]foresight{}
	header := a.outer.Header
	for _, phi := range header.Phis {
		a.kinds[phi] = unforeseen
		switch next := phi.Args[header.PredIndex(a.outer.Latch())]; next.Op {
		case ir.Add, ir.Subtract, ir.AddReal, ir.SubtractReal:
			if next.Args[0] == phi && !a.outer.Defines(next.Args[1]) {
				a.steps[phi], a.kinds[phi] = next, varying
			}
		}
	}
	for _, b := range a.path {
		for _, v := range b.Values {
			if a.foresee(v) == unforeseen && v.Op.Has(ir.Checks) && !v.Proved {
				return false // something may have been proved by it
			}
		}
		if b.End.Op != ir.Jump && a.foresee(b.End) == unforeseen {
			return false
		}
	}
	return a.kinds[a.first] == steady && a.kinds[a.limit] == steady
}

func (a *lookahead) surveyLoop() bool {
	for _, phi := range a.sums {
		a.kinds[phi] = varying
	}
	values, loads, waits := 0, 0, false
	for _, v := range a.body.Values {
		switch kind := a.foresee(v); {
		case v.Op == ir.Poll:
		case v.Op == ir.Store:
			if slices.ContainsFunc(addressOf(v), a.loop.Defines) {
				return false
			}
		case kind == unforeseen:
			return false
		case kind == varying && v.Op == ir.Load:
			loads++
		case kind == varying && (v.Class == ir.Real || v.Op.Has(ir.Checks) && !v.Proved):
			values++
			waits = waits || slices.ContainsFunc(v.Args, func(arg *ssa.Value) bool { return slices.Contains(a.sums, arg) })
		}
	}
	for _, phi := range a.sums {
		if slices.ContainsFunc(phi.Args, func(arg *ssa.Value) bool { return a.kinds[arg] == unforeseen }) {
			return false
		}
	}
	return waits && values <= mostJammedValues && loads <= mostJammedLoads
}

func (a *lookahead) foresee(v *ssa.Value) (kind foresight) {
	for _, arg := range v.Args {
		kind = max(kind, a.kinds[arg])
	}
	computes := v.Op.Has(ir.Repeatable) && (v.Op.Has(ir.Checks) || !v.Op.Has(ir.Defers)) && !isVolatile(v)
	if kind != unforeseen && v.Op != ir.Branch && v.Op != ir.Hold && (!computes || !a.staysUnwritten(v)) {
		kind = unforeseen
	}
	a.kinds[v] = kind
	return kind
}

// staysUnwritten reports whether what v reads is the same at its own time, if the guards that it notes have passed.
func (a *lookahead) staysUnwritten(v *ssa.Value) bool {
	regions := reads(a.f, v)
	if a.others.Has(regions[0]) || a.others.Has(regions[1]) {
		return false
	}
	distinct, moving := a.distinct, a.moving
	for _, store := range a.stores {
		address := addressOf(store)
		switch {
		case !mayTouch(store, regions) || v.Field != nil && store.Field != nil && v.Field != store.Field:
		case !isElement(v) || !isElement(store) || a.loop.Defines(v.Args[0]):
			return false
		case v.Args[0] != address[0] && !a.outer.Defines(address[0]):
			distinct = append(distinct, pair{v.Args[0], address[0]})
		case len(address) == 2 && placeOf(v) == placeOf(store) && a.kinds[address[1]] == varying && !a.loop.Defines(v) && a.kinds[store] != unforeseen:
			// Each round loads its own element before it stores that: the survey has not come to the store yet.
			moving = append(moving, address[1])
		default:
			return false
		}
	}
	a.distinct, a.moving = distinct, moving
	return true
}
