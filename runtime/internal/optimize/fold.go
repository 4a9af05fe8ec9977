package optimize

import (
	"math"

	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
)

// fold simplifies an instruction by what is known about its operands.
func (u *reuser) fold(in *ir.Instr) {
	if in.Op.Has(ir.Immediate) {
		u.takeImmediate(in)
	}
	if in.Op == ir.Branch && in.B == ir.NoReg && in.K == 0 && in.Cond <= ir.NotEqual {
		u.fuseBranch(in)
	}
	a, known := u.constant(in.A)
	switch {
	case !known:
	case in.Op == ir.Load || in.Op == ir.Store:
		if u.heap.IsStatic(heap.Address(a)) {
			in.A, in.K = ir.NoReg, in.K+a-int64(u.heap.Base)
		}
	case in.B != ir.NoReg:
	case in.Op == ir.Branch && in.Cond.Holds(a, in.K):
		*in = ir.Instr{Op: ir.Jump, Target: in.Target, Origin: in.Origin}
	case in.Op == ir.Branch, in.Op == ir.Narrow && a == int64(int32(a)), in.Op == ir.CheckClass && a == 0:
		remove(in)
	default:
		if k, ok := evaluate(in, a); ok {
			*in = ir.Instr{Op: ir.Const, Dest: in.Dest, K: k, Origin: in.Origin}
		}
	}
}

func (u *reuser) takeImmediate(in *ir.Instr) {
	if in.B == ir.NoReg {
		return
	}
	if k, ok := u.constant(in.B); ok {
		in.B, in.K = ir.NoReg, k
		return
	}
	compares := (in.Op == ir.Compare || in.Op == ir.Branch) && in.Cond < ir.Below
	if k, ok := u.constant(in.A); ok && (compares || in.Op.Has(ir.Commutes)) {
		in.A, in.B, in.K = in.B, ir.NoReg, k
		if compares {
			in.Cond = in.Cond.Swapped()
		} else {
			in.Invert = true
		}
	}
}

// fuseBranch makes a branch on a Boolean test what the Boolean was computed from.
func (u *reuser) fuseBranch(in *ir.Instr) {
	e, ok := u.valueOf(in.A, ir.Compare, ir.CompareReal, ir.In, ir.Xor)
	unless := in.Cond == ir.Equal
	switch {
	case !ok:
		return
	case e.op == ir.Xor && e.b == ir.NoReg:
		in.A, in.K = e.a, e.k
		if e.k == 1 && u.isBoolean(e.a) {
			in.Cond, in.K = in.Cond.Not(), 0
			u.fuseBranch(in)
		}
		return
	case e.op == ir.Compare:
		*in = ir.Instr{Op: ir.Branch, Cond: e.cond, A: e.a, B: e.b, K: e.k, Target: in.Target, Origin: in.Origin}
	case e.op == ir.CompareReal:
		*in = ir.Instr{Op: ir.BranchReal, Cond: e.cond, A: e.a, B: e.b, Target: in.Target, Origin: in.Origin}
	case e.op == ir.In:
		*in = ir.Instr{Op: ir.BranchIn, A: e.a, K: e.k, Target: in.Target, Origin: in.Origin}
	default:
		return
	}
	if unless {
		invert(in)
	}
}

func (u *reuser) isBoolean(r ir.Reg) bool {
	_, ok := u.valueOf(r, ir.Compare, ir.CompareReal, ir.In)
	return ok
}

// evaluate returns the result of an operation on the constants a and K, if it has one and cannot fail.
func evaluate(in *ir.Instr, a int64) (int64, bool) {
	x, k := math.Float64frombits(uint64(a)), in.K
	bitsOf := func(x float64) int64 { return int64(math.Float64bits(x)) }
	small := a == int64(int32(a)) && k == int64(int32(k))
	switch in.Op {
	case ir.Move:
		return a, true
	case ir.Add:
		return a + k, small
	case ir.Subtract:
		return a - k, small
	case ir.Multiply:
		return a * k, small
	case ir.Negate:
		return -a, a != math.MinInt64
	case ir.WrapAdd:
		return a + k, true
	case ir.And:
		return a & k, true
	case ir.Xor:
		return a ^ k, true
	case ir.ShiftRight:
		return int64(uint64(a) >> k), true
	case ir.Alive:
		return 0, a == 0
	case ir.ToReal:
		return bitsOf(float64(a)), true
	case ir.ToSingle:
		return bitsOf(float64(float32(x))), true
	case ir.NegateReal:
		return bitsOf(-x), true
	case ir.Compare:
		if in.Cond.Holds(a, k) {
			return 1, true
		}
		return 0, true
	}
	return 0, false
}
