// Vistula compiles and runs Simula programs.
//
// This package is only flags and wiring. Each command is in a file of its own,
// and is listed in newApp.
package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"runtime/debug"

	"github.com/urfave/cli/v2"

	"github.com/vistula-lang/vistula/cmd/vistula/internal/executable"
	"github.com/vistula-lang/vistula/compiler"
)

// status is an exit status. As an error it says that all is reported already.
type status int

const (
	success      status = 0
	compileError status = 1
	usageError   status = 2
	runtimeError status = 3
	ownFault     status = 4
)

func (s status) Error() string { return fmt.Sprintf("exit status %d", int(s)) }

const description = `'vistula PROGRAM.sim' is short for 'vistula run PROGRAM.sim'.

The exit status is 0 for success, 1 for a compile or link error, 2 for wrong usage or an
unreadable file, 3 for a runtime error and 4 for a fault in Vistula itself.`

func newApp() *cli.App {
	app := &cli.App{
		Name:        "vistula",
		Usage:       "compile and run Simula programs",
		UsageText:   "vistula [run] [flags] PROGRAM [-- arguments]\nvistula COMMAND [flags] [FILE...]",
		Description: description,
		Commands: []*cli.Command{
			runCommand(),
			studyCommand(),
			checkCommand(),
			fmtCommand(),
			lspCommand(),
			compileCommand(),
			buildCommand(),
			debugCommand(),
			dapCommand(),
			unitsCommand(),
			disasmCommand(),
			explainCommand(),
			versionCommand(),
			completionCommand(),
		},
		DisableSliceFlagSeparator: true,
		ExitErrHandler:            func(*cli.Context, error) {},
	}
	for _, command := range app.Commands {
		command.HideHelpCommand = true
		command.OnUsageError = func(c *cli.Context, err error, _ bool) error { return wrongUsage(c, "%v", err) }
	}
	return app
}

func main() {
	prepareGoHeap()
	os.Exit(int(statusOf(func() error { return start(os.Args[1:]) })))
}

func start(args []string) error {
	if bundle, err := executable.Payload(); err != nil {
		return damagedExecutable(err)
	} else if bundle != nil {
		return runBundle(bundle, args)
	}
	app := newApp()
	return app.Run(append([]string{app.Name}, canonical(app, args)...))
}

// statusOf runs an action, and reports whatever the action has not.
func statusOf(action func() error) (result status) {
	defer func() {
		if fault := recover(); fault != nil {
			complain("internal error: %v\nThis is a fault in Vistula, not in your program. Set GOTRACEBACK=all to see where.", fault)
			if os.Getenv("GOTRACEBACK") != "" {
				debug.PrintStack()
			}
			result = ownFault
		}
	}()
	err := action()
	if err == nil || errors.As(err, &result) {
		return result
	}
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		complain("%s: %v", failure.Path, compiler.Cause(failure))
	} else {
		complain("%v", err)
	}
	return usageError
}

func complain(format string, args ...any) {
	fmt.Fprintf(os.Stderr, "vistula: "+format+"\n", args...)
}

func wrongUsage(c *cli.Context, format string, args ...any) error {
	return fmt.Errorf("%s; see 'vistula help %s'", fmt.Sprintf(format, args...), c.Command.Name)
}

// show writes a command's result.
func show(text string) error {
	_, err := os.Stdout.WriteString(text)
	return err
}
