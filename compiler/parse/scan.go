package parse

import (
	"slices"
	"strings"

	"github.com/vistula-lang/vistula/grammar"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/dialect"
)

// scanner collects the lexer's tokens, places them in their files, and settles
// those whose kind depends on their neighbours.
type scanner struct {
	text   string
	report *reporter
	// runs starts with the run of the latest token.
	runs   []run
	tokens []token
	// parentheses counts those open in the current statement.
	parentheses int
	// inKeys is true between "when" and "do".
	inKeys bool
	// lastMistake is the latest token with a lexical error.
	lastMistake token
	// excuseNext is true when a mistake may have damaged the next token's context.
	excuseNext bool
	fragment   bool
	// procedures holds, in lower case, the names of those declared so far.
	procedures map[string]bool
}

func scan(program programText, options Options, report *reporter) []token {
	s := &scanner{text: program.text, report: report, runs: program.runs, fragment: options.fragment, procedures: map[string]bool{}}
	s.tokens = append(make([]token, 0, len(s.text)/4+2), token{kind: eof, file: program.files[0], line: 1, column: 1})
	lexer := grammar.NewSimulaLexer(&characterStream{text: s.text, twoMinuses: options.Dialect == dialect.Cim})
	lexer.RemoveErrorListeners()
	for !report.stopped {
		next := lexer.NextToken()
		if next.GetTokenType() == eof {
			break
		}
		t := token{kind: int16(next.GetTokenType()), offset: int32(next.GetStart()), column: int32(next.GetColumn() + 1)}
		t.text = s.text[next.GetStart() : next.GetStop()+1]
		t.file, t.line = s.origin(next.GetLine())
		s.take(t)
	}
	last := s.last().span()
	s.append(token{kind: eof, offset: int32(len(s.text)), file: last.File, line: last.EndLine, column: last.EndColumn})
	return s.tokens
}

// origin returns the source of a line of the program text. Lines are asked for in order.
func (s *scanner) origin(line int) (*diag.File, int32) {
	for len(s.runs) > 1 && s.runs[1].first <= line {
		s.runs = s.runs[1:]
	}
	run := s.runs[0]
	return run.file, int32(run.line + line - run.first)
}

func (s *scanner) last() *token { return &s.tokens[len(s.tokens)-1] }

func (s *scanner) take(t token) {
	switch t.GetTokenType() {
	case grammar.SimulaLexerLINE_COMMENT, grammar.SimulaLexerEND_COMMENT_TEXT:
	case grammar.SimulaLexerCOMMENT:
		s.checkComment(t)
	case grammar.SimulaLexerANNOTATION:
		s.checkAnnotation(t)
	case grammar.SimulaLexerILLEGAL_CHARACTER, grammar.SimulaLexerFOREIGN_OPERATOR:
		s.illegal(t)
	case grammar.SimulaLexerUNTERMINATED_STRING, grammar.SimulaLexerCURLY_STRING,
		grammar.SimulaLexerBAD_CHARACTER_CONSTANT, grammar.SimulaLexerCURLY_CHARACTER_CONSTANT:
		s.badQuotes(t)
	case denotes:
		s.splitDenotes(t)
	case grammar.SimulaLexerPLUS:
		if t.text == "-" {
			t.kind = grammar.SimulaLexerMINUS
		}
		s.append(t)
	default:
		s.append(t)
	}
}

// splitDenotes reads ":-" as two symbols where it can only be a range (Standard 1.3).
func (s *scanner) splitDenotes(t token) {
	if s.parentheses > 0 || s.inKeys {
		t.kind, t.text = colon, ":"
		s.append(t)
		t.kind, t.text = grammar.SimulaLexerMINUS, "-"
		t.offset++
		t.column++
	}
	s.append(t)
}

func (s *scanner) append(t token) {
	if len(s.tokens) > maxTokens {
		s.report.exceed(t.place(), "the source has more than %d tokens", maxTokens)
	}
	s.settleLast(&t)
	switch {
	case t.is(grammar.SimulaLexerGO) && s.last().is(grammar.SimulaLexerEXTERNAL):
		// This is the name of a language, as in "external Go procedure".
		t.kind = identifier
	case t.is(identifier) && s.last().is(grammar.SimulaLexerPROCEDURE):
		s.procedures[strings.ToLower(t.text)] = true
	case t.opens():
		s.parentheses++
	case t.closes():
		s.parentheses = max(s.parentheses-1, 0)
	case t.is(grammar.SimulaLexerWHEN):
		s.inKeys = true
	case t.is(semicolon, begin, end, grammar.SimulaLexerDO):
		s.parentheses, s.inKeys = 0, false
	}
	if s.last().is(end) && t.is(semicolon, end, grammar.SimulaLexerELSE) {
		s.checkEndComment(s.last(), &t)
	}
	s.checkEmptyBody(&t)
	t.index = int32(len(s.tokens))
	t.excused, s.excuseNext = t.excused || s.excuseNext, false
	if len(s.tokens) == cap(s.tokens) {
		// append grows a large slice by a quarter, and so copies it many times over.
		s.tokens = slices.Grow(s.tokens, len(s.tokens))
	}
	s.tokens = append(s.tokens, t)
}

// settleLast gives the last token the kind that next implies.
func (s *scanner) settleLast(next *token) {
	last := s.last()
	switch {
	case last.is(grammar.SimulaLexerSWITCH) && next.is(grammar.SimulaLexerOPEN):
		last.kind = grammar.SimulaLexerSWITCH_STATEMENT
	case last.is(identifier) && s.parentheses == 0 && !s.inKeys && s.tokens[last.index-1].precedesStatement():
		settleItemStart(last, next)
	}
}

// settleItemStart marks t, the first token of an item, if it is a label or a prefix.
func settleItemStart(t, next *token) {
	switch {
	case t.is(identifier) && next.is(colon):
		t.kind = grammar.SimulaLexerLABEL_IDENTIFIER
	case t.is(identifier) && next.is(grammar.SimulaLexerCLASS):
		t.kind = grammar.SimulaLexerPREFIX_IDENTIFIER
	}
}
