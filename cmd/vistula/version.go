package main

import (
	"fmt"
	"runtime"
	"runtime/debug"

	"github.com/urfave/cli/v2"

	"github.com/vistula-lang/vistula/runtime/bytecode"
)

func versionCommand() *cli.Command {
	return &cli.Command{
		Name: "version", Usage: "show the version",
		Action: func(*cli.Context) error {
			// The go command derives the version from the module's tag or commit.
			version := "(devel)"
			if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
				version = info.Main.Version
			}
			return show(fmt.Sprintf("vistula %s %s/%s, module format %d\n", version, runtime.GOOS, runtime.GOARCH, bytecode.FormatVersion))
		},
	}
}
