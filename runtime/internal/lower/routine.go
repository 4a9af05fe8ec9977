package lower

import (
	"slices"

	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/link"
)

// Translate returns the unoptimised code of a routine. It is a draft if that is asked for and possible.
func (t *Translator) Translate(r *ir.Routine, draft bool) *ir.Code {
	code := &ir.Code{Routine: r, Draft: draft && t.canDraft(r), Base: t.heap.Base, Instrs: t.workspace[:0], Classes: make([]ir.Class, 1)}
	b := &builder{Translator: t, code: code, statics: map[*link.Unit]ir.Reg{}}
	u := r.Function.Unit
	b.origin = ir.Origin{Module: u.Module, Scope: b.newScope(u, r.Role == ir.Get || r.Role == ir.Locator)}
	// Outside its loops a sequel is cold, and inlining there would only enlarge its frame.
	b.repeats = u.Sole != u && r.From == nil || r.Function.ThunkType != nil
	b.poll(ir.NoReg, nil)
	var result value
	switch r.Role {
	case ir.Start:
		b.call(u, place{reg: b.static(t.Program.Root)}, nil)
		b.emit(ir.Instr{Op: ir.Halt})
	case ir.Handler:
		b.call(u, b.linkParameter(u.Parent), b.parameters(u.Parameters))
		b.fail(ir.Unhandled, ir.NoReg)
	case ir.Body:
		result = b.translateBody(r, u)
	default:
		result = b.translateThunk(r)
	}
	b.emit(ir.Instr{Op: ir.Return, A: result.first, B: result.second})
	return b.finish()
}

func (b *builder) newScope(u *link.Unit, thunk bool) *ir.Scope {
	scope := &ir.Scope{Unit: u, Thunk: thunk, Caller: b.origin}
	b.code.Scopes = append(b.code.Scopes, scope)
	return scope
}

// linkParameter declares the routine's first parameter. Callers need not pass it if the parent has one instance.
func (b *builder) linkParameter(parent *link.Unit) place {
	if parent.Sole == nil {
		b.code.Parameters = append(b.code.Parameters, b.code.NewReg(ir.Pointer))
		return place{reg: b.code.Parameters[0]}
	}
	b.code.Parameters = append(b.code.Parameters, ir.NoReg)
	if parent.Sole.Permanent {
		return place{reg: b.static(parent.Sole)}
	}
	return place{reg: b.load(ir.Pointer, ir.NoReg, b.displayEntry(parent))}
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
		a.link.reg = b.load(ir.Pointer, a.self, heap.InstanceLink)
		return b.run(a, b.newValues(u.Parameters))
	}
	a.link = b.linkParameter(u.Parent)
	return b.run(a, b.parameters(u.AllParameters()))
}

// canDraft reports whether better code could take over from a draft in each of the routine's loops.
func (t *Translator) canDraft(r *ir.Routine) bool {
	loops := func(code *link.Code, f *link.Function) bool {
		return code != nil && slices.Contains(t.outlineOf(code, f.Module).loopHead, true)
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
		t.byKey[key] = &ir.Routine{Function: r.Function, From: from}
	}
	return t.byKey[key]
}

// poll begins a routine, or a round of a loop in the given instance. A draft
// needs no Poll, because it runs only so long.
func (b *builder) poll(instance ir.Reg, head *bytecode.Instruction) {
	if b.code.Draft {
		b.emit(ir.Instr{Op: ir.Warm, A: instance, Detail: head})
	} else {
		b.emit(ir.Instr{Op: ir.Poll})
	}
}

func (b *builder) mayInline() bool { return b.options.Inline && !b.code.Draft }
