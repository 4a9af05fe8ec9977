package ssa

import (
	"slices"

	"github.com/vistula-lang/vistula/runtime/internal/ir"
)

// Loop is a natural loop. A cycle with several ways in, which gotos can make, is none.
type Loop struct {
	Header *Block
	Parent *Loop
	// Blocks is a part of Func.Blocks. It includes those of the inner loops.
	Blocks    []*Block
	Depth     int
	Innermost bool

	members []*Block // during Analyse: its own blocks, and the headers of the loops just inside it
}

// Has reports whether b is in the loop. A block that is newer than the analysis is not.
func (l *Loop) Has(b *Block) bool {
	return b != nil && uint(b.Order-l.Header.Order) < uint(len(l.Blocks))
}

// Defines reports whether v is computed in the loop.
func (l *Loop) Defines(v *Value) bool { return l.Has(v.Block) }

// Preheader returns the one block that enters the loop, after ShapeLoops.
func (l *Loop) Preheader() *Block { return l.Header.Dominator }

// Latch returns the one block that leads back to the header, after ShapeLoops.
func (l *Loop) Latch() *Block { return l.Header.Preds[1-l.Header.PredIndex(l.Preheader())] }

// Depth returns the number of loops that the block is in.
func (b *Block) Depth() int {
	if b.Loop == nil {
		return 0
	}
	return b.Loop.Depth
}

// IsHeader reports whether the block begins a loop.
func (b *Block) IsHeader() bool { return b.Loop != nil && b.Loop.Header == b }

// Analyse drops the blocks that cannot be reached, and finds the order, the dominators, the loops and the cold blocks.
func (f *Func) Analyse() {
	if f.analysed {
		return
	}
	f.sortBlocks()
	f.findDominators()
	f.findLoops()
	f.findCold()
	f.analysed, f.tidy = true, false
}

// sortBlocks puts the blocks in reverse postorder.
func (f *Func) sortBlocks() {
	const unseen = -1
	for _, b := range f.Blocks {
		b.Order, b.Dominator, b.Dominated, b.Loop = unseen, nil, b.Dominated[:0], nil
	}
	sorted, stack := make([]*Block, 0, len(f.Blocks)+len(f.Blocks)/8), append(Borrow[*Block](f, len(f.Blocks))[:0], f.Blocks[0])
	for stack[0].Order = 0; len(stack) > 0; {
		b := stack[len(stack)-1] // its Order counts the successors that have been tried
		if b.Order == len(b.Succs) {
			sorted, stack = append(sorted, b), stack[:len(stack)-1]
			continue
		}
		next := b.Succs[b.Order]
		if b.Order++; next.Order == unseen {
			next.Order, stack = 0, append(stack, next)
		}
	}
	for _, b := range f.Blocks {
		for _, next := range b.Succs {
			if b.Order == unseen && next.Order != unseen {
				next.dropPred(b)
			}
		}
	}
	slices.Reverse(sorted)
	f.setOrder(sorted)
}

func (f *Func) setOrder(blocks []*Block) {
	f.Blocks = blocks
	for i, b := range blocks {
		b.Order = i
	}
}

// findDominators follows Cooper, Harvey and Kennedy, "A Simple, Fast Dominance Algorithm".
func (f *Func) findDominators() {
	root := f.Blocks[0]
	root.Dominator = root
	for changed := true; changed; {
		changed = false
		for _, b := range f.Blocks[1:] {
			var common *Block
			for _, pred := range slices.Backward(b.Preds) {
				if pred.Dominator != nil {
					common = nearestCommon(common, pred)
				}
			}
			changed, b.Dominator = changed || b.Dominator != common, common
		}
	}
	root.Dominator = nil
	for _, b := range f.Blocks {
		b.first, b.last = 0, 0
	}
	for _, b := range slices.Backward(f.Blocks[1:]) {
		b.Dominator.last += b.last + 1 // for now, the size of the subtree below it
	}
	next := Borrow[int32](f, len(f.Blocks))
	next[0] = 1
	for _, b := range f.Blocks[1:] {
		b.first = next[b.Dominator.Order]
		next[b.Dominator.Order] += b.last + 1
		b.last, next[b.Order] = b.first+b.last, b.first+1
		b.Dominator.Dominated = f.room.edges.Append(b.Dominator.Dominated, b)
	}
}

func nearestCommon(a, b *Block) *Block {
	for a != nil && a != b {
		if a.Order > b.Order {
			a = a.Dominator
		} else {
			b = b.Dominator
		}
	}
	return b
}

func (f *Func) findLoops() {
	f.Loops = nil
	found, pool, room := false, poolOf[*Block](f), Borrow[*Block](f, 2*len(f.Blocks))
	for _, header := range slices.Backward(f.Blocks) {
		work := room[:0]
		for _, pred := range header.Preds {
			if header.Dominates(pred) {
				work = append(work, pred)
			}
		}
		if len(work) > 0 {
			found, header.Loop = true, &Loop{Header: header, Innermost: true}
			header.Loop.gather(work)
		}
	}
	if !found {
		return
	}
	top := room[:0]
	for _, b := range f.Blocks {
		around := b.Loop
		if b.IsHeader() {
			around = around.Parent
		}
		if around == nil {
			top = append(top, b)
		} else {
			around.members = pool.Append(around.members, b)
		}
	}
	f.setOrder(f.place(f.Blocks[:0], top, 1))
}

// gather walks back from the latches. The loops inside have been found already.
func (l *Loop) gather(work []*Block) {
	for len(work) > 0 {
		b := work[len(work)-1]
		work = work[:len(work)-1]
		inner := b.Loop
		for inner != nil && inner.Parent != nil {
			inner = inner.Parent
		}
		switch {
		case inner == nil:
			b.Loop, work = l, append(work, b.Preds...)
		case inner != l:
			inner.Parent, l.Innermost, work = l, false, append(work, inner.Header.Preds...)
		}
	}
}

func (f *Func) place(order, members []*Block, depth int) []*Block {
	for _, b := range members {
		start := len(order)
		if order = append(order, b); b.IsHeader() {
			f.Loops, b.Loop.Depth = append(f.Loops, b.Loop), depth
			order = f.place(order, b.Loop.members, depth+1)
			b.Loop.Blocks = order[start:len(order):len(order)]
		}
	}
	return order
}

// findCold marks the blocks that lead only to failure, and then those that only cold ones lead to.
func (f *Func) findCold() {
	doomed := Borrow[bool](f, len(f.Blocks))
	for _, b := range slices.Backward(f.Blocks[1:]) {
		doomed[b.Order] = b.End != nil && (b.End.Op == ir.Fail ||
			len(b.Succs) > 0 && !slices.ContainsFunc(b.Succs, func(next *Block) bool { return !doomed[next.Order] }))
	}
	for _, b := range f.Blocks[1:] {
		warmPred := slices.ContainsFunc(b.Preds, func(pred *Block) bool { return !pred.Cold && !b.Dominates(pred) })
		b.Cold = b.Cold || !warmPred || doomed[b.Order]
	}
}

// ShapeLoops gives each loop a preheader, which only jumps to it, and one latch.
func (f *Func) ShapeLoops() {
	f.Analyse()
	for _, l := range f.Loops {
		var entries, latches []*Block
		for _, pred := range l.Header.Preds {
			if l.Has(pred) {
				latches = append(latches, pred)
			} else {
				entries = append(entries, pred)
			}
		}
		if len(entries) > 1 || len(entries[0].Succs) > 1 {
			f.Funnel(l.Header, entries...)
		}
		if len(latches) > 1 {
			f.Funnel(l.Header, latches...)
		}
	}
	f.Analyse()
}

// WalkDominators visits each block before those that it dominates, and calls leave after them.
func (f *Func) WalkDominators(enter, leave func(*Block)) {
	f.Analyse()
	var walk func(b *Block)
	walk = func(b *Block) {
		enter(b)
		for _, below := range b.Dominated {
			walk(below)
		}
		leave(b)
	}
	walk(f.Blocks[0])
}
