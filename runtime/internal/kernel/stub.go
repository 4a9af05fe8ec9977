//go:build translating

package kernel

import "unsafe"

// The translator is built without programs.go, so that it runs however stale that is.

func tablePointer(Table) unsafe.Pointer { return nil }
