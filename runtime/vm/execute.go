package vm

import (
	"fmt"
	"slices"

	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/internal/builtin"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/link"
)

// execute does the instruction that an engine has left, and says where to go on.
func (m *machine) execute(in *ir.Instr) (ir.Continuation, error) {
	switch in.Op {
	case ir.Call, ir.CallIndirect:
		return m.callRoutine(in)
	case ir.Detach, ir.DetachObject, ir.CallObject, ir.Resume, ir.Rotate:
		return m.sequence(in)
	case ir.Warm:
		return m.warm(in)
	case ir.Goto:
		return m.goTo(m.instance(in.Args[0]), m.integer(in.Args[1]))
	}
	result, err := m.evaluate(in)
	if err != nil {
		return 0, err
	}
	if in.Dest != ir.NoReg {
		*m.slot(in.Dest) = result
	}
	return m.onward(), nil
}

// evaluate does an instruction that stays in its frame. One that an engine
// leaves only when it fails is not tried again: it goes straight to its error.
func (m *machine) evaluate(in *ir.Instr) (uint64, error) {
	switch in.Op {
	case ir.Host:
		return m.callHost(in)
	case ir.New:
		return m.newInstance(in)
	case ir.Delete:
		m.end(m.instance(in.Args[0]))
		return 0, nil
	case ir.Kill:
		return 0, m.kill(in)
	case ir.Concatenate:
		return m.concatenate(in.Args)
	case ir.AssignText:
		return 0, m.assignText(m.text(in.Args), m.text(in.Args[2:]))
	case ir.CompareText:
		return uint64(slices.Compare(m.text(in.Args).Runes(), m.text(in.Args[2:]).Runes())), nil
	case ir.EqualText:
		if slices.Equal(m.text(in.Args).Runes(), m.text(in.Args[2:]).Runes()) {
			return 1, nil
		}
		return 0, nil
	case ir.Power:
		return m.power(in)
	case ir.NewArray, ir.CopyArray, ir.FreeArray, ir.LowerBound, ir.UpperBound, ir.Index, ir.Subscript:
		return m.arrayOperation(in)
	case ir.LoadAt, ir.StoreAt, ir.ConvertName:
		return m.nameOperation(in)
	case ir.Deref:
		return 0, m.notMember(m.ref(in.Args[0]))
	case ir.CheckClass:
		return *m.slot(in.Args[0]), m.checkClass(m.ref(in.Args[0]), in.Unit)
	case ir.CheckChain, ir.CheckEntry:
		return 0, m.cutChain(m.instance(in.Args[0]), in.Op == ir.CheckEntry)
	case ir.CheckReference:
		return 0, m.checkReference(heap.Address(*m.slot(in.Args[0])), m.ref(in.Args[1]))
	case ir.Verify:
		m.verifyOrder(in)
		m.verifyDisplay(in)
		return 0, nil
	case ir.Statement:
		m.announce(in)
		return 0, nil
	case ir.Fail:
		return 0, m.failure(in)
	case ir.Halt:
		return 0, builtin.Exit{}
	}
	if in.Unit != nil {
		return m.callIntrinsic(in)
	}
	return m.arithmetic(in)
}

func (m *machine) callRoutine(in *ir.Instr) (ir.Continuation, error) {
	r, args := in.Routine, in.Args
	if in.Op == ir.CallIndirect {
		r, args = m.translator.RoutineAt(heap.Address(m.integer(args[0])+int64(in.Offset))), args[1:]
	}
	m.words = m.words[:0]
	for _, arg := range args {
		m.words = append(m.words, *m.slot(arg))
	}
	m.wait()
	return m.enter(r, m.words...)
}

func (m *machine) newInstance(in *ir.Instr) (uint64, error) {
	instance, err := m.heap.NewInstance(in.Unit.Number, in.State, m.instance(in.Args[0]))
	if err == nil && in.Generator != 0 {
		*m.heap.Birth(instance.Ref()) = in.Generator
	}
	return uint64(instance), err
}

func (m *machine) checkClass(ref heap.Ref, class *link.Unit) error {
	object := m.heap.Member(ref)
	if object == 0 || m.unitOf(object).HasLayer(class) {
		return nil
	}
	return fail(diag.WrongQualification, "%s is %s, which is not in class %s", m.subject("this object"), m.describeInstance(object), class.Name)
}

func (m *machine) failure(in *ir.Instr) error {
	switch in.Failure {
	case ir.NotAVariable:
		return fail(diag.NotAVariable, "a parameter called by name is assigned to here, but its actual parameter is not a variable")
	case ir.SwitchIndex:
		return fail(diag.IndexOutOfBounds, "the switch has no entry %d: its entries are 1:%d", m.integer(in.Args[0]), in.Source.K)
	case ir.Unreachable:
		panic("a Go procedure has returned that never does")
	case ir.Unhandled:
		return m.unhandled()
	}
	r := m.translator.RoutineAt(heap.Address(*m.slot(in.Args[0])))
	if r.Role == ir.Unmatched {
		return fail(diag.UnmatchedVirtual, "%s has no match in this object", m.virtualName(in))
	}
	found := r.Function.Unit
	d := fail(diag.ParameterMismatch, "this call does not fit %s, which it reached: %s", heading(found), in.Usage.Misfit(found))
	note(d, found.Place(), "declared here")
	return d
}

// heading shows a procedure's type and the types of its parameters.
func heading(u *link.Unit) string {
	text := u.Describe()
	if u.Result.IsValue() {
		text = fmt.Sprintf("%v %s", u.Result, text)
	}
	for i, p := range u.Parameters {
		text += [...]string{"(", ", "}[min(i, 1)] + p.Type.String()
	}
	if len(u.Parameters) > 0 {
		text += ")"
	}
	return text
}
