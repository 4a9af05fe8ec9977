package ssa

import "github.com/vistula-lang/vistula/runtime/internal/ir"

// HoistConstants makes each constant operand that is wanted in a register or slot a Move before its
// loop, up to a number for each loop. Only an engine does that, since no pass understands a Move.
func (f *Func) HoistConstants(most int, wanted func(v *Value, operand int) bool) {
	f.Analyse()
	type key struct {
		loop     *Loop
		constant *Value
	}
	moves, counts := map[key]*Value{}, map[*Loop]int{}
	for _, b := range f.Blocks {
		if b.Loop == nil || b.Cold || b.Loop.Preheader() == f.Blocks[0] {
			continue
		}
		b.EachStep(func(_ int, v *Value) {
			for i, arg := range v.Operands() {
				if !arg.IsConst() || !wanted(v, i) {
					continue
				}
				k := key{b.Loop, arg}
				if moves[k] == nil && counts[b.Loop] < most {
					moves[k] = f.At(b.Loop.Preheader()).Apply(arg.Class, ir.Move, arg)
					counts[b.Loop]++
				}
				if moves[k] != nil {
					v.Args[i] = moves[k]
				}
			}
		})
	}
}
