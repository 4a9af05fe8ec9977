package ssa

import "github.com/vistula-lang/vistula/runtime/internal/ir"

// A Colouring gives each value a number that no value has which is live at the same time. Each number stands
// for a slot of the frame. In SSA form one walk finds that (Hack, "Register Allocation for Programs in SSA Form").
type Colouring struct {
	// Of and Webs are indexed by the ID of a value. A web is the values that phis join. They get one colour where they can.
	Of, Webs []int32
	Count    int

	webs []web // by the ID in Webs
	// taken has the Order of the block in which a colour is in use, and claimed that of the last block in which a web wants it.
	taken, claimed []int
}

type web struct {
	colour, lastBlock int32 // the first is one more than the colour, if it has one
}

// Colour gives a parameter its index as its colour.
func (f *Func) Colour(live *Liveness) *Colouring {
	c := &Colouring{Of: Borrow[int32](f, f.NumValues()), Webs: Borrow[int32](f, f.NumValues()), webs: Borrow[web](f, f.NumValues())}
	c.findWebs(f)
	c.grow(len(f.Code.Parameters))
	for _, b := range f.Blocks[1:] {
		live.Enter(b)
		for _, v := range live.In[b.Order] {
			c.taken[c.Of[v.ID]] = b.Order
		}
		release := func(index int, values ...*Value) {
			for _, v := range values {
				if v.Class != ir.Void && !v.IsConst() && !live.Outlives(v, index) {
					c.taken[c.Of[v.ID]] = 0
				}
			}
		}
		for _, phi := range b.Phis {
			c.choose(phi)
		}
		release(-1, b.Phis...)
		b.EachStep(func(index int, v *Value) {
			if release(index, v.Args...); v.Class != ir.Void {
				c.choose(v)
				release(index, v)
			}
		})
	}
	return c
}

func (c *Colouring) findWebs(f *Func) {
	for id := range c.Webs {
		c.Webs[id] = int32(id)
	}
	find := func(id int32) int32 {
		for ; c.Webs[id] != id; id = c.Webs[id] {
			c.Webs[id] = c.Webs[c.Webs[id]]
		}
		return id
	}
	for _, b := range f.Blocks {
		for _, phi := range b.Phis {
			for i, arg := range phi.Args {
				last := max(c.webs[find(phi.ID)].lastBlock, int32(b.Order), int32(b.Preds[i].Order))
				// What a loop starts from is often needed beside the loop's variable.
				if !arg.IsConst() && (!b.IsHeader() || b.Loop.Defines(arg)) {
					last, c.Webs[find(arg.ID)] = max(last, c.webs[find(arg.ID)].lastBlock), find(phi.ID)
				}
				c.webs[find(phi.ID)].lastBlock = last
			}
		}
	}
	for id := range c.Webs {
		c.Webs[id] = find(int32(id))
	}
}

func (c *Colouring) grow(count int) {
	for ; c.Count < count; c.Count++ {
		c.taken, c.claimed = append(c.taken, 0), append(c.claimed, 0)
	}
}

func (c *Colouring) choose(v *Value) {
	w, here := &c.webs[c.Webs[v.ID]], v.Block.Order
	colour := c.preferred(v, w)
	if colour < 0 {
		for colour = 0; colour < c.Count && (c.taken[colour] == here || c.claimed[colour] >= here); colour++ {
		}
		c.grow(colour + 1)
	}
	if c.Of[v.ID], c.taken[colour] = int32(colour), here; w.colour == 0 || v.Op == ir.Phi && v.Block.IsHeader() {
		w.colour, c.claimed[colour] = int32(colour+1), max(c.claimed[colour], int(w.lastBlock))
	}
}

func (c *Colouring) preferred(v *Value, w *web) int {
	const wordSize = 8
	here := v.Block.Order
	switch {
	case v.Op == ir.Parameter:
		return int(v.Offset / wordSize)
	case w.colour != 0 && c.taken[w.colour-1] != here:
		return int(w.colour - 1)
	case v.Op == ir.Phi:
		for i, arg := range v.Args {
			if v.Block.Preds[i].Order < here && !arg.IsConst() && c.taken[c.Of[arg.ID]] != here {
				return int(c.Of[arg.ID])
			}
		}
	}
	return -1
}
