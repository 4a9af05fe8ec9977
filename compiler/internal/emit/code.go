package emit

import (
	"slices"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/compiler/internal/check"
	"github.com/vistula-lang/vistula/compiler/internal/units"
	"github.com/vistula-lang/vistula/runtime/bytecode"
)

type (
	register    = bytecode.Register
	instruction = bytecode.Instruction
)

const none = bytecode.NoRegister

// target is a place in the code that jumps can name before it is reached.
type target int64

// coder writes one Code: the head or body of a unit, or a part of a thunk.
type coder struct {
	*emitter
	unit    *units.Unit
	code    bytecode.Code
	types   []units.Type
	targets []int32
	labels  map[*units.Symbol]target
	holders holders
}

func (e *emitter) newCoder(unit *units.Unit) *coder { return &coder{emitter: e, unit: unit} }

func integer() units.Type { return units.Basic(bytecode.Integer) }
func boolean() units.Type { return units.Basic(bytecode.Boolean) }

func (c *coder) at(node ast.Node) bytecode.Position { return c.position(node.Span()) }

func (c *coder) emit(in instruction) {
	list := c.code.Instructions
	if len(list) == cap(list) {
		list = slices.Grow(list, len(list)) // append would grow a long one by only a quarter
	}
	c.code.Instructions = append(list, in)
}

// register returns a fresh register, or none for Void.
func (c *coder) register(t units.Type) register {
	if t.Kind == bytecode.Void {
		return none
	}
	c.types, c.code.Registers = append(c.types, t), append(c.code.Registers, c.valueType(t))
	return register(len(c.types) - 1)
}

// produce emits an instruction with a fresh destination.
func (c *coder) produce(t units.Type, in instruction) register {
	in.A = c.register(t)
	c.emit(in)
	return in.A
}

func (c *coder) constant(t units.Type, bits int64) register {
	return c.produce(t, instruction{Op: bytecode.Constant, K: bits})
}

func (c *coder) truth(value bool) register {
	if value {
		return c.constant(boolean(), 1)
	}
	return c.constant(boolean(), 0)
}

func (c *coder) zero(t units.Type) register { return c.produce(t, instruction{Op: bytecode.Zero}) }

// convert returns the value of r as an assignment to a t leaves it.
func (c *coder) convert(r register, t units.Type, at ast.Node) register {
	from := c.types[r]
	if t.IsArithmetic() && t.Kind != from.Kind || t.Kind == bytecode.Ref && !t.Includes(from) || check.Widens(from, t) {
		return c.narrow(c.produce(t, instruction{Op: bytecode.Convert, B: r, Position: c.at(at), Subject: subject(at)}), at)
	}
	return r
}

// narrow keeps an integer of the portable dialect to 32 bits.
func (c *coder) narrow(r register, at ast.Node) register {
	if c.checked.Portable() && r != none && c.types[r].Kind == bytecode.Integer {
		c.emit(instruction{Op: bytecode.Narrow, B: r, Position: c.at(at)})
	}
	return r
}

func (c *coder) beginStatement(at ast.Node) {
	c.emit(instruction{Op: bytecode.Statement, Position: c.at(at)})
}

func (c *coder) newTarget() target {
	c.targets = append(c.targets, 0)
	return target(len(c.targets) - 1)
}

// mark makes t stand for the next instruction.
func (c *coder) mark(t target) { c.targets[t] = int32(len(c.code.Instructions)) }

func (c *coder) label(symbol *units.Symbol) target {
	if c.labels == nil {
		c.labels = map[*units.Symbol]target{}
	}
	t, known := c.labels[symbol]
	if !known {
		t = c.newTarget()
		c.labels[symbol] = t
	}
	return t
}

func (c *coder) jump(to target, at ast.Node) {
	c.emit(instruction{Op: bytecode.Jump, K: int64(to), Position: c.at(at)})
}

// jumpOn jumps if r has the value when.
func (c *coder) jumpOn(r register, when bool, to target, at ast.Node) {
	op := bytecode.JumpUnless
	if when {
		op = bytecode.JumpIf
	}
	c.emit(instruction{Op: op, B: r, K: int64(to), Position: c.at(at)})
}

func (c *coder) leave(result register, at bytecode.Position) {
	c.emit(instruction{Op: bytecode.Return, B: result, Position: at})
}

// finish replaces targets by the numbers of their instructions.
func (c *coder) finish() bytecode.Code {
	for i := range c.code.Instructions {
		if in := &c.code.Instructions[i]; in.Op == bytecode.Jump || in.Op == bytecode.JumpIf || in.Op == bytecode.JumpUnless {
			in.K = int64(c.targets[in.K])
		}
	}
	for symbol, t := range c.labels {
		if landing, ok := c.holders.landings[symbol]; ok {
			t = landing
		}
		c.units[c.unit.Number].Labels[symbol.Index].PC = c.targets[t]
	}
	return c.code
}
