package main

import (
	"github.com/urfave/cli/v2"

	"github.com/vistula-lang/vistula/compiler"
)

func checkCommand() *cli.Command {
	return &cli.Command{
		Name: "check", Usage: "report errors and warnings, and do nothing else", ArgsUsage: "FILE...",
		Flags: compilerFlags(),
		Action: func(c *cli.Context) error {
			if c.NArg() == 0 {
				return wrongUsage(c, "check takes at least one FILE")
			}
			worst := success
			for _, name := range c.Args().Slice() {
				worst = max(worst, statusOf(func() error {
					diagnostics, err := compiler.Check(name, compilerConfig(c))
					if err != nil {
						return err
					}
					return reporterOf(c).report(compileError, diagnostics...)
				}))
			}
			return worst
		},
	}
}
