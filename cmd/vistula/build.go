package main

import (
	"fmt"
	"os"

	"github.com/urfave/cli/v2"

	"github.com/vistula-lang/vistula/cmd/vistula/internal/executable"
	"github.com/vistula-lang/vistula/compiler"
	"github.com/vistula-lang/vistula/runtime/vm"
)

// memoryVariable stands for --max-memory in a built executable, which has no flags.
const memoryVariable = "VISTULA_MAX_MEMORY"

func buildCommand() *cli.Command {
	return &cli.Command{
		Name: "build", Usage: "make one self-contained executable from a program", ArgsUsage: "PROGRAM",
		Description: "The executable holds the program's sources, for reports, and gives all its arguments to the program.",
		Flags:       compilerFlags(&cli.StringFlag{Name: "o", Usage: "write the executable to `EXE`", TakesFile: true}),
		Action:      build,
	}
}

func build(c *cli.Context) error {
	name, err := onlyArgument(c)
	if err != nil {
		return err
	}
	if c.String("o") == "" {
		return wrongUsage(c, "build needs -o EXE")
	}
	loaded, err := loadProgram(c, name)
	if err != nil {
		return err
	}
	if _, err := vm.Link(loaded, nil); err != nil {
		return reporterOf(c).reportError(compileError, err)
	}
	bundle, err := compiler.Bundle(loaded, encodingOf(c))
	if err != nil {
		return err
	}
	built, err := withBundle(bundle)
	if err != nil {
		return err
	}
	return writeOutput(c.String("o"), built, 0o777, name, loaded)
}

func withBundle(bundle []byte) ([]byte, error) {
	self, err := os.Executable()
	if err != nil {
		return nil, err
	}
	data, err := os.ReadFile(self)
	if err != nil {
		return nil, err
	}
	if data, err = executable.With(data, bundle); err != nil {
		return nil, fmt.Errorf("cannot put the program into a copy of %s: %v", self, err)
	}
	return data, nil
}

func runBundle(bundle []byte, args []string) error {
	loaded, encoding, err := compiler.Unbundle(bundle)
	if err != nil {
		return damagedExecutable(err)
	}
	engine, err := engineOf("")
	if err != nil {
		return err
	}
	options := vm.Options{Engine: engine, MemorySetting: "the environment variable " + memoryVariable}
	if size := os.Getenv(memoryVariable); size != "" {
		if options.MaxMemory, err = parseSize(size); err != nil {
			return fmt.Errorf("%s: %v", memoryVariable, err)
		}
	}
	return execution{options: options, args: args, encoding: encoding, page: pageFor(os.Args[0])}.run(loaded)
}

func damagedExecutable(cause error) error {
	return fmt.Errorf("the program in this executable is damaged: %v", cause)
}
