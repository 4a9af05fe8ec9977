// Package differential compares Vistula with the reference model on generated programs.
//
// A seed gives a program, a discipline and a few configurations of the runtime.
// A random program would seldom get far, so the model first prolongs it: the
// statement that fails is taken out and the program is run again, until it ends
// well, meets the error that this seed is looking for, or has lost enough.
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
	mostSteps    = 20_000
	mostRemovals = 12
	mostMemory   = 16 << 20
	// patience is far beyond what mostSteps take, and only ends a run that a fault made endless.
	patience = 10 * time.Second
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
	sought := Codes()[random.IntN(len(Codes()))]
	strict := sought == diag.EscapingReference || random.IntN(5) == 0
	trial := &Trial{Seed: seed, Configurations: configurations(random, strict)}
	for {
		source, err := generate.Parse(generate.Program(random.Uint64()))
		if err == nil {
			err = trial.prolong(source, strict, sought)
		}
		if !errors.Is(err, model.ErrTooLong) {
			return trial, err
		}
	}
}

func (t *Trial) prolong(source *generate.Source, strict bool, sought diag.Code) (err error) {
	program := model.New(source.Module)
	options := model.Options{Strict: strict, Steps: mostSteps, Omit: map[ast.Stmt]bool{}}
	for {
		t.Expected, err = program.Run(options)
		if code := t.Expected.Code; err != nil || code == "" || code == sought || len(options.Omit) == mostRemovals {
			t.Source = source.Without(options.Omit)
			return err
		}
		options.Omit[t.Expected.Statement] = true
	}
}

// configurations returns native code as users get it, and each engine with options drawn at random.
func configurations(random *rand.Rand, strict bool) []vm.Options {
	all := []vm.Options{{Engine: vm.Native}, {Engine: vm.Interpreter}, {Engine: vm.Native}}
	for i := range all {
		o := &all[i]
		o.Strict, o.MaxMemory = strict, mostMemory
		if i == 0 {
			continue
		}
		o.Stress, o.Verify = random.IntN(2) == 0, random.IntN(3) == 0
		if random.IntN(3) == 0 {
			o.LastObjectNumber = uint16(2 + random.IntN(3))
		}
		// From none of the passes to all of them.
		share := []int{0, 0, 1, 2, 4}[random.IntN(5)]
		for _, pass := range vm.Passes() {
			if random.IntN(4) < share {
				o.Disable = append(o.Disable, pass)
			}
		}
	}
	return all
}

// A Disagreement is a run whose output or error code is not the model's.
type Disagreement struct {
	Trial
	Options vm.Options
	Output  string
	Code    diag.Code
	// Cause is the runtime's own report, if it made one.
	Cause error
}

func (d *Disagreement) Error() string {
	o := d.Options
	return fmt.Sprintf("seed %d: native=%t strict=%t stress=%t verify=%t last-object-number=%d disable=%v\n"+
		"model:   %q %s\nvistula: %q %v\n%s",
		d.Seed, o.Engine == vm.Native, o.Strict, o.Stress, o.Verify, o.LastObjectNumber, o.Disable,
		brief(d.Expected.Output), d.Expected.Code, brief(d.Output), d.Cause, d.Source)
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
	for _, options := range t.Configurations {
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
			return &Disagreement{*t, options, output.String(), code, err}
		}
	}
	return nil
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

// retry returns the disagreement, if any, on another program in the same configuration.
func (d *Disagreement) retry(text string) *Disagreement {
	program, err := compile(text)
	if err != nil {
		return nil
	}
	source, err := generate.Parse(text)
	if err != nil {
		return nil
	}
	trial := Trial{Seed: d.Seed, Source: text, Configurations: []vm.Options{d.Options}}
	if trial.Expected, err = model.New(source.Module).Run(model.Options{Strict: d.Options.Strict, Steps: mostSteps}); err != nil {
		return nil
	}
	found, _ := errors.AsType[*Disagreement](trial.compare(program))
	return found
}
