package optimize

import (
	"slices"

	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/ssa"
)

// Loop versioning makes an innermost loop's checks before it begins, as guards. If they all pass, the loop runs
// without them. If one does not, a copy runs that still has every check, and so fails where the program
// would, if it comes that far. A guard has no effect, so nothing shows which of the two has run.
//
// A check that is the same in every round is its own guard. One on a linear function of an
// induction variable is made for the first and the last value of that, which covers those between.
// An element that stays the same is loaded beforehand, if guards show that the loop stores only in other arrays.

// maxVersioned is the greatest number of values in a loop that is copied.
const maxVersioned = 400

type versioned struct {
	// header is that of the fast loop. Guards go to slow.
	header, slow *ssa.Block
}

func version(f *ssa.Func) {
	f.ShapeLoops()
	var loops []versioned
	var effects []*loopEffects
	for _, l := range f.Loops {
		if !l.Innermost {
			continue
		}
		if e := effectsOf(f, l); !e.alwaysCalls && worthVersioning(e) {
			effects = append(effects, e)
		}
	}
	cloner := f.NewCloner()
	for _, e := range effects {
		slow, fast := f.NewBlock(), f.Funnel(e.Header, e.Preheader())
		at := e.Preheader()
		f.EndWithJump(slow, at.End.Origin)
		slow.Succs = []*ssa.Block{cloner.Clone(e.Blocks, slow, fast)}
		// Until the real guards are there, one that always passes keeps the copy in the graph.
		at.End = f.NewValue(at, at.End.Origin, ir.Void, ir.Operation{Op: ir.Require, Cond: ir.Equal}, f.Word(0), f.Word(0))
		at.Succs, slow.Preds = []*ssa.Block{slow, fast}, []*ssa.Block{at}
		loops = append(loops, versioned{e.Header, slow})
	}
	cloner.Repair()
	f.Tidy()
	eachVersioned(f, loops, guardInvariants)
	f.Tidy()
	eachVersioned(f, loops, guardRange)
}

// eachVersioned visits the fast loops, with a builder for more guards.
func eachVersioned(f *ssa.Func, loops []versioned, visit func(*ssa.Builder, *ssa.Loop)) {
	f.ShapeLoops()
	for _, v := range loops {
		if !v.header.IsHeader() || v.slow.Dominator == nil || len(v.slow.Phis) > 0 {
			continue
		}
		before := v.header.Loop.Preheader()
		at := f.At(before)
		at.Failure, before.Succs = v.slow, nil
		visit(at, v.header.Loop)
		f.EndWithJump(at.Block, at.Origin)
		at.Block.Succs, v.header.Preds[v.header.PredIndex(before)] = []*ssa.Block{v.header}, at.Block
	}
}

func worthVersioning(e *loopEffects) (worth bool) {
	size := 0
	isPhi := func(v *ssa.Value) bool { return v.Op == ir.Phi && v.Block == e.Header }
	for _, b := range e.Blocks {
		size += len(b.Values)
		for _, v := range b.Values {
			worth = worth || !b.Cold && v.Op.Has(ir.Checks) && !v.Proved &&
				(e.isInvariant(v) || v.Op == ir.Within && b.Dominates(e.Latch()) && isLinear(e.Loop, v.Args[0], isPhi, maxLinearDepth))
		}
	}
	return worth && size <= maxVersioned && !e.Header.Cold
}

func guardInvariants(at *ssa.Builder, l *ssa.Loop) {
	e := effectsOf(at.Func, l)
	for _, b := range l.Blocks {
		b.Values = slices.DeleteFunc(b.Values, func(v *ssa.Value) bool {
			if b.Cold || !v.Op.Has(ir.Floats|ir.Checks) {
				return false
			}
			if !e.isInvariant(v) {
				others := e.arraysAgainst(v)
				if others == nil {
					return false
				}
				for _, other := range others {
					require(at, v.Args[0], ir.NotEqual, other)
				}
			}
			v.Origin, v.Proved, v.Natural = at.Origin, false, false
			at.Append(v)
			return true
		})
	}
	// A for statement whose step is no literal begins each round by asking for the step's sign.
	if test := l.Header.End; test.Op == ir.Branch && !l.Defines(test.Args[0]) && test.Args[1].Is(0) && (test.Cond == ir.Greater || test.Cond == ir.LessOrEqual) {
		require(at, test.Args[0], ir.Greater, test.Args[1])
		at.Decide(l.Header, successorIf(test.Cond == ir.Greater))
	}
}

func guardRange(at *ssa.Builder, l *ssa.Loop) {
	n := inductionOf(at.Func, l)
	if n == nil {
		return
	}
	var ends [2]map[*ssa.Value]*ssa.Value
	isPhi := func(v *ssa.Value) bool { return v == n.phi }
	for _, b := range l.Blocks {
		if !n.body.Dominates(b) || !b.Dominates(l.Latch()) {
			continue // a check that some rounds skip may well fail at an end
		}
		for _, v := range b.Values {
			checked := v
			if v.Op == ir.Within || v.Op == ir.Narrow {
				checked = v.Args[0]
			}
			if v.Proved || !v.Op.Has(ir.Checks) || !isLinear(l, checked, isPhi, maxLinearDepth) ||
				v.Op == ir.Within && slices.ContainsFunc(v.Operands()[1:], l.Defines) {
				continue
			}
			if ends[0] == nil {
				ends = [2]map[*ssa.Value]*ssa.Value{{n.phi: n.first}, {n.phi: n.last(at)}}
			}
			for _, end := range ends {
				replay(at, l, v, end)
			}
			v.Proved = true
		}
	}
}

// last returns a value of the phi beyond which no round runs, and guards the sign of the step.
func (n *induction) last(at *ssa.Builder) *ssa.Value {
	direction, sign := int64(1), ir.Greater
	if !n.rises() {
		direction, sign = -1, ir.Less
	}
	require(at, n.step, sign, at.Word(0))
	last := n.limit
	if n.cond == ir.Less || n.cond == ir.Greater {
		last = at.With(ir.Subtract, last, direction)
	}
	if n.step.IsConst() && n.step.Bits != direction {
		// What is left over has the sign of the step, if any round runs.
		rest := at.Apply(ir.Word, ir.Remainder, at.Apply(ir.Word, ir.Subtract, last, n.first), n.step)
		last = at.Apply(ir.Word, ir.Subtract, last, rest)
	}
	return last
}

// replay computes v, with its checks as guards, for the value of the phi that done has.
func replay(at *ssa.Builder, l *ssa.Loop, v *ssa.Value, done map[*ssa.Value]*ssa.Value) *ssa.Value {
	if !l.Defines(v) {
		return v
	}
	if done[v] == nil {
		var args []*ssa.Value
		for _, arg := range v.Operands() {
			args = append(args, replay(at, l, arg, done))
		}
		done[v] = at.Emit(v.Class, ir.Operation{Op: v.Op}, args...)
	}
	return done[v]
}
