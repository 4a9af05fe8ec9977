package main

import (
	"go/token"
	"go/types"
	"math"
	"slices"

	"golang.org/x/tools/go/ssa"

	"github.com/vistula-lang/vistula/runtime/internal/kernel"
)

func (e *expander) evaluate(v ssa.Value) value {
	switch in := v.(type) {
	case *ssa.Alloc:
		return value{words: e.filled(pointee(in), 0).words, local: true}
	case *ssa.BinOp:
		return single(e.binary(in.Op, in.X.Type(), e.word(in.X), e.word(in.Y)))
	case *ssa.UnOp:
		return e.unary(in)
	case *ssa.ChangeType:
		return e.value(in.X)
	case *ssa.Convert:
		return single(e.convert(e.word(in.X), in.X.Type(), in.Type()))
	case *ssa.Extract:
		return e.value(in.Tuple).part(in.Tuple.Type(), in.Index)
	case *ssa.Field:
		return e.value(in.X).part(in.X.Type(), in.Field)
	case *ssa.FieldAddr:
		if place := e.value(in.X); place.local {
			return place.part(pointee(in.X), in.Field)
		}
		fields := slices.Collect(pointee(in.X).Underlying().(*types.Struct).Fields())
		return single(e.apply(kernel.Add, e.word(in.X), e.constant(uint64(sizes.Offsetsof(fields)[in.Field]))))
	case *ssa.IndexAddr:
		return single(e.element(e.value(in.X).words[0], e.word(in.Index), pointee(in)))
	case *ssa.Slice:
		return e.slice(in)
	case *ssa.Call:
		return e.call(in)
	}
	e.refuse("a kernel cannot do %s", v)
	return value{}
}

func (e *expander) apply(op kernel.Op, a, b register) register {
	isReal := kernel.AddReal <= op && op <= kernel.FromBits && op != kernel.Truncate && op != kernel.Bits
	return e.emit(step{Op: op, Dest: e.newRegister(isReal), A: a, B: b})
}

func (e *expander) element(start, index register, t types.Type) register {
	return e.apply(kernel.Add, start, e.apply(kernel.Multiply, index, e.constant(uint64(sizes.Sizeof(t)))))
}

func (e *expander) slice(in *ssa.Slice) value {
	t, ok := in.X.Type().Underlying().(*types.Slice)
	if !ok {
		e.refuse("a kernel can slice only a slice")
	}
	whole := e.value(in.X)
	start, length := whole.words[0], whole.words[1]
	if in.High != nil {
		length = e.word(in.High)
	}
	if in.Low != nil {
		low := e.word(in.Low)
		start, length = e.element(start, low, t.Elem()), e.apply(kernel.Subtract, length, low)
	}
	return value{words: []register{start, length}}
}

// narrow clears the bits that an unsigned type does not have.
func (e *expander) narrow(r register, t types.Type) register {
	if size := sizes.Sizeof(t); size < 8 && has(t, types.IsUnsigned) {
		return e.apply(kernel.And, r, e.constant(1<<(8*size)-1))
	}
	return r
}

var comparisons = map[token.Token]kernel.Cond{
	token.EQL: kernel.Equal, token.NEQ: kernel.NotEqual, token.LSS: kernel.Less,
	token.LEQ: kernel.LessOrEqual, token.GTR: kernel.Greater, token.GEQ: kernel.GreaterOrEqual,
}

// operators has the operations for signed integers, unsigned integers and reals.
var operators = map[token.Token][3]kernel.Op{
	token.ADD: {kernel.Add, kernel.Add, kernel.AddReal},
	token.SUB: {kernel.Subtract, kernel.Subtract, kernel.SubtractReal},
	token.MUL: {kernel.Multiply, kernel.Multiply, kernel.MultiplyReal},
	token.QUO: {kernel.Divide, kernel.DivideUnsigned, kernel.DivideReal},
	token.REM: {kernel.Remainder, kernel.RemainderUnsigned},
	token.AND: {kernel.And, kernel.And},
	token.OR:  {kernel.Or, kernel.Or},
	token.XOR: {kernel.Xor, kernel.Xor},
	token.SHL: {kernel.ShiftLeft, kernel.ShiftLeft},
	token.SHR: {kernel.ShiftRightSigned, kernel.ShiftRight},
}

func (e *expander) binary(operator token.Token, t types.Type, a, b register) register {
	if cond, ok := comparisons[operator]; ok {
		return e.compare(cond, t, a, b)
	}
	if operator == token.AND_NOT {
		operator, b = token.AND, e.apply(kernel.Xor, b, e.constant(math.MaxUint64))
	}
	switch ops := operators[operator]; {
	case has(t, types.IsFloat):
		if sizes.Sizeof(t) != 8 {
			e.refuse("a kernel cannot compute with %s", t)
		}
		return e.apply(ops[2], a, b)
	case has(t, types.IsUnsigned):
		return e.narrow(e.apply(ops[1], a, b), t)
	default:
		return e.apply(ops[0], a, b)
	}
}

func (e *expander) compare(cond kernel.Cond, t types.Type, a, b register) register {
	s := step{Op: kernel.Compare, Cond: cond, Dest: e.newRegister(false), A: a, B: b}
	switch {
	case has(t, types.IsFloat):
		s.Op = kernel.CompareReal
	case !has(t, types.IsUnsigned):
	case cond == kernel.Less:
		s.Cond = kernel.Below
	case cond == kernel.GreaterOrEqual:
		s.Cond = kernel.NotBelow
	case cond == kernel.Greater:
		s.Cond, s.A, s.B = kernel.Below, b, a
	case cond == kernel.LessOrEqual:
		s.Cond, s.A, s.B = kernel.NotBelow, b, a
	}
	return e.emit(s)
}

func (e *expander) unary(in *ssa.UnOp) value {
	t := in.Type()
	switch {
	case in.Op == token.MUL:
		place := e.value(in.X)
		if place.local {
			return e.copyOf(t, value{words: place.words})
		}
		return single(e.emit(step{Op: kernel.Load8 + e.width(t), Dest: e.fresh(t).words[0], A: place.words[0]}))
	case in.Op == token.NOT:
		return single(e.compare(kernel.Equal, t, e.word(in.X), e.constant(0)))
	case in.Op == token.XOR:
		return single(e.binary(token.XOR, t, e.word(in.X), e.constant(math.MaxUint64)))
	case has(t, types.IsFloat):
		return single(e.apply(kernel.NegateReal, e.word(in.X), 0))
	}
	return single(e.binary(token.SUB, t, e.constant(0), e.word(in.X)))
}

func (e *expander) convert(r register, from, to types.Type) register {
	fromReal, toReal := has(from, types.IsFloat), has(to, types.IsFloat)
	switch {
	case fromReal != toReal && (has(from, types.IsUnsigned) || has(to, types.IsUnsigned)):
		e.refuse("a kernel can convert only between reals and signed integers")
	case fromReal && !toReal:
		return e.apply(kernel.Truncate, r, 0)
	case toReal:
		if !fromReal {
			r = e.apply(kernel.ToReal, r, 0)
		}
		if sizes.Sizeof(to) == 4 {
			r = e.apply(kernel.ToSingle, r, 0)
		}
	case sizes.Sizeof(to) < sizes.Sizeof(from) || !has(from, types.IsUnsigned):
		return e.narrow(r, to)
	}
	return r
}

var primitives = map[string]kernel.Op{
	"math.Abs": kernel.AbsoluteReal, "math.Sqrt": kernel.SquareRoot,
	"math.Float64bits": kernel.Bits, "math.Float64frombits": kernel.FromBits,
}

func (e *expander) call(in *ssa.Call) value {
	var args []value
	for _, arg := range in.Call.Args {
		args = append(args, e.value(arg))
	}
	if builtin, ok := in.Call.Value.(*ssa.Builtin); ok {
		return e.builtin(builtin.Name(), in.Type(), args)
	}
	callee, ok := in.Call.Value.(*ssa.Function)
	if !ok {
		e.refuse("a kernel can make only static calls")
	}
	if op, ok := primitives[callee.String()]; ok {
		return single(e.apply(op, args[0].words[0], 0))
	}
	switch callee.String() {
	case "math/bits.Mul64":
		a, b := args[0].words[0], args[1].words[0]
		return value{words: []register{e.apply(kernel.MultiplyHigh, a, b), e.apply(kernel.Multiply, a, b)}}
	case "math/bits.Len64": // of a number from 1 to 2**53, whose real has the answer as its exponent
		bits := e.apply(kernel.Bits, e.apply(kernel.ToReal, args[0].words[0], 0), 0)
		return single(e.apply(kernel.Subtract, e.apply(kernel.ShiftRight, bits, e.constant(52)), e.constant(1022)))
	}
	return e.inline(callee, args, e)
}

func (e *expander) builtin(name string, t types.Type, args []value) value {
	switch {
	case name == "len":
		return single(args[0].words[1])
	case name == "clear": // of bytes, and as many as kernel.Clear takes
		e.emit(step{Op: kernel.Clear, A: args[0].words[0], B: args[0].words[1]})
		return value{}
	case name == "Add":
		return single(e.apply(kernel.Add, args[0].words[0], args[1].words[0]))
	case name == "Slice":
		return value{words: []register{args[0].words[0], args[1].words[0]}}
	case (name == "min" || name == "max") && len(args) == 2 && has(t, types.IsInteger):
		cond := map[string]kernel.Cond{"min": kernel.Less, "max": kernel.Greater}[name]
		result, second, after := e.copyOf(t, args[0]), &block{}, &block{}
		e.branch(e.compare(cond, t, args[1].words[0], args[0].words[0]), second, after)
		e.current = second
		e.assign(result, args[1])
		second.jump(after)
		e.current = after
		return result
	}
	e.refuse("a kernel cannot call %s like this", name)
	return value{}
}
