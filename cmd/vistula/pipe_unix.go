//go:build unix

package main

import (
	"os"
	"os/signal"
	"syscall"
)

// catchPipeSignal turns SIGPIPE into an error of the write, until restore is called.
func catchPipeSignal() (restore func()) {
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, syscall.SIGPIPE)
	return func() { signal.Stop(signals) }
}

func asPipeError(err error) error { return err }

// endByClosedPipe makes a write that ends the process with SIGPIPE.
func endByClosedPipe() error { return show("\n") }
