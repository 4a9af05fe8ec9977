// Translate writes programs.go, the Programs of the kernels. It runs in the folder of package kernel.
//
// The subset of Go that it accepts has integers, reals and Booleans; structures,
// pointers and slices of those; global arrays, which it takes to be read-only;
// if, for and switch; and static calls without recursion. It checks no subscript,
// shift count or divisor, and takes it that a rune is never negative and that
// arithmetic on runes does not overflow: the kernels' tests see to those.
//
// A function's SSA form is expanded into a flow graph of steps, with every call
// inlined (expand.go, operators.go). The graph is simplified (simplify.go), and
// laid out as a list (layout.go).
package main

import (
	"errors"
	"fmt"
	"go/ast"
	"go/types"
	"log"
	"os"
	"slices"
	"strings"

	"golang.org/x/tools/go/packages"
	"golang.org/x/tools/go/ssa"
	"golang.org/x/tools/go/ssa/ssautil"

	"github.com/vistula-lang/vistula/runtime/internal/kernel"
)

const output = "programs.go"

// sources are the packages whose functions may be kernels or be called by them, from the folder of package kernel.
var sources = []string{".", "../heap", "../random", "../text", "../../elementary"}

func main() {
	log.SetFlags(0)
	source, err := generate(".", sources...)
	if err == nil {
		err = os.WriteFile(output, source, 0o666)
	}
	if err != nil {
		log.Fatal(err)
	}
}

// A directive asks for one Program of a function.
type directive struct {
	name          string
	bound         map[string]string
	reads, writes kernel.Memory
}

var memoryNames = []string{"Characters", "Elements", "Allocator", "Chains"}

func parseDirective(line string) (directive, error) {
	fields := strings.Fields(line)
	d := directive{name: fields[0], bound: map[string]string{}}
	for _, field := range fields[1:] {
		key, value, _ := strings.Cut(field, "=")
		set, isSet := map[string]*kernel.Memory{"reads": &d.reads, "writes": &d.writes}[key]
		if !isSet {
			d.bound[key] = value
			continue
		}
		for name := range strings.SplitSeq(value, ",") {
			bit := slices.Index(memoryNames, name)
			if bit < 0 {
				return d, fmt.Errorf("%s is no kind of storage", name)
			}
			*set |= 1 << bit
		}
	}
	return d, nil
}

// A translation is the Programs made so far, and the tables that they share.
type translation struct {
	programs []kernel.Program
	tables   []*ssa.Global
}

func generate(folder string, patterns ...string) ([]byte, error) {
	config := &packages.Config{Dir: folder, Mode: packages.LoadSyntax, BuildFlags: []string{"-tags=translating"}}
	loaded, err := packages.Load(config, patterns...)
	if err != nil {
		return nil, err
	}
	if packages.PrintErrors(loaded) > 0 {
		return nil, errors.New("the kernels do not compile")
	}
	slices.SortFunc(loaded, func(a, b *packages.Package) int { return strings.Compare(a.PkgPath, b.PkgPath) })
	whole, _ := ssautil.Packages(loaded, ssa.InstantiateGenerics)
	whole.Build()
	var t translation
	var faults []error
	for _, p := range loaded {
		for _, file := range p.Syntax {
			faults = append(faults, checkRounding(p, file))
			for _, declaration := range file.Decls {
				if f, ok := declaration.(*ast.FuncDecl); ok && f.Doc != nil {
					faults = append(faults, t.addAll(whole.FuncValue(p.TypesInfo.Defs[f.Name].(*types.Func)), f.Doc))
				}
			}
		}
	}
	if err := errors.Join(faults...); err != nil {
		return nil, err
	}
	slices.SortFunc(t.programs, func(a, b kernel.Program) int { return strings.Compare(a.Name, b.Name) })
	return t.source()
}

func (t *translation) addAll(f *ssa.Function, comment *ast.CommentGroup) error {
	for _, line := range comment.List {
		if rest, ok := strings.CutPrefix(line.Text, "//kernel:program "); ok {
			d, err := parseDirective(rest)
			if err == nil {
				err = t.add(f, d)
			}
			if err != nil {
				return fmt.Errorf("kernel %s: %w", d.name, err)
			}
		}
	}
	return nil
}

// A refusal is the panic with which the expansion of a kernel gives up.
type refusal struct{ error }

func (t *translation) add(f *ssa.Function, d directive) (err error) {
	defer func() {
		if r := recover(); r != nil {
			refused, ok := r.(refusal)
			if !ok {
				panic(r)
			}
			err = refused.error
		}
	}()
	g := t.expand(f, d)
	g.simplify()
	if err := g.check(); err != nil {
		return err
	}
	program := g.layOut()
	program.Name, program.Reads, program.Writes = d.name, d.reads, d.writes
	t.programs = append(t.programs, program)
	return nil
}
