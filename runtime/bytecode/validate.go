package bytecode

import (
	"fmt"
	"math"
)

// Validate checks that m is sound in structure, so that its indices can be
// followed and its chains end:
//
//   - every unit number, import, source, register, jump, text, thunk, label,
//     virtual and relation is in range;
//   - a Parent precedes its child, and no prefix sequence is a cycle;
//   - types are well formed and no deeper than MaxTypeDepth;
//   - control cannot run off the end of any code.
//
// What depends on other modules, such as offsets and the agreement of types, is
// left to the link step.
func (m *Module) Validate() error {
	v := validator{Module: m}
	if v.header(); v.err != nil {
		return v.err
	}
	for i := range m.Units {
		if v.unit(UnitNumber(i)); v.err != nil {
			return fmt.Errorf("unit %d: %w", i, v.err)
		}
	}
	for i := range m.Thunks {
		if v.thunk(&m.Thunks[i]); v.err != nil {
			return fmt.Errorf("thunk %d: %w", i, v.err)
		}
	}
	v.prefixes()
	return v.err
}

type validator struct {
	*Module
	err error
}

func (v *validator) fail(format string, args ...any) {
	if v.err == nil {
		v.err = fmt.Errorf(format, args...)
	}
}

func (v *validator) within(what string, index int64, size int) bool {
	if uint64(index) < uint64(size) {
		return true
	}
	v.fail("there is no %s %d", what, index)
	return false
}

func (v *validator) unitNumber(u UnitNumber) bool { return v.within("unit", int64(u), len(v.Units)) }

func (v *validator) optionalUnit(u UnitNumber) {
	if u != NoUnit {
		v.unitNumber(u)
	}
}

func (v *validator) position(p Position) {
	if p.Line != 0 && v.within("source", int64(p.Source), len(v.Sources)) && p.Line|p.Column|p.EndLine|p.EndColumn < 0 {
		v.fail("a position is negative")
	}
}

func (v *validator) header() {
	if len(v.Sources) == 0 {
		v.fail("it names no source")
	}
	if v.unitNumber(v.Main) {
		if kind := v.Units[v.Main].Kind; kind != Program && kind != Class && kind != ProcedureUnit {
			v.fail("the main unit is a %v", kind)
		}
	}
	for i := range v.Imports {
		v.position(v.Imports[i].Position)
	}
}

func (v *validator) unit(number UnitNumber) {
	u := &v.Units[number]
	v.within("kind of unit", int64(u.Kind), int(SwitchUnit)+1)
	if u.Kind == Stub {
		v.within("import", int64(u.Import), len(v.Imports))
	}
	if u.Parent < NoUnit || u.Parent >= number || u.Parent == NoUnit && u.Kind != Stub && number != v.Main {
		v.fail("its parent does not precede it")
	}
	if u.Exported && (u.Kind == Program || u.Kind == Block || u.Kind == PrefixedBlock) {
		v.fail("a block is exported")
	}
	v.position(u.Position)
	v.optionalUnit(u.Prefix)
	v.optionalUnit(u.System)
	v.signature(&u.Signature, 0)
	for i := range u.Attributes {
		v.attribute(&u.Attributes[i])
	}
	for i := range u.Virtuals {
		v.virtual(&u.Virtuals[i])
	}
	for _, match := range u.Matches {
		v.match(u, match)
	}
	for _, label := range u.Labels {
		if u.Kind != Stub {
			v.within("instruction", int64(label.PC), len(u.Body.Instructions))
		}
	}
	for _, external := range u.Externals {
		v.unitNumber(external)
	}
	v.code(&u.Head)
	v.code(&u.Body)
}

func (v *validator) attribute(a *Attribute) {
	if a.Offset < 0 || a.Dimensions < 0 {
		v.fail("an attribute has a negative offset or dimension")
	}
	v.valueType(&a.Type, 0)
	v.position(a.Scope)
}

func (v *validator) virtual(virtual *Virtual) {
	if kind := virtual.Type.Kind; kind != Procedure && kind != Label && kind != Switch {
		v.fail("a virtual has the type %v", kind)
	}
	v.typeOf(&virtual.Type, 0)
}

func (v *validator) match(u *Unit, match Match) {
	if !v.unitNumber(match.Unit) {
		return
	}
	virtuals := v.Units[match.Unit].Virtuals
	if !v.within("virtual", int64(match.Virtual), len(virtuals)) {
		return
	}
	if virtuals[match.Virtual].Type.Kind == Label {
		v.within("label", int64(match.Target), len(u.Labels))
	} else {
		v.unitNumber(UnitNumber(match.Target))
	}
}

// prefixes follows each prefix sequence until it meets one that is known to end.
func (v *validator) prefixes() {
	walkOf := make([]int32, len(v.Units))
	for start := range v.Units {
		walk, u := int32(start+1), UnitNumber(start)
		for ; u != NoUnit && walkOf[u] == 0; u = v.Units[u].Prefix {
			walkOf[u] = walk
		}
		if u != NoUnit && walkOf[u] == walk {
			v.fail("unit %d is its own prefix", u)
		}
	}
}

func (v *validator) thunk(t *Thunk) {
	v.unitNumber(t.Unit)
	v.typeOf(&t.Type, 0)
	v.code(&t.Get)
	v.code(&t.Locate)
}

func (v *validator) signature(s *Signature, depth int) {
	for i := range s.Parameters {
		v.valueType(&s.Parameters[i].Type, depth)
	}
	if !Procedure.mayHold(s.Result.Kind) {
		v.fail("a result is of kind %v", s.Result.Kind)
	}
	v.typeOf(&s.Result, depth)
}

func (v *validator) valueType(t *Type, depth int) {
	if t.Kind == Void {
		v.fail("a variable has no type")
	}
	v.typeOf(t, depth)
}

func (v *validator) typeOf(t *Type, depth int) {
	switch {
	case v.err != nil:
	case depth > MaxTypeDepth:
		v.fail("a type is nested too deeply")
	case t.Kind > Name, t.Kind.hasElement() != (t.Element != nil), t.Specification != nil && t.Kind != Procedure:
		v.fail("a type of kind %v is malformed", t.Kind)
	case t.Kind == Ref:
		v.optionalUnit(t.Class)
	case t.Element != nil:
		if !t.Kind.mayHold(t.Element.Kind) {
			v.fail("a type of kind %v has an element of kind %v", t.Kind, t.Element.Kind)
		}
		v.typeOf(t.Element, depth+1)
		if t.Specification != nil {
			v.signature(t.Specification, depth+1)
		}
	}
}

func (k Kind) mayHold(element Kind) bool {
	switch k {
	case Array:
		return Integer <= element && element <= Ref
	case Procedure:
		return element <= Ref || element == Label
	}
	return element != Void && element != Name
}

func (v *validator) code(c *Code) {
	for i := range c.Registers {
		v.typeOf(&c.Registers[i], 0)
	}
	if v.err != nil {
		return
	}
	for pc := range c.Instructions {
		if v.instruction(c, &c.Instructions[pc]); v.err != nil {
			v.err = fmt.Errorf("instruction %d: %w", pc, v.err)
			return
		}
	}
	if n := len(c.Instructions); n > 0 && !c.Instructions[n-1].Op.Info().Ends {
		v.fail("control runs off the end of its code")
	}
}

func (v *validator) instruction(c *Code, in *Instruction) {
	if !v.within("operation", int64(in.Op), int(OpCount)) {
		return
	}
	v.position(in.Position)
	for _, letter := range []byte(instructionSet[in.Op].Operands) {
		switch letter {
		case 'A', 'B', 'C', 'a', 'b', 'c':
			if r := *in.register(letter); r != NoRegister || letter < 'a' {
				v.within("register", int64(r), len(c.Registers))
			}
		case 'U':
			if !v.unitNumber(in.Unit) {
				return
			}
		case 'R':
			for _, r := range in.Args {
				v.within("register", int64(r), len(c.Registers))
			}
		case 'T':
			for _, thunk := range in.Args {
				v.within("thunk", int64(thunk), len(v.Thunks))
			}
		default:
			v.constant(c, in, letter)
		}
	}
}

// constant checks K. A letter that refers to Unit always follows U.
func (v *validator) constant(c *Code, in *Instruction, letter byte) {
	switch letter {
	case 'o':
		v.within("offset", in.K, math.MaxInt32)
	case 'v':
		v.within("virtual", in.K, len(v.Units[in.Unit].Virtuals))
	case 'l':
		v.within("label", in.K, len(v.Units[in.Unit].Labels))
	case 'j':
		v.within("instruction", in.K, len(c.Instructions))
	case 'r':
		v.within("relation", in.K, int(GreaterOrEqual)+1)
	case 's':
		v.within("text", in.K, len(v.Texts))
	case 't':
		v.within("thunk", in.K, len(v.Thunks))
	case 'u':
		if in.B == NoRegister {
			v.within("unit", in.K, len(v.Units))
		}
	}
}
