package vm

import (
	"iter"
	"maps"
	"slices"

	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
)

// MarkRoots implements heap.Roots.
func (m *machine) MarkRoots() {
	m.heap.MarkPointer(m.frame)
	if a := m.arrival; a.Code != nil {
		m.heap.MarkPointer(a.caller)
		m.markRegisters(0, a.Code, a.Instr().Args)
		m.markRegisters(0, a.Code, a.Code.Live[a.PC])
	}
	for _, instance := range m.translator.Permanent() {
		m.heap.ScanInstance(instance)
	}
	for ref := range m.keptRefs() {
		m.heap.MarkRef(ref)
	}
	for _, text := range m.delivered {
		m.heap.MarkPointer(text.Start)
	}
}

// keptRefs lists the objects that the machine itself refers to.
func (m *machine) keptRefs() iter.Seq[heap.Ref] {
	return slices.Values(slices.AppendSeq(slices.Clone(m.order.heads), maps.Keys(m.openFiles)))
}

// neededIn returns the registers that a frame needs. One that waits has read its operands, and one that has failed never goes on.
func (m *machine) neededIn(frame heap.Address, site ir.Site) (operands, live []ir.Reg) {
	if frame == m.frame {
		operands = site.Instr().Args
	}
	if !m.hasFailed(frame) {
		live = site.Code.Live[site.PC]
	}
	return operands, live
}

// MarkFrame implements heap.Roots.
func (m *machine) MarkFrame(frame heap.Address) {
	site := m.siteOf(frame)
	operands, live := m.neededIn(frame, site)
	if operands != nil {
		m.markRegisters(frame, site.Code, operands)
	}
	m.markRegisters(frame, site.Code, live)
	site.Instr().Scope.EachKept(func(k ir.Kept) {
		m.heap.MarkPointer(heap.Address(activation{frame: frame, code: site.Code}.held(k)))
	})
}

func (m *machine) markRegisters(frame heap.Address, code *ir.Code, registers []ir.Reg) {
	for _, r := range registers {
		switch word := code.Homes[r].In(frame); code.Classes[r] {
		case ir.Ref:
			m.heap.MarkRef(heap.Ref(*word))
		case ir.Pointer:
			m.heap.MarkPointer(heap.Address(*word))
		}
	}
}
