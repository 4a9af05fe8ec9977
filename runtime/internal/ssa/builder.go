package ssa

import "github.com/vistula-lang/vistula/runtime/internal/ir"

// A Builder adds values to the end of a block.
type Builder struct {
	*Func
	Block  *Block
	Origin ir.Origin
	// Failure, if set, makes each check a guard that goes there. It has no phis.
	Failure *Block
}

// At returns a builder for the end of b, before its End.
func (f *Func) At(b *Block) *Builder { return &Builder{Func: f, Block: b, Origin: b.End.Origin} }

// Append moves v to the present place.
func (b *Builder) Append(v *Value) *Value {
	if v.Block = b.Block; b.Failure == nil || !v.Op.Has(ir.Checks) {
		b.Block.Values = b.room.operands.Append(b.Block.Values, v)
		return v
	}
	passed := b.NewBlock()
	b.Block.End = v
	b.Link(b.Block, b.Failure)
	b.Link(b.Block, passed)
	b.Block = passed
	return v
}

// Emit adds a value.
func (b *Builder) Emit(class ir.Class, o ir.Operation, args ...*Value) *Value {
	return b.Append(b.NewValue(b.Block, b.Origin, class, o, args...))
}

// Apply adds a value that has nothing but its operands.
func (b *Builder) Apply(class ir.Class, op ir.Op, args ...*Value) *Value {
	return b.Emit(class, ir.Operation{Op: op}, args...)
}

// With adds a word that is computed from x and a constant.
func (b *Builder) With(op ir.Op, x *Value, k int64) *Value { return b.Apply(ir.Word, op, x, b.Word(k)) }

// Jump ends the block with a jump.
func (b *Builder) Jump(to *Block) {
	b.EndWithJump(b.Block, b.Origin)
	b.Link(b.Block, to)
}

// Branch goes to a block if x Cond y, and goes on in a new one. That block must have no phis yet.
func (b *Builder) Branch(x *Value, cond ir.Cond, y *Value, to *Block) {
	next := b.NewBlock()
	b.Block.End = b.NewValue(b.Block, b.Origin, ir.Void, ir.Operation{Op: ir.Branch, Cond: cond}, x, y)
	b.Link(b.Block, to)
	b.Link(b.Block, next)
	b.Block = next
}

// Rewrite hands over each value but the phis, jumps and branches, with its operands current.
// The function builds what is to stand in its place, which may be several blocks.
func (f *Func) Rewrite(rewrite func(*Builder, *Value)) {
	f.Analyse()
	b := &Builder{Func: f}
	for _, block := range f.Blocks[1:] {
		guarded := block.End.IsGuard()
		if guarded && len(block.Succs[0].Phis) > 0 {
			f.Funnel(block.Succs[0], block)
		}
		values, end, succs := block.Values, block.End, block.Succs
		b.Block, b.Origin, b.Failure, block.Values, block.Succs = block, ir.Origin{}, nil, f.room.operands.Take(len(values))[:0], nil
		hand := func(v *Value) {
			if v.Refresh(); v.Op != ir.Nop {
				b.Origin = v.Origin
				rewrite(b, v)
			}
		}
		for _, v := range values {
			hand(v)
		}
		if guarded {
			succs[0].dropPred(block)
			b.Failure, succs, f.analysed = succs[0], succs[1:], false
			hand(end)
			f.EndWithJump(b.Block, b.Origin)
		} else {
			b.Block.End, end.Block = end, b.Block
		}
		b.Block.Succs = succs
		for _, next := range succs {
			next.Preds[next.PredIndex(block)] = b.Block
		}
	}
}
