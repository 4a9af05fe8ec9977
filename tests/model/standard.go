package model

import (
	"strings"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/runtime/diag"
)

// standardType returns the type of a call of a standard procedure or text attribute.
func (p *Program) standardType(e ast.Expr, u *unit) valueType {
	widest := ast.Integer
	if call, ok := e.(*ast.Call); ok {
		e = call.Callee
		for _, argument := range call.Arguments {
			widest = max(widest, p.typeOf(argument, u).kind)
		}
	}
	if remote, ok := e.(*ast.Remote); ok {
		e = remote.Name
	}
	switch key := e.(*ast.Ident).Key; key {
	case "mod", "rem", "entier", "sign", "rank", "isorank", "length", "pos", "start", "getint", "getfrac", "maxint", "minint",
		"lowerbound", "upperbound", "randint", "poisson", "discrete", "histd":
		return valueType{kind: ast.Integer}
	case "getreal", "uniform", "normal", "negexp", "erlang", "linear":
		return valueType{kind: ast.LongReal}
	case "more", "constant", "digit", "letter", "draw":
		return valueType{kind: ast.Boolean}
	case "getchar", "char", "isochar", "lowten", "decimalmark":
		return valueType{kind: ast.Character}
	case "copy", "blanks", "sub", "strip", "main", "upcase", "lowcase", "message_":
		return valueType{kind: ast.Text}
	case "abs", "min", "max":
		return valueType{kind: widest}
	default:
		if _, known := domains[key]; known || key == "maxreal" {
			return valueType{kind: max(widest, p.real)}
		}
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
	key := name.(*ast.Ident).Key
	switch key {
	case "draw", "randint", "uniform", "normal", "negexp", "poisson", "erlang", "discrete", "histd", "linear":
		return m.drawing(key, arguments, u)
	}
	switch values := m.evaluateAll(arguments, u); key {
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
	case "outint", "outfix", "outreal", "outfrac":
		m.outitem(m.item(strings.TrimPrefix(key, "out"), values), int(values[len(values)-1].(int64)))
	case "histo":
		m.histo(values[0].(*array), values[1].(*array), toReal(values[2]), toReal(values[3]))
	case "lowten":
		return exchange(&m.lowTen, values[0].(rune), values[0].(rune) > ' ' && !strings.ContainsRune("0123456789+-.,", values[0].(rune)))
	case "decimalmark":
		return exchange(&m.mark, values[0].(rune), strings.ContainsRune(".,", values[0].(rune)))
	case "fail_":
		panic(diag.SimulationError)
	case "message_":
		return newText([]rune(Unknown))
	default:
		return m.function(key, values)
	}
	return nil
}

const imageLength = 132

func (m *machine) outimage() {
	m.output.WriteString(m.line())
	m.image = m.image[:0]
}

func (m *machine) line() string { return strings.TrimRight(string(m.image), " ") + "\n" }

// outtext is Standard 10.5.7.
func (m *machine) outtext(characters []rune) {
	if len(m.image) > 0 && len(m.image)+len(characters) > imageLength {
		m.outimage()
	}
	for _, c := range characters {
		// What shared a line with a message would depend on its length.
		defined(len(m.image) == 0 || string(c) != Unknown && string(m.image[0]) != Unknown)
		if len(m.image) == imageLength {
			m.outimage()
		}
		m.image = append(m.image, c)
	}
}

// outitem is Standard 10.5.8.
func (m *machine) outitem(item string, width int) {
	if width == 0 {
		width = len(item)
	} else if width < 0 {
		width = -width
		item += strings.Repeat(" ", max(width-len(item), 0))
	}
	defined(width <= imageLength)
	m.outtext(field(item, width))
}
