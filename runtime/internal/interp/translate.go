package interp

import (
	"math"

	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/ssa"
)

// opcodes has the usual opcode of each operation. The others are left to package vm.
var opcodes = [math.MaxUint8]opcode{
	ir.Add: opAdd, ir.Subtract: opSubtract, ir.Multiply: opMultiply, ir.Divide: opDivide, ir.Remainder: opRemainder,
	ir.Modulo: opModulo, ir.WrapAdd: opWrapAdd, ir.And: opAnd, ir.Or: opOr, ir.Xor: opXor, ir.AddReal: opAddReal,
	ir.SubtractReal: opSubtractReal, ir.MultiplyReal: opMultiplyReal, ir.DivideReal: opDivideReal, ir.Compare: opCompare,

	ir.Negate: opNegate, ir.Absolute: opAbsolute, ir.Narrow: opNarrow, ir.ShiftLeft: opShiftLeft, ir.ShiftRight: opShiftRight,
	ir.NegateReal: opXorK, ir.AbsoluteReal: opAndK, ir.SquareRoot: opSquareRoot, ir.ToReal: opToReal, ir.ToSingle: opToSingle,
	ir.Round: opRound, ir.Floor: opFloor, ir.In: opIn, ir.Is: opIn, ir.Load: opLoad, ir.Store: opStore, ir.Extra: opLoadStatic,
	ir.AddUser: opCount, ir.DropUser: opCount, ir.Retain: opRetain, ir.Frame: opFrame, ir.Reference: opLoad, ir.Deref: opDeref,
	ir.Alive: opAlive, ir.CheckClass: opCheckClass, ir.Find: opFind, ir.CheckChain: opCheckChain, ir.CheckEntry: opCheckChain,
	ir.Virtual: opVirtual, ir.Index: opIndex, ir.LowerBound: opBound, ir.UpperBound: opBound, ir.LoadAt: opLoadAt, ir.StoreAt: opStoreAt,
	ir.Length: opShiftRight, ir.Position: opAndK, ir.Advance: opWrapAddK, ir.GetChar: opGetChar, ir.PutChar: opPutChar,
	ir.SetPos: opSetPos, ir.SubSpan: opSubSpan, ir.SubStart: opSubStart, ir.CompareText: opCompareText, ir.EqualText: opCompareText,
	ir.New: opNew, ir.Delete: opDelete, ir.Warm: opWarm, ir.Sample: opPoll,

	ir.Call: opCall, ir.CallIndirect: opCallIndirect, ir.Return: opReturn, ir.Detach: opDetach, ir.DetachObject: opDetachObject,
	ir.CallObject: opCallObject, ir.Resume: opResume, ir.Rotate: opRotate,
}

// constants has the k of the operations that are another with a constant.
var constants = [math.MaxUint8]int64{
	ir.NegateReal: math.MinInt64, ir.AbsoluteReal: math.MaxInt64, ir.AddUser: 1, ir.DropUser: -1, ir.Reference: heap.InstanceRef,
	ir.UpperBound: heap.WordSize, ir.Length: 32, ir.Position: math.MaxUint32, ir.Advance: 1,
}

func takesConstant(op opcode) bool { return opAdd <= op && op <= opCompare && (op-opAdd)%2 == 0 }

// needsSlot reports whether a constant operand must be put in the frame.
func needsSlot(v *ssa.Value, i int) bool {
	switch op := opcodes[v.Op]; {
	case v.Op == ir.Branch || v.Op == ir.Compare:
		return i == 0 || v.Cond >= ir.NotAbove
	case v.Op == ir.Deref:
		return i == 0
	case takesConstant(op):
		return i == 0 && !v.Op.Has(ir.Commutes)
	case op == opLoad || op == opStore:
		return i > 0 || len(v.Args) > 1+int(v.Op-ir.Load)
	default:
		return op != opLeave && op != opShiftLeft && op != opShiftRight && v.Op != ir.Return
	}
}

// translate returns the step for v, after any that must come before it.
func (l *loader) translate(v *ssa.Value, site int32) step {
	s, args, base := step{op: opcodes[v.Op], d: l.slotOf(v), k: constants[v.Op] + int64(v.Offset)}, v.Args, int64(l.heap.Base)
	switch {
	case s.op == opLeave, l.guest && v.Op.Has(ir.Waits|ir.Ends), v.Op == ir.CallObject && len(args) > 1:
		return step{}
	case takesConstant(s.op):
		return l.binary(v, s)
	}
	switch v.Op {
	case ir.Load, ir.Store:
		if len(args) > 1+int(v.Op-ir.Load) && v.Width == heap.WordSize && v.Scale == 0 {
			return l.accessAtSum(v, s)
		}
		s, args = access(v, s)
	case ir.ShiftLeft, ir.ShiftRight:
		s.k, args = args[1].Bits, args[:1]
	case ir.Index:
		return l.index(v, s, site)
	case ir.Deref:
		if args = v.Operands(); l.f.IsDirect(v.Unit) {
			s.op = opNotNone
		}
	case ir.In, ir.Is, ir.CheckClass, ir.Find:
		if s.b, s.c = int32(v.Unit.Number), int32(v.Unit.Span); v.Op == ir.Is {
			s.c = 1
		}
	case ir.CompareText, ir.EqualText:
		s.k, s.mask, args = int64(l.operand(args[3])), uint16(v.Op-ir.CompareText), args[:3]
	case ir.Extra:
		s.k += base + heap.Results
	case ir.Virtual, ir.Sample:
		s.k += base
	case ir.Warm:
		s.k, args = int64(l.code.Routine.Entry+ir.EntryPatience), nil
	case ir.New, ir.Delete:
		s = l.lifetime(v, s)
	case ir.Call:
		s.k, args = int64(v.Routine.Entry), nil
	case ir.CallIndirect:
		args = args[:1]
	}
	for i, arg := range args {
		*[...]*int32{&s.a, &s.b, &s.c}[i] = l.operand(arg)
	}
	return s
}

func (l *loader) binary(v *ssa.Value, s step) step {
	x, y := v.Args[0], v.Args[1]
	switch {
	case v.Op == ir.Compare && v.Cond.IsReal():
		return step{op: opCompareReal, mask: maskOf(v.Cond), d: s.d, a: l.operand(x), b: l.operand(y)}
	case v.Op == ir.Compare:
		if s.mask = maskOf(v.Cond); v.Cond >= ir.Below {
			s.c = 1
		}
	case x.IsConst() && v.Op.Has(ir.Commutes):
		x, y = y, x
	case v.Op.Has(ir.Defers) && (y.Is(0) || y.Is(-1)):
		return step{}
	}
	return l.withSecond(s, x, y)
}

func (l *loader) withSecond(s step, x, y *ssa.Value) step {
	if s.a = l.operand(x); y.IsConst() {
		s.op, s.k = s.op+1, y.Bits
	} else {
		s.b = l.slotOf(y)
	}
	return s
}

func maskOf(cond ir.Cond) uint16 {
	mask := [...]uint16{equal, less, less | equal, less, less | equal, equal, less, less | equal}[cond/2]
	if cond%2 == 1 {
		return ^mask
	}
	return mask
}

func (l *loader) branch(cond ir.Cond, x, y *ssa.Value) step {
	switch {
	case cond.IsReal():
		return step{op: opIfReal, mask: maskOf(cond), a: l.operand(x), b: l.operand(y)}
	case cond >= ir.NotAbove:
		x, y, cond = y, x, cond.Swapped()
	}
	return l.withSecond(step{op: opIfEqual + 2*opcode(cond)}, x, y)
}

// access relies on each opcode for a store following that for its load.
// accessAtSum is for a word whose index is in bytes, as that of a shadow is.
func (l *loader) accessAtSum(v *ssa.Value, s step) step {
	sum := step{op: opWrapAdd, a: l.operand(v.Args[0]), b: l.operand(v.Args[1])}
	sum.d = l.temporary(l.newTemporary(nil))
	if l.steps, s.a = append(l.steps, sum), sum.d; v.Op == ir.Store {
		s.b = l.operand(v.Args[2])
	}
	return s
}

func access(v *ssa.Value, s step) (step, []*ssa.Value) {
	store, args := opcode(v.Op-ir.Load), v.Args
	switch indexed := len(args) > 1+int(store); {
	case indexed && v.Width == 1:
		s.op = opLoadByte + store
	case indexed:
		s.op = opLoadElement + store
	case v.Width == 1:
		s.op = opLoad8 + store
	case args[0].IsConst():
		s.op, s.k, args = opLoadStatic+store, s.k+args[0].Bits, args[1:]
	}
	return s, args
}

func (l *loader) index(v *ssa.Value, s step, site int32) step {
	slots := make([]int32, len(v.Args))
	for i, arg := range v.Args {
		slots[i] = l.operand(arg)
	}
	switch s.a, s.b = slots[0], slots[1]; len(slots) {
	case 2:
		return s
	case 3:
		s.op, s.c = opIndex2, slots[2]
		return s
	}
	dimensions, sofar := int64(len(slots)-1), l.operand(l.f.Word(0))
	place := l.temporary(l.newTemporary(nil))
	for i, subscript := range slots[1:] {
		l.steps, sofar = append(l.steps, step{op: opIndexStep, site: site, d: place, a: s.a, b: subscript, c: sofar, k: int64(i)<<32 | dimensions}), place
	}
	last := l.steps[len(l.steps)-1]
	last.d, l.steps = s.d, l.steps[:len(l.steps)-1]
	return last
}

func (l *loader) lifetime(v *ssa.Value, s step) step {
	u := v.Unit
	if v.Op == ir.Delete {
		list, small := heap.GiveList(heap.Instances, u.Size)
		if s.b = int32(list); !small || u.Referable {
			s.op = opLeave
		}
		return s
	}
	s.b, s.c, s.k = int32(l.heap.TakeList(heap.Instances, u.Size)), int32(u.Size), int64(heap.Header(u.Number, v.State))|int64(v.Generator)<<32
	if l.heap.IsDirect(u.Number) {
		s.mask = directRef
	} else if u.Referable {
		s.mask = virtualRef
	}
	return s
}
