package model

import (
	"math"
	"slices"
	"unicode"
	"unicode/utf8"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/runtime/diag"
)

// function calls a function of Standard 8.3 or 9.
func (m *machine) function(name string, arguments []value) value {
	switch name {
	case "maxint":
		return m.maxint()
	case "minint":
		return -m.maxint() - 1
	case "maxreal":
		if m.portable {
			return float32(math.MaxFloat32)
		}
		return math.MaxFloat64
	}
	switch first := arguments[0].(type) {
	case rune:
		return m.characterFunction(name, first, arguments)
	case text:
		return m.textFunction(name, first, arguments)
	case *array:
		dimension := arguments[1].(int64)
		require(1 <= dimension && dimension <= int64(len(first.bounds)), diag.IllegalArgument)
		if name == "lowerbound" {
			return first.bounds[dimension-1].lower
		}
		return first.bounds[dimension-1].upper
	}
	return m.numberFunction(name, arguments[0], arguments)
}

func (m *machine) characterFunction(name string, c rune, arguments []value) value {
	switch name {
	case "rank", "isorank":
		return int64(c)
	case "digit":
		return '0' <= c && c <= '9'
	case "letter":
		return c <= unicode.MaxASCII && unicode.IsLetter(c)
	}
	return m.extremum(name, c, arguments[1])
}

func (m *machine) textFunction(name string, t text, arguments []value) value {
	switch name {
	case "copy":
		return localCopy(t)
	case "upcase", "lowcase":
		require(t.variable || len(t.frame) == 0, diag.ConstantText)
		for i, c := range t.frame {
			if c <= unicode.MaxASCII && name == "upcase" {
				t.frame[i] = unicode.ToUpper(c)
			} else if c <= unicode.MaxASCII {
				t.frame[i] = unicode.ToLower(c)
			}
		}
		t.position = 0
		return t
	}
	return m.extremum(name, t, arguments[1])
}

// extremum is min or max.
func (m *machine) extremum(name string, a, b value) value {
	order := m.compare(a, b)
	defined(order != unordered)
	if order == 0 || (order > 0) == (name == "max") {
		return a
	}
	return b
}

func (m *machine) numberFunction(name string, x value, arguments []value) value {
	widest := max(kindOf(x), kindOf(arguments[len(arguments)-1]))
	switch name {
	case "mod", "rem":
		i, j := x.(int64), arguments[1].(int64)
		require(j != 0, diag.DivisionByZero)
		if name == "mod" && i%j != 0 && (i < 0) != (j < 0) {
			return i%j + j
		}
		return i % j
	case "entier":
		if widest == ast.Integer {
			return x
		}
		return m.entier(toReal(x))
	case "sign":
		defined(!math.IsNaN(toReal(x)))
		return int64(m.compare(x, int64(0)))
	case "abs":
		if math.Signbit(toReal(x)) {
			return m.unary(ast.Minus, x)
		}
		return x
	case "min", "max":
		return m.extremum(name, m.number(x, widest), m.number(arguments[1], widest))
	case "char", "isochar":
		i := x.(int64)
		require(0 <= i && (i <= 255 || name == "char" && i <= unicode.MaxRune && utf8.ValidRune(rune(i))), diag.IllegalArgument)
		return rune(i)
	case "blanks":
		require(x.(int64) >= 0, diag.IllegalArgument)
		return newText(slices.Repeat([]rune{' '}, int(min(x.(int64), longestText+1))))
	}
	kind := max(widest, m.real)
	return m.number(m.realFunction(name, toReal(x), toReal(arguments[len(arguments)-1]), kind), kind)
}

// domains has the functions whose result is as long as their arguments. Nil is every finite number.
var domains = map[string]func(x, y float64) bool{
	"addepsilon": nil, "subepsilon": nil, "exp": nil, "sin": nil, "cos": nil, "tan": nil, "arctan": nil,
	"sinh": nil, "cosh": nil, "tanh": nil,
	"sqrt":    func(x, _ float64) bool { return x >= 0 },
	"ln":      func(x, _ float64) bool { return x > 0 },
	"log10":   func(x, _ float64) bool { return x > 0 },
	"cotan":   func(x, _ float64) bool { return x != 0 },
	"arcsin":  func(x, _ float64) bool { return math.Abs(x) <= 1 },
	"arccos":  func(x, _ float64) bool { return math.Abs(x) <= 1 },
	"arctan2": func(y, x float64) bool { return y != 0 || x != 0 },
}

func (m *machine) realFunction(name string, x, y float64, kind ast.TypeKind) float64 {
	domain, known := domains[name]
	if !known {
		panic(unsupported(name))
	}
	defined(finite(x) && finite(y))
	require(domain == nil || domain(x, y), diag.IllegalArgument)
	towards := math.Inf(1)
	switch name {
	case "sqrt":
		return math.Sqrt(x)
	case "subepsilon":
		towards = -towards
		fallthrough
	case "addepsilon":
		if kind == ast.Real {
			return float64(math.Nextafter32(float32(x), float32(towards)))
		}
		return math.Nextafter(x, towards)
	}
	return m.ask(name, x, y, 0).Value
}

func finite(x float64) bool { return math.Abs(x) <= math.MaxFloat64 }
