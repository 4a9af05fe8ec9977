package link

import (
	"slices"

	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/internal/builtin"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
)

// Cim's dialect passes an array of references for one of a prefix class, by a
// Convert that widens it. Such an array must go on holding only its own class.
//
// So the Convert marks the array with that class, and each store through a type
// that arrays are widened to checks the mark. A store through a name cannot, so
// if the program passes such an element by name, each load through a type that
// arrays are widened from checks it too. The checks are calls of Go procedures,
// put into the code here: a program without such a Convert pays nothing, and the
// engines need know nothing.

// widens reports whether t is an array of references to a prefix of the class of those of from.
func (t *Type) widens(from *Type) bool {
	return t.Kind == bytecode.Array && from.Kind == bytecode.Array && t != from &&
		from.Element.Kind == bytecode.Ref && from.Element.Class != nil && t.Element.Includes(from.Element)
}

// widening is what a program does with the types of its arrays.
type widening struct {
	*linker
	// from and to hold the types that arrays are widened from and to. A mark is 1 + an index into from.
	from []*Type
	to   map[*Type]bool
	// located is true if an element of a widened array can be passed by name.
	located bool
}

func (l *linker) checkWidenedArrays() {
	w := &widening{linker: l, to: map[*Type]bool{}}
	w.each(bytecode.Convert, func(code *Code, in *bytecode.Instruction) {
		if from, to := code.Types[in.B], code.Types[in.A]; to.widens(from) {
			if w.to[to] = true; !slices.Contains(w.from, from) {
				w.from = append(w.from, from)
			}
		}
	})
	if len(w.from) == 0 {
		return
	}
	w.each(bytecode.LocateElement, func(code *Code, in *bytecode.Instruction) { w.located = w.located || w.to[code.Types[in.B]] })
	for _, f := range l.functions {
		for _, code := range f.codes() {
			w.rewrite(f, code)
		}
	}
}

func (w *widening) each(op bytecode.Op, visit func(*Code, *bytecode.Instruction)) {
	for _, f := range w.functions {
		if !f.reached {
			continue
		}
		for _, code := range f.codes() {
			for pc := range code.Instructions {
				if in := &code.Instructions[pc]; in.Op == op {
					visit(code, in)
				}
			}
		}
	}
}

// rewrite puts the checks into code. It leaves the module's own instructions and labels as they are.
func (w *widening) rewrite(f *Function, code *Code) {
	if !f.reached {
		return
	}
	var rewritten []bytecode.Instruction
	places := make([]int32, len(code.Instructions))
	for pc, in := range code.Instructions {
		places[pc] = int32(len(rewritten))
		rewritten = append(rewritten, w.checked(f.Module, code, in)...)
	}
	if len(rewritten) == len(code.Instructions) {
		return
	}
	for pc := range rewritten {
		if in := &rewritten[pc]; in.Op == bytecode.Jump || in.Op == bytecode.JumpIf || in.Op == bytecode.JumpUnless {
			in.K = int64(places[in.K])
		}
	}
	code.Size += len(rewritten) - len(code.Instructions)
	if code.Instructions = rewritten; code != f.Body {
		return
	}
	u := f.Unit
	u.Unit = new(*u.Unit)
	u.Labels = slices.Clone(u.Labels)
	for i, label := range u.labels {
		label.LabelTarget = &u.Labels[i]
		label.PC = places[label.PC]
	}
}

// checked returns the instructions that stand for one.
func (w *widening) checked(m *Module, code *Code, in bytecode.Instruction) []bytecode.Instruction {
	call := func(run func(*builtin.Call) error, args ...bytecode.Register) bytecode.Instruction {
		return bytecode.Instruction{
			Op: bytecode.CallHost, A: bytecode.NoRegister, B: bytecode.NoRegister, C: bytecode.NoRegister,
			Unit: w.procedure(m, code, run, args), Args: args, Position: in.Position,
		}
	}
	switch {
	case in.Op == bytecode.Convert && code.Types[in.A].widens(code.Types[in.B]):
		in.Op = bytecode.Move
		return []bytecode.Instruction{call(marking(slices.Index(w.from, code.Types[in.B])+1), in.B), in}
	case in.Op == bytecode.StoreElement && w.to[code.Types[in.B]]:
		return []bytecode.Instruction{call(w.checking("cannot hold"), in.B, in.C), in}
	case in.Op == bytecode.LoadElement && w.located && slices.Contains(w.from, code.Types[in.B]):
		return []bytecode.Instruction{in, call(w.checking("was given, through a parameter called by name,"), in.B, in.A)}
	}
	return []bytecode.Instruction{in}
}

// procedure adds a Go procedure without a result to the units of a module.
func (w *widening) procedure(m *Module, code *Code, run func(*builtin.Call) error, args []bytecode.Register) bytecode.UnitNumber {
	u := &Unit{
		Unit: &bytecode.Unit{Kind: bytecode.ProcedureUnit, Host: "array.check"}, Module: m, Parent: w.Root,
		Result: w.typeOf(m, bytecode.Type{}), Go: &builtin.Function{Run: run},
	}
	for _, r := range args {
		u.Parameters, u.Go.Parameters = append(u.Parameters, Parameter{Type: code.Types[r]}), append(u.Go.Parameters, code.Types[r].Kind)
	}
	m.Units = append(m.Units, u)
	return bytecode.UnitNumber(len(m.Units) - 1)
}

// marking keeps the first mark of an array, which is that of its declaration.
func marking(mark int) func(*builtin.Call) error {
	return func(c *builtin.Call) error {
		if array := heap.Array(c.Args[0][0]); array.Dimensions() > 0 && array.Mark() == 0 {
			array.SetMark(mark)
		}
		return nil
	}
}

func (w *widening) checking(verb string) func(*builtin.Call) error {
	return func(c *builtin.Call) error {
		mark, object := heap.Array(c.Args[0][0]).Mark(), w.Units[c.Object(1).Class()]
		if mark == 0 || object == nil || object.HasLayer(w.from[mark-1].Element.Class) {
			return nil
		}
		return builtin.Fail(diag.WrongQualification, "the array is declared as a %s, and %s an object of class %s", w.from[mark-1], verb, object.Name)
	}
}
