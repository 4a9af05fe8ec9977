package differential

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"testing/fstest"
	"time"

	"github.com/vistula-lang/vistula/compiler"
	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/vm"
	"github.com/vistula-lang/vistula/tests/generate"
)

const warnedPrograms, probesPerProgram = 30, 12

// A generated program gets a kill and, a few statements on, a use followed by a mark.
// If the use is warned of, no run may reach the mark.
func TestWarningOfAKillIsNeverFalse(t *testing.T) {
	const mark = "@@"
	warned, confirmed := 0, 0
	for seed := uint64(1); seed <= warnedPrograms; seed++ {
		trial, err := NewTrial(seed, generate.Tangle)
		if err != nil {
			t.Fatal(err)
		}
		if len(generate.Files(trial.Text)) > 1 || trial.Portable {
			continue
		}
		probes, random := probesOf(t, trial.Text), rand.New(rand.NewPCG(seed, 0))
		for range min(len(probes.variables), 1) * probesPerProgram {
			source, line := probes.insert(random, `outtext("`+mark+`")`)
			diagnostics, err := compiler.Check("main.sim", compiler.Config{FS: fstest.MapFS{"main.sim": {Data: []byte(source)}}})
			isAtUse := func(d *diag.Diagnostic) bool { return d.Code == diag.DanglingReference && d.Span.Line == line }
			if err != nil || !slices.ContainsFunc(diagnostics, isAtUse) {
				continue
			}
			output, err := outputOf(t, source)
			if strings.Contains(output, mark) {
				t.Fatalf("seed %d: the use on line %d is warned of, but succeeds\n%s", seed, line, source)
			}
			warned++
			if d, failed := errors.AsType[*diag.Diagnostic](err); failed && d.Span.Line == line {
				confirmed++
			}
		}
	}
	t.Logf("%d uses were warned of, and %d of those were reached", warned, confirmed)
	if confirmed < warnedPrograms/2 {
		t.Error("too few uses were reached for the test to mean much")
	}
}

func outputOf(t *testing.T, source string) (string, error) {
	program, err := (&Trial{Program: generate.Program{Text: source}}).compile(nil)
	if err != nil {
		t.Fatal(err)
	}
	// The kill may have made the program endless.
	ctx, cancel := context.WithTimeout(t.Context(), time.Second)
	defer cancel()
	var output bytes.Buffer
	options := vm.Options{MaxMemory: mostMemory}
	options.World.Stdout = &output
	_, err = program.Run(ctx, options)
	return output.String(), err
}

type referenceVariable struct {
	name, class string
	block       diag.Span
}

// probes has the reference variables of a program, and the starts of the statements in its blocks.
type probes struct {
	lines      []string
	variables  []referenceVariable
	statements []diag.Span
}

func probesOf(t *testing.T, text string) probes {
	source, err := generate.Parse(text)
	if err != nil {
		t.Fatal(err)
	}
	p := probes{lines: strings.Split(text, "\n")}
	ast.Inspect(source.Module, func(node ast.Node) bool {
		block, ok := node.(*ast.Block)
		if !ok {
			return true
		}
		for _, s := range block.Stmts {
			p.statements = append(p.statements, s.Span())
		}
		for _, decl := range block.Decls {
			if d, ok := decl.(*ast.VariableDecl); ok && d.Type.Class != nil {
				for _, v := range d.Variables {
					p.variables = append(p.variables, referenceVariable{v.Name.Name, d.Type.Class.Name, block.Span()})
				}
			}
		}
		return true
	})
	slices.SortFunc(p.statements, func(a, b diag.Span) int { return int(a.Line-b.Line)<<12 + int(a.Column-b.Column) })
	return p
}

// insert returns a program, which need not be legal, and the line of its use.
func (p probes) insert(random *rand.Rand, mark string) (source string, line int32) {
	victim := p.variables[random.IntN(len(p.variables))]
	inScope := slices.DeleteFunc(slices.Clone(p.statements), func(s diag.Span) bool { return s.Line < victim.block.Line || s.Line > victim.block.EndLine })
	if len(inScope) == 0 {
		return "", 0
	}
	copies := slices.DeleteFunc(slices.Clone(p.variables), func(v referenceVariable) bool { return v.class != victim.class || v.block != victim.block })
	used := copies[random.IntN(len(copies))]
	first := random.IntN(len(inScope))
	second := min(first+random.IntN(3), len(inScope)-1)
	third := min(second+random.IntN(8), len(inScope)-1)
	lines := slices.Clone(p.lines)
	put := func(at diag.Span, text string) {
		lines[at.Line-1] = lines[at.Line-1][:at.Column-1] + text + lines[at.Line-1][at.Column-1:]
	}
	put(inScope[third], fmt.Sprintf("\nif %s qua %s == none then; %s;\n", used.name, used.class, mark))
	put(inScope[second], "kill("+victim.name+"); ")
	put(inScope[first], used.name+" :- "+victim.name+"; ")
	return strings.Join(lines, "\n"), inScope[third].Line + 1
}
