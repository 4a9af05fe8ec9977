package debug

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/inspect"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/link"
)

// A Value is one of the types below. Its String is short, and as near as can be to a literal.
type Value interface{ String() string }

// A Variable is a named value.
type Variable struct {
	Name, Type string
	Value      Value

	// holder is the instance that the variable lasts as long as. Without read, it cannot be watched.
	holder Instance
	read   func() Value
}

// The simple values.
type (
	Integer   int64
	Real      float64
	Boolean   bool
	Character rune
	// Opaque describes what has no value without running code: a procedure, a label or an expression called by name.
	Opaque string
)

func (n Integer) String() string { return strconv.FormatInt(int64(n), 10) }

func (x Real) String() string { return inspect.Real(float64(x)) }

func (b Boolean) String() string { return strconv.FormatBool(bool(b)) }

func (c Character) String() string { return inspect.Character(rune(c)) }

func (o Opaque) String() string { return string(o) }

// Text is a text value. Only one that was read from a variable has a frame.
type Text struct {
	// Runes must not be changed.
	Runes []rune
	// Index is POS-1.
	Index int
	start heap.Address
}

// longestText is how many characters of a text its String has.
const longestText = 200

func (t Text) String() string { return t.shortened(longestText) }

func (t Text) shortened(most int) string { return inspect.Text(t.Runes, most) }

// Same reports whether the two refer to the same frame, which is ==.
func (t Text) Same(other Text) bool {
	return len(t.Runes) == len(other.Runes) && (len(t.Runes) == 0 || t.start != 0 && t.start == other.start)
}

// Reference is an object reference. The zero Reference is none.
type Reference struct {
	state *State
	ref   heap.Ref
}

// Object returns the object, unless r is none or dangles.
func (r Reference) Object() (Instance, bool) {
	if r.ref == 0 {
		return Instance{}, false
	}
	object := r.state.view.Heap().Member(r.ref)
	return Instance{r.state, object}, object != 0
}

// IsNone reports whether r has never referred to anything.
func (r Reference) IsNone() bool { return r.ref == 0 }

// Dangles reports whether r refers to something that was killed or has ended.
func (r Reference) Dangles() bool {
	_, alive := r.Object()
	return r.ref != 0 && !alive
}

func (r Reference) String() string {
	if object, alive := r.Object(); alive {
		return object.Name()
	} else if r.ref == 0 {
		return "none"
	}
	name, fate := r.state.epitaph(r.ref)
	return "dangling (" + name + ", " + fate + ")"
}

// epitaph says what a dangling reference referred to, and what became of that.
func (s *State) epitaph(ref heap.Ref) (name, fate string) {
	class := s.view.Program().Units[ref.Class()]
	if !class.IsClass() {
		return class.Describe(), "ended"
	}
	if d, known := s.register.deathOf(ref); known {
		return d.name(), "killed at " + Place(d.kill)
	}
	return class.Name, "killed long ago"
}

// Array is an array.
type Array struct {
	state   *State
	array   heap.Array
	element *link.Type
	holder  Instance
}

// Len returns the number of elements.
func (a Array) Len() int { return a.array.Count() }

func (a Array) String() string {
	if a.array.Dimensions() == 0 {
		return "an array that is not made yet"
	}
	bounds := make([]string, a.array.Dimensions())
	for i := range bounds {
		bounds[i] = fmt.Sprintf("%d:%d", a.array.Bounds(i).Lower, a.array.Bounds(i).Upper)
	}
	return fmt.Sprintf("%v array (%s)", a.element, strings.Join(bounds, ", "))
}

// Element returns the element with a row-major index. Its name is its subscripts in parentheses.
func (a Array) Element(index int) Variable {
	v := Variable{Name: inspect.Subscripts(a.array, index), Type: a.element.String(), Value: a.valueAt(index), holder: a.holder}
	if a.holder.address != 0 {
		v.read = func() Value { return a.valueAt(index) }
	}
	return v
}

func (a Array) valueAt(index int) Value {
	if a.element.Kind == bytecode.Boolean {
		return Boolean(*a.array.Element(index).Byte() != 0)
	}
	return a.state.read(a.array.Element(index), a.element)
}

// At returns the value of a subscripted variable.
func (a Array) At(subscripts []int64) (Value, error) {
	if len(subscripts) != a.array.Dimensions() {
		return nil, fmt.Errorf("the number of subscripts is wrong for %v", a)
	}
	index := uint64(0)
	for i, subscript := range subscripts {
		bounds := a.array.Bounds(i)
		if subscript < bounds.Lower || subscript > bounds.Upper {
			return nil, fmt.Errorf("the subscript %d is outside %d:%d", subscript, bounds.Lower, bounds.Upper)
		}
		index = index*bounds.Extent() + uint64(subscript-bounds.Lower)
	}
	return a.valueAt(int(index)), nil
}

// read returns the value of the variable at an address.
func (s *State) read(at heap.Address, t *link.Type) Value {
	words := at.Words(t.Words())
	switch t.Kind {
	case bytecode.Integer:
		return Integer(words[0])
	case bytecode.Real:
		return Real(math.Float64frombits(words[0]))
	case bytecode.Single:
		return Real(inspect.Single(words[0]))
	case bytecode.Boolean:
		return Boolean(words[0] != 0)
	case bytecode.Character:
		return Character(words[0])
	case bytecode.Text:
		text := heap.Text{Start: heap.Address(words[0]), Span: words[1]}
		return Text{text.Runes(), text.Index(), text.Start}
	case bytecode.Ref:
		return Reference{s, heap.Ref(words[0])}
	case bytecode.Array:
		if words[0] == 0 {
			return Opaque("not passed yet")
		}
		return Array{state: s, array: heap.Array(words[0]), element: t.Element}
	case bytecode.Name:
		return s.readName(heap.Instance(words[0]), words[1], t.Element)
	}
	return Opaque("a " + strings.ToLower(t.Kind.String()))
}

// readThunk returns the value of an actual parameter that is a simple variable or a number.
func (s *State) readThunk(environment heap.Instance, where uint64) Value {
	const unknown = Opaque("an expression called by name")
	if environment == 0 || environment.FindCut() != 0 {
		return unknown
	}
	thunk := s.view.Thunk(where)
	if thunk.Get == nil || len(thunk.Get.Instructions) != 2 {
		return unknown
	}
	switch in := &thunk.Get.Instructions[0]; {
	case in.Op == bytecode.Load && in.B == bytecode.NoRegister:
		field := thunk.Module.Field(in)
		return Instance{s, environment}.container(field.Unit).variable(field).Value
	case in.Op == bytecode.Constant && thunk.ThunkType.Kind == bytecode.Integer:
		return Integer(in.K)
	case in.Op == bytecode.Constant && thunk.ThunkType.IsReal():
		return Real(math.Float64frombits(uint64(in.K)))
	}
	return unknown
}

// readName returns the variable behind a parameter called by name, if finding it takes no code. See ir.NameThunk.
func (s *State) readName(holder heap.Instance, where uint64, t *link.Type) Value {
	if where&ir.NameThunk != 0 || holder == 0 {
		return s.readThunk(holder, where)
	}
	at := heap.Address(holder) + heap.Address(where>>ir.NameOffsetShift)
	switch {
	case holder.State() == heap.Deleted:
		return Opaque("a variable of a deleted instance")
	case where&ir.NameByte != 0:
		return Boolean(*at.Byte() != 0)
	case where&ir.NameInteger != 0:
		t = &link.Type{Kind: bytecode.Integer}
	case where&(ir.NameReal|ir.NameSingle) != 0:
		t = &link.Type{Kind: bytecode.Real}
	}
	return s.read(at, t)
}
