package debug

import (
	"cmp"
	"iter"
	"slices"
	"strings"

	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/inspect"
	"github.com/vistula-lang/vistula/runtime/internal/link"
	"github.com/vistula-lang/vistula/runtime/vm"
)

// A State is a program that stands still. It, and all that comes from it, is valid until the program goes on.
type State struct {
	view     vm.View
	register *register
	// places has where each instance on the operating chain stands, once that is needed.
	places map[heap.Instance]diag.Span
}

func (s *State) placeOf(instance heap.Instance) (diag.Span, bool) {
	if s.places == nil {
		s.places = map[heap.Instance]diag.Span{}
		for a := range s.view.Stacked() {
			if !a.Scope.Thunk {
				s.places[a.Instance] = a.Span()
			}
		}
	}
	at, ok := s.places[instance]
	return at, ok
}

func (s *State) isOperating(instance heap.Instance) bool {
	_, ok := s.placeOf(instance)
	return ok
}

// A Frame is an activation of user code on a chain.
type Frame struct {
	state      *State
	activation vm.Activation
}

// Name describes the frame: "procedure sail", "Ship#3", "main block".
func (f Frame) Name() string {
	if f.activation.Scope.Thunk {
		return f.activation.Name()
	}
	return f.instance().Name()
}

// Span returns the place where the frame stands. In the library's part of a
// prefixed unit, that is where the unit begins.
func (f Frame) Span() diag.Span {
	if f.activation.Module.Standard {
		return f.activation.Scope.Unit.Place()
	}
	return f.activation.Span()
}

func (f Frame) instance() Instance { return Instance{f.state, f.activation.Instance} }

// frames leaves out the library's procedures, and the unit around the outermost block.
func (s *State) frames(chain iter.Seq[vm.Activation]) iter.Seq[Frame] {
	return func(yield func(Frame) bool) {
		first := true
		for a := range chain {
			if u := a.Scope.Unit; a.Instance == 0 || u.Module.Standard || u.Kind == bytecode.Program && !first && len(u.Fields) == 0 {
				continue
			}
			if first = false; !yield(Frame{s, a}) {
				return
			}
		}
	}
}

// Operating returns the operating chain, innermost first.
func (s *State) Operating() []Frame { return slices.Collect(s.frames(s.view.Operating())) }

// A Scope is an instance on a frame's static chain, with the variables that exist at the frame's place.
type Scope struct {
	Instance
	Layers []Layer
	// Connected has the objects that connection blocks around the place inspect, innermost first.
	Connected []Instance
}

// Variables returns those of all layers.
func (s Scope) Variables() []Variable { return flatten(s.Layers) }

// StaticChain returns the frame's own instance and those that its static links lead to.
func (f Frame) StaticChain() (chain []Scope) {
	at := f.Span()
	for i, ok := f.instance(), true; ok; i, ok = i.Link() {
		scope := Scope{Instance: i, Layers: i.layers(at)}
		for _, field := range slices.Backward(i.unit().Fields) {
			if object, ok := i.connected(field, at); ok {
				scope.Connected = append(scope.Connected, object)
			}
		}
		chain, at = append(chain, scope), i.unit().Place()
	}
	return chain
}

// connected returns the object in a connection's hidden reference, which is none outside the connection.
func (i Instance) connected(field *link.Field, at diag.Span) (Instance, bool) {
	if field.Name != "" || field.Type.Kind != bytecode.Ref || i.deleted() || !inspect.InScope(field, at) {
		return Instance{}, false
	}
	return i.variable(field).Value.(Reference).Object()
}

// layer returns the layer whose text the frame stands in.
func (f Frame) layer() *link.Unit {
	a := f.activation
	for _, layer := range a.Scope.Unit.Layers {
		for _, code := range [...]*link.Code{layer.Function.Body, layer.Function.Head} {
			for pc := 0; code != nil && !layer.Module.Standard && pc < len(code.Instructions); pc++ {
				if &code.Instructions[pc] == a.Source {
					return layer
				}
			}
		}
	}
	return a.Scope.Unit
}

// container returns the nearest instance with the layer on the static chain (Bartol, Definition 5.1).
func (i Instance) container(layer *link.Unit) Instance {
	for !i.unit().HasLayer(layer) {
		i.address = i.address.Link()
	}
	return i
}

// Lookup finds the variable that a name means at the frame's place (Bartol, Algorithm 4.1).
func (f Frame) Lookup(name string) (Variable, bool) {
	at := f.Span()
	for u := f.layer(); u.Parent != nil; u, at = u.Parent, u.Place() {
		if variable, ok := f.instance().container(u).local(u, name, at); ok {
			return variable, true
		}
		for layer := u; layer != nil; layer = layer.Prefix {
			if variable, ok := f.instance().container(layer).declared(layer, name); ok {
				return variable, true
			}
		}
	}
	return Variable{}, false
}

// local searches the merged blocks and connections around a place. Inner ones come later among the fields.
func (i Instance) local(layer *link.Unit, name string, at diag.Span) (Variable, bool) {
	for _, field := range slices.Backward(layer.Fields) {
		if object, ok := i.connected(field, at); ok {
			if variable, ok := object.attribute(field.Type.Class, name); ok {
				return variable, true
			}
		} else if field.Local && strings.EqualFold(field.Name, name) && inspect.InScope(field, at) && !i.deleted() {
			return i.variable(field), true
		}
	}
	return Variable{}, false
}

// Self returns the object as a variable, which lasts as long as the object does.
func (i Instance) Self() Variable {
	self := i.Reference()
	return Variable{Name: i.Name(), Value: self, holder: i, read: func() Value { return self }}
}

// This returns the object that "this class" means at the frame's place.
func (f Frame) This(class string) (Instance, bool) {
	for _, scope := range f.StaticChain() {
		for _, i := range append(scope.Connected, scope.Instance) {
			if i.unit().IsClass() && i.Is(class, true) {
				return i, true
			}
		}
	}
	return Instance{}, false
}

// Object returns the object with a name such as Ship#3, if the program can still reach it.
func (f Frame) Object(name string) (found Instance, ok bool) {
	s, collections := f.state, f.state.view.Heap().Stats.Collections
	// A condition or a watch asks at every statement.
	if last := s.register.named[name]; last.ref != 0 && last.collections == collections {
		return Reference{s, last.ref}.Object()
	}
	s.view.EachInstance(func(address heap.Instance) {
		if i := (Instance{s, address}); !ok && i.IsObject() && !i.isScaffolding() && strings.EqualFold(i.Name(), name) {
			found, ok, s.register.named[name] = i, true, sighting{address.Ref(), collections}
		}
	})
	return found, ok
}

// A Coroutine is the main program, or an object that has statements left to run.
type Coroutine struct {
	// Number is 1 for the main program. It never changes, and no other coroutine has it.
	Number       int64
	Name, Status string
	// Frames is the whole operating chain for the running coroutine. For another it is the frames of its own.
	Frames []Frame

	object heap.Instance
	depth  int
}

func (s *State) numberOf(coroutine heap.Instance) int64 {
	if coroutine == 0 {
		return 1
	}
	return 1 + s.register.birthOf(coroutine).number
}

// Running returns the Number of the coroutine that has control.
func (s *State) Running() int64 { return s.numberOf(runningCoroutine(s.view)) }

// Coroutines returns those that the program can still reach, in the order of their generation.
func (s *State) Coroutines() []Coroutine {
	all := s.divide(nil, s.view.Stacked())
	s.view.EachInstance(func(i heap.Instance) {
		if i.State() == heap.Detached && isCoroutine(s.view.Unit(i)) && (Instance{s, i}).Status() != heap.Terminated.String() {
			all = s.divide(all, s.view.Idle(i))
		}
	})
	running := s.Running()
	all[slices.IndexFunc(all, func(c Coroutine) bool { return c.Number == running })].Frames = s.Operating()
	slices.SortFunc(all, func(a, b Coroutine) int { return cmp.Compare(a.Number, b.Number) })
	return all
}

// divide cuts a chain after each coroutine's body. What is left over is the main program.
func (s *State) divide(all []Coroutine, chain iter.Seq[vm.Activation]) []Coroutine {
	var part []vm.Activation
	cut := func(object heap.Instance, name, status string) {
		own := slices.Values(part)
		all, part = append(all, Coroutine{s.numberOf(object), name, status, slices.Collect(s.frames(own)), object, depthOf(own, -1)}), nil
	}
	for a := range chain {
		if part = append(part, a); isCoroutine(a.Scope.Unit) && !a.Scope.Thunk {
			object := Instance{s, a.Instance}
			cut(a.Instance, object.Name(), object.Status())
		}
	}
	if part != nil {
		cut(0, mainProgram, "")
	}
	return all
}
