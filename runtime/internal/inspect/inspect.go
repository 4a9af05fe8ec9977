// Package inspect reads the heap of a program that stands still, in the terms of the
// program's text. Reports and the debugger share it. It never runs or changes anything.
//
// It shows an object of the standard library by its contents, and not by the cells and
// links that keep them, and it finds the paths from variables to an object.
package inspect

import (
	"strings"

	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/link"
)

// A Reader is a heap and the program that it belongs to.
type Reader struct {
	Heap    *heap.Heap
	Program *link.Program
}

func (r Reader) unit(i heap.Instance) *link.Unit { return r.Program.Units[i.Shape()] }

// object returns what the reference at an address refers to, or zero. The address may be zero too.
func (r Reader) object(at heap.Address) heap.Instance {
	if at == 0 || *at.Word() == 0 {
		return 0
	}
	return r.Heap.Member(heap.Ref(*at.Word()))
}

// attribute returns the address of an attribute that the standard library declares.
// It is zero if there is no such attribute, or no instance.
func (r Reader) attribute(i heap.Instance, name string) heap.Address {
	if i == 0 {
		return 0
	}
	for _, layer := range r.unit(i).Layers {
		for _, field := range layer.Fields {
			if field.Name == name && layer.Module.Standard && !field.Local {
				return heap.Address(i) + heap.Address(field.Place)
			}
		}
	}
	return 0
}

func (r Reader) follow(i heap.Instance, name string) heap.Instance {
	return r.object(r.attribute(i, name))
}

func (r Reader) word(i heap.Instance, name string) uint64 {
	if at := r.attribute(i, name); at != 0 {
		return *at.Word()
	}
	return 0
}

// array returns an empty array in place of one that is not there.
func (r Reader) array(i heap.Instance, name string) heap.Array {
	if a := r.word(i, name); a != 0 {
		return heap.Array(a)
	}
	return heap.Array(r.Heap.Base + heap.EmptyArray)
}

// IsPrivate reports whether a name of the unit's module is the standard library's own business.
func IsPrivate(u *link.Unit, name string) bool {
	return u.Module.Standard && strings.HasSuffix(name, "_")
}

// InScope reports whether a place lies in the merged block that declares a Local variable.
func InScope(field *link.Field, at diag.Span) bool {
	scope := field.Unit.Module.Span(field.Scope)
	notAfter := func(line, column, otherLine, otherColumn int32) bool {
		return line < otherLine || line == otherLine && column <= otherColumn
	}
	return at.File != nil && (scope.File != at.File || // a connection has no Scope, and inserted text lies in no order
		notAfter(scope.Line, scope.Column, at.Line, at.Column) && notAfter(at.Line, at.Column, scope.EndLine, scope.EndColumn))
}
