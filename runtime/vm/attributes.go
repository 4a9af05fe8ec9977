package vm

import (
	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
)

// RefAttribute implements builtin.Machine.
func (m *machine) RefAttribute(ref heap.Ref, name string) heap.Ref {
	if object := m.heap.Member(ref); object != 0 {
		if field := attribute(m.unitOf(object), name); field != nil && field.Type.Kind == bytecode.Ref {
			return heap.Ref(*object.Field(field.Place))
		}
	}
	return 0
}
