package interp

import (
	"slices"

	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/ssa"
)

// mostHoisted is the number of constants that a loop may keep in slots.
const mostHoisted = 24

// A loader makes the steps of one routine. A frame has a slot for each colour, then the kept words, and then
// temporaries: for constants that no opcode takes directly, and for a value on its way.
type loader struct {
	*Engine
	f       *ssa.Func
	code    *ir.Code
	colours *ssa.Colouring
	layout  *ssa.Layout
	roots   map[*ssa.Value][]*ssa.Value

	steps []step
	// starts has the first step of each block, by Order.
	starts []int
	// jumps and guards lead from a step to a block, and next and after from a site to a step.
	jumps, guards []jump
	next, after   []int
	// constants has what the temporaries hold. Those before inUse serve the present instruction.
	constants []*ssa.Value
	inUse     int
	spare     int32
}

type jump struct {
	step int
	to   *ssa.Block
}

// Load completes the Code of f.
func (e *Engine) Load(f *ssa.Func) error {
	simplify(f)
	f.SplitCriticalEdges()
	if !f.Code.Draft {
		f.HoistConstants(mostHoisted, needsSlot)
	}
	live := f.FindLiveness()
	l := &loader{Engine: e, f: f, code: f.Code, colours: f.Colour(live), roots: map[*ssa.Value][]*ssa.Value{}, starts: make([]int, len(f.Blocks))}
	l.code.BeginSites(f.Count(ir.Fails | ir.Defers | ir.Ends | ir.Jumps))
	l.code.KeptAt = l.slotAt(l.colours.Count - 1)
	l.spare = l.code.KeptAt + int32(l.code.KeptEnd) + heap.WordSize
	l.code.FrameSize = int(l.spare)
	l.layout = f.LayOut(func(b *ssa.Block) bool { return len(b.Values) == 0 && len(l.copies(b)) == 0 })
	for i, b := range l.layout.Blocks {
		live.Enter(b)
		live.FindRoots(b, func(v *ssa.Value) bool { return v.Op.Has(ir.Defers) }, l.roots)
		l.starts[b.Order], l.constants = len(l.steps), l.constants[:0]
		for _, v := range b.Values {
			l.value(v)
		}
		l.end(b, l.layout.Next(i))
	}
	return l.finish()
}

// simplify replaces the values that are only other names for their operands. A check among those stays, without a result.
func simplify(f *ssa.Func) {
	simplified := func(v *ssa.Value) *ssa.Value {
		switch direct := f.IsDirect(v.Unit); {
		case v.Op == ir.Extra:
			v.Args = nil
		case v.Op == ir.Assume, v.Op == ir.Reference && direct, v.Op == ir.Deref && direct && v.Proved, v.Op == ir.CheckClass && v.Proved:
			v.ReplaceBy(v.Args[0])
		case v.Op == ir.Deref && direct, v.Op == ir.CheckClass:
			check := f.NewValue(v.Block, v.Origin, ir.Void, v.Operation, v.Args...)
			v.ReplaceBy(v.Args[0])
			return check
		case v.Op == ir.FreeArray, v.Proved && v.Class == ir.Void:
			v.Remove()
		}
		return v
	}
	for _, b := range f.Blocks {
		for i, v := range b.Values {
			b.Values[i] = simplified(v)
		}
		b.End = simplified(b.End)
	}
	f.Tidy()
}

func (*loader) slotAt(colour int) int32 { return int32(heap.FrameSlots + colour*heap.WordSize) }

// slotOf gives a value that is no result the frame's continuation, which is spent while the frame runs.
func (l *loader) slotOf(v *ssa.Value) int32 {
	if v.Class == ir.Void {
		return heap.FrameContinuation
	}
	return l.slotAt(int(l.colours.Of[v.ID]))
}

func (l *loader) temporary(index int) int32 {
	slot := l.spare + int32(index*heap.WordSize)
	l.code.FrameSize = max(l.code.FrameSize, int(slot)+heap.WordSize)
	return slot
}

// operand returns a slot that has v.
func (l *loader) operand(v *ssa.Value) int32 {
	if !v.IsConst() {
		return l.slotOf(v)
	}
	index := slices.Index(l.constants, v)
	if index < 0 {
		index = l.newTemporary(v)
		l.steps = append(l.steps, step{op: opConst, d: l.temporary(index), k: v.Bits})
	}
	l.inUse = max(l.inUse, index+1)
	return l.temporary(index)
}

func (l *loader) newTemporary(constant *ssa.Value) (index int) {
	l.constants = append(l.constants[:l.inUse], constant)
	l.inUse++
	return l.inUse - 1
}

// A source is a slot, or a constant.
type source struct {
	slot     int32
	constant *ssa.Value
}

func (l *loader) sourceOf(v *ssa.Value) source {
	if v.IsConst() {
		return source{constant: v}
	}
	return source{slot: l.slotOf(v)}
}

func (l *loader) move(to, from source) {
	if from.constant != nil {
		l.steps = append(l.steps, step{op: opConst, d: to.slot, k: from.constant.Bits})
	} else if to != from {
		l.steps = append(l.steps, step{op: opMove, d: to.slot, a: from.slot})
	}
}

// copies returns what the phis after a block that ends with a Jump need.
func (l *loader) copies(b *ssa.Block) (copies []ssa.Copy[source]) {
	for _, phi := range b.Succs[0].Phis {
		if to, from := l.sourceOf(phi), l.sourceOf(phi.Args[phi.Block.PredIndex(b)]); to != from {
			copies = append(copies, ssa.Copy[source]{To: to, From: from})
		}
	}
	return copies
}

func (l *loader) end(b, next *ssa.Block) {
	v, onward := b.End, (*ssa.Block)(nil)
	switch l.inUse = 0; v.Op {
	case ir.Jump:
		ssa.Sequence(l.copies(b), func(source) source { return source{slot: l.temporary(0)} }, l.move)
		onward = b.Succs[0]
	case ir.Branch, ir.Require:
		var cond ir.Cond
		var taken *ssa.Block
		cond, taken, onward = l.layout.Ways(b, next)
		l.jumpTo(v, l.branch(cond, v.Args[0], v.Args[1]), taken)
	default:
		if l.value(v); !v.IsGuard() {
			return
		}
		l.guards, onward = append(l.guards, jump{len(l.steps) - 1, b.Succs[0]}), b.Succs[1]
	}
	if l.layout.Destination(onward) != next {
		l.jumpTo(v, step{op: opJump}, onward)
	}
}

func (l *loader) jumpTo(v *ssa.Value, s step, to *ssa.Block) {
	s.site = l.addSite(ir.Instr{Operation: ir.Operation{Op: ir.Jump}, Origin: v.Origin}, nil)
	l.jumps, l.steps = append(l.jumps, jump{len(l.steps), to}), append(l.steps, s)
}

func (l *loader) addSite(in ir.Instr, live []ir.Reg) int32 {
	l.sites, l.next, l.after = append(l.sites, site{Site: l.code.AddSite(in, live)}), append(l.next, 0), append(l.after, 0)
	return int32(len(l.sites) - 1)
}

func (l *loader) regsOf(values ...*ssa.Value) []ir.Reg {
	regs := make([]ir.Reg, len(values))
	for i, v := range values {
		if v.IsConst() {
			regs[i] = l.code.RegWith(v.Class, v.Bits)
		} else {
			regs[i] = l.code.RegAt(v.Class, ir.Home{Offset: l.slotOf(v)})
		}
	}
	return regs
}

func (l *loader) value(v *ssa.Value) {
	switch l.inUse = 0; v.Op {
	case ir.Parameter, ir.Landing, ir.Poll: // every jump and call counts towards the next poll
	case ir.Move:
		l.move(l.sourceOf(v), l.sourceOf(v.Args[0]))
	case ir.Keep:
		l.move(source{slot: l.code.KeptAt + v.Offset}, l.sourceOf(v.Args[0]))
	case ir.Restore:
		l.move(l.sourceOf(v), source{slot: l.code.KeptAt + v.Offset})
	default:
		if !v.Op.Has(ir.Fails | ir.Defers | ir.Ends) {
			l.steps = append(l.steps, l.translate(v, 0))
			return
		}
		in := ir.Instr{Operation: v.Operation, Args: l.regsOf(v.Args...), Origin: v.Origin}
		if v.Class != ir.Void {
			in.Dest = l.regsOf(v)[0]
		}
		site := l.addSite(in, l.regsOf(l.roots[v]...))
		s := l.translate(v, site)
		if s.site = site; v.Op.Has(ir.Waits) {
			l.wait(v, s)
		} else {
			l.steps = append(l.steps, s)
		}
		l.next[len(l.next)-1] = len(l.steps)
	}
}

// wait follows a step with its arguments, if it is a call, and with the step that receives the result.
func (l *loader) wait(v *ssa.Value, s step) {
	var slots []int32
	if s.op == opCall || s.op == opCallIndirect {
		for _, arg := range v.Args[s.op-opCall:] {
			slots = append(slots, l.operand(arg))
		}
	}
	const perStep = int(stepSize / 4)
	call, more := len(l.steps), (len(slots)+perStep-1)/perStep
	if s.op == opCall || s.op == opCallIndirect {
		s.b, s.c = int32(1+more)*int32(stepSize), int32(len(slots))
	}
	l.steps = append(append(l.steps, s), make([]step, more)...)
	for i, slot := range slots {
		l.steps[call+1+i/perStep].halves()[i%perStep] = slot
	}
	receive := step{op: opReceive, d: l.slotOf(v), site: s.site}
	if l.guest {
		receive.op, receive.k = opLoadStatic, int64(l.heap.Base+heap.Result)
	}
	l.after[len(l.after)-1], l.steps = len(l.steps), append(l.steps, receive)
}

func (l *loader) finish() error {
	startOf := func(b *ssa.Block) int { return l.starts[l.layout.Destination(b).Order] }
	for _, j := range l.jumps {
		l.steps[j.step].d = int32(startOf(j.to)-j.step) * int32(stepSize)
	}
	list, _ := heap.GiveList(heap.Frames, l.code.FrameSize)
	for i := 0; i < len(l.steps); i++ {
		switch s := &l.steps[i]; {
		case s.op == opCall || s.op == opCallIndirect:
			i += int(s.b/int32(stepSize)) - 1
		case s.op == opReturn && list != 0:
			s.k = int64(l.heap.Base) + int64(list)
		case i+1 < len(l.steps):
			fuse(s, &l.steps[i+1])
		}
	}
	steps, err := l.install(l.steps)
	if err != nil {
		return err
	}
	at := func(index int) ir.Continuation {
		return ir.Continuation(addressOf(&steps[0]) + heap.Address(index)*stepSize)
	}
	for _, g := range l.guards {
		l.sites[steps[g.step].site].failed = heap.Address(at(startOf(g.to)))
	}
	for pc := range l.code.Instrs {
		if l.code.Next[pc] = at(l.next[pc]); l.after[pc] != 0 {
			l.code.After[pc] = at(l.after[pc])
		}
	}
	ways := l.f.Blocks[0].Succs
	l.code.Entry, l.code.Called, l.code.Landings = at(startOf(ways[0])), at(startOf(ways[0])), map[int]ir.Continuation{}
	for _, b := range ways[1:] {
		l.code.Landings[b.Landing()] = at(startOf(b))
	}
	return nil
}
