package native

import (
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/native/arm64"
	"github.com/vistula-lang/vistula/runtime/internal/native/target"
)

const hasTarget = true

func newTarget(base heap.Address) target.Target { return arm64.New(base) }
