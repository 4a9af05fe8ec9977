// Package heap is the storage of a running program: one arena of words, outside
// the view of Go's collector.
//
// The arena starts with the machine's registers and a static area, for what
// lasts as long as the run. Then come the table H (Bartol, section 7), the mark
// bits and the pages. A page holds cells of one kind and size; a large cell has
// pages of its own. The free cells of a kind and size form a list whose head is
// a register, so both engines allocate and free without calling this package.
//
// Frames, ended instances and killed objects are freed on line. Everything else
// is left to a precise mark-sweep collector, which sweeps a page only when its
// cells are wanted.
package heap

import (
	"errors"
	"fmt"
	"time"
)

// The machine's registers, as offsets from Heap.Base.
const (
	// Cuts counts the instances that were deleted while something could still be inside
	// them, less those that the collector has taken. While it is zero, no static chain is cut.
	Cuts = iota * WordSize
	// Current is the innermost object or system head on the operating chain.
	Current
	// FreeItem is the index of the first released item of H, or zero.
	FreeItem
	// BirthTable is the address of the generator numbers: 32 bits for each item of H.
	BirthTable
	// PagesStart is the address of the first page. Text frames below it are constant.
	PagesStart
	// EmptyList is a free list that never has a cell.
	EmptyList
	// TakeMask is all ones, unless stress forbids a kernel to take any cell.
	TakeMask
	// Notation holds the decimal mark and the low ten, as package text encodes them.
	Notation
	// NativeExit is where native code jumps to leave to Go.
	NativeExit
	// Result is the first word of a result on its way to a waiting frame.
	Result
	// Results is three words for the results of an instruction beyond its first.
	Results
	_
	_
	// EmptyArray is what an array variable refers to before its declaration is reached.
	EmptyArray

	// Reading and Writing are each a Window.
	Reading      = EmptyArray + ArrayData
	Writing      = Reading + windowSize
	freeLists    = Writing + windowSize
	registersEnd = freeLists + int(kindCount)*classCount*WordSize
)

// ErrOutOfMemory says that a request does not fit under the limit, even after a collection.
var ErrOutOfMemory = errors.New("out of memory")

// Roots is the collector's view of the machine.
type Roots interface {
	// MarkRoots marks the current frame and whatever else the machine holds.
	MarkRoots()
	// MarkFrame marks what the live slots of a frame refer to.
	MarkFrame(frame Address)
}

// Config describes a heap.
type Config struct {
	// Limit bounds the bytes in pages and in H. Zero selects a default below the
	// machine's memory. Either is lowered to what the system lets the process map.
	Limit int64
	// StaticSize is the room for Static.
	StaticSize int
	// Shapes describes the instances, by shape number.
	Shapes []Shape
	Roots  Roots
	// Direct makes the references to immortal objects direct.
	Direct bool
	// Stress makes every allocation collect first.
	Stress bool
	// Verify makes every collection check the heap's invariants.
	Verify bool
	// Counted says that CountWith will be called.
	Counted bool
	// LastNumber, if not zero, narrows the object numbers, so that tests can exhaust them.
	LastNumber uint16
}

// Stats counts the collector's work.
type Stats struct {
	Collections int
	// PeakBytes is the most that pages and H held at once.
	PeakBytes int64
	// Retired counts the items of H whose object numbers ran out.
	Retired int
	// LongestPause is the longest that a collection or a round of counting has taken.
	LongestPause time.Duration
}

// Heap is an arena and its allocator.
type Heap struct {
	// Base is the start of the arena.
	Base Address
	// Table is the start of H. It lies within 2 GB of Base.
	Table Address
	Stats Stats

	config    Config
	arena     *arena
	static    Address
	constants []Address // the constant text frames, ascending

	// provisional says that the default limit has not been compared with the machine's memory yet.
	provisional bool
	bound       Bound
	refused     bool // whether the last commit failed
	// The first region has the registers, the static area and H.
	tableRegion, birthRegion, markRegion, pageRegion region

	births     Address
	items      uint32 // the length of H, which is LASTITEM in the paper
	maxItems   uint32
	lastNumber uint64

	marks      Address
	pagesStart Address
	pages      pageTable
	spans      []*span
	unswept    [kindCount][classCount][]*span
	used       int64 // bytes in pages and H
	allowance  int64 // bytes to hand out before the next collection
	live       int64
	worked     int64 // polls since the last collection
	work       []Address

	counter Counter
	// countedAllowance takes the place of allowance for instances and frames, if there is a counter.
	countedAllowance, leastCounted int64
	shade                          *arena
	shadow                         Shadow
}

// New reserves an arena. Its memory is used only as the program needs it.
func New(config Config) (*Heap, error) {
	h := &Heap{config: config, provisional: config.Limit <= 0, items: 1, lastNumber: retiredNumber - 1, allowance: minAllowance}
	if h.config.Limit = min(config.Limit, maxLimit); h.provisional {
		h.config.Limit = defaultLimit()
	}
	if config.Counted {
		h.config.Limit = min(h.config.Limit, maxCountedLimit)
	}
	if config.LastNumber != 0 {
		h.lastNumber = min(h.lastNumber, uint64(config.LastNumber))
	}
	if config.StaticSize > 1<<30 {
		return nil, ErrOutOfMemory
	}
	l, err := h.reserveArena()
	if err != nil {
		return nil, fmt.Errorf("the system refuses address space for the program: %w", err)
	}
	h.Base = Address(alignUp(uint64(h.arena.start()), boundary))
	h.static, h.Table = h.Base+Address(registersEnd), h.Base+Address(l.table)
	h.births, h.marks = h.Base+Address(l.births), h.Base+Address(l.marks)
	h.pagesStart = Address(alignUp(uint64(h.Base)+l.pages, hugePage))
	h.maxItems, h.pages.capacity = uint32(l.items), int(l.pageBytes/pageSize)
	h.tableRegion, h.birthRegion = newRegion(h.Base, h.births), newRegion(h.births, h.marks)
	h.markRegion, h.pageRegion = newRegion(h.marks, h.pagesStart), newRegion(h.pagesStart, h.pagesStart+Address(l.pageBytes))
	h.arena.preferHugePages(h.Table, l.items*WordSize)
	h.arena.preferHugePages(h.pagesStart, l.pageBytes)
	if !h.reach(&h.tableRegion, h.Table+WordSize) {
		return nil, errors.Join(errors.New("the system refuses memory for the program"), h.Close())
	}
	*h.item(0) = retiredNumber << RefNumberShift // so that none is not a member
	if !config.Stress {
		*h.Register(TakeMask) = ^uint64(0)
	}
	*h.Register(PagesStart) = uint64(h.pagesStart)
	*h.Register(BirthTable) = uint64(h.births)
	return h, nil
}

// Close gives all the memory back.
func (h *Heap) Close() (err error) {
	if h.shade != nil {
		err = h.shade.release()
	}
	return errors.Join(err, h.arena.release())
}

// Register returns the register at the given offset from Base.
func (h *Heap) Register(offset int) *uint64 { return h.Registers().Word(offset) }

// Static returns zeroed space that lasts as long as the heap. The requests must
// add up to no more than Config.StaticSize.
func (h *Heap) Static(size int) Address {
	start := h.static
	h.static += Address(alignUp(uint64(size), WordSize))
	if h.static > h.Table {
		panic("heap: the static area is too small")
	}
	return start
}

// Holds reports whether a lies in the static area or in a page that is in use.
func (h *Heap) Holds(a Address) bool {
	return h.Base <= a && a < h.static || a >= h.pagesStart && h.pageOf(a) < len(h.pages.owners) && h.spanOf(a) != nil
}

// IsStatic reports whether a lies among the registers or in the static area.
func (h *Heap) IsStatic(a Address) bool { return h.Base <= a && a < h.Table }

func (h *Heap) charge(bytes int64) {
	h.used += bytes
	h.Stats.PeakBytes = max(h.Stats.PeakBytes, h.used)
}

func alignUp(n, unit uint64) uint64 { return (n + unit - 1) &^ (unit - 1) }
