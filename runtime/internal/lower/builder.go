package lower

import (
	"slices"

	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/link"
)

// A builder makes the code of one routine.
type builder struct {
	*Translator
	code   *ir.Code
	origin ir.Origin
	// constants is the routine's own prologue: the addresses of permanent instances.
	constants []ir.Instr
	statics   map[*link.Unit]ir.Reg
	// inlined is the stack of code being translated.
	inlined []*link.Function
	// takeOver is the place of Routine.From.
	takeOver ir.Label
	// growth is the size of the code that inlining has copied.
	growth int
	// repeats says whether the instruction being translated can run more than once.
	repeats bool
}

// A value is a bytecode register: one word or two.
type value struct {
	first, second ir.Reg
	known         *known
}

// known is what the translation has learnt about a closure. It lets a use of
// the closure become a direct call or a direct access.
type known struct {
	// A thunk, made in the activation maker for a formal of type as.
	thunk *link.Function
	maker *activation
	as    *link.Type
	// Or a procedure local to the holder.
	procedure *link.Unit
	// Or an attribute of the holder.
	field  *link.Field
	holder place
}

func (v value) words() []ir.Reg {
	if v.second == ir.NoReg {
		return []ir.Reg{v.first}
	}
	return []ir.Reg{v.first, v.second}
}

func flatten(values []value) []ir.Reg {
	var words []ir.Reg
	for _, v := range values {
		words = append(words, v.words()...)
	}
	return words
}

func (b *builder) newValue(t *link.Type) value {
	var v value
	if t.Words() > 0 {
		v.first = b.code.NewReg(ir.ClassOf(t))
	}
	if t.Words() > 1 {
		v.second = b.code.NewReg(ir.Word)
	}
	return v
}

func (b *builder) emit(in ir.Instr) {
	in.Origin = b.origin
	if n := len(b.code.Instrs); n == cap(b.code.Instrs) {
		b.code.Instrs = slices.Grow(b.code.Instrs, n) // append would grow a long one by only a quarter
	}
	b.code.Instrs = append(b.code.Instrs, in)
}

// compute emits in with a new register as its destination.
func (b *builder) compute(class ir.Class, in ir.Instr) ir.Reg {
	in.Dest = b.code.NewReg(class)
	b.emit(in)
	return in.Dest
}

func (b *builder) word(op ir.Op, a ir.Reg, k int64) ir.Reg {
	return b.compute(ir.Word, ir.Instr{Op: op, A: a, K: k})
}

func (b *builder) constant(class ir.Class, k int64) ir.Reg {
	return b.compute(class, ir.Instr{Op: ir.Const, K: k})
}

func (b *builder) entryOf(r *ir.Routine, tag int64) ir.Reg {
	return b.compute(ir.Word, ir.Instr{Op: ir.Const, K: int64(r.Entry) + tag, Routine: r})
}

// withResult emits in, which yields a value of type t.
func (b *builder) withResult(t *link.Type, in ir.Instr) value {
	v := b.newValue(t)
	in.Dest = v.first
	b.emit(in)
	if v.second != ir.NoReg {
		b.emit(ir.Instr{Op: ir.Extra, Dest: v.second})
	}
	return v
}

func (b *builder) move(to, from value) {
	if to.first != ir.NoReg {
		b.emit(ir.Instr{Op: ir.Move, Dest: to.first, A: from.first})
	}
	if to.second != ir.NoReg {
		b.emit(ir.Instr{Op: ir.Move, Dest: to.second, A: from.second})
	}
}

func (b *builder) mark(label ir.Label) { b.emit(ir.Instr{Op: ir.Mark, Target: label}) }

func (b *builder) jump(label ir.Label) { b.emit(ir.Instr{Op: ir.Jump, Target: label}) }

func (b *builder) branch(a ir.Reg, cond ir.Cond, k int64, label ir.Label) {
	b.emit(ir.Instr{Op: ir.Branch, A: a, Cond: cond, K: k, Target: label})
}

func (b *builder) fail(why ir.Failure, about ir.Reg) {
	b.emit(ir.Instr{Op: ir.Fail, K: int64(why), A: about})
}

func (b *builder) load(class ir.Class, base ir.Reg, offset int64) ir.Reg {
	return b.compute(class, ir.Instr{Op: ir.Load, A: base, K: offset})
}

func (b *builder) store(base ir.Reg, offset int64, word ir.Reg) {
	b.emit(ir.Instr{Op: ir.Store, A: base, K: offset, B: word})
}

func (b *builder) loadField(holder ir.Reg, field *link.Field) value {
	v := b.newValue(field.Type)
	for i, word := range v.words() {
		b.emit(ir.Instr{Op: ir.Load, Dest: word, A: holder, K: int64(field.Place + i*heap.WordSize), Field: field})
	}
	return v
}

func (b *builder) storeField(holder ir.Reg, field *link.Field, v value) {
	for i, word := range v.words() {
		b.emit(ir.Instr{Op: ir.Store, A: holder, K: int64(field.Place + i*heap.WordSize), B: word, Field: field})
	}
}

// static returns a register with the address of a permanent unit's instance.
func (b *builder) static(u *link.Unit) ir.Reg {
	if b.statics[u] == ir.NoReg {
		b.statics[u] = b.code.NewReg(ir.Pointer)
		b.constants = append(b.constants, ir.Instr{Op: ir.Const, Dest: b.statics[u], K: int64(b.permanent[u]), Origin: b.origin})
	}
	return b.statics[u]
}

// finish puts each activation's prologue in its place, and completes the checks
// of --verify: both depend on everything that the activation came to read.
func (b *builder) finish() *ir.Code {
	instrs := append(make([]ir.Instr, 0, len(b.code.Instrs)+len(b.constants)+8), b.constants...)
	for _, in := range b.code.Instrs {
		switch a, _ := in.Detail.(*activation); {
		case a == nil:
			instrs = append(instrs, in)
		case in.Op == ir.Verify:
			in.Detail, in.Args = a.read, append([]ir.Reg(nil), a.readInto...)
			instrs = append(instrs, in)
		default:
			instrs = append(instrs, a.prologue...)
		}
	}
	b.workspace, b.code.Instrs = b.code.Instrs, instrs
	return b.code
}
