package optimize

import (
	"cmp"
	"slices"

	"github.com/vistula-lang/vistula/runtime/internal/ir"
)

// fewCases is the most that are tested one by one.
const fewCases = 3

// searchCases turns a row of tests of one register against constants, as a switch makes, into a binary search.
func searchCases(code *ir.Code) {
	var instrs []ir.Instr
	copied := 0
	for pc := 0; pc < len(code.Instrs); pc++ {
		end := pc
		for isCase(&code.Instrs[end], code.Instrs[pc].A) {
			end++
		}
		if end-pc <= fewCases+1 {
			continue
		}
		cases := slices.Clone(code.Instrs[pc:end])
		slices.SortStableFunc(cases, func(a, b ir.Instr) int { return cmp.Compare(a.K, b.K) })
		cases = slices.CompactFunc(cases, func(a, b ir.Instr) bool { return a.K == b.K })
		otherwise := ir.Instr{Op: ir.Mark, Target: code.NewLabel(), Origin: cases[0].Origin}
		instrs = append(search(code, append(instrs, code.Instrs[copied:pc]...), cases, otherwise.Target), otherwise)
		copied, pc = end, end
	}
	if instrs != nil {
		code.Instrs = append(instrs, code.Instrs[copied:]...)
	}
}

func isCase(in *ir.Instr, r ir.Reg) bool {
	return in.Op == ir.Branch && in.Cond == ir.Equal && in.A == r && in.B == ir.NoReg
}

func search(code *ir.Code, instrs, cases []ir.Instr, otherwise ir.Label) []ir.Instr {
	origin := cases[0].Origin
	if len(cases) <= fewCases {
		return append(append(instrs, cases...), ir.Instr{Op: ir.Jump, Target: otherwise, Origin: origin})
	}
	half := len(cases) / 2
	split := cases[half]
	split.Cond, split.Target = ir.GreaterOrEqual, code.NewLabel()
	instrs = search(code, append(instrs, split), cases[:half], otherwise)
	return search(code, append(instrs, ir.Instr{Op: ir.Mark, Target: split.Target, Origin: origin}), cases[half:], otherwise)
}
