package model

import (
	"math"
	"slices"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/runtime/diag"
)

// An Oracle knows what the Standard leaves to the implementation: the last bits
// of the transcendental functions, and the numbers that a seed gives.
type Oracle func(Question) Answer

// A Question is a standard procedure, or "**", with arguments in its domain.
type Question struct {
	Name     string
	A, B     float64
	Seed     int64
	Portable bool
}

// An Answer is a result, with one for true, and the seed after a drawing.
type Answer struct {
	Value float64
	Seed  int64
}

func (m *machine) ask(name string, a, b float64, seed int64) Answer {
	defined(finite(a) && finite(b))
	m.outcome.Steps += 4
	return m.Oracle(Question{name, a, b, seed, m.portable})
}

// drawing is Standard 9.9. The last argument is the seed, an integer called by name.
func (m *machine) drawing(name string, arguments []ast.Expr, u *unit) value {
	last := len(arguments) - 1
	values, variable := m.evaluateAll(arguments[:last], u), m.locate(arguments[last], u)
	variable.through = append([]valueType{{kind: ast.Integer}}, variable.through...)
	seed := *m.access(variable)
	for _, t := range slices.Backward(variable.through) {
		seed = m.convert(seed, t)
	}
	// Portable Simula starts such a stream from the clock.
	defined(!m.portable || seed != int64(0))
	draw := func(name string, a, b float64) float64 {
		answer := m.ask(name, a, b, seed.(int64))
		m.store(variable, answer.Seed, u)
		return answer.Value
	}
	if table, ok := values[0].(*array); ok {
		return m.tabulated(name, table, values[last-1].(*array), func() float64 { return draw("uniform", 0, 1) })
	}
	a, b := toReal(values[0]), toReal(values[last-1])
	defined(math.Abs(a) < 1e9 && math.Abs(b) < 1e9)
	switch name {
	case "randint", "uniform":
		require(a <= b, diag.IllegalArgument)
	case "negexp", "erlang":
		require(a > 0 && b > 0, diag.IllegalArgument)
	}
	switch result := draw(name, a, b); name {
	case "draw":
		return result == 1
	case "randint", "poisson":
		return m.entier(result)
	default:
		return result
	}
}

func reals(a *array) []float64 {
	require(len(a.bounds) == 1, diag.IllegalArgument)
	numbers := make([]float64, len(a.elements))
	for i, element := range a.elements {
		numbers[i] = toReal(element)
		defined(finite(numbers[i]))
	}
	return numbers
}

// tabulated draws from a distribution that arrays give.
func (m *machine) tabulated(name string, first, second *array, basic func() float64) value {
	a, b, scale := reals(first), reals(second), 1.0
	switch name {
	case "linear":
		n := len(a)
		require(n == len(b) && n > 1 && a[0] == 0 && a[n-1] == 1 && slices.IsSorted(a) && slices.IsSorted(b), diag.IllegalArgument)
		u := basic()
		i := slices.IndexFunc(a, func(p float64) bool { return p >= u })
		return b[i-1] + (b[i]-b[i-1])*(u-a[i-1])/(a[i]-a[i-1])
	case "histd":
		require(len(a) > 0 && slices.Min(a) >= 0 && slices.Max(a) > 0, diag.IllegalArgument)
		for i := 1; i < len(a); i++ {
			a[i] += a[i-1]
		}
		scale = a[len(a)-1]
		defined(finite(scale))
	}
	u := basic() * scale
	index := slices.IndexFunc(append(a, math.Inf(1)), func(p float64) bool { return p > u })
	// Nothing says whether a drawing whose result is no integer has used up its seed.
	defined(index < len(a) || first.bounds[0].upper < math.MaxInt64)
	return m.arithmetic(ast.Plus, first.bounds[0].lower, int64(index))
}

// histo is Standard 9.11.
func (m *machine) histo(counts, limits *array, x, weight float64) {
	before, bounds := reals(counts), reals(limits)
	require(len(before) == len(bounds)+1, diag.IllegalArgument)
	defined(finite(x))
	i := slices.IndexFunc(append(bounds, x), func(limit float64) bool { return x <= limit })
	counts.elements[i] = m.number(before[i]+weight, kindOf(counts.elements[i]))
}
