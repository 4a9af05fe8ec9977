package main

import (
	"os"
	"slices"

	"github.com/urfave/cli/v2"

	"github.com/vistula-lang/vistula/compiler/lsp"
)

func lspCommand() *cli.Command {
	// Some editors pass --stdio to every server.
	flags := compilerFlags(&cli.BoolFlag{Name: "stdio", Hidden: true})
	return &cli.Command{
		Name: "lsp", Usage: "serve an editor over standard input and output",
		Flags: slices.DeleteFunc(flags, func(flag cli.Flag) bool { return flag.Names()[0] == "json" }),
		Action: func(c *cli.Context) error {
			if c.NArg() > 0 {
				return wrongUsage(c, "lsp takes no file")
			}
			if !lsp.Serve(os.Stdin, os.Stdout, compilerConfig(c)) {
				// The protocol asks for this status.
				return status(1)
			}
			return nil
		},
	}
}
