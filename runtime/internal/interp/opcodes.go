package interp

type opcode uint16

// An opcode that ends in K takes k in place of b, and follows the one that does not.
const (
	opLeave   opcode = iota
	opReceive        // follows a call: the result goes to d
	opWarm           // k is the address of the count
	opGoOn           // k is the address of the step before the next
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
	opIfGreaterOrEqual
	opIfGreaterOrEqualK
	opIfLessOrEqual
	opIfLessOrEqualK
	opIfGreater
	opIfGreaterK
	opIfBelow
	opIfBelowK
	opIfNotBelow
	opIfNotBelowK
	opJump
	opIfReal
	opIn // b and c are the first class and the count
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
	opStore
	opLoadStatic // k is an address
	opStoreStatic
	opLoad8
	opStore8
	opCount
	opRetain
	opFrame
	opDeref
	opNotNone
	opAlive
	opCheckChain
	opVirtual
	opIndex
	opIndex2
	opIndexStep // k has the dimension above the number of them
	opBound     // k is the offset in a pair of bounds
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
	opCompareText // the texts are a, b and c, k; mask is 1 for EqualText
	opNew         // b is the free list and c the size; k is the header word, and above it the generator; mask says what Ref it gets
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
	opNotNoneLoad
	opInIfFalse
	opInIfTrue
	opIndexLoad
	opIndex2Load
	opIndexLoadByte
	opIndexStore
	opIndexStoreByte
	opAddKIfLessOrEqual
	opAddKIfLessOrEqualK
	opAddRemainderK
)

// The outcomes of a comparison, as bits of step.mask.
const (
	less uint16 = 1 << iota
	equal
	greater
	unordered
)

// The kinds of Ref that opNew gives.
const (
	noRef uint16 = iota
	directRef
	virtualRef
)

// fuse makes s do the work of next as well, if there is an opcode for that. The next step stays valid on its own.
func fuse(s, next *step) {
	element := next.a == s.a && next.b == s.d
	switch [2]opcode{s.op, next.op} {
	case [2]opcode{opDeref, opLoad}:
		s.fuseIf(next.a == s.d, opDerefLoad)
	case [2]opcode{opNotNone, opLoad}:
		s.fuseIf(next.a == s.a, opNotNoneLoad)
	case [2]opcode{opIn, opIfEqualK}:
		s.fuseIf(next.a == s.d && next.k == 0, opInIfFalse)
	case [2]opcode{opIn, opIfNotEqualK}:
		s.fuseIf(next.a == s.d && next.k == 0, opInIfTrue)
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
