package model

import (
	"fmt"
	"slices"
	"strings"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/runtime/diag"
)

// standardType returns the type of a call of a standard procedure or text attribute.
func standardType(e ast.Expr) valueType {
	switch e := e.(type) {
	case *ast.Call:
		return standardType(e.Callee)
	case *ast.Remote:
		return standardType(e.Name)
	}
	switch e.(*ast.Ident).Key {
	case "mod", "rem", "entier", "sign", "rank", "length", "pos", "getint":
		return valueType{kind: ast.Integer}
	case "more":
		return valueType{kind: ast.Boolean}
	case "getchar":
		return valueType{kind: ast.Character}
	case "copy", "blanks", "sub":
		return valueType{kind: ast.Text}
	}
	panic(unsupported(e))
}

func (m *machine) evaluateAll(arguments []ast.Expr, u *unit) []value {
	values := make([]value, len(arguments))
	for i, argument := range arguments {
		values[i] = m.evaluate(argument, u)
	}
	return values
}

// standard calls a procedure that the program does not declare.
func (m *machine) standard(name ast.Expr, arguments []ast.Expr, u *unit) value {
	remote, isRemote := name.(*ast.Remote)
	switch {
	case isRemote && remote.Name.Key != "detach":
		return m.textAttribute(remote, arguments, u)
	case isRemote:
		m.detach(m.object(m.evaluate(remote.X, u).(reference)))
		return nil
	}
	key, values := name.(*ast.Ident).Key, m.evaluateAll(arguments, u)
	switch key {
	case "detach":
		if len(values) == 0 {
			m.detach(m.object(m.localObject(u, func(*unit) bool { return true })))
		} else {
			m.detachObject(values[0].(reference))
		}
	case "call":
		m.call(values[0].(reference))
	case "resume":
		m.resume(values[0].(reference))
	case "rotate":
		m.rotate(values[0].(reference), values[1].(reference))
	case "kill":
		m.kill(values[0].(reference))
	case "error":
		panic(diag.ProgramError)
	case "outimage":
		m.outimage()
	case "outchar":
		m.outtext([]rune{values[0].(rune)})
	case "outtext":
		m.outtext(values[0].(text).frame)
	case "outint":
		m.outint(values[0].(int64), int(values[1].(int64)))
	default:
		return function(key, values)
	}
	return nil
}

// function calls a function of Standard 8.3 or 9.
func function(name string, arguments []value) value {
	switch name {
	case "mod", "rem":
		i, j := arguments[0].(int64), arguments[1].(int64)
		require(j != 0, diag.DivisionByZero)
		if name == "mod" && i%j != 0 && (i < 0) != (j < 0) {
			return i%j + j
		}
		return i % j
	case "entier":
		if i, exact := arguments[0].(int64); exact {
			return i
		}
		return entier(toReal(arguments[0]))
	case "sign":
		return int64(compare(arguments[0], int64(0)))
	case "rank":
		return int64(arguments[0].(rune))
	case "copy":
		return localCopy(arguments[0])
	case "blanks":
		length := arguments[0].(int64)
		require(length >= 0, diag.IllegalArgument)
		return newText(slices.Repeat([]rune{' '}, int(min(length, longestText+1))))
	}
	panic(unsupported(name))
}

const imageLength = 132

func (m *machine) outimage() {
	m.output.WriteString(strings.TrimRight(string(m.image), " ") + "\n")
	m.image = m.image[:0]
}

// outtext is Standard 10.5.7.
func (m *machine) outtext(characters []rune) {
	if len(m.image) > 0 && len(m.image)+len(characters) > imageLength {
		m.outimage()
	}
	for _, c := range characters {
		if len(m.image) == imageLength {
			m.outimage()
		}
		m.image = append(m.image, c)
	}
}

func (m *machine) outint(i int64, width int) {
	field := fmt.Sprintf("%*d", width, i)
	if len(field) > width {
		panic(unsupported(field))
	}
	m.outtext([]rune(field))
}
