package optimize

import (
	"slices"

	"github.com/vistula-lang/vistula/runtime/internal/ir"
)

// maxShortcutSize bounds each half of a shortcut.
const maxShortcutSize = 8

// A shortcut is the way through a routine that tests once, has no effect, and returns.
type shortcut struct {
	classes    []ir.Class
	parameters []ir.Reg
	// path ends with the Return. Its one branch leaves it.
	path []ir.Instr
}

// takeShortcuts tests for a routine's trivial case before calling it. In most recursions, most calls are that case.
func takeShortcuts(code *ir.Code) {
	found := map[*ir.Routine]*shortcut{}
	var instrs []ir.Instr
	copied := 0
	for pc := range code.Instrs {
		call := &code.Instrs[pc]
		if call.Op != ir.Call || code.Instrs[pc+1].Op == ir.Extra {
			continue
		}
		s, ok := found[call.Routine]
		if !ok {
			callee := call.Routine.Code
			if call.Routine == code.Routine {
				callee = code
			}
			s = findShortcut(callee)
			found[call.Routine] = s
		}
		if s != nil {
			instrs = s.expand(code, append(instrs, code.Instrs[copied:pc]...), call)
			copied = pc + 1
		}
	}
	if instrs != nil {
		code.Instrs = append(instrs, code.Instrs[copied:]...)
	}
}

func findShortcut(callee *ir.Code) *shortcut {
	if callee == nil {
		return nil
	}
	places := callee.LabelPlaces()
	test, at := purePath(callee, places, 0)
	branch := callee.Instrs[at]
	if !branch.Op.Has(ir.Jumps) || branch.Op == ir.Jump {
		return nil
	}
	for _, start := range [...]int{at + 1, places[branch.Target]} {
		if rest, end := purePath(callee, places, start); callee.Instrs[end].Op == ir.Return {
			path := slices.Concat(test, []ir.Instr{branch}, rest, callee.Instrs[end:end+1])
			return &shortcut{callee.Classes, callee.Parameters, path}
		}
		invert(&branch)
	}
	return nil
}

// purePath follows the code from pc for as long as it has no effect, and returns where it stopped.
func purePath(code *ir.Code, places []int, pc int) (path []ir.Instr, end int) {
	for range 3 * maxShortcutSize {
		switch in := &code.Instrs[pc]; {
		case in.Op == ir.Jump:
			pc = places[in.Target]
		case in.Op == ir.Mark || in.Op == ir.Fresh || in.Op == ir.Poll && in.K == 0:
			pc++
		case in.Op.Has(ir.Pure) && in.Op != ir.Frame && len(path) < maxShortcutSize:
			path, pc = append(path, *in), pc+1
		default:
			return path, pc
		}
	}
	return path, pc
}

func (s *shortcut) expand(code *ir.Code, instrs []ir.Instr, call *ir.Instr) []ir.Instr {
	regs := map[ir.Reg]ir.Reg{}
	for i, parameter := range s.parameters {
		regs[parameter] = call.Args[i]
	}
	long, done := code.NewLabel(), code.NewLabel()
	for _, in := range s.path {
		in.Args, in.Origin, in.Target = slices.Clone(in.Args), call.Origin, long
		in.EachUse(func(r *ir.Reg) { *r = regs[*r] })
		switch {
		case in.Op == ir.Return && call.Dest == ir.NoReg:
			continue
		case in.Op == ir.Return:
			in = ir.Instr{Op: ir.Move, Dest: call.Dest, A: in.A, Origin: call.Origin}
		case in.Dest != ir.NoReg:
			regs[in.Dest] = code.NewReg(s.classes[in.Dest])
			in.Dest = regs[in.Dest]
		}
		instrs = append(instrs, in)
	}
	return append(instrs, ir.Instr{Op: ir.Jump, Target: done, Origin: call.Origin}, ir.Instr{Op: ir.Mark, Target: long, Origin: call.Origin},
		*call, ir.Instr{Op: ir.Mark, Target: done, Origin: call.Origin})
}
