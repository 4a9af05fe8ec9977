package lower

import (
	"strings"

	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/internal/kernel"
	"github.com/vistula-lang/vistula/runtime/internal/link"
)

// An outline is what the translation needs to know about a piece of bytecode beforehand.
type outline struct {
	// definitions has an instruction that writes each register, once that is needed.
	definitions []*bytecode.Instruction
	// writes counts, up to two, the instructions that write each register.
	writes []uint8
	// target and loopHead mark the instructions that are jumped to, and jumped back to.
	target, loopHead []bool
	// inLoop marks those in any loop, and innermost those in one that has no other inside it.
	inLoop, innermost []bool
	returns           int
	// calls and leavesToGo say whether it runs other Simula code, and whether it has an instruction that no engine runs.
	calls, leavesToGo bool
	generates, loops  bool
}

func (t *Translator) outlineOf(code *link.Code, m *link.Module) *outline {
	if o := t.outlines[code]; o != nil {
		return o
	}
	n := len(code.Instructions)
	o := &outline{writes: make([]uint8, len(code.Types)), target: make([]bool, n), loopHead: make([]bool, n), inLoop: make([]bool, n), innermost: make([]bool, n)}
	loopStart, latestStart, latestEnd := n, n, n
	for pc := n - 1; pc >= 0; pc-- {
		in := &code.Instructions[pc]
		in.EachWritten(func(r bytecode.Register) { o.writes[r] = min(o.writes[r]+1, 2) })
		switch {
		case strings.HasSuffix(in.Op.Info().Operands, "j"):
			o.target[in.K] = true
			if int(in.K) <= pc {
				if latestStart < int(in.K) {
					clear(o.innermost[pc:latestEnd])
				}
				if latestStart != int(in.K) {
					latestStart, latestEnd = int(in.K), pc
				}
				o.loopHead[in.K], o.loops, loopStart = true, true, min(loopStart, int(in.K))
			}
		case in.Op == bytecode.Return:
			o.returns++
		}
		switch in.Op {
		case bytecode.CallHost:
			o.leavesToGo = o.leavesToGo || !isIntrinsic(m.Units[in.Unit]) && kernel.Lookup(m.Units[in.Unit].Host) == nil
		default:
			o.calls = o.calls || in.Op >= bytecode.Call
		}
		o.generates = o.generates || in.Op == bytecode.New
		o.inLoop[pc], o.innermost[pc] = pc >= loopStart, pc >= latestStart
	}
	t.outlines[code] = o
	return o
}
