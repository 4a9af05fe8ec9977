package optimize

import (
	"cmp"

	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/ssa"
)

// Reals are never regrouped, so in a loop that sums them each round waits for the one before. But the same
// loop in the next rounds of the loop around it often does not depend on this one. So jam runs several of
// them side by side, as lanes of one loop, and keeps the results until their rounds come.
//
// The lanes store nothing, and each check and branch on their way is a guard that leads to the loop as it
// was. So to look ahead has no effect. A lane stops before its last round and leaves that to the loop itself,
// which thus makes every store that would have lasted. File lookahead.go says when the lanes see the right values.
const (
	jammedLanes = 4
	// The processor overlaps shorter loops by itself.
	fewestJammedRounds = 6
)

func jam(f *ssa.Func) {
	f.ShapeLoops()
	var found []*lookahead
	for _, l := range f.Loops {
		if a := lookaheadOf(f, l); a != nil {
			found = append(found, a)
		}
	}
	for _, a := range found {
		j := jammer{lookahead: a}
		for i := range j.lanes {
			j.lanes[i] = map[*ssa.Value]*ssa.Value{}
		}
		j.build()
	}
}

type jammer struct {
	*lookahead
	// lanes has each lane's copies of values. What is steady has at most a copy in the first.
	lanes [jammedLanes]map[*ssa.Value]*ssa.Value
}

func (j *jammer) in(lane int, v *ssa.Value) *ssa.Value {
	if j.kinds[v] == steady {
		lane = 0
	}
	if twin := j.lanes[lane][v]; twin != nil {
		return twin
	}
	return v
}

func (j *jammer) build() {
	f, header, before := j.f, j.loop.Header, j.path[len(j.path)-1]
	at, join := f.At(before), f.Funnel(header, before)
	plain, kept, entry := f.NewBlock(), f.NewBlock(), header.PredIndex(join)
	f.Unlink(before)
	at.Failure = plain
	last := j.guardRounds(at)
	asking, pending := at.Block, f.NewPhi(join, ir.Word)
	at.Branch(pending, ir.Greater, f.Word(0), kept) // the operand is replaced below
	for lane := 1; lane < jammedLanes; lane++ {
		j.followPath(at, lane)
	}
	j.guardApart(at)
	results := j.runLanes(at, entry, last)

	// The ways to join are from the lanes, from plain, which changes nothing, and from kept.
	at.Jump(join)
	(&ssa.Builder{Func: f, Block: plain, Origin: at.Origin}).Jump(join)
	later := &ssa.Builder{Func: f, Block: kept, Origin: at.Origin}
	later.Jump(join)
	j.phi.Args[entry] = f.NewPhi(join, ir.Word, last, j.first, last)
	left := j.earlier(pending, before)
	asking.End.Args[0], pending.Args = left, []*ssa.Value{f.Word(jammedLanes - 1), left, later.With(ir.WrapAdd, left, -1)}
	for i, phi := range j.sums {
		var following *ssa.Value
		for lane := jammedLanes - 1; lane > 0; lane-- {
			result := f.NewPhi(join, ir.Real)
			waiting := j.earlier(result, before)
			result.Args, following = []*ssa.Value{results[i][lane], waiting, cmp.Or(following, waiting)}, waiting
		}
		phi.Args[entry] = f.NewPhi(join, ir.Real, results[i][0], phi.Args[entry], following)
	}
}

// earlier returns the value that a phi had when the outer loop last came by it, or zero.
func (j *jammer) earlier(phi *ssa.Value, at *ssa.Block) *ssa.Value {
	x := j.f.NewVariable(phi.Class)
	x.Assign(j.entrance, j.f.Constant(phi.Class, 0))
	x.Assign(phi.Block, phi)
	return x.AtEnd(at)
}

// guardRounds returns the subscript of the last round.
func (j *jammer) guardRounds(at *ssa.Builder) *ssa.Value {
	last := j.limit
	if j.cond == ir.Less || j.cond == ir.Greater {
		last = at.Apply(ir.Word, ir.WrapSubtract, last, j.step)
	}
	low, high := j.first, last
	if !j.rises() {
		low, high = high, low
	}
	require(at, at.Apply(ir.Word, ir.WrapSubtract, high, low), ir.NotBelow, at.Word(fewestJammedRounds-1))
	require(at, j.first, j.cond, j.limit)
	return last
}

func require(at *ssa.Builder, x *ssa.Value, cond ir.Cond, y *ssa.Value) {
	at.Emit(ir.Void, ir.Operation{Op: ir.Require, Cond: cond}, x, y)
}

// followPath goes from the outer loop's header to the inner loop, as a later round would.
func (j *jammer) followPath(at *ssa.Builder, lane int) {
	for _, phi := range j.path[0].Phis {
		if next := j.steps[phi]; next != nil {
			j.lanes[lane][phi] = at.Apply(phi.Class, next.Op, j.in(lane-1, next.Args[0]), j.in(lane-1, next.Args[1]))
		}
	}
	for i, b := range j.path {
		for _, v := range b.Values {
			if j.kinds[v] == varying {
				j.copy(at, lane, v)
			}
		}
		switch end := b.End; {
		case i == len(j.path)-1 || j.kinds[end] != varying:
		case end.IsGuard():
			j.copy(at, lane, end)
		case b.Succs[0] == j.path[i+1]:
			require(at, j.in(lane, end.Args[0]), end.Cond, j.in(lane, end.Args[1]))
		default:
			require(at, j.in(lane, end.Args[0]), end.Cond.Not(), j.in(lane, end.Args[1]))
		}
	}
}

// copy keeps what was proved, since a lane has come the same way from the outer header.
// It has not come by the latch, but prove takes no fact from the tests on a way back.
func (j *jammer) copy(at *ssa.Builder, lane int, v *ssa.Value) {
	o, args := v.Operation, v.Args
	if o.For != ir.Nop && !v.Proved {
		o, args = ir.Operation{Op: v.Op, Cond: v.Cond}, v.Operands()
	}
	twin := j.f.NewValue(at.Block, v.Origin, v.Class, o, args...)
	for i, arg := range args {
		twin.Args[i] = j.in(lane, arg)
	}
	if twin.Proved, twin.Natural, j.lanes[lane][v] = v.Proved, v.Natural, twin; v.Proved {
		at.Block.Values = append(at.Block.Values, twin)
	} else {
		at.Append(twin)
	}
}

func (j *jammer) guardApart(at *ssa.Builder) {
	for lane := range jammedLanes {
		for _, arrays := range j.distinct {
			require(at, j.in(lane, arrays.x), ir.NotEqual, arrays.y)
		}
		for _, index := range j.moving {
			for other := range lane {
				require(at, j.in(lane, index), ir.NotEqual, j.in(other, index))
			}
		}
	}
}

// runLanes returns what each sum is in each lane before the last round.
func (j *jammer) runLanes(at *ssa.Builder, entry int, last *ssa.Value) (results [][jammedLanes]*ssa.Value) {
	f, header, done := j.f, j.f.NewBlock(), j.f.NewBlock()
	at.Jump(header)
	subscript := f.NewPhi(header, ir.Word, j.first)
	results = make([][jammedLanes]*ssa.Value, len(j.sums))
	for i, phi := range j.sums {
		for lane := range jammedLanes {
			results[i][lane] = f.NewPhi(header, ir.Real, j.in(lane, phi.Args[entry]))
		}
	}
	round := func() {
		j.lanes[0][j.phi] = subscript
		for lane := range jammedLanes {
			for i, phi := range j.sums {
				j.lanes[lane][phi] = results[i][lane]
			}
			for _, v := range j.body.Values {
				if kind := j.kinds[v]; kind == varying || kind == steady && lane == 0 {
					j.copy(at, lane, v)
				}
			}
		}
	}
	at.Block = header
	at.Branch(subscript, ir.Equal, last, done)
	at.Apply(ir.Void, ir.Poll)
	round()
	at.Jump(header)
	subscript.Args = append(subscript.Args, j.in(0, j.next))
	for i, phi := range j.sums {
		for lane, sum := range results[i] {
			sum.Args = append(sum.Args, j.in(lane, phi.Args[1-entry]))
		}
	}
	// The last round must not fail either, since the stores of those before it have not been made.
	at.Block = done
	round()
	return results
}
