package link

import "github.com/vistula-lang/vistula/runtime/bytecode"

// A verifier checks the instructions of one Code.
type verifier struct {
	*linker
	function *Function
	module   *Module
	code     *Code
	result   *Type
	in       *bytecode.Instruction
}

func (v *verifier) of(r bytecode.Register) *Type { return v.code.Types[r] }

func (v *verifier) are(kind bytecode.Kind, registers ...bytecode.Register) bool {
	for _, r := range registers {
		if t := v.of(r); t.Kind != kind && (kind != bytecode.Real || !t.IsReal()) {
			return false
		}
	}
	return true
}

func (v *verifier) unit() *Unit { return v.module.Units[v.in.Unit] }

func (v *verifier) inBody() bool { return v.code == v.function.Body }

// holder reports whether B, or else GDISPLAY, yields an instance with the layer.
func (v *verifier) holder(layer *Unit) bool {
	if v.in.B == bytecode.NoRegister {
		return v.function.Unit.Sees(layer)
	}
	t := v.of(v.in.B)
	return t.Kind == bytecode.Ref && (t.Class == nil || t.Class.HasLayer(layer) || layer == v.Root) && layer.IsClass()
}

// yields reports whether A, if there is one, can take a value of type t.
func (v *verifier) yields(t *Type) bool {
	return v.in.A == bytecode.NoRegister || v.of(v.in.A).Includes(t)
}

// names reports whether r is a Name for a variable of type t.
func (v *verifier) names(r bytecode.Register, t *Type) bool {
	return t.IsValue() && v.are(bytecode.Name, r) && v.of(r).Element.Agrees(t)
}

func (v *verifier) holds() bool {
	in := v.in
	switch op := in.Op; {
	case op <= bytecode.This:
		return v.holdsValue()
	case op <= bytecode.Return:
		return v.holdsControl()
	case op <= bytecode.Locate:
		return v.holdsAttribute()
	case op == bytecode.CheckObject:
		return v.are(bytecode.Ref, in.B)
	case op <= bytecode.AssignText:
		return v.holdsArrayOrText()
	case op <= bytecode.MakeLabel:
		return v.holdsClosure()
	case op <= bytecode.New:
		return v.holdsCall()
	case op == bytecode.Detach:
		return v.holder(v.unit()) && v.unit() != v.Root && (v.unit().IsClass() || v.unit().Kind == bytecode.PrefixedBlock)
	case op == bytecode.Rotate:
		return v.are(bytecode.Ref, in.B, in.C)
	case op == bytecode.SwitchError:
		return v.are(bytecode.Integer, in.B)
	}
	return v.are(bytecode.Ref, in.B)
}

func (v *verifier) holdsValue() bool {
	in := v.in
	switch in.Op {
	case bytecode.Move:
		return v.yields(v.of(in.B))
	case bytecode.Constant:
		return v.of(in.A).IsValue() && !v.are(bytecode.Text, in.A) && !v.are(bytecode.Ref, in.A)
	case bytecode.Zero:
		return !v.of(in.A).IsClosure()
	case bytecode.TextConstant:
		return v.are(bytecode.Text, in.A)
	case bytecode.Convert:
		return v.of(in.A).Accepts(v.of(in.B)) || v.of(in.A).widens(v.of(in.B))
	case bytecode.Narrow:
		return v.are(bytecode.Integer, in.B)
	case bytecode.Add, bytecode.Subtract, bytecode.Multiply, bytecode.Divide:
		return v.are(bytecode.Integer, in.A, in.B, in.C) || v.are(bytecode.Real, in.A, in.B, in.C)
	case bytecode.Power:
		return v.are(bytecode.Integer, in.A, in.B, in.C) || v.are(bytecode.Real, in.A, in.B) && v.of(in.C).IsArithmetic()
	case bytecode.Negate:
		return v.are(bytecode.Integer, in.A, in.B) || v.are(bytecode.Real, in.A, in.B)
	case bytecode.Not:
		return v.are(bytecode.Boolean, in.A, in.B)
	case bytecode.And, bytecode.Or:
		return v.are(bytecode.Boolean, in.A, in.B, in.C)
	case bytecode.Compare:
		return v.are(bytecode.Boolean, in.A) && v.of(in.B).IsValue() && !v.are(bytecode.Ref, in.B) && v.of(in.B).Agrees(v.of(in.C))
	case bytecode.Identical:
		return v.are(bytecode.Boolean, in.A) && (v.are(bytecode.Ref, in.B, in.C) || v.are(bytecode.Text, in.B, in.C))
	case bytecode.Is, bytecode.In:
		return v.are(bytecode.Boolean, in.A) && v.are(bytecode.Ref, in.B) && v.unit().IsClass() && v.unit() != v.Root
	case bytecode.Qua:
		return v.are(bytecode.Ref, in.A, in.B) && v.of(in.A).Class != nil
	case bytecode.This:
		return v.unit().IsClass() && v.unit() != v.Root && v.function.Unit.Sees(v.unit()) && v.yields(&Type{Kind: bytecode.Ref, Class: v.unit()})
	}
	return in.Op == bytecode.Statement
}

func (v *verifier) holdsControl() bool {
	in := v.in
	switch in.Op {
	case bytecode.JumpIf, bytecode.JumpUnless:
		return v.are(bytecode.Boolean, in.B)
	case bytecode.Goto:
		return v.are(bytecode.Label, in.B)
	case bytecode.Inner:
		return v.inBody()
	case bytecode.Return:
		if in.B == bytecode.NoRegister {
			return v.result.Kind == bytecode.Void
		}
		return v.result.Includes(v.of(in.B))
	}
	return true
}

func (v *verifier) holdsAttribute() bool {
	in, field := v.in, v.module.Field(v.in)
	if field == nil || !v.holder(field.Unit) || field.Local && (in.B != bytecode.NoRegister || !v.function.Unit.Within(field.Unit)) {
		return false
	}
	switch in.Op {
	case bytecode.Load:
		return v.yields(field.Type)
	case bytecode.Locate:
		return v.names(in.A, field.Type)
	case bytecode.StoreReference:
		return field.Type.Kind == bytecode.Ref && field.Type.Includes(v.of(in.C))
	}
	return field.Type.Includes(v.of(in.C))
}

func (v *verifier) holdsArrayOrText() bool {
	in := v.in
	switch in.Op {
	case bytecode.NewArray:
		return v.are(bytecode.Array, in.A) && len(in.Args) > 0 && len(in.Args)%2 == 0 && v.are(bytecode.Integer, in.Args...)
	case bytecode.LowerBound, bytecode.UpperBound:
		return v.are(bytecode.Array, in.B) && v.are(bytecode.Integer, in.A, in.C)
	case bytecode.Copy:
		return (v.are(bytecode.Array, in.B) || v.are(bytecode.Text, in.B)) && v.yields(v.of(in.B))
	case bytecode.Concatenate:
		return v.are(bytecode.Text, in.A) && v.are(bytecode.Text, in.Args...)
	case bytecode.AssignText:
		return v.are(bytecode.Text, in.B, in.C)
	}
	if !v.are(bytecode.Array, in.B) || len(in.Args) == 0 || !v.are(bytecode.Integer, in.Args...) {
		return false
	}
	switch element := v.of(in.B).Element; in.Op {
	case bytecode.LoadElement:
		return v.yields(element)
	case bytecode.StoreElement:
		return element.Includes(v.of(in.C))
	case bytecode.LocateElement:
		return v.names(in.A, element)
	}
	return true
}

func (v *verifier) holdsClosure() bool {
	in := v.in
	switch in.Op {
	case bytecode.MakeName:
		return v.are(bytecode.Name, in.A) && v.ownsThunk(in.K) && CanPass(v.module.Thunks[in.K].ThunkType, v.of(in.A).Element)
	case bytecode.LoadName:
		return v.are(bytecode.Name, in.B) && v.yields(v.of(in.B).Element)
	case bytecode.LocateName:
		return v.are(bytecode.Name, in.B) && v.names(in.A, v.of(in.B).Element)
	case bytecode.LocateText:
		return v.are(bytecode.Name, in.B) && v.of(in.B).Element.Kind == bytecode.Text && v.names(in.A, v.of(in.B).Element)
	case bytecode.StoreName:
		return v.are(bytecode.Name, in.B) && v.of(in.B).Element.IsValue() && v.of(in.B).Element.Includes(v.of(in.C))
	case bytecode.MakeProcedure:
		return v.reaches(v.unit()) && v.are(closureKind(v.unit()), in.A)
	case bytecode.MakeVirtual:
		virtual := v.module.Virtual(in)
		return v.reachesVirtual(virtual) && v.are(virtual.Type.Kind, in.A)
	}
	return v.function.Unit.Sees(v.unit()) && v.unit() != v.Root && v.are(bytecode.Label, in.A)
}

// CanPass reports whether an actual parameter of type actual may be given for
// a formal of the other type, perhaps after a call, a conversion or a check.
func CanPass(actual, formal *Type) bool {
	return formal.Accepts(actual) || actual.Kind == bytecode.Procedure && formal.IsValue()
}

func (v *verifier) ownsThunk(index int64) bool { return v.module.Thunks[index].Unit == v.function.Unit }

// reaches reports whether the holder is an instance to which callee is local. Only procedures are reached remotely.
func (v *verifier) reaches(callee *Unit) bool {
	return callee.IsCallable() && v.holder(callee.Parent) && (v.in.B == bytecode.NoRegister || callee.Kind == bytecode.ProcedureUnit)
}

func (v *verifier) reachesVirtual(virtual *Virtual) bool {
	switch virtual.Type.Kind {
	case bytecode.Label, bytecode.Switch:
		return v.in.B == bytecode.NoRegister && v.holder(virtual.Unit)
	}
	return virtual.Type.Kind == bytecode.Procedure && v.holder(virtual.Unit)
}

func (v *verifier) passes(parameters []Parameter) bool {
	if len(parameters) != len(v.in.Args) {
		return false
	}
	for i, p := range parameters {
		if !p.Type.Includes(v.of(v.in.Args[i])) {
			return false
		}
	}
	return true
}

func (v *verifier) holdsCall() bool {
	in := v.in
	switch in.Op {
	case bytecode.Call:
		return v.reaches(v.unit()) && v.passes(v.unit().Parameters) && v.yields(v.unit().Result)
	case bytecode.CallHost:
		return v.holdsHostCall(v.unit())
	case bytecode.Enter:
		block := v.unit()
		return v.inBody() && block.Parent == v.function.Unit && block.IsBlock() && block.Kind != bytecode.Program && v.passes(block.AllParameters())
	case bytecode.New:
		return v.holdsNew(v.unit())
	case bytecode.CallVirtual, bytecode.CallVirtualThunks:
		virtual := v.module.Virtual(in)
		return v.reachesVirtual(virtual) && v.holdsIndirectCall(virtual.Type.Kind)
	}
	return v.holdsIndirectCall(v.of(in.B).Kind)
}

// holdsIndirectCall leaves the parameters alone: they are matched with the procedure that the call finds.
func (v *verifier) holdsIndirectCall(callee bytecode.Kind) bool {
	in := v.in
	if in.Op == bytecode.CallVirtualThunks || in.Op == bytecode.CallFormalThunks {
		for _, thunk := range in.Args {
			if !v.ownsThunk(int64(thunk)) {
				return false
			}
		}
	}
	if callee == bytecode.Switch {
		return in.A != bytecode.NoRegister && v.are(bytecode.Label, in.A)
	}
	return callee == bytecode.Procedure && (in.A == bytecode.NoRegister || v.of(in.A).IsValue())
}

func (v *verifier) holdsHostCall(callee *Unit) bool {
	if callee.Host == "" || callee.Kind != bytecode.ProcedureUnit {
		return false
	}
	v.bindHost(callee)
	parameters := append([]Parameter(nil), callee.Parameters...)
	if byName := callee.Go.ByName - 1; byName >= 0 {
		parameters[byName].Type = parameters[byName].Type.Element
		if v.in.C != bytecode.NoRegister && !v.of(v.in.C).Includes(parameters[byName].Type) {
			return false
		}
	} else if v.in.C != bytecode.NoRegister {
		return false
	}
	return v.passes(parameters) && v.yields(callee.Result)
}

func (v *verifier) holdsNew(class *Unit) bool {
	if !class.IsClass() || class == v.Root || !v.passes(class.AllParameters()) || !v.yields(&Type{Kind: bytecode.Ref, Class: class}) {
		return false
	}
	if v.in.B != bytecode.NoRegister {
		return v.holder(class.Parent)
	}
	via := v.module.Units[v.in.K]
	return v.function.Unit.Sees(via) && (via == class.Parent || class.Parent == v.Root)
}
