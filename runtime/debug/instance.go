package debug

import (
	"slices"
	"strings"

	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/inspect"
	"github.com/vistula-lang/vistula/runtime/internal/link"
)

// An Instance is an object, or an instance of a block or procedure. Instances of one State compare with ==.
type Instance struct {
	state   *State
	address heap.Instance
}

// A Layer is the part of an instance that one unit of its prefix sequence declares.
type Layer struct {
	Title     string
	Variables []Variable
}

func (i Instance) unit() *link.Unit { return i.state.view.Unit(i.address) }

func (i Instance) deleted() bool { return i.address.State() == heap.Deleted }

// Name returns "Ship#3" for an object, and otherwise what a report would say, such as "procedure sail".
func (i Instance) Name() string {
	switch u := i.unit(); {
	case !u.IsClass() || u.Parent == nil:
		return u.Describe()
	case i.deleted():
		name, _ := i.state.epitaph(i.address.Ref())
		return name
	case hasStandardLayer(u, "Main_program_"):
		return mainProgram
	}
	return i.state.register.birthOf(i.address).name()
}

// IsObject reports whether the instance is one of a class, and has not been killed.
func (i Instance) IsObject() bool { return i.unit().IsClass() && !i.deleted() }

// Origin returns the generator of an object, or where the unit of another instance begins.
func (i Instance) Origin() diag.Span {
	if i.IsObject() {
		return i.state.register.birthOf(i.address).generator.span
	}
	return i.unit().Place()
}

// Status returns the state of execution of an object (Standard 7.1), or that of a process (12.2).
// For another instance it is empty until that has ended.
func (i Instance) Status() string {
	u, state := i.unit(), i.address.State()
	switch {
	case i.deleted() && u.IsClass():
		_, fate := i.state.epitaph(i.address.Ref())
		return fate
	case i.deleted():
		return "ended"
	case !u.IsClass():
		return ""
	case hasStandardLayer(u, "Process") && state != heap.Terminated:
		return i.processStatus()
	case !u.Heads && i.state.isOperating(i.address):
		// The runtime keeps no state for a body that cannot switch.
		return heap.Attached.String()
	}
	return state.String()
}

// Reference returns a reference to an object.
func (i Instance) Reference() Reference { return Reference{i.state, i.address.Ref()} }

// Link returns the next instance on the static chain, unless that is the environment or has nothing to show.
func (i Instance) Link() (Instance, bool) {
	next := Instance{i.state, i.address.Link()}
	return next, next.address != 0 && !next.isScaffolding()
}

// isScaffolding reports whether the program's text has nothing for the instance.
func (i Instance) isScaffolding() bool {
	u := i.unit()
	return u.Parent == nil || u.Kind == bytecode.Program && len(u.Fields) == 0
}

// Is reports whether the instance is of the named class, or with orIn has it as any layer.
func (i Instance) Is(class string, orIn bool) bool {
	layers := i.unit().Layers
	if !orIn {
		layers = layers[len(layers)-1:]
	}
	return slices.ContainsFunc(layers, func(u *link.Unit) bool { return u.IsClass() && strings.EqualFold(u.Name, class) })
}

// Layers returns the prefix sequence, outermost prefix first, with the declared variables.
func (i Instance) Layers() []Layer { return i.layers(diag.Span{}) }

// layers includes the variables of the merged blocks around a place.
func (i Instance) layers(at diag.Span) []Layer {
	var layers []Layer
	for _, u := range i.unit().Layers {
		layer := Layer{"layer " + u.Name, i.variablesOf(u, at)}
		if !u.IsClass() {
			layer.Title = "the block's own layer"
		}
		layers = append(layers, layer)
	}
	return layers
}

func (i Instance) variablesOf(layer *link.Unit, at diag.Span) []Variable {
	if i.deleted() {
		return nil
	}
	variables := i.derived(layer)
	for n := range variables {
		name := variables[n].Name
		variables[n].holder, variables[n].read = i, func() Value {
			if v, ok := i.declared(layer, name); ok {
				return v.Value
			}
			return Opaque("no value")
		}
	}
	for _, field := range layer.Fields {
		if field.Name != "" && !isPrivate(layer, field.Name) && (!field.Local || inspect.InScope(field, at)) {
			variables = append(variables, i.variable(field))
		}
	}
	return variables
}

func (i Instance) variable(field *link.Field) Variable {
	read := func() Value { return i.state.read(heap.Address(i.address)+heap.Address(field.Place), field.Type) }
	value := read()
	// The array of a merged block may be freed before the instance is.
	if array, ok := value.(Array); ok && !field.Local {
		array.holder = i
		value = array
	}
	return Variable{field.Name, field.Type.String(), value, i, read}
}

// Variables returns the declared variables of all layers.
func (i Instance) Variables() []Variable { return flatten(i.Layers()) }

func flatten(layers []Layer) (variables []Variable) {
	for _, layer := range layers {
		variables = append(variables, layer.Variables...)
	}
	return variables
}

// Attribute returns the innermost attribute with the name, at the level of the named class or, if that is empty, at any.
func (i Instance) Attribute(class, name string) (Variable, bool) {
	u := i.unit()
	for class != "" && u != nil && !strings.EqualFold(u.Name, class) {
		u = u.Prefix
	}
	return i.attribute(u, name)
}

func (i Instance) attribute(level *link.Unit, name string) (Variable, bool) {
	for layer := level; layer != nil; layer = layer.Prefix {
		if variable, ok := i.declared(layer, name); ok {
			return variable, true
		}
	}
	return Variable{}, false
}

func (i Instance) declared(layer *link.Unit, name string) (Variable, bool) {
	for _, variable := range i.variablesOf(layer, diag.Span{}) {
		if strings.EqualFold(variable.Name, name) {
			return variable, true
		}
	}
	return Variable{}, false
}
