package differential

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/vm"
	"github.com/vistula-lang/vistula/tests/generate"
	"github.com/vistula-lang/vistula/tests/model"
)

// borrowed has an expression for each question that the model may ask.
var borrowed = []string{
	"exp(a)", "ln(a)", "log10(a)", "sin(a)", "cos(a)", "tan(a)", "cotan(a)", "arcsin(a)", "arccos(a)", "arctan(a)",
	"sinh(a)", "cosh(a)", "tanh(a)", "arctan2(a, b)", "a ** b",
	"if draw(a, seed) then 1 else 0", "1&&0 * randint(a, b, seed)", "1&&0 * poisson(a, seed)",
	"uniform(a, b, seed)", "normal(a, b, seed)", "negexp(a, seed)", "erlang(a, b, seed)",
}

const oracleText = `begin
   external Go procedure question = "question" is integer procedure question;;
   external Go procedure first = "first" is long real procedure first;;
   external Go procedure second = "second" is long real procedure second;;
   external Go procedure start = "start" is integer procedure start;;
   external Go procedure answer = "answer" is procedure answer(x, seed); long real x; integer seed;;
   integer asked, seed;
   long real a, b;
   while true do
   begin
      asked := question; a := first; b := second; seed := start;
      %s
   end
end`

// An oracle is a program that answers the model's questions for as long as the process lives.
// It is interpreted without any optimisation, so it gives what the product's Go functions do.
type oracle struct {
	sync.Mutex
	questions chan model.Question
	answers   chan model.Answer
}

var oracles = map[bool]func() *oracle{
	false: sync.OnceValue(func() *oracle { return startOracle(false) }),
	true:  sync.OnceValue(func() *oracle { return startOracle(true) }),
}

func consult(q model.Question) model.Answer {
	o := oracles[q.Portable]()
	o.Lock()
	defer o.Unlock()
	o.questions <- q
	return <-o.answers
}

func startOracle(portable bool) *oracle {
	o := &oracle{questions: make(chan model.Question), answers: make(chan model.Answer)}
	var cases strings.Builder
	for i, expression := range borrowed {
		fmt.Fprintf(&cases, "if asked = %d then answer(%s, seed);\n", i, expression)
	}
	source := Trial{Program: generate.Program{Text: fmt.Sprintf(oracleText, &cases), Portable: portable}}
	program, err := source.compile(o.functions())
	if err != nil {
		panic(err)
	}
	go func() {
		_, err := program.Run(context.Background(), vm.Options{Engine: vm.Interpreter, Disable: vm.Passes(), MaxMemory: mostMemory})
		panic(fmt.Errorf("the oracle has stopped: %w", err))
	}()
	return o
}

func (o *oracle) functions() map[string]vm.GoFunction {
	var q model.Question
	giving := func(kind bytecode.Kind, result func() any) vm.GoFunction {
		return vm.GoFunction{Result: kind, Call: func(context.Context, []any) (any, error) { return result(), nil }}
	}
	return map[string]vm.GoFunction{
		"question": giving(bytecode.Integer, func() any {
			q = <-o.questions
			return int64(slices.IndexFunc(borrowed, func(expression string) bool {
				return slices.Contains(strings.Fields(strings.ReplaceAll(expression, "(", " ")), q.Name)
			}))
		}),
		"first":  giving(bytecode.Real, func() any { return q.A }),
		"second": giving(bytecode.Real, func() any { return q.B }),
		"start":  giving(bytecode.Integer, func() any { return q.Seed }),
		"answer": {Parameters: []bytecode.Kind{bytecode.Real, bytecode.Integer}, Call: func(_ context.Context, args []any) (any, error) {
			o.answers <- model.Answer{Value: args[0].(float64), Seed: args[1].(int64)}
			return nil, nil
		}},
	}
}
