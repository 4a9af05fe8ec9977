package lower

import (
	"slices"

	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/link"
)

// A builder makes the code of one routine.
type builder struct {
	*Translator
	code   *ir.Code
	origin ir.Origin
	// operands is where the instructions' operands are taken from.
	operands []ir.Reg
	// constants is the routine's own prologue: the addresses of permanent instances.
	constants []ir.Instr
	statics   map[*link.Unit]ir.Reg
	// completions has the activation for each instruction that waits for its end, by index.
	completions []completion
	// kept is the last word that the present scopes keep.
	kept ir.Kept
	// inlined is the stack of code being translated.
	inlined []*link.Function
	// takeOver is the place of Routine.From.
	takeOver ir.Label
	// growth is the size of the code that inlining has copied.
	growth int
	// repeats says whether the instruction being translated can run more than once.
	repeats bool
	// inLoop says whether it is in a loop of its own procedure, and depth counts the merged procedures around it.
	inLoop bool
	depth  int
	// aside says that it is beside a loop, which likely does most of the work.
	aside bool
	// passing says that the store being translated is that of a procedure's parameter.
	passing bool
}

type completion struct {
	pc int
	of *activation
}

// A value is a bytecode register: one word or two.
type value struct {
	first, second ir.Reg
	known         *known
	// declaration is the attribute that declares an array, if the value was just read from it.
	declaration *link.Field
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
	// Or an element of an array.
	element *element
}

func (v value) words() []ir.Reg {
	switch {
	case v.first == ir.NoReg:
		return nil
	case v.second == ir.NoReg:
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

// emit adds an instruction.
func (b *builder) emit(dest ir.Reg, o ir.Operation, args ...ir.Reg) {
	if n := len(b.code.Instrs); n == cap(b.code.Instrs) {
		b.code.Instrs = slices.Grow(b.code.Instrs, n) // append would grow a long one by only a quarter
	}
	b.code.Instrs = append(b.code.Instrs, b.instr(dest, o, args...))
}

func (b *builder) instr(dest ir.Reg, o ir.Operation, args ...ir.Reg) ir.Instr {
	if len(b.operands) < len(args) {
		b.operands = make([]ir.Reg, max(len(args), 64+len(b.code.Instrs)/4))
	}
	n := copy(b.operands, args)
	in := ir.Instr{Operation: o, Dest: dest, Args: b.operands[:n:n], Origin: b.origin}
	b.operands = b.operands[n:]
	return in
}

// do emits an operation without a result.
func (b *builder) do(op ir.Op, args ...ir.Reg) { b.emit(ir.NoReg, ir.Operation{Op: op}, args...) }

// compute emits an operation with a new register as its destination.
func (b *builder) compute(class ir.Class, o ir.Operation, args ...ir.Reg) ir.Reg {
	dest := b.code.NewReg(class)
	b.emit(dest, o, args...)
	return dest
}

func (b *builder) apply(class ir.Class, op ir.Op, args ...ir.Reg) ir.Reg {
	return b.compute(class, ir.Operation{Op: op}, args...)
}

// word applies op to a register and a constant.
func (b *builder) word(op ir.Op, a ir.Reg, k int64) ir.Reg {
	return b.apply(ir.Word, op, a, b.constant(ir.Word, k))
}

func (b *builder) constant(class ir.Class, bits int64) ir.Reg {
	return b.compute(class, ir.Operation{Op: ir.Const, Bits: bits})
}

func (b *builder) test(x ir.Reg, cond ir.Cond, y ir.Reg) ir.Reg {
	return b.compute(ir.Word, ir.Operation{Op: ir.Compare, Cond: cond}, x, y)
}

func (b *builder) entryOf(r *ir.Routine, tag int32) ir.Reg {
	return b.compute(ir.Word, ir.Operation{Op: ir.EntryOf, Offset: tag, Routine: r})
}

// withResult emits an operation that yields a value of type t.
func (b *builder) withResult(t *link.Type, o ir.Operation, args ...ir.Reg) value {
	v := b.newValue(t)
	b.emit(v.first, o, args...)
	if v.second != ir.NoReg {
		b.emit(v.second, ir.Operation{Op: ir.Extra})
	}
	return v
}

func (b *builder) move(to, from value) {
	if to.first != ir.NoReg {
		b.emit(to.first, ir.Operation{Op: ir.Move}, from.first)
	}
	if to.second != ir.NoReg {
		b.emit(to.second, ir.Operation{Op: ir.Move}, from.second)
	}
}

func (b *builder) control(o ir.Operation, label ir.Label, args ...ir.Reg) {
	b.emit(ir.NoReg, o, args...)
	b.code.Instrs[len(b.code.Instrs)-1].Target = label
}

func (b *builder) mark(label ir.Label) { b.control(ir.Operation{Op: ir.Mark}, label) }

func (b *builder) jump(label ir.Label) { b.control(ir.Operation{Op: ir.Jump}, label) }

func (b *builder) branch(a ir.Reg, cond ir.Cond, k int64, label ir.Label) {
	b.control(ir.Operation{Op: ir.Branch, Cond: cond}, label, a, b.constant(ir.Word, k))
}

// when emits code that runs only if a Cond k holds.
func (b *builder) when(a ir.Reg, cond ir.Cond, k int64, then func()) {
	done := b.code.NewLabel()
	b.branch(a, cond.Not(), k, done)
	then()
	b.mark(done)
}

func (b *builder) fail(why ir.Failure, about ...ir.Reg) {
	b.emit(ir.NoReg, ir.Operation{Op: ir.Fail, Detail: &ir.Detail{Failure: why}}, about...)
}

// await emits an instruction that depends on everything that the activation comes to read.
func (b *builder) await(a *activation, op ir.Op, args ...ir.Reg) {
	b.completions = append(b.completions, completion{len(b.code.Instrs), a})
	b.do(op, args...)
}

// finish puts each activation's prologue in its place, and completes the checks of --verify.
func (b *builder) finish() *ir.Code {
	instrs, copied := append(slices.Grow(b.finished[:0], len(b.code.Instrs)+len(b.constants)+8), b.constants...), 0
	for _, c := range b.completions {
		instrs, copied = append(instrs, b.code.Instrs[copied:c.pc]...), c.pc+1
		if in := b.code.Instrs[c.pc]; in.Op == ir.Verify {
			in.Detail, in.Args = &ir.Detail{Layers: c.of.read}, slices.Concat(in.Args, c.of.readInto)
			instrs = append(instrs, in)
		} else {
			instrs = append(instrs, c.of.prologue...)
		}
	}
	b.workspace, b.code.Instrs = b.code.Instrs, append(instrs, b.code.Instrs[copied:]...)
	b.finished = b.code.Instrs
	return b.code
}
