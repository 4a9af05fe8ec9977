package native

import (
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/native/system"
	"github.com/vistula-lang/vistula/runtime/internal/native/target"
	"github.com/vistula-lang/vistula/runtime/internal/regalloc"
	"github.com/vistula-lang/vistula/runtime/internal/ssa"
)

// mostHoisted is the number of constants that a loop may keep in registers.
const mostHoisted = 8

// A generator takes one routine through the back end.
type generator struct {
	target.Target
	regalloc.Result
	e      *Engine
	code   *ir.Code
	layout *ssa.Layout
	called target.Label
	labels []target.Label // by Order
	// cold emits the ways to Go, after the routine's body.
	cold []func()
	// addressed is told the addresses of labels, once the code is installed.
	addressed []func(address func(target.Label) ir.Continuation)
	stretches []stretch
}

func (e *Engine) generate(f *ssa.Func) error {
	f.ShapeLoops()
	f.SplitCriticalEdges()
	f.HoistConstants(mostHoisted, func(v *ssa.Value, i int) bool {
		return v.Args[i].Class != ir.Real && !v.Op.Has(ir.Defers|ir.Ends) && e.target.IsCostly(&v.Operation, i, v.Args[i].Bits)
	})
	words, reals := e.target.Registers()
	code := f.Code
	g := &generator{Target: e.target, e: e, code: code, labels: make([]target.Label, len(f.Blocks)),
		Result: e.allocation.Allocate(f, regalloc.Config{Words: words, Reals: reals, Operands: e.operands, Spill: !e.registers})}
	code.BeginSites(f.Count(ir.Fails|ir.Defers) + 2)
	code.FrameSize, code.KeptAt, code.Arguments = g.FrameSize, g.KeptAt, e.heap.Base+heap.Address(e.operands)
	g.stretches = make([]stretch, 0, len(f.Blocks))
	g.Reset()
	g.routine(f)
	address, err := e.install()
	if err != nil {
		return err
	}
	for _, tell := range g.addressed {
		tell(address)
	}
	start := system.Address(code.Called)
	e.placed = append(e.placed, placed{start, start + system.Address(g.Len()), code, g.stretches})
	return nil
}

func (g *generator) routine(f *ssa.Func) {
	for i := range g.labels {
		g.labels[i] = g.NewLabel()
	}
	ways := f.Blocks[0].Succs
	g.layout = f.LayOut(func(b *ssa.Block) bool { return len(g.Steps[b.Order]) == 1 })
	g.called = g.e.here()
	g.jump(ways[0], g.layout.Blocks[0])
	var aligned *ssa.Loop
	for i, b := range g.layout.Blocks {
		if b.Loop != nil && b.Loop != aligned && b.Loop.Innermost && !b.Cold {
			g.AlignLoop()
			aligned = b.Loop
		}
		g.Bind(g.labels[b.Order])
		for j := range g.Steps[b.Order] {
			g.step(&g.Steps[b.Order][j], g.layout.Next(i))
		}
	}
	for _, emit := range g.cold {
		emit()
	}
	entry := g.e.here()
	for r := range target.Register(min(len(g.code.Parameters), target.ArgumentRegisters)) {
		g.Move(target.In(r), g.e.operandPlace(int(r)))
	}
	g.Unwait()
	g.Jump(g.called)
	g.addressed = append(g.addressed, func(address func(target.Label) ir.Continuation) {
		g.code.Entry, g.code.Called, g.code.Landings = address(entry), address(g.called), map[int]ir.Continuation{}
		for _, b := range ways[1:] {
			g.code.Landings[b.Landing()] = address(g.labelOf(b))
		}
	})
}

func (g *generator) labelOf(b *ssa.Block) target.Label {
	return g.labels[g.layout.Destination(b).Order]
}

func (g *generator) jump(to, next *ssa.Block) {
	if g.layout.Destination(to) != next {
		g.Jump(g.labelOf(to))
	}
}

func (g *generator) step(s *regalloc.Step, next *ssa.Block) {
	v := s.Value
	if n := len(g.stretches); n == 0 || g.stretches[n-1].Origin != v.Origin || g.stretches[n-1].framed != s.Framed {
		g.stretches = append(g.stretches, stretch{int32(g.Len()), s.Framed, v.Origin})
	}
	switch {
	case s.Kind == regalloc.Move:
		g.Move(s.Dest, s.Args[0])
	case s.Kind == regalloc.Open:
		g.openFrame(s)
	case v.Op == ir.Jump:
		g.jump(v.Block.Succs[0], next)
	case v.Op == ir.Branch:
		cond, taken, other := g.layout.Ways(v.Block, next)
		g.Branch(cond, s.Args[0], s.Args[1], g.labelOf(taken))
		g.jump(other, next)
	case v.Op.Has(ir.Checks):
		g.check(s, next)
	case v.Op.Has(ir.Defers | ir.Ends):
		g.control(s)
	default:
		g.Compute(&v.Operation, v.Class, s.Dest, s.Args)
	}
}

func (g *generator) check(s *regalloc.Step, next *ssa.Block) {
	v := s.Value
	var failed target.Label
	var undo func()
	if v.IsGuard() {
		failed = g.labelOf(v.Block.Succs[0])
		defer g.jump(v.Block.Succs[1], next)
	} else {
		failed = g.NewLabel()
		g.cold = append(g.cold, func() {
			if g.Bind(failed); undo != nil {
				undo()
			}
			g.fail(s)
		})
	}
	if v.Op == ir.Require {
		g.Branch(v.Cond.Not(), s.Args[0], s.Args[1], failed)
	} else {
		undo = g.Checked(v.Op, s.Dest, s.Args[0], s.Args[1], failed)
	}
}
