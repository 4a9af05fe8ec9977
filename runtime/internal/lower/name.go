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

// makeName passes a thunk by name. A simple variable is located at once, unless
// using it might have to fail because the caller's static chain has been cut.
func (f *body) makeName(thunk *link.Function, as *link.Type) value {
	field := simpleVariable(thunk)
	if field != nil && field.Type == as && (!f.Program.Disturbs || f.anchor() == ir.NoReg) {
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
	offset := int64(field.Place) << ir.NameOffsetShift
	return value{first: holder.reg, second: b.compute(ir.Word, ir.Instr{Op: ir.Const, K: offset, Field: field})}
}

func (b *builder) translateThunk(r *ir.Routine) value {
	thunk := r.Function
	a := &activation{link: b.linkParameter(thunk.Unit), parent: thunk.Unit, entry: b.origin}
	b.emit(ir.Instr{Op: ir.Nop, Detail: a})
	if r.Role == ir.Locator && thunk.Locate == nil {
		return value{first: a.link.reg, second: b.entryOf(b.thunkRoutine(thunk, r.As), ir.NameThunk)}
	}
	// The routine's first scope began before the static link was at hand.
	b.origin.Scope = b.newScope(thunk.Unit, true)
	b.origin.Scope.Caller = ir.Origin{}
	if thunk.Disturbs && b.Program.Kills {
		b.origin.Scope.Anchor = a.anchor()
	}
	if b.options.Instances {
		b.origin.Scope.Anchor = a.link.reg
	}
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
		name.second = b.compute(ir.Word, ir.Instr{Op: ir.ConvertName, A: name.second, Detail: ir.Conversion{From: thunk.ThunkType, To: k.as}})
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
	small := thunk.Get.Size <= tinySize || thunk.Get.Size <= specialiseSize && f.growth <= 2*inlineBudget
	if f.mayInline() && small && len(f.inlined) <= 2*maxInlineDepth {
		outside := f.origin
		f.growth += thunk.Get.Size
		f.origin = ir.Origin{Scope: f.newScope(thunk.Unit, true), Module: thunk.Module}
		if thunk.Disturbs && f.Program.Kills {
			f.origin.Scope.Anchor = k.maker.anchor()
		}
		v = f.runThunk(k, role)
		f.origin = outside
	} else {
		r := f.thunkRoutine(thunk, k.as)
		if role == ir.Locator {
			r = f.RoutineAt(r.Entry + ir.EntrySize)
		}
		v = f.withResult(result, ir.Instr{Op: ir.Call, Routine: r, Args: arguments(thunk.Unit, f.container(k.maker, thunk.Unit).reg, nil)})
	}
	f.returned(f.activation, thunk.Disturbs)
	return v
}

// throughThunk yields what located does for a located name, and otherwise calls a routine of the thunk.
func (f *body) throughThunk(name value, t *link.Type, entryOffset int64, located func() value) value {
	result, isLocated, done := f.newValue(t), f.code.NewLabel(), f.code.NewLabel()
	f.branch(f.word(ir.And, name.second, ir.NameThunk), ir.Equal, 0, isLocated)
	f.move(result, f.withResult(t, ir.Instr{Op: ir.CallIndirect, A: name.second, K: entryOffset - ir.NameThunk, Args: []ir.Reg{name.first}}))
	f.returned(f.activation, f.Program.Disturbs)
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
	case k != nil:
		return f.evaluate(k, ir.Get)
	case !t.IsValue(): // only a variable can be located
		v := f.withResult(t, ir.Instr{Op: ir.CallIndirect, A: name.second, K: -ir.NameThunk, Args: []ir.Reg{name.first}})
		f.returned(f.activation, f.Program.Disturbs)
		return v
	}
	return f.throughThunk(name, t, 0, func() value {
		v := f.newValue(t)
		for i, word := range v.words() {
			f.emit(ir.Instr{Op: ir.LoadAt, Dest: word, A: name.first, B: name.second, K: int64(i * heap.WordSize), Detail: t})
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
	if k := name.known; k != nil && k.field != nil {
		if t.Kind == bytecode.Ref {
			f.checkReference(k.holder.reg, v.first)
		}
		f.storeField(k.holder.reg, k.field, v)
		return
	}
	if t.Kind == bytecode.Ref {
		f.checkReference(name.first, v.first)
	}
	for i, word := range v.words() {
		f.emit(ir.Instr{Op: ir.StoreAt, A: name.first, B: name.second, C: word, K: int64(i * heap.WordSize), Detail: t})
	}
}

func (f *body) translateClosure() {
	in := f.in
	switch in.Op {
	case bytecode.MakeName:
		f.set(f.makeName(f.module.Thunks[in.K], f.typeOf(in.A).Element))
	case bytecode.LoadName:
		f.set(f.loadName(f.get(in.B), f.typeOf(in.B).Element))
	case bytecode.LocateName, bytecode.LocateText:
		name := f.locateName(f.get(in.B), f.typeOf(in.B).Element)
		if in.Op == bytecode.LocateName && (name.known == nil || name.known.field == nil) {
			found := f.code.NewLabel()
			f.branch(f.word(ir.And, name.second, ir.NameThunk), ir.Equal, 0, found)
			f.fail(ir.NotAVariable, ir.NoReg)
			f.mark(found)
		}
		f.set(name)
	case bytecode.StoreName:
		f.storeName(f.get(in.B), f.get(in.C), f.typeOf(in.B).Element)
	case bytecode.MakeProcedure:
		holder := f.retained(f.unit().Parent)
		f.set(value{holder.reg, f.entryOf(f.routineOf(f.unit()), 0), &known{procedure: f.unit(), holder: holder}})
	case bytecode.MakeVirtual:
		v := f.module.Virtual(in)
		holder := f.retained(f.function.HolderOf(in)).reg
		f.set(value{first: holder, second: f.word(ir.Virtual, holder, f.columnOf(v, v.Type.Kind == bytecode.Label))})
	default:
		label, holder := f.module.Label(in), f.container(f.activation, f.unit())
		if label.Local {
			holder = f.holderOf(f.unit(), true)
		}
		f.set(value{first: holder.reg, second: f.constant(ir.Word, int64(label.Number))})
	}
}
