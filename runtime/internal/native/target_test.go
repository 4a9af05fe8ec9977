package native

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/native/system"
	"github.com/vistula-lang/vistula/runtime/internal/native/target"
)

// The static offsets of a bench. Some are too far for one instruction of arm64.
const (
	benchBefore = 1 << 10
	benchAfter  = 40 << 10
	benchFrame  = 64 << 10
	benchData   = 256 << 10
	benchSize   = 512 << 10
)

var (
	edgeWords = []int64{0, 1, -1, 2, 3, 5, 9, 17, 63, 255, 4095, 4096, 4097, -4096, 1 << 24, 0xff00, math.MaxInt32, math.MinInt32,
		math.MaxUint32, 1 << 32, 3037000500, -3037000500, 0x123456789abcdef, math.MaxInt64, math.MinInt64}
	edgeReals = []float64{0, math.Copysign(0, -1), 1, -1, 0.1, 2.5, -2.5, 31, 1e18, 1e308, 5e-324, math.Inf(1), math.NaN()}
)

// A bench holds this machine's back end to the contract of package target. Each trial is one
// operation with its operands in places of any kind, and every other register must keep its value.
type bench struct {
	target.Target
	random     *rand.Rand
	base       heap.Address
	registers  []target.Register
	fill, dump target.Label
	// known has what the trial under way has put in places, or expects there.
	known map[target.Place]int64
}

func oneOf[T any](b *bench, choices ...T) T { return choices[b.random.IntN(len(choices))] }

// register favours a few, so that operands and results often share one.
func (b *bench) register(class ir.Class) target.Place {
	count, reals := b.Registers()
	first := target.Register(0)
	if class == ir.Real {
		count, first = reals, target.FirstReal
	}
	return target.In(first + target.Register(b.random.IntN(oneOf(b, 2, 4, count))))
}

func (b *bench) value(class ir.Class) int64 {
	if class == ir.Real {
		return ir.BitsOf(oneOf(b, edgeReals...))
	}
	return oneOf(b, edgeWords...)
}

// operand returns a place that has the value, or else the value that an earlier operand put there.
func (b *bench) operand(class ir.Class, value int64) (target.Place, int64) {
	offset := oneOf(b, 16, 24, 4096, 40000)
	p := oneOf(b, b.register(class), b.register(class), b.register(class), target.Word(value), target.Slot(offset), target.Static(benchData/2+offset))
	if _, taken := b.known[p]; !taken && p.Kind != target.Constant {
		b.Move(p, target.Word(value))
	} else if taken {
		value = b.known[p]
	}
	b.known[p] = value
	return p, value
}

func (b *bench) any(class ir.Class) (target.Place, int64) { return b.operand(class, b.value(class)) }

// own returns a place for just this value.
func (b *bench) own(value int64) target.Place {
	for {
		if p, got := b.operand(ir.Word, value); got == value {
			return p
		}
	}
}

func (b *bench) compute(o ir.Operation, class ir.Class, want int64, args ...target.Place) string {
	dest := b.register(class)
	b.Compute(&o, class, dest, args)
	b.known[dest] = want
	return fmt.Sprint(o.Op, o.Cond, o.Width, dest, args)
}

func (b *bench) arithmetic() string {
	from, to := ir.Word, ir.Word
	op := oneOf(b, ir.WrapAdd, ir.WrapSubtract, ir.WrapMultiply, ir.And, ir.Or, ir.Xor, ir.ShiftLeft, ir.ShiftRight, ir.ShiftRightSigned,
		ir.HighProduct, ir.SignedHigh, ir.Quotient, ir.Rest, ir.UnsignedQuotient, ir.UnsignedRest, ir.ToReal, ir.Truncate,
		ir.AddReal, ir.SubtractReal, ir.MultiplyReal, ir.QuotientReal, ir.NegateReal, ir.AbsoluteReal, ir.Root, ir.ToSingle)
	switch op {
	case ir.ToReal:
		to = ir.Real
	case ir.Truncate:
		from = ir.Real
	case ir.AddReal, ir.SubtractReal, ir.MultiplyReal, ir.QuotientReal, ir.NegateReal, ir.AbsoluteReal, ir.Root, ir.ToSingle:
		from, to = ir.Real, ir.Real
	case ir.And, ir.Or, ir.Xor:
		from = oneOf(b, ir.Word, ir.Real)
		to = from
	}
	x, m := b.any(from)
	y, n := b.any(from)
	want, ok := ir.Evaluate(op, m, n)
	if op == ir.SignedHigh {
		want, ok = ir.Evaluate(ir.HighProduct, m, n)
		want -= m>>63&n + n>>63&m
	}
	if !ok || op == ir.Rest && n == -1 {
		return "nothing"
	}
	return b.compute(ir.Operation{Op: op}, to, want, x, y)
}

// flag makes the word at benchData tell whether control went to the label.
func (b *bench) flag(label target.Label, want bool, there func()) {
	done, flag := b.NewLabel(), target.Static(benchData)
	b.Move(flag, target.Word(0))
	b.Jump(done)
	if b.Bind(label); there != nil {
		there()
	}
	b.Move(flag, target.Word(1))
	b.Bind(done)
	if b.known[flag] = 0; want {
		b.known[flag] = 1
	}
}

func (b *bench) checked() string {
	op, dest, overflow := oneOf(b, ir.Add, ir.Subtract, ir.Multiply), b.register(ir.Word), b.NewLabel()
	x, m := b.any(ir.Word)
	y, n := b.any(ir.Word)
	want, ok := ir.Evaluate(op, m, n)
	b.flag(overflow, !ok, b.Checked(op, dest, x, y, overflow))
	if _, isOperand := b.known[dest]; !ok && !isOperand {
		b.Move(dest, target.Word(want))
		ok = true
	}
	if ok {
		b.known[dest] = want
	}
	return fmt.Sprint(op, dest, x, y)
}

func (b *bench) comparison() string {
	cond, class := ir.Cond(b.random.IntN(int(ir.NotAtMostReal)+1)), ir.Word
	if cond.IsReal() {
		class = ir.Real
	}
	x, m := b.any(class)
	y, n := b.any(class)
	then, otherwise, want := target.Word(1), target.Word(0), [2]int64{1, 0}
	op := oneOf(b, ir.Compare, ir.Select, ir.Branch)
	switch op {
	case ir.Branch:
		taken := b.NewLabel()
		b.Branch(cond, x, y, taken)
		b.flag(taken, cond.Holds(m, n), nil)
		return fmt.Sprint(op, cond, x, y)
	case ir.Select:
		then, want[0] = b.any(ir.Word)
		otherwise, want[1] = b.any(ir.Word)
	}
	if !cond.Holds(m, n) {
		slices.Reverse(want[:])
	}
	return b.compute(ir.Operation{Op: op, Cond: cond}, ir.Word, want[0], x, y, then, otherwise)
}

// access loads or stores the low bytes of a word, by an address that is made up of parts.
func (b *bench) access() string {
	o := ir.Operation{Op: oneOf(b, ir.Load, ir.Store), Width: oneOf[uint8](b, 1, 4, 8), Offset: oneOf[int32](b, 0, 8, -24, 300, -4000, 70000)}
	cell, old, index := target.Static(benchData), b.value(ir.Word), int64(0)
	var args []target.Place
	if b.random.IntN(2) == 0 {
		o.Scale, index = oneOf[uint8](b, 0, 2, 3), oneOf[int64](b, 0, 5, -7, 1<<33)
		args = append(args, b.own(index))
	}
	args = slices.Insert(args, 0, b.own(int64(b.base)+benchData-int64(o.Offset)-index<<o.Scale))
	b.Move(cell, target.Word(old))
	mask := int64(uint64(1)<<(8*o.Width) - 1)
	if o.Op == ir.Load {
		return b.compute(o, ir.Word, old&mask, args...)
	}
	word := b.value(ir.Word) & mask
	args = append(args, b.own(word))
	b.Compute(&o, ir.Void, target.Place{}, args)
	b.known[cell] = old&^mask | word
	return fmt.Sprint(o.Op, o.Width, o.Scale, o.Offset, args)
}

// clearing must stop at both ends.
func (b *bench) clearing() string {
	o, words := ir.Operation{Op: ir.Clear, Offset: oneOf[int32](b, 0, 72, -8, 70000)}, oneOf(b, 2, 4, 10)
	for i := -1; i <= words; i++ {
		cell := target.Static(benchData + i*heap.WordSize)
		if b.Move(cell, target.Word(-1)); i < 0 || i == words {
			b.known[cell] = -1
		} else {
			b.known[cell] = 0
		}
	}
	args := []target.Place{b.own(int64(b.base) + benchData - int64(o.Offset)), b.own(int64(words * heap.WordSize))}
	b.Compute(&o, ir.Void, target.Place{}, args)
	return fmt.Sprint(o.Op, o.Offset, args)
}

func (b *bench) at(p target.Place) *uint64 {
	switch p.Kind {
	case target.InRegister:
		p.Offset = benchAfter + int64(p.Register)*heap.WordSize
	case target.InFrame:
		p.Offset += benchFrame
	}
	return (b.base + heap.Address(p.Offset)).Word()
}

func (b *bench) subroutines() {
	words, reals := b.Registers()
	for r := range target.Register(target.RegisterCount) {
		if int(r) < words || r >= target.FirstReal && int(r-target.FirstReal) < reals {
			b.registers = append(b.registers, r)
		}
	}
	b.fill, b.dump = b.NewLabel(), b.NewLabel()
	b.Bind(b.fill)
	for _, r := range b.registers {
		before := target.Static(benchBefore + int(r)*heap.WordSize)
		*b.at(before) = 1000 + uint64(r)
		b.Move(target.In(r), before)
	}
	b.Return()
	b.Bind(b.dump)
	for _, r := range b.registers {
		b.Move(target.Static(benchAfter+int(r)*heap.WordSize), target.In(r))
	}
	b.Return()
}

func TestBackEnd(t *testing.T) {
	if !Available {
		t.Skip("there is no back end")
	}
	var annex heap.Annex
	var memory system.Memory
	defer func() { _, _ = annex.Close(), memory.Release() }()
	base, err := annex.Allocate(benchSize)
	if err != nil {
		t.Fatal(err)
	}
	b := &bench{Target: newTarget(base), base: base, random: rand.New(rand.NewPCG(1, 2))}
	b.subroutines()
	type trial struct {
		start target.Label
		name  string
		known map[target.Place]int64
	}
	trials := make([]trial, 15_000) // more code than a conditional branch of arm64 can cross
	for i := range trials {
		start := b.NewLabel()
		b.Bind(start)
		b.CallLabel(b.fill)
		b.known = map[target.Place]int64{}
		trials[i] = trial{start, oneOf(b, b.arithmetic, b.arithmetic, b.checked, b.comparison, b.access, b.clearing)(), b.known}
		b.CallLabel(b.dump)
		b.Exit(i, toGo)
	}
	code, err := memory.Install(b.Finish())
	if err != nil {
		t.Fatal(err)
	}
	next := 0
	c := &system.Context{Base: base, Frame: base + benchFrame, Next: code + system.Address(b.OffsetOf(trials[0].start))}
	c.Callback = func(frame heap.Address, exit int) (heap.Address, system.Address) {
		name, known := trials[next].name, trials[next].known
		if exit != next {
			t.Fatalf("%s took exit %d: %v", name, exit, c.Fault())
		}
		for _, r := range b.registers {
			if _, set := known[target.In(r)]; !set {
				known[target.In(r)] = 1000 + int64(r)
			}
		}
		for p, want := range known {
			if p.Kind == target.Constant {
				continue
			}
			// Processors differ in the bits of a NaN that they make.
			if got := int64(*b.at(p)); got != want && (!p.IsReal() || !math.IsNaN(ir.RealOf(got)) || !math.IsNaN(ir.RealOf(want))) {
				t.Fatalf("%s left %#x in %v; want %#x", name, got, p, want)
			}
		}
		if next++; next == len(trials) {
			return 0, 0
		}
		return frame, code + system.Address(b.OffsetOf(trials[next].start))
	}
	system.Enter(c)
}
