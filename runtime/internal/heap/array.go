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
	arrayKind       = 16 // a byte: the kind of the elements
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
func (a Array) Kind() bytecode.Kind { return bytecode.Kind(*(Address(a) + arrayKind).Byte()) }

// Dimensions returns the number of subscripts. It is zero for an array whose
// declaration has not been reached.
func (a Array) Dimensions() int { return int(*(Address(a) + ArrayDimensions).Half()) }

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
	return Address(*a.field(ArrayBounds)) + Address(dimension*2*WordSize)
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

// NewArray returns an array whose elements have their initial values.
func (h *Heap) NewArray(kind bytecode.Kind, bounds []Bounds, owner Instance) (Array, error) {
	count := uint64(1)
	for _, b := range bounds {
		high, low := bits.Mul64(count, b.Extent())
		if count = low; high != 0 {
			count = math.MaxUint64
		}
	}
	if count > maxLimit {
		return 0, ErrOutOfMemory
	}
	data := alignUp(count*uint64(ElementSize(kind)), WordSize)
	cell, err := h.allocateZeroed(Arrays, ArrayData+data+uint64(len(bounds))*2*WordSize)
	if err != nil {
		return 0, err
	}
	a := Array(cell)
	*(cell + arrayKind).Byte() = uint8(kind)
	*(cell + ArrayDimensions).Half() = uint32(len(bounds))
	*a.field(arrayCount), *a.field(ArrayOwner) = count, uint64(owner)
	*a.field(ArrayBounds) = uint64(cell) + ArrayData + data
	for i, b := range bounds {
		a.boundsAt(i).Fill(uint64(b.Lower), uint64(b.Upper))
	}
	switch len(bounds) {
	case 1:
		*a.field(ArrayLower1), *a.field(ArrayExtent) = uint64(bounds[0].Lower), count
	case 2:
		*a.field(ArrayLower1), *a.field(ArrayRows) = uint64(bounds[0].Lower), bounds[0].Extent()
		*a.field(ArrayLower2), *a.field(ArrayColumns) = uint64(bounds[1].Lower), bounds[1].Extent()
	}
	return a, nil
}

// CopyArray returns a new array with the bounds and elements of a.
func (h *Heap) CopyArray(a Array) (Array, error) {
	if a.Dimensions() == 0 {
		return a, nil
	}
	bounds := make([]Bounds, a.Dimensions())
	for i := range bounds {
		bounds[i] = a.Bounds(i)
	}
	b, err := h.NewArray(a.Kind(), bounds, 0)
	if err != nil {
		return 0, err
	}
	words := int(a.boundsAt(0)-a.Element(0)) / WordSize
	copy(b.Element(0).Words(words), a.Element(0).Words(words))
	return b, nil
}

// IsArray reports whether a, the address of an array or an instance, is that of an array.
func (h *Heap) IsArray(a Address) bool {
	return a == h.Base+EmptyArray || a >= h.pagesStart && h.spanOf(a).kind == Arrays
}
