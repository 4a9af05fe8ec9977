package diag

// Codes of errors in the names and types of a module. Where the same mistake
// can also show at run time, such as NotAVariable, the checker uses that code.
const (
	UndeclaredName       Code = "undeclared-name"
	DuplicateName        Code = "duplicate-name"
	WrongKind            Code = "wrong-kind"
	TypeMismatch         Code = "type-mismatch"
	WrongOperator        Code = "wrong-operator"
	ArgumentCount        Code = "argument-count"
	UsedTooEarly         Code = "used-too-early"
	IllegalSpecification Code = "illegal-specification"
	IllegalPrefix        Code = "illegal-prefix"
	PrefixCycle          Code = "prefix-cycle"
	VirtualMismatch      Code = "virtual-mismatch"
	IllegalProtection    Code = "illegal-protection"
	ProtectedAttribute   Code = "protected-attribute"
	IllegalThis          Code = "illegal-this"
	IllegalInner         Code = "illegal-inner"
	ExternalMismatch     Code = "external-mismatch"
	NoResult             Code = "no-result"
	Unsupported          Code = "unsupported"
)
