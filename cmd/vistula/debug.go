package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"

	"github.com/urfave/cli/v2"

	"github.com/vistula-lang/vistula/cmd/vistula/internal/adapter"
	"github.com/vistula-lang/vistula/cmd/vistula/internal/console"
	"github.com/vistula-lang/vistula/compiler"
	"github.com/vistula-lang/vistula/runtime/debug"
	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/dialect"
	"github.com/vistula-lang/vistula/runtime/host"
	"github.com/vistula-lang/vistula/runtime/source"
	"github.com/vistula-lang/vistula/runtime/vm"
)

func debugCommand() *cli.Command {
	shared := slices.DeleteFunc(runCommand().Flags, func(flag cli.Flag) bool {
		return !slices.Contains([]string{"L", "dialect", "select", "encoding", "discipline", "engine", "max-memory", "keep-kills"}, flag.Names()[0])
	})
	return &cli.Command{
		Name: "debug", Usage: "run a program in the debugger", ArgsUsage: programUsage,
		Description: "The program stops at its first statement. Type help there for the commands, which can also come from a pipe.",
		Flags:       append(shared, &cli.StringFlag{Name: "input", Usage: "let the program read `FILE` as sysin", TakesFile: true}),
		Action:      debugInConsole,
	}
}

func debugInConsole(c *cli.Context) error {
	if c.NArg() == 0 {
		return wrongUsage(c, "debug takes a PROGRAM")
	}
	e, err := executionOf(c)
	if err != nil {
		return err
	}
	loaded, err := loadProgram(c, c.Args().First())
	if err != nil {
		return err
	}
	debugger, err := debug.NewDebugger(loaded)
	if err != nil {
		return e.reportError(compileError, err)
	}
	e.options.World = e.world(loaded)
	config := console.Config{Options: e.options, In: os.Stdin, Out: os.Stdout, Style: errorStyle(),
		SavePicture: func(name string, graph *debug.Graph) error {
			return savePicture(name, graph, append(sourcesOfProgram(loaded), c.Args().First()))
		}}
	if c.IsSet("input") {
		if config.Input, err = os.Open(c.String("input")); err != nil {
			return err
		}
		defer func() { _ = config.Input.Close() }()
	}
	last := console.Run(debugger, config)
	if d, failed := errors.AsType[*diag.Diagnostic](last.Err); failed && d.Code == diag.InternalError {
		return ownFault
	} else if failed {
		return runtimeError
	}
	return status(last.Status)
}

func dapCommand() *cli.Command {
	return &cli.Command{
		Name: "dap", Usage: "serve an editor as its debugger, on standard input and output",
		Description: "It speaks the Debug Adapter Protocol. A launch request takes program, args, stopOnEntry, cwd, libraries, dialect, select and encoding.",
		Action: func(c *cli.Context) error {
			if c.NArg() != 0 {
				return wrongUsage(c, "dap takes no arguments")
			}
			return adapter.Serve(os.Stdin, os.Stdout, launchForEditor)
		},
	}
}

func launchForEditor(launch adapter.Launch, report io.Writer) (_ *debug.Debugger, options vm.Options, err error) {
	chosen, known := dialect.Named(launch.Dialect)
	encoding, err := source.Named(launch.Encoding)
	switch {
	case launch.Program == "":
		return nil, options, errors.New("the launch configuration names no program")
	case !known:
		return nil, options, fmt.Errorf("the dialect must be standard, portable or cim, not %q", launch.Dialect)
	case err != nil:
		return nil, options, fmt.Errorf("the encoding is %q, but %v", launch.Encoding, err)
	}
	if options.Engine, err = engineOf(""); err != nil {
		return nil, options, err
	}
	if err := os.Chdir(cmp.Or(launch.Folder, ".")); err != nil {
		return nil, options, err
	}
	options.World = host.World{Files: host.OS{}, Args: launch.Args, Getenv: os.Getenv, Stderr: report, Encoding: encoding,
		Warn: func(d *diag.Diagnostic) { _, _ = io.WriteString(report, d.Render(diag.Plain)) }}
	path := slices.Concat(launch.Libraries, filepath.SplitList(os.Getenv("VISTULA_PATH")))
	loaded, diagnostics, err := compiler.Load(launch.Program, compiler.Config{
		Path:    slices.DeleteFunc(path, func(folder string) bool { return folder == "" }),
		Dialect: chosen, Select: launch.Select, Encoding: encoding,
	})
	_, _ = io.WriteString(report, diagnostics.Render(diag.Plain))
	switch {
	case err != nil:
		return nil, options, err
	case loaded == nil:
		return nil, options, diagnostics[slices.IndexFunc(diagnostics, func(d *diag.Diagnostic) bool { return d.Severity == diag.Error })]
	case !compiler.IsProgram(loaded.Module):
		return nil, options, fmt.Errorf("%s is a library, not a program", launch.Program)
	}
	options.World.Drawing = reporter{}.pageWriter(pageFor(launch.Program), loaded, report)
	debugger, err := debug.NewDebugger(loaded)
	return debugger, options, err
}
