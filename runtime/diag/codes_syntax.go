package diag

// Codes of errors and warnings in reading source text.
const (
	SyntaxError         Code = "syntax-error"
	MissingSemicolon    Code = "missing-semicolon"
	SwallowedStatement  Code = "swallowed-statement"
	UnmatchedBegin      Code = "unmatched-begin"
	UnmatchedEnd        Code = "unmatched-end"
	KeywordAsName       Code = "keyword-as-name"
	UnterminatedString  Code = "unterminated-string"
	UnterminatedComment Code = "unterminated-comment"
	IllegalCharacter    Code = "illegal-character"
	BadLiteral          Code = "bad-literal"
	AmbiguousGrouping   Code = "ambiguous-grouping"
	EmptyBody           Code = "empty-body"
	GuessedEncoding     Code = "guessed-encoding"
	BadDirective        Code = "bad-directive"
)
