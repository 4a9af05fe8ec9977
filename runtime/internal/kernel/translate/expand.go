package main

import (
	"fmt"
	"go/constant"
	"go/types"
	"math"
	"slices"
	"strconv"

	"golang.org/x/tools/go/ssa"

	"github.com/vistula-lang/vistula/runtime/internal/kernel"
)

var sizes = types.SizesFor("gc", "amd64")

// A value is the registers with the words of a Go value: one for a number or a
// pointer, two for a slice, and those of each part for a structure or a tuple.
type value struct {
	words []register
	// local says that the value is a pointer to a local variable, and that the words are that variable.
	local bool
}

func single(r register) value { return value{words: []register{r}} }

// parts returns the types of the fields of a structure or the members of a tuple.
func parts(t types.Type) (list []types.Type) {
	switch t := t.Underlying().(type) {
	case *types.Struct:
		for field := range t.Fields() {
			list = append(list, field.Type())
		}
	case *types.Tuple:
		for member := range t.Variables() {
			list = append(list, member.Type())
		}
	}
	return list
}

// flatten returns the type of each word of a value.
func flatten(t types.Type) (words []types.Type) {
	switch t.Underlying().(type) {
	case *types.Struct, *types.Tuple:
		for _, part := range parts(t) {
			words = append(words, flatten(part)...)
		}
		return words
	case *types.Slice:
		return []types.Type{types.Typ[types.UnsafePointer], types.Typ[types.Int]}
	}
	return []types.Type{t}
}

// part selects a field or member from a value of type t.
func (v value) part(t types.Type, index int) value {
	for _, before := range parts(t)[:index] {
		v.words = v.words[len(flatten(before)):]
	}
	v.words = v.words[:len(flatten(parts(t)[index]))]
	return v
}

func has(t types.Type, property types.BasicInfo) bool {
	basic, ok := t.Underlying().(*types.Basic)
	return ok && basic.Info()&property != 0
}

func pointee(v ssa.Value) types.Type { return v.Type().Underlying().(*types.Pointer).Elem() }

// An expander adds the steps of one call of a function to a graph.
type expander struct {
	*graph
	*translation
	caller   *expander
	function *ssa.Function
	values   map[ssa.Value]value
	starts   map[*ssa.BasicBlock]*block
	// current is the block that steps go to, and at is the instruction that they come from.
	current *block
	at      ssa.Instruction
}

func (e *expander) refuse(format string, args ...any) {
	place := e.function.Pos()
	if e.at != nil && e.at.Pos().IsValid() {
		place = e.at.Pos()
	}
	panic(refusal{fmt.Errorf("%s: %s", e.function.Prog.Fset.Position(place), fmt.Sprintf(format, args...))})
}

func (t *translation) expand(f *ssa.Function, d directive) *graph {
	g := &graph{entry: &block{}, reals: []bool{kernel.NoRegister: false}}
	e := &expander{graph: g, translation: t, function: f, current: g.entry}
	var args []value
	unbound := len(d.bound)
	for _, p := range f.Params {
		arg := e.fresh(p.Type())
		if literal, ok := d.bound[p.Name()]; ok {
			unbound--
			e.bind(arg, literal)
		} else if named, ok := p.Type().(*types.Named); ok && named.Obj().Name() == "Registers" {
			e.emit(step{Op: kernel.Base, Dest: arg.words[0]})
		} else {
			g.parameters = append(g.parameters, arg.words...)
		}
		args = append(args, arg)
	}
	if unbound != 0 {
		e.refuse("the directive binds a parameter that the function does not have")
	}
	results := e.inline(f, args, nil).words
	if all := f.Signature.Results(); all.Len() > 0 && all.At(all.Len()-1).Name() == "ok" {
		done := &block{}
		e.branch(results[len(results)-1], done, &block{exit: step{Op: kernel.Decline}})
		e.current, results = done, results[:len(results)-1]
	}
	g.results, e.current.exit = results, step{Op: kernel.Done}
	return g
}

// bind gives every word of a parameter the value 0 or 1.
func (e *expander) bind(parameter value, literal string) {
	set, err := strconv.ParseBool(literal)
	if err != nil {
		e.refuse("a parameter cannot be bound to %s", literal)
	}
	for _, word := range parameter.words {
		e.emit(step{Op: kernel.Const, Dest: word, Bits: truth(set)})
	}
}

func truth(b bool) uint64 {
	if b {
		return 1
	}
	return 0
}

func (e *expander) emit(s step) register {
	e.current.steps = append(e.current.steps, s)
	return s.Dest
}

func (e *expander) fresh(t types.Type) (v value) {
	for _, word := range flatten(t) {
		_, isPointer := word.Underlying().(*types.Pointer)
		if !isPointer && !has(word, types.IsBoolean|types.IsInteger|types.IsFloat) && word != types.Typ[types.UnsafePointer] {
			e.refuse("a kernel cannot hold a value of type %s", word)
		}
		v.words = append(v.words, e.newRegister(has(word, types.IsFloat)))
	}
	return v
}

func (e *expander) assign(to, from value) {
	if from.local {
		e.refuse("the address of a variable can only be passed to a function")
	}
	for i, word := range to.words {
		e.emit(step{Op: kernel.Move, Dest: word, A: from.words[i]})
	}
}

func (e *expander) copyOf(t types.Type, v value) value {
	duplicate := e.fresh(t)
	e.assign(duplicate, v)
	return duplicate
}

func (e *expander) constant(bits uint64) register {
	return e.emit(step{Op: kernel.Const, Dest: e.newRegister(false), Bits: bits})
}

func (e *expander) filled(t types.Type, bits uint64) value {
	v := e.fresh(t)
	for _, word := range v.words {
		e.emit(step{Op: kernel.Const, Dest: word, Bits: bits})
	}
	return v
}

func (e *expander) branch(condition register, taken, other *block) {
	zero := e.constant(0)
	e.current.exit = step{Op: kernel.Branch, Cond: kernel.NotEqual, A: condition, B: zero}
	e.current.next = []*block{taken, other}
}

func (e *expander) value(v ssa.Value) value {
	switch v := v.(type) {
	case *ssa.Const:
		return e.filled(v.Type(), bitsOf(v))
	case *ssa.Global:
		if _, isArray := pointee(v).Underlying().(*types.Array); !isArray || !v.Object().Exported() {
			e.refuse("%s is not an exported array", v.Name())
		}
		if !slices.Contains(e.tables, v) {
			e.tables = append(e.tables, v)
		}
		table := kernel.Table(slices.Index(e.tables, v) + 1)
		return single(e.emit(step{Op: kernel.TableAddress, Dest: e.newRegister(false), Table: table}))
	case *ssa.Phi:
		if _, ok := e.values[v]; !ok {
			e.values[v] = e.fresh(v.Type())
		}
	}
	known, ok := e.values[v]
	if !ok {
		e.refuse("a kernel cannot use %s as a value", v)
	}
	return known
}

func bitsOf(c *ssa.Const) uint64 {
	switch {
	case c.Value == nil:
		return 0
	case has(c.Type(), types.IsBoolean):
		return truth(constant.BoolVal(c.Value))
	case has(c.Type(), types.IsFloat):
		return math.Float64bits(c.Float64())
	case has(c.Type(), types.IsUnsigned):
		return c.Uint64()
	case has(c.Type(), types.IsInteger):
		return uint64(c.Int64())
	}
	return 0
}

func (e *expander) word(v ssa.Value) register {
	known := e.value(v)
	if known.local || len(known.words) != 1 {
		e.refuse("%s is not a single word", v.Name())
	}
	return known.words[0]
}

// inline expands a call of f, and returns its results.
func (e *expander) inline(f *ssa.Function, args []value, caller *expander) value {
	for outer := caller; outer != nil; outer = outer.caller {
		if outer.function == f {
			e.refuse("%s is recursive", f)
		}
	}
	if f.Blocks == nil {
		e.refuse("a kernel cannot call %s", f)
	}
	callee := &expander{
		graph: e.graph, translation: e.translation, caller: caller, function: f,
		values: map[ssa.Value]value{}, starts: map[*ssa.BasicBlock]*block{},
	}
	for i, p := range f.Params {
		callee.values[p] = args[i]
	}
	for _, b := range f.Blocks {
		callee.starts[b] = &block{}
	}
	results, after := e.fresh(f.Signature.Results()), &block{}
	e.current.jump(callee.starts[f.Blocks[0]])
	for _, b := range f.DomPreorder() {
		callee.current = callee.starts[b]
		for _, callee.at = range b.Instrs {
			callee.instruction(results, after)
		}
	}
	e.current = after
	return results
}

// edge returns a block that sets the phis of a successor, all at once, and goes there.
func (e *expander) edge(from *ssa.BasicBlock, successor int) *block {
	to, resumed, start := from.Succs[successor], e.current, &block{}
	e.current = start
	var phis, sources []value
	for _, in := range to.Instrs {
		if phi, ok := in.(*ssa.Phi); ok {
			phis = append(phis, e.value(phi))
			sources = append(sources, e.copyOf(phi.Type(), e.value(phi.Edges[slices.Index(to.Preds, from)])))
		}
	}
	for i := range phis {
		e.assign(phis[i], sources[i])
	}
	start.jump(e.starts[to])
	e.current = resumed
	return start
}

func (e *expander) instruction(results value, after *block) {
	switch in := e.at.(type) {
	case *ssa.Phi, *ssa.DebugRef:
	case *ssa.Jump:
		e.current.jump(e.edge(in.Block(), 0))
	case *ssa.If:
		e.branch(e.word(in.Cond), e.edge(in.Block(), 0), e.edge(in.Block(), 1))
	case *ssa.Return:
		for i, result := range in.Results {
			e.assign(results.part(e.function.Signature.Results(), i), e.value(result))
		}
		e.current.jump(after)
	case *ssa.Store:
		if place := e.value(in.Addr); place.local {
			e.assign(place, e.value(in.Val))
		} else {
			e.emit(step{Op: kernel.Store8 + e.width(in.Val.Type()), A: place.words[0], B: e.word(in.Val)})
		}
	case ssa.Value:
		e.values[in] = e.evaluate(in)
	default:
		e.refuse("a kernel cannot do %s", in)
	}
}

// width returns how far the load or store of a type lies from that of a byte, among the operations.
func (e *expander) width(t types.Type) kernel.Op {
	index := slices.Index([]int64{1, 4, 8}, sizes.Sizeof(t))
	if index < 0 || !has(t, types.IsInteger|types.IsFloat) {
		e.refuse("a kernel cannot load or store a value of type %s", t)
	}
	return kernel.Op(index)
}
