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

// A target is the procedure of an indirect call.
type target struct {
	candidates []*link.Unit
	// uncertain says that it may be none of the candidates.
	uncertain bool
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
		entry: func() ir.Reg { return f.word(ir.Virtual, holder.reg, f.columnOf(v, false)) },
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
			b.emit(ir.Instr{Op: ir.CheckChain, A: holder.reg})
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
		return f.callGroup(t, entry, groups[0], actuals, wanted)
	}
	var result value
	if wanted != nil {
		result = f.newValue(wanted)
	}
	signature, done := f.load(ir.Word, entry, ir.EntrySignature), f.code.NewLabel()
	for _, group := range groups {
		next := f.code.NewLabel()
		f.branch(signature, ir.NotEqual, int64(f.signatureOf(group[0])), next)
		f.move(result, f.callGroup(t, entry, group, actuals, wanted))
		f.jump(done)
		f.mark(next)
	}
	f.emit(ir.Instr{Op: ir.Fail, K: int64(ir.WrongHeading), A: entry, Detail: usage})
	f.mark(done)
	return result
}

func (f *body) callGroup(t target, entry ir.Reg, group []*link.Unit, actuals []actual, wanted *link.Type) value {
	heading := group[0]
	args := make([]value, len(actuals))
	for i, a := range actuals {
		args[i] = f.transmit(a, heading.Parameters[i])
	}
	result := f.callAmong(group, entry, t.link(), args)
	f.returned(f.activation, slices.ContainsFunc(group, func(u *link.Unit) bool { return u.Disturbs }))
	if wanted == nil {
		return value{}
	}
	return f.convert(result, heading.Result, wanted)
}

// callAmong calls whichever of the procedures has the given entry. Small ones are tested for, and inlined.
func (b *builder) callAmong(group []*link.Unit, entry ir.Reg, holder place, args []value) value {
	if len(group) == 1 {
		return b.call(group[0], holder, args)
	}
	result, done := b.newValue(group[0].Result), b.code.NewLabel()
	var others []*ir.Routine
	for i, callee := range group {
		if len(group) > maxGuarded || b.outlineOf(callee.Function.Body, callee.Module).calls || !b.worthInlining(callee, args) {
			others = append(others, b.routineOf(callee))
			continue
		}
		next := b.code.NewLabel()
		if len(others) > 0 || i < len(group)-1 {
			b.branch(entry, ir.NotEqual, int64(b.routineOf(callee).Entry), next)
		}
		b.move(result, b.call(callee, holder, args))
		b.jump(done)
		b.mark(next)
	}
	b.move(result, b.withResult(group[0].Result, ir.Instr{Op: ir.CallIndirect, A: entry, Detail: others, Args: append([]ir.Reg{holder.reg}, flatten(args)...)}))
	b.mark(done)
	return result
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
