package parse

import (
	"github.com/antlr4-go/antlr/v4"

	"github.com/vistula-lang/vistula/grammar"
	"github.com/vistula-lang/vistula/runtime/diag"
)

// recovery is the parser's error strategy. On an error it shows the parser the
// end of the file, until all rules have returned to the nearest list of items.
// There it skips the rest of the damaged item.
type recovery struct {
	*antlr.DefaultErrorStrategy
	parser  *grammar.SimulaParser
	stream  *tokenStream
	report  *reporter
	lenient bool
	// inHeading is true when the error is in the heading of a procedure or class.
	inHeading bool
	// openSwitches counts the switch statements whose "end" the error left unread.
	openSwitches int
	// resumed marks the lists where parsing went on in the middle of a
	// statement, whose "else" or "when" may therefore still come.
	resumed map[*grammar.ItemsContext]bool
	// misused holds the kinds of keyword that have been reported as names.
	misused map[int16]bool
	// missingEnds is the number of "begin" without "end" not yet dealt with.
	missingEnds int
	// unclosed is the likeliest such "begin", and stolenEnd the "end" it took.
	unclosed, stolenEnd *token
}

func newRecovery(parser *grammar.SimulaParser, stream *tokenStream, report *reporter, lenient bool) *recovery {
	r := &recovery{
		DefaultErrorStrategy: antlr.NewDefaultErrorStrategy(),
		parser:               parser, stream: stream, report: report, lenient: lenient,
		resumed: map[*grammar.ItemsContext]bool{}, misused: map[int16]bool{},
		missingEnds: openBlocks(stream.tokens),
	}
	if r.missingEnds > 0 {
		r.unclosed, r.stolenEnd = unclosedBegin(stream)
	}
	return r
}

// RecoverInline is called when a token does not match. It makes the rule return.
func (r *recovery) RecoverInline(parser antlr.Parser) antlr.Token {
	parser.SetError(antlr.NewInputMisMatchException(parser))
	return nil
}

// ReportError is called by a rule that cannot go on.
func (r *recovery) ReportError(antlr.Parser, antlr.RecognitionException) {
	if r.stream.unwinding() {
		return
	}
	if t := r.stream.current(); !r.isExcused(t) {
		r.reportMismatch(t)
		t.excused = true
	}
	r.surveyDamage()
	r.stream.imagine(eof)
}

// Recover leaves the work to Sync.
func (r *recovery) Recover(antlr.Parser, antlr.RecognitionException) {}

// Sync is called before each decision. After an item, it sees to it that a ";"
// or the end of the list comes next.
func (r *recovery) Sync(parser antlr.Parser) {
	if rule, ok := parser.GetParserRuleContext().(*grammar.SwitchStatementContext); ok {
		r.separateCases(rule)
	}
	items, ok := parser.GetParserRuleContext().(*grammar.ItemsContext)
	if !ok {
		return
	}
	if r.stream.unwinding() && !r.report.stopped {
		r.stream.imagined = nil
		r.skipItem(items)
	}
	for !r.report.stopped && r.stream.imagined == nil && !endsItem(items, r.stream.current()) {
		r.stray(items, r.stream.current())
	}
	switch t := r.stream.current(); {
	case r.report.stopped:
		r.stream.imagine(eof)
	case t.is(semicolon):
		delete(r.resumed, items)
	case t.is(eof) && opener(items) != nil && r.stream.imagined == nil:
		r.supplyEnd(t)
	}
}

// separateCases supplies the ";" between two cases of a switch statement, which Portable Simula does not need.
func (r *recovery) separateCases(rule *grammar.SwitchStatementContext) {
	_, afterCase := rule.GetChild(rule.GetChildCount() - 1).(*grammar.SwitchCaseContext)
	if afterCase && r.stream.imagined == nil && r.stream.current().is(grammar.SimulaLexerWHEN) {
		r.stream.imagine(semicolon)
	}
}

// supplyEnd closes a block that is open at t, the end of the file.
func (r *recovery) supplyEnd(t *token) {
	if !t.excused {
		r.reportMissingEnd(t, r.leniency())
		t.excused = true
	}
	r.stream.imagine(end)
}

// leniency is the severity of a mistake that the portable dialect forgives.
func (r *recovery) leniency() diag.Severity {
	if r.lenient {
		return diag.Warning
	}
	return diag.Error
}

func endsItem(items *grammar.ItemsContext, t *token) bool {
	return t.is(semicolon, eof) || t.is(end) && opener(items) != nil
}

// opener returns the "begin" of a list, or nil for the module's own list.
func opener(items *grammar.ItemsContext) *token {
	if block, ok := items.GetParent().(*grammar.BlockContext); ok {
		return first(block)
	}
	return nil
}

// isExcused reports whether an error at t follows from one already reported.
func (r *recovery) isExcused(t *token) bool {
	return t.excused || r.misused[t.kind] || r.misused[r.stream.before(t).kind]
}

// surveyDamage notes what the rules about to be left have half read.
func (r *recovery) surveyDamage() {
	inStatement := false
	for rule := antlr.Tree(r.parser.GetParserRuleContext()); rule != nil; rule = rule.GetParent() {
		switch rule := rule.(type) {
		case *grammar.ItemsContext:
			return
		case *grammar.StatementContext:
			inStatement = true
		case *grammar.ProcedureContext, *grammar.ClassDeclarationContext:
			r.inHeading = r.inHeading || !inStatement
		case *grammar.SwitchStatementContext:
			if rule.BEGIN() != nil {
				r.openSwitches++
			}
		}
	}
}

// stray deals with a token that follows a complete item, and moves past it.
func (r *recovery) stray(items *grammar.ItemsContext, t *token) {
	previous := r.stream.before(t)
	switch {
	case t.is(end):
		r.reportUnmatchedEnd(t)
		r.stream.Consume()
	case t.continuesStatement():
		r.strayPart(items, t)
		return
	case r.isExcused(t):
	case startsItem(t) && !t.sameLine(previous) && !previous.precedesStatement() && !r.followsNotEqual(t):
		r.reportMissingSemicolon(t, r.leniency())
		settleItemStart(t, r.stream.after(t))
		r.stream.imagine(semicolon)
		return
	default:
		r.reportStray(t)
		t.excused = true
	}
	// A misspelt or missing "procedure" or "class" leaves the rest of a heading behind.
	r.inHeading = previous.is(identifier) && (t.is(identifier) || t.opens()) || startsHeadingPart(t)
	r.skipItem(items)
}

// strayPart deals with an "else", "when" or "otherwise" that has no statement to belong to.
func (r *recovery) strayPart(items *grammar.ItemsContext, t *token) {
	block := opener(items)
	switch {
	case r.resumed[items] || r.isExcused(t):
	case r.missingEnds > 0 && block != nil && (block == r.unclosed || !r.stream.before(t).is(semicolon)):
		r.missingEnds--
		r.reportUnclosed(block, t, "an 'end' is expected before this", diag.Error)
		t.excused = true
		r.stream.imagine(end)
		return
	default:
		r.reportStrayPart(t)
	}
	r.resumed[items] = true
	r.stream.Consume()
	if t.is(grammar.SimulaLexerWHEN) {
		r.skipItem(items)
	} else {
		r.stream.imagine(semicolon)
	}
}

// skipItem moves to the end of a damaged item, or to a block within it, which
// is then parsed as an item of its own.
func (r *recovery) skipItem(items *grammar.ItemsContext) {
	for t := r.stream.current(); !t.is(eof); t = r.stream.current() {
		switch {
		case t.is(begin) && r.openSwitches > 0:
			r.openSwitches++
		case t.is(end) && r.openSwitches > 0:
			r.openSwitches--
		case t.is(begin) && r.stream.after(t).is(grammar.SimulaLexerWHEN):
			r.openSwitches++
		case t.is(begin):
			r.inHeading, r.resumed[items] = false, true
			r.stream.imagine(semicolon)
			return
		case t.is(end), t.is(semicolon) && r.openSwitches == 0 && !r.goesOnAfter(t):
			r.inHeading = false
			return
		}
		r.stream.Consume()
	}
}

// goesOnAfter reports whether the damaged item seems to extend past a ";".
func (r *recovery) goesOnAfter(separator *token) bool {
	next := r.stream.after(separator)
	if r.inHeading && (next.is(semicolon) || startsHeadingPart(next)) {
		return true
	}
	const reach = 32
	open := 0
	for ; next.sameLine(separator) && next.index-separator.index < reach && !next.is(eof); next = r.stream.after(next) {
		if next.opens() {
			open++
		} else if next.closes() {
			if open--; open < 0 {
				return true
			}
		}
	}
	return false
}

func startsHeadingPart(t *token) bool {
	return isSpecifier(t) || t.is(grammar.SimulaLexerVALUE, grammar.SimulaLexerNAME, grammar.SimulaLexerVIRTUAL,
		grammar.SimulaLexerHIDDEN_KEYWORD, grammar.SimulaLexerPROTECTED)
}

func isSpecifier(t *token) bool {
	return t.is(grammar.SimulaLexerSHORT, grammar.SimulaLexerINTEGER, grammar.SimulaLexerLONG, grammar.SimulaLexerREAL,
		grammar.SimulaLexerBOOLEAN, grammar.SimulaLexerCHARACTER, grammar.SimulaLexerTEXT, grammar.SimulaLexerREF,
		grammar.SimulaLexerARRAY, grammar.SimulaLexerPROCEDURE, grammar.SimulaLexerLABEL, grammar.SimulaLexerSWITCH)
}

func startsDeclaration(t *token) bool {
	return isSpecifier(t) && !t.is(grammar.SimulaLexerLABEL) ||
		t.is(grammar.SimulaLexerCLASS, grammar.SimulaLexerPREFIX_IDENTIFIER, grammar.SimulaLexerEXTERNAL)
}

// startsItem reports whether t is the start of a declaration or a likely statement.
func startsItem(t *token) bool {
	return startsDeclaration(t) || t.is(identifier, begin, grammar.SimulaLexerLABEL_IDENTIFIER, grammar.SimulaLexerIF,
		grammar.SimulaLexerWHILE, grammar.SimulaLexerFOR, grammar.SimulaLexerGO, grammar.SimulaLexerGOTO,
		grammar.SimulaLexerINSPECT, grammar.SimulaLexerACTIVATE, grammar.SimulaLexerREACTIVATE, grammar.SimulaLexerINNER,
		grammar.SimulaLexerNEW, grammar.SimulaLexerTHIS, grammar.SimulaLexerSWITCH_STATEMENT)
}
