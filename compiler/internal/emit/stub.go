package emit

import (
	"github.com/vistula-lang/vistula/compiler/internal/units"
	"github.com/vistula-lang/vistula/runtime/bytecode"
)

func (e *emitter) importOf(library *units.Library) int32 {
	index, listed := e.imports[library]
	if listed {
		return index
	}
	entry := bytecode.Import{Name: library.Name, Identification: library.Identification, Standard: library.Standard}
	if !library.Standard {
		entry.Fingerprint = library.Fingerprint
	}
	index = int32(len(e.out.Imports))
	e.imports[library] = index
	e.out.Imports, e.out.Uses = append(e.out.Imports, entry), append(e.out.Uses, library.Loaded)
	return index
}

// number returns the number of a unit in this module, and adds a stub for a library's unit that has none.
func (e *emitter) number(unit *units.Unit) bytecode.UnitNumber {
	switch {
	case unit == nil:
		return bytecode.NoUnit
	case unit.Library == nil:
		return unit.Number
	}
	number, listed := e.stubs[unit]
	if listed {
		return number
	}
	stub := &bytecode.Unit{
		Kind: bytecode.Stub, Name: unit.Name, Import: e.importOf(unit.Library),
		Parent: bytecode.NoUnit, Prefix: bytecode.NoUnit, System: bytecode.NoUnit,
	}
	if unit != unit.Library.Main {
		stub.Parent = e.number(unit.Parent)
	}
	number = bytecode.UnitNumber(len(e.units))
	e.stubs[unit], e.units = number, append(e.units, stub)
	return number
}

// member returns the operands Unit and K that address a variable, a virtual or a label.
func (e *emitter) member(symbol *units.Symbol) (bytecode.UnitNumber, int64) {
	container, index := e.number(symbol.Container), symbol.Index
	if symbol.Container.Library != nil {
		index = e.stubMember(e.units[container], symbol)
	}
	if symbol.Kind == units.Variable {
		return container, int64(symbol.Offset())
	}
	return container, int64(index)
}

func (e *emitter) stubMember(stub *bytecode.Unit, symbol *units.Symbol) int {
	index, listed := e.members[symbol]
	if listed {
		return index
	}
	switch symbol.Kind {
	case units.Variable:
		index, stub.Attributes = len(stub.Attributes), append(stub.Attributes, e.attribute(symbol))
	case units.Virtual:
		virtual := bytecode.Virtual{Name: symbol.Name, Type: e.valueType(symbol.Type)}
		index, stub.Virtuals = len(stub.Virtuals), append(stub.Virtuals, virtual)
	default:
		index, stub.Labels = len(stub.Labels), append(stub.Labels, bytecode.LabelTarget{Name: symbol.Name})
	}
	e.members[symbol] = index
	return index
}
