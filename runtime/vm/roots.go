package vm

import (
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
)

// A rootMap has the offsets of the slots that the collector must follow in a frame at some instruction.
type rootMap struct{ refs, pointers []int32 }

type rootKey struct {
	ir.Site
	// waiting says that the instruction has read its operands and not yet written its result.
	waiting bool
}

// rootMaps makes each map when a collection first needs it.
type rootMaps struct {
	known map[rootKey]*rootMap
	// A long chain mostly repeats one continuation, so the last is worth remembering.
	lastContinuation uint64
	last             *rootMap
}

func (r *rootMaps) rootMap(key rootKey) *rootMap {
	if found := r.known[key]; found != nil {
		return found
	}
	roots, code, moment := &rootMap{}, key.Code, int32(2*key.PC)
	if key.waiting {
		moment++
	}
	for index, class := range code.Classes {
		switch reg := ir.Reg(index); {
		case class < ir.Ref || !code.LiveAt(reg, moment) || key.waiting && reg == key.Instr().Dest:
		case class == ir.Ref:
			roots.refs = append(roots.refs, code.Slots[reg])
		default:
			roots.pointers = append(roots.pointers, code.Slots[reg])
		}
	}
	if r.known == nil {
		r.known = map[rootKey]*rootMap{}
	}
	r.known[key] = roots
	return roots
}

// MarkRoots implements heap.Roots.
func (m *machine) MarkRoots() {
	m.heap.MarkPointer(m.frame)
	for _, instance := range m.translator.Permanent() {
		m.heap.ScanInstance(instance)
	}
	for file := range m.openFiles {
		m.heap.MarkRef(file)
	}
	for _, head := range m.order.heads {
		m.heap.MarkRef(head)
	}
	for _, text := range m.delivered {
		m.heap.MarkPointer(text.Start)
	}
}

// MarkFrame implements heap.Roots.
func (m *machine) MarkFrame(frame heap.Address) {
	roots := m.rootsOf(frame)
	for _, offset := range roots.refs {
		m.heap.MarkRef(heap.Ref(*(frame + heap.Address(offset)).Word()))
	}
	for _, offset := range roots.pointers {
		m.heap.MarkPointer(*(frame + heap.Address(offset)).Link())
	}
}

func (m *machine) rootsOf(frame heap.Address) *rootMap {
	if frame == m.frame || m.hasFailed(frame) {
		return m.rootMap(rootKey{Site: m.siteOf(frame)})
	}
	if c := *(frame + heap.FrameContinuation).Word(); c != m.lastContinuation {
		m.lastContinuation, m.last = c, m.rootMap(rootKey{m.siteOf(frame), true})
	}
	return m.last
}
