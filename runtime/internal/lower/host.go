package lower

import (
	"math"

	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/link"
)

func (f *body) callHost(callee *link.Unit) {
	in, args := f.in, f.values(f.in.Args)
	call := f.host
	if f.options.Intrinsics && isIntrinsic(callee) {
		call = f.intrinsic
	}
	result, updated := call(callee, args)
	if in.A != bytecode.NoRegister {
		f.set(f.rounded(result, f.typeOf(in.A)))
	}
	f.assign(in.C, updated)
}

func (b *builder) host(callee *link.Unit, args []value) (result, updated value) {
	result = b.withResult(callee.Result, ir.Instr{Op: ir.Host, Unit: callee, Args: flatten(args)})
	if index := callee.Go.ByName - 1; index >= 0 {
		updated = b.newValue(callee.Parameters[index].Type.Element)
		for i, word := range updated.words() {
			b.emit(ir.Instr{Op: ir.Extra, Dest: word, K: int64(1 + i)})
		}
	}
	return result, updated
}

func isIntrinsic(u *link.Unit) bool {
	switch u.Host {
	case "rem", "mod", "abs.integer", "abs.real", "sqrt", "entier", "rank", "char", "digit",
		"text.length", "text.pos", "text.more", "text.setpos", "text.getchar", "text.putchar", "text.sub", "text.copy":
		return true
	}
	return false
}

// intrinsic does the work of a small Go procedure in machine instructions. One
// that can fail keeps the procedure as its Unit, which then words the error.
func (b *builder) intrinsic(callee *link.Unit, args []value) (result, updated value) {
	apply := func(op ir.Op, class ir.Class, operands ...ir.Reg) ir.Reg {
		operands = append(operands, ir.NoReg, ir.NoReg)
		return b.compute(class, ir.Instr{Op: op, A: operands[0], B: operands[1], C: operands[2], Unit: callee})
	}
	position := func() ir.Reg { return b.word(ir.And, args[0].second, math.MaxUint32) }
	advanced := func() value { return value{first: args[0].first, second: b.word(ir.WrapAdd, args[0].second, 1)} }
	switch words := flatten(args); callee.Host {
	case "rem":
		result.first = apply(ir.Remainder, ir.Word, words...)
	case "mod":
		result.first = apply(ir.Modulo, ir.Word, words...)
	case "abs.integer":
		result.first = apply(ir.Absolute, ir.Word, words...)
	case "abs.real":
		result.first = apply(ir.AbsoluteReal, ir.Real, words...)
	case "sqrt":
		result.first = apply(ir.SquareRoot, ir.Real, words...)
	case "entier":
		result.first = apply(ir.Floor, ir.Word, words...)
	case "rank":
		result = args[0]
	case "char":
		result = b.character(callee, args[0])
	case "digit":
		result.first = b.compute(ir.Word, ir.Instr{Op: ir.Compare, Cond: ir.Below, A: b.word(ir.WrapAdd, words[0], -'0'), K: 10})
	case "text.length":
		result.first = b.length(args[0])
	case "text.pos":
		result.first = b.word(ir.WrapAdd, position(), 1)
	case "text.more":
		result.first = b.compute(ir.Word, ir.Instr{Op: ir.Compare, Cond: ir.Less, A: position(), B: b.length(args[0])})
	case "text.setpos":
		updated = value{first: words[0], second: apply(ir.SetPos, ir.Word, words[1:]...)}
	case "text.getchar":
		result.first = apply(ir.GetChar, ir.Word, words...)
		updated = advanced()
	case "text.putchar":
		b.emit(ir.Instr{Op: ir.PutChar, A: words[0], B: words[1], C: words[2], Unit: callee})
		updated = advanced()
	case "text.copy":
		result = b.duplicate(args[0], callee.Result)
	case "text.sub":
		result.second = apply(ir.SubSpan, ir.Word, words[1:]...)
		result.first = apply(ir.SubStart, ir.Pointer, words[0], words[2], words[3])
	}
	return result, updated
}

// character needs the Go procedure only for ranks that may not be Unicode scalar values.
func (b *builder) character(callee *link.Unit, rank value) value {
	const firstSurrogate = 0xd800
	done := b.code.NewLabel()
	b.branch(rank.first, ir.Below, firstSurrogate, done)
	b.host(callee, []value{rank})
	b.mark(done)
	return rank
}
