package main

import (
	"fmt"

	"github.com/urfave/cli/v2"

	"github.com/vistula-lang/vistula/compiler"
)

func unitsCommand() *cli.Command {
	return &cli.Command{
		Name: "units", Usage: "show the unit tree, prefix sequences, offsets and static containers", ArgsUsage: "FILE",
		Flags: compilerFlags(),
		Action: func(c *cli.Context) error {
			name, err := onlyArgument(c)
			if err != nil {
				return err
			}
			listing, diagnostics, err := compiler.Units(name, compilerConfig(c))
			if err != nil {
				return err
			}
			if err := reporterOf(c).report(compileError, diagnostics...); err != nil {
				return err
			}
			if listing == "" {
				return fmt.Errorf("%s is compiled: give units its source, or use disasm", name)
			}
			return show(listing)
		},
	}
}
