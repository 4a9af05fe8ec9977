package units

import (
	"fmt"
	"strings"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/runtime/bytecode"
)

// Libraries builds the units of compiled modules. A module yields the same
// units however it is reached, so that a class is one type.
type Libraries struct {
	// Environment is the parent of every library's main unit.
	Environment *Unit

	known   map[identity]*Library
	pending []*Unit
	fault   error
}

// identity is equal for the heading of a procedure library and for the whole of it.
type identity struct {
	name        string
	standard    bool
	fingerprint bytecode.Digest
}

// Library is a compiled module. Only its units that can be named are built.
type Library struct {
	*bytecode.Loaded
	Main *Unit
	// Identification is the string by which the module was first named, if any.
	Identification string

	all      *Libraries
	units    []*Unit
	exported map[bytecode.UnitNumber][]bytecode.UnitNumber
	filled   map[*Unit]bool
}

// Open returns the library for a module, which must have passed validation.
// It fails if the module names something that the modules it uses lack.
func (all *Libraries) Open(module *bytecode.Loaded, identification string) (*Library, error) {
	all.fault = nil
	library := all.library(module, identification)
	for len(all.pending) > 0 {
		unit := all.pending[0]
		all.pending = all.pending[1:]
		unit.Library.fill(unit)
	}
	return library, all.fault
}

func (all *Libraries) library(module *bytecode.Loaded, identification string) *Library {
	key := identity{module.Name, module.Standard, module.Fingerprint}
	if library := all.known[key]; library != nil {
		return library
	}
	library := &Library{
		Loaded: module, Identification: identification, all: all,
		units:    make([]*Unit, len(module.Units)),
		exported: map[bytecode.UnitNumber][]bytecode.UnitNumber{},
		filled:   map[*Unit]bool{},
	}
	if all.known == nil {
		all.known = map[identity]*Library{}
	}
	all.known[key] = library
	for number := range module.Units {
		if unit := &module.Units[number]; unit.Exported && unit.Kind != bytecode.Stub {
			library.exported[unit.Parent] = append(library.exported[unit.Parent], bytecode.UnitNumber(number))
		}
	}
	library.Main = library.unit(module.Main)
	return library
}

// Head returns the libraries that the external head names.
func (l *Library) Head() ([]*Library, error) {
	var head []*Library
	for i, imported := range l.Imports {
		if !imported.Head {
			continue
		}
		if i >= len(l.Uses) || l.Uses[i] == nil {
			return nil, l.lacks(imported.Name)
		}
		library, err := l.all.Open(l.Uses[i], imported.Identification)
		if err != nil {
			return nil, err
		}
		head = append(head, library)
	}
	return head, nil
}

// Symbol returns an external declaration of the library's main unit.
func (l *Library) Symbol(container *Unit) *Symbol {
	symbol := l.Main.Symbol()
	symbol.Container = container
	return symbol
}

// Symbol returns a definition of the procedure, class or switch u.
func (u *Unit) Symbol() *Symbol {
	symbol := &Symbol{Name: u.Name, Key: ast.Fold(u.Name), Span: u.Span, Container: u.Parent, Unit: u}
	switch u.Kind {
	case bytecode.Class:
		symbol.Kind = Class
	case bytecode.SwitchUnit:
		symbol.Kind, symbol.Type = Switch, Basic(bytecode.Switch)
	case bytecode.ProcedureUnit:
		symbol.Kind, symbol.Type = Procedure, u.Signature.Type()
	}
	return symbol
}

func (l *Library) lacks(name string) error {
	return fmt.Errorf("the library '%s' was compiled with a '%s' that is no longer there", l.Name, name)
}

// unit returns the unit with a number, or nil. Its contents are built later, so that types may be recursive.
func (l *Library) unit(number bytecode.UnitNumber) *Unit {
	if number == bytecode.NoUnit {
		return nil
	}
	if l.units[number] != nil {
		return l.units[number]
	}
	source := &l.Units[number]
	if source.Kind == bytecode.Stub {
		if l.units[number] = l.resolve(source); l.units[number] == nil {
			l.all.fault = l.lacks(source.Name)
		}
		return l.units[number]
	}
	unit := &Unit{
		Kind: source.Kind, Name: source.Name, Span: l.Span(source.Position), Number: number, Library: l,
		Parent: l.all.Environment, Host: source.Host, Exported: source.Exported, UsesThis: source.UsesThis,
	}
	unit.Scope = &Scope{Unit: unit, Standard: l.Standard}
	l.units[number] = unit
	if number != l.Module.Main {
		unit.Parent = l.unit(source.Parent)
	} else if unit.Parent == nil {
		l.all.Environment = unit
	}
	l.all.pending = append(l.all.pending, unit)
	return unit
}

// resolve finds by name the unit that a stub stands for.
func (l *Library) resolve(stub *bytecode.Unit) *Unit {
	if stub.Parent == bytecode.NoUnit {
		if int(stub.Import) >= len(l.Uses) || l.Uses[stub.Import] == nil {
			return nil
		}
		return l.all.library(l.Uses[stub.Import], l.Imports[stub.Import].Identification).Main
	}
	parent := l.unit(stub.Parent)
	if parent == nil {
		return nil
	}
	key, home := ast.Fold(stub.Name), parent.Library
	for _, number := range home.exported[parent.Number] {
		if ast.Fold(home.Units[number].Name) == key {
			return home.unit(number)
		}
	}
	return nil
}

func (l *Library) fill(unit *Unit) {
	if _, started := l.filled[unit]; started {
		return
	}
	l.filled[unit] = false
	source := &l.Units[unit.Number]
	unit.Signature = l.signature(&source.Signature)
	for i := range min(len(unit.Signature.Parameters), len(source.Attributes)) {
		unit.Signature.Parameters[i].Name = source.Attributes[i].Name
	}
	if unit.Kind == bytecode.Class {
		l.fillPrefix(unit, l.unit(source.Prefix))
		l.fillHead(unit, source)
		unit.Concatenate()
	}
	l.filled[unit] = true
}

func (l *Library) fillPrefix(unit, prefix *Unit) {
	if prefix == nil {
		return
	}
	prefix.Library.fill(prefix)
	if !prefix.Library.filled[prefix] || prefix.Kind != bytecode.Class {
		l.all.fault = fmt.Errorf("the class '%s' of the library '%s' has no valid prefix sequence", unit.Name, l.Name)
		return
	}
	unit.Prefix = prefix
}

func (l *Library) fillHead(unit *Unit, source *bytecode.Unit) {
	unit.Scope.Symbols = make(map[string]*Symbol, len(source.Attributes)+len(l.exported[unit.Number]))
	define := func(symbol *Symbol) {
		symbol.Key = ast.Fold(symbol.Name)
		symbol.Internal = l.Standard && strings.HasSuffix(symbol.Name, "_")
		unit.Add(symbol)
		if symbol.Kind != Virtual {
			unit.Scope.Insert(symbol)
		}
	}
	for i, a := range source.Attributes {
		if !a.Local {
			define(&Symbol{
				Kind: Variable, Name: a.Name, Type: l.typeOf(a.Type), Dimensions: int(a.Dimensions),
				Constant: a.Constant, Parameter: i < len(source.Signature.Parameters),
			})
		}
	}
	for _, virtual := range source.Virtuals {
		define(&Symbol{Kind: Virtual, Name: virtual.Name, Type: l.typeOf(virtual.Type)})
	}
	for _, label := range source.Labels {
		if !label.Local {
			define(&Symbol{Kind: Label, Name: label.Name, Type: Basic(bytecode.Label)})
		}
	}
	for _, numbers := range [][]bytecode.UnitNumber{l.exported[unit.Number], source.Externals} {
		for _, number := range numbers {
			if declared := l.unit(number); declared != nil {
				define(declared.Symbol())
			}
		}
	}
	unit.Hidden, unit.Protected = source.Hidden, source.Protected
}

func (l *Library) signature(source *bytecode.Signature) Signature {
	signature := Signature{Parameters: make([]Parameter, len(source.Parameters)), Result: l.typeOf(source.Result)}
	for i, p := range source.Parameters {
		signature.Parameters[i] = Parameter{Type: l.typeOf(p.Type), Copied: p.Copied}
	}
	return signature
}

func (l *Library) typeOf(source bytecode.Type) Type {
	switch {
	case source.Kind == bytecode.Ref:
		return RefTo(l.unit(source.Class))
	case source.Specification != nil:
		specification := l.signature(source.Specification)
		return specification.Type()
	case source.Element != nil:
		return Of(source.Kind, l.typeOf(*source.Element))
	}
	return Basic(source.Kind)
}
