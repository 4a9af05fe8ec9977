package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"runtime"
	"strings"
	"syscall"
	"time"

	"github.com/vistula-lang/vistula/runtime/bytecode"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/host"
	"github.com/vistula-lang/vistula/runtime/source"
	"github.com/vistula-lang/vistula/runtime/vm"
)

// execution is one run of a program as a process, with its streams and signals.
type execution struct {
	reporter
	options  vm.Options
	args     []string
	encoding source.Encoding
	// page names the file for a drawing.
	page       string
	timeout    time.Duration
	stats      bool
	tools      tools
	experiment experiment
}

// grace is how long a program that was told to stop may stay blocked on a pipe or device.
const grace = 3 * time.Second

func (e execution) run(loaded *bytecode.Loaded) error {
	program, err := vm.Link(loaded, nil)
	if err != nil {
		e.tools.discard()
		return e.reportError(compileError, err)
	}
	ctx, cancel := e.context()
	defer cancel(nil)
	restorePipeSignal := catchPipeSignal()
	stopWatching := context.AfterFunc(ctx, func() {
		// The next Ctrl-C ends the process at once.
		signal.Reset(os.Interrupt, syscall.SIGTERM)
		time.AfterFunc(grace, func() { os.Exit(int(statusOf(func() error { return e.report(runtimeError, stopped(ctx)) }))) })
	})
	defer stopWatching()

	e.options.World = e.world(loaded)
	e.options.World.Stdin, e.options.World.Stdout = os.Stdin, output{os.Stdout, cancel}
	e.options.Observers = e.tools.observers()
	result, err := program.Run(ctx, e.options)
	stopWatching() // drawing a picture may take longer than the grace
	if !e.tools.finish() && result.Status == 0 {
		result.Status = int(usageError)
	}

	restorePipeSignal()
	if errors.Is(context.Cause(ctx), syscall.EPIPE) {
		// The program's files are closed by now.
		return endByClosedPipe()
	}
	err = e.reportError(runtimeError, err)
	if e.stats {
		fmt.Fprintln(os.Stderr, strings.TrimSuffix(result.Stats.String(), "\n"))
	}
	if err != nil {
		return err
	}
	e.experiment.warnOfUnused()
	return status(result.Status)
}

// world returns the surroundings of the process, with no standard input.
func (e execution) world(loaded *bytecode.Loaded) host.World {
	return host.World{Stdout: os.Stdout, Stderr: os.Stderr, Encoding: e.encoding, Files: host.OS{Bare: true}, Args: e.args, Getenv: os.Getenv,
		Experiment: e.experiment.Experiment, Drawing: e.pageWriter(e.page, loaded, os.Stderr), Warn: func(d *diag.Diagnostic) { _ = e.report(runtimeError, d) }}
}

// context returns a context that ends with the timeout, Ctrl-C or SIGTERM.
func (e execution) context() (context.Context, context.CancelCauseFunc) {
	ctx, cancel := context.WithCancelCause(context.Background())
	signals := make(chan os.Signal, 1)
	for _, s := range []os.Signal{os.Interrupt, syscall.SIGTERM} {
		if runtime.GOARCH != "wasm" && !signal.Ignored(s) { // which panics where there are no signals
			signal.Notify(signals, s)
		}
	}
	go func() {
		<-signals
		cancel(nil)
	}()
	if e.timeout == 0 {
		return ctx, cancel
	}
	ctx, release := context.WithTimeout(ctx, e.timeout)
	return ctx, func(cause error) {
		cancel(cause)
		release()
	}
}

func stopped(ctx context.Context) *diag.Diagnostic {
	if errors.Is(ctx.Err(), context.DeadlineExceeded) {
		return &diag.Diagnostic{Code: diag.Timeout, Message: "the time limit passed while waiting for a pipe or device"}
	}
	return &diag.Diagnostic{Code: diag.Interrupted, Message: "interrupted while waiting for a pipe or device"}
}

// output is a file that stops the program when its reader has gone, even a program that catches errors.
type output struct {
	file *os.File
	stop context.CancelCauseFunc
}

func (out output) Write(p []byte) (int, error) {
	n, err := out.file.Write(p)
	if err = asPipeError(err); errors.Is(err, syscall.EPIPE) {
		out.stop(err)
	}
	return n, err
}
