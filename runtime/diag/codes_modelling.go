package diag

// Codes of the warnings that a running simulation gives.
const (
	IgnoredResult  Code = "ignored-result"
	StuckProcesses Code = "stuck-processes"
)
