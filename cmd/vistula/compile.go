package main

import (
	"path/filepath"

	"github.com/urfave/cli/v2"

	"github.com/vistula-lang/vistula/runtime/bytecode"
)

func compileCommand() *cli.Command {
	return &cli.Command{
		Name: "compile", Usage: "compile a program, class or procedure to a .vbc module", ArgsUsage: "FILE",
		Flags: compilerFlags(
			&cli.StringFlag{Name: "o", Usage: "write the module to `OUT`", DefaultText: "NAME.vbc beside the source", TakesFile: true},
		),
		Action: func(c *cli.Context) error {
			name, err := onlyArgument(c)
			if err != nil {
				return err
			}
			loaded, err := load(c, name)
			if err != nil {
				return err
			}
			output := c.String("o")
			if output == "" {
				output = filepath.Join(filepath.Dir(name), filepath.Base(loaded.Name)+bytecode.Extension)
			}
			return writeOutput(output, bytecode.Encode(loaded.Module), 0o666, name, loaded)
		},
	}
}
