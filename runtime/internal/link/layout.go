package link

import (
	"slices"

	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
)

// layOut numbers the units in preorder of the prefix forest, so that "has this
// layer" is a test for a range, and places their attributes. Classes come
// first, because a reference has room only for small numbers.
func (l *linker) layOut() {
	l.Units, l.Shapes = []*Unit{nil}, []heap.Shape{{}}
	for _, classes := range []bool{true, false} {
		for _, u := range l.units {
			if u.Prefix != nil || u.IsClass() != classes || !classes && !u.Concrete {
				continue
			}
			shape := heap.Shape{Size: heap.InstanceHeaderSize}
			if slices.ContainsFunc(u.Instances, func(i *Unit) bool { return i.Heads }) {
				shape = heap.Shape{Size: heap.ControlledBodySize, Controlled: true}
			}
			l.number(u, shape)
		}
		if classes && len(l.Units) > heap.MaxClasses || len(l.Units) > heap.ShapeMask {
			refuse(diag.LimitExceeded, l.Main.Place(), "the program and its libraries have more than %d classes and prefixed blocks, or %d units",
				heap.MaxClasses-1, heap.ShapeMask-1)
		}
	}
}

// number extends the shape of u's prefix to that of u, and goes on to its subclasses.
func (l *linker) number(u *Unit, shape heap.Shape) {
	shape.Refs, shape.Pointers, shape.Referable = slices.Clip(shape.Refs), slices.Clip(shape.Pointers), u.Referable
	shape.Immortal = u.Referable && !u.Dangles
	for index, f := range u.Fields {
		f.Place, f.index, f.number = shape.Size, index, l.fields
		l.fields++
		shape.Size += f.Type.Words() * heap.WordSize
		switch {
		case f.Type.Kind == bytecode.Ref:
			shape.Refs = append(shape.Refs, uint32(f.Place))
		case f.Type.Words() == 2 || f.Type.Kind == bytecode.Array:
			shape.Pointers = append(shape.Pointers, uint32(f.Place))
		}
	}
	u.Number, u.Size = uint32(len(l.Units)), shape.Size
	l.Units, l.Shapes = append(l.Units, u), append(l.Shapes, shape)
	for _, subclass := range u.subclasses {
		l.number(subclass, shape)
	}
	u.Span = uint32(len(l.Units)) - u.Number
}
