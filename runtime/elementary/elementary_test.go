package elementary

import (
	"encoding/binary"
	"flag"
	"hash/fnv"
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/vistula-lang/vistula/runtime/internal/exact"
)

var samples = flag.Int("samples", 600, "how many arguments TestAccuracy gives each function")

// A source makes the same arguments on every platform.
type source struct{ *rand.PCG }

func (s source) between(low, high float64) float64 {
	return low + float64(float64(int64(s.Uint64()>>11))/(1<<53)*(high-low))
}

// scaled returns a positive number whose binary exponent is spread evenly over a range.
func (s source) scaled(low, high int) float64 {
	return math.Ldexp(s.between(1, 2), low+int(s.Uint64()%uint64(high-low)))
}

func (s source) oneOf(choices ...float64) float64 { return choices[s.Uint64()%uint64(len(choices))] }

func (s source) signed(x float64) float64 { return s.oneOf(x, -x) }

func (s source) exponent() float64 {
	return s.signed(s.oneOf(s.between(0, 0.5), s.between(0, 20), s.between(0, 709), s.between(699, 709), s.scaled(-60, 2)))
}

func (s source) positive() float64 {
	return s.oneOf(s.between(0, 4), s.between(0.98, 1.02), 1+s.signed(s.scaled(-52, -4)), s.scaled(-30, 30), s.scaled(-1074, 1024))
}

func (s source) angle() float64 {
	nearZero := float64(math.Floor(s.scaled(0, 24))*(math.Pi/2)) + s.signed(s.scaled(-70, -10))
	return s.signed(s.oneOf(s.between(0, 0.1), s.between(0, 7), s.scaled(-110, 25), s.scaled(20, 1024), nearZero))
}

func (s source) sine() float64 {
	return s.signed(s.oneOf(s.between(0, 1), s.between(0, 1), 1-s.scaled(-53, -2), s.scaled(-40, -1)))
}

func (s source) tangent() float64 {
	return s.signed(s.oneOf(s.between(0, 2), s.scaled(-8, 8), s.scaled(-70, 70)))
}

func (s source) power() (x, y float64) {
	x = s.positive()
	return x, s.oneOf(s.exponent(), s.between(-700, 700)) / Ln(x)
}

func (s source) point() (y, x float64) {
	x = s.signed(s.oneOf(s.scaled(-4, 4), s.scaled(-1000, 950)))
	return float64(x * s.tangent()), x
}

type function struct {
	name      string
	bound     float64 // in units in the last place, as docs/implementation.md states it
	arguments func(source) (x, y float64)
	fast      func(x, y float64) float64
	exact     func(x, y *big.Float) *big.Float
}

func unary(name string, bound float64, argument func(source) float64, fast func(float64) float64, slow func(*big.Float) *big.Float) function {
	return function{
		name, bound, func(s source) (float64, float64) { return argument(s), 0 },
		func(x, _ float64) float64 { return fast(x) }, func(x, _ *big.Float) *big.Float { return slow(x) },
	}
}

func halfSumOf(x *big.Float, sign float64) *big.Float {
	return exact.Quo(exact.Add(exact.Exp(x), exact.Quo(exact.Of(sign), exact.Exp(x))), exact.Of(2))
}

var functions = []function{
	unary("exp", 0.52, source.exponent, Exp, exact.Exp),
	unary("ln", 0.52, source.positive, Ln, exact.Ln),
	unary("log10", 0.53, source.positive, Log10, func(x *big.Float) *big.Float { return exact.Quo(exact.Ln(x), exact.Ln(exact.Of(10))) }),
	{"power", 0.53, source.power, Power, func(x, y *big.Float) *big.Float { return exact.Exp(exact.Mul(y, exact.Ln(x))) }},
	unary("sin", 0.6, source.angle, Sin, exact.Sin),
	unary("cos", 0.6, source.angle, Cos, exact.Cos),
	unary("tan", 0.65, source.angle, Tan, func(x *big.Float) *big.Float { return exact.Quo(exact.Sin(x), exact.Cos(x)) }),
	unary("cotan", 0.65, source.angle, Cotan, func(x *big.Float) *big.Float { return exact.Quo(exact.Cos(x), exact.Sin(x)) }),
	unary("arcsin", 0.55, source.sine, Arcsin, exact.Arcsin),
	unary("arccos", 0.55, source.sine, Arccos, func(x *big.Float) *big.Float {
		return exact.Sub(exact.Quo(exact.Pi(), exact.Of(2)), exact.Arcsin(x))
	}),
	unary("arctan", 0.55, source.tangent, Arctan, exact.Arctan),
	{"arctan2", 0.55, source.point, Arctan2, func(y, x *big.Float) *big.Float {
		halfTurns := (1 - x.Sign()) / 2 * y.Sign()
		return exact.Add(exact.Arctan(exact.Quo(y, x)), exact.Mul(exact.Pi(), exact.Of(float64(halfTurns))))
	}},
	unary("sinh", 0.55, source.exponent, Sinh, func(x *big.Float) *big.Float { return halfSumOf(x, -1) }),
	unary("cosh", 0.55, source.exponent, Cosh, func(x *big.Float) *big.Float { return halfSumOf(x, 1) }),
	unary("tanh", 0.6, source.exponent, Tanh, func(x *big.Float) *big.Float { return exact.Quo(halfSumOf(x, -1), halfSumOf(x, 1)) }),
}

// errorOf returns the error of a result, in units in the last place of the exact one.
func errorOf(got float64, want *big.Float) float64 {
	if math.IsNaN(got) {
		return math.Inf(1)
	}
	difference := exact.Sub(want, exact.Of(got))
	units, _ := difference.SetMantExp(difference, min(53-want.MantExp(nil), 1074)).Float64()
	return math.Abs(units)
}

func TestAccuracy(t *testing.T) {
	for _, f := range functions {
		s, worst := source{rand.NewPCG(1, 2)}, 0.0
		for range *samples {
			x, y := f.arguments(s)
			if y == 0 && f.name == "arctan2" || math.IsInf(y, 0) {
				continue
			}
			got := f.fast(x, y)
			units, bound := errorOf(got, f.exact(exact.Of(x), exact.Of(y))), f.bound
			if math.Abs(got) < 0x1p-1022 {
				bound = 0.8 // a subnormal result is rounded twice
			} else {
				worst = max(worst, units)
			}
			if units > bound {
				t.Errorf("%s(%x, %x) is %x, which is %.3f units out", f.name, x, y, got, units)
				break
			}
		}
		t.Logf("%s: %.3f", f.name, worst)
	}
}

func TestParticularValues(t *testing.T) {
	inf, nan := math.Inf(1), math.NaN()
	for i, c := range [][2]float64{
		{Exp(0), 1}, {Exp(1), math.E}, {Exp(710), inf}, {Exp(inf), inf}, {Exp(-inf), 0}, {Exp(-745), 0x1p-1074}, {Exp(nan), nan},
		{Ln(1), 0}, {Ln(math.E), 1}, {Ln(2), math.Ln2}, {Ln(0), -inf}, {Ln(-1), nan}, {Ln(inf), inf}, {Ln(nan), nan}, {Log10(-inf), nan},
		{Power(2, 10), 1024}, {Power(10, 2), 100}, {Power(10, 22), 1e22}, {Power(81, 0.25), 3}, {Power(2, -1074), 0x1p-1074},
		{Power(2, 1023), 0x1p1023}, {Power(2, 1024), inf}, {Power(0x1p-1074, 0.5), 0x1p-537}, {Power(0, 2), 0}, {Power(1, inf), 1},
		{Power(0.5, inf), 0}, {Power(inf, -1), 0}, {Power(3, 1e308), inf}, {Power(1e300, -1e308), 0}, {Power(nan, 1), nan}, {Power(2, nan), nan},
		{Sin(0), 0}, {Cos(0), 1}, {Sin(math.Pi / 2), 1}, {Cos(math.Pi), -1}, {Sin(math.Pi), math.Pi - 0x1.921fb54442d18p1},
		{Sin(0x1p-1074), 0x1p-1074}, {Tan(0x1p-1074), 0x1p-1074}, {Tan(0), 0}, {Cotan(0x1p-1074), inf}, {Sin(inf), nan}, {Tan(nan), nan},
		{Arcsin(1), math.Pi / 2}, {Arcsin(0), 0}, {Arccos(1), 0}, {Arccos(-1), math.Pi}, {Arccos(0), math.Pi / 2}, {Arccos(1.5), nan},
		{Arctan(1), math.Pi / 4}, {Arctan(-inf), -math.Pi / 2}, {Arctan(nan), nan},
		{Arctan2(math.Copysign(0, -1), -1), math.Pi}, {Arctan2(-1, 0), -math.Pi / 2}, {Arctan2(0, 1), 0}, {Arctan2(0, 0), nan},
		{Arctan2(-1, -inf), -math.Pi}, {Arctan2(inf, inf), math.Pi / 4}, {Arctan2(1, inf), 0}, {Arctan2(-1e-300, -1e300), -math.Pi},
		{Arctan2(0x1p-1074, 0x1p-1074), math.Pi / 4}, {Arctan2(math.MaxFloat64, -math.MaxFloat64), 3 * math.Pi / 4}, {Arctan2(nan, 1), nan},
		{Sinh(0), 0}, {Cosh(0), 1}, {Sinh(-711), -inf}, {Cosh(-inf), inf}, {Sinh(nan), nan}, {Tanh(-inf), -1}, {Tanh(nan), nan},
	} {
		if got, want := c[0], c[1]; got != want && !(math.IsNaN(got) && math.IsNaN(want)) {
			t.Errorf("case %d gave %v, want %v", i, got, want)
		}
	}
	// This real is within 2**-60 of a multiple of a right angle.
	hardest := math.Ldexp(6381956970095103, 797)
	if errorOf(Cos(hardest), exact.Cos(exact.Of(hardest))) > 0.6 || errorOf(Cosh(710.4), halfSumOf(exact.Of(710.4), 1)) > 0.6 {
		t.Errorf("cos(%v) is %v, and cosh(710.4) is %v", hardest, Cos(hardest), Cosh(710.4))
	}
}

func TestWholePowersAreExact(t *testing.T) {
	for base := 2.0; base < 200; base++ {
		for n, power := 1.0, base; power < 1<<53; n, power = n+1, power*base {
			if got := Power(base, n); got != power {
				t.Errorf("%v ** %v is %v", base, n, got)
			}
		}
	}
	for n := -307; n <= 308; n++ {
		if got := Log10(math.Pow10(n)); got != float64(n) {
			t.Errorf("log10(1&%d) is %v", n, got)
		}
	}
}

// This test must also pass under GOARCH=arm64, GOAMD64=v3 and GOOS=js, of which the first two fuse what they may.
func TestSameBitsEverywhere(t *testing.T) {
	sum := fnv.New64a()
	for _, f := range functions {
		s := source{rand.NewPCG(3, 4)}
		for range 20_000 {
			if y := f.fast(f.arguments(s)); !math.IsNaN(y) {
				sum.Write(binary.LittleEndian.AppendUint64(nil, math.Float64bits(y)))
			}
		}
	}
	if got := sum.Sum64(); got != 0x418fe110ab113b09 {
		t.Errorf("the checksum of the table is %#x", got)
	}
}
