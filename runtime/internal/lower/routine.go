package lower

import (
	"slices"

	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/link"
)

// Translate returns the unoptimised code of a routine, whose instructions last until the next. It is a draft if that is asked for and possible.
func (t *Translator) Translate(r *ir.Routine, draft bool) *ir.Code {
	code := &ir.Code{Routine: r, Draft: r.Role == ir.Start || draft && t.canDraft(r), Instrs: t.workspace[:0], Classes: make([]ir.Class, 1)}
	b := &builder{Translator: t, code: code, statics: map[*link.Unit]ir.Reg{}}
	u := r.Function.Unit
	b.origin = ir.Origin{Module: u.Module, Scope: &ir.Scope{Unit: u, Thunk: r.Role == ir.Get || r.Role == ir.Locator}}
	// Outside its loops a sequel is cold, and inlining there would only enlarge its frame.
	b.repeats = u.Sole != u && r.From == nil || r.Function.ThunkType != nil
	if code.Draft && r.Role != ir.Start {
		b.do(ir.Warm)
	}
	var result value
	switch r.Role {
	case ir.Start:
		b.call(u, place{reg: b.static(t.Program.Root)}, nil)
		b.do(ir.Halt)
	case ir.Handler:
		b.call(u, b.linkParameter(u.Parent, true), b.parameters(u.Parameters))
		b.fail(ir.Unhandled)
	case ir.Body:
		result = b.translateBody(r, u)
	default:
		result = b.translateThunk(r)
	}
	b.do(ir.Return, result.words()...)
	if !code.Draft {
		r.Size = len(code.Instrs)
	}
	return b.finish()
}

// takesLink reports whether the routine of a block, procedure or switch is given its static link.
func takesLink(u *link.Unit) bool { return u.Indirect || u.Parent.Sole == nil }

// linkParameter declares the routine's first parameter, if it is given one, and returns the static link.
func (b *builder) linkParameter(parent *link.Unit, given bool) place {
	if parent.Sole == nil {
		b.code.Parameters = []ir.Reg{b.code.NewReg(ir.Pointer)}
		return place{reg: b.code.Parameters[0]}
	}
	if given {
		b.code.Parameters = []ir.Reg{ir.NoReg}
	}
	if parent.Sole.Permanent {
		return place{reg: b.static(parent.Sole)}
	}
	return place{reg: b.load(ir.Pointer, link.Display, b.base(), b.displayEntry(parent))}
}

func (b *builder) newValues(parameters []link.Parameter) []value {
	values := make([]value, len(parameters))
	for i, p := range parameters {
		values[i] = b.newValue(p.Type)
	}
	return values
}

func (b *builder) parameters(parameters []link.Parameter) []value {
	values := b.newValues(parameters)
	b.code.Parameters = append(b.code.Parameters, flatten(values)...)
	return values
}

func (b *builder) translateBody(r *ir.Routine, u *link.Unit) value {
	a := &activation{unit: u, parent: u.Parent, needs: r.Needs}
	if u.IsClass() || r.From != nil {
		a.self, a.underWay = b.code.NewReg(ir.Pointer), r.From != nil
		b.code.Parameters = []ir.Reg{a.self}
		if u.Permanent {
			a.self = b.static(u)
		}
		a.link.reg = b.linkOf(a.self)
		return b.run(a, b.newValues(u.Parameters))
	}
	a.link = b.linkParameter(u.Parent, takesLink(u))
	return b.run(a, b.parameters(u.AllParameters()))
}

// canDraft reports whether better code could take over from a draft in each of the routine's loops.
func (t *Translator) canDraft(r *ir.Routine) bool {
	loops := func(code *link.Code, f *link.Function) bool {
		return code != nil && t.outlineOf(code, f.Module).loops
	}
	if f := r.Function; r.Role != ir.Body {
		return !loops(f.Get, f) && !loops(f.Locate, f)
	}
	u := r.Function.Unit
	return !u.Lands() && !slices.ContainsFunc(u.Layers, func(layer *link.Unit) bool {
		return layer.Function.Body.Carries || loops(layer.Function.Head, layer.Function)
	})
}

// Sequel returns the routine that takes over from a draft of r at the head of a loop.
func (t *Translator) Sequel(r *ir.Routine, from *bytecode.Instruction) *ir.Routine {
	key := routineKey{function: r.Function, from: from}
	if t.byKey[key] == nil {
		t.byKey[key] = &ir.Routine{Function: r.Function, From: from, Grace: r.Grace}
	}
	return t.byKey[key]
}

// poll begins a round of a loop in the given instance. A draft
// needs no Poll, because it runs only so long.
func (b *builder) poll(instance ir.Reg, head *bytecode.Instruction) {
	if b.code.Draft {
		b.emit(ir.NoReg, ir.Operation{Op: ir.Warm, Detail: &ir.Detail{Head: head}}, instance)
	} else {
		b.do(ir.Poll)
	}
}
