package model

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/runtime/diag"
)

// A text is a part of a text frame and a position, which counts from zero (Standard 2.5).
type text struct {
	frame    []rune
	position int
	variable bool
}

const longestText = 1 << 10

func newText(characters []rune) text {
	if len(characters) > longestText {
		panic(ErrTooLong)
	}
	return text{frame: slices.Clone(characters), variable: true}
}

func constantText(s string) text { return text{frame: []rune(s)} }

// assign is Standard 4.1.2.
func (t text) assign(source text) {
	require(len(source.frame) <= len(t.frame), diag.TextOutOfBounds)
	require(t.variable || len(t.frame) == 0, diag.ConstantText)
	for i := copy(t.frame, source.frame); i < len(t.frame); i++ {
		t.frame[i] = ' '
	}
}

// textVariable returns the variable that a text expression identifies, which may be a new one (Standard 3.7).
func (m *machine) textVariable(e ast.Expr, u *unit) location {
	switch {
	case !m.isVariable(e, u):
		v := m.evaluate(e, u)
		return location{cell: &v, independent: true}
	case m.symbolOf(e, u).byName:
		s, p := m.identify(e, u)
		a := (*p.cell(s)).(actual)
		return inContext(m, a.environment, func() location { return m.textVariable(a.Expr, a.unit) })
	}
	return m.locate(e, u)
}

// textAttribute calls an attribute of a text (Standard 8).
func (m *machine) textAttribute(e *ast.Remote, arguments []ast.Expr, u *unit) value {
	subject := m.textVariable(e.X, u)
	values := m.evaluateAll(arguments, u)
	t := (*m.access(subject)).(text)
	result := t.apply(e.Name.Key, values)
	*subject.cell = t
	return result
}

var integerItem = regexp.MustCompile(`^ *[-+]? *[0-9]+`)

func (t *text) apply(attribute string, arguments []value) value {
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
		return text{frame: t.frame[start-1:][:count], variable: t.variable}
	case "getint":
		item := integerItem.FindString(string(t.frame))
		require(item != "", diag.NotANumber)
		number, err := strconv.ParseInt(strings.ReplaceAll(item, " ", ""), 10, 64)
		require(err == nil, diag.NotANumber)
		t.position = len(item)
		return number
	}
	panic(unsupported(attribute))
}

func (t *text) next() *rune {
	require(t.position < len(t.frame), diag.TextOutOfBounds)
	t.position++
	return &t.frame[t.position-1]
}
