package vm

import (
	"errors"
	"fmt"
	"strings"

	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
)

func (m *machine) arrayOperation(in *ir.Instr) (uint64, error) {
	if in.Op == ir.NewArray {
		return m.newArray(in)
	}
	array := heap.Array(*m.slot(in.Args[0]))
	switch in.Op {
	case ir.CopyArray:
		duplicate, err := m.heap.CopyArray(array)
		return uint64(duplicate), err
	case ir.FreeArray:
		m.heap.Registers().FreeArray(array)
		return 0, nil
	case ir.LowerBound, ir.UpperBound:
		return 0, fail(diag.IllegalArgument, "%s has no dimension %d: it has %d", m.subject("the array"), m.integer(in.Args[1]), array.Dimensions())
	case ir.Subscript:
		return 0, m.outOfBounds(array, in.Dimensions, in.Dimension, in.Args[1:])
	}
	return 0, m.outOfBounds(array, len(in.Args)-1, 0, in.Args[1:])
}

func (m *machine) newArray(in *ir.Instr) (uint64, error) {
	bounds := make([]heap.Bounds, 0, 4) // so many need no allocation
	for i := 1; i < len(in.Args); i += 2 {
		bounds = append(bounds, heap.Bounds{Lower: m.integer(in.Args[i]), Upper: m.integer(in.Args[i+1])})
	}
	array, err := m.heap.NewArray(in.Type.Kind, bounds, m.instance(in.Args[0]))
	if err != nil && errors.Is(err, heap.ErrOutOfMemory) {
		pairs := make([]string, len(bounds))
		for i, b := range bounds {
			pairs[i] = fmt.Sprintf("%d:%d", b.Lower, b.Upper)
		}
		return 0, m.outOfMemory("an array with the bounds " + strings.Join(pairs, ", "))
	}
	return uint64(array), err
}

// outOfBounds explains why an access with count subscripts failed, given those from the first dimension on.
func (m *machine) outOfBounds(array heap.Array, count, first int, subscripts []ir.Reg) error {
	name := m.subject("the array")
	switch dimensions := array.Dimensions(); dimensions {
	case count:
	case 0:
		return fail(diag.IndexOutOfBounds, "%s is used before its bounds have been evaluated", name)
	default:
		return fail(diag.IndexOutOfBounds, "%s has %s, but is given %s", name, plural(dimensions, "dimension"), plural(count, "subscript"))
	}
	for i, r := range subscripts {
		if b, subscript := array.Bounds(first+i), m.integer(r); subscript < b.Lower || subscript > b.Upper {
			if count > 1 {
				name = fmt.Sprintf("dimension %d of %s", first+i+1, name)
			}
			return fail(diag.IndexOutOfBounds, "subscript %d is outside the bounds %d:%d of %s", subscript, b.Lower, b.Upper, name)
		}
	}
	return fail(diag.IndexOutOfBounds, "%s has no elements", name)
}
