package native

import (
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/native/target"
	"github.com/vistula-lang/vistula/runtime/internal/regalloc"
)

// control emits the operations by which control leaves the routine's code.
func (g *generator) control(s *regalloc.Step) {
	switch v := s.Value; v.Op {
	case ir.Poll, ir.Sample:
		offer := g.NewLabel()
		if v.Op == ir.Poll {
			g.CountDown(offer)
		} else {
			g.Branch(ir.NotEqual, target.Static(int(v.Offset)), target.Word(0), offer)
		}
		g.trapAndResume(ir.Exit{Site: g.site(s, v.Op)}, offer)
	case ir.Return:
		g.returnFrom(s)
	case ir.Call, ir.CallIndirect:
		g.call(s)
	case ir.Transfer:
		after := g.NewLabel()
		g.SetContinuation(after)
		g.SetResult(s.Args[1], false)
		g.Transfer(s.Args[0])
		g.Bind(after)
		if g.waitsAt(g.site(s, ir.Transfer), after); s.Dest.Kind != target.Nowhere {
			g.TakeResult(s.Dest)
		}
	case ir.Leave:
		site := g.shown(s, g.e.homeOf)
		g.Exit(g.e.newExit(ir.Exit{Site: site}), toGo)
		if g.waitsAt(site, g.e.here()); s.Dest.Kind != target.Nowhere {
			g.Move(s.Dest, target.Static(heap.Result))
		}
	default:
		g.fail(s)
	}
}

func (g *generator) returnFrom(s *regalloc.Step) {
	if len(s.Args) > 0 {
		g.SetResult(s.Args[0], s.Value.Args[0].Class == ir.Real)
	}
	if s.Framed {
		list, ok := heap.GiveList(heap.Frames, g.FrameSize)
		if !ok {
			list = -1
		}
		g.CloseFrame(list)
		g.Unwait()
	}
	g.Return()
}

func (g *generator) call(s *regalloc.Step) {
	switch v := s.Value; {
	case v.Op == ir.CallIndirect:
		g.Call(s.Args[0])
	case v.Routine == g.code.Routine:
		g.CallLabel(g.called)
	default:
		g.Call(target.Static(int(v.Routine.Entry-g.e.heap.Base) + ir.EntryCode))
	}
	// Package vm sees the call only by way of the routine for untranslated callees, which stores the registers.
	g.waitsAt(g.shown(s, func(p target.Place) ir.Home {
		if p == target.In(target.EntryRegister) {
			p = target.Static(g.e.callee)
		} else if p.Kind == target.InRegister {
			p = g.e.operandPlace(int(p.Register))
		}
		return g.e.homeOf(p)
	}), g.e.here())
	if s.Dest.Kind != target.Nowhere {
		g.TakeResult(s.Dest)
	}
}

func (g *generator) waitsAt(site ir.Site, label target.Label) {
	g.addressed = append(g.addressed, func(address func(target.Label) ir.Continuation) {
		if g.code.Next[site.PC] = address(label); site.Instr().Op.Has(ir.Waits) {
			g.code.After[site.PC], g.e.waiting[address(label)] = address(label), site
		}
	})
}

// openFrame also polls, since a recursion need have no loop. Package vm gives the frame if either stops it.
func (g *generator) openFrame(s *regalloc.Step) {
	g.Wait()
	ask := g.NewLabel()
	g.CountDown(ask)
	g.OpenFrame(g.e.heap.TakeList(heap.Frames, g.FrameSize), ask)
	g.trapAndResume(ir.Exit{Site: g.site(s, ir.Frame), Frameless: true}, ask)
}

// trapAndResume makes the label give control to Go, which gives it back at the present place.
func (g *generator) trapAndResume(x ir.Exit, label target.Label) {
	back := g.e.here()
	g.cold = append(g.cold, func() {
		number := g.e.newExit(x)
		g.Bind(label)
		g.Exit(number, target.Static(g.e.trap))
		again := g.e.here()
		g.Call(target.Static(g.e.untrap))
		g.Jump(back)
		g.addressed = append(g.addressed, func(address func(target.Label) ir.Continuation) { g.e.exits[number].Again = address(again) })
	})
}

// fail leaves for good.
func (g *generator) fail(s *regalloc.Step) {
	if !s.Framed {
		g.Wait()
	}
	g.Exit(g.e.newExit(ir.Exit{Site: g.shown(s, g.e.homeOf), Frameless: !s.Framed}), target.Static(g.e.trap))
}

// homeOf returns where package vm finds a place. A register must have been saved by a trap.
func (e *Engine) homeOf(p target.Place) ir.Home {
	switch p.Kind {
	case target.InFrame:
		return ir.Home{Offset: int32(p.Offset)}
	case target.InRegister:
		p = e.savedPlace(p.Register)
	}
	return ir.Home{Fixed: e.heap.Register(int(p.Offset))}
}

// site adds an instruction that has only the step's origin and roots.
func (g *generator) site(s *regalloc.Step, op ir.Op) ir.Site {
	var live []ir.Reg
	for _, root := range s.Roots {
		live = append(live, g.code.RegAt(root.Class, g.e.homeOf(root.Place)))
	}
	return g.code.AddSite(ir.Instr{Operation: ir.Operation{Op: op}, Origin: s.Value.Origin}, live)
}

// shown adds the instruction that package vm is to do for a step.
func (g *generator) shown(s *regalloc.Step, homeOf func(target.Place) ir.Home) ir.Site {
	o, operands := s.Value.Shown()
	site := g.site(s, o.Op)
	in := site.Instr()
	in.Operation, in.Args = o, make([]ir.Reg, len(operands))
	for i, p := range s.Args[len(s.Args)-len(operands):] {
		if p.Kind == target.Constant {
			in.Args[i] = g.code.RegWith(operands[i].Class, p.Offset)
		} else {
			in.Args[i] = g.code.RegAt(operands[i].Class, homeOf(p))
		}
	}
	if class := s.Value.Class; class != ir.Void {
		in.Dest = g.code.RegAt(class, g.e.homeOf(target.Static(heap.Result)))
	}
	return site
}
