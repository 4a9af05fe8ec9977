package ssa

import (
	"fmt"
	"strings"

	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
)

// String lists the routine. Values and blocks are numbered afresh, and so are
// addresses, which differ from run to run. So the text is fit for tests.
func (f *Func) String() string {
	f.Analyse()
	p := printer{Func: f, names: map[*Value]string{}}
	f.Each(func(v *Value) {
		if v.Class != ir.Void {
			p.names[v] = fmt.Sprintf("%c%d", " wxvrp"[v.Class], len(p.names))
		}
	})
	for _, b := range f.Blocks[1:] {
		fmt.Fprintf(&p.text, "b%d:", b.Order)
		if len(b.Phis) > 0 {
			p.text.WriteString(" from" + blockList(b.Preds))
		}
		if b.IsHeader() {
			p.text.WriteString(" (loop)")
		}
		if b.Cold {
			p.text.WriteString(" (cold)")
		}
		p.text.WriteString("\n")
		b.Each(p.value)
	}
	return p.text.String()
}

type printer struct {
	*Func
	text      strings.Builder
	names     map[*Value]string
	addresses int
}

func blockList(blocks []*Block) (list string) {
	for _, b := range blocks {
		list += fmt.Sprintf(" b%d", b.Order)
	}
	return list
}

func (p *printer) value(v *Value) {
	if p.text.WriteString("    "); v.Class != ir.Void {
		p.text.WriteString(p.names[v] + " = ")
	}
	p.text.WriteString(v.String())
	for _, arg := range v.Operands() {
		if arg.Class != ir.Void {
			p.text.WriteString(" " + p.name(arg))
		}
	}
	if v.Proved {
		p.text.WriteString(" (proved)")
	}
	if v == v.Block.End && len(v.Block.Succs) > 0 {
		p.text.WriteString(" ->" + blockList(v.Block.Succs))
	}
	p.text.WriteString("\n")
}

func (p *printer) name(v *Value) string {
	const arenaSize = 1 << 36
	switch {
	case p.names[v] != "":
	case !v.IsConst():
		return "?" + v.Op.String()
	case v.Class == ir.Real:
		return fmt.Sprintf("%#.4g", ir.RealOf(v.Bits))
	case heap.Address(v.Bits)-p.Heap.Base < arenaSize:
		p.addresses++
		p.names[v] = fmt.Sprintf("@%d", p.addresses)
	default:
		return fmt.Sprint(v.Bits)
	}
	return p.names[v]
}
