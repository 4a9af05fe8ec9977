package link

import (
	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/internal/builtin"
)

// Unit is a syntactic unit of the linked program.
//
// A unit is concrete if the program makes instances of just that unit. Facts
// called "of the layer" hold if they hold for any concrete unit that has this
// one in its prefix sequence.
type Unit struct {
	*bytecode.Unit
	Module         *Module
	Parent, Prefix *Unit
	// Layers is the prefix sequence, ending with the unit itself.
	Layers []*Unit
	// Level is the depth in the unit tree. The root's is zero.
	Level      int
	Parameters []Parameter
	Result     *Type
	Fields     []*Field
	Function   *Function
	// Go is the function behind an external Go procedure.
	Go *builtin.Function

	// Number is the shape number, and the index in GDISPLAY. The units that have
	// this one as a layer are the Span numbers from it.
	Number, Span uint32
	// Size is the size of an instance in bytes.
	Size int

	Concrete bool
	// Instances lists the concrete units that have this layer.
	Instances []*Unit
	// Sole is the only instance unit of the layer, if that has at most one
	// instance at a time. The layer's entry in GDISPLAY is then set once, on entry.
	Sole *Unit
	// Permanent marks a concrete unit whose one instance lasts as long as the program.
	Permanent bool
	// Referable marks a concrete unit whose instances have an item in H.
	Referable bool
	// Mortal says of the layer that an instance can be deleted while something refers to it.
	Mortal bool
	// Dangles says of a class that a reference which it qualifies can dangle.
	Dangles bool
	// Stranded says of the layer that an instance can outlive part of its static chain.
	Stranded bool
	// Fragile says of the layer that an instance, or part of its static chain, can be deleted.
	Fragile bool
	// Hosts says of the layer that objects can be local to its instances.
	Hosts bool
	// Disturbs marks a concrete unit whose body can reach a kill or a coroutine operation.
	Disturbs bool
	// Heads marks a concrete unit whose instances are linked into the chain of
	// objects and system heads, through their control words.
	Heads bool
	// Catches marks a concrete unit that has the layer CatchingErrors.
	Catches bool
	// Indirect marks a procedure that is called through a virtual or formal.
	Indirect bool
	// Open lists the code inside this unit that can run without being named by
	// the unit's own code: class bodies, their procedures, and matches.
	Open []*Function

	matches    map[*Virtual]Match
	exported   map[string]*Unit
	virtuals   []*Virtual
	labels     []*Label
	subclasses []*Unit
	localTo    []*Unit // the layers to which instances of this concrete unit are local
	repeats    bool
	landing    bool // it has a label that is reached by more than a jump
}

// Parameter is a formal parameter.
type Parameter struct {
	Type   *Type
	Copied bool
}

// Field is an attribute.
type Field struct {
	*bytecode.Attribute
	Unit *Unit
	Type *Type
	// Place is the distance in bytes from the start of the instance.
	Place int

	number, index int // among all attributes, and those of its unit
	assignments   int
	lowerBounds   []int64
	boundsVary    bool
}

// IsParameter reports whether the attribute is a formal parameter.
func (f *Field) IsParameter() bool { return f.index < len(f.Unit.Parameters) }

// DeclaresArray reports whether the attribute is a declared array. No other attribute holds that array, but a parameter.
func (f *Field) DeclaresArray() bool {
	return f.Type.Kind == bytecode.Array && f.Dimensions > 0 && !f.IsParameter()
}

// Virtual is a virtual quantity.
type Virtual struct {
	Name string
	Unit *Unit
	Type *Type

	node         *Function // stands for its matches in the call graph
	passedAround bool
}

// Match is the procedure, switch or label that matches a virtual. It is zero if there is none.
type Match struct {
	Procedure *Unit
	Label     *Label
}

// Label is a label in a unit's body.
type Label struct {
	*bytecode.LabelTarget
	Unit *Unit
	// Number is positive if the label is reached by more than a jump.
	Number int
}

// Function is the code of a unit or a thunk.
type Function struct {
	// Unit is the unit itself, or the one whose code contains the thunk.
	Unit   *Unit
	Module *Module
	// ThunkType is the type of a thunk's actual parameter, and nil for a unit's code.
	ThunkType *Type
	// Head and Body are a unit's, Get and Locate a thunk's. One that is empty is nil.
	Head, Body, Get, Locate *Code

	// Disturbs says that running it can reach a kill or a coroutine operation.
	Disturbs bool
	// Fields are the attributes that it accesses through GDISPLAY, and Reads the entries that it reads.
	Fields []*Field
	Reads  []*Unit
	// Refers is the code that it names.
	Refers []*Function

	callers           []*Function
	writes            *Regions
	verified, reached bool
}

// Code is a sequence of instructions with its types resolved.
type Code struct {
	Instructions []bytecode.Instruction
	Types        []*Type
	// Size counts the instructions that do something.
	Size int
	// Carries says that a register holds a value at the head of a loop.
	Carries bool
}

func (f *Function) codes() []*Code {
	var codes []*Code
	for _, code := range [...]*Code{f.Head, f.Body, f.Get, f.Locate} {
		if code != nil {
			codes = append(codes, code)
		}
	}
	return codes
}

// HasLayer reports whether layer is in the prefix sequence of u.
func (u *Unit) HasLayer(layer *Unit) bool {
	depth := len(layer.Layers) - 1
	return depth < len(u.Layers) && u.Layers[depth] == layer
}

// Within reports whether u is outer, or is declared somewhere inside it.
func (u *Unit) Within(outer *Unit) bool {
	for u.Level > outer.Level {
		u = u.Parent
	}
	return u == outer
}

// Sees reports whether the static chain of an instance of u has the layer (Bartol, Lemma 5.3).
func (u *Unit) Sees(layer *Unit) bool {
	for ; u != nil; u = u.Parent {
		if u.HasLayer(layer) {
			return true
		}
	}
	return false
}

// Repeats reports whether the layer may occur twice on one static chain.
func (u *Unit) Repeats() bool { return u.repeats }

// SystemPath leads from the static link of an object of class u to the head of
// its quasi-parallel system: the instance that declares the first class of its
// prefix sequence, not counting those of the environment. Each step is to the
// nearest instance with the layer that declares the next prefix.
func (u *Unit) SystemPath() (path []*Unit) {
	for ; u.System == bytecode.NoUnit && u.Prefix != nil; u = u.Prefix {
		path = append(path, u.Prefix.Parent)
	}
	if system := u.Module.unit(u.System); system != nil && system != u.Parent {
		path = append(path, system)
	}
	return path
}

// MatchOf returns the match of v in an instance of u.
func (u *Unit) MatchOf(v *Virtual) Match {
	for ; u != nil; u = u.Prefix {
		if match, ok := u.matches[v]; ok {
			return match
		}
	}
	return Match{}
}

// HolderOf returns the layer of the holder of a virtual that a verified instruction
// names. On the static chain that is the name's static container: the unit with
// the match that the function sees or, if it sees none, with the specification.
func (f *Function) HolderOf(in *bytecode.Instruction) *Unit {
	u, v := f.Unit, f.Module.Virtual(in)
	if in.B != bytecode.NoRegister {
		return v.Unit
	}
	for !u.HasLayer(v.Unit) {
		u = u.Parent
	}
	for u != v.Unit && u.matches[v] == (Match{}) {
		u = u.Prefix
	}
	return u
}

// Lands reports whether a goto from another activation can arrive in an instance of u.
func (u *Unit) Lands() bool {
	return anyLayer(u, func(layer *Unit) bool { return layer.landing })
}

// IsClass reports whether instances of u are objects.
func (u *Unit) IsClass() bool { return u.Kind == bytecode.Class }

// IsBlock reports whether instances of u can head a quasi-parallel system.
func (u *Unit) IsBlock() bool {
	return u.Kind == bytecode.Block || u.Kind == bytecode.PrefixedBlock || u.Kind == bytecode.Program || u.Parent == nil
}

// IsCallable reports whether u is a procedure or a switch.
func (u *Unit) IsCallable() bool {
	return u.Kind == bytecode.ProcedureUnit || u.Kind == bytecode.SwitchUnit
}

// Place returns where the unit is declared, or where the block begins.
func (u *Unit) Place() diag.Span { return u.Module.Span(u.Position) }

// AllParameters returns the parameters of all the layers of u.
func (u *Unit) AllParameters() []Parameter {
	if u.Prefix == nil {
		return u.Parameters
	}
	var all []Parameter
	for _, layer := range u.Layers {
		all = append(all, layer.Parameters...)
	}
	return all
}

// Describe names an instance of u in a report.
func (u *Unit) Describe() string {
	switch {
	case u.Parent == nil:
		return "the environment"
	case u.Kind == bytecode.Program:
		return "main program"
	case u.Kind == bytecode.ProcedureUnit:
		return "procedure " + u.Name
	case u.Kind == bytecode.SwitchUnit:
		return "switch " + u.Name
	case u.Kind == bytecode.Class:
		return "object " + u.Name
	case u.Kind == bytecode.PrefixedBlock:
		return u.Prefix.Name + " block"
	case u.Parent.Kind == bytecode.Program:
		return "main block"
	}
	return "block"
}
