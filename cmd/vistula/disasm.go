package main

import (
	"github.com/urfave/cli/v2"

	"github.com/vistula-lang/vistula/compiler"
	"github.com/vistula-lang/vistula/runtime/bytecode"
)

func disasmCommand() *cli.Command {
	return &cli.Command{
		Name: "disasm", Usage: "show the bytecode of a source or module", ArgsUsage: "FILE",
		Flags: compilerFlags(),
		Action: func(c *cli.Context) error {
			name, err := onlyArgument(c)
			if err != nil {
				return err
			}
			module, diagnostics, err := compiler.Module(name, compilerConfig(c))
			if err != nil {
				return err
			}
			if err := reporterOf(c).report(compileError, diagnostics...); err != nil {
				return err
			}
			return show(bytecode.Disassemble(module))
		},
	}
}
