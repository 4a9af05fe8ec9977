package lower

import (
	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/link"
)

// announce leaves to package vm, if the event is wanted.
func (b *builder) announce(wanted bool, event ir.Event, about ...ir.Reg) {
	if wanted {
		b.emit(ir.NoReg, ir.Operation{Op: ir.Statement, Detail: &ir.Detail{Event: event}}, about...)
	}
}

// announceScheduling comes before and after a call. Simulation moves its clock
// before it switches, so the time at which a process stops is known only here.
func (f *body) announceScheduling(event ir.Event, callee *link.Unit, holder place) {
	if f.options.Switches && callee.Disturbs && callee.Module.Standard && !f.module.Standard {
		f.emit(ir.NoReg, ir.Operation{Op: ir.Statement, Unit: callee, Detail: &ir.Detail{Event: event}}, holder.reg)
	}
}

// isOutermost also holds for a block after which the blocks around it only end.
func isOutermost(u *link.Unit) bool {
	if !u.IsBlock() || u.Kind == bytecode.Program || u.Parent.Kind == bytecode.Program {
		return u.IsBlock()
	}
	for _, layer := range u.Parent.Layers {
		code := layer.Function.Body.Instructions
		last := &code[max(0, len(code)-2)] // before the Return
		if layer != u.Parent && last.Op != bytecode.Inner || layer == u.Parent && (last.Op != bytecode.Enter || layer.Module.Units[last.Unit] != u) {
			return false
		}
	}
	return isOutermost(u.Parent)
}
