// Package count is scope-based reference counting, the strategy D′ of Lindstrom and Soffa (section 6).
//
// The nodes are the objects and the arrays of references. A node's host is the nearest
// object on its static chain, and τ(x) is x with all that it hosts, at any depth. ext(x)
// counts the references that lead into τ(x) from nodes outside it. Under the strict
// discipline those all lead to x itself, which is the paper's definition. A reference that
// escapes also counts for each host that it enters, so τ(x) can be deleted in any program
// once ext(x) is zero. The paper's invariants then read:
//
//   - RC1: no reference leads to a deleted node.
//   - RC2: ext(x) is the number just defined. A kill can leave it too high for the victim's hosts.
//   - RC3: after a round, a node with ext(x) = 0 is held, waits in the worklist, or is left to the collector.
//   - RC4 is not kept. The paper terminates what a deleted chain leaves behind, and a program could
//     tell. A chain with anything on it that may outlive the tree is left to the collector.
//
// Counting is deferred: translated code only logs what it stores in nodes. The variables of blocks and procedures,
// and the registers of frames, are not counted: a round looks at them, and holds what they lead to.
// Those of an idle chain belong to its head, so a coroutine does not hold itself.
//
// The collector is the paper's D″ (section 7). It takes the cycles, and has their references uncounted.
package count

import (
	"iter"
	"time"

	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/link"
)

// Machine is what a Counter asks of package vm.
type Machine interface {
	// EachRoot visits the references and addresses that the frames of a chain still need, and returns
	// the number of frames. The chain is the idle one of a detached object, or for zero the operating chain.
	EachRoot(object heap.Instance, ref func(heap.Ref), pointer func(heap.Address)) int
	// Held lists the permanent instances, and the others that the machine itself keeps.
	Held() iter.Seq[heap.Instance]
	// Chain lists the instances on the idle chain of a detached object.
	Chain(object heap.Instance) iter.Seq[heap.Instance]
	// Abandon ends the instances on the idle chain of a detached object, and frees its frames.
	Abandon(object heap.Instance)
}

// An entry of the log says that a word of a node has changed. A node's first entry is its birth;
// that of an array has the Ref of the object that declares it, if one does, for its new word.
const (
	EntryNode = iota * heap.WordSize // a Ref, or the address of an array
	EntryOld
	EntryNew
	EntrySize
)

// logEntries keeps the garbage between two rounds within the processor's caches.
const logEntries = 2048

// A Log is where translated code writes entries.
type Log struct {
	// Next is the word that has the address of the next entry. When that is End, the code must have Drain called.
	Next, End heap.Address
}

// A Counter counts the references of one run.
type Counter struct {
	Log Log
	// Deleted counts the nodes that were freed without the collector.
	Deleted int64

	heap    *heap.Heap
	program *link.Program
	machine Machine
	annex   heap.Annex
	// first is the first entry of the log, and pending the first that has not been applied.
	first, pending heap.Address
	// words has, by shape, the offsets of the attributes that lead to nodes.
	words [][]uint32
	table
	rounds
	checker
}

// New returns a Counter for a heap that has nothing in it yet, and no direct references.
func New(h *heap.Heap, p *link.Program, machine Machine, verify bool) (*Counter, error) {
	c := &Counter{heap: h, program: p, machine: machine, words: make([][]uint32, len(p.Units)), checker: checker{verify: verify}}
	c.arrays = map[heap.Array]id{}
	start, err := c.annex.Allocate(heap.WordSize + logEntries*EntrySize)
	if err != nil {
		return nil, err
	}
	c.first = start + heap.WordSize
	if c.Log = (Log{start, c.first + logEntries*EntrySize}); verify {
		c.Log.End = c.first + EntrySize // so that a short program has rounds too
	}
	c.pending, *start.Link() = c.first, c.first
	for _, u := range p.Units[1:] {
		for _, layer := range u.Layers {
			for _, field := range layer.Fields {
				if field.Type.HoldsReferences() {
					c.words[u.Number] = append(c.words[u.Number], uint32(field.Place))
				}
			}
		}
	}
	return c, nil
}

// Close gives the log's memory back.
func (c *Counter) Close() error { return c.annex.Close() }

// Drain empties the log, and deletes what it can if enough has been logged to pay for a round.
func (c *Counter) Drain() {
	started := time.Now()
	c.apply()
	if c.pending, *c.Log.Next.Link() = c.first, c.first; c.logged >= c.scanned || c.verify && c.begun < eagerRounds {
		c.round()
	}
	c.heap.Paused(started)
}

// apply brings the counts up to date.
func (c *Counter) apply() {
	for end := *c.Log.Next.Link(); c.pending < end; c.pending += EntrySize {
		entry := c.pending
		c.change(*(entry + EntryNode).Word(), *(entry + EntryOld).Word(), *(entry + EntryNew).Word())
	}
}

// change is setref and remref (section 6.2.1), or a birth.
func (c *Counter) change(name, old, new uint64) {
	c.logged++
	switch holder := c.named(name); {
	case holder != 0:
		if c.count(holder, c.target(new), +1); old != 0 {
			c.count(holder, c.target(old), -1)
		}
	case name == 0:
	case isArray(name):
		host := heap.Array(name).Owner()
		if host == 0 && new != 0 {
			host = c.heap.Member(heap.Ref(new))
		}
		c.insert(name, c.around(host))
	default:
		// A prefixed block has the attributes of a class, but is no node.
		if object := c.heap.Member(heap.Ref(name)); object != 0 && c.isObject(object) {
			c.toWatch(c.insert(name, c.around(object.Link())), object)
		}
	}
}

// Stored is for a reference that package vm has stored in an instance or array.
func (c *Counter) Stored(holder heap.Address, old, new heap.Ref) {
	name := uint64(holder)
	if c.apply(); !c.heap.IsArray(holder) {
		name = uint64(heap.Instance(holder).Ref())
	}
	c.change(name, uint64(old), uint64(new))
}

// Copied is the birth of an array whose elements are not none.
func (c *Counter) Copied(array heap.Array) {
	if c.apply(); array.Dimensions() > 0 {
		c.countAll(c.insert(uint64(array), 0), +1)
	}
}

// Killing comes before the deletion of an object by kill. What it hosts goes to its own host.
func (c *Counter) Killing(object heap.Instance) {
	c.apply()
	if x := c.named(uint64(object.Ref())); x != 0 {
		c.countAll(x, -1)
		c.overcounted = c.overcounted || c.node(x).host != 0 && c.node(x).ext > 0
		c.remove(x)
	}
}

// Collecting implements heap.Counter.
func (c *Counter) Collecting() {
	if c.apply(); c.verify {
		c.recount()
	}
}

// Marked implements heap.Counter. The references of all the garbage are uncounted before any of it goes (section 7.4).
func (c *Counter) Marked() {
	c.findOrphans()
	for x := range c.all() {
		if !c.heap.IsMarked(c.cell(x)) {
			c.countAll(x, -1)
		}
	}
	for x := range c.all() {
		if !c.heap.IsMarked(c.cell(x)) {
			c.remove(x)
		}
	}
}

func (c *Counter) isObject(i heap.Instance) bool { return c.program.Units[i.Shape()].IsClass() }
