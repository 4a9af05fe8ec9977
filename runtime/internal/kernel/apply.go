package kernel

import (
	"math"
	"math/bits"
)

// IsArithmetic reports whether the operation's result depends on A and B alone.
func (op Op) IsArithmetic() bool { return Add <= op && op <= CompareReal }

// Apply returns the result of an arithmetic step, or whether a branch is taken,
// as 1 or 0. It gives false if the operands are ones that a kernel must exclude.
func (s *Step) Apply(a, b uint64) (result uint64, defined bool) {
	x, y := math.Float64frombits(a), math.Float64frombits(b)
	switch s.Op {
	case Add:
		return a + b, true
	case Subtract:
		return a - b, true
	case Multiply:
		return a * b, true
	case MultiplyHigh:
		high, _ := bits.Mul64(a, b)
		return high, true
	case Divide, Remainder, DivideUnsigned, RemainderUnsigned:
		return divide(s.Op, a, b)
	case And:
		return a & b, true
	case Or:
		return a | b, true
	case Xor:
		return a ^ b, true
	case ShiftLeft:
		return a << b, b < 64
	case ShiftRight:
		return a >> b, b < 64
	case ShiftRightSigned:
		return uint64(int64(a) >> b), b < 64
	case Compare, Branch:
		if s.Cond == Below || s.Cond == NotBelow {
			return truth((a < b) == (s.Cond == Below)), true
		}
		return truth(holds(s.Cond, int64(a), int64(b))), true
	case CompareReal, BranchReal:
		return truth(holds(s.Cond, x, y)), true
	case Truncate:
		return uint64(int64(x)), -0x1p63 <= x && x < 0x1p63
	case Bits, FromBits:
		return a, true
	case AddReal:
		x += y
	case SubtractReal:
		x -= y
	case MultiplyReal:
		x = float64(x * y)
	case DivideReal:
		x /= y
	case NegateReal:
		x = -x
	case AbsoluteReal:
		x = math.Abs(x)
	case SquareRoot:
		x = math.Sqrt(x)
	case ToReal:
		x = float64(int64(a))
	case ToSingle:
		x = float64(float32(x))
	default:
		return 0, false
	}
	return math.Float64bits(x), true
}

func divide(op Op, a, b uint64) (result uint64, defined bool) {
	switch {
	case b == 0:
		return 0, false
	case op == DivideUnsigned:
		return a / b, true
	case op == RemainderUnsigned:
		return a % b, true
	case int64(a) == math.MinInt64 && int64(b) == -1:
		return 0, false
	case op == Divide:
		return uint64(int64(a) / int64(b)), true
	}
	return uint64(int64(a) % int64(b)), true
}

func holds[T int64 | float64](c Cond, a, b T) bool {
	return [...]bool{a == b, a != b, a < b, a <= b, a > b, a >= b}[c]
}

func truth(b bool) uint64 {
	if b {
		return 1
	}
	return 0
}
