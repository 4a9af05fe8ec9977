package parse

import (
	"fmt"
	"unicode"
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"

	"github.com/vistula-lang/vistula/grammar"
	"github.com/vistula-lang/vistula/runtime/diag"
)

// Short names for the kinds of token that shape a program.
const (
	eof        = antlr.TokenEOF
	begin      = grammar.SimulaLexerBEGIN
	end        = grammar.SimulaLexerEND
	semicolon  = grammar.SimulaLexerSEMICOLON
	colon      = grammar.SimulaLexerCOLON
	comma      = grammar.SimulaLexerCOMMA
	becomes    = grammar.SimulaLexerBECOMES
	denotes    = grammar.SimulaLexerDENOTES
	identifier = grammar.SimulaLexerIDENTIFIER
)

// token is a lexical token. It lies within one line.
type token struct {
	text                        string
	file                        *diag.File
	index, offset, line, column int32
	kind                        int16
	// excused is true when a syntax error here would repeat an earlier message.
	excused bool
}

func (t *token) is(kinds ...int) bool {
	for _, kind := range kinds {
		if int(t.kind) == kind {
			return true
		}
	}
	return false
}

func (t *token) opens() bool {
	return t.is(grammar.SimulaLexerOPEN, grammar.SimulaLexerOPEN_BRACKET)
}

func (t *token) closes() bool {
	return t.is(grammar.SimulaLexerCLOSE, grammar.SimulaLexerCLOSE_BRACKET)
}

// continuesStatement reports whether t starts a further part of a statement.
func (t *token) continuesStatement() bool {
	return t.is(grammar.SimulaLexerELSE, grammar.SimulaLexerWHEN, grammar.SimulaLexerOTHERWISE)
}

// precedesStatement reports whether a statement may start after t.
func (t *token) precedesStatement() bool {
	return t.is(eof, semicolon, begin, colon, grammar.SimulaLexerTHEN, grammar.SimulaLexerELSE,
		grammar.SimulaLexerDO, grammar.SimulaLexerOTHERWISE)
}

func (t *token) isKeyword() bool {
	first, _ := utf8.DecodeRuneInString(t.text)
	return unicode.IsLetter(first) &&
		!t.is(identifier, grammar.SimulaLexerLABEL_IDENTIFIER, grammar.SimulaLexerPREFIX_IDENTIFIER)
}

func (t *token) sameLine(other *token) bool {
	return t.file == other.file && t.line == other.line
}

func (t *token) endOffset() int { return int(t.offset) + len(t.text) }

func (t *token) span() diag.Span {
	endColumn := t.column + int32(utf8.RuneCountInString(t.text))
	return diag.Span{File: t.file, Line: t.line, Column: t.column, EndLine: t.line, EndColumn: endColumn}
}

func (t *token) place() place { return place{t.span(), int(t.offset)} }

// after returns the empty place at the end of t.
func (t *token) after() place {
	span := t.span()
	span.Column = span.EndColumn
	return place{span, t.endOffset()}
}

// String names the token in a message.
func (t *token) String() string {
	switch {
	case t.is(eof):
		return "the end of the file"
	case t.is(grammar.SimulaLexerSIMPLE_STRING):
		return "a string"
	case t.is(grammar.SimulaLexerCHARACTER_CONSTANT):
		return "a character constant"
	}
	return fmt.Sprintf("'%.72s'", t.text)
}

// The rest of antlr.Token.

func (t *token) GetTokenType() int                           { return int(t.kind) }
func (t *token) GetTokenIndex() int                          { return int(t.index) }
func (t *token) SetTokenIndex(index int)                     { t.index = int32(index) }
func (t *token) GetText() string                             { return t.text }
func (t *token) SetText(text string)                         { t.text = text }
func (t *token) GetChannel() int                             { return antlr.TokenDefaultChannel }
func (t *token) GetStart() int                               { return int(t.offset) }
func (t *token) GetStop() int                                { return t.endOffset() - 1 }
func (t *token) GetLine() int                                { return int(t.line) }
func (t *token) GetColumn() int                              { return int(t.column) - 1 }
func (t *token) GetSource() *antlr.TokenSourceCharStreamPair { return nil }
func (t *token) GetTokenSource() antlr.TokenSource           { return nil }
func (t *token) GetInputStream() antlr.CharStream            { return nil }
