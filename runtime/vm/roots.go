package vm

import (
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

// MarkFrame implements heap.Roots. A frame that waits has read its operands, and one that has failed never goes on.
func (m *machine) MarkFrame(frame heap.Address) {
	site := m.siteOf(frame)
	if frame == m.frame {
		m.markRegisters(frame, site.Code, site.Instr().Args)
	}
	if !m.hasFailed(frame) {
		m.markRegisters(frame, site.Code, site.Code.Live[site.PC])
	}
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
