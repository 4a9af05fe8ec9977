package link

import (
	"fmt"
	"slices"

	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/diag"
)

// The verifier builds on bytecode's Validate, which has checked every index.
//
// Besides types, it guards one invariant on which on-line deletion rests: a
// closure (a procedure, label, switch or name) never outlives the procedure
// instance that holds it. So only parameters of procedures have those types,
// nothing but the call sets them, and no procedure returns one.

// verify checks a function, once, and resolves its code.
func (l *linker) verify(f *Function) {
	if f.verified {
		return
	}
	f.verified = true
	u, m := f.Unit, f.Module
	void := l.typeOf(m, bytecode.Type{})
	if f.ThunkType != nil {
		m.require(f.Get != nil && f.ThunkType.Words() > 0 && f.ThunkType.Kind != bytecode.Name, u.Position, "a thunk has no value")
		l.verifyCode(f, f.Get, f.ThunkType)
		m.require(f.Locate == nil || f.ThunkType.IsValue(), u.Position, "a thunk has no variable")
		l.verifyCode(f, f.Locate, &Type{Kind: bytecode.Name, Element: f.ThunkType})
		return
	}
	f.Head, f.Body = l.code(m, &u.Head), l.code(m, &u.Body)
	l.verifyHeading(u)
	l.verifyCode(f, f.Head, void)
	l.verifyCode(f, f.Body, u.Result)
}

func (l *linker) verifyHeading(u *Unit) {
	require := func(holds bool, fault string) { u.Module.require(holds, u.Position, fault) }
	body := u.Function.Body
	require(body != nil, "a unit has no body")
	for i, f := range u.Fields {
		parameter := u.Kind == bytecode.ProcedureUnit && i < len(u.Parameters) && u.Parameters[i].Type == f.Type
		require(f.Type.Words() > 0 && (!f.Type.IsClosure() || parameter), "an attribute has a type that it cannot have")
	}
	for i, p := range u.Parameters {
		require(!p.Copied || p.Type.Kind == bytecode.Text || p.Type.Kind == bytecode.Array, "a parameter cannot be copied")
		if u.IsCallable() {
			require(i < len(body.Types) && body.Types[i] == p.Type, "a parameter has no register")
		} else {
			require(u.IsClass() && i < len(u.Fields) && u.Fields[i].Type == p.Type, "a parameter has no attribute")
		}
	}
	switch u.Kind {
	case bytecode.SwitchUnit:
		require(u.Result.Kind == bytecode.Label && len(u.Labels) == 0, "a switch yields no label")
	case bytecode.ProcedureUnit:
		require(u.Result.IsValue() || u.Result.Kind == bytecode.Void, "a procedure has a result that it cannot have")
	default:
		require(u.Result.Kind == bytecode.Void, "a block has a result")
	}
	inners := 0
	for i := range body.Instructions {
		if body.Instructions[i].Op == bytecode.Inner {
			inners++
		}
	}
	require(inners == 0 && !u.IsClass() || inners == 1 && u.IsClass(), "inner is out of place")
	require(u.Function.Head == nil || u.IsClass() || u.Kind == bytecode.PrefixedBlock, "a head is out of place")
	if u.Host != "" {
		l.bindHost(u)
	}
}

// bindHost compares an external Go procedure with its function.
func (l *linker) bindHost(u *Unit) {
	if u.Go != nil {
		return
	}
	function, ok := l.hosts(u.Host)
	if !ok {
		refuse(diag.LibraryNotFound, u.Place(), "there is no Go function %q for the external procedure %s: a program that embeds Vistula must supply it", u.Host, u.Name)
	}
	kindOf := func(t *Type) bytecode.Kind {
		if t.IsReal() {
			return bytecode.Real
		}
		return t.Kind
	}
	var kinds []bytecode.Kind
	byName, sound := 0, true
	for i, p := range u.Parameters {
		t := p.Type
		if t.Kind == bytecode.Name {
			sound, byName, t = sound && byName == 0, i+1, t.Element
		}
		sound = sound && (t.Kind != bytecode.Array || t.Element.IsReal())
		kinds = append(kinds, kindOf(t))
	}
	if !sound || byName != function.ByName || !slices.Equal(kinds, function.Parameters) || kindOf(u.Result) != function.Result {
		refuse(diag.StaleLibrary, u.Place(), "the external procedure %s does not agree with the Go function %q, which takes %v and returns %v",
			u.Name, u.Host, function.Parameters, function.Result)
	}
	u.Go = &function
}

func (l *linker) verifyCode(f *Function, code *Code, result *Type) {
	if code == nil {
		return
	}
	v := verifier{linker: l, function: f, module: f.Module, code: code, result: result}
	for pc := range code.Instructions {
		if v.in = &code.Instructions[pc]; !v.holds() {
			f.Module.require(false, v.in.Position, fmt.Sprintf("instruction %d (%v) of %s has operands that do not fit", pc, v.in.Op, f.Unit.Describe()))
		}
	}
	f.Module.require(v.writesBeforeReads(), f.Unit.Position, "a register is read before it is written")
}
