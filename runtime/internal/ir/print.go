package ir

import (
	"fmt"
	"strings"
)

func (r Reg) String() string { return fmt.Sprintf("r%d", int32(r)) }

// String shows the operation with what tells it from others of its Op.
func (o *Operation) String() string {
	text := o.Op.String()
	switch o.Op {
	case Compare, Branch, Select, Require:
		text += " " + o.Cond.String()
	case Const:
		return fmt.Sprint(text, " ", o.Bits)
	case Load, Store:
		if o.Width != 8 {
			text += fmt.Sprint(8 * int(o.Width))
		}
	}
	if o.For != Nop {
		text += " for " + o.For.String()
	}
	switch {
	case o.Field != nil && int(o.Offset) > o.Field.Place:
		return text + " '" + o.Field.Name + "'+"
	case o.Field != nil:
		return text + " '" + o.Field.Name + "'"
	case o.Routine != nil && o.Routine.Function != nil:
		return text + " '" + o.Routine.Function.Unit.Name + "'"
	case o.Unit != nil:
		return text + " '" + o.Unit.Name + "'"
	case o.Offset != 0 && o.Op != Virtual:
		return text + fmt.Sprintf(" [%+d]", o.Offset)
	}
	return text
}

func (in *Instr) String() string {
	if in.Op == Mark {
		return fmt.Sprintf("L%d:", in.Target)
	}
	parts := []string{"   "}
	if in.Dest != NoReg {
		parts = append(parts, in.Dest.String(), "=")
	}
	parts = append(parts, in.Operation.String())
	for _, r := range in.Args {
		parts = append(parts, r.String())
	}
	if in.Branches() {
		parts = append(parts, fmt.Sprintf("L%d", in.Target))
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
