// Package differential compares Vistula with the reference model on generated programs.
//
// A seed gives a program, a discipline and a few configurations of the runtime.
// A random program would seldom get far, so the model first prolongs it: the
// statement that fails is taken out and the program is run again, until it ends
// well or has lost enough. Of these versions one is kept, with a liking for the
// later ones and for the errors that the seed is looking for.
package differential

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing/fstest"
	"time"

	"github.com/vistula-lang/vistula/compiler"
	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/vm"
	"github.com/vistula-lang/vistula/tests/generate"
	"github.com/vistula-lang/vistula/tests/model"
)

const (
	mostSteps    = 10_000
	mostRemovals = 10
	stressSteps  = 200
	mostMemory   = 16 << 20
	// patience is far beyond what mostSteps take, and only ends a run that a fault made endless.
	patience = 20 * time.Second
)

// Codes returns the runtime errors that generated programs can reach.
func Codes() []diag.Code {
	return []diag.Code{
		diag.NoneReference, diag.DanglingReference, diag.CutStaticChain, diag.EscapingReference, diag.WrongQualification,
		diag.IllegalKill, diag.IllegalCall, diag.IllegalDetach, diag.IllegalResume, diag.IllegalRotate, diag.IllegalGoto,
		diag.UnmatchedVirtual, diag.ParameterMismatch, diag.NotAVariable, diag.IntegerOverflow, diag.DivisionByZero,
		diag.IllegalArgument, diag.IndexOutOfBounds, diag.TextOutOfBounds, diag.ConstantText, diag.NotANumber, diag.ProgramError,
	}
}

// A Trial is a program, what the model says of it, and the ways to run it.
type Trial struct {
	Seed           uint64
	Source         string
	Expected       model.Outcome
	Configurations []vm.Options
}

// NewTrial returns the trial of a seed. An error is a fault of the generator or the model.
func NewTrial(seed uint64) (*Trial, error) {
	random := rand.New(rand.NewPCG(seed, 0xd1ff))
	strict := random.IntN(4) == 0
	trial := &Trial{Seed: seed}
	for {
		source, err := generate.Parse(generate.Program(random.Uint64()))
		if err == nil {
			err = trial.prolong(source, strict, random)
		}
		if !errors.Is(err, model.ErrTooLong) {
			trial.Configurations = configurations(random, strict, trial.Expected.Steps)
			return trial, err
		}
	}
}

func (t *Trial) prolong(source *generate.Source, strict bool, random *rand.Rand) error {
	// An end is worth its number of steps times a factor. A normal one, which most programs can reach, has a low one.
	factors, best := map[diag.Code]int{"": 2}, -1
	for _, code := range Codes() {
		factors[code] = []int{0, 0, 3, 6, 20, 100}[random.IntN(6)]
	}
	for _, favoured := range []diag.Code{diag.CutStaticChain, diag.DanglingReference, diag.IllegalGoto, diag.IllegalKill, diag.NotAVariable} {
		factors[favoured] = 10*factors[favoured] + 3
	}
	program := model.New(source.Module)
	options := model.Options{Strict: strict, Steps: mostSteps, Omit: map[ast.Stmt]bool{}}
	for {
		outcome, err := program.Run(options)
		if worth := factors[outcome.Code] * outcome.Steps; worth > best || err != nil {
			best, t.Expected, t.Source = worth, outcome, source.Without(options.Omit)
		}
		if err != nil || outcome.Code == "" || len(options.Omit) == mostRemovals {
			return err
		}
		options.Omit[outcome.Statement] = true
	}
}

// configurations returns one for each engine. One of the two has every optimisation, and the other is drawn at random.
func configurations(random *rand.Rand, strict bool, steps int) []vm.Options {
	both := []vm.Options{
		{Engine: vm.Interpreter, Strict: strict, MaxMemory: mostMemory},
		{Engine: vm.Native, Strict: strict, MaxMemory: mostMemory},
	}
	// The programs are short, so with the usual patience hardly any routine would be optimised.
	for i := range both {
		both[i].Patience = []int{0, 1, 1, 2, 5, 20}[random.IntN(6)]
		if random.IntN(3) == 0 {
			both[i].Disable = []string{"drafts"}
		}
	}
	drawn := &both[random.IntN(2)]
	// Stress is dear, so the longer a program runs the less often it gets it.
	drawn.Stress, drawn.Verify = random.IntN(steps+stressSteps) < stressSteps, random.IntN(3) == 0
	if random.IntN(3) == 0 {
		drawn.LastObjectNumber = uint16(2 + random.IntN(3))
	}
	quarters := []int{0, 1, 1, 2, 4}[random.IntN(5)]
	for _, pass := range vm.Passes() {
		if random.IntN(4) < quarters {
			drawn.Disable = append(drawn.Disable, pass)
		}
	}
	return both
}

// A Disagreement is a run whose output or error code is not the model's, or whose report is not the other run's.
type Disagreement struct {
	Trial
	Options vm.Options
	Output  string
	Code    diag.Code
	// Cause is the runtime's own report, if it made one.
	Cause error
	// Other is the report of the first configuration, if the model agrees with both and only the reports differ.
	Other error
}

func (d *Disagreement) Error() string {
	if d.Other != nil {
		return fmt.Sprintf("seed %d: the reports differ\n%s\n\t%s\n%s\n\t%s\n%s", d.Seed,
			Describe(d.Configurations[0]), report(d.Other), Describe(d.Options), report(d.Cause), d.Source)
	}
	return fmt.Sprintf("seed %d: %s\nmodel:   %q %s\nvistula: %q %v\n%s", d.Seed, Describe(d.Options),
		brief(d.Expected.Output), d.Expected.Code, brief(d.Output), d.Cause, d.Source)
}

// Describe returns the options that trials vary.
func Describe(o vm.Options) string {
	return fmt.Sprintf("native=%t strict=%t stress=%t verify=%t last-object-number=%d patience=%d disable=%v",
		o.Engine == vm.Native, o.Strict, o.Stress, o.Verify, o.LastObjectNumber, o.Patience, o.Disable)
}

func brief(output string) string { return strings.Join(strings.Fields(output), " ") }

// Check runs the program in each configuration. An error is a *Disagreement, or says why it did not compile.
func (t *Trial) Check() error {
	program, err := compile(t.Source)
	if err != nil {
		return fmt.Errorf("seed %d: %w\n%s", t.Seed, err, t.Source)
	}
	return t.compare(program)
}

func compile(source string) (*vm.Program, error) {
	files := fstest.MapFS{"main.sim": {Data: []byte(source)}}
	module, diagnostics, err := compiler.Load("main.sim", compiler.Config{FS: files})
	if err != nil {
		return nil, err
	}
	for _, d := range diagnostics {
		if d.Severity == diag.Error {
			return nil, d
		}
	}
	return vm.Link(module, nil)
}

func (t *Trial) compare(program *vm.Program) error {
	var first error
	for i, options := range t.Configurations {
		var output bytes.Buffer
		options.World.Stdout = &output
		ctx, cancel := context.WithTimeout(context.Background(), patience)
		_, err := program.Run(ctx, options)
		cancel()
		var code diag.Code
		if report, ok := errors.AsType[*diag.Diagnostic](err); ok {
			code = report.Code
		} else if err != nil {
			return err
		}
		if code != t.Expected.Code || output.String() != t.Expected.Output {
			return &Disagreement{Trial: *t, Options: options, Output: output.String(), Code: code, Cause: err}
		}
		if i == 0 {
			first = err
		} else if report(err) != report(first) {
			return &Disagreement{Trial: *t, Options: options, Output: output.String(), Code: code, Cause: err, Other: first}
		}
	}
	return nil
}

// report returns the place, the message and the operating chain of an error. No configuration may change them.
func report(err error) string {
	d, ok := errors.AsType[*diag.Diagnostic](err)
	if !ok {
		return ""
	}
	text := d.Error()
	for _, frame := range d.Chain {
		text += fmt.Sprintf("; %s at %d", frame.Name, frame.Span.Line)
	}
	return text
}

// Shrink returns the same kind of disagreement, on a program that is as small as can be found.
func (d *Disagreement) Shrink() *Disagreement {
	smallest := d
	generate.Shrink(d.Source, func(source string) bool {
		found := d.retry(source)
		if found == nil || (found.Code == found.Expected.Code) != (d.Code == d.Expected.Code) {
			return false
		}
		smallest = found
		return true
	})
	return smallest
}

// Substitute puts another program in place of the trial's. An error means that it is not fit for one.
func (t *Trial) Substitute(text string) error {
	source, err := generate.Parse(text)
	if err == nil {
		t.Source = text
		t.Expected, err = model.New(source.Module).Run(model.Options{Strict: t.Configurations[0].Strict, Steps: mostSteps})
	}
	return err
}

// retry returns the disagreement, if any, on another program in the same configurations.
func (d *Disagreement) retry(text string) *Disagreement {
	program, err := compile(text)
	trial := Trial{Seed: d.Seed, Configurations: d.Configurations}
	if err != nil || trial.Substitute(text) != nil {
		return nil
	}
	found, _ := errors.AsType[*Disagreement](trial.compare(program))
	return found
}
