package kernel_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/internal/builtin"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/kernel"
)

// A world is a heap that is never collected, and a seeded source of arguments in it.
type world struct {
	*testing.T
	*rand.Rand
	builtin.Machine
	heap      *heap.Heap
	constants []heap.Text
	// regions is what the present arguments lead to.
	regions []region
}

type region struct {
	start heap.Address
	size  int
	// kind is zero for what never changes.
	kind kernel.Memory
}

func (w *world) MarkRoots()                         {}
func (w *world) MarkFrame(heap.Address)             {}
func (w *world) NewText(n int64) (heap.Text, error) { return w.heap.NewText(int(min(n, 1<<40))) }
func (w *world) MainFrame(t heap.Text) heap.Text    { return w.heap.MainFrame(t) }
func (w *world) IsConstant(t heap.Text) bool        { return w.heap.IsConstant(t) }

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func newWorld(t *testing.T, stress bool) *world {
	w := &world{T: t, Rand: rand.New(rand.NewPCG(1, 2))}
	shapes := []heap.Shape{{Size: heap.ControlledBodySize, Referable: true, Controlled: true}}
	w.heap = must(heap.New(heap.Config{Limit: 64 << 20, StaticSize: 1024, Shapes: shapes, Roots: w, Stress: stress}))
	t.Cleanup(func() {
		if err := w.heap.Close(); err != nil {
			t.Error(err)
		}
	})
	for _, s := range []string{"17", " -2.5 ", "Simula"} {
		w.constants = append(w.constants, w.heap.NewConstant([]rune(s)))
	}
	// Most free lists get cells, and the first array is not clean.
	for size := 96; size <= 2048 && !stress; size += 32 {
		must(w.heap.NewText(size/4 - 23))
		a := must(w.heap.NewArray(bytecode.Boolean, []heap.Bounds{{Lower: 89, Upper: int64(size)}}, 0))
		for i := range bytesAt(heap.Address(a), size) {
			bytesAt(heap.Address(a), size)[i] = 0xa5
		}
		w.heap.Free(heap.Arrays, size, heap.Address(a))
	}
	return w
}

// checkAccess sees that a load or store lies within what the Program declares.
func (w *world) checkAccess(place heap.Address, size int, declared kernel.Memory, isStore bool) {
	kind := kernel.Allocator
	switch place - w.heap.Base {
	case heap.Notation:
		kind = kernel.Characters
	case heap.Current:
		kind = kernel.Chains
	case heap.PagesStart, heap.TakeMask, heap.EmptyArray + heap.ArrayDimensions, heap.EmptyArray + heap.ArrayExtent, heap.EmptyArray + heap.ArrayLower1:
		kind = 0
	}
	for _, r := range w.regions {
		if r.start <= place && place+heap.Address(size) <= r.start+heap.Address(r.size) {
			kind = r.kind
		}
	}
	if isStore && kind == 0 {
		kind = kernel.Allocator // as when a cell is freed
	}
	if declared&kind != kind || size > 1 && place%4 != 0 {
		w.Fatalf("an access of %d bytes at %#x is to storage %04b, but %04b is declared", size, place, kind, declared)
	}
}

func pick[T any](w *world, choices ...T) T { return choices[w.IntN(len(choices))] }

func (w *world) integer() int64 {
	return pick(w,
		w.Int64N(8), w.Int64N(8), w.Int64N(30)-10, w.Int64N(300), int64(w.Uint64())>>w.IntN(64),
		int64(math.Pow10(w.IntN(19)))-w.Int64N(2), pick[int64](w, math.MinInt64, math.MaxInt64, -1, 1<<53, 1<<32, 63, 64),
	)
}

func (w *world) real() float64 {
	return pick(w,
		w.Float64(), w.Float64(), 2*w.Float64()-1, 20*w.Float64(), 100*w.NormFloat64(), float64(w.integer()),
		float64(w.IntN(4000)-2000)/pick(w, 8.0, 1000, 200), math.Ldexp(w.NormFloat64(), w.IntN(140)-70), math.Float64frombits(w.Uint64()),
		pick(w, 0, math.Copysign(0, -1), 1, -1, 0.5, math.Pi, 700, 709.5, -720, -800, math.MaxFloat64, -math.MaxFloat64,
			0x1p-1074, 0x1p-1022, math.Inf(1), math.Inf(-1), math.NaN()),
	)
}

func (w *world) blanks() string {
	return strings.Repeat(" ", pick(w, 0, 0, 1, 2, w.IntN(40), w.IntN(200)))
}

// contents returns what a text might hold: often a number, in a plain form or nearly so.
func (w *world) contents() string {
	return w.blanks() + pick(w,
		fmt.Sprint(w.integer()), fmt.Sprint(w.integer()), fmt.Sprintf("%.*f", w.IntN(9), 100*w.NormFloat64()),
		fmt.Sprint(w.real()), pick(w, "", "-", "+1", "- 1", ".5", "1.", "1,5", "\t7", "\u00a08", "&2", "@AZ[`az{", "żółw"),
	) + pick(w, "", "", "", "&", "&-2", "x", " 1", ".", "\x00") + w.blanks()
}

func (w *world) watchText(t heap.Text) heap.Text {
	if main := w.heap.MainFrame(t); main.Length() > 0 {
		w.regions = append(w.regions, region{main.Start - heap.TextData, heap.TextData + main.Length()*heap.CharacterSize, kernel.Characters})
	}
	return t
}

func (w *world) newText(s string) heap.Text {
	t := must(w.heap.NewText(len([]rune(s))))
	copy(t.Runes(), []rune(s))
	return w.watchText(t)
}

// text returns any text, which may overlap an earlier one or have the same value.
func (w *world) text(earlier heap.Text) heap.Text {
	t := pick(w, w.heap.MainFrame(earlier), w.watchText(pick(w, w.constants...)))
	if w.IntN(4) > 0 {
		t = w.newText(pick(w, w.contents(), w.contents(), w.contents(), earlier.String()))
	}
	if w.IntN(3) == 0 {
		skipped := w.IntN(t.Length() + 1)
		t = t.Sub(skipped, w.IntN(t.Length()-skipped+1))
	}
	return t.At(pick(w, 0, w.IntN(t.Length()+1)))
}

func (w *world) watchArray(a heap.Array) heap.Array {
	if a.Dimensions() > 0 {
		end := *(heap.Address(a) + heap.ArrayBounds).Link() + heap.Address(16*a.Dimensions())
		w.regions = append(w.regions, region{heap.Address(a), int(end - heap.Address(a)), 0},
			region{a.Element(0), int(a.Element(a.Count()) - a.Element(0)), kernel.Elements})
	}
	return a
}

// reals returns an array that mostly has about n elements, rising from 0 to 1.
func (w *world) reals(n int64) heap.Array {
	lower := pick(w, 0, 1, 1, -5, math.MaxInt64-n)
	bounds := []heap.Bounds{{Lower: lower, Upper: lower + n - pick[int64](w, 1, 1, 0)}}
	switch w.IntN(20) {
	case 0:
		return heap.Array(w.heap.Base + heap.EmptyArray)
	case 1, 2:
		bounds = append(bounds, []heap.Bounds{{Lower: 1, Upper: 2}, {Lower: 0, Upper: 0}}[w.IntN(2):]...)
	}
	a := w.watchArray(must(w.heap.NewArray(pick(w, bytecode.Real, bytecode.Single), bounds, 0)))
	for i := range a.Reals() {
		a.Reals()[i] = float64(i) / float64(a.Count()-1)
	}
	if a.Count() > 0 && w.IntN(5) == 0 {
		a.Reals()[w.IntN(a.Count())] = w.real()
	}
	return a
}

// arguments returns the words of arguments of the given kinds.
func (w *world) arguments(kinds ...bytecode.Kind) (words []uint64) {
	var last heap.Text
	length := pick(w, w.Int64N(8), w.Int64N(8), w.Int64N(8), w.Int64N(400))
	for _, kind := range kinds {
		switch kind {
		case bytecode.Real:
			words = append(words, math.Float64bits(w.real()))
		case bytecode.Text:
			last = w.text(last)
			words = append(words, uint64(last.Start), last.Span)
		case bytecode.Character:
			words = append(words, pick(w, ',', '.', w.Uint64N(128), w.Uint64N(300)))
		case bytecode.Array:
			words = append(words, uint64(w.reals(length)))
		default:
			words = append(words, uint64(w.integer()))
		}
	}
	return words
}

// coroutines makes a few objects in arbitrary states, of which the first is mostly the innermost.
func (w *world) coroutines() (objects []heap.Instance, frame heap.Address) {
	newFrame := func() heap.Address {
		frame := must(w.heap.NewFrame(heap.FrameSlots))
		*(frame + heap.FrameCaller).Word() = w.Uint64()
		w.regions = append(w.regions, region{frame, heap.FrameSlots, kernel.Chains})
		return frame
	}
	states := []heap.State{pick(w, heap.Running, heap.Attached, heap.Resumed), heap.Detached, heap.State(w.IntN(5))}
	for _, state := range states {
		objects = append(objects, must(w.heap.NewInstance(0, state, 0)))
	}
	for _, object := range objects {
		for _, field := range []int{heap.InstanceLink, heap.InstanceOuter, heap.InstanceSystem} {
			*object.Field(field) = uint64(pick(w, objects[0], objects[0], objects[2]))
		}
		*object.Field(heap.InstanceFrame) = uint64(newFrame())
		w.regions = append(w.regions, region{heap.Address(object), heap.ControlledBodySize, kernel.Chains})
	}
	*w.heap.Register(heap.Current) = uint64(pick(w, objects[0], objects[0], objects[0], objects[2]))
	return objects, newFrame()
}
