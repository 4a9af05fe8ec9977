//go:build !((linux || darwin || windows) && (amd64 || arm64))

package system

import (
	"errors"
	"runtime"
)

// Available says whether native code can run on this system.
const Available = false

var errUnsupported = errors.New("there is no native code for " + runtime.GOOS + "/" + runtime.GOARCH)

// Enter cannot be reached, since no code can be installed.
func Enter(*Context) { panic(errUnsupported) }

func mapCode(int) ([]byte, error) { return nil, errUnsupported }

func protect([]byte, bool) error { return errUnsupported }

func unmapCode([]byte) error { return errUnsupported }

func flushInstructions([]byte) {}

func causeOf(uint32) (string, bool) { return errUnsupported.Error(), false }
