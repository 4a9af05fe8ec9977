package lower

import (
	"slices"

	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/link"
)

// A check of a reference that can dangle has further operands, for its report: see ir.Witness.
// They cost no instruction. They only stay in their registers or slots until the check.

// mostSpelt bounds the instructions that a witness goes back through.
const mostSpelt = 12

// canDangle reports whether a type is that of a reference which the program can make dangle.
func canDangle(t *link.Type) bool { return t.Kind == bytecode.Ref && t.Class != nil && t.Class.Dangles }

// deref yields the object that a register refers to.
func (f *body) deref(r bytecode.Register) ir.Reg {
	o, args := ir.Operation{Op: ir.Deref, Unit: f.family(r)}, f.get(r).words()
	if f.isWitnessed(r) {
		o.Detail, args = f.witness(r)
	}
	return f.compute(ir.Pointer, o, args...)
}

func (f *body) isWitnessed(r bytecode.Register) bool {
	return f.Program.Kills && !f.module.Standard && canDangle(f.typeOf(r))
}

// checkOperand lets the reference of a coroutine operation fail where there is a witness. None is left to the operation.
func (f *body) checkOperand(r bytecode.Register) {
	if r == bytecode.NoRegister || !f.isWitnessed(r) {
		return
	}
	if _, args := f.witness(r); len(args) > 1 {
		f.when(f.get(r).first, ir.NotEqual, 0, func() { f.deref(r) })
	}
}

// witness returns the operands for a check of a reference, which is the first of them.
func (f *body) witness(r bytecode.Register) (*ir.Detail, []ir.Reg) {
	s := speller{body: f, pieces: []string{""}}
	if !s.spell(r) {
		s = speller{}
	}
	w, args := &ir.Witness{Pieces: s.pieces}, slices.Concat(f.get(r).words(), s.values)
	if store := f.stores[f.unconverted(r)]; store != ir.NoReg {
		w.Stored, args = true, append(args, store)
	}
	return &ir.Detail{Witness: w}, args
}

// definition returns the one instruction that writes a register, or nil.
func (f *body) definition(r bytecode.Register) *bytecode.Instruction {
	o := f.outline
	if o.definitions == nil {
		o.definitions = make([]*bytecode.Instruction, len(o.writes))
		for pc := range f.source.Instructions {
			in := &f.source.Instructions[pc]
			in.EachWritten(func(r bytecode.Register) { o.definitions[r] = in })
		}
	}
	if o.writes[r] != 1 || int(r) < len(f.args) {
		return nil
	}
	return o.definitions[r]
}

func (f *body) unconverted(r bytecode.Register) bytecode.Register {
	for range mostSpelt {
		if in := f.definition(r); in != nil && (in.Op == bytecode.Move || in.Op == bytecode.Convert || in.Op == bytecode.Qua) {
			r = in.B
		}
	}
	return r
}

// A speller follows a register back to the variable that it came from.
type speller struct {
	*body
	pieces []string
	values []ir.Reg
	steps  int
}

func (s *speller) add(text string) { s.pieces[len(s.pieces)-1] += text }

func (s *speller) spell(r bytecode.Register) bool {
	in := s.definition(s.unconverted(r))
	if s.steps++; in == nil || s.steps > mostSpelt {
		return false
	}
	switch in.Op {
	case bytecode.Load:
		return s.attribute(in.B, s.module.Field(in).Name)
	case bytecode.LoadName:
		return s.spell(in.B)
	case bytecode.LoadElement:
		return s.spell(in.B) && s.arguments(in.Args)
	case bytecode.Call:
		return s.attribute(in.B, s.module.Units[in.Unit].Name) && s.arguments(in.Args)
	}
	return false
}

// attribute leaves out the hidden reference of a connection, which has no name.
func (s *speller) attribute(holder bytecode.Register, name string) bool {
	if holder != bytecode.NoRegister && !s.spell(holder) {
		return false
	}
	if len(s.values) > 0 || s.pieces[0] != "" {
		s.add(".")
	}
	s.add(name)
	return true
}

func (s *speller) arguments(args []bytecode.Register) bool {
	for i, r := range args {
		if s.typeOf(r).Kind != bytecode.Integer || s.definition(r) == nil || len(s.values) == mostSpelt {
			return false
		}
		s.add([...]string{"(", ", "}[min(i, 1)])
		s.pieces, s.values = append(s.pieces, ""), append(s.values, s.get(r).first)
	}
	if len(args) > 0 {
		s.add(")")
	}
	return true
}

// stays reports whether an attribute must be in its instance, because package vm looks for it there.
// A report searches the variables of instances that are made anyway, and under --track all that can dangle.
func (b *builder) stays(field *link.Field) bool {
	u := field.Unit
	return b.isCounted(field) || b.isTracked(field) ||
		b.Program.Kills && field.Type.HoldsReferences() && (u.Sole != nil || u.IsClass() && field.Local && !u.Module.Standard)
}
