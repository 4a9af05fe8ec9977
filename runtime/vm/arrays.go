package vm

import (
	"errors"
	"fmt"
	"strings"

	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
)

func (m *machine) arrayOperation(in *ir.Instr) (uint64, error) {
	if in.Op == ir.NewArray {
		return m.newArray(in)
	}
	array := heap.Array(*m.slot(in.A))
	switch in.Op {
	case ir.CopyArray:
		duplicate, err := m.heap.CopyArray(array)
		return uint64(duplicate), err
	case ir.Bound:
		dimension := m.integer(in.B)
		if dimension < 1 || dimension > int64(array.Dimensions()) {
			return 0, fail(diag.IllegalArgument, "%s has no dimension %d: it has %d", m.subject("the array"), dimension, array.Dimensions())
		}
		bounds := array.Bounds(int(dimension - 1))
		return uint64([...]int64{bounds.Lower, bounds.Upper}[in.K]), nil
	case ir.Index:
		return 0, m.outOfBounds(array, 1, 0, m.integer(in.B))
	case ir.Subscript:
		return 0, m.outOfBounds(array, 2, int(in.K), m.integer(in.B))
	case ir.Index2:
		return 0, m.outOfBounds(array, 2, 0, m.integer(in.B), m.integer(in.C))
	}
	dimension, count := ir.Halves(in.K)
	return 0, m.outOfBounds(array, int(count), int(dimension), m.integer(in.B))
}

func (m *machine) newArray(in *ir.Instr) (uint64, error) {
	bounds := make([]heap.Bounds, len(in.Args)/2)
	for i := range bounds {
		bounds[i] = heap.Bounds{Lower: m.integer(in.Args[2*i]), Upper: m.integer(in.Args[2*i+1])}
	}
	var owner heap.Instance
	if in.A != ir.NoReg {
		owner = m.instance(in.A)
	}
	array, err := m.heap.NewArray(bytecode.Kind(in.K), bounds, owner)
	if errors.Is(err, heap.ErrOutOfMemory) {
		pairs := make([]string, len(bounds))
		for i, b := range bounds {
			pairs[i] = fmt.Sprintf("%d:%d", b.Lower, b.Upper)
		}
		return 0, m.outOfMemory("an array with the bounds " + strings.Join(pairs, ", "))
	}
	return uint64(array), err
}

// outOfBounds explains why an access with count subscripts failed, given those from the first dimension on.
func (m *machine) outOfBounds(array heap.Array, count, first int, subscripts ...int64) error {
	name := m.subject("the array")
	switch dimensions := array.Dimensions(); dimensions {
	case count:
	case 0:
		return fail(diag.IndexOutOfBounds, "%s is used before its bounds have been evaluated", name)
	default:
		return fail(diag.IndexOutOfBounds, "%s has %s, but is given %s", name, plural(dimensions, "dimension"), plural(count, "subscript"))
	}
	for i, subscript := range subscripts {
		if b := array.Bounds(first + i); subscript < b.Lower || subscript > b.Upper {
			if count > 1 {
				name = fmt.Sprintf("dimension %d of %s", first+i+1, name)
			}
			return fail(diag.IndexOutOfBounds, "subscript %d is outside the bounds %d:%d of %s", subscript, b.Lower, b.Upper, name)
		}
	}
	return fail(diag.IndexOutOfBounds, "%s has no elements", name)
}
