package count

import (
	"iter"
	"math"

	"github.com/vistula-lang/vistula/runtime/internal/heap"
)

// An id is twice an object's index in H, or an odd number for an array. Zero is no node.
type id uint32

// A node is what the paper adds to an instance (sections 6.2 and 6.5.3).
type node struct {
	// name is the object's Ref or the array's address. It is zero while the id is not in use.
	name uint64
	ext  uint32
	// desc is the first node that this one hosts, and the rest are its siblings.
	host, desc, next, previous id
	// marks has the flags, and above them the last round that held the node.
	marks uint32
}

// The flags of a node.
const (
	listed = 1 << iota // it is in the worklist
	spared             // it was left to the collector
	oneRound
	flags = oneRound - 1
)

// chunkSize is the step by which a table grows, so that none is ever copied.
const chunkSize = 1024

type table struct {
	chunks [2][]*[chunkSize]node
	arrays map[heap.Array]id
	// spare has the ids that arrays have given back, and issued is how many there are in all.
	spare  []id
	issued id
}

func (t *table) node(x id) *node { return &t.chunks[x&1][x/2/chunkSize][x/2%chunkSize] }

func (t *table) has(x id) bool { return int(x/2/chunkSize) < len(t.chunks[x&1]) }

// isArray is also true of none. No reference is direct where they are counted.
func isArray(name uint64) bool { return heap.Ref(name).IsDirect() }

func (t *table) named(name uint64) id {
	if name == 0 {
		return 0
	} else if isArray(name) {
		return t.arrays[heap.Array(name)]
	}
	if x := id(heap.Ref(name).Index()) * 2; t.has(x) && t.node(x).name == name {
		return x
	}
	return 0
}

func (t *table) all() iter.Seq[id] {
	return func(yield func(id) bool) {
		for parity, chunks := range t.chunks {
			for index := range len(chunks) * chunkSize {
				if x := id(2*index + parity); t.node(x).name != 0 && !yield(x) {
					return
				}
			}
		}
	}
}

// encloses reports whether y is in τ(x).
func (t *table) encloses(x, y id) bool {
	for y != 0 && y != x {
		y = t.node(y).host
	}
	return y != 0
}

func (t *table) link(x, host id) {
	n := t.node(x)
	if n.host, n.next, n.previous = host, 0, 0; host == 0 {
		return
	}
	if n.next, t.node(host).desc = t.node(host).desc, x; n.next != 0 {
		t.node(n.next).previous = x
	}
}

func (t *table) unlink(x id) {
	n := t.node(x)
	if n.next != 0 {
		t.node(n.next).previous = n.previous
	}
	if n.previous != 0 {
		t.node(n.previous).next = n.next
	} else if n.host != 0 {
		t.node(n.host).desc = n.next
	}
}

func (c *Counter) insert(name uint64, host id) (x id) {
	switch last := len(c.spare) - 1; {
	case !isArray(name):
		x = id(heap.Ref(name).Index()) * 2
	case last >= 0:
		x, c.spare = c.spare[last], c.spare[:last]
	default:
		x, c.issued = 2*c.issued+1, c.issued+1
	}
	for !c.has(x) {
		c.chunks[x&1] = append(c.chunks[x&1], new([chunkSize]node))
	}
	if *c.node(x) = (node{name: name}); isArray(name) {
		c.arrays[heap.Array(name)] = x
	}
	c.link(x, host)
	c.schedule(x)
	return x
}

// remove takes one node out of its tree. That changes no other count.
func (t *table) remove(x id) {
	n := t.node(x)
	for y := n.desc; y != 0; {
		next := t.node(y).next
		t.link(y, n.host)
		y = next
	}
	if t.unlink(x); isArray(n.name) {
		delete(t.arrays, heap.Array(n.name))
		t.spare = append(t.spare, x)
	}
	*n = node{}
}

func (c *Counter) cell(x id) heap.Address {
	if name := c.node(x).name; !isArray(name) {
		return heap.Address(c.heap.Member(heap.Ref(name)))
	}
	return heap.Address(c.node(x).name)
}

// around returns the nearest node on the static chain from an instance.
func (c *Counter) around(i heap.Instance) id {
	for ; i != 0; i = i.Link() {
		if x := c.named(uint64(i.Ref())); x != 0 {
			return x
		}
	}
	return 0
}

// target returns the node that a word keeps. A reference to a prefixed block keeps the block's host.
func (c *Counter) target(word uint64) id {
	x := c.named(word)
	if x == 0 && !isArray(word) {
		x = c.around(c.heap.Member(heap.Ref(word)))
		c.overcounted = c.overcounted || x != 0
	}
	return x
}

// count adds a reference from the holder to the target, or takes one away.
func (c *Counter) count(holder, target id, change int32) {
	for x := target; x != 0 && !c.encloses(x, holder); x = c.node(x).host {
		if n := c.node(x); n.ext != math.MaxUint32 {
			if n.ext += uint32(change); n.ext == 0 {
				c.schedule(x)
			}
		}
	}
}

// countAll is count for every reference that a node holds.
func (c *Counter) countAll(holder id, change int32) {
	cell := c.cell(holder)
	if holder&1 == 0 {
		for _, offset := range c.words[heap.Instance(cell).Shape()] {
			if word := *heap.Instance(cell).Field(int(offset)); word != 0 {
				c.count(holder, c.target(word), change)
			}
		}
		return
	}
	for _, word := range heap.Array(cell).Element(0).Words(heap.Array(cell).Count()) {
		c.count(holder, c.target(word), change)
	}
}
