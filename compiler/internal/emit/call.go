package emit

import (
	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/compiler/internal/check"
	"github.com/vistula-lang/vistula/compiler/internal/units"
	"github.com/vistula-lang/vistula/runtime/bytecode"
)

// call activates a procedure or switch, and returns its result as a t. A t that is Void discards it.
func (c *coder) call(e ast.Expr, call *check.Call, t units.Type) register {
	symbol := call.Symbol
	if symbol.Kind == units.Intrinsic {
		return c.intrinsic(e, call)
	}
	yielded := t
	if t.Kind != bytecode.Void {
		yielded = resultOf(symbol, t)
	}
	var result register
	switch in := c.callee(e, call); {
	case in.Op == bytecode.CallHost:
		result = c.callHost(in, call, yielded)
	case call.Signature == nil:
		for _, argument := range call.Arguments {
			in.Args = append(in.Args, register(c.thunk(argument, c.checked.Types[argument])))
		}
		result = c.produce(yielded, in)
	default:
		in.Args = c.arguments(call.Signature.Parameters, call.Arguments, call.OfText)
		result = c.produce(yielded, in)
	}
	if result == none {
		return none
	}
	if symbol.Unit != nil && symbol.Unit.Scope.Standard {
		c.narrow(result, e)
	}
	return c.convert(result, t, e)
}

// resultOf returns the type in which a call yields the result that the program sees as a t.
// A virtual that is specified without a type yields that of its visible match.
func resultOf(symbol *units.Symbol, t units.Type) units.Type {
	if symbol.Matches != nil {
		symbol = symbol.Matches
	}
	if result := symbol.Type.Yield().Element; result != nil && result.Kind != bytecode.Void {
		return *result
	}
	return t
}

// callee evaluates all that precedes the arguments, and returns the call without them.
func (c *coder) callee(e ast.Expr, call *check.Call) instruction {
	symbol, specified := call.Symbol, call.Signature != nil
	if symbol.Kind == units.Variable {
		return c.formalCallee(e, symbol, specified)
	}
	holder, s := c.holder(call.Binding, call.Object, e)
	c.checkObject(holder, s)
	in := s.instruction(bytecode.Call, holder)
	if virtual := symbol.Virtual(); virtual != nil {
		if in.Op = bytecode.CallVirtualThunks; specified {
			in.Op = bytecode.CallVirtual
		}
		in.Unit, in.K = c.member(virtual)
		return in
	}
	in.Unit = c.number(symbol.Unit)
	if symbol.Unit.Host != "" {
		in.Op, in.B, in.C, in.Position = bytecode.CallHost, none, none, c.at(e)
	} else if symbol.External() {
		in.B = none
	}
	return in
}

func (c *coder) formalCallee(e ast.Expr, formal *units.Symbol, specified bool) instruction {
	s := site{c.at(e), formal.Name}
	r := c.load(c.own(formal))
	if formal.Type.Kind == bytecode.Name {
		r = c.produce(formal.Type.Yield(), s.instruction(bytecode.LoadName, r))
	}
	if specified {
		return s.instruction(bytecode.CallFormal, r)
	}
	return s.instruction(bytecode.CallFormalThunks, r)
}

// callHost reads a parameter called by name, or the variable of a text attribute,
// after all arguments, which may change it, have been evaluated.
func (c *coder) callHost(in instruction, call *check.Call, result units.Type) register {
	var variable, owner place
	byName := -1
	ofVariable := call.OfText && len(call.Arguments) > 1 && c.checked.IsVariable(call.Arguments[0])
	in.Args = make([]register, len(call.Arguments))
	for i, parameter := range call.Signature.Parameters {
		switch {
		case parameter.Type.Kind == bytecode.Name:
			byName, variable = i, c.hostVariable(call.Arguments[i], parameter.Type)
		case i == 0 && ofVariable:
			owner = c.leftPart(call.Arguments[0], true)
		default:
			in.Args[i] = c.argument(parameter, call.Arguments[i])
		}
	}
	if ofVariable && byName != 0 {
		in.Args[0] = c.load(owner)
	}
	if byName < 0 {
		return c.produce(result, in)
	}
	argument, formal := call.Arguments[byName], call.Signature.Parameters[byName].Type.Yield()
	in.Args[byName], in.C = c.convert(c.load(variable), formal, argument), c.register(formal)
	r := c.produce(result, in)
	c.store(variable, c.convert(in.C, variable.typ, argument))
	return r
}

func (c *coder) hostVariable(argument ast.Expr, formal units.Type) place {
	if text := formal.Element.Kind == bytecode.Text; text || c.checked.IsVariable(argument) {
		return c.leftPart(argument, text)
	}
	return c.named(c.name(argument, formal), false, c.site(argument))
}

// arguments evaluates actual parameters. With ofText, the first stood before the dot of a text attribute.
func (c *coder) arguments(parameters []units.Parameter, arguments []ast.Expr, ofText bool) []register {
	registers := make([]register, len(arguments))
	for i, argument := range arguments {
		if formal := parameters[i].Type; i == 0 && ofText && formal.Kind == bytecode.Name {
			registers[i] = c.locatedText(argument, formal)
		} else {
			registers[i] = c.argument(parameters[i], argument)
		}
	}
	return registers
}

// locatedText evaluates a text primary once, however often the attribute's body mentions it.
func (c *coder) locatedText(text ast.Expr, formal units.Type) register {
	if c.hasPosition(text) {
		return c.locate(c.find(text, true))
	}
	return c.named(c.name(text, formal), true, c.site(text)).base
}

func (c *coder) argument(parameter units.Parameter, argument ast.Expr) register {
	if parameter.Type.Kind == bytecode.Name {
		return c.name(argument, parameter.Type)
	}
	r := c.valueAs(argument, parameter.Type)
	if parameter.Copied {
		return c.produce(c.types[r], c.site(argument).instruction(bytecode.Copy, r))
	}
	return r
}

// name passes an argument to a formal parameter called by name.
func (c *coder) name(argument ast.Expr, formal units.Type) register {
	if symbol := c.checked.BindingOf(argument).Symbol; symbol != nil && symbol.Type.Identical(formal) {
		return c.load(c.own(symbol))
	}
	t := c.checked.Types[argument]
	if check.Widens(t, *formal.Element) {
		t = *formal.Element
	}
	return c.produce(formal, instruction{Op: bytecode.MakeName, K: c.thunk(argument, t), Position: c.at(argument)})
}

// thunk returns the index of the thunk that yields an argument as a t.
func (c *coder) thunk(argument ast.Expr, t units.Type) int64 {
	if index, listed := c.thunks[argument]; listed {
		return index
	}
	get := c.newCoder(c.unit)
	get.leave(get.valueAs(argument, t), c.at(argument))
	thunk := bytecode.Thunk{Unit: c.unit.Number, Type: c.valueType(t), Get: get.finish()}
	if c.checked.IsVariable(argument) {
		locate := c.newCoder(c.unit)
		locate.leave(locate.locate(locate.find(argument, t.Kind == bytecode.Text)), c.at(argument))
		thunk.Locate = locate.finish()
	}
	c.thunks[argument], c.out.Thunks = int64(len(c.out.Thunks)), append(c.out.Thunks, thunk)
	return c.thunks[argument]
}

func (c *coder) generator(e *ast.New) register {
	use := c.checked.Uses[e.Class]
	holder, s := c.holder(use, nil, e)
	c.checkObject(holder, s)
	in := s.instruction(bytecode.New, holder)
	in.Unit, in.K = c.number(use.Symbol.Unit), int64(c.number(use.Symbol.Container))
	in.Args = c.arguments(use.Symbol.Unit.Parameters(), e.Arguments, false)
	return c.produce(c.checked.Types[e], in)
}

// activation calls the procedure of Simulation that stands for the statement (see stdlib/README.md).
func (c *coder) activation(s *ast.Activate) {
	call := c.checked.Calls[s]
	parameters := call.Signature.Parameters
	holder, here := c.holder(call.Binding, nil, s)
	c.checkObject(holder, here)
	in := here.instruction(bytecode.Call, holder)
	in.Unit = c.number(call.Symbol.Unit)
	in.Args = []register{c.argument(parameters[0], s.Object), c.truth(s.Reactivate)}
	if s.Argument != nil {
		in.Args = append(in.Args, c.argument(parameters[2], s.Argument))
	}
	if s.Scheduling == ast.At || s.Scheduling == ast.Delay {
		in.Args = append(in.Args, c.truth(s.Prior))
	}
	c.produce(units.Type{}, in)
}
