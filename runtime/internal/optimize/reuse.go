package optimize

import (
	"slices"

	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/link"
)

// maxFacts bounds what is remembered, so that the pass is linear.
const maxFacts = 64

// An expression is an operation on operands.
type expression struct {
	op      ir.Op
	cond    ir.Cond
	a, b, c ir.Reg
	k       int64
	field   *link.Field
	unit    *link.Unit
}

// A fact says that an expression has been evaluated without error, and that holder, if any, has its value.
type fact struct {
	expression
	holder ir.Reg
}

// A reuser carries facts forwards through the code. At a join it keeps those
// that hold on every way in; at the head of a loop, those that the loop leaves alone.
type reuser struct {
	code  *ir.Code
	heap  *heap.Heap
	facts []fact
	// fixed has, for a register that is written once, the constant or the like
	// register that it copies. That holds wherever the register is read.
	fixed  []*ir.Instr
	writes []int32
	// arriving has the facts of the jumps so far to each label.
	arriving map[ir.Label][]fact
	jumps    []jumpRange
}

func reuse(code *ir.Code, h *heap.Heap) {
	u := reuser{code: code, heap: h, fixed: make([]*ir.Instr, len(code.Classes)), writes: count(code).writes,
		arriving: map[ir.Label][]fact{}, jumps: jumpRanges(code)}
	places := code.LabelPlaces()
	flows := true
	for pc := range code.Instrs {
		in := &code.Instrs[pc]
		switch in.Op {
		case ir.Mark:
			u.join(pc, flows)
		case ir.Landing:
			u.facts = nil
		default:
			u.improve(in)
			u.learn(in)
		}
		if in.Op.Has(ir.Jumps) && places[in.Target] > pc {
			u.depart(in.Target)
		}
		flows = !in.Op.Has(ir.Ends)
	}
}

func common(a, b []fact) []fact {
	return slices.DeleteFunc(a, func(f fact) bool { return !slices.Contains(b, f) })
}

func (u *reuser) depart(target ir.Label) {
	if before, ok := u.arriving[target]; ok {
		u.arriving[target] = common(before, u.facts)
	} else {
		u.arriving[target] = slices.Clone(u.facts)
	}
}

func (u *reuser) join(pc int, flows bool) {
	label := u.code.Instrs[pc].Target
	switch jumped, ok := u.arriving[label]; {
	case !flows:
		u.facts = jumped
	case ok:
		u.facts = common(u.facts, jumped)
	}
	delete(u.arriving, label)
	if u.jumps[label].last < pc {
		return
	}
	body := smallLoop(u.code, u.jumps, pc)
	if body == nil {
		u.facts = nil
	}
	for i := range body {
		u.invalidate(&body[i])
	}
}

// valueOf returns the expression that r is known to hold, among those with the given operations.
func (u *reuser) valueOf(r ir.Reg, ops ...ir.Op) (expression, bool) {
	if in := u.fixed[r]; in != nil && slices.Contains(ops, in.Op) {
		return expression{op: in.Op, a: in.A, k: in.K}, true
	}
	for i := len(u.facts) - 1; i >= 0; i-- {
		if f := &u.facts[i]; f.holder == r && slices.Contains(ops, f.op) {
			return f.expression, true
		}
	}
	return expression{}, false
}

func (u *reuser) constant(r ir.Reg) (int64, bool) {
	if r == ir.NoReg {
		return 0, false
	}
	e, ok := u.valueOf(r, ir.Const)
	return e.k, ok
}

func expressionOf(in *ir.Instr) expression {
	return expression{in.Op, in.Cond, in.A, in.B, in.C, in.K, in.Field, in.Unit}
}

// remembered reports whether facts are kept about the instruction. Loads of the machine's own words change behind its back.
func remembered(in *ir.Instr) bool {
	if in.Op == ir.Load {
		return in.Field != nil || in.A != ir.NoReg && in.K <= heap.InstanceLink
	}
	return in.Op.Has(ir.Repeatable)
}

func (u *reuser) improve(in *ir.Instr) {
	if in.Op == ir.Fresh {
		return
	}
	in.EachUse(func(r *ir.Reg) {
		if e, ok := u.valueOf(*r, ir.Move); ok {
			*r = e.a
		}
	})
	u.fold(in)
	if !remembered(in) {
		return
	}
	e := expressionOf(in)
	for i := len(u.facts) - 1; i >= 0; i-- {
		switch f := &u.facts[i]; {
		case f.expression != e:
		case in.Dest == ir.NoReg:
			remove(in)
			return
		default:
			*in = ir.Instr{Op: ir.Move, Dest: in.Dest, A: f.holder, Origin: in.Origin}
			return
		}
	}
}

func (u *reuser) forget(which func(*fact) bool) {
	kept := 0
	for i := range u.facts {
		if !which(&u.facts[i]) {
			u.facts[kept] = u.facts[i]
			kept++
		}
	}
	u.facts = u.facts[:kept]
}

func (u *reuser) remember(e expression, holder ir.Reg) {
	if len(u.facts) == maxFacts {
		u.facts = slices.Delete(u.facts, 0, maxFacts/4)
	}
	u.facts = append(u.facts, fact{e, holder})
}

// invalidate forgets the facts that the instruction may make false.
func (u *reuser) invalidate(in *ir.Instr) {
	switch {
	case in.Op.Has(ir.Leaves):
		// Attributes may change and objects be killed; and to keep the rest would cost slots.
		u.forget(func(f *fact) bool { return f.op != ir.Move && f.op != ir.Const })
	case in.Op == ir.StoreAt:
		u.forget(func(f *fact) bool { return f.op == ir.Load || f.op == ir.LoadElement || f.op == ir.LoadByte })
	case in.Op == ir.StoreElement:
		// Arrays of different types are different arrays.
		u.forget(func(f *fact) bool { return f.op == ir.LoadElement && u.code.Classes[f.holder] == u.code.Classes[in.C] })
	case in.Op == ir.StoreByte:
		u.forget(func(f *fact) bool { return f.op == ir.LoadByte })
	case in.Op == ir.Delete && in.Unit.Referable:
		u.facts = nil
	case in.Op == ir.Delete && in.Unit.Hosts:
		u.forget(func(f *fact) bool { return f.op == ir.CheckChain })
	case in.Op == ir.Store && in.Field != nil:
		u.forget(func(f *fact) bool { return f.field == in.Field })
	}
	if r := in.Dest; r != ir.NoReg {
		u.forget(func(f *fact) bool { return f.holder == r || f.a == r || f.b == r || f.c == r })
	}
}

func (u *reuser) learn(in *ir.Instr) {
	u.invalidate(in)
	switch r := in.Dest; {
	case in.Op == ir.Store && in.Field != nil:
		u.remember(expression{op: ir.Load, a: in.A, k: in.K, field: in.Field}, in.B)
	case in.Op == ir.StoreElement:
		u.remember(expression{op: ir.LoadElement, a: in.A, b: in.B, k: in.K}, in.C)
	case r != ir.NoReg && (in.A == r || in.B == r || in.C == r):
	case u.writes[r] == 1 && (in.Op == ir.Const || in.Op == ir.Move && u.writes[in.A] == 1):
		u.fixed[r] = in
	case in.Op == ir.Const || in.Op == ir.Move || remembered(in):
		u.remember(expressionOf(in), r)
	}
}
