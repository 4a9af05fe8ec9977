// Package parse turns source text into an abstract syntax tree.
//
// It works in four steps. Directive lines are interpreted first, as the
// Standard demands, which gives one program text (directives.go). The generated
// lexer splits that into tokens (scan.go). The generated parser reads them, and
// as each statement or declaration ends, its parse tree is turned into AST and
// dropped (build.go). No other package sees ANTLR's types.
//
// ANTLR's own error recovery and messages are not used. After an error the
// parser leaves the statement at hand and goes on with the next one in the same
// block (recovery.go), so that one mistake gives one message (messages.go).
//
// Trees are bounded, so that later phases may recurse over them (limits.go).
package parse

import (
	"github.com/antlr4-go/antlr/v4"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/grammar"
	"github.com/vistula-lang/vistula/runtime/diag"
)

// Options says how Parse reaches other files, and how strict it is.
type Options struct {
	// Insert opens the file that a %INSERT line in from calls name. The same
	// file must always get the same Name. When Insert is nil, %INSERT is an error.
	Insert func(from *diag.File, name string) (*diag.File, error)
	// Lenient makes warnings of two mistakes that Portable Simula repairs, and
	// that programs written for it therefore have: a ";" missing at the end of
	// a line, and an "end" missing at the end of the file.
	Lenient bool
}

// Parse reads one source module. The module is never nil; after errors it
// holds what could be read, and past a limit it is empty.
func Parse(file *diag.File, options Options) (*ast.Module, diag.List) {
	go grammar.SimulaParserInit() // its tables can be built during the scan
	report := &reporter{}
	program := interpretDirectives(file, options, report)
	module := &ast.Module{Files: program.files}
	module.At = diag.Span{File: file, Line: 1, Column: 1, EndLine: 1, EndColumn: 1}
	if tokens := scan(program, report); !report.stopped {
		parseTokens(&tokenStream{tokens: tokens, text: program.text}, module, options, report)
	}
	return module, report.list()
}

func parseTokens(stream *tokenStream, module *ast.Module, options Options, report *reporter) {
	parser := grammar.NewSimulaParser(stream)
	// The grammar is written so that full LL prediction could find nothing more.
	parser.GetInterpreter().SetPredictionMode(antlr.PredictionModeSLL)
	parser.RemoveErrorListeners()
	parser.SetErrorHandler(newRecovery(parser, stream, report, options.Lenient))
	build := newBuilder(stream, report)
	parser.AddParseListener(build)
	tree := parser.Module()
	if !report.pastLimit {
		build.module(tree, module)
	}
}
