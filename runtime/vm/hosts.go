package vm

import (
	"context"
	"strings"

	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/internal/builtin"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/link"
)

// GoFunction is a function that an embedding program offers as an external Go procedure.
type GoFunction struct {
	// Parameters and Result may be Integer, Real, Boolean, Character or Text; Result also Void.
	Parameters []bytecode.Kind
	Result     bytecode.Kind
	// Call takes and returns values of type int64, float64, bool, rune and string.
	// Its error stops the program as program-error.
	Call func(ctx context.Context, args []any) (any, error)
}

// hostsOf looks among the standard library's functions first, so that none can be replaced.
func hostsOf(offered map[string]GoFunction) link.Hosts {
	return func(name string) (builtin.Function, bool) {
		if function, ok := builtin.Lookup(name); ok {
			return function, true
		}
		f, ok := offered[name]
		return builtin.Function{Parameters: f.Parameters, Result: f.Result, Run: f.run}, ok
	}
}

func (f GoFunction) run(c *builtin.Call) error {
	args := make([]any, len(f.Parameters))
	for i, kind := range f.Parameters {
		switch kind {
		case bytecode.Integer:
			args[i] = c.Integer(i)
		case bytecode.Real:
			args[i] = c.Real(i)
		case bytecode.Boolean:
			args[i] = c.Boolean(i)
		case bytecode.Character:
			args[i] = c.Character(i)
		default:
			args[i] = c.Text(i).String()
		}
	}
	result, err := f.Call(c.State.Context, args)
	if err != nil {
		return fail(diag.ProgramError, "%v", err)
	}
	switch f.Result {
	case bytecode.Integer:
		c.ReturnInteger(result.(int64))
	case bytecode.Real:
		c.ReturnReal(result.(float64))
	case bytecode.Boolean:
		c.ReturnBoolean(result.(bool))
	case bytecode.Character:
		c.ReturnCharacter(result.(rune))
	case bytecode.Text:
		text, err := textOf(c.NewText, result.(string))
		c.ReturnText(text)
		return err
	}
	return nil
}

// A hostCall is a Host instruction, made ready: it has the slots of both words of each argument.
type hostCall struct {
	run    func(*builtin.Call) error
	slots  [][2]int32
	args   []builtin.Value
	result int32
}

func prepareHostCall(code *ir.Code, in *ir.Instr) *hostCall {
	function, words := in.Unit.Go, in.Args
	call := &hostCall{run: function.Run, args: make([]builtin.Value, len(function.Parameters)), result: code.Slots[in.Dest]}
	for _, kind := range function.Parameters {
		last := 0
		if kind == bytecode.Text {
			last = 1
		}
		call.slots, words = append(call.slots, [2]int32{code.Slots[words[0]], code.Slots[words[last]]}), words[last+1:]
	}
	return call
}

func (m *machine) callHost(call *hostCall) error {
	c, frame, args := &m.call, m.frame, call.args[:len(call.slots)]
	for i := range call.slots {
		args[i][0], args[i][1] = *(frame + heap.Address(call.slots[i][0])).Word(), *(frame + heap.Address(call.slots[i][1])).Word()
	}
	c.Args = args
	if err := call.run(c); err != nil {
		return err
	}
	// Without a destination the result goes to the frame's continuation, which is spent.
	*(frame + heap.Address(call.result)).Word() = c.Result[0]
	extra := (m.heap.Base + heap.Results).Words(3)
	extra[0], extra[1], extra[2] = c.Result[1], c.Updated[0], c.Updated[1]
	return nil
}

// callIntrinsic hands an instruction that stands for a Go procedure back to that procedure, for its rare cases and its errors.
func (m *machine) callIntrinsic(in *ir.Instr) (uint64, error) {
	c, a := &m.call, *m.slot(in.A)
	switch in.Op {
	case ir.GetChar:
		c.Args = append(m.operands[:0], builtin.Value{a, *m.slot(in.B)})
	case ir.PutChar:
		c.Args = append(m.operands[:0], builtin.Value{a, *m.slot(in.B)}, builtin.Value{*m.slot(in.C)})
	case ir.SubSpan:
		c.Args = append(m.operands[:0], builtin.Value{0, a}, builtin.Value{*m.slot(in.B)}, builtin.Value{*m.slot(in.C)})
	default:
		c.Args = append(m.operands[:0], builtin.Value{a}, builtin.Value{uint64(m.second(in))})
	}
	err := in.Unit.Go.Run(c)
	if err == nil && !in.Op.Has(ir.Defers) {
		panic("an engine refused what " + in.Unit.Host + " accepts")
	}
	return c.Result[0], err
}

// HoldFile implements builtin.Machine.
func (m *machine) HoldFile(object heap.Ref) { m.openFiles[object] = true }

// ReleaseFile implements builtin.Machine.
func (m *machine) ReleaseFile(object heap.Ref) { delete(m.openFiles, object) }

// TextAttribute implements builtin.Machine.
func (m *machine) TextAttribute(ref heap.Ref, name string) heap.Text {
	if object := m.heap.Member(ref); object != 0 {
		if field := attribute(m.unitOf(object), name); field != nil && field.Type.Kind == bytecode.Text {
			return heap.Text{Start: heap.Address(*object.Field(field.Place)), Span: *object.Field(field.Place + heap.WordSize)}
		}
	}
	return heap.Text{}
}

// attribute returns the attribute that has the name at the outermost prefix level of u, or nil.
func attribute(u *link.Unit, name string) *link.Field {
	for _, layer := range u.Layers {
		for _, field := range layer.Fields {
			if !field.Local && strings.EqualFold(field.Name, name) {
				return field
			}
		}
	}
	return nil
}
