package count

import (
	"slices"

	"github.com/vistula-lang/vistula/runtime/internal/heap"
)

// deletionsPerEntry bounds a round. Deletion outpaces birth, but a long list goes in many short pauses.
const deletionsPerEntry = 4

type rounds struct {
	// worklist is the paper's W (section 6.5.1): the nodes whose count has been zero.
	worklist []id
	// coroutines has the objects that may come to have an idle chain.
	coroutines []heap.Ref
	// orphans are the blocks and procedures that have outlived a chain which the collector took.
	orphans []heap.Instance
	// stamp is the number of the present round, placed as in node.marks.
	stamp uint32
	// logged counts the entries since the last round, and scanned the words that that one looked at.
	logged, scanned int
	held, tree      []id
}

func (c *Counter) schedule(x id) {
	if n := c.node(x); n.marks&listed == 0 {
		n.marks |= listed
		c.worklist = append(c.worklist, x)
	}
}

func (c *Counter) toWatch(x id, object heap.Instance) {
	if c.program.Units[object.Shape()].Heads {
		c.coroutines = append(c.coroutines, heap.Ref(c.node(x).name))
	}
}

// round is processqueue (figure 1).
func (c *Counter) round() {
	c.beginCheck()
	budget := deletionsPerEntry * max(c.logged, logEntries)
	c.stamp, c.logged, c.scanned = c.stamp+oneRound, 0, 0
	c.holdAll()
	for budget > 0 && len(c.worklist) > 0 {
		x := c.worklist[len(c.worklist)-1]
		c.worklist = c.worklist[:len(c.worklist)-1]
		n := c.node(x)
		if n.marks&listed == 0 {
			continue
		}
		switch n.marks &^= listed; {
		case n.ext > 0:
		case n.marks&^flags == c.stamp:
			c.held = append(c.held, x)
		default:
			budget -= c.deleteTree(x)
		}
	}
	for _, x := range c.held {
		if c.node(x).name != 0 { // it may have gone with its host, whose own chain held it
			c.schedule(x)
		}
	}
	c.held = c.held[:0]
}

// holdAll holds what the uncounted references lead to.
func (c *Counter) holdAll() {
	for i := range c.machine.Held() {
		c.holdInstance(0, i)
	}
	for _, i := range c.orphans {
		c.holdInstance(0, i)
	}
	// Every block and procedure on a chain is reached, since its frame has its address.
	var head id
	ref := func(r heap.Ref) { c.hold(head, c.target(uint64(r))) }
	pointer := func(a heap.Address) {
		if c.heap.IsInstance(a) {
			c.holdInstance(head, heap.Instance(a))
		} else {
			c.hold(head, c.arrays[heap.Array(a)])
		}
	}
	c.scanned += c.machine.EachRoot(0, ref, pointer)
	c.coroutines = slices.DeleteFunc(c.coroutines, func(r heap.Ref) bool {
		if head = c.named(uint64(r)); head == 0 {
			return true
		}
		object := c.heap.Member(r)
		if object.State() == heap.Detached {
			c.scanned += c.machine.EachRoot(object, ref, pointer)
		}
		return object.State() == heap.Terminated
	})
}

func (c *Counter) holdInstance(head id, i heap.Instance) {
	if c.hold(head, c.around(i)); c.isObject(i) || i.State() == heap.Deleted {
		return
	}
	shape := &c.program.Shapes[i.Shape()]
	c.scanned += (len(shape.Refs) + len(shape.Pointers)) / 4
	for _, offset := range shape.Refs {
		c.hold(head, c.target(*i.Field(int(offset))))
	}
	for _, offset := range shape.Pointers {
		if a := heap.Address(*i.Field(int(offset))); c.heap.IsInstance(a) {
			c.hold(head, c.around(heap.Instance(a)))
		} else {
			c.hold(head, c.arrays[heap.Array(a)])
		}
	}
}

// hold is count, for one round.
func (c *Counter) hold(holder, target id) {
	for x := target; x != 0 && !c.encloses(x, holder); x = c.node(x).host {
		c.node(x).marks = c.stamp | c.node(x).marks&flags
	}
}

// deleteTree is figure 2, with a list in place of recursion. It returns the number of nodes.
func (c *Counter) deleteTree(x id) int {
	c.tree = append(c.tree[:0], x)
	for next := 0; next < len(c.tree); next++ {
		if y := c.tree[next]; c.hasChain(y) && !c.mayGo(y, x) {
			c.node(x).marks |= spared
			return next + 1
		}
		for y := c.node(c.tree[next]).desc; y != 0; y = c.node(y).next {
			c.tree = append(c.tree, y)
		}
	}
	for _, y := range c.tree {
		c.checkUnreachable(y)
		c.countAll(y, -1)
	}
	for _, y := range c.tree {
		if c.hasChain(y) {
			c.machine.Abandon(heap.Instance(c.cell(y)))
		}
	}
	for n := len(c.tree) - 1; n >= 0; n-- {
		y := c.tree[n]
		cell := c.cell(y)
		if c.remove(y); y&1 != 0 {
			c.heap.ReleaseArray(heap.Array(cell))
			continue
		}
		if object := heap.Instance(cell); c.program.Units[object.Shape()].Stranded {
			*object.Link().Users()--
		}
		c.heap.Release(heap.Instance(cell))
	}
	c.Deleted += int64(len(c.tree))
	return len(c.tree)
}

func (c *Counter) hasChain(y id) bool {
	return y&1 == 0 && heap.Instance(c.cell(y)).State() == heap.Detached
}

// mayGo reports whether nothing on the idle chain of y can be needed without τ(x).
func (c *Counter) mayGo(y, x id) bool {
	for i := range c.machine.Chain(heap.Instance(c.cell(y))) {
		if (i.Ref() != 0 || *i.Users() != 0) && !c.encloses(x, c.around(i)) {
			return false
		}
	}
	return true
}

// findOrphans finds the instances that are still needed on the chains that the collector takes. They never end.
func (c *Counter) findOrphans() {
	c.orphans = slices.DeleteFunc(c.orphans, func(i heap.Instance) bool { return !c.heap.IsMarked(heap.Address(i)) })
	c.coroutines = slices.DeleteFunc(c.coroutines, func(r heap.Ref) bool {
		object := c.heap.Member(r)
		if object == 0 || c.heap.IsMarked(heap.Address(object)) || object.State() != heap.Detached {
			return object == 0 || !c.heap.IsMarked(heap.Address(object))
		}
		for i := range c.machine.Chain(object) {
			if c.heap.IsInstance(heap.Address(i)) && c.heap.IsMarked(heap.Address(i)) {
				c.orphans = append(c.orphans, i)
			}
		}
		return true
	})
}
