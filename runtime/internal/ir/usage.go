package ir

import (
	"fmt"

	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/internal/link"
)

// Usage is what an indirect call gives and wants.
type Usage struct {
	Arguments []*link.Type
	// Thunks says that the arguments are not evaluated yet, and so can be passed in any mode.
	Thunks bool
	// Result is nil if the result is discarded.
	Result *link.Type
}

// Misfit says why the call cannot be made to callee, or returns "" if it can.
func (u Usage) Misfit(callee *link.Unit) string {
	switch {
	case len(u.Arguments) < len(callee.Parameters):
		return "it has too few arguments"
	case len(u.Arguments) > len(callee.Parameters):
		return "it has too many arguments"
	case u.Result != nil && !u.Result.Accepts(callee.Result):
		return fmt.Sprintf("it needs a result of type %v", u.Result)
	}
	for i, actual := range u.Arguments {
		formal := callee.Parameters[i].Type
		if u.Thunks && formal.Kind == bytecode.Name {
			formal = formal.Element
		}
		if !formal.Accepts(actual) && (!u.Thunks || !link.CanPass(actual, formal)) {
			return fmt.Sprintf("argument %d is of type %v", i+1, actual)
		}
	}
	return ""
}
