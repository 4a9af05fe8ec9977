package kernel_test

import (
	"bytes"
	"cmp"
	"math"
	"math/big"
	"slices"
	"strings"
	"testing"

	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/elementary"
	"github.com/vistula-lang/vistula/runtime/host"
	"github.com/vistula-lang/vistula/runtime/internal/builtin"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/kernel"
	"github.com/vistula-lang/vistula/runtime/internal/text"
)

// A trial is the words that a Program is given, and Go code that does the same job or gives false.
// That code watches any cell that it makes.
type trial struct {
	args []uint64
	inGo func() (results []uint64, ok bool)
}

func textAt(words []uint64) heap.Text {
	return heap.Text{Start: heap.Address(words[0]), Span: words[1]}
}

func truth(b bool) uint64 { return map[bool]uint64{true: 1}[b] }

func (w *world) procedureTrial(f builtin.Function, state *builtin.State) trial {
	width := func(kind bytecode.Kind) int {
		return 1 + int(truth(kind == bytecode.Text)-truth(kind == bytecode.Void))
	}
	args := w.arguments(f.Parameters...)
	c := &builtin.Call{Machine: w, Registers: w.heap.Registers(), State: state}
	rest := args
	for _, kind := range f.Parameters {
		c.Args, rest = append(c.Args, builtin.Value{rest[0], rest[width(kind)-1]}), rest[width(kind):]
	}
	mark := &builtin.Call{Registers: c.Registers, State: state, Args: []builtin.Value{{pick[uint64](w, '.', '.', ',')}}}
	if decimalMark, _ := builtin.Lookup("edit.decimalmark"); decimalMark.Run(mark) != nil {
		w.Fatal("the decimal mark was refused")
	}
	return trial{args, func() ([]uint64, bool) {
		err := f.Run(c)
		results := slices.Clone(c.Result[:width(f.Result)])
		if f.Result == bytecode.Text {
			w.watchText(textAt(results))
		}
		if f.ByName != 0 {
			results = append(results, c.Updated[:width(f.Parameters[f.ByName-1])]...)
		}
		return results, err == nil
	}}
}

func (w *world) powerTrial(name string) trial {
	if name == "power.integer" {
		base, exponent := w.integer(), pick(w, w.integer(), w.Int64N(70))
		return trial{[]uint64{uint64(base), uint64(exponent)}, func() ([]uint64, bool) {
			power := new(big.Int).Exp(big.NewInt(base), big.NewInt(min(exponent, 100+exponent&1)), nil)
			return []uint64{uint64(power.Int64())}, power.IsInt64() && (exponent > 0 || exponent == 0 && base != 0)
		}}
	}
	if name == "power.real" {
		args := w.arguments(bytecode.Real, bytecode.Real)
		base, exponent := math.Float64frombits(args[0]), math.Float64frombits(args[1])
		return trial{args, func() ([]uint64, bool) {
			return []uint64{math.Float64bits(elementary.Power(base, exponent))}, base > 0 || base == 0 && exponent > 0
		}}
	}
	base, exponent := w.real(), w.integer()
	return trial{[]uint64{math.Float64bits(base), uint64(exponent)}, func() ([]uint64, bool) {
		power, ok := kernel.RepeatedProduct(base, exponent)
		return []uint64{math.Float64bits(power)}, ok
	}}
}

func (w *world) textTrial(name string, count int) trial {
	args := w.arguments(slices.Repeat([]bytecode.Kind{bytecode.Text}, count)...)
	a, b := textAt(args), textAt(args[len(args)-2:])
	return trial{args, func() ([]uint64, bool) {
		switch name {
		case "text.assign":
			text.Blank(a.Runes()[copy(a.Runes(), b.Runes()):])
			return nil, a.Length() >= b.Length() && !w.IsConstant(a)
		case "text.compare":
			return []uint64{uint64(slices.Compare(a.Runes(), b.Runes()))}, true
		case "text.equal":
			return []uint64{truth(slices.Equal(a.Runes(), b.Runes()))}, true
		}
		whole := ""
		for words := range slices.Chunk(args, 2) {
			whole += textAt(words).String()
		}
		joined := w.newText(whole)
		return []uint64{uint64(joined.Start), joined.Span}, true
	}}
}

func (w *world) arrayTrial(name string, dimensions int) trial {
	made := func(a heap.Array, err error) ([]uint64, bool) { return []uint64{uint64(w.watchArray(a))}, err == nil }
	if dimensions == 0 {
		a := w.reals(pick(w, w.Int64N(10), w.Int64N(40), w.Int64N(300), w.Int64N(1060)))
		return trial{[]uint64{uint64(a)}, func() ([]uint64, bool) {
			if name == "array.copy" {
				return made(w.heap.CopyArray(a))
			}
			if a.Dimensions() > 0 {
				w.heap.Free(heap.Arrays, heap.ArrayData+8*a.Count()+16*a.Dimensions(), heap.Address(a))
			}
			return nil, true
		}}
	}
	kind := pick(w, bytecode.Boolean, bytecode.Integer, bytecode.Text)
	args := []uint64{uint64(kind), uint64(heap.ElementSize(kind))}
	var bounds []heap.Bounds
	for range dimensions {
		lower := w.integer()
		bounds = append(bounds, heap.Bounds{Lower: lower, Upper: lower + pick(w, w.Int64N(12), w.integer())})
		args = append(args, uint64(lower), uint64(bounds[len(bounds)-1].Upper))
	}
	return trial{args, func() ([]uint64, bool) { return made(w.heap.NewArray(kind, bounds, 0)) }}
}

func (w *world) sequencingTrial(name string) trial {
	objects, frame := w.coroutines()
	r, here := w.heap.Registers(), pick(w, objects...)
	x, y := objects[0], pick(w, objects[1], objects[1], objects[2])
	words := func(frame heap.Address, running heap.Instance, ok bool) ([]uint64, bool) {
		return []uint64{uint64(frame), uint64(running)}, ok
	}
	t := map[string]trial{
		"detach":        {[]uint64{uint64(here)}, func() ([]uint64, bool) { return words(kernel.Detach(r, frame, here)) }},
		"detach.object": {[]uint64{uint64(x), uint64(here)}, func() ([]uint64, bool) { return words(kernel.DetachObject(r, frame, x, here)) }},
		"call":          {[]uint64{uint64(y)}, func() ([]uint64, bool) { return words(kernel.Call(r, frame, y)) }},
		"resume":        {[]uint64{uint64(y)}, func() ([]uint64, bool) { return words(kernel.Resume(r, frame, y)) }},
		"rotate":        {[]uint64{uint64(x), uint64(y), uint64(here)}, func() ([]uint64, bool) { return words(kernel.Rotate(r, frame, x, y, here)) }},
	}[name]
	return trial{append([]uint64{uint64(frame)}, t.args...), t.inGo}
}

func (w *world) byteTrial(name string) trial {
	r, channel, b := w.heap.Registers(), w.Uint64N(2), w.Uint64N(300)
	copy(r.Window(heap.Reading).Open(1, w.IntN(3)), []byte{byte(b)})
	r.Window(heap.Writing).Open(1, w.IntN(3))
	if name == "file.outbyte" {
		return trial{[]uint64{channel, b}, func() ([]uint64, bool) { return nil, kernel.OutByte(r, channel, b) }}
	}
	return trial{[]uint64{channel}, func() ([]uint64, bool) {
		_, ok := kernel.InByte(r, channel)
		return []uint64{b & 0xff}, ok
	}}
}

func (w *world) readingTrial(name string) trial {
	window, channel, image := w.heap.Registers().Window(heap.Reading), pick[uint64](w, 1, 1, 2), w.text(heap.Text{})
	line, end := w.contents(), pick(w, "\n", "\n", "\r\n", "\r", "")
	ahead := "passed\n" + line + end + pick(w, "", "\x00\n")
	copy(window.Open(1, len(ahead)), ahead)
	window.Pass(len("passed\n"))
	args := []uint64{channel, uint64(image.Start), image.Span}
	if name == "file.inimage" {
		args = append(args, w.Uint64N(2))
	}
	return trial{args, func() ([]uint64, bool) {
		n := copy(image.Runes(), []rune(line))
		window.Pass(len(line + end))
		ok := channel == 1 && n == len(line) && strings.HasSuffix(end, "\n") && !w.IsConstant(image)
		if name == "file.inrecord" {
			return []uint64{0, uint64(image.Start), image.At(n).Span}, ok
		}
		text.Blank(image.Runes()[n:])
		return []uint64{1, uint64(image.Start), image.At(0).Span}, ok
	}}
}

func (w *world) lineTrial(name string) trial {
	window, channel, t, lineEnds := w.heap.Registers().Window(heap.Writing), pick[uint64](w, 1, 1, 2), w.text(heap.Text{}), w.integer()
	if t.Length() > 0 && !w.IsConstant(t) {
		t.Runes()[0] = pick[rune](w, 0x80, 0x800, 0xd800, 0xe000, 0x10000, 0x110000) - w.Int32N(2)
	}
	window.Open(1, pick(w, 8+w.IntN(40), heap.WindowBytes))
	window.Pass(w.IntN(9))
	return trial{[]uint64{channel, uint64(t.Start), t.Span, uint64(lineEnds)}, func() (results []uint64, ok bool) {
		line := t.String()
		if name == "file.outimage" {
			line, results = strings.TrimRight(line, " "), []uint64{uint64(t.Start), t.At(0).Span}
			text.Blank(t.Runes())
		}
		line += strings.Repeat("\n", int(lineEnds))
		room, ok := window.Rest(channel)
		window.Pass(len(line))
		return results, ok && copy(room, line) == len(line) && (results == nil || !w.IsConstant(t))
	}}
}

func (w *world) trial(name string, state *builtin.State) trial {
	w.regions = []region{}
	count := max(strings.IndexByte("01234", name[len(name)-1]), 0)
	if name == "file.outimage" || name == "file.outrecord" {
		return w.lineTrial(name)
	}
	if name == "file.inimage" || name == "file.inrecord" {
		return w.readingTrial(name)
	}
	if strings.HasPrefix(name, "file.") {
		return w.byteTrial(name)
	}
	if f, ok := builtin.Lookup(name); ok {
		return w.procedureTrial(f, state)
	}
	switch subject, _, _ := strings.Cut(name, "."); subject {
	case "power":
		return w.powerTrial(name)
	case "text":
		return w.textTrial(name, cmp.Or(count, 2))
	case "array":
		return w.arrayTrial(name, count)
	}
	return w.sequencingTrial(name)
}

func undo(stores []overwrite) {
	for _, s := range slices.Backward(stores) {
		copy(bytesAt(s.place, len(s.old)), s.old)
	}
}

// agrees runs a trial both ways from the same state, and reports whether the Program took it on.
func (w *world) agrees(p *kernel.Program, t trial) bool {
	_, stores, ok := w.evaluate(p, t.args)
	if undo(stores); !ok {
		if len(stores) > 0 {
			w.Fatalf("%#x was declined after a store", t.args)
		}
		return false
	}
	const registersSize = 4096
	state := func(regions []region) (all []byte) {
		for _, r := range append([]region{{start: w.heap.Base, size: registersSize}}, regions...) {
			all = append(all, bytesAt(r.start, r.size)...)
		}
		return all
	}
	given, before := w.regions, []overwrite{{w.heap.Base, slices.Clone(bytesAt(w.heap.Base, registersSize))}}
	for _, r := range given {
		before = append(before, overwrite{r.start, slices.Clone(bytesAt(r.start, r.size))})
	}
	want, ok := t.inGo()
	watched := w.regions
	wantState := state(watched)
	for _, r := range watched[len(given):] { // so that nothing that Go wrote in a new cell stays
		if r.start >= heap.Address(*w.heap.Register(heap.PagesStart)) {
			copy(bytesAt(r.start, r.size), bytes.Repeat([]byte{0xa5}, r.size))
		}
	}
	undo(slices.Concat(before, stores))
	w.regions = given
	got, _, _ := w.evaluate(p, t.args)
	for i := range got {
		if p.Name == "text.compare" {
			got[i] = uint64(cmp.Compare(int64(got[i]), 0))
		} else if p.Reals[p.Results[i]] && math.IsNaN(math.Float64frombits(got[i])) && math.IsNaN(math.Float64frombits(want[i])) {
			got[i] = want[i]
		}
	}
	if !ok || !slices.Equal(got, want) || !bytes.Equal(state(watched), wantState) {
		w.Fatalf("%#x gave %#x, but Go gave %#x and %t, or they stored different things", t.args, got, want, ok)
	}
	return true
}

func TestProgramsAgreeWithGo(t *testing.T) {
	const trials = 1000
	for _, p := range kernel.All() {
		t.Run(p.Name, func(t *testing.T) {
			w, state, accepted := newWorld(t, false), builtin.NewState(host.World{}), 0
			for range trials {
				if w.agrees(kernel.Lookup(p.Name), w.trial(p.Name, state)) {
					accepted++
				}
			}
			if accepted < trials/50 || w.heap.Stats.Collections > 0 {
				t.Errorf("%d of %d trials were accepted, with %d collections", accepted, trials, w.heap.Stats.Collections)
			}
		})
	}
}

func TestStressDeclinesAllocation(t *testing.T) {
	for _, stress := range []bool{false, true} {
		w := newWorld(t, stress)
		a := must(w.heap.NewArray(bytecode.Real, []heap.Bounds{{Lower: 1, Upper: 2}}, 0))
		must(w.heap.NewText(2))
		w.heap.Free(heap.Arrays, heap.ArrayData+32, heap.Address(a))
		for name, args := range map[string][]uint64{"array.new.1": {uint64(bytecode.Real), 8, 1, 2}, "text.blanks": {2}} {
			if _, _, ok := w.evaluate(kernel.Lookup(name), args); ok == stress {
				t.Errorf("%s gave %t under stress %t", name, ok, stress)
			}
		}
	}
}

func TestRegistersKeepToTheirClass(t *testing.T) {
	for _, p := range kernel.All() {
		for pc, s := range p.Steps {
			onReals := kernel.AddReal <= s.Op && s.Op <= kernel.CompareReal || s.Op == kernel.BranchReal
			takes := onReals && s.Op != kernel.ToReal && s.Op != kernel.FromBits || s.Op == kernel.Move && p.Reals[s.Dest]
			gives := onReals && s.Op != kernel.Truncate && s.Op != kernel.Bits && s.Op != kernel.CompareReal
			if s.A != 0 && p.Reals[s.A] != takes || s.B != 0 && p.Reals[s.B] != takes && s.Op != kernel.Store64 ||
				s.Op.IsArithmetic() && p.Reals[s.Dest] != gives || slices.Contains(p.Parameters, s.Dest) {
				t.Errorf("step %d of %s is %+v", pc, p.Name, s)
			}
		}
	}
	if kernel.Lookup("no such kernel") != nil {
		t.Error("an unknown name has a Program")
	}
}
