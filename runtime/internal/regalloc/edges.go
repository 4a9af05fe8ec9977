package regalloc

import (
	"cmp"
	"slices"

	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/native/target"
	"github.com/vistula-lang/vistula/runtime/internal/ssa"
)

// begin decides the state in which a block starts.
func (a *allocator) begin(b *ssa.Block) {
	root := a.f.Blocks[0]
	switch {
	case b == root.Succs[0]:
		a.state = state{}
		for _, v := range b.Values {
			if v.Op == ir.Parameter && !needsFrame(v) {
				a.tenants[v.Offset/heap.WordSize] = v
			}
		}
	case b.Preds[0] == root:
		a.state = state{framed: true}
	case len(b.Preds) == 1 && len(b.Phis) == 0:
		a.keepLive(b, a.ends[b.Preds[0].Order])
	case b.IsHeader():
		a.beginLoop(b)
	default:
		a.beginMeeting(b)
	}
	if b.Preds[0].End.Op == ir.Jump {
		a.starts[b.Order] = a.snapshot()
	}
	a.release(b.Phis...)
	if slices.ContainsFunc(b.Values, needsFrame) || needsFrame(b.End) {
		a.open()
	}
	if b == root.Succs[0] {
		a.fetchReals()
	}
}

// fetchReals moves the parameters that are reals to registers of their own kind.
func (a *allocator) fetchReals() {
	for r, v := range a.tenants[:target.ArgumentRegisters] {
		if v != nil && bankOf(v) != 0 {
			a.copyFrom(v, target.In(target.Register(r)))
			a.tenants[r] = nil
		}
	}
}

func (a *allocator) keepLive(b *ssa.Block, before *state) {
	a.state = state{framed: before.framed}
	for _, v := range a.live.In[b.Order] {
		if r, ok := before.find(v); ok {
			a.put(r, v, before.stored.has(r))
		}
	}
}

// best returns the predecessor that has been done, is not cold, and has most in its registers.
func (a *allocator) best(b *ssa.Block) (best *ssa.Block) {
	most := -1
	for _, pred := range b.Preds {
		if pred.Order >= b.Order {
			continue
		}
		count := 0
		for _, v := range a.ends[pred.Order].tenants {
			if v != nil {
				count++
			}
		}
		if !pred.Cold {
			count += target.RegisterCount
		}
		if count > most {
			best, most = pred, count
		}
	}
	return best
}

func (a *allocator) beginMeeting(b *ssa.Block) {
	best := a.best(b)
	a.keepLive(b, a.ends[best.Order])
	for _, pred := range b.Preds {
		if a.framed = a.framed || pred.Order >= b.Order || a.ends[pred.Order].framed; pred.Order >= b.Order || pred.Cold && !b.Cold {
			continue
		}
		for r, v := range a.tenants {
			if v == nil {
				continue
			}
			// No way should load what will not be used soon, or store what the others need not.
			if other, ok := a.ends[pred.Order].find(v); !ok && a.nextUse(v) >= far {
				a.tenants[r] = nil
			} else if ok && !a.ends[pred.Order].stored.has(other) {
				a.put(target.Register(r), v, false)
			}
		}
	}
	a.placePhis(b.Phis, best, func(phi *ssa.Value) bool {
		if _, ok := a.vacancy(phi); ok {
			return true
		}
		r, distance := a.victim(bankOf(phi), 0)
		if a.framed = true; distance > a.nextUse(phi) {
			a.tenants[r] = nil
		}
		return a.tenants[r] == nil
	})
}

// placePhis gives each phi the register that its operand has at the end of pred, or else another if makeRoom says so.
func (a *allocator) placePhis(phis []*ssa.Value, pred *ssa.Block, makeRoom func(*ssa.Value) bool) {
	var others []*ssa.Value
	for _, phi := range phis {
		r, ok := a.ends[pred.Order].find(phi.Args[phi.Block.PredIndex(pred)])
		if hint, hinted := a.hintFor(phi); hinted && a.tenants[hint] == nil && (!ok || a.block.Loop != nil && !a.block.IsHeader()) {
			r, ok = hint, true
		}
		if ok && a.tenants[r] == nil && !a.Spill {
			a.assign(r, phi, false)
		} else {
			others = append(others, phi)
		}
	}
	for _, phi := range others {
		if a.framed = a.framed || a.Spill; !a.Spill && makeRoom(phi) {
			r, _ := a.vacancy(phi)
			a.assign(r, phi, false)
		}
	}
}

// beginLoop gives the registers to what the loop uses first, and to the rest only if the loop can spare them.
func (a *allocator) beginLoop(b *ssa.Block) {
	best := a.best(b)
	before, loop := a.ends[best.Order], a.uses.loops[b.Loop]
	a.state = state{framed: true}
	var phis, loaded []*ssa.Value
	for _, v := range a.chooseTenants(b, before) {
		r, ok := before.find(v)
		switch {
		case v.Block == b:
			phis = append(phis, v)
		case ok: // if the loop may need its register, it is stored now and not in every round
			a.put(r, v, before.stored.has(r) || loop.calls || loop.pressure[bankOf(v)/target.FirstReal] > a.count(bankOf(v)))
		default:
			loaded = append(loaded, v)
		}
	}
	a.placePhis(phis, best, func(*ssa.Value) bool { return true })
	for _, v := range loaded {
		r, _ := a.vacancy(v)
		a.put(r, v, true)
	}
	for r, v := range a.tenants {
		if v != nil {
			a.hints[a.colours.Webs[v.ID]] = uint8(r) + 1
		}
	}
}

func (c *Config) count(bank target.Register) int { return int(c.endOf(bank) - bank) }

func (a *allocator) chooseTenants(b *ssa.Block, before *state) (chosen []*ssa.Value) {
	if a.Spill {
		return nil
	}
	type candidate struct {
		*ssa.Value
		distance int32
	}
	loop := a.uses.loops[b.Loop]
	for i, bank := range [...]target.Register{0, target.FirstReal} {
		var all []candidate
		for _, v := range slices.Concat(b.Phis, a.live.In[b.Order]) {
			if bankOf(v) == bank {
				all = append(all, candidate{v, a.nextUse(v)})
			}
		}
		rank := func(c candidate) int64 {
			switch {
			case c.distance >= far:
				return 1<<32 + int64(c.distance)
			case c.Block == b:
				return int64(c.distance)
			case isConstant(c.Value):
				return 1<<31 + int64(c.distance)
			}
			return 1<<30 + int64(c.distance)
		}
		slices.SortStableFunc(all, func(x, y candidate) int { return cmp.Compare(rank(x), rank(y)) })
		// What is made and used within a round needs registers too, though not all of it at the expense of the rest.
		const mostTemporaries = 4
		room := a.count(bank) - min(max(loop.pressure[i]-len(all), 0), mostTemporaries)
		for _, c := range all {
			_, held := before.find(c.Value)
			if room > 0 && (c.distance < far || !loop.calls && (held || c.Block == b)) {
				chosen, room = append(chosen, c.Value), room-1
			}
		}
	}
	return chosen
}

// join ends a block with the moves to the state in which the next one starts.
func (a *allocator) join(b, next *ssa.Block) {
	a.block, a.value, a.state = b, b.End, *a.ends[b.Order]
	start := a.starts[next.Order]
	if start.framed {
		a.open()
	}
	bring := func(v, from *ssa.Value) {
		source := a.placeOf(from)
		r, wanted := start.find(v)
		if wanted {
			a.copy(target.In(r), source)
		}
		if isConstant(v) || wanted && !start.stored.has(r) {
			return
		}
		if home := a.home(v); source.Kind != target.InRegister || !a.stored.has(source.Register) || a.home(from) != home {
			a.copy(home, source)
		}
	}
	for _, v := range a.live.In[next.Order] {
		bring(v, v)
	}
	for _, phi := range next.Phis {
		bring(phi, phi.Args[next.PredIndex(b)])
	}
	a.moveAll()
	a.add(Step{})
}
