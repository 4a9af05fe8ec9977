// Package model is a slow evaluator that says what a Simula program means.
//
// It walks the syntax tree and follows the sources to the letter, so that it
// can be checked by reading. From Bartol et al. come static containers
// (Algorithm 4.1), static links (Algorithm 5.1), the table H, and a GDISPLAY
// that is rebuilt on every entry and return (Algorithm 7.1). From Lindstrom and
// Soffa come swap and the conditions CC, CD, CR and CRF. The rest is chapters
// 3 to 9 of the Standard, and the system classes in system.sim. It shares only
// the parser and the names of the error codes with the product, and what it asks
// of an Oracle.
//
// It expects a correct program, and knows only a part of the language: there
// are no files but the items of sysout, and no jumps into a compound or
// conditional statement.
package model

import (
	"errors"
	"fmt"
	"strings"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/runtime/diag"
)

// ErrTooLong is the error of a run that needs more than Options.Steps.
var ErrTooLong = errors.New("the program runs too long for the model")

// ErrUndefined is the error of a run that comes to something whose effect the sources leave open.
var ErrUndefined = errors.New("the effect of a statement is not defined")

// Unknown is the message that the model gives to onError. It stands for any one.
const Unknown = "\uFFFD"

// Options says how to run a program.
type Options struct {
	// Strict selects the strict discipline.
	Strict bool
	// Steps bounds the number of statements and instances together.
	Steps int
	// Omit holds statements to be taken as dummy statements.
	Omit map[ast.Stmt]bool
	// Oracle is needed by a program that draws numbers or calls a transcendental function.
	Oracle Oracle
}

// Outcome is what a run did.
type Outcome struct {
	Output string
	// Code is the error that ended the run, if any, and Statement the innermost one that it was in.
	Code      diag.Code
	Statement ast.Stmt
	Steps     int
	// Caught counts the errors that went to a handler.
	Caught int
}

// A Program is a syntax tree and the units found in it so far. It serves one run at a time.
type Program struct {
	main  ast.Stmt
	units map[ast.Node]*unit
	// root is R(T), which encloses the program. An instance of thunk evaluates a name parameter.
	root, thunk *unit
	meanings    map[*ast.Ident]meaning
	connections map[ast.Stmt]*unit
	// calls has the call that each activation statement stands for.
	calls map[*ast.Activate]*ast.Call
	// heads has the external head of each library.
	heads map[ast.Node][]*ast.ExternalDecl
	// portable is the dialect, and real the kind that the keyword means in it.
	portable bool
	real     ast.TypeKind
}

// New prepares to run a module, which may use the classes and procedures of the libraries.
func New(module *ast.Module, libraries []*ast.Module, portable bool) *Program {
	p := &Program{main: module.Program, units: map[ast.Node]*unit{}, meanings: map[*ast.Ident]meaning{},
		connections: map[ast.Stmt]*unit{}, calls: map[*ast.Activate]*ast.Call{}, heads: map[ast.Node][]*ast.ExternalDecl{},
		portable: portable, real: ast.LongReal}
	if portable {
		p.real = ast.Real
	}
	p.root, p.thunk = p.newUnit(module, subblock, nil), p.newUnit(&ast.Empty{}, subblock, nil)
	// In a correct program it does no harm to take every library as part of every external head.
	for _, library := range append([]*ast.Module{system()}, libraries...) {
		for _, declaration := range library.Decls {
			p.declareAll(p.root, declaration)
			p.heads[declaration] = library.Externals
		}
	}
	return p
}

// machine is the state of a run.
type machine struct {
	*Program
	Options
	table
	// display is GDISPLAY, and chain the static chain that it was made from.
	display, chain []*instance
	// processor is P.SC: the running thread, and the operating instance D(P).
	processor control
	threads   []*thread
	// jump is the label of a goto that is on its way to another thread.
	jump *label

	// catching says that some instance of CatchingErrors has been made.
	catching bool
	// constants has the one frame of each text constant.
	constants map[*ast.TextLiteral]text
	notation

	image   []rune
	output  strings.Builder
	outcome Outcome
	err     error
}

// Run runs the program. An error means that the model cannot say what it does.
func (p *Program) Run(options Options) (Outcome, error) {
	m := &machine{Program: p, Options: options, table: newTable(), constants: map[*ast.TextLiteral]text{},
		notation: notation{mark: ".", lowTen: "&"}}
	m.processor.thread = m.newThread(func() {
		m.enter(m.newInstance(p.root, none))
		m.execute(p.main, p.root)
		m.processor.thread = nil
	})
	m.schedule()
	if len(m.image) > 0 {
		m.output.WriteString(m.line())
	}
	m.outcome.Output = m.output.String()
	return m.outcome, m.err
}

// require ends the run with a runtime error unless the condition holds.
func require(condition bool, code diag.Code) {
	if !condition {
		panic(code)
	}
}

// defined ends the run with ErrUndefined unless the condition holds.
func defined(condition bool) {
	if !condition {
		panic(ErrUndefined)
	}
}

func unsupported(what any) error { return fmt.Errorf("outside the model: %T %[1]v", what) }

func (m *machine) step() {
	if m.outcome.Steps++; m.outcome.Steps > m.Steps {
		panic(ErrTooLong)
	}
}
