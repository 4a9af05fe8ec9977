//go:build !amd64 && !arm64

package native

import (
	"github.com/vistula-lang/vistula/runtime/internal/heap"
	"github.com/vistula-lang/vistula/runtime/internal/native/target"
)

const hasTarget = false

func newTarget(heap.Address) target.Target { return nil }
