package vm

import (
	"iter"

	"github.com/vistula-lang/vistula/runtime/internal/count"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
)

// counted is the machine as its count.Counter sees it.
type counted struct{ m *machine }

// startCounting returns nil unless references are counted.
func (m *machine) startCounting() (_ *count.Log, err error) {
	if !m.options.Counting {
		return nil, nil
	}
	if m.counter, err = count.New(m.heap, m.program, counted{m}, m.options.Verify); err != nil {
		return nil, err
	}
	m.heap.CountWith(m.counter)
	return &m.counter.Log, nil
}

func (c counted) EachRoot(object heap.Instance, ref func(heap.Ref), pointer func(heap.Address)) (frames int) {
	frame, last := c.m.frame, heap.Address(0)
	if object != 0 {
		frame, last = callerOf(object.Frame()), object.Frame()
	}
	for ; frame != 0; frame = callerOf(frame) {
		site := c.m.siteOf(frame)
		operands, live := c.m.neededIn(frame, site)
		for _, registers := range [...][]ir.Reg{operands, live} {
			for _, r := range registers {
				switch word := site.Code.Homes[r].In(frame); site.Code.Classes[r] {
				case ir.Ref:
					ref(heap.Ref(*word))
				case ir.Pointer:
					pointer(heap.Address(*word))
				}
			}
		}
		site.Instr().Scope.EachKept(func(k ir.Kept) { pointer(heap.Address(activation{frame: frame, code: site.Code}.held(k))) })
		if frames++; frame == last {
			break
		}
	}
	return frames
}

func (c counted) Held() iter.Seq[heap.Instance] {
	return func(yield func(heap.Instance) bool) {
		for _, instance := range c.m.translator.Permanent() {
			if !yield(instance) {
				return
			}
		}
		for ref := range c.m.keptRefs() {
			if object := c.m.heap.Member(ref); object != 0 && !yield(object) {
				return
			}
		}
	}
}

func (c counted) Chain(object heap.Instance) iter.Seq[heap.Instance] {
	return func(yield func(heap.Instance) bool) {
		for a := range c.m.idleChain(object) {
			if instance := a.instance(); instance != 0 && !yield(instance) {
				return
			}
		}
	}
}

func (c counted) Abandon(object heap.Instance) { c.m.abandonChain(object) }
