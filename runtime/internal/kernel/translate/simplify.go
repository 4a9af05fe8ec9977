package main

import (
	"maps"
	"math"
	"math/bits"
	"slices"

	"github.com/vistula-lang/vistula/runtime/internal/kernel"
)

// facts has, for some registers, a step without a destination that would give the register's present value.
type facts map[register]step

func (f facts) learn(s step) {
	dest := s.Dest
	if dest == kernel.NoRegister {
		return
	}
	maps.DeleteFunc(f, func(r register, known step) bool { return r == dest || known.A == dest || known.B == dest })
	if s.Dest = kernel.NoRegister; s.Op == kernel.Move {
		if bits, ok := f.constant(s.A); ok {
			s = step{Op: kernel.Const, Bits: bits}
		}
	}
	if !isLoad(s.Op) && s.A != dest && s.B != dest {
		f[dest] = s
	}
}

func (f facts) constant(r register) (bits uint64, ok bool) {
	known, ok := f[r]
	return known.Bits, r == kernel.NoRegister || ok && known.Op == kernel.Const
}

// original looks through copies.
func (f facts) original(r register) register {
	for f[r].Op == kernel.Move {
		r = f[r].A
	}
	return r
}

// outcome returns the value of an arithmetic step or a branch, if its operands are constant.
func (f facts) outcome(s step) (uint64, bool) {
	a, knowsA := f.constant(s.A)
	b, knowsB := f.constant(s.B)
	if !knowsA || !knowsB {
		return 0, false
	}
	return s.Apply(a, b)
}

// tested returns the comparison whose result a branch compares with zero.
func (f facts) tested(branch step) (comparison step, ok bool) {
	zero, isConstant := f.constant(branch.B)
	comparison = f[f.original(branch.A)]
	return comparison, branch.Op == kernel.Branch && branch.Cond <= kernel.NotEqual && isConstant && zero == 0 &&
		(comparison.Op == kernel.Compare || comparison.Op == kernel.CompareReal)
}

// analyse returns what holds at the start and at the end of each block, on every path.
func analyse(blocks []*block) (start, end map[*block]facts) {
	start, end = map[*block]facts{}, map[*block]facts{}
	before := predecessors(blocks)
	for changed := true; changed; {
		changed = false
		for _, b := range blocks {
			common := start[b] // so that it only shrinks
			for _, p := range before[b] {
				if other, visited := end[p]; common == nil {
					common = maps.Clone(other)
				} else if visited {
					maps.DeleteFunc(common, func(r register, s step) bool { known, ok := other[r]; return !ok || known != s })
				}
			}
			after := facts{}
			maps.Copy(after, common)
			for _, s := range b.steps {
				after.learn(s)
			}
			changed = changed || end[b] == nil || !maps.Equal(after, end[b])
			start[b], end[b] = common, after
		}
	}
	return start, end
}

func (g *graph) simplify() {
	for changed := true; changed; {
		changed = g.join()
		changed = g.propagate() || changed
		changed = g.prune() || changed || g.thread()
	}
}

// join skips empty blocks, and merges a block with a successor that is its alone.
func (g *graph) join() (changed bool) {
	for _, b := range g.blocks() {
		for i, next := range b.next {
			if len(next.steps) == 0 && next.exit.Op == kernel.Jump && next.next[0] != next {
				b.next[i], changed = next.next[0], true
			}
		}
		if len(b.next) == 2 && b.next[0] == b.next[1] {
			b.jump(b.next[0])
		}
	}
	blocks := g.blocks()
	before := predecessors(blocks)
	for _, b := range blocks {
		for b.exit.Op == kernel.Jump && len(before[b.next[0]]) == 1 {
			next := b.next[0]
			b.steps, b.exit, b.next, changed = append(b.steps, next.steps...), next.exit, next.next, true
			*next = block{exit: step{Op: kernel.Done}}
		}
	}
	return changed
}

// propagate folds constants, and replaces copies and repeated computations by their originals.
func (g *graph) propagate() (changed bool) {
	blocks := g.blocks()
	start, _ := analyse(blocks)
	for _, b := range blocks {
		known := facts{}
		maps.Copy(known, start[b])
		var steps []step
		for _, s := range b.steps {
			steps = append(steps, g.improve(s, known)...)
		}
		changed = changed || !slices.Equal(steps, b.steps)
		b.steps = steps
		changed = b.improveExit(known) || changed
	}
	return changed
}

// improve returns the steps that replace s, and learns them.
func (g *graph) improve(s step, known facts) (steps []step) {
	s.A, s.B = known.original(s.A), known.original(s.B)
	constant := func(bits uint64) register {
		r := g.newRegister(false)
		steps = append(steps, step{Op: kernel.Const, Dest: r, Bits: bits})
		known.learn(steps[len(steps)-1])
		return r
	}
	if bits, ok := known.outcome(s); ok {
		s = step{Op: kernel.Const, Dest: s.Dest, Bits: bits}
	} else if bits, ok := known.constant(s.A); ok && s.Op == kernel.Move {
		s = step{Op: kernel.Const, Dest: s.Dest, Bits: bits}
	} else if s.Op.IsArithmetic() {
		s = g.reuse(reduce(s, known, constant), known)
	} else if sum := known[s.A]; (isLoad(s.Op) || isStore(s.Op)) && sum.Op == kernel.Add {
		if offset, ok := known.constant(sum.B); ok && int64(offset) == int64(int16(offset)) {
			s.A, s.Offset = sum.A, s.Offset+int32(offset)
		}
	}
	if s.Op == kernel.Move && s.A == s.Dest {
		return steps
	}
	known.learn(s)
	return append(steps, s)
}

// reuse turns a computation whose result is still at hand into a move. Constants count as equal by value.
func (g *graph) reuse(s step, known facts) step {
	same := func(a, b register) bool {
		x, knowsA := known.constant(a)
		y, knowsB := known.constant(b)
		return a == b || knowsA && knowsB && x == y
	}
	var holders []register
	for r, k := range known {
		if s.Op.IsArithmetic() && k.Op == s.Op && k.Cond == s.Cond && same(k.A, s.A) && same(k.B, s.B) {
			holders = append(holders, r)
		}
	}
	if holders == nil {
		return s
	}
	return step{Op: kernel.Move, Dest: s.Dest, A: slices.Min(holders)}
}

// reduce applies the identities of integers, to a step that has a constant operand.
func reduce(s step, known facts, constant func(uint64) register) step {
	commutes := slices.Contains([]kernel.Op{kernel.Add, kernel.Multiply, kernel.And, kernel.Or, kernel.Xor}, s.Op)
	if _, ok := known.constant(s.A); ok && commutes {
		s.A, s.B = s.B, s.A
	}
	k, ok := known.constant(s.B)
	inner := known[s.A]
	switch isPower := bits.OnesCount64(k) == 1; {
	case !ok:
	case k == 0 && (s.Op == kernel.Multiply || s.Op == kernel.And):
		return step{Op: kernel.Const, Dest: s.Dest}
	case k == 0 && (commutes || kernel.ShiftLeft <= s.Op && s.Op <= kernel.ShiftRightSigned), k == math.MaxUint64 && s.Op == kernel.And:
		return step{Op: kernel.Move, Dest: s.Dest, A: s.A}
	case s.Op == kernel.Subtract:
		s.Op, s.B = kernel.Add, constant(-k)
	case s.Op == kernel.Add && inner.Op == kernel.Add:
		if more, ok := known.constant(inner.B); ok {
			s.A, s.B = inner.A, constant(k+more)
		}
	case s.Op == kernel.Multiply && isPower:
		s.Op, s.B = kernel.ShiftLeft, constant(uint64(bits.TrailingZeros64(k)))
	case s.Op == kernel.DivideUnsigned && isPower:
		s.Op, s.B = kernel.ShiftRight, constant(uint64(bits.TrailingZeros64(k)))
	case s.Op == kernel.RemainderUnsigned && isPower:
		s.Op, s.B = kernel.And, constant(k-1)
	}
	return s
}

func (b *block) improveExit(known facts) (changed bool) {
	old := b.exit
	b.exit.A, b.exit.B = known.original(old.A), known.original(old.B)
	if taken, ok := known.outcome(b.exit); ok {
		b.jump(b.next[1-taken])
	} else if comparison, ok := known.tested(b.exit); ok {
		if b.exit.Cond == kernel.Equal {
			b.next = []*block{b.next[1], b.next[0]}
		}
		if b.exit = comparison; comparison.Op == kernel.Compare {
			b.exit.Op = kernel.Branch
		} else {
			b.exit.Op = kernel.BranchReal
		}
	}
	return b.exit != old
}

// thread gives a predecessor its own copy of a short block whose branch it decides, as when
// a callee returns false and its caller tests that. It does so once, since the facts then change.
func (g *graph) thread() bool {
	blocks := g.blocks()
	before := predecessors(blocks)
	_, end := analyse(blocks)
	for index, b := range blocks {
		isShort := !slices.ContainsFunc(b.steps, func(s step) bool { return s.Op != kernel.Move && s.Op != kernel.Const })
		if len(b.next) != 2 || len(before[b]) < 2 || !isShort {
			continue
		}
		isHead := slices.ContainsFunc(before[b], func(p *block) bool { return slices.Index(blocks, p) >= index })
		for _, p := range before[b] {
			known := maps.Clone(end[p])
			for _, s := range b.steps {
				known.learn(s)
			}
			taken, decided := known.outcome(b.exit)
			_, fuses := known.tested(b.exit)
			// A way into a loop must go through its head.
			if isHead && decided && !slices.Contains(reachable(b.next[1-taken], nil), b) || !isHead && (decided || fuses) {
				p.next[slices.Index(p.next, b)] = &block{slices.Clone(b.steps), b.exit, slices.Clone(b.next)}
				return true
			}
		}
	}
	return false
}

// prune removes the steps whose results nothing needs.
func (g *graph) prune() (changed bool) {
	blocks := g.blocks()
	live := map[*block]map[register]bool{}
	// needed walks back through a block, and returns its useful steps and the registers that it is given.
	needed := func(b *block) (kept []step, wanted map[register]bool) {
		wanted = map[register]bool{b.exit.A: true, b.exit.B: true}
		for _, r := range g.results {
			wanted[r] = wanted[r] || b.exit.Op == kernel.Done
		}
		maps.DeleteFunc(wanted, func(_ register, is bool) bool { return !is })
		for _, next := range b.next {
			maps.Copy(wanted, live[next])
		}
		for _, s := range slices.Backward(b.steps) {
			if isStore(s.Op) || wanted[s.Dest] {
				delete(wanted, s.Dest)
				wanted[s.A], wanted[s.B], kept = true, true, append(kept, s)
			}
		}
		delete(wanted, kernel.NoRegister)
		slices.Reverse(kept)
		return kept, wanted
	}
	for grew := true; grew; {
		grew = false
		for _, b := range slices.Backward(blocks) {
			_, wanted := needed(b)
			grew = grew || len(wanted) > len(live[b])
			live[b] = wanted
		}
	}
	for _, b := range blocks {
		kept, _ := needed(b)
		changed = changed || len(kept) < len(b.steps)
		b.steps = kept
	}
	return changed
}
