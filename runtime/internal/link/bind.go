package link

import (
	"slices"
	"strings"

	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/diag"
)

// maxLayers bounds a prefix sequence. It lies above the compiler's own limit.
const maxLayers = 4096

// bind builds the unit tree of all the modules. Each pass needs the one before
// it to be complete for every module, since libraries may use each other.
func (l *linker) bind(main *bytecode.Loaded) {
	l.load(main)
	first := l.Modules[0]
	if first.Loaded.Units[first.Main].Kind != bytecode.Program {
		refuse(diag.NotAProgram, first.Span(first.Loaded.Units[first.Main].Position),
			"%s is a library, not a program: use it from a program with an external declaration", first.Name)
	}
	first.require(l.Root != nil, bytecode.Position{}, "it has no environment")
	l.Main = first.Units[first.Main]
	for _, m := range l.Modules {
		l.bindStubs(m)
	}
	for _, u := range l.units {
		l.placeInTree(u)
	}
	for _, u := range l.units {
		l.buildLayers(u, 0)
	}
	for _, u := range l.units {
		l.declareMembers(u)
	}
	for _, m := range l.Modules {
		l.bindMembers(m)
	}
	for _, u := range l.units {
		l.checkPrefix(u)
		l.bindMatches(u)
	}
}

func (l *linker) load(loaded *bytecode.Loaded) {
	if l.modules[loaded] != nil {
		return
	}
	count := len(loaded.Units)
	m := &Module{Loaded: loaded, Units: make([]*Unit, count), FirstText: len(l.Texts), members: make([]members, count)}
	l.modules[loaded] = m
	l.Modules = append(l.Modules, m)
	l.Texts = append(l.Texts, loaded.Texts...)
	for number := range loaded.Units {
		declared := &loaded.Units[number]
		if declared.Kind == bytecode.Stub {
			continue
		}
		u := &Unit{Unit: declared, Module: m}
		u.Function = &Function{Unit: u, Module: m}
		m.Units[number] = u
		l.units = append(l.units, u)
		l.functions = append(l.functions, u.Function)
		if declared.Exported {
			m.require(declared.Parent != bytecode.NoUnit && m.Units[declared.Parent] != nil, u.Position, "an attribute has no class")
			parent := m.Units[declared.Parent]
			if parent.exported == nil {
				parent.exported = map[string]*Unit{}
			}
			parent.exported[fold(u.Name)] = u
		}
	}
	m.require(m.Units[m.Main] != nil && len(loaded.Uses) == len(loaded.Imports), bytecode.Position{}, "it has no main unit")
	if loaded.Standard && loaded.Name == bytecode.EnvironmentModule {
		l.Root = m.Units[m.Main]
	}
	for _, used := range loaded.Uses {
		l.load(used)
	}
}

func fold(name string) string { return strings.ToLower(strings.ToUpper(name)) }

func (l *linker) bindStubs(m *Module) {
	for number := range m.Loaded.Units {
		stub := &m.Loaded.Units[number]
		switch {
		case stub.Kind != bytecode.Stub:
		case stub.Parent == bytecode.NoUnit:
			library := l.modules[m.Uses[stub.Import]]
			m.Units[number] = library.Units[library.Main]
		default:
			parent := m.Units[stub.Parent]
			if m.Units[number] = parent.exported[fold(stub.Name)]; m.Units[number] == nil {
				m.lacks(parent, stub.Name)
			}
		}
	}
}

func (m *Module) lacks(owner *Unit, name string) {
	refuse(diag.StaleLibrary, diag.Span{}, "module %s uses '%s' of %s, which library %s does not have: compile %s again",
		m.Name, name, owner.Name, owner.Module.Name, m.Name)
}

func (m *Module) unit(number bytecode.UnitNumber) *Unit {
	if number == bytecode.NoUnit {
		return nil
	}
	return m.Units[number]
}

func (l *linker) placeInTree(u *Unit) {
	m := u.Module
	u.Parent, u.Prefix = m.unit(u.Unit.Parent), m.unit(u.Unit.Prefix)
	switch u {
	case l.Root:
	case m.Units[m.Main]:
		m.require(u.Parent == l.Root, u.Position, "its main unit is not in the environment")
		u.Level = 1
	default:
		m.require(u.Parent != nil && u.Parent.Module == m && u.Kind != bytecode.Program, u.Position, "a unit is out of place")
		u.Level = u.Parent.Level + 1
	}
	if u.Prefix == nil {
		m.require(u.Kind != bytecode.PrefixedBlock, u.Position, "a prefixed block has no prefix")
		return
	}
	m.require((u.IsClass() || u.Kind == bytecode.PrefixedBlock) && u.Prefix.IsClass() && u.Prefix != l.Root,
		u.Position, "a prefix is not a class")
	u.Prefix.subclasses = append(u.Prefix.subclasses, u)
}

func (l *linker) buildLayers(u *Unit, depth int) {
	if u.Layers != nil {
		return
	}
	var outer []*Unit
	if u.Prefix != nil {
		u.Module.require(depth < maxLayers, u.Position, "a prefix sequence does not end")
		l.buildLayers(u.Prefix, depth+1)
		outer = u.Prefix.Layers
		u.Module.require(len(outer) < maxLayers, u.Position, "a prefix sequence is too long")
	}
	u.Layers = append(slices.Clip(outer), u)
}

// checkPrefix establishes the premise of Bartol's Lemma 5.3: a prefix is visible where it is used.
func (l *linker) checkPrefix(u *Unit) {
	u.Module.require(u.Prefix == nil || u.Parent.Sees(u.Prefix.Parent), u.Position, "a prefix is not visible")
	system := u.Module.unit(u.System)
	u.Module.require(!u.IsClass() || u == l.Root || system == nil || u.Parent.Sees(system), u.Position, "a class has no system")
}

func (l *linker) declareMembers(u *Unit) {
	m := u.Module
	u.Result = l.typeOf(m, u.Signature.Result)
	for _, p := range u.Signature.Parameters {
		u.Parameters = append(u.Parameters, Parameter{l.typeOf(m, p.Type), p.Copied})
	}
	fields := make([]Field, len(u.Attributes))
	for i := range u.Attributes {
		a := &u.Attributes[i]
		fields[i] = Field{Attribute: a, Unit: u, Type: l.typeOf(m, a.Type)}
		u.Fields = append(u.Fields, &fields[i])
	}
	for _, v := range u.Virtuals {
		u.virtuals = append(u.virtuals, &Virtual{Name: v.Name, Unit: u, Type: l.typeOf(m, v.Type)})
	}
	for i := range u.Labels {
		u.labels = append(u.labels, &Label{LabelTarget: &u.Labels[i], Unit: u})
	}
}

func (l *linker) bindMembers(m *Module) {
	for number, u := range m.Units {
		declared, table := &m.Loaded.Units[number], &m.members[number]
		if len(declared.Attributes) > 0 {
			table.fields = make(map[bytecode.Offset]*Field, len(declared.Attributes))
		}
		if declared.Kind != bytecode.Stub {
			for _, f := range u.Fields {
				table.fields[f.Offset] = f
			}
			table.virtuals, table.labels = u.virtuals, u.labels
			continue
		}
		for _, a := range declared.Attributes {
			table.fields[a.Offset] = member(m, u, u.Fields, a.Name, func(f *Field) (string, bool) { return f.Name, f.Local })
		}
		for _, v := range declared.Virtuals {
			table.virtuals = append(table.virtuals, member(m, u, u.virtuals, v.Name, func(v *Virtual) (string, bool) { return v.Name, false }))
		}
		for _, label := range declared.Labels {
			table.labels = append(table.labels, member(m, u, u.labels, label.Name, func(l *Label) (string, bool) { return l.Name, l.Local }))
		}
	}
	for i := range m.Loaded.Thunks {
		thunk := &m.Loaded.Thunks[i]
		f := &Function{Unit: m.Units[thunk.Unit], Module: m, ThunkType: l.typeOf(m, thunk.Type)}
		m.require(f.Unit.Module == m, bytecode.Position{}, "a thunk is out of place")
		f.Get, f.Locate = l.code(m, &thunk.Get), l.code(m, &thunk.Locate)
		m.Thunks = append(m.Thunks, f)
		l.functions = append(l.functions, f)
	}
}

// member finds what a stub of module m names among the members of owner.
func member[T any](m *Module, owner *Unit, all []*T, name string, describe func(*T) (name string, local bool)) *T {
	for _, candidate := range all {
		if declared, local := describe(candidate); !local && strings.EqualFold(declared, name) {
			return candidate
		}
	}
	m.lacks(owner, name)
	return nil
}

func (l *linker) bindMatches(u *Unit) {
	m := u.Module
	for _, declared := range u.Matches {
		v := m.members[declared.Unit].virtuals[declared.Virtual]
		m.require(u.HasLayer(v.Unit) && declared.Target >= 0, u.Position, "a match has no virtual")
		var match Match
		if v.Type.Kind == bytecode.Label {
			m.require(int(declared.Target) < len(u.labels), u.Position, "a match has no label")
			match.Label = u.labels[declared.Target]
		} else {
			m.require(int(declared.Target) < len(m.Units), u.Position, "a match has no procedure")
			match.Procedure = m.Units[declared.Target]
			m.require(match.Procedure.Parent == u && match.Procedure.IsCallable() && closureKind(match.Procedure) == v.Type.Kind,
				u.Position, "a match is of the wrong kind")
		}
		if u.matches == nil {
			u.matches = map[*Virtual]Match{}
		}
		u.matches[v] = match
	}
}

// closureKind returns the kind of value that stands for the procedure or switch u.
func closureKind(u *Unit) bytecode.Kind {
	if u.Kind == bytecode.SwitchUnit {
		return bytecode.Switch
	}
	return bytecode.Procedure
}

func (l *linker) code(m *Module, declared *bytecode.Code) *Code {
	if len(declared.Instructions) == 0 {
		return nil
	}
	code := &Code{Instructions: declared.Instructions, Types: make([]*Type, len(declared.Registers))}
	for i, t := range declared.Registers {
		code.Types[i] = l.typeOf(m, t)
		m.require(t.Kind != bytecode.Void, bytecode.Position{}, "a register has no type")
	}
	for i := range code.Instructions {
		if code.Instructions[i].Op != bytecode.Statement {
			code.Size++
		}
	}
	return code
}
