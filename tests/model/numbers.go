package model

import (
	"cmp"
	"math"
	"math/big"
	"slices"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/runtime/diag"
)

func kindOf(number value) ast.TypeKind {
	switch number.(type) {
	case int64:
		return ast.Integer
	case float32:
		return ast.Real
	}
	return ast.LongReal
}

func toReal(number value) float64 {
	switch x := number.(type) {
	case int64:
		return float64(x)
	case float32:
		return float64(x)
	}
	return number.(float64)
}

// number converts a number to another arithmetic type (Standard 2.6).
func (p *Program) number(v value, kind ast.TypeKind) value {
	switch {
	case kindOf(v) == kind:
		return v
	case kind == ast.Real:
		return float32(toReal(v))
	case kind == ast.LongReal:
		return toReal(v)
	}
	x := toReal(v)
	if x-math.Floor(x) >= 0.5 {
		return p.entier(math.Floor(x) + 1)
	}
	return p.entier(x)
}

func (p *Program) entier(x float64) int64 {
	require(x >= -(1<<63) && x < 1<<63, diag.IntegerOverflow)
	return p.whole(int64(math.Floor(x)))
}

func (p *Program) maxint() int64 {
	if p.portable {
		return math.MaxInt32
	}
	return math.MaxInt64
}

// whole requires that the dialect has the integer.
func (p *Program) whole(i int64) int64 {
	require(-p.maxint()-1 <= i && i <= p.maxint(), diag.IntegerOverflow)
	return i
}

// unordered is what compare gives if an operand is not a number.
const unordered = 2

// compare returns -1, 0, 1 or unordered (Standard 3.3).
func (p *Program) compare(a, b value) int {
	switch x := a.(type) {
	case text:
		return slices.Compare(x.frame, b.(text).frame)
	case rune:
		return cmp.Compare(x, b.(rune))
	case int64:
		if y, ok := b.(int64); ok {
			return cmp.Compare(x, y)
		}
	}
	kind := max(kindOf(a), kindOf(b))
	x, y := toReal(p.number(a, kind)), toReal(p.number(b, kind))
	if math.IsNaN(x) || math.IsNaN(y) {
		return unordered
	}
	return cmp.Compare(x, y)
}

// resultKind returns the type of an operation, given that of the wider operand.
func (p *Program) resultKind(op ast.Operator, wider ast.TypeKind) ast.TypeKind {
	switch {
	case op == ast.Divide:
		return max(wider, p.real)
	case op == ast.Power && wider != ast.Integer:
		return ast.LongReal
	}
	return wider
}

// arithmetic is Standard 3.5.1. Binary64 is wide enough that rounding its result gives the right binary32.
func (m *machine) arithmetic(op ast.Operator, a, b value) value {
	kind := m.resultKind(op, max(kindOf(a), kindOf(b)))
	if kind == ast.Integer {
		return m.whole(integerArithmetic(op, a.(int64), b.(int64)))
	}
	if op == ast.Power {
		return m.power(toReal(a), b)
	}
	return m.number(realArithmetic(op, toReal(m.number(a, kind)), toReal(m.number(b, kind))), kind)
}

func realArithmetic(op ast.Operator, x, y float64) float64 {
	switch op {
	case ast.Plus:
		return x + y
	case ast.Minus:
		return x - y
	case ast.Times:
		return x * y
	case ast.Divide:
		require(y != 0, diag.DivisionByZero)
		return x / y
	}
	panic(unsupported(op))
}

func (m *machine) power(x float64, exponent value) float64 {
	y := toReal(exponent)
	require(x != 0 || !(y <= 0), diag.IllegalArgument)
	if kindOf(exponent) != ast.Integer {
		require(!(x < 0), diag.IllegalArgument)
		return m.ask("**", x, y, 0).Value
	}
	// With more factors, the order of the multiplications would matter.
	defined(math.Abs(y) <= 3)
	product := 1.0
	for range int(math.Abs(y)) {
		product *= x
	}
	if y < 0 {
		return 1 / product
	}
	return product
}

// integerArithmetic computes exactly, and then asks whether the result fits in 64 bits.
func integerArithmetic(op ast.Operator, i, j int64) int64 {
	if small := i == int64(int32(i)) && j == int64(int32(j)); small && op <= ast.Times {
		return [...]int64{ast.Plus: i + j, ast.Minus: i - j, ast.Times: i * j}[op]
	}
	x, y := big.NewInt(i), big.NewInt(j)
	switch op {
	case ast.Plus:
		x.Add(x, y)
	case ast.Minus:
		x.Sub(x, y)
	case ast.Times:
		x.Mul(x, y)
	case ast.IntegerDivide:
		require(j != 0, diag.DivisionByZero)
		x.Quo(x, y)
	case ast.Power:
		require(j > 0 || j == 0 && i != 0, diag.IllegalArgument)
		// Beyond 64 the power overflows or depends only on the exponent's parity.
		x.Exp(x, big.NewInt(min(j, 64+j%2)), nil)
	}
	require(x.IsInt64(), diag.IntegerOverflow)
	return x.Int64()
}
