package model

import (
	"slices"
	"strings"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/runtime/diag"
)

// A text is a part of a main frame and a position. Start and position count from zero (Standard 2.5).
type text struct {
	frame, main     []rune
	start, position int
	variable        bool
}

const longestText = 1 << 10

func newText(characters []rune) text {
	if len(characters) > longestText {
		panic(ErrTooLong)
	}
	frame := slices.Clone(characters)
	return text{frame: frame, main: frame, variable: true}.sub(0, len(frame))
}

func (m *machine) constantText(e *ast.TextLiteral) text {
	t, known := m.constants[e]
	if !known {
		t = newText([]rune(e.Value))
		t.variable = false
		m.constants[e] = t
	}
	return t
}

// sub gives notext for an empty part.
func (t text) sub(offset, length int) text {
	if length == 0 {
		return text{}
	}
	return text{frame: t.frame[offset:][:length], main: t.main, start: t.start + offset, variable: t.variable}
}

// same is Standard 3.3.6.
func (t text) same(other text) bool {
	return len(t.frame) == len(other.frame) && (len(t.frame) == 0 || &t.frame[0] == &other.frame[0])
}

// assign is Standard 4.1.2.
func (t text) assign(source text) {
	require(len(source.frame) <= len(t.frame), diag.TextOutOfBounds)
	require(t.variable || len(t.frame) == 0, diag.ConstantText)
	for i := copy(t.frame, source.frame); i < len(t.frame); i++ {
		t.frame[i] = ' '
	}
}

// textVariable finds the variable that a text expression identifies, which may be a new one (Standard 3.7).
// The result is to be called when the other operands have been evaluated.
func (m *machine) textVariable(e ast.Expr, u *unit) func() location {
	var found location
	switch {
	case !m.isVariable(e, u):
		found = anonymous(m.evaluate(e, u))
	case m.namesVariable(e, u):
		found = m.locate(e, u)
	default:
		return func() location { return anonymous(m.evaluate(e, u)) }
	}
	return func() location { return found }
}

func anonymous(v value) location { return location{cell: &v, independent: true} }

// namesVariable reports whether e is a variable, and if that is called by name, so is its actual parameter.
func (m *machine) namesVariable(e ast.Expr, u *unit) bool {
	if !m.isVariable(e, u) {
		return false
	}
	if _, subscripted := e.(*ast.Call); subscripted || !m.symbolOf(e, u).byName {
		return true
	}
	s, p := m.identify(e, u)
	a := (*p.cell(s)).(actual)
	return inContext(m, a.environment, func() bool { return m.namesVariable(a.Expr, a.unit) })
}

// textAttribute calls an attribute of a text (Standard 8).
func (m *machine) textAttribute(e *ast.Remote, arguments []ast.Expr, u *unit) value {
	variable := m.textVariable(e.X, u)
	values := m.evaluateAll(arguments, u)
	subject := variable()
	t := (*m.access(subject)).(text)
	result := m.apply(&t, e.Name.Key, values)
	*subject.cell = t
	return result
}

func (m *machine) apply(t *text, attribute string, arguments []value) value {
	length := int64(len(t.frame))
	switch attribute {
	case "length":
		return length
	case "pos":
		return int64(t.position + 1)
	case "more":
		return t.position < len(t.frame)
	case "setpos":
		if t.position = len(t.frame); arguments[0].(int64) >= 1 {
			t.position = int(min(arguments[0].(int64)-1, length))
		}
		return nil
	case "getchar":
		return *t.next()
	case "putchar":
		require(t.variable || length == 0, diag.ConstantText)
		*t.next() = arguments[0].(rune)
		return nil
	case "sub":
		start, count := arguments[0].(int64), arguments[1].(int64)
		require(start >= 1 && count >= 0 && count <= length-(start-1), diag.TextOutOfBounds)
		return t.sub(int(start-1), int(count))
	case "strip":
		return t.sub(0, len([]rune(strings.TrimRight(string(t.frame), " "))))
	case "main":
		return text{frame: t.main, main: t.main, variable: t.variable}
	case "start":
		return int64(t.start + 1)
	case "constant":
		return !t.variable
	case "getint", "getfrac":
		return m.whole(m.getInteger(t, attribute == "getfrac"))
	case "getreal":
		return m.getReal(t)
	case "putint", "putfix", "putreal", "putfrac":
		require(t.variable, diag.ConstantText)
		copy(t.frame, field(m.item(strings.TrimPrefix(attribute, "put"), arguments), len(t.frame)))
		t.position = len(t.frame)
		return nil
	}
	panic(unsupported(attribute))
}

func (t *text) next() *rune {
	require(t.position < len(t.frame), diag.TextOutOfBounds)
	t.position++
	return &t.frame[t.position-1]
}
