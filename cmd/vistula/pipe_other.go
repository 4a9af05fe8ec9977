//go:build !unix

package main

// catchPipeSignal has nothing to do where a closed pipe is always an error of the write.
func catchPipeSignal() (restore func()) { return func() {} }
