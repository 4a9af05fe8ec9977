package ssa

import (
	"slices"

	"github.com/vistula-lang/vistula/runtime/internal/ir"
)

// Link adds an edge. The caller must give the phis of to their new operands.
func (f *Func) Link(from, to *Block) {
	from.Succs, to.Preds, f.analysed = f.room.edges.Append(from.Succs, to), f.room.edges.Append(to.Preds, from), false
}

// LinkLike adds an edge on which the phis of to get what they get from the predecessor like.
func (f *Func) LinkLike(from, to, like *Block) {
	index := to.PredIndex(like)
	for _, phi := range to.Phis {
		if phi.Op == ir.Phi {
			phi.Args = append(phi.Args, phi.Args[index])
		}
	}
	f.Link(from, to)
}

// Unlink removes all the edges from b.
func (f *Func) Unlink(b *Block) {
	for _, next := range b.Succs {
		next.dropPred(b)
	}
	b.Succs, f.analysed = nil, false
}

func (b *Block) dropPred(pred *Block) {
	index := b.PredIndex(pred)
	b.Preds = slices.Delete(b.Preds, index, index+1)
	for _, phi := range b.Phis {
		if phi.Op == ir.Phi {
			phi.Args = slices.Delete(phi.Args, index, index+1)
		}
	}
}

// Redirect moves the edge from b to old so that it leads to next. The caller must give the phis of next their new operands.
func (f *Func) Redirect(b, old, next *Block) {
	old.dropPred(b)
	b.Succs[slices.Index(b.Succs, old)], next.Preds, f.analysed = next, append(next.Preds, b), false
}

// EndWithJump gives b a Jump as its End. The edge is the caller's business.
func (f *Func) EndWithJump(b *Block, origin ir.Origin) {
	b.End = f.NewValue(b, origin, ir.Void, ir.Operation{Op: ir.Jump})
}

// Decide makes a block with two successors always go to the one at index.
func (f *Func) Decide(b *Block, index int) {
	b.Succs[1-index].dropPred(b)
	b.Succs, f.analysed = b.Succs[index:index+1:index+1], false
	f.EndWithJump(b, b.End.Origin)
}

// NewPhi adds a phi to b.
func (f *Func) NewPhi(b *Block, class ir.Class, args ...*Value) *Value {
	phi := f.NewValue(b, ir.Origin{}, class, ir.Operation{Op: ir.Phi}, args...)
	b.Phis = append(b.Phis, phi)
	return phi
}

// Funnel puts a new block on the edges from preds to b.
func (f *Func) Funnel(b *Block, preds ...*Block) *Block {
	funnel, index := f.NewBlock(), b.PredIndex(preds[0])
	f.EndWithJump(funnel, preds[0].End.Origin)
	for _, phi := range b.Phis {
		if len(preds) > 1 {
			merged := f.NewPhi(funnel, phi.Class)
			for _, pred := range preds {
				merged.Args = append(merged.Args, phi.Args[b.PredIndex(pred)])
			}
			phi.Args[index] = merged
		}
	}
	if len(preds) > 1 { // it stands in the scopes that are common to all the ways
		funnel.End.Origin = commonOrigin(preds)
	}
	preds[0].Succs[slices.Index(preds[0].Succs, b)] = funnel
	b.Preds[index], funnel.Preds, funnel.Succs = funnel, f.room.edges.Append(nil, preds[0]), f.room.edges.Append(nil, b)
	for _, pred := range preds[1:] {
		f.Redirect(pred, b, funnel)
	}
	funnel.Cold = len(preds) == 1 && b.Cold
	return funnel
}

func commonOrigin(blocks []*Block) ir.Origin {
	at := blocks[0].End.Origin
	for _, b := range blocks[1:] {
		for at.Scope.Caller.Scope != nil && !encloses(at.Scope, b.End.Scope) {
			at = at.Scope.Caller
		}
	}
	return at
}

func encloses(outer, inner *ir.Scope) bool {
	for inner != nil && inner != outer {
		inner = inner.Caller.Scope
	}
	return inner != nil
}

// SplitCriticalEdges makes room for moves on every edge from a block with several successors to one with several predecessors.
func (f *Func) SplitCriticalEdges() {
	for _, b := range f.Blocks[1:] {
		for _, next := range b.Succs {
			if len(b.Succs) > 1 && len(next.Preds) > 1 {
				f.Funnel(next, b)
			}
		}
	}
	f.Analyse()
}

// Tidy completes the edits of a pass. It drops what was replaced, removed or cut off,
// and phis that have no choice, and it joins the blocks that nothing separates.
func (f *Func) Tidy() {
	f.room.takeBack()
	if f.Analyse(); f.tidy {
		return
	}
	for again := true; again; {
		again = false
		for _, b := range f.Blocks {
			for _, phi := range b.Phis {
				if only := phi.SoleOperand(); only != nil {
					phi.ReplaceBy(only)
					again = true
				}
			}
		}
	}
	gone := func(v *Value) bool {
		v.Refresh()
		return v.Op == ir.Nop
	}
	for _, b := range f.Blocks {
		b.Phis, b.Values = slices.DeleteFunc(b.Phis, gone), slices.DeleteFunc(b.Values, gone)
		b.End.Refresh()
	}
	for _, b := range f.Blocks[1:] {
		for len(b.Succs) == 1 && len(b.Succs[0].Preds) == 1 {
			f.absorb(b, b.Succs[0])
		}
		if len(b.Phis)+len(b.Values) == 0 && len(b.Succs) == 1 && !b.Succs[0].IsHeader() {
			f.bypass(b, b.Succs[0])
		}
	}
	f.Analyse()
	f.tidy = true
}

// SoleOperand returns the one operand of a phi other than itself, or nil if it has a choice.
func (v *Value) SoleOperand() (only *Value) {
	for _, arg := range v.Args {
		if arg = arg.Current(); arg == v || arg == only {
			continue
		}
		if only != nil {
			return nil
		}
		only = arg
	}
	return only
}

// absorb appends next, which has no phis, to its only predecessor.
func (f *Func) absorb(b, next *Block) {
	next.Each(func(v *Value) { v.Block = b })
	b.Values, b.End, b.Succs, next.Succs, f.analysed = append(b.Values, next.Values...), next.End, next.Succs, nil, false
	for _, after := range b.Succs {
		after.Preds[after.PredIndex(next)] = b
	}
}

// bypass sends the predecessors of an empty block straight on, unless they have that edge already.
func (f *Func) bypass(b, next *Block) {
	var room [4]*Block
	for _, pred := range append(room[:0], b.Preds...) {
		if pred == f.Blocks[0] || next == b || slices.Contains(pred.Succs, next) {
			continue
		}
		index := next.PredIndex(b)
		for _, phi := range next.Phis {
			phi.Args = append(phi.Args, phi.Args[index])
		}
		f.Redirect(pred, b, next)
	}
}
