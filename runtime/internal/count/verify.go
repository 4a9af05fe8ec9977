package count

import (
	"fmt"
	"math"

	"github.com/vistula-lang/vistula/runtime/internal/heap"
)

// eagerRounds is how many rounds come at every entry under --verify, whatever they cost.
const eagerRounds = 256

// A checker is the state of --verify. A broken invariant is a fault in Vistula, so it panics.
type checker struct {
	verify bool
	// overcounted says that a count may be too high: a reference that it has can have come to dangle.
	overcounted bool
	// checking says that the heap was marked before the present round.
	checking       bool
	begun, nextDue int
}

// beginCheck checks each of the first rounds, and then ever fewer.
func (c *Counter) beginCheck() {
	const spacing = eagerRounds
	if c.begun++; c.verify && c.begun >= c.nextDue {
		c.Check()
		c.checking, c.nextDue = true, c.begun+c.begun/spacing*(1+c.begun/spacing/spacing)
	} else {
		c.checking = false
	}
}

// Check recounts, and looks for a reachable object that has no node.
func (c *Counter) Check() {
	c.apply()
	c.recount()
	c.heap.Check()
	c.heap.EachMarked(func(i heap.Instance) {
		if c.isObject(i) && i.State() != heap.Deleted && c.named(uint64(i.Ref())) == 0 {
			panic("an object is not counted")
		}
	})
}

func (c *Counter) checkUnreachable(x id) {
	if c.checking && c.heap.IsMarked(c.cell(x)) {
		panic("counting deletes what the program can reach (invariant RC1)")
	}
}

func (c *Counter) recount() {
	var before []uint32
	for x := range c.all() {
		before, c.node(x).ext = append(before, c.node(x).ext), 0
	}
	for x := range c.all() {
		c.countAll(x, +1)
	}
	for x := range c.all() {
		n, counted := c.node(x), before[0]
		if counted < n.ext || counted > n.ext && !c.overcounted && counted != math.MaxUint32 {
			panic(fmt.Sprintf("%d references are counted where there are %d (invariant RC2)", counted, n.ext))
		}
		if n.ext, before = counted, before[1:]; counted == 0 && n.marks&(listed|spared) == 0 {
			panic("a node without references is not in the worklist (invariant RC3)")
		}
	}
}
