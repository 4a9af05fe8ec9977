package ir

import (
	"math"
	"math/bits"

	"github.com/vistula-lang/vistula/runtime/bytecode"
)

// Converting lists the operations that take a value from one arithmetic type to another, as an
// assignment does (Standard 4.1.1). With narrow, an integer has the portable dialect's 32 bits.
func Converting(from, to bytecode.Kind, narrow bool) (ops []Op) {
	switch {
	case from == to:
		return nil
	case from == bytecode.Integer:
		ops = append(ops, ToReal)
	case to == bytecode.Integer && narrow:
		return []Op{Round, Narrow}
	case to == bytecode.Integer:
		return []Op{Round}
	}
	if to == bytecode.Single {
		ops = append(ops, ToSingle)
	}
	return ops
}

// FloorOf returns entier(x), and whether that is an integer.
func FloorOf(x float64) (int64, bool) {
	n := int64(x)
	if float64(n) > x {
		n--
	}
	return n, x >= -(1<<63) && x < 1<<63
}

// RoundOf returns entier(x + 0.5) without rounding error, and whether that is an integer.
func RoundOf(x float64) (int64, bool) {
	n, ok := FloorOf(x)
	if x-float64(n) >= 0.5 {
		n++
	}
	return n, ok
}

// Product returns a * b, and whether that is an integer.
func Product(a, b int64) (int64, bool) {
	high, low := bits.Mul64(uint64(a), uint64(b))
	return int64(low), int64(high)-a>>63&b-b>>63&a == int64(low)>>63
}

// ModuloOf returns mod(a, b), where b is not zero.
func ModuloOf(a, b int64) int64 {
	r := a % b
	if r != 0 && r^b < 0 {
		r += b
	}
	return r
}

// Evaluate returns the result of an arithmetic operation on words. It reports
// false if op is not one, or fails. An operation with one operand ignores b.
func Evaluate(op Op, a, b int64) (int64, bool) {
	switch op {
	case Add:
		return a + b, (a+b^a)&(a+b^b) >= 0
	case Subtract:
		return a - b, (a^b)&(a^(a-b)) >= 0
	case Multiply:
		return Product(a, b)
	case Negate:
		return -a, a != math.MinInt64
	case Absolute:
		return max(a, -a), a != math.MinInt64
	case Narrow:
		return a, a == int64(int32(a))
	case Divide, Quotient, Remainder, Rest, Modulo, UnsignedQuotient, UnsignedRest:
		return divide(op, a, b)
	case WrapAdd:
		return a + b, true
	case WrapSubtract:
		return a - b, true
	case WrapMultiply:
		return a * b, true
	case HighProduct:
		high, _ := bits.Mul64(uint64(a), uint64(b))
		return int64(high), true
	case And:
		return a & b, true
	case Or:
		return a | b, true
	case Xor:
		return a ^ b, true
	case ShiftLeft:
		return a << (b & 63), true
	case ShiftRight:
		return int64(uint64(a) >> (b & 63)), true
	case ShiftRightSigned:
		return a >> (b & 63), true
	case Cast:
		return a, true
	case ToReal:
		return BitsOf(float64(a)), true
	}
	return evaluateReal(op, RealOf(a), RealOf(b))
}

func divide(op Op, a, b int64) (int64, bool) {
	switch {
	case b == 0:
		return 0, false
	case op == Divide || op == Quotient:
		return a / b, a != math.MinInt64 || b != -1
	case op == Modulo:
		return ModuloOf(a, b), true
	case op == UnsignedQuotient:
		return int64(uint64(a) / uint64(b)), true
	case op == UnsignedRest:
		return int64(uint64(a) % uint64(b)), true
	}
	return a % b, true
}

func evaluateReal(op Op, x, y float64) (int64, bool) {
	switch op {
	case AddReal:
		return BitsOf(x + y), true
	case SubtractReal:
		return BitsOf(x - y), true
	case MultiplyReal:
		return BitsOf(x * y), true
	case DivideReal, QuotientReal:
		return BitsOf(x / y), y != 0
	case NegateReal:
		return BitsOf(-x), true
	case AbsoluteReal:
		return BitsOf(math.Abs(x)), true
	case SquareRoot, Root:
		return BitsOf(math.Sqrt(x)), x >= 0
	case ToSingle:
		return BitsOf(float64(float32(x))), true
	case Round:
		return RoundOf(x)
	case Floor:
		return FloorOf(x)
	case Truncate:
		return FloorOf(math.Trunc(x))
	}
	return 0, false
}

// BitsOf returns the word that holds x.
func BitsOf(x float64) int64 { return int64(math.Float64bits(x)) }

// RealOf returns the real that a word holds.
func RealOf(word int64) float64 { return math.Float64frombits(uint64(word)) }
