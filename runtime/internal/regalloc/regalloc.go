// Package regalloc gives the values of a routine their places, for any processor.
//
// It walks the blocks once, in order. When it needs a register, it takes that of the value whose
// next use is furthest away, where leaving a loop counts as far (Braun and Hack, "Register Spilling
// and Live-Range Splitting for SSA-Form Programs"). A value is stored at most once on any way, since
// it never changes, and loaded again only when it is used. So its range is split at each call.
//
// A block with several predecessors starts with the registers of the best of them, and the others
// get moves. A routine has no frame until a way needs one.
package regalloc

import (
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/native/target"
	"github.com/vistula-lang/vistula/runtime/internal/ssa"
)

// Config describes the processor.
type Config struct {
	// Words and Reals count the registers.
	Words, Reals int
	// Operands is the static offset of the words that pass the operands of a Leave, and those of a call that no register takes.
	Operands int
	// Spill keeps no value in a register beyond the operation that makes it.
	Spill bool
}

// Kind is a kind of step.
type Kind uint8

// The kinds of step.
const (
	// Operate does the Value. The operands of a call or a Leave have been moved to their places.
	Operate Kind = iota
	// Move copies Args[0] to Dest.
	Move
	// Open gives the routine its frame.
	Open
)

// A Step is something for the back end to do.
type Step struct {
	Kind Kind
	// Framed says that the routine has its frame when the step begins.
	Framed bool
	// Value is the operation, or the one that a move or the frame is for.
	Value *ssa.Value
	Dest  target.Place
	Args  []target.Place
	// Roots has the traced values that outlive a step during which the collector may run.
	Roots []Root
}

// A Root is a value that the collector must follow.
type Root struct {
	Class ir.Class
	target.Place
}

// Result is an allocated routine.
type Result struct {
	// Steps is indexed by the Order of a block. The last step of each is its End.
	Steps     [][]Step
	FrameSize int
	KeptAt    int32
}

// A Workspace has the storage for one Result after another. The zero value is ready.
type Workspace struct {
	states ssa.Pool[state]
	steps  ssa.Pool[Step]
	places ssa.Pool[target.Place]
	// pending has the steps of the present block, and copies the moves that are to be made at once.
	pending []Step
	copies  []ssa.Copy[target.Place]
}

type allocator struct {
	*Workspace
	Config
	Result
	f       *ssa.Func
	live    *ssa.Liveness
	colours *ssa.Colouring
	uses    *uses
	// slots has the offset for each colour, and each colour of a vector, that has been stored.
	slots [][2]int
	// hints has, for each web, one more than the register that it would like.
	hints        []uint8
	starts, ends []*state

	state
	block *ssa.Block
	value *ssa.Value
	// index is that of the value in its block, and position in the routine.
	index    int
	position int32
}

// Allocate needs a routine without critical edges.
func (w *Workspace) Allocate(f *ssa.Func, config Config) Result {
	w.states.Reset()
	w.steps.Reset()
	w.places.Reset()
	a := &allocator{Workspace: w, Config: config, f: f, live: f.FindLiveness(), hints: make([]uint8, f.NumValues())}
	a.colours = f.Colour(a.live)
	a.uses, a.slots = findUses(f, a.live), make([][2]int, a.colours.Count)
	a.starts, a.ends = make([]*state, len(f.Blocks)), make([]*state, len(f.Blocks))
	a.Result = Result{make([][]Step, len(f.Blocks)), heap.FrameSlots + int(f.Code.KeptEnd), heap.FrameSlots - heap.WordSize}
	a.hintArguments()
	for _, b := range f.Blocks[1:] {
		a.live.Enter(b)
		a.block, a.value, a.index, a.position = b, b.End, -1, a.uses.starts[b.Order]
		a.begin(b)
		b.EachStep(func(index int, v *ssa.Value) {
			a.value, a.index, a.position = v, index, a.position+1
			a.operate(v)
		})
		a.ends[b.Order] = a.snapshot()
		a.flush()
	}
	for _, b := range f.Blocks[1:] {
		if b.End.Op == ir.Jump {
			a.join(b, b.Succs[0])
			a.flush()
		}
	}
	return a.Result
}

func (a *allocator) add(s Step) {
	s.Framed, s.Value = a.framed, a.value
	a.pending = append(a.pending, s)
}

// flush adds the pending steps to those of the block.
func (a *allocator) flush() {
	old := a.Steps[a.block.Order]
	steps := a.steps.Take(len(old) + len(a.pending))
	copy(steps[copy(steps, old):], a.pending)
	a.Steps[a.block.Order], a.pending = steps, a.pending[:0]
}

func (a *allocator) snapshot() *state {
	s := &a.states.Take(1)[0]
	*s = a.state
	return s
}

func (a *allocator) move(to, from target.Place) {
	args := a.places.Take(1)
	args[0] = from
	a.add(Step{Kind: Move, Dest: to, Args: args})
}

// needsFrame reports whether an operation can be done only in the routine's own frame.
func needsFrame(v *ssa.Value) bool {
	switch v.Op {
	case ir.Frame, ir.Keep, ir.Poll, ir.Sample, ir.Goto:
		return true
	case ir.Parameter: // the collector must know of those that have not been fetched
		return v.Offset >= target.ArgumentRegisters*heap.WordSize
	}
	return isCall(v)
}

// isCall reports whether an operation leaves nothing in the registers.
func isCall(v *ssa.Value) bool { return v.Op == ir.Leave || v.Op.Has(ir.Waits) }

func (a *allocator) operate(v *ssa.Value) {
	switch {
	case v.Op == ir.Jump: // join adds it
	case v.Op == ir.Parameter && !needsFrame(v):
	case v.Op == ir.Parameter:
		a.copyFrom(v, target.Static(a.Operands+int(v.Offset)))
	case v.Op == ir.Restore:
		a.copyFrom(v, target.Slot(int(a.KeptAt+v.Offset)))
	case v.Op == ir.Keep:
		a.move(target.Slot(int(a.KeptAt+v.Offset)), a.placeOf(v.Args[0]))
	case v.Op == ir.Move: // a constant, which is loaded if its loop has room
	case v.Op == ir.Hold || v.Op == ir.Landing || v.Op == ir.Frame && !a.live.Outlives(v, a.index):
	case isCall(v):
		a.call(v)
	default:
		a.compute(v)
	}
	a.release(v.Args...)
	if a.release(v); a.Spill && v != a.block.End && v.Op != ir.Parameter {
		a.evictAll()
	}
}

func (a *allocator) copyFrom(v *ssa.Value, from target.Place) {
	r := a.take(v, 0)
	a.move(target.In(r), from)
	a.assign(r, v, false)
}

func (a *allocator) compute(v *ssa.Value) {
	var inUse registerSet
	for _, arg := range v.Operands() {
		if r, ok := a.find(arg); ok {
			inUse.add(r)
		}
	}
	for _, arg := range v.Operands() {
		if _, ok := a.find(arg); !ok && a.worthLoading(arg, inUse) {
			r := a.take(arg, inUse)
			a.move(target.In(r), a.home(arg))
			a.assign(r, arg, true)
			inUse.add(r)
		}
	}
	step := Step{Args: a.places.Take(len(v.Args))}
	var r target.Register
	if v.Class != ir.Void {
		r = a.takeForResult(v, inUse)
		step.Dest = target.In(r)
	}
	for i, arg := range v.Args {
		step.Args[i] = a.placeOf(arg)
	}
	if v.Op == ir.Cast {
		step.Kind = Move
	}
	if a.add(step); v.Class != ir.Void {
		a.assign(r, v, false)
	}
}

func (a *allocator) call(v *ssa.Value) {
	step := Step{Args: a.places.Take(len(v.Args))}
	for r, tenant := range a.tenants {
		if tenant != nil && a.live.Outlives(tenant, a.index) {
			a.store(target.Register(r))
		}
	}
	for i, arg := range v.Args {
		if step.Args[i] = a.argumentPlace(v, i); step.Args[i].Kind == target.Nowhere || v.Op == ir.Leave && isConstant(arg) {
			step.Args[i] = a.placeOf(arg)
		} else {
			a.copy(step.Args[i], a.placeOf(arg))
		}
	}
	a.moveAll()
	a.state = state{framed: true}
	for _, root := range a.uses.roots[v] {
		step.Roots = append(step.Roots, Root{root.Class, a.home(root)})
	}
	if v.Class != ir.Void && a.live.Outlives(v, a.index) {
		r := a.take(v, 0)
		step.Dest = target.In(r)
		a.assign(r, v, false)
	}
	a.add(step)
}

func (a *allocator) argumentPlace(v *ssa.Value, i int) target.Place {
	if v.Op == ir.CallIndirect {
		i--
	}
	switch {
	case v.Op == ir.Transfer:
		return target.Place{}
	case i < 0:
		return target.In(target.EntryRegister)
	case i < target.ArgumentRegisters && v.Op != ir.Leave:
		return target.In(target.Register(i))
	}
	return target.Static(a.Operands + i*heap.WordSize)
}

func (a *allocator) hintArguments() {
	a.f.Each(func(v *ssa.Value) {
		for i := 0; i < len(v.Args) && isCall(v); i++ {
			if p := a.argumentPlace(v, i); p.Kind == target.InRegister && v.Args[i].Block == v.Block && bankOf(v.Args[i]) == 0 {
				a.hints[a.colours.Webs[v.Args[i].ID]] = uint8(p.Register) + 1
			}
		}
	})
}

func (a *allocator) copy(to, from target.Place) {
	if to != from {
		a.copies = append(a.copies, ssa.Copy[target.Place]{To: to, From: from})
	}
}

func (a *allocator) moveAll() {
	ssa.Sequence(a.copies, func(p target.Place) target.Place {
		if p.IsReal() || p.Wide {
			return target.In(target.SpareReal)
		}
		return target.In(target.SpareWord)
	}, a.move)
	a.copies = a.copies[:0]
}

// open gives the routine its frame, unless it has it. Until then, every live value is in a register.
func (a *allocator) open() {
	if a.framed {
		return
	}
	step := Step{Kind: Open}
	for r, v := range a.tenants {
		if v != nil && v.Class.IsTraced() {
			step.Roots = append(step.Roots, Root{v.Class, target.In(target.Register(r))})
		}
	}
	for _, v := range a.block.Values {
		if v.Op == ir.Parameter && needsFrame(v) && v.Class.IsTraced() {
			step.Roots = append(step.Roots, Root{v.Class, target.Static(a.Operands + int(v.Offset))})
		}
	}
	a.add(step)
	a.framed = true
}
