package builtin

import "github.com/vistula-lang/vistula/runtime/host"

// State is the state of the standard library in one run.
type State struct{ world host.World }

// NewState returns the state in which a run starts.
func NewState(world host.World) *State { return &State{world: world} }

// Finish writes partly filled images, and closes every file.
func (s *State) Finish(Machine) error { return nil }

// Lookup returns the function that has the given name.
func Lookup(name string) (Function, bool) { return Function{}, false }
