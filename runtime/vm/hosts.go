package vm

import (
	"context"
	"slices"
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

func (m *machine) callHost(in *ir.Instr) (uint64, error) {
	c, function, words := &m.call, in.Unit.Go, in.Args
	c.Args = slices.Grow(c.Args[:0], len(function.Parameters))[:len(function.Parameters)]
	// Each word is stored by itself. A copy of a whole Value would wait for the stores that made it.
	for i, kind := range function.Parameters {
		if c.Args[i][0], words = *m.slot(words[0]), words[1:]; kind == bytecode.Text {
			c.Args[i][1], words = *m.slot(words[0]), words[1:]
		}
	}
	err := function.Run(c)
	extra := (m.heap.Base + heap.Results).Words(3)
	extra[0], extra[1], extra[2] = c.Result[1], c.Updated[0], c.Updated[1]
	return c.Result[0], err
}

// callIntrinsic hands an instruction that stands for a Go procedure back to that procedure, for its rare cases and its errors.
func (m *machine) callIntrinsic(in *ir.Instr) (uint64, error) {
	c := &m.call
	word := func(i int) uint64 { return *m.slot(in.Args[min(i, len(in.Args)-1)]) }
	switch in.Op {
	case ir.Character:
		c.Args = append(c.Args[:0], builtin.Value{word(0), word(1)<<32 | word(2)}, builtin.Value{})
	case ir.GetChar, ir.PutChar:
		c.Args = append(c.Args[:0], builtin.Value{word(0), word(1)}, builtin.Value{word(2)})
	case ir.SubSpan:
		c.Args = append(c.Args[:0], builtin.Value{0, word(0)}, builtin.Value{word(1)}, builtin.Value{word(2)})
	default:
		c.Args = append(c.Args[:0], builtin.Value{word(0)}, builtin.Value{word(1)})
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
