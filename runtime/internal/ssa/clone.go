package ssa

import "github.com/vistula-lang/vistula/runtime/internal/ir"

// A Cloner copies blocks. The form is broken from the first Clone until Repair.
type Cloner struct {
	f         *Func
	originals []*Value
	copies    map[*Value][]*Value
}

// NewCloner returns a cloner for f.
func (f *Func) NewCloner() *Cloner { return &Cloner{f: f, copies: map[*Value][]*Value{}} }

// Clone copies blocks that are entered only at the first, and returns the copy of that. The copy is
// entered from the block from, with the operands that the original's phis have for the predecessor like.
// The caller adds from's edge to it. The copies leave to where the originals do.
func (c *Cloner) Clone(blocks []*Block, from, like *Block) *Block {
	f, twins, values := c.f, make(map[*Block]*Block, len(blocks)), map[*Value]*Value{}
	for _, b := range blocks {
		twin := f.NewBlock()
		twins[b], twin.Cold = twin, b.Cold
		b.Each(func(v *Value) {
			w := f.NewValue(twin, v.Origin, v.Class, v.Operation, v.Args...)
			w.Proved, w.Natural, values[v] = v.Proved, v.Natural, w
			switch {
			case v.Op == ir.Phi:
				w.Args, twin.Phis = w.Args[:0], append(twin.Phis, w)
			case v == b.End:
				twin.End = w
			default:
				twin.Values = append(twin.Values, w)
			}
			if c.copies[v] == nil {
				c.originals = append(c.originals, v)
			}
			c.copies[v] = append(c.copies[v], w)
		})
	}
	inside := func(v *Value) *Value {
		if w := values[v]; w != nil {
			return w
		}
		return v
	}
	head := twins[blocks[0]]
	head.Preds = []*Block{from}
	for i, phi := range blocks[0].Phis {
		head.Phis[i].Args = append(head.Phis[i].Args, phi.Args[blocks[0].PredIndex(like)])
	}
	for _, b := range blocks {
		twin := twins[b]
		twin.Each(func(w *Value) {
			for i := 0; i < len(w.Args) && w.Op != ir.Phi; i++ {
				w.Args[i] = inside(w.Args[i])
			}
		})
		for _, next := range b.Succs {
			to, index := next, next.PredIndex(b)
			if twins[next] != nil {
				to = twins[next]
			}
			for i, phi := range next.Phis {
				to.Phis[i].Args = append(to.Phis[i].Args, inside(phi.Args[index]))
			}
			f.Link(twin, to)
		}
	}
	return head
}

// CloneFor gives one predecessor of b a copy of its own.
func (c *Cloner) CloneFor(b, pred *Block) *Block {
	twin := c.Clone([]*Block{b}, pred, pred)
	twin.Preds = nil
	c.f.Redirect(pred, b, twin)
	return twin
}

// Repair gives each use of a copied value the copy that reaches it.
func (c *Cloner) Repair() {
	if c.originals == nil {
		return
	}
	c.f.Analyse()
	uses := map[*Value][]Use{}
	c.f.Each(func(user *Value) {
		for i, arg := range user.Args {
			at := user.Block
			if user.Op == ir.Phi {
				at = at.Preds[i]
			}
			if at != arg.Block && c.copies[arg] != nil {
				uses[arg] = append(uses[arg], Use{user, i})
			}
		}
	})
	for _, v := range c.originals {
		if uses[v] == nil {
			continue
		}
		x := c.f.NewVariable(v.Class)
		x.Assign(v.Block, v)
		for _, w := range c.copies[v] {
			x.Assign(w.Block, w)
		}
		for _, use := range uses[v] {
			x.Repair(use)
		}
	}
}
