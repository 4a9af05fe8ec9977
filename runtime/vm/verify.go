package vm

import (
	"fmt"
	"slices"

	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
)

// verifyDisplay runs Bartol's Algorithm 7.1 literally, and compares the result
// with the entries that the code just entered, or returned to, will use.
func (m *machine) verifyDisplay(in *ir.Instr) {
	if m.display == nil {
		m.display = make([]heap.Instance, len(m.program.Units))
	}
	m.chain = m.chain[:0]
	for x := m.instance(in.Args[0]); x != 0 && x.State() != heap.Deleted; x = x.Link() {
		m.chain = append(m.chain, x)
	}
	if len(m.chain) == 0 || m.unitOf(m.chain[len(m.chain)-1]) != m.program.Root {
		m.broken("control entered a cut static chain")
	}
	for _, p := range slices.Backward(m.chain) {
		for _, layer := range m.unitOf(p).Layers {
			m.display[layer.Number] = p
		}
	}
	for i, layer := range in.Layers {
		if m.instance(in.Args[i+1]) != m.display[layer.Number] {
			m.broken("the entry of GDISPLAY for " + layer.Describe() + " differs from that of Algorithm 7.1")
		}
	}
}

func (m *machine) broken(invariant string) {
	span := spanOf(m.site.Instr().Origin)
	panic(fmt.Sprintf("%s, at line %d of module %s", invariant, span.Line, m.site.Instr().Module.Name))
}
