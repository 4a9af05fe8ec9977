package heap

import (
	"errors"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/vistula-lang/vistula/runtime/bytecode"
)

// A node has one reference and one number.
const (
	nodeShape = 1
	nodeNext  = InstanceHeaderSize
	nodeValue = InstanceHeaderSize + WordSize
)

type fixture struct {
	*Heap
	t        *testing.T
	root     Instance
	refs     []Ref
	pointers []Address
}

func (f *fixture) MarkRoots() {
	for _, r := range f.refs {
		f.MarkRef(r)
	}
	for _, a := range f.pointers {
		f.MarkPointer(a)
	}
}

func (f *fixture) MarkFrame(Address) {}

func newFixture(t *testing.T, config Config) *fixture {
	f := &fixture{t: t}
	config.Roots, config.Verify, config.StaticSize = f, true, 256
	config.Shapes = []Shape{nodeShape: {Size: nodeValue + WordSize, Referable: true, Refs: []uint32{nodeNext}}}
	var err error
	if f.Heap, err = New(config); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = f.Close() })
	f.root = Instance(f.Static(InstanceHeaderSize))
	return f
}

func (f *fixture) node(next Ref, value uint64) Ref {
	i, err := f.NewInstance(nodeShape, Terminated, f.root)
	if err != nil {
		f.t.Fatal(err)
	}
	*i.Field(nodeNext), *i.Field(nodeValue) = uint64(next), value
	return i.Ref()
}

func (f *fixture) kill(r Ref) {
	object := f.Member(r)
	f.Delete(r)
	f.FreeInstance(object)
}

func TestSizeClassesFitAndAscend(t *testing.T) {
	before := uint8(0)
	for size := uint64(1); size <= maxSmallSize; size++ {
		class, cell := classOf(size)
		if listFor(Texts, size) != listOf(Texts, class) {
			t.Fatalf("the table has the wrong class for %d bytes", size)
		}
		if again, _ := classOf(cell); cell < size || cell > max(16, size+size/4+7) || class < before || class >= classCount || again != class {
			t.Fatalf("size %d has class %d, of %d bytes", size, class, cell)
		}
		before = class
	}
}

func TestReusedArraysAreClear(t *testing.T) {
	f := newFixture(t, Config{})
	for count := int64(1); count <= 1000; count += 37 {
		for range 2 {
			a, err := f.NewArray(bytecode.Real, []Bounds{{1, count}}, 0)
			if err != nil {
				t.Fatal(err)
			}
			for i, x := range a.Reals() {
				if a.SetReal(i, 1); x != 0 {
					t.Fatalf("element %d of %d starts as %v", i, count, x)
				}
			}
			f.Registers().FreeArray(a)
		}
	}
}

func TestDeletedReferencesNeverComeBack(t *testing.T) {
	f := newFixture(t, Config{Limit: 1 << 20, LastNumber: 3})
	var dead []Ref
	for range 100 {
		r := f.node(0, 0)
		for _, old := range dead {
			if f.Member(old) != 0 {
				t.Fatalf("%x is a member again, as %x", old, r)
			}
		}
		f.kill(r)
		dead = append(dead, r)
	}
	if f.Stats.Retired != 33 || f.Member(0) != 0 {
		t.Errorf("%d items retired, want 33; member(none) = %x", f.Stats.Retired, f.Member(0))
	}
	f.Check()
}

func TestRandomListsSurviveCollections(t *testing.T) {
	f := newFixture(t, Config{Limit: 1 << 20})
	random := rand.New(rand.NewPCG(1, 2))
	f.refs = make([]Ref, 50)
	lengths := make([]uint64, len(f.refs))
	for range 400_000 {
		switch i := random.IntN(len(f.refs)); {
		case random.IntN(40) == 0:
			f.refs[i], lengths[i] = 0, 0
		case lengths[i] > 0 && random.IntN(5) == 0:
			first := f.refs[i]
			f.refs[i] = Ref(*f.Member(first).Field(nodeNext))
			lengths[i]--
			f.kill(first)
		default:
			lengths[i]++
			f.refs[i] = f.node(f.refs[i], lengths[i])
		}
	}
	for i, r := range f.refs {
		for want := lengths[i]; want > 0; want-- {
			if got := *f.Member(r).Field(nodeValue); got != want {
				t.Fatalf("list %d has %d in place of %d", i, got, want)
			}
			r = Ref(*f.Member(r).Field(nodeNext))
		}
	}
	if f.Stats.Collections < 5 {
		t.Errorf("only %d collections", f.Stats.Collections)
	}
}

func TestSubtextKeepsItsMainFrame(t *testing.T) {
	for _, length := range []int{5, 100_000} {
		f := newFixture(t, Config{Limit: 4 << 20, Stress: true})
		text, _ := f.NewText(length)
		text.Runes()[0], text.Runes()[length-1] = 'a', 'ż'
		last := text.Sub(length-1, 1)
		f.pointers = []Address{last.Start}
		f.Collect()
		if main := f.MainFrame(last); main != text || main.Runes()[0] != 'a' || last.String() != "ż" {
			t.Errorf("the main frame of length %d is lost", length)
		}
	}
}

func TestReusedArraysAreZero(t *testing.T) {
	f := newFixture(t, Config{Limit: 2 << 20})
	for range 20 {
		array, err := f.NewArray(bytecode.Real, []Bounds{{-1, 98}, {1, 1000}}, 0)
		if err != nil {
			t.Fatal(err)
		}
		for i, x := range array.Reals() {
			if array.Reals()[i] = 1; x != 0 {
				t.Fatalf("element %d is %v", i, x)
			}
		}
	}
}

func TestHugeArraysAreRefused(t *testing.T) {
	f := newFixture(t, Config{Limit: 1 << 20})
	whole := Bounds{math.MinInt64, math.MaxInt64}
	for _, bounds := range [][]Bounds{{whole}, {{1, 1 << 32}, {1, 1 << 32}}, {{1, 1 << 61}}, {{1, 1 << 20}}} {
		if _, err := f.NewArray(bytecode.Integer, bounds, 0); !errors.Is(err, ErrOutOfMemory) {
			t.Errorf("%v: %v", bounds, err)
		}
	}
	if array, err := f.NewArray(bytecode.Integer, []Bounds{whole, whole, {1, 0}}, 0); err != nil || array.Count() != 0 {
		t.Errorf("an empty array: %v", err)
	}
}

func TestCheckFindsAFreedCellInUse(t *testing.T) {
	f := newFixture(t, Config{Limit: 1 << 20})
	r := f.node(0, 0)
	f.pointers = []Address{Address(f.Member(r))}
	f.kill(r)
	defer func() {
		if got := recover(); got != "a freed cell is still reachable" {
			t.Errorf("Check: %v", got)
		}
	}()
	f.Check()
}

func TestAnnexBlocksDoNotOverlap(t *testing.T) {
	var annex Annex
	var blocks [][]uint64
	for i, words := range []int{1, 9, annexChunk/WordSize - 8, 3, annexChunk, 1} {
		start, err := annex.Allocate(uint64(words) * WordSize)
		if err != nil {
			t.Fatal(err)
		}
		blocks = append(blocks, start.Words(words))
		for k := range words {
			blocks[i][k] = uint64(i)
		}
	}
	for i, block := range blocks {
		if block[0] != uint64(i) || block[len(block)-1] != uint64(i) {
			t.Errorf("block %d was overwritten", i)
		}
	}
	if err := annex.Close(); err != nil {
		t.Error(err)
	}
}

func TestCutsAreCountedWhileTheyCanBeReached(t *testing.T) {
	f := newFixture(t, Config{})
	leaveBehind := func() Address {
		ref := f.node(0, 0)
		i := f.Member(ref)
		f.Delete(ref)
		f.LeaveBehind(i)
		return Address(i)
	}
	expect := func(cuts uint64, collections int) {
		t.Helper()
		if got := *f.Register(Cuts); got != cuts || f.Stats.Collections != collections {
			t.Fatalf("%d cuts after %d collections, want %d after %d", got, f.Stats.Collections, cuts, collections)
		}
	}
	f.pointers = []Address{leaveBehind()}
	leaveBehind()
	f.node(0, 0)
	expect(2, 0)
	f.Collect()
	expect(1, 1)

	// After much work, a cut does not wait for the usual collection.
	for range 100 {
		f.Polled()
	}
	f.pointers = nil
	leaveBehind()
	f.node(0, 0)
	expect(0, 2)
}
