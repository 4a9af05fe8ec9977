package ssa

import (
	"slices"

	"github.com/vistula-lang/vistula/runtime/internal/ir"
)

// A Layout is the order in which an engine places the blocks. Cold ones come last. A loop
// that begins with its test has that at its end, so that a round takes one jump.
type Layout struct {
	// Blocks lacks those that only jump.
	Blocks  []*Block
	isEmpty func(*Block) bool
}

// LayOut is told which blocks have no code before their End. A block with a Poll or Warm must count as having some.
func (f *Func) LayOut(isEmpty func(*Block) bool) *Layout {
	f.Analyse()
	l := &Layout{isEmpty: isEmpty}
	var cold []*Block
	var waiting []*Loop
	for _, b := range f.Blocks[1:] {
		switch {
		case l.Destination(b) != b:
		case b.Cold:
			cold = append(cold, b)
		case b.IsHeader() && l.beginsWithTest(b.Loop):
			waiting = append(waiting, b.Loop)
		default:
			l.Blocks = append(l.Blocks, b)
		}
		for n := len(waiting); n > 0 && waiting[n-1].Header.Order+len(waiting[n-1].Blocks)-1 == b.Order; n-- {
			l.Blocks, waiting = append(l.Blocks, waiting[n-1].Header), waiting[:n-1]
		}
	}
	l.Blocks = append(l.Blocks, cold...)
	return l
}

func (l *Layout) beginsWithTest(loop *Loop) bool {
	h := loop.Header
	return len(h.Succs) == 2 && loop.Has(h.Succs[0]) != loop.Has(h.Succs[1]) &&
		!slices.ContainsFunc(h.Succs, func(next *Block) bool { return next.Cold || l.Destination(next) == h })
}

// Destination returns the first block with something to do on the way from b.
func (l *Layout) Destination(b *Block) *Block {
	for b.End.Op == ir.Jump && l.isEmpty(b) {
		b = b.Succs[0]
	}
	return b
}

// Next returns the block after the one at index, or nil.
func (l *Layout) Next(index int) *Block {
	if index+1 == len(l.Blocks) {
		return nil
	}
	return l.Blocks[index+1]
}

// Ways says how to end a block that has a Branch or a guarding Require: go to taken if the condition holds, and else to other.
func (l *Layout) Ways(b, next *Block) (cond ir.Cond, taken, other *Block) {
	cond, taken, other = b.End.Cond, l.Destination(b.Succs[0]), l.Destination(b.Succs[1])
	if b.End.Op == ir.Require {
		cond = cond.Not()
	}
	if taken == next || other != next && other.Depth() > taken.Depth() {
		return cond.Not(), other, taken
	}
	return cond, taken, other
}
