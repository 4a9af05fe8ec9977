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
	"slices"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/grammar"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/dialect"
)

// Options says how Parse reaches other files, and how strict it is.
type Options struct {
	// Insert opens the file that a %INSERT line in from calls name. The same
	// file must always get the same Name. When Insert is nil, %INSERT is an error.
	Insert func(from *diag.File, name string) (*diag.File, error)
	// Dialect chooses the directives, and the meaning of "--", "and then" and "or else".
	// Portable also makes warnings of two mistakes that Portable Simula repairs, and
	// that programs written for it therefore have: a ";" missing at the end of
	// a line, and an "end" missing at the end of the file.
	Dialect dialect.Dialect
	// Select holds the selectors that are set at the start. In Cim's dialect
	// it holds the names that are defined, with commas between them.
	Select string

	// fragment marks a piece of a comment, whose own comments are not looked into.
	fragment bool
}

// Parse reads one source module. The module is never nil; after errors it
// holds what could be read, and past a limit it is empty.
func Parse(file *diag.File, options Options) (*ast.Module, diag.List) {
	go grammar.SimulaParserInit() // its tables can be built during the scan
	module, diagnostics := parseIn(file, options)
	if failure := slices.IndexFunc(diagnostics, isError); failure >= 0 && diagnostics[failure].Code != diag.LimitExceeded {
		nameAccepting(module.Files, options, diagnostics[failure])
	}
	return module, diagnostics
}

func isError(d *diag.Diagnostic) bool { return d.Severity == diag.Error }

// nameAccepting adds to the first error of a module the dialects in which there is none.
func nameAccepting(files []*diag.File, options Options, failure *diag.Diagnostic) {
	var accepting []dialect.Dialect
	for _, other := range options.Dialect.Others() {
		forgiven := other == dialect.Portable && (failure.Code == diag.MissingSemicolon || failure.Code == diag.UnmatchedBegin)
		readOtherwise := (other == dialect.Cim || options.Dialect == dialect.Cim) && slices.ContainsFunc(files, dependsOnCim)
		if !forgiven && !readOtherwise {
			continue
		}
		if _, diagnostics := parseIn(files[0], Options{Insert: options.Insert, Dialect: other, Select: options.Select}); !diagnostics.HasErrors() {
			accepting = append(accepting, other)
		}
	}
	if accepting != nil {
		_ = dialect.Accept(failure, accepting...)
	}
}

// dependsOnCim reports whether a file may have other tokens in Cim's dialect than in the rest.
func dependsOnCim(file *diag.File) bool {
	return strings.Contains(file.Text, "--") || strings.ContainsAny(file.Text, "%#")
}

func parseIn(file *diag.File, options Options) (*ast.Module, diag.List) {
	report := &reporter{}
	program := interpretDirectives(file, options, report)
	module := &ast.Module{Files: program.files}
	module.At = diag.Span{File: file, Line: 1, Column: 1, EndLine: 1, EndColumn: 1}
	if tokens := scan(program, options, report); !report.stopped {
		parseTokens(&tokenStream{tokens: tokens, text: program.text}, module, options, report)
	}
	return module, report.list()
}

func parseTokens(stream *tokenStream, module *ast.Module, options Options, report *reporter) {
	parser := grammar.NewSimulaParser(stream)
	// The grammar is written so that full LL prediction could find nothing more.
	parser.GetInterpreter().SetPredictionMode(antlr.PredictionModeSLL)
	parser.RemoveErrorListeners()
	parser.SetErrorHandler(newRecovery(parser, stream, report, options.Dialect == dialect.Portable))
	build := newBuilder(stream, report, options.Dialect)
	parser.AddParseListener(build)
	tree := parser.Module()
	if !report.pastLimit {
		build.module(tree, module)
	}
}
