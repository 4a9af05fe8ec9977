package parse

import "github.com/antlr4-go/antlr/v4"

// tokenStream feeds the parser, and lets error recovery steer it.
type tokenStream struct {
	// tokens starts and ends with a token of kind eof, so that every other
	// token has two neighbours.
	tokens []token
	text   string
	// consumed counts the tokens behind the parser, without the first.
	consumed int
	// imagined is shown in place of the next token. When it is of kind eof it
	// is never consumed, so that every rule in progress returns.
	imagined *token
}

func (s *tokenStream) at(index int) *token { return &s.tokens[min(max(index, 0), len(s.tokens)-1)] }

func (s *tokenStream) current() *token { return s.at(s.consumed + 1) }

func (s *tokenStream) before(t *token) *token { return s.at(int(t.index) - 1) }

func (s *tokenStream) after(t *token) *token { return s.at(int(t.index) + 1) }

// gapBefore returns the comments and spaces in front of t.
func (s *tokenStream) gapBefore(t *token) string {
	return s.text[s.before(t).endOffset():t.offset]
}

// imagine puts a token without text in front of the current one.
func (s *tokenStream) imagine(kind int) {
	imagined := *s.current()
	imagined.kind, imagined.text = int16(kind), ""
	s.imagined = &imagined
}

// unwinding reports whether the parser is leaving a statement with an error.
func (s *tokenStream) unwinding() bool { return s.imagined != nil && s.imagined.is(eof) }

// LT returns the token k places ahead, or behind if k is negative.
func (s *tokenStream) LT(k int) antlr.Token { return s.look(k) }

func (s *tokenStream) look(k int) *token {
	switch {
	case k < 0:
		return s.at(s.consumed + k + 1)
	case s.imagined != nil:
		return s.imagined
	}
	return s.at(s.consumed + k)
}

func (s *tokenStream) Consume() {
	switch {
	case s.imagined == nil:
		s.consumed++
	case !s.unwinding():
		s.imagined = nil
	}
}

// The rest of antlr.TokenStream.

func (s *tokenStream) LA(k int) int                      { return int(s.look(k).kind) }
func (s *tokenStream) Index() int                        { return s.consumed + 1 }
func (s *tokenStream) Seek(index int)                    { s.consumed = max(index-1, 0) }
func (s *tokenStream) Reset()                            { s.Seek(0) }
func (s *tokenStream) Size() int                         { return len(s.tokens) }
func (s *tokenStream) Get(index int) antlr.Token         { return s.at(index) }
func (s *tokenStream) Mark() int                         { return -1 }
func (s *tokenStream) Release(int)                       {}
func (s *tokenStream) GetSourceName() string             { return "" }
func (s *tokenStream) GetTokenSource() antlr.TokenSource { return nil }
func (s *tokenStream) SetTokenSource(antlr.TokenSource)  {}
func (s *tokenStream) GetAllText() string                { return s.text }

func (s *tokenStream) GetTextFromTokens(first, last antlr.Token) string {
	return s.text[first.GetStart():max(first.GetStart(), last.GetStop()+1)]
}

func (s *tokenStream) GetTextFromInterval(i antlr.Interval) string {
	return s.GetTextFromTokens(s.at(i.Start), s.at(i.Stop))
}

func (s *tokenStream) GetTextFromRuleContext(context antlr.RuleContext) string {
	return s.GetTextFromInterval(context.GetSourceInterval())
}
