package lower

import (
	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/link"
)

func nameOf(t *link.Type) *link.Type { return &link.Type{Kind: bytecode.Name, Element: t} }

// simpleVariable returns the attribute that the thunk names, if it does nothing else.
func simpleVariable(thunk *link.Function) *link.Field {
	if thunk.Locate == nil || len(thunk.Locate.Instructions) != 2 {
		return nil
	}
	locate, end := &thunk.Locate.Instructions[0], &thunk.Locate.Instructions[1]
	if locate.Op != bytecode.Locate || locate.B != bytecode.NoRegister || end.Op != bytecode.Return || end.B != locate.A {
		return nil
	}
	return thunk.Module.Field(locate)
}

// passedName returns the parameter called by name that the thunk evaluates, if it does nothing else.
func passedName(thunk *link.Function) *link.Field {
	code := thunk.Get.Instructions
	if len(code) != 3 || code[0].Op != bytecode.Load || code[0].B != bytecode.NoRegister ||
		code[1].Op != bytecode.LoadName || code[1].B != code[0].A || code[2].Op != bytecode.Return || code[2].B != code[1].A {
		return nil
	}
	return thunk.Module.Field(&code[0])
}

// makeName passes a thunk by name. A simple variable is located at once, and a name passed on as it is, unless
// using it might have to fail because the caller's static chain has been cut.
func (f *body) makeName(thunk *link.Function, as *link.Type) value {
	uncut := !f.Program.Disturbs || f.anchor() == ir.NoReg
	if field := passedName(thunk); field != nil && field.Type.Element == as && as.IsValue() && uncut && narrowness(as, thunk.Module) == 0 {
		return f.attribute(f.container(f.activation, field.Unit), field)
	}
	if field := simpleVariable(thunk); field != nil && field.Type == as && uncut {
		v := f.locate(f.container(f.activation, field.Unit), field)
		v.known = &known{field: field, holder: f.container(f.activation, field.Unit)}
		return v
	}
	return value{
		first:  f.container(f.activation, thunk.Unit).reg,
		second: f.entryOf(f.thunkRoutine(thunk, as), ir.NameThunk),
		known:  &known{thunk: thunk, maker: f.activation, as: as},
	}
}

func (b *builder) locate(holder place, field *link.Field) value {
	where := int64(field.Place)<<ir.NameOffsetShift | narrowness(field.Type, field.Unit.Module)
	return value{first: holder.reg, second: b.compute(ir.Word, ir.Operation{Op: ir.PlaceOf, Bits: where, Field: field})}
}

// narrowness returns the flag that a name has for a variable of type t in module m.
func narrowness(t *link.Type, m *link.Module) int64 {
	if t.Kind == bytecode.Integer && m.IsPortable() {
		return ir.NameNarrow
	}
	return 0
}

func (b *builder) translateThunk(r *ir.Routine) value {
	thunk := r.Function
	a := &activation{link: b.linkParameter(thunk.Unit, true), parent: thunk.Unit, entry: b.origin}
	b.await(a, ir.Nop)
	if r.Role == ir.Locator && thunk.Locate == nil {
		return value{first: a.link.reg, second: b.entryOf(b.thunkRoutine(thunk, r.As), ir.NameThunk)}
	}
	// The routine's first scope began before the static link was at hand.
	scope := &ir.Scope{Unit: thunk.Unit, Thunk: true}
	if b.options.Instances {
		scope.Anchor = b.keep(scope, a.link.reg)
	} else if thunk.Disturbs && b.Program.Kills {
		scope.Anchor = b.keep(scope, a.anchor())
	}
	b.origin.Scope = scope
	return b.runThunk(&known{thunk: thunk, maker: a, as: r.As}, r.Role)
}

// runThunk translates a thunk's code in the environment of its call (Standard 4.6.4).
func (b *builder) runThunk(k *known, role ir.Role) value {
	thunk := k.thunk
	b.inlined = append(b.inlined, thunk)
	defer func() { b.inlined = b.inlined[:len(b.inlined)-1] }()
	b.returned(k.maker, b.Program.Disturbs)
	if role == ir.Get {
		f := &body{activation: k.maker, function: thunk, source: thunk.Get, resultType: thunk.ThunkType}
		v := b.translate(f)
		if thunk.ThunkType.Kind == bytecode.Procedure && k.as.IsValue() {
			return f.dispatch(b.formalTarget(v), nil, k.as)
		}
		return b.convert(v, thunk.ThunkType, k.as)
	}
	name := b.translate(&body{activation: k.maker, function: thunk, source: thunk.Locate, resultType: nameOf(thunk.ThunkType)})
	if thunk.ThunkType != k.as {
		name.second = b.compute(ir.Word, ir.Operation{Op: ir.ConvertName, Detail: &ir.Detail{Conversion: ir.Conversion{From: thunk.ThunkType, To: k.as}}}, name.second)
		name.known = nil
	}
	return name
}

// evaluate runs a known thunk, for its value or its variable.
func (f *body) evaluate(k *known, role ir.Role) (v value) {
	thunk, result := k.thunk, k.as
	if role == ir.Locator {
		result = nameOf(k.as)
	}
	if f.worthInliningThunk(thunk) {
		outside, kept := f.origin, f.kept
		f.growth += thunk.Get.Size + 1
		scope := &ir.Scope{Unit: thunk.Unit, Thunk: true, Caller: outside}
		if thunk.Disturbs && f.Program.Kills {
			scope.Anchor = f.keep(scope, k.maker.anchor())
		}
		f.origin = ir.Origin{Scope: scope, Module: thunk.Module}
		v = f.runThunk(k, role)
		f.origin, f.kept = outside, kept
	} else {
		r := f.thunkRoutine(thunk, k.as)
		if role == ir.Locator {
			r = f.RoutineAt(r.Entry + ir.EntrySize)
		}
		effects := f.writing(func() *link.Regions { return f.Program.Writes(thunk) })
		v = f.withResult(result, ir.Operation{Op: ir.Call, Routine: r, Detail: effects}, f.container(k.maker, thunk.Unit).reg)
	}
	f.returned(f.activation, thunk.Disturbs)
	return v
}

func (f *body) callThunk(name value, t *link.Type, entryOffset int32) value {
	call := ir.Operation{Op: ir.CallIndirect, Offset: entryOffset - ir.NameThunk, Detail: f.writing(f.Program.ThunkWrites)}
	v := f.withResult(t, call, name.second, name.first)
	f.returned(f.activation, f.Program.Disturbs)
	return v
}

// throughThunk yields what located does for a located name, and otherwise calls a routine of the thunk.
func (f *body) throughThunk(name value, t *link.Type, entryOffset int32, located func() value) value {
	result, isLocated, done := f.newValue(t), f.code.NewLabel(), f.code.NewLabel()
	f.branch(f.word(ir.And, name.second, ir.NameThunk), ir.Equal, 0, isLocated)
	f.move(result, f.callThunk(name, t, entryOffset))
	f.jump(done)
	f.mark(isLocated)
	f.move(result, located())
	f.mark(done)
	return result
}

func (f *body) loadName(name value, t *link.Type) value {
	switch k := name.known; {
	case k != nil && k.field != nil:
		return f.loadField(k.holder.reg, k.field)
	case k != nil && k.element != nil:
		return f.loadElement(*k.element)
	case k != nil:
		return f.evaluate(k, ir.Get)
	case !t.IsValue(): // only a variable can be located
		return f.callThunk(name, t, 0)
	}
	return f.throughThunk(name, t, 0, func() value {
		v := f.newValue(t)
		for i, word := range v.words() {
			f.emit(word, ir.Operation{Op: ir.LoadAt, Offset: int32(i * heap.WordSize), Detail: &ir.Detail{Type: t, Deletable: f.Program.Disturbs}}, name.first, name.second)
		}
		return v
	})
}

// locateName finds the variable of a name. If there is none, the name stays a thunk.
func (f *body) locateName(name value, t *link.Type) value {
	switch k := name.known; {
	case k == nil:
		return f.throughThunk(name, nameOf(t), ir.EntrySize, func() value { return name })
	case k.thunk != nil && k.thunk.Locate != nil:
		return f.evaluate(k, ir.Locator)
	}
	return name
}

// storeName does nothing to a name that is still a thunk: that is the anonymous variable of LocateText.
func (f *body) storeName(name, v value, t *link.Type) {
	// The variable's dialect rules, not that of the assignment.
	if t.Kind == bytecode.Integer && f.Program.Portable && !f.module.IsPortable() {
		f.when(f.word(ir.And, name.second, ir.NameNarrow), ir.NotEqual, 0, func() { f.do(ir.Narrow, v.first) })
	}
	switch k := name.known; {
	case k != nil && k.field != nil:
		if t.Kind == bytecode.Ref {
			f.checkReference(k.holder.reg, v.first)
		}
		f.storeField(k.holder.reg, k.field, v)
		return
	case k != nil && k.element != nil:
		f.storeElement(*k.element, v)
		return
	case t.Kind == bytecode.Ref:
		f.checkReference(name.first, v.first)
	}
	detail := f.writing(f.Program.NameWrites)
	if detail.Type, detail.Deletable = t, f.Program.Disturbs; t.Kind == bytecode.Ref && (f.options.Log != nil || f.options.Track != nil && canDangle(t)) {
		// A flag that means nothing for a reference has the engine leave the store to package vm.
		name.second = f.word(ir.Or, name.second, ir.NameViaInteger)
		detail.Assignment = f.storeNumber()
	}
	for i, word := range v.words() {
		f.emit(ir.NoReg, ir.Operation{Op: ir.StoreAt, Offset: int32(i * heap.WordSize), Detail: detail}, name.first, name.second, word)
	}
}

func (f *body) translateClosure() {
	in := f.in
	switch in.Op {
	case bytecode.MakeName:
		f.set(f.makeName(f.module.Thunks[in.K], f.typeOf(in.A).Element))
	case bytecode.LoadName:
		v := f.loadName(f.get(in.B), f.typeOf(in.B).Element)
		if narrowness(f.typeOf(in.B).Element, f.module) != 0 {
			f.do(ir.Narrow, v.first) // the actual parameter may be of the other dialect
		}
		f.set(v)
	case bytecode.LocateName, bytecode.LocateText:
		name := f.locateName(f.get(in.B), f.typeOf(in.B).Element)
		if in.Op == bytecode.LocateName && (name.known == nil || name.known.thunk != nil) {
			f.when(f.word(ir.And, name.second, ir.NameThunk), ir.NotEqual, 0, func() { f.fail(ir.NotAVariable) })
		}
		f.set(name)
	case bytecode.StoreName:
		f.storeName(f.get(in.B), f.get(in.C), f.typeOf(in.B).Element)
	case bytecode.MakeProcedure:
		holder := f.retained(f.unit().Parent)
		f.set(value{first: holder.reg, second: f.entryOf(f.routineOf(f.unit()), 0), known: &known{procedure: f.unit(), holder: holder}})
	case bytecode.MakeVirtual:
		v := f.module.Virtual(in)
		holder := f.retained(f.function.HolderOf(in)).reg
		f.set(value{first: holder, second: f.match(holder, v, v.Type.Kind == bytecode.Label)})
	default:
		label, holder := f.module.Label(in), f.container(f.activation, f.unit())
		if label.Local {
			holder = f.holderOf(f.unit(), true)
		}
		f.set(value{first: holder.reg, second: f.constant(ir.Word, int64(label.Number))})
	}
}
