package lower

import (
	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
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
	result = b.withResult(callee.Result, ir.Operation{Op: ir.Host, Unit: callee}, flatten(args)...)
	if index := callee.Go.ByName - 1; index >= 0 {
		updated = b.newValue(callee.Parameters[index].Type.Element)
		for i, word := range updated.words() {
			b.emit(word, ir.Operation{Op: ir.Extra, Offset: int32(1+i) * heap.WordSize})
		}
	}
	if callee.Go.Stops {
		b.fail(ir.Unreachable)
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
		return b.compute(class, ir.Operation{Op: op, Unit: callee}, operands...)
	}
	position := func() ir.Reg { return b.apply(ir.Word, ir.Position, args[0].second) }
	advanced := func() value { return value{first: args[0].first, second: b.apply(ir.Word, ir.Advance, args[0].second)} }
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
		result.first = b.test(b.word(ir.WrapAdd, words[0], -'0'), ir.Below, b.constant(ir.Word, 10))
	case "text.length":
		result.first = b.length(args[0])
	case "text.pos":
		result.first = b.word(ir.WrapAdd, position(), 1)
	case "text.more":
		result.first = b.test(position(), ir.Below, b.length(args[0]))
	case "text.setpos":
		updated = value{first: words[0], second: apply(ir.SetPos, ir.Word, words[1:]...)}
	case "text.getchar":
		result.first = apply(ir.GetChar, ir.Word, words...)
		updated = advanced()
	case "text.putchar":
		b.emit(ir.NoReg, ir.Operation{Op: ir.PutChar, Unit: callee}, words...)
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
	b.when(rank.first, ir.NotBelow, firstSurrogate, func() { b.host(callee, []value{rank}) })
	return rank
}
