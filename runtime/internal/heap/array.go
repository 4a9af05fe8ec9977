package heap

import "github.com/vistula-lang/vistula/runtime/bytecode"

// Array is the address of an array: a descriptor, the elements in row-major
// order, and then the bounds of each dimension.
type Array Address

// The descriptor. An extent is zero unless the array has just that many
// dimensions, so one bounds check also checks the number of subscripts.
const (
	arrayShape   = 0  // element kind, and the number of dimensions above it
	arrayCount   = 8  // the number of elements
	ArrayLower1  = 16 // the first lower bound
	ArrayExtent  = 24 // the extent of a one-dimensional array
	ArrayRows    = 32 // the first extent of a two-dimensional array
	ArrayLower2  = 40 // the second lower bound
	ArrayColumns = 48 // the second extent
	ArrayOwner   = 56 // under the strict discipline, the instance that declares the array
	ArrayData    = 64
)

// Bounds is the range of one subscript.
type Bounds struct{ Lower, Upper int64 }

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
func (a Array) Kind() bytecode.Kind { return bytecode.Kind(*a.field(arrayShape)) }

// Dimensions returns the number of subscripts. It is zero for an array whose
// declaration has not been reached.
func (a Array) Dimensions() int { return int(*a.field(arrayShape) >> 8) }

// Count returns the number of elements.
func (a Array) Count() int { return int(*a.field(arrayCount)) }

// Element returns the address of the element with the given row-major index.
func (a Array) Element(index int) Address {
	return Address(a) + ArrayData + Address(index*ElementSize(a.Kind()))
}

// Reals returns the elements of an array of reals themselves, not a copy.
func (a Array) Reals() []float64 { return a.Element(0).reals(a.Count()) }

// Bounds returns the bounds of a dimension, counted from zero.
func (a Array) Bounds(dimension int) Bounds {
	pair := a.boundsAt(dimension).Words(2)
	return Bounds{int64(pair[0]), int64(pair[1])}
}

func (a Array) boundsAt(dimension int) Address {
	return (a.Element(a.Count())+WordSize-1)&^(WordSize-1) + Address(dimension*2*WordSize)
}
