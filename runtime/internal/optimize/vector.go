package optimize

import (
	"slices"

	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/ssa"
)

// A loop is element-wise if it counts up by one, has no check left, and computes each element that it
// stores from elements at the same subscript. A vector loop is put before it, which does several rounds
// at once and leaves at least the last one to the loop itself. So every variable ends as it would have.
//
// Each lane does just the operations of its round, so the results are the same bit for bit. Rounds may be
// grouped if no store comes within a vector's length of another access, other than at the very same
// element. Arrays can be parameters, so that is tested before the vector loop begins.
type vectoriser struct {
	*induction
	f     *ssa.Func
	width int64
	// lanes are the values that become vectors, and steady the loads of an element that stays the same.
	lanes, steady []*ssa.Value
}

const maxLanes = 24

func vectorise(f *ssa.Func) {
	f.ShapeLoops()
	for _, l := range f.Loops {
		if len(l.Blocks) != 2 || len(l.Header.Values) > 0 {
			continue
		}
		if n := inductionOf(f, l); n != nil && n.step.Is(1) && n.next.Proved && n.body.End.Op == ir.Jump {
			if x := (vectoriser{induction: n, f: f}); !x.remembers() && x.survey() {
				x.build()
			}
		}
	}
}

func (x *vectoriser) isAtSubscript(v *ssa.Value) bool {
	address := addressOf(v)
	return len(address) == 2 && address[1] == x.phi && !x.loop.Defines(address[0]) && v.Width == 1<<v.Scale && (x.width == 0 || x.width == int64(v.Width))
}

// remembers reports whether a round uses anything of the round before, but the subscript.
func (x *vectoriser) remembers() (found bool) {
	for _, b := range x.loop.Blocks {
		b.Each(func(v *ssa.Value) {
			found = found || slices.ContainsFunc(v.Args, func(arg *ssa.Value) bool { return arg.Block == x.loop.Header && arg != x.phi })
		})
	}
	return found
}

func (x *vectoriser) survey() bool {
	isLane := func(v *ssa.Value) bool {
		return !x.loop.Defines(v) || slices.Contains(x.lanes, v) || slices.Contains(x.steady, v)
	}
	for _, v := range x.body.Values {
		switch v.Op {
		case ir.Poll, ir.Hold:
			continue
		case ir.Load, ir.Store:
			switch {
			case v.Op == ir.Store && v.Field != nil && !x.loop.Defines(v.Args[0]):
				continue // no attribute is loaded, and the last round stores it again
			case v.Op == ir.Load && v.Field == nil && !isVolatile(v) && !slices.ContainsFunc(v.Args, x.loop.Defines):
				x.steady = append(x.steady, v)
				continue
			case !x.isAtSubscript(v) || v.Op == ir.Store && !isLane(v.Args[2]):
				return false
			}
			x.width = int64(v.Width)
		case ir.AddReal, ir.SubtractReal, ir.MultiplyReal, ir.QuotientReal, ir.NegateReal, ir.AbsoluteReal:
			if !isLane(v.Args[0]) || !isLane(v.Args[len(v.Args)-1]) {
				return false
			}
		default:
			if v != x.next {
				return false
			}
			continue
		}
		x.lanes = append(x.lanes, v)
	}
	return len(x.lanes) <= maxLanes && slices.ContainsFunc(x.lanes, func(v *ssa.Value) bool { return v.Op == ir.Store })
}

func (x *vectoriser) build() {
	f, header, before := x.f, x.loop.Header, x.loop.Preheader()
	at, scalar, count := f.At(before), f.Funnel(header, before), ir.VectorSize/x.width
	f.Unlink(before)
	at.Branch(x.first, ir.GreaterOrEqual, x.limit, scalar)
	last := x.limit
	if x.cond == ir.Less {
		last = at.With(ir.WrapAdd, last, -1)
	}
	further := at.Apply(ir.Word, ir.WrapSubtract, last, x.first)
	at.Branch(further, ir.Below, f.Word(2*count), scalar)
	x.testOverlaps(at, further, scalar)

	vectors := map[*ssa.Value]*ssa.Value{}
	for _, v := range x.steady {
		vectors[v] = x.broadcast(at, at.Emit(v.Class, v.Operation, v.Args...))
	}
	bound, body := at.With(ir.WrapAdd, last, -count), f.NewBlock()
	in := &ssa.Builder{Func: f, Block: body, Origin: header.End.Origin}
	vectorOf := func(v *ssa.Value) *ssa.Value {
		if vectors[v] == nil {
			vectors[v] = x.broadcast(at, v)
		}
		return vectors[v]
	}
	index := f.NewPhi(body, ir.Word, x.first)
	in.Apply(ir.Void, ir.Poll)
	for _, v := range x.lanes {
		o := v.Operation
		switch o.Width = ir.VectorSize; v.Op {
		case ir.Load:
			vectors[v] = in.Emit(ir.Vector, o, v.Args[0], index)
		case ir.Store:
			in.Emit(ir.Void, o, v.Args[0], index, vectorOf(v.Args[2]))
		default:
			var args []*ssa.Value
			for _, arg := range v.Args {
				args = append(args, vectorOf(arg))
			}
			vectors[v] = in.Apply(ir.Vector, v.Op, args...)
		}
	}
	next := in.With(ir.WrapAdd, index, count)
	at.Jump(body)
	index.Args = append(index.Args, next)
	in.Branch(next, ir.LessOrEqual, bound, body)
	start := f.NewPhi(scalar, ir.Word, slices.Repeat([]*ssa.Value{x.first}, len(scalar.Preds))...)
	start.Args = append(start.Args, next)
	in.Jump(scalar)
	x.phi.Args[header.PredIndex(scalar)] = start
}

func (x *vectoriser) broadcast(at *ssa.Builder, v *ssa.Value) *ssa.Value {
	if x.width < heap.WordSize {
		v = at.With(ir.WrapMultiply, v, int64(^uint64(0)/(1<<(8*x.width)-1)))
	}
	return at.Apply(ir.Vector, ir.Broadcast, v)
}

// testOverlaps goes to scalar if rounds must not be grouped. After the first round, further ones follow.
func (x *vectoriser) testOverlaps(at *ssa.Builder, further *ssa.Value, scalar *ssa.Block) {
	start := func(v *ssa.Value) *ssa.Value { return at.With(ir.WrapAdd, v.Args[0], int64(v.Offset)) }
	for i, store := range x.lanes {
		if store.Op != ir.Store {
			continue
		}
		for j, other := range x.lanes {
			if other.Op != ir.Load && (other.Op != ir.Store || j >= i) || other.Args[0] == store.Args[0] && other.Offset == store.Offset {
				continue
			}
			distance := at.Apply(ir.Word, ir.WrapSubtract, start(store), start(other))
			distance = at.Emit(ir.Word, ir.Operation{Op: ir.Select, Cond: ir.Equal}, distance, at.Word(0), at.Word(ir.VectorSize), distance)
			at.Branch(at.With(ir.WrapAdd, distance, ir.VectorSize-1), ir.Below, at.Word(2*ir.VectorSize-1), scalar)
		}
		for _, load := range x.steady {
			place := start(load)
			if len(load.Args) > 1 {
				place = at.Apply(ir.Word, ir.WrapAdd, place, at.With(ir.ShiftLeft, load.Args[1], int64(load.Scale)))
			}
			first := at.Apply(ir.Word, ir.WrapAdd, start(store), at.With(ir.ShiftLeft, x.first, int64(store.Scale)))
			at.Branch(at.Apply(ir.Word, ir.WrapSubtract, place, first), ir.NotAbove, at.With(ir.ShiftLeft, further, int64(store.Scale)), scalar)
		}
	}
}
