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
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing/fstest"
	"time"

	"github.com/vistula-lang/vistula/compiler"
	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/dialect"
	"github.com/vistula-lang/vistula/runtime/vm"
	"github.com/vistula-lang/vistula/tests/generate"
	"github.com/vistula-lang/vistula/tests/model"
)

const (
	mostRemovals = 10
	stressSteps  = 200
	mostMemory   = 16 << 20
)

// patience is far beyond what the model's steps take, and only ends a run that a fault made endless.
func patience() time.Duration {
	if os.Getenv("VISTULA_TEST_EMULATOR") != "" {
		return 3 * time.Minute
	}
	return 20 * time.Second
}

// Codes returns the runtime errors that generated programs can reach.
func Codes() []diag.Code {
	return []diag.Code{
		diag.NoneReference, diag.DanglingReference, diag.CutStaticChain, diag.EscapingReference, diag.WrongQualification,
		diag.IllegalKill, diag.IllegalCall, diag.IllegalDetach, diag.IllegalResume, diag.IllegalRotate, diag.IllegalGoto,
		diag.UnmatchedVirtual, diag.ParameterMismatch, diag.NotAVariable, diag.IntegerOverflow, diag.DivisionByZero,
		diag.IllegalArgument, diag.IndexOutOfBounds, diag.TextOutOfBounds, diag.ConstantText, diag.NotANumber, diag.ProgramError,
		diag.SimulationError,
	}
}

// A Trial is a program, what the model says of it, and the ways to run it.
type Trial struct {
	Seed  uint64
	Theme string
	generate.Program
	Expected       model.Outcome
	Configurations []vm.Options
	// Apart says that the libraries are compiled first, and that the program finds only their modules.
	Apart bool
}

// String names the trial.
func (t *Trial) String() string {
	traits := t.Theme
	if t.Portable {
		traits += ", portable dialect"
	}
	if t.Apart && len(generate.Files(t.Text)) > 1 {
		traits += ", libraries compiled first"
	}
	return fmt.Sprintf("seed %d (%s)", t.Seed, traits)
}

// NewTrial returns the trial of a seed, in the given theme or, for "", in the seed's own.
// An error is a fault of the generator or the model.
func NewTrial(seed uint64, theme string) (*Trial, error) {
	random := rand.New(rand.NewPCG(seed, 0xd1ff))
	trial := &Trial{Seed: seed, Theme: cmp.Or(theme, generate.ThemeOf(seed))}
	strict := random.IntN(8) == 0 || trial.Theme == generate.Tangle && random.IntN(7) == 0
	for {
		trial.Program = generate.New(random.Uint64(), trial.Theme)
		source, err := generate.Parse(trial.Text)
		if err == nil {
			err = trial.prolong(source, strict, random)
		}
		if !errors.Is(err, model.ErrTooLong) && !errors.Is(err, model.ErrUndefined) {
			trial.Configurations = configurations(random, strict, trial.Expected.Steps)
			trial.Apart = random.IntN(2) == 0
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
	program := model.New(source.Module, source.Libraries, t.Portable)
	options := model.Options{Strict: strict, Steps: t.Steps, Omit: map[ast.Stmt]bool{}, Oracle: consult}
	for spent := 0; ; {
		outcome, err := program.Run(options)
		open := errors.Is(err, model.ErrUndefined)
		if err != nil && !open {
			return err
		}
		if worth := factors[outcome.Code] * outcome.Steps; worth > best && !open {
			best, t.Expected, t.Text = worth, outcome, source.Without(options.Omit)
		}
		if spent += outcome.Steps; outcome.Code == "" && !open || len(options.Omit) == mostRemovals || spent > t.Steps/2 {
			if best < 0 {
				return err
			}
			return nil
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
	drawn := &both[max(random.IntN(3)-1, 0)]
	// The programs are short, so with the usual patience hardly any routine would be optimised.
	// Optimising takes most of the time, so the drawn one does less of it.
	for i := range both {
		patiences, odds := []int{1, 1, 2, 5}, 3
		if &both[i] == drawn {
			patiences, odds = []int{0, 0, 1, 2, 5, 20}, 8
		}
		both[i].Patience = patiences[random.IntN(len(patiences))]
		// The first of the passes puts off the others, so without it everything is optimised at once.
		if random.IntN(odds) == 0 {
			both[i].Disable = vm.Passes()[:1:1]
		}
	}
	// Stress is dear, so the longer a program runs the less often it gets it.
	drawn.Stress, drawn.Verify = random.IntN(steps+stressSteps) < stressSteps, random.IntN(3) == 0
	if random.IntN(3) == 0 {
		drawn.LastObjectNumber = uint16(2 + random.IntN(3))
	}
	quarters := []int{0, 1, 1, 2, 4}[random.IntN(5)]
	for _, pass := range vm.Passes()[1:] {
		if random.IntN(4) < quarters {
			drawn.Disable = append(drawn.Disable, pass)
		}
	}
	drawn.Track = random.IntN(4) == 0
	// Only --verify makes the rounds of counting come often enough for a short program.
	if counted := &both[random.IntN(2)]; random.IntN(3) == 0 {
		counted.Counting, counted.Verify = true, true
	}
	return both
}

// Check runs the program in each configuration. An error is a *Disagreement, or says why it did not compile.
func (t *Trial) Check() error {
	program, err := t.compile(nil)
	if err != nil {
		return fmt.Errorf("%s: %w\n%s", t, err, t.Text)
	}
	return t.compare(program)
}

func (t *Trial) compile(functions map[string]vm.GoFunction) (*vm.Program, error) {
	files := fstest.MapFS{}
	config := compiler.Config{FS: files}
	if t.Portable {
		config.Dialect = dialect.Portable
	}
	for _, file := range generate.Files(t.Text) {
		files[file.Name] = &fstest.MapFile{Data: file.Data}
		if t.Apart && file.Name != generate.MainFile {
			library, diagnostics, err := compiler.Module(file.Name, config)
			if library == nil {
				return nil, firstError(diagnostics, err)
			}
			delete(files, file.Name)
			files[strings.TrimSuffix(file.Name, ".sim")+bytecode.Extension] = &fstest.MapFile{Data: bytecode.Encode(library)}
		}
	}
	module, diagnostics, err := compiler.Load(generate.MainFile, config)
	if module == nil {
		return nil, firstError(diagnostics, err)
	}
	return vm.Link(module, functions)
}

func firstError(diagnostics diag.List, err error) error {
	for _, d := range diagnostics {
		if d.Severity == diag.Error {
			return d
		}
	}
	return err
}

func (t *Trial) compare(program *vm.Program) error {
	var first string
	for i, options := range t.Configurations {
		var output bytes.Buffer
		options.World.Stdout = &output
		ctx, cancel := context.WithTimeout(context.Background(), patience())
		_, err := program.Run(ctx, options)
		cancel()
		var code diag.Code
		if report, ok := errors.AsType[*diag.Diagnostic](err); ok {
			code = report.Code
		} else if err != nil {
			return err
		}
		if code != t.Expected.Code || !matches(output.String(), t.Expected.Output) {
			return &Disagreement{Trial: *t, Options: options, Output: output.String(), Code: code, Cause: err}
		}
		if whole := report(output.String(), err); i == 0 {
			first = whole
		} else if whole != first {
			return &Disagreement{Trial: *t, Options: options, Output: output.String(), Code: code, Cause: err, Other: first}
		}
	}
	return nil
}

// matches compares output with the model's, in which a line may stand for any message.
func matches(output, expected string) bool {
	return slices.EqualFunc(strings.Split(output, "\n"), strings.Split(expected, "\n"),
		func(line, wanted string) bool { return line == wanted || wanted == model.Unknown })
}

// report returns the output, which has the messages of caught errors, and the place, the
// message and the operating chain of a last error. No configuration may change them.
func report(output string, err error) string {
	d, ok := errors.AsType[*diag.Diagnostic](err)
	if !ok {
		return output
	}
	text := output + d.Error()
	for _, frame := range d.Chain {
		text += fmt.Sprintf("; %s at %d", frame.Name, frame.Span.Line)
	}
	return text
}

// Substitute puts another program in place of the trial's. An error means that it is not fit for one.
func (t *Trial) Substitute(text string) error {
	source, err := generate.Parse(text)
	if err == nil {
		t.Text = text
		t.Expected, err = model.New(source.Module, source.Libraries, t.Portable).Run(
			model.Options{Strict: t.Configurations[0].Strict, Steps: t.Steps, Oracle: consult})
	}
	return err
}
