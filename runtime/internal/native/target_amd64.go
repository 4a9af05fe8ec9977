package native

import (
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/native/amd64"
	"github.com/vistula-lang/vistula/runtime/internal/native/target"
)

const hasTarget = true

func newTarget(base heap.Address) target.Target { return amd64.New(base) }
