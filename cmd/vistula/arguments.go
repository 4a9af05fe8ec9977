package main

import (
	"slices"
	"strings"

	"github.com/urfave/cli/v2"
)

// canonical rewrites arguments as the flag parser needs them: a command first,
// then its flags. A command that runs a program keeps its order, because what
// follows the program is the program's.
func canonical(app *cli.App, args []string) []string {
	if len(args) == 0 || slices.Contains([]string{"help", "-h", "-help", "--help"}, args[0]) {
		return args
	}
	if args[0] == "--version" {
		return []string{"version"}
	}
	command := app.Command(args[0])
	if command == nil {
		// In a #! script even a first argument that looks like a flag of ours is the program's.
		app.Metadata = map[string]any{impliedRun: true}
		return append([]string{"run"}, args...)
	}
	if command.ArgsUsage == programUsage {
		return args
	}
	return append([]string{command.Name}, flagsFirst(command, args[1:])...)
}

const (
	// programUsage is the ArgsUsage of a command that runs a program.
	programUsage = "PROGRAM [-- arguments]"
	// impliedRun is a key of App.Metadata, present when no command was named.
	impliedRun = "implied run"
)

func flagsFirst(command *cli.Command, args []string) []string {
	var flags, operands []string
	for len(args) > 0 && args[0] != "--" {
		size := 1
		if flag, ok := flagOf(command, args[0]).(cli.DocGenerationFlag); ok && flag.TakesValue() && !strings.Contains(args[0], "=") {
			size = 2
		}
		switch {
		case size > len(args):
			return args
		case len(args[0]) > 1 && args[0][0] == '-':
			flags = append(flags, args[:size]...)
		default:
			operands = append(operands, args[0])
		}
		args = args[size:]
	}
	return slices.Concat(flags, []string{"--"}, operands, args[min(1, len(args)):])
}

// flagOf returns the flag that an argument names, or nil.
func flagOf(command *cli.Command, arg string) cli.Flag {
	name, _, _ := strings.Cut(strings.TrimLeft(arg, "-"), "=")
	for _, flag := range command.Flags {
		if strings.HasPrefix(arg, "-") && slices.Contains(flag.Names(), name) {
			return flag
		}
	}
	return nil
}

// programArguments returns what follows the program's name.
func programArguments(c *cli.Context) ([]string, error) {
	args := c.Args().Tail()
	switch {
	case len(args) == 0:
	case args[0] == "--":
		return args[1:], nil
	case flagOf(c.Command, args[0]) != nil && c.App.Metadata[impliedRun] == nil:
		return nil, wrongUsage(c, "put %s before the program, or after -- if it is for the program", args[0])
	}
	return args, nil
}

// onlyArgument returns the one operand of a command.
func onlyArgument(c *cli.Context) (string, error) {
	if c.NArg() != 1 {
		return "", wrongUsage(c, "%s takes one %s", c.Command.Name, c.Command.ArgsUsage)
	}
	return c.Args().First(), nil
}
