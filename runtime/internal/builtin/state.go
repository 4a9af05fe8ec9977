package builtin

// State is the state of the standard library in one run.
type State struct{}
