package native

import (
	"slices"

	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/native/x86"
)

// The fixed roles of machine registers. RAX, RCX, RDX, X0 and X1 are scratch within an instruction.
const (
	frameRegister  = x86.RBP
	budgetRegister = x86.R14
	baseRegister   = x86.R15

	rax, rcx, rdx = x86.RAX, x86.RCX, x86.RDX

	wordRegisters = 9
	realRegisters = 14
)

func machineRegister(index int8) x86.Register {
	if index >= wordRegisters {
		return x86.X2 + x86.Register(index-wordRegisters)
	}
	return [wordRegisters]x86.Register{x86.RBX, x86.RSI, x86.RDI, x86.R8, x86.R9, x86.R10, x86.R11, x86.R12, x86.R13}[index]
}

func reg(r x86.Register) x86.Operand { return x86.Reg(r) }

func imm[T ~int | ~int32 | ~int64 | ~uint8 | ~uint32](k T) x86.Operand { return x86.Imm(int64(k)) }

// static returns the word at an offset from the arena's base.
func static[T ~int | ~int64](offset T) x86.Operand { return x86.Mem(baseRegister, int32(offset)) }

// A generator translates one routine.
type generator struct {
	*x86.Assembler
	allocation
	engine *Engine
	code   *ir.Code
	entry  x86.Label
	labels []x86.Label
	// at and after become Code.At and Code.After.
	at, after []x86.Label
	// returns lists the other places that a waiting frame may go on from.
	returns []returnPoint
	// cold emits the rare paths, after the routine's body.
	cold      []func()
	stretches []stretch

	pc int
	in *ir.Instr
	// slowPath is the current instruction's way out to Go, once it has been asked for.
	slowPath x86.Label
}

type returnPoint struct {
	label x86.Label
	pc    int
}

func newGenerator(e *Engine, code *ir.Code) *generator {
	words, reals := wordRegisters, realRegisters
	if !e.registers || code.Draft {
		words, reals = 0, 0
	}
	g := &generator{Assembler: &e.assembler, allocation: allocate(code, words, reals), engine: e, code: code,
		labels: make([]x86.Label, code.Labels), at: make([]x86.Label, len(code.Instrs)+1), after: make([]x86.Label, len(code.Instrs))}
	for i := range g.labels {
		g.labels[i] = g.NewLabel()
	}
	return g
}

func (g *generator) here() x86.Label {
	label := g.NewLabel()
	g.Bind(label)
	return label
}

// routine emits the code. A call arrives with the new frame in RAX.
func (g *generator) routine() {
	g.entry = g.here()
	g.Pop(x86.Mem(frameRegister, heap.FrameContinuation))
	g.Move(x86.Mem(rax, heap.FrameCaller), reg(frameRegister))
	g.Move(reg(frameRegister), reg(rax))
	g.at[0] = g.here()
	g.reload(g.resident(0))
	var owners []int32 // of the cold paths
	for g.pc = range g.code.Instrs {
		g.stretches = append(g.stretches, stretch{int32(g.Len()), int32(g.pc)})
		g.in, g.slowPath = &g.code.Instrs[g.pc], 0
		g.instruction()
		if g.slowPath != 0 && g.in.Op.Has(ir.Defers) && g.at[g.pc+1] == 0 {
			g.reenter(g.pc+1, g.resident(g.writing()))
		}
		for len(owners) < len(g.cold) {
			owners = append(owners, int32(g.pc))
		}
	}
	for i, emit := range g.cold {
		g.stretches = append(g.stretches, stretch{int32(g.Len()), owners[i]})
		emit()
	}
}

func (g *generator) reading() int32 { return int32(2 * g.pc) }

func (g *generator) writing() int32 { return int32(2*g.pc + 1) }

func (g *generator) slot(r ir.Reg) x86.Operand { return x86.Mem(frameRegister, g.code.Slots[r]) }

// place returns where the value of r is.
func (g *generator) place(r ir.Reg) x86.Operand {
	switch h := g.homes[r]; {
	case h.isConstant:
		return imm(h.constant)
	case h.machine != inMemory:
		return reg(machineRegister(h.machine))
	}
	return g.slot(r)
}

// register returns a machine register with the value of r, which is scratch if r has none.
func (g *generator) register(r ir.Reg, scratch x86.Register) x86.Register {
	if place := g.place(r); place.IsRegister() {
		return place.Register()
	}
	g.Move(reg(scratch), g.place(r))
	return scratch
}

// notImmediate returns the value of r in a register or in memory.
func (g *generator) notImmediate(r ir.Reg, scratch x86.Register) x86.Operand {
	if g.place(r).IsImmediate() {
		return reg(g.register(r, scratch))
	}
	return g.place(r)
}

// notMemory returns the value of r in a register or as an immediate.
func (g *generator) notMemory(r ir.Reg, scratch x86.Register) x86.Operand {
	if g.place(r).IsMemory() {
		return reg(g.register(r, scratch))
	}
	return g.place(r)
}

// second returns the operand B|K. It may use RCX.
func (g *generator) second() x86.Operand {
	switch {
	case g.in.B != ir.NoReg:
		return g.place(g.in.B)
	case x86.FitsInt32(g.in.K):
		return imm(g.in.K)
	}
	g.Move(reg(rcx), imm(g.in.K))
	return reg(rcx)
}

// target returns a register to compute the result in: that of Dest, unless it has none or one of the operands needs it.
func (g *generator) target(avoid ...x86.Operand) x86.Register {
	place := g.place(g.in.Dest)
	if place.IsRegister() && !slices.ContainsFunc(avoid, func(o x86.Operand) bool { return o.Uses(place.Register()) }) {
		return place.Register()
	}
	if g.code.Classes[g.in.Dest] == ir.Real {
		return x86.X0
	}
	return rax
}

// define gives Dest the value in from.
func (g *generator) define(from x86.Operand) {
	dest := g.in.Dest
	place := g.place(dest)
	if !place.IsRegister() {
		g.copyWord(place, from)
		return
	}
	g.Move(place, from)
	if g.homes[dest].mirrored {
		g.Move(g.slot(dest), place)
	}
}

// copyWord stores a word in memory. It may use RDX.
func (g *generator) copyWord(to, from x86.Operand) {
	if to != from && (from.IsMemory() || from.IsImmediate() && !x86.FitsInt32(from.Value())) {
		g.Move(reg(rdx), from)
		from = reg(rdx)
	}
	g.Move(to, from)
}

func (g *generator) save(regs []ir.Reg) {
	for _, r := range regs {
		if !g.homes[r].mirrored {
			g.Move(g.slot(r), g.place(r))
		}
	}
}

func (g *generator) reload(regs []ir.Reg) {
	for _, r := range regs {
		g.Move(g.place(r), g.slot(r))
	}
}

// leave emits the return to Go for the instruction at pc.
func (g *generator) leave(pc int, resident []ir.Reg) {
	g.spill(&g.code.Instrs[pc], resident)
	g.callGo(pc)
}

// spill puts the live registers, and the constants that the instruction reads, in their slots.
func (g *generator) spill(in *ir.Instr, resident []ir.Reg) {
	g.save(resident)
	in.EachUse(func(r *ir.Reg) {
		if g.homes[*r].isConstant {
			g.Move(g.slot(*r), g.place(*r))
		}
	})
}

func (g *generator) callGo(pc int) {
	g.Move32(reg(rax), imm(len(g.engine.exits)))
	g.Call(static(heap.NativeExit))
	g.engine.exits = append(g.engine.exits, ir.Exit{Site: ir.Site{Code: g.code, PC: pc}, Polled: g.code.Instrs[pc].Op == ir.Poll})
}

// slow returns the label at which the current instruction is left to Go. Its operands must be unchanged when that is taken.
func (g *generator) slow() x86.Label {
	if g.slowPath == 0 {
		label, pc, resident := g.NewLabel(), g.pc, g.resident(g.reading())
		g.slowPath, g.cold = label, append(g.cold, func() {
			g.Bind(label)
			g.leave(pc, resident)
		})
	}
	return g.slowPath
}

// reenter makes At[pc] load the registers and go on from the present place.
func (g *generator) reenter(pc int, resident []ir.Reg) {
	label, onward := g.NewLabel(), g.here()
	g.at[pc], g.cold = label, append(g.cold, func() {
		g.Bind(label)
		g.reload(resident)
		g.Jump(onward)
	})
}

// inGo emits an instruction that only Go can run.
func (g *generator) inGo() {
	g.leave(g.pc, g.resident(g.reading()))
	if !g.in.Op.Has(ir.Ends) {
		g.at[g.pc+1] = g.here()
		g.reload(g.resident(g.writing()))
	}
}

func (g *generator) poll() {
	if g.in.K != 0 {
		g.Cmp(static(g.in.K), imm(0))
		g.JumpIf(x86.NotEqual, g.slow())
	} else {
		g.Sub(reg(budgetRegister), imm(1))
		g.JumpIf(x86.Sign, g.slow())
	}
	if g.at[g.pc] == 0 {
		g.reenter(g.pc, g.resident(g.reading()))
	}
}

func (g *generator) instruction() {
	switch in := g.in; {
	case in.Op == ir.Mark:
		if g.code.Instrs[g.pc+1].Op == ir.Poll && g.code.Depths[g.pc] > 0 {
			g.Align(32)
		}
		g.Bind(g.labels[in.Target])
	case in.Op == ir.Landing:
		g.at[g.pc] = g.here()
		g.reload(g.resident(g.reading()))
	case in.Op == ir.Poll:
		g.poll()
	case in.Op == ir.Warm:
		g.Sub(static(int64(g.code.Routine.Entry+ir.EntryPatience-g.code.Base)), imm(1))
		g.JumpIf(x86.Sign, g.slow())
	case in.Op == ir.Move:
		g.define(g.place(in.A))
	case in.Op == ir.Const:
		g.constant()
	case in.Op == ir.Extra:
		g.define(static(heap.Results + in.K*heap.WordSize))
	case in.Op <= ir.ShiftRight:
		g.integerOperation()
	case in.Op <= ir.Floor:
		g.realOperation()
	case in.Op <= ir.BranchIn:
		g.comparison()
	case in.Op <= ir.Virtual:
		g.access()
	case in.Op <= ir.StoreAt:
		g.element()
	case in.Op <= ir.SubStart:
		g.text()
	case in.Op <= ir.Delete:
		g.lifetime()
	case in.Op <= ir.Return:
		g.call()
	case in.Op <= ir.Rotate:
		g.sequencing()
	default:
		g.inGo()
	}
}

func (g *generator) constant() {
	switch place := g.place(g.in.Dest); {
	case place.IsImmediate():
	case place.IsRegister() && place.Register().IsFloat():
		g.Move(reg(rax), imm(g.in.K))
		g.define(reg(rax))
	default:
		g.define(imm(g.in.K))
	}
}
