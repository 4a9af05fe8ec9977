package lower

import (
	"slices"

	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/link"
)

// A call through a virtual or a formal may find a procedure of any heading.
// The link step knows every procedure that it can find, so the call becomes a
// choice among their headings, and each branch passes the parameters just as a
// direct call would. Nearly always there is one heading, and no choice to make.

// maxGuarded is the greatest number of procedures among which a call tests for the small ones.
const maxGuarded = 6

// maxSearched is the greatest number of procedures among which native code finds a direct call.
// Processors that guard against Spectre predict such a search, but not an indirect call with several targets.
const maxSearched = 32

// A target is the procedure of an indirect call.
type target struct {
	candidates []*link.Unit
	// uncertain says that it may be none of the candidates, and sure that there is just one.
	uncertain, sure bool
	// entry emits the look-up of its entry.
	entry func() ir.Reg
	// link emits its static link. That must follow the parameters, which may kill the object.
	link func() place
}

// An actual is a parameter of an indirect call: a value, or a thunk that is yet to be evaluated.
type actual struct {
	value value
	thunk *link.Function
	typ   *link.Type
}

func (f *body) actuals() []actual {
	actuals := make([]actual, len(f.in.Args))
	for i, arg := range f.in.Args {
		if f.in.Op == bytecode.CallVirtual || f.in.Op == bytecode.CallFormal {
			actuals[i] = actual{value: f.get(arg), typ: f.typeOf(arg)}
		} else {
			actuals[i] = actual{thunk: f.module.Thunks[arg], typ: f.module.Thunks[arg].ThunkType}
		}
	}
	return actuals
}

func (f *body) resultWanted() *link.Type {
	if f.in.A == bytecode.NoRegister {
		return nil
	}
	return f.typeOf(f.in.A)
}

func (f *body) virtualTarget(v *link.Virtual) target {
	layer := f.function.HolderOf(f.in)
	holder, classes := f.holder(layer), f.holderClass(layer).Instances
	if holder.owner != nil {
		classes = []*link.Unit{holder.owner.unit}
	}
	t := target{
		entry: func() ir.Reg { return f.match(holder.reg, v, false) },
		link:  func() place { return f.entered(layer) },
	}
	for _, class := range classes {
		if match := class.MatchOf(v).Procedure; match == nil {
			t.uncertain = true
		} else if !slices.Contains(t.candidates, match) {
			t.candidates = append(t.candidates, match)
		}
	}
	return t
}

func (b *builder) match(holder ir.Reg, v *link.Virtual, label bool) ir.Reg {
	return b.compute(ir.Word, ir.Operation{Op: ir.Virtual, Offset: b.columnOf(v, label)}, holder)
}

func (b *builder) formalTarget(closure value) target {
	t := target{candidates: b.Program.Formals, uncertain: true, entry: func() ir.Reg { return closure.second }}
	holder := place{reg: closure.first}
	if k := closure.known; k != nil && k.procedure != nil {
		t.candidates, t.uncertain, holder = []*link.Unit{k.procedure}, false, k.holder
	}
	t.link = func() place {
		switch {
		case holder.owner != nil && b.Program.Disturbs:
			b.checkChain(holder.owner)
		case holder.owner == nil && slices.ContainsFunc(t.candidates, b.mayBeCut):
			b.do(ir.CheckChain, holder.reg)
		}
		return holder
	}
	return t
}

func (b *builder) mayBeCut(procedure *link.Unit) bool {
	return procedure.Parent.Stranded || procedure.Parent.Fragile && b.Program.Disturbs
}

func usageOf(actuals []actual, wanted *link.Type) ir.Usage {
	usage := ir.Usage{Result: wanted}
	for _, a := range actuals {
		usage.Arguments, usage.Thunks = append(usage.Arguments, a.typ), a.thunk != nil
	}
	return usage
}

// byHeading groups the candidates that can take the call.
func (b *builder) byHeading(t *target, usage ir.Usage) (groups [][]*link.Unit) {
	index := map[uint64]int{}
	for _, callee := range t.candidates {
		if usage.Misfit(callee) != "" {
			t.uncertain = true
			continue
		}
		signature := b.signatureOf(callee)
		if _, ok := index[signature]; !ok {
			index[signature] = len(groups)
			groups = append(groups, nil)
		}
		groups[index[signature]] = append(groups[index[signature]], callee)
	}
	return groups
}

// dispatch calls the target, and returns its result as the wanted type, if any.
func (f *body) dispatch(t target, actuals []actual, wanted *link.Type) value {
	usage := usageOf(actuals, wanted)
	groups := f.byHeading(&t, usage)
	entry := t.entry()
	if len(groups) == 1 && !t.uncertain {
		t.sure = len(groups[0]) == 1
		return f.callGroup(t, entry, groups[0], actuals, wanted)
	}
	var result value
	if wanted != nil {
		result = f.newValue(wanted)
	}
	signature, done := f.load(ir.Word, link.Fixed, entry, ir.EntrySignature), f.code.NewLabel()
	for _, group := range groups {
		next := f.code.NewLabel()
		f.branch(signature, ir.NotEqual, int64(f.signatureOf(group[0])), next)
		f.move(result, f.callGroup(t, entry, group, actuals, wanted))
		f.jump(done)
		f.mark(next)
	}
	f.emit(ir.NoReg, ir.Operation{Op: ir.Fail, Detail: &ir.Detail{Failure: ir.WrongHeading, Usage: usage}}, entry)
	f.mark(done)
	return result
}

func (f *body) callGroup(t target, entry ir.Reg, group []*link.Unit, actuals []actual, wanted *link.Type) value {
	heading := group[0]
	args := make([]value, len(actuals))
	for i, a := range actuals {
		args[i] = f.transmit(a, heading.Parameters[i])
	}
	var result value
	if t.sure {
		result = f.call(heading, t.link(), args)
	} else {
		result = f.callAmong(group, entry, t.link(), args)
	}
	f.returned(f.activation, slices.ContainsFunc(group, func(u *link.Unit) bool { return u.Disturbs }))
	if wanted == nil {
		return value{}
	}
	return f.convert(result, heading.Result, wanted)
}

// callAmong calls whichever of the procedures has the given entry. Small ones are tested for, and inlined.
func (b *builder) callAmong(group []*link.Unit, entry ir.Reg, holder place, args []value) value {
	if len(group) == 1 {
		return b.callFound(group[0], holder, args)
	}
	result, done := b.newValue(group[0].Result), b.code.NewLabel()
	var others []*link.Unit
	left := len(group)
	try := func(callee *link.Unit, call func(*link.Unit, place, []value) value) {
		next := b.code.NewLabel()
		if left--; left > 0 {
			b.branch(entry, ir.NotEqual, int64(b.routineOf(callee).Entry), next)
		}
		b.move(result, call(callee, holder, args))
		b.jump(done)
		b.mark(next)
	}
	for _, callee := range group {
		if len(group) > maxGuarded || b.outlineOf(callee.Function.Body, callee.Module).calls || !b.worthInlining(callee, args) {
			others = append(others, callee)
		} else {
			try(callee, b.callFound)
		}
	}
	if b.options.Native && b.mayInline() && len(others) <= maxSearched && b.growth <= inlineLimit {
		b.growth += len(others)
		for _, callee := range others {
			try(callee, b.callOutOfLine)
		}
	}
	words := append([]ir.Reg{entry, holder.reg}, flatten(args)...)
	b.move(result, b.withResult(group[0].Result, ir.Operation{Op: ir.CallIndirect, Detail: b.effects(others...)}, words...))
	b.mark(done)
	return result
}

// callFound calls a procedure that a test has found. Only after that test does the holder have the procedure's layer.
func (b *builder) callFound(u *link.Unit, holder place, args []value) value {
	if holder.owner == nil && b.mayInline() {
		holder.reg = b.compute(ir.Pointer, ir.Operation{Op: ir.Assume, Unit: u.Parent}, holder.reg)
	}
	return b.call(u, holder, args)
}

// transmit passes an actual parameter in the mode of its formal (Standard 4.6).
func (f *body) transmit(a actual, formal link.Parameter) value {
	switch {
	case a.thunk == nil:
		return f.convert(a.value, a.typ, formal.Type)
	case formal.Type.Kind == bytecode.Name:
		return f.makeName(a.thunk, formal.Type.Element)
	}
	v := f.evaluate(&known{thunk: a.thunk, maker: f.activation, as: formal.Type}, ir.Get)
	if formal.Copied {
		return f.duplicate(v, formal.Type)
	}
	return v
}
