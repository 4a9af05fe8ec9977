package ir

import (
	"fmt"
	"strings"
)

func (r Reg) String() string { return fmt.Sprintf("r%d", int32(r)) }

func (in *Instr) String() string {
	if in.Op == Mark {
		return fmt.Sprintf("L%d:", in.Target)
	}
	parts := []string{"   "}
	if in.Dest != NoReg {
		parts = append(parts, in.Dest.String(), "=")
	}
	parts = append(parts, in.Op.String())
	if in.Op == Compare || in.Op == Select || in.Op == CompareReal || in.Op == Branch || in.Op == BranchReal {
		parts = append(parts, in.Cond.String())
	}
	if in.Invert {
		parts = append(parts, "inverted")
	}
	in.EachUse(func(r *Reg) { parts = append(parts, r.String()) })
	if in.K != 0 || in.Op == Const || in.Op.Has(Immediate) && in.B == NoReg {
		parts = append(parts, fmt.Sprint(in.K))
	}
	switch {
	case in.Op.Has(Jumps):
		parts = append(parts, fmt.Sprintf("L%d", in.Target))
	case in.Field != nil:
		parts = append(parts, "'"+in.Field.Name+"'")
	case in.Routine != nil && in.Routine.Function != nil:
		parts = append(parts, in.Routine.Function.Unit.Describe())
	case in.Unit != nil:
		parts = append(parts, in.Unit.Describe())
	}
	return strings.Join(parts, " ")
}

// String lists the code, an instruction to a line.
func (c *Code) String() string {
	var b strings.Builder
	for pc := range c.Instrs {
		b.WriteString(c.Instrs[pc].String() + "\n")
	}
	return b.String()
}
