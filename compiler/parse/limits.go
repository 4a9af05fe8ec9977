package parse

// The limits on one module. Past one, Parse reports diag.LimitExceeded and stops.
const (
	// MaxSourceBytes bounds the text, with each inserted file counted every time.
	MaxSourceBytes = 16 << 20
	maxTokens      = 4_000_000
	maxInsertDepth = 32
	maxInsertions  = 10_000
	// maxNesting bounds statements, expressions and procedures inside each other.
	maxNesting = 2_000
	// maxChain bounds what is flat in the text but deep in the tree: the links
	// of an "else if" chain, and the operators and dots of an expression.
	maxChain = 120_000
	// maxReports bounds errors, and warnings too.
	maxReports = 50
)
