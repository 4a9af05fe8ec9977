package primitive

import (
	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/link"
	"github.com/vistula-lang/vistula/runtime/internal/ssa"
)

// convertName handles the first change of type of an integer or long real variable.
func (e *expander) convertName(v *value) *value {
	flag, handled := map[bytecode.Kind]int64{bytecode.Integer: ir.NameInteger, bytecode.Real: ir.NameReal}[v.Conversion.From.Kind]
	if !handled || v.Module.IsPortable() {
		return e.leave(v)
	}
	return e.orLeave(v, func(slow *ssa.Block) (*value, []*value) {
		e.Branch(e.With(ir.And, v.Args[0], ir.NameFlags), ir.NotEqual, e.Word(0), slow)
		return e.With(ir.Or, v.Args[0], flag), nil
	})
}

// located accesses the variable of a name, if that is of the formal's type or differs in the commonest way for it.
func (e *expander) located(v *value) *value {
	holder, where := v.Args[0], v.Args[1]
	flag := map[bytecode.Kind]int64{bytecode.Boolean: ir.NameByte, bytecode.Integer: ir.NameReal, bytecode.Real: ir.NameInteger}[v.Type.Kind]
	return e.orLeave(v, func(slow *ssa.Block) (*value, []*value) {
		if v.Deletable {
			e.Branch(e.load(ir.Word, 1, holder, heap.InstanceState), ir.Equal, e.Word(int64(heap.Deleted)), slow)
		}
		other, done, offset := slow, e.NewBlock(), e.With(ir.ShiftRight, where, ir.NameOffsetShift)
		if flag != 0 && !v.Module.IsPortable() {
			other = e.NewBlock()
		}
		e.Branch(e.With(ir.And, where, ir.NameFlags), ir.NotEqual, e.Word(0), other)
		results := []*value{e.variable(v, offset, 0, slow)}
		if e.Jump(done); other != slow {
			e.Block = other
			e.Branch(e.With(ir.And, where, ir.NameFlags|ir.NameNarrow), ir.NotEqual, e.Word(flag), slow)
			results = append(results, e.variable(v, offset, flag, slow))
			e.Jump(done)
		}
		if e.Block = done; v.Op == ir.StoreAt {
			return nil, nil
		}
		return e.NewPhi(done, v.Class, results...), nil
	})
}

// variable does a LoadAt or StoreAt for a name with just the given flag.
func (e *expander) variable(v, offset *value, flag int64, slow *ssa.Block) *value {
	o, class, converts := ir.Access(ir.Load+v.Op-ir.LoadAt, link.Volatile, v.Offset), v.Class, true
	switch flag {
	case ir.NameInteger:
		class = ir.Word
	case ir.NameReal:
		class = ir.Real
	case ir.NameByte:
		o.Width, converts = 1, false
	default:
		converts = false
	}
	convert := func(x *value) *value {
		switch {
		case !converts:
			return x
		case x.Class != ir.Real:
			return e.Apply(ir.Real, ir.ToReal, x)
		}
		e.Branch(e.Apply(ir.Real, ir.AbsoluteReal, x), ir.NotLessReal, e.real(1<<63), slow)
		return e.rounded(ir.Round, x)
	}
	if v.Op == ir.LoadAt {
		return convert(e.Emit(class, o, v.Args[0], offset))
	}
	e.Emit(ir.Void, o, v.Args[0], offset, convert(v.Args[2]))
	return nil
}
