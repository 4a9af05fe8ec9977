package primitive

import (
	"fmt"
	"slices"

	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/ir"
	"github.com/vistula-lang/vistula/runtime/internal/kernel"
	"github.com/vistula-lang/vistula/runtime/internal/ssa"
)

// maxSpliced is the size of routine, in values, beyond which a kernel is spliced only into a loop.
const maxSpliced = 20000

// procedure splices in the kernel of a Go procedure or a larger operation, if it has one.
func (e *expander) procedure(v *value) *value {
	if v.Op == ir.Power && v.Class == ir.Word && v.Args[1].Is(2) {
		return e.standIn(ir.Word, ir.Multiply, 0, v.Args[0], v.Args[0])
	}
	if v.Op == ir.FreeArray && e.sizes[v.Args[0]] != 0 {
		e.give(heap.Arrays, e.sizes[v.Args[0]], v.Args[0])
		return nil
	}
	name, args := e.kernelFor(v)
	if kernel.Lookup(name) == nil || v.Op != ir.FreeArray && (v.Block.Cold || e.NumValues() > maxSpliced*(1+min(v.Block.Depth(), 1))) {
		return e.leave(v)
	}
	return e.orLeave(v, func(slow *ssa.Block) (result *value, extras []*value) {
		results := e.splice(name, slow, args...)
		if v.Class != ir.Void {
			result, results = results[0], results[1:]
		}
		// The first extra is the span of a text result.
		if v.Op == ir.Host && v.Unit.Result.Kind != bytecode.Text {
			results = slices.Insert(results, 0, nil)
		}
		return result, results
	})
}

func (e *expander) kernelFor(v *value) (name string, args []*value) {
	switch v.Op {
	case ir.Host:
		return v.Unit.Host, v.Args
	case ir.Power:
		switch {
		case v.Class != ir.Real:
			return "power.integer", v.Args
		case v.Args[1].Class != ir.Real:
			return "power.real.integer", v.Args
		}
		return "power.real", v.Args
	case ir.NewArray:
		if !v.Args[0].Is(0) {
			return "", nil
		}
		kind := []*value{e.Word(int64(v.Type.Kind)), e.Word(int64(heap.ElementSize(v.Type.Kind)))}
		return fmt.Sprint("array.new.", len(v.Args)/2), append(kind, v.Args[1:]...)
	case ir.Concatenate:
		return fmt.Sprint("text.join.", len(v.Args)/2), v.Args
	}
	return map[ir.Op]string{
		ir.CopyArray: "array.copy", ir.FreeArray: "array.free",
		ir.AssignText: "text.assign", ir.CompareText: "text.compare", ir.EqualText: "text.equal",
	}[v.Op], v.Args
}

var operationOf = [...]ir.Op{
	kernel.Add: ir.WrapAdd, kernel.Subtract: ir.WrapSubtract, kernel.Multiply: ir.WrapMultiply, kernel.MultiplyHigh: ir.HighProduct,
	kernel.Divide: ir.Quotient, kernel.Remainder: ir.Rest, kernel.DivideUnsigned: ir.UnsignedQuotient, kernel.RemainderUnsigned: ir.UnsignedRest,
	kernel.And: ir.And, kernel.Or: ir.Or, kernel.Xor: ir.Xor,
	kernel.ShiftLeft: ir.ShiftLeft, kernel.ShiftRight: ir.ShiftRight, kernel.ShiftRightSigned: ir.ShiftRightSigned,
	kernel.AddReal: ir.AddReal, kernel.SubtractReal: ir.SubtractReal, kernel.MultiplyReal: ir.MultiplyReal, kernel.DivideReal: ir.QuotientReal,
	kernel.NegateReal: ir.NegateReal, kernel.AbsoluteReal: ir.AbsoluteReal, kernel.SquareRoot: ir.Root,
	kernel.ToReal: ir.ToReal, kernel.Truncate: ir.Truncate, kernel.ToSingle: ir.ToSingle, kernel.Bits: ir.Cast, kernel.FromBits: ir.Cast,
}

// A splicer reads a kernel.
type splicer struct {
	builder
	registers *ssa.Registers
	classes   []ir.Class
}

// splice emits a kernel that goes to the block declined if it gives up, and returns its results.
func (b builder) splice(name string, declined *ssa.Block, args ...*value) (results []*value) {
	k := kernel.Lookup(name)
	s := splicer{builder: b, classes: make([]ir.Class, len(k.Reals))}
	for r, isReal := range k.Reals {
		if s.classes[r] = ir.Word; isReal {
			s.classes[r] = ir.Real
		}
	}
	s.registers = b.NewRegisters(s.classes)
	for i, r := range k.Parameters {
		s.assign(r, args[i])
	}
	marked, done := make([]*ssa.Block, k.Labels), b.NewBlock()
	for i := range marked {
		marked[i] = b.NewBlock()
	}
	leaveFor := func(next *ssa.Block) {
		b.Jump(next)
		b.Block = b.NewBlock() // nothing leads to it
	}
	for i := range k.Steps {
		switch step := &k.Steps[i]; step.Op {
		case kernel.Mark:
			if len(b.Block.Preds) > 0 || i == 0 {
				b.Jump(marked[step.Label])
			}
			b.Block = marked[step.Label]
		case kernel.Jump:
			leaveFor(marked[step.Label])
		case kernel.Branch, kernel.BranchReal:
			x, cond, y := s.condition(step)
			b.Branch(x, cond, y, marked[step.Label])
		case kernel.Decline:
			b.Block.Cold = b.Block.Cold || i > 0 && k.Steps[i-1].Op == kernel.Mark
			leaveFor(declined)
		case kernel.Done:
			leaveFor(done)
		default:
			s.step(step)
		}
	}
	b.Block = done
	for _, r := range k.Results {
		results = append(results, s.read(r))
	}
	s.registers.Resolve()
	for i := range results {
		results[i] = results[i].Current()
	}
	return results
}

func (s splicer) read(r kernel.Register) *value { return s.registers.Read(s.Block, int(r)) }

func (s splicer) assign(r kernel.Register, v *value) { s.registers.Assign(s.Block, int(r), v) }

func (s splicer) condition(step *kernel.Step) (*value, ir.Cond, *value) {
	x, y := s.read(step.A), s.read(step.B)
	cond := [...]ir.Cond{ir.Equal, ir.NotEqual, ir.Less, ir.LessOrEqual, ir.Greater, ir.GreaterOrEqual, ir.Below, ir.NotBelow}[step.Cond]
	if s.classes[step.A] != ir.Real {
		return x, cond, y
	}
	cond, swapped := cond.OnReals()
	if swapped {
		return y, cond, x
	}
	return x, cond, y
}

func (s splicer) step(step *kernel.Step) {
	class := s.classes[step.Dest]
	switch step.Op {
	case kernel.Const:
		s.assign(step.Dest, s.Constant(class, int64(step.Bits)))
	case kernel.Move:
		s.assign(step.Dest, s.read(step.A))
	case kernel.Base:
		s.assign(step.Dest, s.base())
	case kernel.TableAddress:
		s.assign(step.Dest, s.Word(int64(uintptr(step.Table.Pointer()))))
	case kernel.Compare, kernel.CompareReal:
		s.assign(step.Dest, s.compare(s.condition(step)))
	case kernel.Load8, kernel.Load32, kernel.Load64:
		s.assign(step.Dest, s.load(class, [...]uint8{1, 4, 8}[step.Op-kernel.Load8], s.read(step.A), int(step.Offset)))
	case kernel.Store8, kernel.Store32, kernel.Store64:
		s.store([...]uint8{1, 4, 8}[step.Op-kernel.Store8], s.read(step.A), int(step.Offset), s.read(step.B))
	case kernel.Clear:
		s.Emit(ir.Void, ir.Operation{Op: ir.Clear, Offset: step.Offset}, s.read(step.A), s.read(step.B))
	case kernel.FromBits:
		if word := s.read(step.A); isLogicOnReals(word) {
			s.assign(step.Dest, s.onReals(word))
		} else {
			s.assign(step.Dest, s.Apply(ir.Real, ir.Cast, word))
		}
	default:
		args := []*value{s.read(step.A)}
		if step.B != kernel.NoRegister {
			args = append(args, s.read(step.B))
		}
		s.assign(step.Dest, s.Apply(class, operationOf[step.Op], args...))
	}
}

// isLogicOnReals reports whether a word is made by logic alone from constants and the bits of reals.
func isLogicOnReals(word *value) bool {
	if word.Op == ir.And || word.Op == ir.Or || word.Op == ir.Xor {
		return isLogicOnReals(word.Args[0]) && isLogicOnReals(word.Args[1])
	}
	return word.IsConst() || word.Op == ir.Cast && word.Args[0].Class == ir.Real
}

// onReals does such logic in the registers for reals, which spares the two slow moves between the kinds of register.
func (s splicer) onReals(word *value) *value {
	switch {
	case word.IsConst():
		return s.Constant(ir.Real, word.Bits)
	case word.Op == ir.Cast:
		return word.Args[0]
	}
	return s.Apply(ir.Real, word.Op, s.onReals(word.Args[0]), s.onReals(word.Args[1]))
}
