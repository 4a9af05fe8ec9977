// Package ssa holds a routine in static single assignment form: a graph of
// blocks, in which each value is defined once and a phi chooses among values
// where ways meet. It has the analyses and the edits that passes share.
//
// Effects keep their order by standing in their blocks; there is no value for
// memory. A check is an ordinary value that ends the routine if it fails, so it
// does not split its block. Whatever is safe only after a check takes the
// check's result as an operand, which is what keeps it from moving above it.
//
// The first block is an empty root. Its successors are the ways in: the call,
// and each landing of a goto. So no value but a constant reaches a landing.
package ssa

import (
	"slices"

	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/link"
)

// Func is a routine.
type Func struct {
	Code *ir.Code
	Heap *heap.Heap
	// Blocks begins with the root. After Analyse, a block follows those that
	// lead to it, but for the ways back, and the blocks of a loop are together.
	Blocks []*Block
	// Loops lists each loop before those inside it. Analyse fills it in.
	Loops []*Loop

	constants      map[constantKey]*Value
	values, blocks int32
	room           *Workspace
	variable       int32
	// analysed and tidy say that Analyse and Tidy have nothing to do.
	analysed, tidy bool
}

// Value is an operation and its result.
type Value struct {
	ir.Operation
	ID    int32
	Class ir.Class
	// Proved says that a check cannot fail, or that a class test is not given none, where the value stands.
	Proved bool
	// Natural says of a division that, where it stands, neither operand is negative.
	Natural bool
	Args    []*Value
	// Block is nil for a constant.
	Block *Block
	ir.Origin

	replacement *Value
}

// Block is a sequence of values that is entered only at its start.
type Block struct {
	ID           int32
	Phis, Values []*Value
	// End is a Jump, a Branch, an operation that Ends, or a check. Such a check is a
	// guard: where it would fail, control goes to the first successor instead.
	End *Value
	// Preds has the operands of a phi in order. A Branch that holds goes to the first of Succs.
	// No block is in either list twice.
	Preds, Succs []*Block
	// Cold marks a block that seldom runs.
	Cold bool

	// Analyse fills in the rest.

	// Order is the index in Func.Blocks.
	Order     int
	Dominator *Block
	Dominated []*Block
	// Loop is the innermost loop that the block is in, or nil.
	Loop *Loop

	owner       *Func
	first, last int32 // the numbers of its subtree of the dominator tree
	variableState
}

type constantKey struct {
	real bool
	bits int64
}

// NumValues returns a bound on the IDs of values.
func (f *Func) NumValues() int { return int(f.values) }

// NumBlocks returns a bound on the IDs of blocks.
func (f *Func) NumBlocks() int { return int(f.blocks) }

// NewBlock adds a block without an End.
func (f *Func) NewBlock() *Block {
	b := &f.room.blocks.Take(1)[0]
	b.ID, b.Order, b.owner = f.blocks, len(f.Blocks), f
	f.blocks, f.Blocks, f.analysed = f.blocks+1, append(f.Blocks, b), false
	return b
}

// NewValue returns a value for the caller to put in b.
func (f *Func) NewValue(b *Block, origin ir.Origin, class ir.Class, o ir.Operation, args ...*Value) *Value {
	v, operands := &f.room.values.Take(1)[0], f.room.operands.Take(len(args))
	copy(operands, args)
	v.Operation, v.ID, v.Class, v.Args, v.Block, v.Origin = o, f.values, class, operands, b, origin
	f.values++
	return v
}

// Constant returns the value with the given bits. Nothing but a real differs from a word:
// whatever a constant refers to is held by a permanent instance too.
func (f *Func) Constant(class ir.Class, bits int64) *Value {
	key := constantKey{class == ir.Real, bits}
	v := f.constants[key]
	if v == nil {
		if !key.real {
			class = ir.Word
		}
		v = f.NewValue(nil, ir.Origin{}, class, ir.Operation{Op: ir.Const, Bits: bits})
		f.constants[key] = v
	}
	return v
}

// Word returns a constant word.
func (f *Func) Word(k int64) *Value { return f.Constant(ir.Word, k) }

// IsDirect reports whether the references that a class qualifies are direct. The class may be nil.
func (f *Func) IsDirect(class *link.Unit) bool {
	return class != nil && !class.Dangles && f.Heap.HasDirectRefs()
}

// IsConst reports whether v is a constant.
func (v *Value) IsConst() bool { return v.Op == ir.Const }

// Is reports whether v is the constant with the given bits.
func (v *Value) Is(bits int64) bool { return v.Op == ir.Const && v.Bits == bits }

// ReplaceBy takes v out, and makes its users use w. That shows after Tidy, or through Current.
func (v *Value) ReplaceBy(w *Value) {
	if w = w.Current(); w != v {
		v.Remove()
		v.replacement = w
	}
}

// Remove takes out a value that nothing uses.
func (v *Value) Remove() { v.Operation, v.Args, v.Block.owner.tidy = ir.Operation{}, nil, false }

// Current returns the value that has replaced v, or v.
func (v *Value) Current() *Value {
	w := v
	for w.replacement != nil {
		w = w.replacement
	}
	if v.replacement != nil {
		v.replacement = w
	}
	return w
}

// Refresh makes the operands current.
func (v *Value) Refresh() {
	for i, arg := range v.Args {
		if arg.replacement != nil {
			v.Args[i] = arg.Current()
		}
	}
}

// Become changes the operation and operands of v.
func (v *Value) Become(op ir.Op, args ...*Value) {
	v.Operation, v.Args, v.Proved, v.Natural = ir.Operation{Op: op}, append(v.Args[:0], args...), false, false
}

// Operands returns the operands of v itself, without those of an operation that it stands For, or of a witness.
func (v *Value) Operands() []*Value {
	switch v.Op {
	case ir.Deref:
		return v.Args[:1]
	case ir.Within:
		return v.Args[:3]
	case ir.Require, ir.Add, ir.Subtract, ir.Multiply:
		return v.Args[:2]
	}
	return v.Args
}

// Shown returns the operation that package vm is shown for v, and its operands.
func (v *Value) Shown() (ir.Operation, []*Value) {
	o := v.Operation
	if o.For == ir.Nop {
		return o, v.Args
	}
	if o.Op, o.For = o.For, ir.Nop; v.Op == ir.Leave {
		return o, v.Args
	}
	return o, v.Args[len(v.Operands()):]
}

// IsGuard reports whether v is a check that ends its block.
func (v *Value) IsGuard() bool { return v.Block != nil && v.Block.End == v && v.Op.Has(ir.Checks) }

// Each visits the phis, the values and the End of the block.
func (b *Block) Each(visit func(*Value)) {
	for _, v := range b.Phis {
		visit(v)
	}
	for _, v := range b.Values {
		visit(v)
	}
	visit(b.End)
}

// Each visits every value but the constants.
func (f *Func) Each(visit func(*Value)) {
	for _, b := range f.Blocks {
		b.Each(visit)
	}
}

// Count returns the number of values with any of the traits.
func (f *Func) Count(traits ir.Trait) (n int) {
	f.Each(func(v *Value) {
		if v.Op.Has(traits) {
			n++
		}
	})
	return n
}

// Landing returns the label of the program for which a way in, other than the first, is there.
func (b *Block) Landing() int {
	return b.Values[slices.IndexFunc(b.Values, func(v *Value) bool { return v.Op == ir.Landing })].Label
}

// PredIndex returns the place of pred among the predecessors.
func (b *Block) PredIndex(pred *Block) int { return slices.Index(b.Preds, pred) }

// Dominates reports whether every way to other goes through b, which may be other itself.
func (b *Block) Dominates(other *Block) bool { return b.first <= other.first && other.first <= b.last }
