package link

import (
	"slices"
	"strings"

	"github.com/vistula-lang/vistula/runtime/bytecode"
)

// flowBudget bounds the steps of writesBeforeReads for each instruction. The
// compiler's registers live within one statement, so its code is far below it.
const flowBudget = 1024

// A flow is the control flow of one Code, and the instructions that read and write each register.
type flow struct {
	code             []bytecode.Instruction
	jumpsTo          map[int][]int
	readers, writers [][]int
	// arrives marks where control can come from elsewhere: a label, or the return from Inner.
	arrives []bool
	// stretch has, for each instruction, the nearest one at or before it that is not only reached by falling in.
	stretch []int
}

func (v *verifier) flow() *flow {
	code := v.code.Instructions
	f := &flow{code: code, jumpsTo: map[int][]int{}, readers: make([][]int, len(v.code.Types)), writers: make([][]int, len(v.code.Types)),
		arrives: make([]bool, len(code)+1), stretch: make([]int, len(code))}
	for pc := range code {
		in := &code[pc]
		if strings.HasSuffix(in.Op.Info().Operands, "j") {
			f.jumpsTo[int(in.K)] = append(f.jumpsTo[int(in.K)], pc)
		}
		eachRead(in, func(r bytecode.Register) { f.readers[r] = append(f.readers[r], pc) })
		in.EachWritten(func(r bytecode.Register) { f.writers[r] = append(f.writers[r], pc) })
		f.arrives[pc+1] = in.Op == bytecode.Inner
	}
	if v.inBody() {
		for _, label := range v.function.Unit.Labels {
			f.arrives[label.PC] = true
		}
	}
	for pc := 1; pc < len(code); pc++ {
		if f.stretch[pc] = f.stretch[pc-1]; f.arrives[pc] || f.jumpsTo[pc] != nil || code[pc-1].Op.Info().Ends {
			f.stretch[pc] = pc
		}
	}
	return f
}

// writtenIn reports whether an instruction from start up to, but not including, end writes the register.
func (f *flow) writtenIn(r, start, end int) bool {
	first, _ := slices.BinarySearch(f.writers[r], start)
	return first < len(f.writers[r]) && f.writers[r][first] < end
}

// writesBeforeReads reports whether every path to a read of a register passes a write.
func (v *verifier) writesBeforeReads() bool {
	f, parameters := v.flow(), 0
	if u := v.function.Unit; v.inBody() && u.IsCallable() {
		parameters = len(u.Parameters)
	}
	visited, budget := make([]int, len(f.code)), flowBudget*len(f.code)
	for r, work := range f.readers {
		for len(work) > 0 {
			pc := work[len(work)-1]
			work = work[:len(work)-1]
			start := f.stretch[pc]
			if visited[start] == r+1 || f.writtenIn(r, start, pc) {
				continue
			}
			visited[start] = r + 1
			from := f.jumpsTo[start]
			if budget -= 1 + len(from); budget < 0 || f.arrives[start] || start == 0 && r >= parameters {
				return false
			}
			v.code.Carries = v.code.Carries || len(from) > 0 && from[len(from)-1] >= start
			if work = append(work, from...); start > 0 && !f.code[start-1].Op.Info().Ends && !f.writtenIn(r, start-1, start) {
				work = append(work, start-1)
			}
		}
	}
	return true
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
