package ssa

import "github.com/vistula-lang/vistula/runtime/internal/ir"

// A Variable is something that is assigned in several places. It finds the value that
// it has anywhere, and adds the phis that this takes (Braun, Buchwald, Hack, Leißa,
// Mallon and Zwinkau, "Simple and Efficient Construction of Static Single Assignment Form").
// Only the newest Variable of a Func can be used, and all assignments must be known before it is read.
type Variable struct {
	f     *Func
	class ir.Class
}

type variableState struct {
	variable       int32
	searching      bool
	atStart, atEnd *Value
}

// NewVariable returns a variable that is zero where nothing has been assigned to it.
func (f *Func) NewVariable(class ir.Class) Variable {
	f.variable++
	return Variable{f, class}
}

func (x Variable) in(b *Block) *variableState {
	if b.variable != x.f.variable {
		b.variableState = variableState{variable: x.f.variable}
	}
	return &b.variableState
}

// Assign says that the last assignment so far in b gives the value v.
func (x Variable) Assign(b *Block, v *Value) { x.in(b).atEnd = v }

// Assigned returns the value of the last assignment so far in b, or nil.
func (x Variable) Assigned(b *Block) *Value { return x.in(b).atEnd }

// AtEnd returns the value at the end of b.
func (x Variable) AtEnd(b *Block) *Value {
	if v := x.in(b).atEnd; v != nil {
		return v.Current()
	}
	return x.AtStart(b)
}

// AtStart returns the value at the start of b.
func (x Variable) AtStart(b *Block) *Value {
	s := x.in(b)
	switch {
	case s.atStart != nil:
	case len(b.Preds) == 0:
		s.atStart = x.f.Constant(x.class, 0)
	case s.searching: // the search has gone round a cycle
		s.atStart = x.f.NewPhi(b, x.class)
	case len(b.Preds) == 1:
		s.atStart = x.AtEnd(b.Preds[0])
	default:
		x.merge(b, s)
	}
	return s.atStart.Current()
}

func (x Variable) merge(b *Block, s *variableState) {
	var room [4]*Value
	args, same := room[:0], true
	s.searching = true
	for _, pred := range b.Preds {
		args = append(args, x.AtEnd(pred))
		same = same && args[0].Current() == args[len(args)-1]
	}
	switch s.searching = false; {
	case s.atStart != nil:
		s.atStart.Args = append(s.atStart.Args, args...)
		if only := s.atStart.SoleOperand(); only != nil {
			s.atStart.ReplaceBy(only)
		}
	case same:
		s.atStart = args[0]
	default:
		s.atStart = x.f.NewPhi(b, x.class, args...)
	}
}

// A Use is an operand of a value.
type Use struct {
	User  *Value
	Index int
}

// Repair makes a use outside the blocks that assign the variable take its value there.
func (x Variable) Repair(use Use) {
	if user := use.User; user.Op == ir.Phi {
		user.Args[use.Index] = x.AtEnd(user.Block.Preds[use.Index])
	} else {
		user.Args[use.Index] = x.AtStart(user.Block)
	}
}
