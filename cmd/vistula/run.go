package main

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"slices"
	"strconv"

	"github.com/urfave/cli/v2"

	"github.com/vistula-lang/vistula/runtime/vm"
)

func runCommand() *cli.Command {
	return &cli.Command{
		Name: "run", Usage: "run a program from its source or its .vbc module", ArgsUsage: programUsage,
		Flags: slices.Concat(executionFlags(
			&cli.StringFlag{Name: "keep-kills", Usage: "remember the last `N` kills for reports, or all", DefaultText: "65536"},
			&cli.StringFlag{Name: "drawing", Usage: "write the page of a Drawing to `FILE`", DefaultText: "PROGRAM-drawing.html", TakesFile: true},
			&cli.BoolFlag{Name: "track", Usage: "record more for reports of dangling references, and warn where one passes for none", DisableDefaultText: true},
			choiceFlag("reclaim", "how to free objects that nothing refers to", "tracing", "counting"),
			&cli.BoolFlag{Name: "verify", Usage: "check the runtime's own invariants while running (slow)", DisableDefaultText: true},
			&cli.BoolFlag{Name: "stats", Usage: "write the runtime's counters to standard error", DisableDefaultText: true},
		), experimentFlags(), toolFlags()),
		Action: run,
	}
}

// executionFlags returns the flags that run and study share, then the given ones.
func executionFlags(more ...cli.Flag) []cli.Flag {
	return append(compilerFlags(
		choiceFlag("discipline", "the rules for coroutines and references", "simula", "strict"),
		choiceFlag("engine", "how to execute, if not by $VISTULA_ENGINE", "native", "interp"),
		&cli.StringFlag{Name: "max-memory", Usage: "stop if the program needs more than `SIZE`, such as 64M"},
		&cli.DurationFlag{Name: "timeout", Usage: "stop after `TIME`, such as 1s", DefaultText: "none"},
	), more...)
}

func run(c *cli.Context) error {
	if c.NArg() == 0 {
		return wrongUsage(c, "run takes a PROGRAM")
	}
	e, err := executionOf(c)
	if err != nil {
		return err
	}
	name := c.Args().First()
	loaded, err := loadProgram(c, name)
	if errors.Is(err, fs.ErrNotExist) && c.App.Metadata[impliedRun] != nil {
		return fmt.Errorf("%s: no such file or command; see 'vistula help'", name)
	} else if err != nil {
		return err
	}
	if e.tools, err = openTools(c, loaded); err != nil {
		return err
	}
	return e.run(loaded)
}

func executionOf(c *cli.Context) (e execution, err error) {
	if e, err = settingsOf(c); err != nil {
		return e, err
	}
	if e.experiment, err = experimentOf(c); err != nil {
		return e, err
	}
	e.args, err = programArguments(c)
	return e, err
}

// settingsOf reads the flags that say how to run a program, as far as the command has them.
func settingsOf(c *cli.Context) (e execution, err error) {
	e.reporter, e.stats, e.timeout = reporterOf(c), c.Bool("stats"), c.Duration("timeout")
	e.encoding = encodingOf(c)
	e.options = vm.Options{Strict: c.String("discipline") == "strict", Verify: c.Bool("verify")}
	e.page = cmp.Or(c.String("drawing"), pageFor(c.Args().First()))
	e.options.Track, e.options.Counting = c.Bool("track"), c.String("reclaim") == "counting"
	if c.IsSet("timeout") && e.timeout <= 0 {
		return e, wrongUsage(c, "--timeout must be positive")
	}
	if c.IsSet("max-memory") {
		if e.options.MaxMemory, err = parseSize(c.String("max-memory")); err != nil {
			return e, wrongUsage(c, "--max-memory: %v", err)
		}
	}
	if kills := c.String("keep-kills"); kills == "all" {
		e.options.KeepKills = vm.AllKills
	} else if c.IsSet("keep-kills") {
		if e.options.KeepKills, err = strconv.Atoi(kills); err != nil || e.options.KeepKills < 1 {
			return e, wrongUsage(c, "--keep-kills takes a positive number or all")
		}
	}
	e.options.Engine, err = engineOf(c.String("engine"))
	return e, err
}

// engineOf returns the engine with a name or, if that is empty, the one that the environment asks for.
func engineOf(name string) (vm.Engine, error) {
	if name == "" {
		name = os.Getenv("VISTULA_ENGINE")
	}
	switch name {
	case "":
		return vm.Default, nil
	case "native":
		return vm.Native, nil
	case "interp":
		return vm.Interpreter, nil
	}
	return vm.Default, fmt.Errorf("VISTULA_ENGINE must be native or interp, not %q", name)
}
