package heap

import (
	"math"
	"math/bits"

	"github.com/vistula-lang/vistula/runtime/bytecode"
)

// Array is the address of an array: a descriptor, the elements in row-major
// order, and then the bounds of each dimension.
type Array Address

// The descriptor. An extent is zero unless the array has just that many
// dimensions, so one bounds check also checks the number of subscripts. The
// byte at InstanceState is zero, so a located name need not tell an array from
// an instance.
const (
	ArrayLower1     = 0  // the first lower bound
	ArrayExtent     = 8  // the extent of a one-dimensional array
	ArrayKind       = 16 // a byte: the kind of the elements
	arrayMark       = 17 // two bytes: see Mark
	ArrayDimensions = 20 // 32 bits
	ArrayRows       = 24 // the first extent of a two-dimensional array
	ArrayLower2     = 32 // the second lower bound
	ArrayColumns    = 40 // the second extent
	ArrayBounds     = 48 // the address of the bounds of each dimension
	arrayCount      = 56 // the number of elements
	ArrayOwner      = 64 // under the strict discipline, the instance that declares the array
	ArrayData       = 72
)

// Bounds is the range of one subscript.
type Bounds struct{ Lower, Upper int64 }

const boundsSize = 2 * WordSize

// ElementSize returns the size in bytes of an array element of the given kind.
func ElementSize(kind bytecode.Kind) int {
	switch kind {
	case bytecode.Boolean:
		return 1
	case bytecode.Text:
		return 2 * WordSize
	}
	return WordSize
}

func (a Array) field(offset Address) *uint64 { return (Address(a) + offset).Word() }

// Kind returns the kind of the elements.
func (a Array) Kind() bytecode.Kind { return bytecode.Kind(*(Address(a) + ArrayKind).Byte()) }

// Mark returns the number that the link step's checks have given an array of references, or zero.
func (a Array) Mark() int {
	return int(*(Address(a) + arrayMark).Byte()) | int(*(Address(a) + arrayMark + 1).Byte())<<8
}

// SetMark sets a Mark that is at most MaxClasses.
func (a Array) SetMark(mark int) {
	*(Address(a) + arrayMark).Byte(), *(Address(a) + arrayMark + 1).Byte() = uint8(mark), uint8(mark>>8)
}

// Dimensions returns the number of subscripts. It is zero for an array whose
// declaration has not been reached.
func (a Array) Dimensions() int { return int(*(Address(a) + ArrayDimensions).Half()) }

// Count returns the number of elements.
func (a Array) Count() int { return int(*a.field(arrayCount)) }

// Element returns the address of the element with the given row-major index.
func (a Array) Element(index int) Address {
	return Address(a) + ArrayData + Address(index*ElementSize(a.Kind()))
}

// Reals returns the elements of an array of reals themselves, not a copy. Store with SetReal.
func (a Array) Reals() []float64 { return a.Element(0).reals(a.Count()) }

// Vector returns the elements of an array of reals and its lower bound. There are none unless it has one dimension.
func (a Array) Vector() (elements []float64, lower int64) {
	return (Address(a) + ArrayData).reals(int(*a.field(ArrayExtent))), int64(*a.field(ArrayLower1))
}

// VectorBits is Vector, with the bits of each element.
func (a Array) VectorBits() (elements []uint64, lower int64) {
	return (Address(a) + ArrayData).Words(int(*a.field(ArrayExtent))), int64(*a.field(ArrayLower1))
}

// SetReal stores in an array of reals, and rounds if it is one of the portable dialect's.
func (a Array) SetReal(index int, x float64) {
	if a.Kind() == bytecode.Single {
		x = float64(float32(x))
	}
	(Address(a) + ArrayData).reals(index + 1)[index] = x
}

// Bounds returns the bounds of a dimension, counted from zero.
func (a Array) Bounds(dimension int) Bounds {
	pair := a.boundsAt(dimension).Words(2)
	return Bounds{int64(pair[0]), int64(pair[1])}
}

func (a Array) boundsAt(dimension int) Address {
	return Address(*a.field(ArrayBounds)) + Address(dimension*boundsSize)
}

// Owner returns the instance that declares the array, if that was recorded.
func (a Array) Owner() Instance { return Instance(*a.field(ArrayOwner)) }

// Extent returns the number of subscripts in the range, or the greatest uint64 if there are more.
func (b Bounds) Extent() uint64 {
	if b.Upper < b.Lower {
		return 0
	}
	return min(uint64(b.Upper-b.Lower), math.MaxUint64-1) + 1
}

// ArraySize returns the number of elements of an array, and the size of its cell. That is zero if no memory could hold it.
func ArraySize(kind bytecode.Kind, bounds []Bounds) (count, size uint64) {
	count = 1
	for _, b := range bounds {
		high, low := bits.Mul64(count, b.Extent())
		if count = low; high != 0 {
			count = math.MaxUint64
		}
	}
	if count > maxLimit {
		return count, 0
	}
	return count, ArrayData + alignUp(count*uint64(ElementSize(kind)), WordSize) + uint64(len(bounds))*boundsSize
}

// NewArray returns an array whose elements have their initial values.
func (h *Heap) NewArray(kind bytecode.Kind, bounds []Bounds, owner Instance) (Array, error) {
	count, size := ArraySize(kind, bounds)
	if size == 0 {
		return 0, ErrOutOfMemory
	}
	data := size - ArrayData - uint64(len(bounds))*boundsSize
	cell, err := h.allocateZeroed(Arrays, size)
	if err != nil {
		return 0, err
	}
	a := Array(cell)
	a.describe(kind, len(bounds), count, data, bounds[0], bounds[min(1, len(bounds)-1)])
	*a.field(ArrayOwner) = uint64(owner)
	for i := 2; i < len(bounds); i++ {
		bounds[i].storeAt(a.boundsAt(i))
	}
	return a, nil
}

func (b Bounds) storeAt(place Address) {
	*place.Word(), *(place + WordSize).Word() = uint64(b.Lower), uint64(b.Upper)
}

// describe writes every word of the descriptor, and the bounds of the first two dimensions.
func (a Array) describe(kind bytecode.Kind, dimensions int, count, data uint64, first, second Bounds) {
	var extent, rows, lower2, columns uint64
	bounds := Address(a) + ArrayData + Address(data)
	first.storeAt(bounds)
	if dimensions == 1 {
		extent = count
	} else {
		second.storeAt(bounds + boundsSize)
	}
	if dimensions == 2 {
		rows, lower2, columns = first.Extent(), uint64(second.Lower), second.Extent()
	}
	*a.field(ArrayLower1), *a.field(ArrayExtent) = uint64(first.Lower), extent
	*a.field(ArrayKind) = uint64(kind) | uint64(dimensions)<<(8*(ArrayDimensions-ArrayKind))
	*a.field(ArrayRows), *a.field(ArrayLower2), *a.field(ArrayColumns) = rows, lower2, columns
	*a.field(ArrayBounds), *a.field(arrayCount), *a.field(ArrayOwner) = uint64(bounds), count, 0
}

// TakeVector is NewArray for a small array of one dimension, without an owner.
//
//kernel:program array.new.1 reads=Allocator writes=Allocator
func (r Registers) TakeVector(kind bytecode.Kind, elementSize uint64, b Bounds) (a Array, ok bool) {
	if !b.isShort() {
		return 0, false
	}
	return r.takeArray(kind, elementSize, 1, b.count(), b, b)
}

// TakeMatrix is NewArray for a small array of two dimensions, without an owner.
//
//kernel:program array.new.2 reads=Allocator writes=Allocator
func (r Registers) TakeMatrix(kind bytecode.Kind, elementSize uint64, rows, columns Bounds) (a Array, ok bool) {
	if !rows.isShort() || !columns.isShort() {
		return 0, false
	}
	return r.takeArray(kind, elementSize, 2, rows.count()*columns.count(), rows, columns)
}

// TakeCuboid is NewArray for a small array of three dimensions, without an owner.
//
//kernel:program array.new.3 reads=Allocator writes=Allocator
func (r Registers) TakeCuboid(kind bytecode.Kind, elementSize uint64, first, second, third Bounds) (a Array, ok bool) {
	if !first.isShort() || !second.isShort() || !third.isShort() {
		return 0, false
	}
	if a, ok = r.takeArray(kind, elementSize, 3, first.count()*second.count()*third.count(), first, second); ok {
		third.storeAt(a.boundsAt(2))
	}
	return a, ok
}

// count is the Extent of bounds that are short.
func (b Bounds) count() uint64 { return uint64(b.Upper-b.Lower) + 1 }

func (b Bounds) isShort() bool { return b.Lower <= b.Upper && uint64(b.Upper-b.Lower) < maxSmallSize }

func (r Registers) takeArray(kind bytecode.Kind, elementSize uint64, dimensions int, count uint64, first, second Bounds) (Array, bool) {
	data := alignUp(count*elementSize, WordSize)
	cell, ok := r.take(Arrays, ArrayData+data+uint64(dimensions)*boundsSize, maxSmallSize)
	if !ok {
		return 0, false
	}
	// An odd word too many is cleared where the bounds then go.
	if data > mostClearedByLoop {
		clear((cell + ArrayData).bytes(int(alignUp(data, 2*WordSize))))
	} else {
		for at := cell; at < cell+Address(data); at += 2 * WordSize {
			*(at + ArrayData).Word(), *(at + ArrayData + WordSize).Word() = 0, 0
		}
	}
	Array(cell).describe(kind, dimensions, count, data, first, second)
	return Array(cell), true
}

func (a Array) size() uint64 { return uint64(a.boundsAt(a.Dimensions()) - Address(a)) }

// adopt turns a cell that has the bytes of a into an array of its own.
func (a Array) adopt(cell Address) Array {
	b := Array(cell)
	*b.field(ArrayBounds), *b.field(ArrayOwner) = *a.field(ArrayBounds)+uint64(b-a), 0
	return b
}

// CopyArray returns a new array with the bounds and elements of a.
func (h *Heap) CopyArray(a Array) (Array, error) {
	if a.Dimensions() == 0 {
		return a, nil
	}
	cell, err := h.allocate(Arrays, a.size())
	if err != nil {
		return 0, err
	}
	words := int(a.size() / WordSize)
	copy(cell.Words(words), Address(a).Words(words))
	return a.adopt(cell), nil
}

// TakeCopy is CopyArray for a small array.
//
//kernel:program array.copy reads=Allocator,Elements writes=Allocator
func (r Registers) TakeCopy(a Array) (duplicate Array, ok bool) {
	if a.Dimensions() == 0 {
		return 0, false
	}
	size := Address(a.size())
	cell, ok := r.take(Arrays, uint64(size), mostCopied)
	if !ok {
		return 0, false
	}
	// The words go in pairs from the end, which may leave the first.
	*cell.Word() = *Address(a).Word()
	for end := size; end > WordSize; end -= 2 * WordSize {
		from, to := Address(a)+end, cell+end
		*(to - WordSize).Word(), *(to - 2*WordSize).Word() = *(from - WordSize).Word(), *(from - 2*WordSize).Word()
	}
	return a.adopt(cell), true
}

// FreeArray makes the cell of a small array available at once. Nothing may refer to it any more.
//
//kernel:program array.free reads=Allocator writes=Allocator
func (r Registers) FreeArray(a Array) {
	if a.Dimensions() != 0 {
		r.give(Arrays, int(a.size()), Address(a))
	}
}

// IsArray reports whether a, the address of an array or an instance, is that of an array.
func (h *Heap) IsArray(a Address) bool {
	return a == h.Base+EmptyArray || a >= h.pagesStart && h.spanOf(a).kind == Arrays
}
