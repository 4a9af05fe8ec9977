package interp

import (
	"math"

	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
)

type opcode uint16

// An opcode that ends in K takes k in place of b, and follows the one that does not.
const (
	opLeave   opcode = iota
	opReceive        // follows a call: the result goes to d
	opWarm           // k is the address of the count
	opMove
	opConst
	opAdd
	opAddK
	opSubtract
	opSubtractK
	opMultiply
	opMultiplyK
	opDivide
	opDivideK
	opRemainder
	opRemainderK
	opModulo
	opModuloK
	opWrapAdd
	opWrapAddK
	opAnd
	opAndK
	opOr
	opOrK
	opXor
	opXorK
	opAddReal
	opAddRealK
	opSubtractReal
	opSubtractRealK
	opMultiplyReal
	opMultiplyRealK
	opDivideReal
	opDivideRealK
	opCompare // c is 1 if unsigned
	opCompareK
	opIfEqual // the branches are in the order of ir.Cond
	opIfEqualK
	opIfNotEqual
	opIfNotEqualK
	opIfLess
	opIfLessK
	opIfLessOrEqual
	opIfLessOrEqualK
	opIfGreater
	opIfGreaterK
	opIfGreaterOrEqual
	opIfGreaterOrEqualK
	opIfBelow
	opIfBelowK
	opIfNotBelow
	opIfNotBelowK
	opJump
	opIfReal
	opIfIn // b and c are the first class and the count
	opIn
	opCheckClass
	opFind
	opCompareReal
	opNegate
	opAbsolute
	opNarrow
	opShiftLeft
	opShiftRight
	opSquareRoot
	opToReal
	opToSingle
	opRound
	opFloor
	opLoad
	opLoadStatic // k is an address
	opStore
	opStoreStatic
	opSetState
	opCount
	opRetain
	opFrame
	opDeref
	opAlive
	opCheckChain
	opVirtual
	opIndex
	opIndex2
	opIndexStep
	opLoadElement
	opStoreElement
	opLoadByte
	opStoreByte
	opLoadAt
	opStoreAt
	opGetChar
	opPutChar
	opSetPos
	opSubSpan
	opSubStart
	opCompareText // the texts are a, b and c, k; mask is 1 if only a difference matters
	opNew         // b is the free list and c the size; k is the header word, and above it the generator
	opDelete      // b is the free list
	opCall        // c arguments follow, as offsets of 32 bits; b is the distance to the opReceive
	opCallIndirect
	opReturn // k is the address of the free list, or zero
	opDetach
	opDetachObject
	opCallObject
	opResume
	opRotate
	opPoll // k is the address of a flag

	// These also do the work of the step after them.
	opDerefLoad
	opIndexLoad
	opIndex2Load
	opIndexLoadByte
	opIndexStore
	opIndexStoreByte
	opAddKIfLessOrEqual
	opAddKIfLessOrEqualK
	opAddRemainderK
)

// plain has the opcode of each operation whose operands carry over as they are.
var plain = map[ir.Op]opcode{
	ir.Move: opMove, ir.Const: opConst, ir.Add: opAdd, ir.Subtract: opSubtract, ir.Multiply: opMultiply,
	ir.Divide: opDivide, ir.Remainder: opRemainder, ir.Modulo: opModulo, ir.Negate: opNegate, ir.Absolute: opAbsolute,
	ir.Narrow: opNarrow, ir.WrapAdd: opWrapAdd, ir.And: opAnd, ir.Or: opOr, ir.Xor: opXor,
	ir.ShiftLeft: opShiftLeft, ir.ShiftRight: opShiftRight, ir.AddReal: opAddReal, ir.SubtractReal: opSubtractReal,
	ir.MultiplyReal: opMultiplyReal, ir.DivideReal: opDivideReal, ir.SquareRoot: opSquareRoot, ir.ToReal: opToReal,
	ir.ToSingle: opToSingle, ir.Round: opRound, ir.Floor: opFloor, ir.Compare: opCompare, ir.CompareReal: opCompareReal,
	ir.In: opIn, ir.Jump: opJump, ir.BranchReal: opIfReal, ir.BranchIn: opIfIn, ir.Load: opLoad, ir.Store: opStore,
	ir.SetState: opSetState, ir.Count: opCount, ir.Retain: opRetain, ir.Frame: opFrame, ir.Deref: opDeref,
	ir.Alive: opAlive, ir.CheckClass: opCheckClass, ir.Find: opFind, ir.CheckChain: opCheckChain, ir.Virtual: opVirtual,
	ir.Index: opIndex, ir.Index2: opIndex2, ir.IndexStep: opIndexStep, ir.LoadElement: opLoadElement,
	ir.StoreElement: opStoreElement, ir.LoadByte: opLoadByte, ir.StoreByte: opStoreByte, ir.LoadAt: opLoadAt,
	ir.StoreAt: opStoreAt, ir.GetChar: opGetChar, ir.PutChar: opPutChar, ir.SetPos: opSetPos, ir.SubSpan: opSubSpan,
	ir.SubStart: opSubStart, ir.Call: opCall, ir.CallIndirect: opCallIndirect, ir.Return: opReturn, ir.Detach: opDetach,
	ir.DetachObject: opDetachObject, ir.CallObject: opCallObject, ir.Resume: opResume, ir.Rotate: opRotate,
}

// The outcomes of a comparison, as bits of step.mask.
const (
	less uint16 = 1 << iota
	equal
	greater
	unordered
)

func maskOf(in *ir.Instr) uint16 {
	mask := [...]uint16{equal, less | greater | unordered, less, less | equal, greater, greater | equal, less, greater | equal}[in.Cond]
	if in.Invert {
		return ^mask
	}
	return mask
}

// Load implements ir.Engine.
func (e *Engine) Load(code *ir.Code) (ir.Continuation, error) {
	var steps []step
	starts, receives := make([]int, len(code.Instrs)), make([]int, len(code.Instrs))
	for pc := range code.Instrs {
		in := &code.Instrs[pc]
		starts[pc] = len(steps)
		if in.Op == ir.Mark || in.Op == ir.Landing || in.Op == ir.Poll && in.K == 0 {
			continue // every jump and call counts towards the next poll
		}
		s := e.translate(code, in)
		s.site = int32(len(e.sites))
		e.sites = append(e.sites, ir.Site{Code: code, PC: pc})
		if steps = append(steps, s); in.Op.Has(ir.Waits) {
			steps = appendReceive(steps, code, in)
			receives[pc] = len(steps) - 1
		}
	}
	steps, err := e.install(steps)
	if err != nil {
		return 0, err
	}
	code.At, code.After = make([]ir.Continuation, len(code.Instrs)), make([]ir.Continuation, len(code.Instrs))
	places := code.LabelPlaces()
	for pc := range code.Instrs {
		in, s := &code.Instrs[pc], &steps[starts[pc]]
		code.At[pc], code.After[pc] = ir.Continuation(addressOf(s)), ir.Continuation(addressOf(&steps[receives[pc]]))
		if in.Op.Has(ir.Waits) {
			for i, arg := range in.Args {
				*(addressOf(s) + stepSize + heap.Address(4*i)).Half() = uint32(code.Slots[arg])
			}
		}
		if in.Op.Has(ir.Jumps) {
			s.d = int32(starts[places[in.Target]]-starts[pc]) * int32(stepSize)
		}
		if pc+1 < len(code.Instrs) && starts[pc+1] == starts[pc]+1 {
			fuse(s, &steps[starts[pc+1]])
		}
	}
	return code.At[0], nil
}

// appendReceive follows the last step with room for its arguments, if any, and an opReceive.
func appendReceive(steps []step, code *ir.Code, in *ir.Instr) []step {
	const perStep = int(stepSize / 4)
	call := len(steps) - 1
	steps = append(steps, make([]step, (len(in.Args)+perStep-1)/perStep)...)
	if in.Op == ir.Call || in.Op == ir.CallIndirect {
		steps[call].b, steps[call].c = int32(len(steps)-call)*int32(stepSize), int32(len(in.Args))
	}
	// Without a destination the result goes to the frame's continuation, which is spent.
	return append(steps, step{op: opReceive, d: code.Slots[in.Dest], site: steps[call].site})
}

// fuse makes s do the work of next as well, if there is an opcode for that. The next step stays valid on its own.
func fuse(s, next *step) {
	element := next.a == s.a && next.b == s.d
	switch [2]opcode{s.op, next.op} {
	case [2]opcode{opDeref, opLoad}:
		s.fuseIf(next.a == s.d, opDerefLoad)
	case [2]opcode{opIndex, opLoadElement}:
		s.fuseIf(element && s.d != s.a, opIndexLoad)
	case [2]opcode{opIndex2, opLoadElement}:
		s.fuseIf(element && s.d != s.a, opIndex2Load)
	case [2]opcode{opIndex, opLoadByte}:
		s.fuseIf(element && s.d != s.a, opIndexLoadByte)
	case [2]opcode{opIndex, opStoreElement}:
		s.fuseIf(element && s.d != s.a, opIndexStore)
	case [2]opcode{opIndex, opStoreByte}:
		s.fuseIf(element && s.d != s.a, opIndexStoreByte)
	case [2]opcode{opAddK, opIfLessOrEqual}:
		s.fuseIf(next.a == s.d, opAddKIfLessOrEqual)
	case [2]opcode{opAddK, opIfLessOrEqualK}:
		s.fuseIf(next.a == s.d, opAddKIfLessOrEqualK)
	case [2]opcode{opAdd, opRemainderK}:
		s.fuseIf(next.a == s.d, opAddRemainderK)
	}
}

func (s *step) fuseIf(fits bool, op opcode) {
	if fits {
		s.op = op
	}
}

func (e *Engine) translate(code *ir.Code, in *ir.Instr) step {
	s := step{op: plain[in.Op], d: code.Slots[in.Dest], a: code.Slots[in.A], b: code.Slots[in.B], c: code.Slots[in.C], k: in.K}
	base := int64(e.heap.Base)
	switch in.Op {
	case ir.Branch:
		s.op = opIfEqual + 2*opcode(in.Cond)
	case ir.Compare, ir.CompareReal, ir.BranchReal:
		if s.mask = maskOf(in); in.Cond >= ir.Below {
			s.c = 1
		}
	case ir.Divide, ir.Remainder, ir.Modulo:
		if in.B == ir.NoReg && (in.K == 0 || in.K == -1) {
			return step{}
		}
	case ir.NegateReal:
		s.op, s.k = opXorK, math.MinInt64
	case ir.AbsoluteReal:
		s.op, s.k = opAndK, math.MaxInt64
	case ir.In, ir.BranchIn:
		first, count := ir.Halves(in.K)
		s.b, s.c, s.mask = int32(first), int32(count), maskOf(in)
	case ir.CheckClass, ir.Find:
		s.b, s.c = int32(in.Unit.Number), int32(in.Unit.Span)
	case ir.Extra:
		s.op, s.k = opLoadStatic, base+heap.Results+in.K*heap.WordSize
	case ir.Load, ir.Store:
		if in.A == ir.NoReg {
			s.op, s.k = s.op+1, base+in.K
		}
	case ir.CompareText:
		slots := code.Slots
		s = step{op: opCompareText, mask: uint16(in.K), d: s.d, a: slots[in.Args[0]], b: slots[in.Args[1]], c: slots[in.Args[2]], k: int64(slots[in.Args[3]])}
	case ir.Warm:
		s.op, s.k = opWarm, int64(code.Routine.Entry+ir.EntryPatience)
	case ir.Virtual:
		s.k += base
	case ir.Poll:
		s.op, s.k = opPoll, base+in.K
	case ir.New, ir.Delete:
		return e.translateLifetime(s, in)
	case ir.Call:
		s.k = int64(in.Routine.Entry)
	case ir.Return:
		if list, ok := heap.GiveList(heap.Frames, code.FrameSize); ok {
			s.k = base + int64(list)
		}
	case ir.CallObject:
		s.fuseIf(in.K != 0, opLeave)
	}
	if in.Op.Has(ir.Immediate) && in.B == ir.NoReg {
		s.op++
	}
	return s
}

func (e *Engine) translateLifetime(s step, in *ir.Instr) step {
	u := in.Unit
	if in.Op == ir.Delete {
		if list, ok := heap.GiveList(heap.Instances, u.Size); ok && !u.Referable {
			s.op, s.b = opDelete, int32(list)
		}
		return s
	}
	s.op, s.b, s.c = opNew, int32(e.heap.TakeList(heap.Instances, u.Size)), int32(u.Size)
	s.k = int64(u.Number) | in.K<<24
	if u.Referable {
		s.mask = 1
	}
	return s
}
