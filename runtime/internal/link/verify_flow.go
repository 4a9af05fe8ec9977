package link

import (
	"strings"

	"github.com/vistula-lang/vistula/runtime/bytecode"
)

// flowBudget bounds the steps of writesBeforeReads for each instruction. The
// compiler's registers live within one statement, so its code is far below it.
const flowBudget = 4096

// writesBeforeReads reports whether every path to a read of a register passes a
// write. A path may begin at the first instruction, at a label, or after Inner.
func (v *verifier) writesBeforeReads() bool {
	code := v.code.Instructions
	jumpsTo := map[int][]int{}
	readers := make([][]int, len(v.code.Types))
	for pc := range code {
		if strings.HasSuffix(code[pc].Op.Info().Operands, "j") {
			jumpsTo[int(code[pc].K)] = append(jumpsTo[int(code[pc].K)], pc)
		}
		eachRead(&code[pc], func(r bytecode.Register) { readers[r] = append(readers[r], pc) })
	}
	arrives, parameters := make([]bool, len(code)), 0
	if u := v.function.Unit; v.inBody() {
		for _, label := range u.Labels {
			arrives[label.PC] = true
		}
		if u.IsCallable() {
			parameters = len(u.Parameters)
		}
	}
	visited, budget := make([]int, len(code)), flowBudget*len(code)
	for r, work := range readers {
		for len(work) > 0 {
			pc := work[len(work)-1]
			work = work[:len(work)-1]
			if visited[pc] == r+1 {
				continue
			}
			visited[pc] = r + 1
			if budget--; budget < 0 || arrives[pc] || pc == 0 && r >= parameters || pc > 0 && code[pc-1].Op == bytecode.Inner {
				return false
			}
			if from := jumpsTo[pc]; len(from) > 0 && from[len(from)-1] >= pc {
				v.code.Carries = true
			}
			if pc > 0 && !code[pc-1].Op.Info().Ends && !writes(&code[pc-1], bytecode.Register(r)) {
				work = append(work, pc-1)
			}
			work = append(work, jumpsTo[pc]...)
		}
	}
	return true
}

func writes(in *bytecode.Instruction, r bytecode.Register) bool {
	return in.A == r && strings.ContainsAny(in.Op.Info().Operands, "Aa") || in.Op == bytecode.CallHost && in.C == r
}

func eachRead(in *bytecode.Instruction, visit func(bytecode.Register)) {
	for _, operand := range in.Op.Info().Operands {
		switch {
		case operand == 'B' || operand == 'b' && in.B != bytecode.NoRegister:
			visit(in.B)
		case operand == 'C':
			visit(in.C)
		case operand == 'R':
			for _, r := range in.Args {
				visit(r)
			}
		}
	}
}
