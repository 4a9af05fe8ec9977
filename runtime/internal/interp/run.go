package interp

import (
	"math"
	"unsafe"

	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/kernel"
)

type address = heap.Address

func integer(frame unsafe.Pointer, slot int32) *int64 {
	return (*int64)(unsafe.Add(frame, uint32(slot)))
}

func number(frame unsafe.Pointer, slot int32) *float64 {
	return (*float64)(unsafe.Add(frame, uint32(slot)))
}

func pointer(frame unsafe.Pointer, slot int32) *address {
	return (*address)(unsafe.Add(frame, uint32(slot)))
}

func addressOfFrame(frame unsafe.Pointer) address { return address(uintptr(frame)) }

func at(a address) *int64 { return (*int64)(a.Pointer()) }

func realOf(k int64) float64 { return math.Float64frombits(uint64(k)) }

func stateOf(instance address) heap.State { return heap.State(*(instance + heap.InstanceState).Byte()) }

// member yields an address only if ref is a member of H; see isAddress.
func member(table, ref address) address {
	return *(table + address(uint32(ref))*heap.WordSize).Link() ^ ref
}

func isAddress(a address) bool { return a>>heap.RefNumberShift == 0 }

// objectOf is member for a Ref of either kind.
func objectOf(table, ref address) address {
	if isAddress(ref - 1) {
		return ref
	}
	return member(table, ref)
}

func classIn(ref address, s *step) bool { return heap.Ref(ref).Class()-uint32(s.b) < uint32(s.c) }

func outcome[T int64 | float64](a, b T) uint16 {
	switch {
	case a < b:
		return less
	case a == b:
		return equal
	case a > b:
		return greater
	}
	return unordered
}

func truth(b bool) int64 {
	if b {
		return 1
	}
	return 0
}

// run is one long function, because a call in the loop would make Go keep ip and frame in memory.
//
// A case that cannot finish its step changes nothing, and returns it.
func run(base, table address, frame unsafe.Pointer, ip address) (top unsafe.Pointer, stopped, again address) {
	budget := pollInterval
	// The step is taken at the top, so that a case ends with one jump and not two.
	for ip -= stepSize; ; {
		ip += stepSize
		s := stepAt(ip)
		switch s.op {
		case opLeave:
			return frame, ip, 0
		case opPoll:
			if *at(address(s.k)) != 0 {
				return frame, ip, ip + stepSize
			}
		case opGoOn:
			ip = address(s.k)
		case opReceive:
		case opWarm:
			if *at(address(s.k))--; *at(address(s.k)) < 0 {
				return frame, ip, 0
			}
		case opMove:
			*integer(frame, s.d) = *integer(frame, s.a)
		case opConst:
			*integer(frame, s.d) = s.k

		case opAdd:
			a, b := *integer(frame, s.a), *integer(frame, s.b)
			if sum := a + b; (sum^a)&(sum^b) < 0 {
				return frame, ip, 0
			}
			*integer(frame, s.d) = a + b
		case opAddK:
			a := *integer(frame, s.a)
			if sum := a + s.k; (sum^a)&(sum^s.k) < 0 {
				return frame, ip, 0
			}
			*integer(frame, s.d) = a + s.k
		case opSubtract:
			a, b := *integer(frame, s.a), *integer(frame, s.b)
			if (a^b)&(a^(a-b)) < 0 {
				return frame, ip, 0
			}
			*integer(frame, s.d) = a - b
		case opSubtractK:
			a := *integer(frame, s.a)
			if (a^s.k)&(a^(a-s.k)) < 0 {
				return frame, ip, 0
			}
			*integer(frame, s.d) = a - s.k
		case opMultiply:
			product, ok := ir.Product(*integer(frame, s.a), *integer(frame, s.b))
			if !ok {
				return frame, ip, 0
			}
			*integer(frame, s.d) = product
		case opMultiplyK:
			product, ok := ir.Product(*integer(frame, s.a), s.k)
			if !ok {
				return frame, ip, 0
			}
			*integer(frame, s.d) = product
		case opDivide:
			b := *integer(frame, s.b)
			if b == 0 || b == -1 {
				return frame, ip, 0
			}
			*integer(frame, s.d) = *integer(frame, s.a) / b
		case opDivideK:
			*integer(frame, s.d) = *integer(frame, s.a) / s.k
		case opRemainder:
			b := *integer(frame, s.b)
			if b == 0 || b == -1 {
				return frame, ip, 0
			}
			*integer(frame, s.d) = *integer(frame, s.a) % b
		case opRemainderK:
			*integer(frame, s.d) = *integer(frame, s.a) % s.k
		case opModulo:
			b := *integer(frame, s.b)
			if b == 0 || b == -1 {
				return frame, ip, 0
			}
			*integer(frame, s.d) = ir.ModuloOf(*integer(frame, s.a), b)
		case opModuloK:
			*integer(frame, s.d) = ir.ModuloOf(*integer(frame, s.a), s.k)
		case opNegate, opAbsolute:
			a := *integer(frame, s.a)
			if a == math.MinInt64 {
				return frame, ip, 0
			}
			if s.op == opNegate || a < 0 {
				a = -a
			}
			*integer(frame, s.d) = a
		case opNarrow:
			if a := *integer(frame, s.a); a != int64(int32(a)) {
				return frame, ip, 0
			}
		case opWrapAdd:
			*integer(frame, s.d) = *integer(frame, s.a) + *integer(frame, s.b)
		case opWrapAddK:
			*integer(frame, s.d) = *integer(frame, s.a) + s.k
		case opAnd:
			*integer(frame, s.d) = *integer(frame, s.a) & *integer(frame, s.b)
		case opAndK:
			*integer(frame, s.d) = *integer(frame, s.a) & s.k
		case opOr:
			*integer(frame, s.d) = *integer(frame, s.a) | *integer(frame, s.b)
		case opOrK:
			*integer(frame, s.d) = *integer(frame, s.a) | s.k
		case opXor:
			*integer(frame, s.d) = *integer(frame, s.a) ^ *integer(frame, s.b)
		case opXorK:
			*integer(frame, s.d) = *integer(frame, s.a) ^ s.k
		case opShiftLeft:
			*pointer(frame, s.d) = *pointer(frame, s.a) << (s.k & 63)
		case opShiftRight:
			*pointer(frame, s.d) = *pointer(frame, s.a) >> (s.k & 63)

		case opAddReal:
			*number(frame, s.d) = *number(frame, s.a) + *number(frame, s.b)
		case opAddRealK:
			*number(frame, s.d) = *number(frame, s.a) + realOf(s.k)
		case opSubtractReal:
			*number(frame, s.d) = *number(frame, s.a) - *number(frame, s.b)
		case opSubtractRealK:
			*number(frame, s.d) = *number(frame, s.a) - realOf(s.k)
		case opMultiplyReal:
			*number(frame, s.d) = *number(frame, s.a) * *number(frame, s.b)
		case opMultiplyRealK:
			*number(frame, s.d) = *number(frame, s.a) * realOf(s.k)
		case opDivideReal:
			if *number(frame, s.b) == 0 {
				return frame, ip, 0
			}
			*number(frame, s.d) = *number(frame, s.a) / *number(frame, s.b)
		case opDivideRealK:
			if s.k<<1 == 0 {
				return frame, ip, 0
			}
			*number(frame, s.d) = *number(frame, s.a) / realOf(s.k)
		case opSquareRoot:
			if *number(frame, s.a) < 0 {
				return frame, ip, 0
			}
			*number(frame, s.d) = math.Sqrt(*number(frame, s.a))
		case opToReal:
			*number(frame, s.d) = float64(*integer(frame, s.a))
		case opToSingle:
			*number(frame, s.d) = float64(float32(*number(frame, s.a)))
		case opRound:
			n, ok := ir.RoundOf(*number(frame, s.a))
			if !ok {
				return frame, ip, 0
			}
			*integer(frame, s.d) = n
		case opFloor:
			n, ok := ir.FloorOf(*number(frame, s.a))
			if !ok {
				return frame, ip, 0
			}
			*integer(frame, s.d) = n
		case opCompare, opCompareK:
			b, bias := s.k, int64(s.c)<<63
			if s.op == opCompare {
				b = *integer(frame, s.b)
			}
			*integer(frame, s.d) = truth(outcome(*integer(frame, s.a)^bias, b^bias)&s.mask != 0)
		case opCompareReal:
			*integer(frame, s.d) = truth(outcome(*number(frame, s.a), *number(frame, s.b))&s.mask != 0)
		case opIn:
			*integer(frame, s.d) = truth(classIn(*pointer(frame, s.a), s))
		case opJump:
			goto jump
		case opIfEqual:
			if *integer(frame, s.a) == *integer(frame, s.b) {
				goto jump
			}
		case opIfEqualK:
			if *integer(frame, s.a) == s.k {
				goto jump
			}
		case opIfNotEqual:
			if *integer(frame, s.a) != *integer(frame, s.b) {
				goto jump
			}
		case opIfNotEqualK:
			if *integer(frame, s.a) != s.k {
				goto jump
			}
		case opIfLess:
			if *integer(frame, s.a) < *integer(frame, s.b) {
				goto jump
			}
		case opIfLessK:
			if *integer(frame, s.a) < s.k {
				goto jump
			}
		case opIfLessOrEqual:
			if *integer(frame, s.a) <= *integer(frame, s.b) {
				goto jump
			}
		case opIfLessOrEqualK:
			if *integer(frame, s.a) <= s.k {
				goto jump
			}
		case opIfGreater:
			if *integer(frame, s.a) > *integer(frame, s.b) {
				goto jump
			}
		case opIfGreaterK:
			if *integer(frame, s.a) > s.k {
				goto jump
			}
		case opIfGreaterOrEqual:
			if *integer(frame, s.a) >= *integer(frame, s.b) {
				goto jump
			}
		case opIfGreaterOrEqualK:
			if *integer(frame, s.a) >= s.k {
				goto jump
			}
		case opIfBelow, opIfNotBelow:
			if *pointer(frame, s.a) < *pointer(frame, s.b) == (s.op == opIfBelow) {
				goto jump
			}
		case opIfBelowK:
			if *pointer(frame, s.a) < address(s.k) {
				goto jump
			}
		case opIfNotBelowK:
			if *pointer(frame, s.a) >= address(s.k) {
				goto jump
			}
		case opIfReal:
			if outcome(*number(frame, s.a), *number(frame, s.b))&s.mask != 0 {
				goto jump
			}
		case opLoad:
			*integer(frame, s.d) = *at(*pointer(frame, s.a) + address(s.k))
		case opLoadStatic:
			*integer(frame, s.d) = *at(address(s.k))
		case opStore:
			*at(*pointer(frame, s.a) + address(s.k)) = *integer(frame, s.b)
		case opStoreStatic:
			*at(address(s.k)) = *integer(frame, s.a)
		case opLoad8:
			*integer(frame, s.d) = int64(*(*pointer(frame, s.a) + address(s.k)).Byte())
		case opStore8:
			*(*pointer(frame, s.a) + address(s.k)).Byte() = uint8(*integer(frame, s.b))
		case opCount:
			*heap.Instance(*pointer(frame, s.a)).Users() += uint32(s.k)
		case opRetain:
			*heap.Instance(*pointer(frame, s.a)).Users() |= heap.Retained
		case opFrame:
			*pointer(frame, s.d) = addressOfFrame(frame)
		case opDeref:
			object := member(table, *pointer(frame, s.a))
			if !isAddress(object) {
				return frame, ip, 0
			}
			*pointer(frame, s.d) = object
		case opNotNone:
			if *pointer(frame, s.a) == 0 {
				return frame, ip, 0
			}
		case opAlive:
			ref := *pointer(frame, s.a)
			if !isAddress(member(table, ref)) {
				ref = 0
			}
			*pointer(frame, s.d) = ref
		case opCheckClass:
			if ref := *pointer(frame, s.a); ref != 0 && !classIn(ref, s) {
				return frame, ip, 0
			}
		case opFind:
			*pointer(frame, s.d) = address(heap.Instance(*pointer(frame, s.a)).FindLayer(uint32(s.b), uint32(s.c)))
		case opCheckChain:
			if *at(base + heap.Cuts) != 0 && heap.Instance(*pointer(frame, s.a)).FindCut() != 0 {
				return frame, ip, 0
			}
		case opVirtual:
			*integer(frame, s.d) = *at(address(s.k) + address(heap.Instance(*pointer(frame, s.a)).Shape())*heap.WordSize)

		case opIndex:
			index, ok := index1(frame, s)
			if !ok {
				return frame, ip, 0
			}
			*pointer(frame, s.d) = index
		case opIndex2:
			array := *pointer(frame, s.a)
			row, column := *pointer(frame, s.b)-*(array + heap.ArrayLower1).Link(), *pointer(frame, s.c)-*(array + heap.ArrayLower2).Link()
			if row >= *(array + heap.ArrayRows).Link() || column >= *(array + heap.ArrayColumns).Link() {
				return frame, ip, 0
			}
			*pointer(frame, s.d) = row**(array + heap.ArrayColumns).Link() + column
		case opIndexStep:
			array := *pointer(frame, s.a)
			if *(array + heap.ArrayDimensions).Half() != uint32(s.k) {
				return frame, ip, 0
			}
			bounds, i := *(array + heap.ArrayBounds).Link()+address(s.k>>32)*2*heap.WordSize, *integer(frame, s.b)
			lower, upper := *at(bounds), *at(bounds + heap.WordSize)
			if i < lower || i > upper {
				return frame, ip, 0
			}
			*integer(frame, s.d) = *integer(frame, s.c)*(upper-lower+1) + i - lower
		case opBound:
			array, dimension := *pointer(frame, s.a), *pointer(frame, s.b)-1
			if dimension >= address(*(array + heap.ArrayDimensions).Half()) {
				return frame, ip, 0
			}
			*integer(frame, s.d) = *at(*(array + heap.ArrayBounds).Link() + dimension*2*heap.WordSize + address(s.k))
		case opLoadElement:
			*integer(frame, s.d) = *at(*pointer(frame, s.a) + *pointer(frame, s.b)*heap.WordSize + address(s.k))
		case opStoreElement:
			*at(*pointer(frame, s.a) + *pointer(frame, s.b)*heap.WordSize + address(s.k)) = *integer(frame, s.c)
		case opLoadByte:
			*integer(frame, s.d) = int64(*(*pointer(frame, s.a) + *pointer(frame, s.b) + address(s.k)).Byte())
		case opStoreByte:
			*(*pointer(frame, s.a) + *pointer(frame, s.b) + address(s.k)).Byte() = uint8(*integer(frame, s.c))
		case opLoadAt, opStoreAt:
			holder, where := *pointer(frame, s.a), *pointer(frame, s.b)
			if where&ir.NameFlags != 0 || stateOf(holder) == heap.Deleted {
				return frame, ip, 0
			}
			if word := at(holder + where>>ir.NameOffsetShift + address(s.k)); s.op == opLoadAt {
				*integer(frame, s.d) = *word
			} else {
				*word = *integer(frame, s.c)
			}

		case opGetChar:
			span := *pointer(frame, s.b)
			if address(uint32(span)) >= span>>32 {
				return frame, ip, 0
			}
			*integer(frame, s.d) = int64(*(*pointer(frame, s.a) + address(uint32(span))*heap.CharacterSize).Half())
		case opPutChar:
			start, span := *pointer(frame, s.a), *pointer(frame, s.b)
			if address(uint32(span)) >= span>>32 || start < *(base + heap.PagesStart).Link() {
				return frame, ip, 0
			}
			*(start + address(uint32(span))*heap.CharacterSize).Half() = uint32(*integer(frame, s.c))
		case opSetPos:
			length := *pointer(frame, s.a) >> 32
			*pointer(frame, s.d) = length<<32 | min(*pointer(frame, s.b)-1, length)
		case opSubSpan:
			length, index, n := *pointer(frame, s.a)>>32, *pointer(frame, s.b)-1, *pointer(frame, s.c)
			if index > length || n > length-index {
				return frame, ip, 0
			}
			*pointer(frame, s.d) = n << 32
		case opCompareText:
			x, y, xLength, yLength := *pointer(frame, s.a), *pointer(frame, s.c), *integer(frame, s.b)>>32, *integer(frame, int32(s.k))>>32
			difference := xLength - yLength
			for n := min(xLength, yLength); n > 0 && (s.mask == 0 || xLength == yLength); n-- {
				if *x.Half() != *y.Half() {
					difference = int64(*x.Half()) - int64(*y.Half())
					break
				}
				x, y = x+heap.CharacterSize, y+heap.CharacterSize
			}
			if s.mask != 0 {
				difference = truth(difference == 0)
			}
			*integer(frame, s.d) = difference
		case opSubStart:
			start := *pointer(frame, s.a) + (*pointer(frame, s.b)-1)*heap.CharacterSize
			if *integer(frame, s.c) == 0 {
				start = 0
			}
			*pointer(frame, s.d) = start

		case opNew:
			cell, index := *pointer(base.Pointer(), s.b), *(base + heap.FreeItem).Link()
			if cell == 0 || s.mask == virtualRef && index == 0 {
				return frame, ip, 0
			}
			*pointer(base.Pointer(), s.b) = *(cell + heap.CellNext).Link()
			switch s.mask {
			case directRef:
				*cell.Link() = cell
			case virtualRef:
				item := (table + index*heap.WordSize).Link()
				ref := *item>>heap.RefNumberShift<<heap.RefNumberShift | address(uint16(s.k))<<heap.RefClassShift | index
				*(base + heap.FreeItem).Link(), *item, *cell.Link() = address(uint32(*item)), ref^cell, ref
				if generator := uint32(s.k >> 32); generator != 0 {
					*(*(base + heap.BirthTable).Link() + index*4).Half() = generator
				}
			}
			*(cell + heap.InstanceLink).Link(), *at(cell + heap.InstanceShape) = *pointer(frame, s.a), int64(uint32(s.k))
			for offset := int32(heap.InstanceHeaderSize); offset < s.c; offset += heap.WordSize {
				*integer(cell.Pointer(), offset) = 0
			}
			*pointer(frame, s.d) = cell
		case opDelete:
			cell := *pointer(frame, s.a)
			if *heap.Instance(cell).Users() != 0 {
				return frame, ip, 0
			}
			*(cell + heap.CellNext).Link(), *pointer(base.Pointer(), s.b) = *pointer(base.Pointer(), s.b), cell

		case opCall, opCallIndirect:
			if budget--; budget < 0 {
				return frame, ip, ip
			}
			entry := address(s.k)
			if s.op == opCallIndirect {
				entry += *pointer(frame, s.a)
			}
			list := (entry + ir.EntryList).Link().Link()
			callee := *list
			if callee == 0 {
				return frame, ip, 0
			}
			*list, *(callee + heap.FrameCaller).Link() = *(callee + heap.CellNext).Link(), addressOfFrame(frame)
			for i := range address(uint32(s.c)) {
				*at(callee + heap.FrameSlots + i*heap.WordSize) = *integer(frame, int32(*(ip + stepSize + 4*i).Half()))
			}
			*pointer(frame, heap.FrameContinuation) = ip + address(uint32(s.b))
			frame, ip = callee.Pointer(), *(entry + ir.EntryCode).Link()-stepSize
		case opReturn:
			result, caller := *integer(frame, s.a), *pointer(frame, heap.FrameCaller)
			*at(base + heap.Results) = *integer(frame, s.b)
			if list := address(s.k); list != 0 {
				*pointer(frame, heap.CellNext), *list.Link() = *list.Link(), addressOfFrame(frame)
			}
			frame, ip = caller.Pointer(), *caller.Link()
			*integer(frame, stepAt(ip).d) = result

		case opDetach, opDetachObject:
			object := heap.Instance(*pointer(frame, s.a))
			if s.op == opDetachObject {
				if object = heap.Instance(objectOf(table, address(object))); !kernel.CloselyEncloses(object, heap.Instance(*pointer(frame, s.b))) {
					return frame, ip, 0
				}
			}
			if !kernel.IsInnermost(heap.Registers(base), object) {
				return frame, ip, 0
			}
			*pointer(frame, heap.FrameContinuation) = ip + stepSize
			frame = heap.Registers(base).Operate(heap.Chain{Frame: addressOfFrame(frame), Head: object}.Swap(object, heap.Detached)).Pointer()
			ip = *pointer(frame, heap.FrameContinuation)
		case opCallObject, opResume:
			object, chain, state := heap.Instance(objectOf(table, *pointer(frame, s.a))), heap.Registers(base).Chain(addressOfFrame(frame)), heap.Attached
			if !isAddress(address(object)) || object.State() != heap.Detached {
				return frame, ip, 0
			}
			if s.op == opResume {
				if state = heap.Resumed; kernel.IsOperative(chain.Head, object) {
					chain = chain.Swap(chain.Head, heap.Detached)
				} else if !kernel.HeadsSystem(chain.Head, object) {
					return frame, ip, 0
				}
			}
			*pointer(frame, heap.FrameContinuation) = ip + stepSize
			frame = heap.Registers(base).Operate(chain.Swap(object, state)).Pointer()
			ip = *pointer(frame, heap.FrameContinuation)
		case opRotate:
			x, y := heap.Instance(objectOf(table, *pointer(frame, s.a))), heap.Instance(objectOf(table, *pointer(frame, s.b)))
			if !kernel.IsInnermost(heap.Registers(base), x) || !kernel.CloselyEncloses(x, heap.Instance(*pointer(frame, s.c))) ||
				!isAddress(address(y)) || !kernel.IsIdleSibling(x, y) {
				return frame, ip, 0
			}
			*pointer(frame, heap.FrameContinuation) = ip + stepSize
			frame = heap.Registers(base).Operate(heap.Chain{Frame: addressOfFrame(frame), Head: x}.Swap(x, heap.Detached).Swap(y, heap.Attached)).Pointer()
			ip = *pointer(frame, heap.FrameContinuation)

		case opNotNoneLoad:
			object := *pointer(frame, s.a)
			if object == 0 {
				return frame, ip, 0
			}
			ip += stepSize
			*integer(frame, stepAt(ip).d) = *at(object + address(stepAt(ip).k))
		case opInIfFalse, opInIfTrue:
			isIn := classIn(*pointer(frame, s.a), s)
			*integer(frame, s.d) = truth(isIn)
			if ip += stepSize; isIn == (s.op == opInIfTrue) {
				goto jump
			}
		case opDerefLoad:
			object := member(table, *pointer(frame, s.a))
			if !isAddress(object) {
				return frame, ip, 0
			}
			*pointer(frame, s.d) = object
			ip += stepSize
			*integer(frame, stepAt(ip).d) = *at(object + address(stepAt(ip).k))
		case opIndexLoad:
			index, ok := index1(frame, s)
			if !ok {
				return frame, ip, 0
			}
			*pointer(frame, s.d) = index
			ip += stepSize
			*integer(frame, stepAt(ip).d) = *at(*pointer(frame, s.a) + index*heap.WordSize + address(stepAt(ip).k))
		case opIndex2Load:
			array := *pointer(frame, s.a)
			row, column := *pointer(frame, s.b)-*(array + heap.ArrayLower1).Link(), *pointer(frame, s.c)-*(array + heap.ArrayLower2).Link()
			if row >= *(array + heap.ArrayRows).Link() || column >= *(array + heap.ArrayColumns).Link() {
				return frame, ip, 0
			}
			index := row**(array + heap.ArrayColumns).Link() + column
			*pointer(frame, s.d) = index
			ip += stepSize
			*integer(frame, stepAt(ip).d) = *at(array + index*heap.WordSize + address(stepAt(ip).k))
		case opIndexLoadByte:
			index, ok := index1(frame, s)
			if !ok {
				return frame, ip, 0
			}
			*pointer(frame, s.d) = index
			ip += stepSize
			*integer(frame, stepAt(ip).d) = int64(*(*pointer(frame, s.a) + index + heap.ArrayData).Byte())
		case opIndexStore:
			index, ok := index1(frame, s)
			if !ok {
				return frame, ip, 0
			}
			*pointer(frame, s.d) = index
			ip += stepSize
			*at(*pointer(frame, s.a) + index*heap.WordSize + address(stepAt(ip).k)) = *integer(frame, stepAt(ip).c)
		case opIndexStoreByte:
			index, ok := index1(frame, s)
			if !ok {
				return frame, ip, 0
			}
			*pointer(frame, s.d) = index
			ip += stepSize
			*(*pointer(frame, s.a) + index + heap.ArrayData).Byte() = uint8(*integer(frame, stepAt(ip).c))
		case opAddKIfLessOrEqual, opAddKIfLessOrEqualK:
			a := *integer(frame, s.a)
			sum := a + s.k
			if (sum^a)&(sum^s.k) < 0 {
				return frame, ip, 0
			}
			*integer(frame, s.d) = sum
			ip += stepSize
			limit := stepAt(ip).k
			if s.op == opAddKIfLessOrEqual {
				limit = *integer(frame, stepAt(ip).b)
			}
			if sum <= limit {
				goto jump
			}
		case opAddRemainderK:
			a, b := *integer(frame, s.a), *integer(frame, s.b)
			sum := a + b
			if (sum^a)&(sum^b) < 0 {
				return frame, ip, 0
			}
			*integer(frame, s.d) = sum
			ip += stepSize
			*integer(frame, stepAt(ip).d) = sum % stepAt(ip).k
		}
		continue
	jump:
		if budget--; budget < 0 {
			return frame, ip, ip + address(stepAt(ip).d)
		}
		ip += address(stepAt(ip).d) - stepSize
	}
}

func index1(frame unsafe.Pointer, s *step) (address, bool) {
	array := *pointer(frame, s.a)
	index := *pointer(frame, s.b) - *(array + heap.ArrayLower1).Link()
	return index, index < *(array + heap.ArrayExtent).Link()
}
