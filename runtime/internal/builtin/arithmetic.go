package builtin

import (
	"math"

	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/elementary"
)

var arithmeticFunctions = []entry{
	{"rem", "ii:i", remainder},
	{"mod", "ii:i", modulo},
	{"abs.integer", "i:i", absoluteInteger},
	{"abs.real", "r:r", total(math.Abs)},
	{"entier", "r:i", entier},
	{"addepsilon", "r:r", total(neighbour(1))},
	{"subepsilon", "r:r", total(neighbour(-1))},
	{"addepsilon.single", "r:r", total(singleNeighbour(1))},
	{"subepsilon.single", "r:r", total(singleNeighbour(-1))},
	{"sqrt", "r:r", partial("sqrt", "that is not negative", math.Sqrt)},
	{"exp", "r:r", total(elementary.Exp)},
	{"ln", "r:r", totalInCim(partial("ln", "that is positive", withoutPole(elementary.Ln)))},
	{"log10", "r:r", totalInCim(partial("log10", "that is positive", withoutPole(elementary.Log10)))},
	{"sin", "r:r", totalInCim(partial("sin", "that is finite", elementary.Sin))},
	{"cos", "r:r", totalInCim(partial("cos", "that is finite", elementary.Cos))},
	{"tan", "r:r", totalInCim(partial("tan", "that is finite", elementary.Tan))},
	{"cotan", "r:r", partial("cotan", "that is finite and not zero", withoutPole(elementary.Cotan))},
	{"arcsin", "r:r", totalInCim(partial("arcsin", "from -1 to 1", elementary.Arcsin))},
	{"arccos", "r:r", totalInCim(partial("arccos", "from -1 to 1", elementary.Arccos))},
	{"arctan", "r:r", total(elementary.Arctan)},
	{"arctan2", "rr:r", totalInCim(arctan2)},
	{"sinh", "r:r", total(elementary.Sinh)},
	{"cosh", "r:r", total(elementary.Cosh)},
	{"tanh", "r:r", total(elementary.Tanh)},
}

func remainder(c *Call) error {
	if c.Integer(1) == 0 {
		return Fail(diag.DivisionByZero, "rem(%d, 0) divides by zero", c.Integer(0))
	}
	c.ReturnInteger(c.Integer(0) % c.Integer(1))
	return nil
}

func modulo(c *Call) error {
	i, j := c.Integer(0), c.Integer(1)
	if j == 0 {
		return Fail(diag.DivisionByZero, "mod(%d, 0) divides by zero", i)
	}
	if i %= j; i != 0 && (i < 0) != (j < 0) {
		i += j
	}
	c.ReturnInteger(i)
	return nil
}

func absoluteInteger(c *Call) error {
	i := c.Integer(0)
	if i == math.MinInt64 {
		return Fail(diag.IntegerOverflow, "abs(%d) is too large for an integer", i)
	}
	c.ReturnInteger(max(i, -i))
	return nil
}

func entier(c *Call) error { return c.returnWhole(math.Floor(c.Real(0))) }

// returnWhole sets an integer result from a real that has no fraction.
func (c *Call) returnWhole(x float64) error {
	if !(-0x1p63 <= x && x < 0x1p63) {
		return Fail(diag.IntegerOverflow, "%g is outside the range of integers", x)
	}
	c.ReturnInteger(int64(x))
	return nil
}

func total(f func(float64) float64) func(*Call) error {
	return func(c *Call) error {
		c.ReturnReal(f(c.Real(0)))
		return nil
	}
}

// partial makes a function of f, which gives NaN outside its domain.
func partial(name, domain string, f func(float64) float64) func(*Call) error {
	return func(c *Call) error {
		y := f(c.Real(0))
		if math.IsNaN(y) {
			return Fail(diag.IllegalArgument, "%s needs a number %s, but was given %g", name, domain, c.Real(0))
		}
		c.ReturnReal(y)
		return nil
	}
}

// withoutPole takes zero out of the domain of f.
func withoutPole(f func(float64) float64) func(float64) float64 {
	return func(x float64) float64 {
		if x == 0 {
			return math.NaN()
		}
		return f(x)
	}
}

func neighbour(direction int) func(float64) float64 {
	return func(x float64) float64 { return math.Nextafter(x, math.Inf(direction)) }
}

func singleNeighbour(direction int) func(float64) float64 {
	return func(x float64) float64 { return float64(math.Nextafter32(float32(x), float32(math.Inf(direction)))) }
}

func arctan2(c *Call) error {
	y, x := c.Real(0), c.Real(1)
	if y == 0 && x == 0 {
		return Fail(diag.IllegalArgument, "arctan2(0, 0) has no value, since the origin has no angle")
	}
	c.ReturnReal(elementary.Arctan2(y, x))
	return nil
}
