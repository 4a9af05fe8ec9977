//go:build !unix

package main

import (
	"errors"
	"runtime"
	"syscall"
)

// catchPipeSignal has nothing to do where a closed pipe is always an error of the write.
func catchPipeSignal() (restore func()) { return func() {} }

// asPipeError turns Windows' errors for a pipe without a reader into the one that the runtime knows.
func asPipeError(err error) error {
	const brokenPipe, noData = syscall.Errno(109), syscall.Errno(232)
	if runtime.GOOS == "windows" && (errors.Is(err, brokenPipe) || errors.Is(err, noData)) {
		return syscall.EPIPE
	}
	return err
}

// endByClosedPipe ends quietly, with the status that a Unix shell shows after SIGPIPE.
func endByClosedPipe() error { return status(141) }
