package emit

import (
	"cmp"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/compiler/internal/units"
	"github.com/vistula-lang/vistula/runtime/bytecode"
)

func (c *coder) whileStatement(s *ast.While) {
	if hook := c.checked.Hooks[s]; hook != nil {
		c.call(s.Condition, hook, units.Type{})
	}
	body, test := c.newTarget(), c.newTarget()
	c.jump(test, s.Condition)
	c.mark(body)
	c.statement(s.Body)
	c.mark(test)
	c.beginStatement(s.Condition)
	c.branch(s.Condition, true, body)
}

// forElement translates an element of a for list (Standard, 4.4.1).
type forElement struct {
	*coder
	*ast.ForElement
	loop *ast.For
	// direction is the sign of a step that is a literal, and otherwise 0: the step is then kept in delta.
	direction int
	delta     place
}

func (c *coder) forStatement(s *ast.For) {
	body := c.newTarget()
	if len(s.Elements) > 1 {
		c.forList(s, body)
		return
	}
	element, test := c.forElement(s, s.Elements[0]), c.newTarget()
	if element.start(); element.repeats() {
		c.jump(test, element)
	}
	c.mark(body)
	c.statement(s.Body)
	if element.repeats() {
		element.advance()
		c.mark(test)
		element.test(body)
	}
}

// forList shares one controlled statement among the elements, by recording which of them is current.
func (c *coder) forList(s *ast.For, body target) {
	current, done := c.local(integer()), c.newTarget()
	continuations := make([]target, len(s.Elements))
	for i, syntax := range s.Elements {
		element, test := c.forElement(s, syntax), c.newTarget()
		continuations[i] = c.newTarget()
		c.store(current, c.constant(integer(), int64(i)))
		if element.start(); !element.repeats() {
			c.jump(body, element)
			c.mark(continuations[i])
			continue
		}
		c.jump(test, element)
		c.mark(continuations[i])
		element.advance()
		c.mark(test)
		element.test(body)
	}
	c.jump(done, s.Variable)
	c.mark(body)
	c.statement(s.Body)
	c.beginStatement(s.Variable)
	index, last := c.load(current), len(continuations)-1
	for i, continuation := range continuations[:last] {
		c.jumpOn(c.compare(index, bytecode.Equal, c.constant(integer(), int64(i)), s.Variable), true, continuation, s.Variable)
	}
	c.jump(continuations[last], s.Variable)
	c.mark(done)
}

func (c *coder) forElement(s *ast.For, syntax *ast.ForElement) forElement {
	element := forElement{coder: c, ForElement: syntax, loop: s, direction: literalSign(syntax.Step)}
	if syntax.Step != nil && element.direction == 0 {
		element.delta = c.local(c.checked.Types[syntax.Step])
	}
	return element
}

func literalSign(e ast.Expr) int {
	switch e := e.(type) {
	case *ast.IntegerLiteral:
		return cmp.Compare(e.Value, 0)
	case *ast.RealLiteral:
		return cmp.Compare(float32(e.Value), 0)
	case *ast.Paren:
		return literalSign(e.X)
	case *ast.Unary:
		if e.Op == ast.Minus {
			return -literalSign(e.X)
		}
		return literalSign(e.X)
	}
	return 0
}

func (f forElement) repeats() bool { return f.Step != nil || f.While != nil }

func (f forElement) assignValue() { f.assign([]ast.Expr{f.loop.Variable}, f.loop.Reference, f.Value) }

func (f forElement) start() {
	if f.While == nil {
		f.assignValue()
	}
	if f.Step != nil && f.direction == 0 {
		f.store(f.delta, f.value(f.Step))
	}
}

func (f forElement) advance() {
	if f.Step == nil {
		return
	}
	f.beginStatement(f)
	step := f.value(f.Step)
	if f.direction == 0 {
		f.store(f.delta, step)
	}
	variable := f.find(f.loop.Variable, false)
	sum := f.operate(bytecode.Add, variable.typ.Wider(f.types[step]), f.load(variable), step, f)
	f.store(variable, f.convert(sum, variable.typ, f))
}

// test jumps to the controlled statement unless the element is exhausted.
func (f forElement) test(body target) {
	if f.While != nil {
		f.beginStatement(f)
		f.assignValue()
		f.branch(f.While, true, body)
		return
	}
	variable, limit := f.value(f.loop.Variable), f.value(f.Until)
	within := func(relation bytecode.Relation) { f.jumpOn(f.compare(variable, relation, limit, f), true, body, f) }
	switch {
	case f.direction > 0:
		within(bytecode.LessOrEqual)
	case f.direction < 0:
		within(bytecode.GreaterOrEqual)
	default:
		// This is delta * (variable - limit) <= 0, without its overflows.
		delta, zero, downwards, done := f.load(f.delta), f.zero(f.delta.typ), f.newTarget(), f.newTarget()
		f.jumpOn(f.compare(delta, bytecode.Greater, zero, f), false, downwards, f)
		within(bytecode.LessOrEqual)
		f.jump(done, f)
		f.mark(downwards)
		f.jumpOn(f.compare(delta, bytecode.Equal, zero, f), true, body, f)
		within(bytecode.GreaterOrEqual)
		f.mark(done)
	}
}
