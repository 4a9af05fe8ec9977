package emit

import (
	"math"
	"slices"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/compiler/internal/units"
	"github.com/vistula-lang/vistula/runtime/bytecode"
)

func (c *coder) valueAs(e ast.Expr, t units.Type) register { return c.convert(c.value(e), t, e) }

// value evaluates any expression, or an array, procedure or switch identifier.
func (c *coder) value(e ast.Expr) register {
	t := c.checked.Types[e]
	switch e := e.(type) {
	case *ast.Ident, *ast.Remote, *ast.Call:
		return c.designator(e, t)
	case *ast.Paren:
		return c.value(e.X)
	case *ast.New:
		return c.generator(e)
	case *ast.This:
		return c.this(e, t)
	case *ast.Qua:
		return c.produce(t, c.site(e.X).instruction(bytecode.Qua, c.value(e.X)))
	case *ast.ClassTest:
		op := bytecode.Is
		if e.In {
			op = bytecode.In
		}
		return c.classTest(op, c.value(e.X), e.Class)
	case *ast.Unary:
		return c.unary(e, t)
	case *ast.Binary:
		return c.binary(e, t)
	case *ast.Conditional:
		return c.choose(t, e.Condition, func() register { return c.valueAs(e.Then, t) }, func() register { return c.valueAs(e.Else, t) })
	}
	return c.literal(e, t)
}

func (c *coder) literal(e ast.Expr, t units.Type) register {
	switch e := e.(type) {
	case *ast.IntegerLiteral:
		return c.constant(t, e.Value)
	case *ast.RealLiteral:
		return c.real(t, e.Value)
	case *ast.BooleanLiteral:
		return c.truth(e.Value)
	case *ast.CharacterLiteral:
		return c.constant(t, int64(e.Value))
	case *ast.TextLiteral:
		if e.Value != "" {
			return c.produce(t, instruction{Op: bytecode.TextConstant, K: c.text(e), Position: c.at(e)})
		}
	}
	return c.zero(t)
}

func (c *coder) real(t units.Type, value float64) register {
	if t.Kind == bytecode.Single {
		value = float64(float32(value))
	}
	return c.constant(t, int64(math.Float64bits(value)))
}

func (e *emitter) text(literal *ast.TextLiteral) int64 {
	index, listed := e.texts[literal]
	if !listed {
		index = int64(len(e.out.Texts))
		e.texts[literal], e.out.Texts = index, append(e.out.Texts, literal.Value)
	}
	return index
}

func (c *coder) designator(e ast.Expr, t units.Type) register {
	if call := c.checked.Calls[e]; call != nil {
		return c.call(e, call, t)
	}
	if element, ok := e.(*ast.Call); ok {
		return c.load(c.elementOf(element))
	}
	if use := c.checked.BindingOf(e); use.Symbol.Kind != units.Variable {
		return c.closure(e, use, t)
	}
	r := c.load(c.attributeOf(e))
	if c.types[r].Kind == bytecode.Name {
		return c.produce(t, c.site(e).instruction(bytecode.LoadName, r))
	}
	return r
}

// closure makes a procedure, switch or label into a value.
func (c *coder) closure(e ast.Expr, use units.Binding, t units.Type) register {
	holder, s := c.holder(use, objectOf(e), e)
	in := s.instruction(bytecode.MakeProcedure, holder)
	switch symbol := use.Symbol; {
	case symbol.Virtual() != nil:
		in.Op = bytecode.MakeVirtual
		in.Unit, in.K = c.member(symbol.Virtual())
	case symbol.Kind == units.Label:
		in.Op = bytecode.MakeLabel
		in.Unit, in.K = c.member(symbol)
	case symbol.External():
		c.checkObject(holder, s)
		in.B, in.Unit = none, c.number(symbol.Unit)
	default:
		in.Unit = c.number(symbol.Unit)
	}
	return c.produce(t, in)
}

func (c *coder) this(e *ast.This, t units.Type) register {
	if holder, s := c.holder(units.Binding{Scope: c.checked.Objects[e]}, nil, e); holder != none {
		return c.produce(t, s.instruction(bytecode.Move, holder))
	}
	return c.produce(t, instruction{Op: bytecode.This, Unit: c.number(t.Class), Position: c.at(e)})
}

func (c *coder) classTest(op bytecode.Op, object register, class *ast.Ident) register {
	return c.produce(boolean(), instruction{Op: op, B: object, Unit: c.number(c.checked.Uses[class].Symbol.Unit), Position: c.at(class)})
}

// choose evaluates one of two alternatives into a common register.
func (c *coder) choose(t units.Type, condition ast.Expr, then, otherwise func() register) register {
	result, second, done := c.register(t), c.newTarget(), c.newTarget()
	c.branch(condition, false, second)
	c.emit(instruction{Op: bytecode.Move, A: result, B: then()})
	c.jump(done, condition)
	c.mark(second)
	c.emit(instruction{Op: bytecode.Move, A: result, B: otherwise()})
	c.mark(done)
	return result
}

// branch jumps if a condition has the value when, and otherwise goes on.
func (c *coder) branch(condition ast.Expr, when bool, to target) {
	switch e := condition.(type) {
	case *ast.Paren:
		c.branch(e.X, when, to)
		return
	case *ast.Unary:
		c.branch(e.X, !when, to)
		return
	case *ast.Binary:
		switch e.Op {
		case ast.AndThen, ast.OrElse:
			c.shortCircuit(e, when, to)
			return
		case ast.NotSame:
			c.jumpOn(c.identical(c.value(e.X), c.value(e.Y)), !when, to, e)
			return
		}
	}
	c.jumpOn(c.value(condition), when, to, condition)
}

func (c *coder) shortCircuit(e *ast.Binary, when bool, to target) {
	decisive, skip := e.Op == ast.OrElse, c.newTarget()
	if when == decisive {
		c.branch(e.X, decisive, to)
	} else {
		c.branch(e.X, decisive, skip)
	}
	c.branch(e.Y, when, to)
	c.mark(skip)
}

func (c *coder) unary(e *ast.Unary, t units.Type) register {
	r := c.value(e.X)
	switch e.Op {
	case ast.Not:
		return c.produce(t, instruction{Op: bytecode.Not, B: r})
	case ast.Minus:
		return c.narrow(c.produce(t, instruction{Op: bytecode.Negate, B: r, Position: c.at(e)}), e)
	}
	return r
}

func (c *coder) binary(e *ast.Binary, t units.Type) register {
	switch e.Op {
	case ast.AndThen, ast.OrElse:
		return c.choose(t, e, func() register { return c.truth(true) }, func() register { return c.truth(false) })
	case ast.Concatenate:
		return c.concatenation(e, t)
	}
	if hook := c.checked.Hooks[e]; hook != nil {
		return c.call(e, hook, t)
	}
	x, y := c.value(e.X), c.value(e.Y)
	switch e.Op {
	case ast.Same:
		return c.identical(x, y)
	case ast.NotSame:
		return c.produce(t, instruction{Op: bytecode.Not, B: c.identical(x, y)})
	case ast.Less, ast.LessEqual, ast.Equal, ast.GreaterEqual, ast.Greater, ast.NotEqual, ast.Imp, ast.Eqv:
		return c.compare(x, relation(e.Op), y, e)
	}
	return c.operate(operation(e.Op), t, x, y, e)
}

func relation(op ast.Operator) bytecode.Relation {
	return [...]bytecode.Relation{
		ast.Less: bytecode.Less, ast.LessEqual: bytecode.LessOrEqual, ast.Equal: bytecode.Equal,
		ast.GreaterEqual: bytecode.GreaterOrEqual, ast.Greater: bytecode.Greater, ast.NotEqual: bytecode.NotEqual,
		ast.Imp: bytecode.LessOrEqual, ast.Eqv: bytecode.Equal,
	}[op]
}

func operation(op ast.Operator) bytecode.Op {
	return [...]bytecode.Op{
		ast.Plus: bytecode.Add, ast.Minus: bytecode.Subtract, ast.Times: bytecode.Multiply, ast.Divide: bytecode.Divide,
		ast.IntegerDivide: bytecode.Divide, ast.Power: bytecode.Power, ast.And: bytecode.And, ast.Or: bytecode.Or,
	}[op]
}

// operate converts the operands to t, except for an integer exponent, and applies op.
func (c *coder) operate(op bytecode.Op, t units.Type, x, y register, at ast.Node) register {
	x = c.convert(x, t, at)
	if op != bytecode.Power || c.types[y].Kind != bytecode.Integer {
		y = c.convert(y, t, at)
	}
	if op == bytecode.Divide && t.IsReal() && c.checked.Cim() {
		return c.quotient(t, x, y, at)
	}
	return c.narrow(c.produce(t, instruction{Op: op, B: x, C: y, Position: c.at(at)}), at)
}

// quotient divides reals as Cim does, for which a divisor of zero is no error.
func (c *coder) quotient(t units.Type, x, y register, at ast.Node) register {
	result, byZero, done := c.register(t), c.newTarget(), c.newTarget()
	c.jumpOn(c.compare(y, bytecode.Equal, c.real(t, 0), at), true, byZero, at)
	c.emit(instruction{Op: bytecode.Divide, A: result, B: x, C: y, Position: c.at(at)})
	c.jump(done, at)
	c.mark(byZero)
	divide := c.number(c.checked.Environment.Scope.Symbols["divide_cim_"].Unit)
	c.emit(instruction{Op: bytecode.CallHost, A: result, B: none, C: none, Unit: divide, Args: []register{x, y}, Position: c.at(at)})
	c.mark(done)
	return result
}

func (c *coder) compare(x register, relation bytecode.Relation, y register, at ast.Node) register {
	if c.types[x].IsArithmetic() {
		t := c.types[x].Wider(c.types[y])
		x, y = c.convert(x, t, at), c.convert(y, t, at)
	}
	return c.produce(boolean(), instruction{Op: bytecode.Compare, B: x, C: y, K: int64(relation), Position: c.at(at)})
}

func (c *coder) identical(x, y register) register {
	return c.produce(boolean(), instruction{Op: bytecode.Identical, B: x, C: y})
}

// concatenation joins a whole simple text expression at once (Standard, 3.7.1).
func (c *coder) concatenation(e *ast.Binary, t units.Type) register {
	var parts []ast.Expr
	for rest := e; ; {
		parts = append(parts, rest.Y)
		left, ok := rest.X.(*ast.Binary)
		if !ok {
			parts = append(parts, rest.X)
			break
		}
		rest = left
	}
	in := instruction{Op: bytecode.Concatenate, Position: c.at(e)}
	for _, part := range slices.Backward(parts) {
		in.Args = append(in.Args, c.value(part))
	}
	return c.produce(t, in)
}
