package ssa

import (
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
)

// A stretch is the instructions of a block.
type stretch struct{ start, end int }

type construction struct {
	*Func
	stretches []stretch // by the ID of the block
	registers *Registers
	// takeOver is the block that ends with a TakeOver, and target the block that this leads to.
	takeOver, target *Block
}

// Build returns the SSA form of code, which runs in h.
func Build(code *ir.Code, h *heap.Heap, room *Workspace) *Func {
	room.reset()
	c := construction{Func: &Func{Code: code, Heap: h, room: room, constants: map[constantKey]*Value{}}}
	c.registers = c.NewRegisters(code.Classes)
	c.splitBlocks()
	if c.takeOver != nil {
		c.enterSequel()
	}
	c.Analyse()
	c.EndWithJump(c.Blocks[0], code.Instrs[0].Origin)
	c.fill()
	c.registers.Resolve()
	c.analysed = false // the ends were not known
	c.Tidy()
	code.Instrs = nil
	return c.Func
}

func (c *construction) newBlock(s stretch) *Block {
	c.stretches = append(c.stretches, s)
	return c.NewBlock()
}

func (c *construction) splitBlocks() {
	instrs, root := c.Code.Instrs, c.newBlock(stretch{})
	marked := make([]*Block, c.Code.Labels+1)
	c.Link(root, c.newBlock(stretch{}))
	for pc := range instrs {
		in := &instrs[pc]
		if pc == 0 || in.Op == ir.Mark && instrs[pc-1].Op != ir.Mark || instrs[pc-1].Op.Has(ir.Jumps|ir.Ends) {
			c.newBlock(stretch{start: pc})
		}
		b := c.Blocks[len(c.Blocks)-1]
		switch c.stretches[b.ID].end = pc + 1; in.Op {
		case ir.Mark:
			marked[in.Target] = b
		case ir.Landing:
			c.Link(root, b)
		}
	}
	c.Link(c.Blocks[1], c.Blocks[2])
	for i, b := range c.Blocks[2:] {
		last, falls := &instrs[c.stretches[b.ID].end-1], true
		if last.Op == ir.TakeOver {
			c.takeOver, c.target = b, marked[last.Target]
		} else if last.Branches() {
			c.Link(b, marked[last.Target])
			falls = b.Succs[0].ID != b.ID+1
		}
		if falls && !last.Op.Has(ir.Ends) {
			c.Link(b, c.Blocks[i+3])
		}
	}
}

// enterSequel leads into the middle of a nest of loops, so that each still has one way in. The rest of
// the round that is under way in each loop becomes a copy, which goes on to the loop's header or leaves it.
func (c *construction) enterSequel() {
	c.Analyse()
	if c.target.Dominator == nil {
		panic("ssa: a draft has come to a loop that cannot be reached")
	}
	type state struct {
		block *Block
		round *Loop // the loop whose first round is under way, or nil
	}
	copies := map[state]*Block{}
	var reach func(b *Block, round *Loop) *Block
	reach = func(b *Block, round *Loop) *Block {
		for round != nil && (!round.Has(b) || b == round.Header) {
			round = round.Parent
		}
		if round == nil {
			return b
		}
		if copies[state{b, round}] == nil {
			copied := c.newBlock(c.stretches[b.ID])
			copies[state{b, round}] = copied
			for _, next := range b.Succs {
				c.Link(copied, reach(next, round))
			}
		}
		return copies[state{b, round}]
	}
	entry := reach(c.target, c.target.Loop)
	c.Unlink(c.takeOver)
	c.Link(c.takeOver, entry)
}

func (c *construction) fill() {
	entry := c.Blocks[0].Succs[0]
	origin := c.Code.Instrs[0].Origin
	for i, r := range c.Code.Parameters {
		if r != ir.NoReg {
			v := c.NewValue(entry, origin, c.Code.Classes[r], ir.Operation{Op: ir.Parameter, Offset: int32(i * heap.WordSize)})
			entry.Values = append(entry.Values, v)
			c.assign(entry, r, v)
		}
	}
	c.EndWithJump(entry, origin)
	// The first instructions are constants that every way in can use.
	for _, in := range c.Code.Instrs {
		if in.Op != ir.Const {
			break
		}
		c.assign(c.Blocks[0], in.Dest, c.Constant(c.Code.Classes[in.Dest], in.Bits))
		c.stretches[entry.Succs[0].ID].start++
	}
	for _, b := range c.Blocks[1:] {
		if b != entry {
			c.fillBlock(b)
		}
	}
}

func (c *construction) fillBlock(b *Block) {
	s := c.stretches[b.ID]
	var room [8]*Value
	var producer *Value
	args := room[:0]
	for pc := s.start; pc < s.end; pc++ {
		in := &c.Code.Instrs[pc]
		args = args[:0]
		for _, r := range in.Args {
			args = append(args, c.registers.Read(b, int(r)))
		}
		switch in.Op {
		case ir.Nop, ir.Mark, ir.Jump, ir.TakeOver:
			continue
		case ir.Move:
			c.assign(b, in.Dest, args[0])
			continue
		case ir.Const:
			c.assign(b, in.Dest, c.Constant(c.Code.Classes[in.Dest], in.Bits))
			continue
		case ir.Extra:
			args = append(args, producer)
		}
		v := c.NewValue(b, in.Origin, c.Code.Classes[in.Dest], in.Operation, args...)
		if in.Dest != ir.NoReg {
			c.assign(b, in.Dest, v)
		}
		if in.Op != ir.Extra {
			producer = v
		}
		if in.Op.Has(ir.Ends) || in.Op == ir.Branch && len(b.Succs) == 2 {
			b.End = v
		} else if in.Op != ir.Branch {
			b.Values = c.room.operands.Append(b.Values, v)
		}
	}
	if b.End == nil {
		c.EndWithJump(b, c.Code.Instrs[s.end-1].Origin)
	}
}

func (c *construction) assign(b *Block, r ir.Reg, v *Value) { c.registers.Assign(b, int(r), v) }
