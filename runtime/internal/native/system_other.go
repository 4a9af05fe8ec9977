//go:build !linux || !amd64

package native

import (
	"errors"

	"github.com/vistula-lang/vistula/runtime/internal/ir"
)

// Available says whether this system has a native engine.
const Available = false

// New refuses on this system, so nothing below is reached.

func enter(*Engine) { panic(errors.ErrUnsupported) }

type codeMemory struct{}

func (*codeMemory) install([]byte) (ir.Continuation, error) { return 0, errors.ErrUnsupported }

func (*codeMemory) release() error { return nil }
