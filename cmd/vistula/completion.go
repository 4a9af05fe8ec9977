package main

import (
	"fmt"
	"strings"

	"github.com/urfave/cli/v2"
)

func completionCommand() *cli.Command {
	return &cli.Command{
		Name: "completion", Usage: "write a completion script for a shell, or the man page", ArgsUsage: "bash|zsh|fish|man",
		Action: func(c *cli.Context) error {
			write := map[string]func(*cli.App) (string, error){
				"bash": bashCompletion, "zsh": zshCompletion, "fish": (*cli.App).ToFishCompletion, "man": manPage,
			}[strings.Join(c.Args().Slice(), " ")]
			if write == nil {
				return wrongUsage(c, "completion takes one of bash, zsh, fish and man")
			}
			text, err := write(newApp())
			if err != nil {
				return err
			}
			return show(text)
		},
	}
}

// Each script has a place for the cases that set candidates, and one for the commands.
const (
	bashScript = `_vistula() {
	local first=${COMP_WORDS[1]} previous=${COMP_WORDS[COMP_CWORD-1]} current=${COMP_WORDS[COMP_CWORD]} candidates=
%s	[[ $COMP_CWORD = 1 && $current != -* ]] && candidates='%s' && compopt -o filenames 2>/dev/null
	mapfile -t COMPREPLY < <(compgen -W "$candidates" -- "$current"; [[ $COMP_CWORD = 1 ]] && compgen -f -- "$current")
}
complete -o default -F _vistula vistula
`
	zshScript = `#compdef vistula
_vistula() {
	local first=${words[2]} previous=${words[CURRENT-1]} current=${words[CURRENT]} candidates=
%s	[[ $CURRENT = 2 && $current != -* ]] && compadd -- %s
	compadd -- ${=candidates} || _files
}
if [[ ${funcstack[1]} = _vistula ]]; then _vistula "$@"; else compdef _vistula vistula; fi
`
)

func bashCompletion(app *cli.App) (string, error) { return completionScript(bashScript, app), nil }

func zshCompletion(app *cli.App) (string, error) { return completionScript(zshScript, app), nil }

func completionScript(frame string, app *cli.App) string {
	var names []string
	var flags, values strings.Builder
	run := app.Command("run")
	for _, command := range app.VisibleCommands() {
		names = append(names, command.Name)
		fmt.Fprintf(&flags, "\t\t%s) candidates='%s' ;;\n", command.Name, flagWords(command))
	}
	for _, flag := range run.Flags {
		if generic, ok := flag.(*cli.GenericFlag); ok {
			if c, ok := generic.Value.(*choice); ok {
				fmt.Fprintf(&values, "\t\t--%s) candidates='%s' ;;\n", generic.Name, strings.Join(c.words, " "))
			}
		}
	}
	cases := fmt.Sprintf("\t[[ $current = -* ]] && case $first in\n%s\t\t*) candidates='%s' ;;\n\tesac\n\tcase $previous in\n%s\tesac\n",
		&flags, flagWords(run), &values)
	return fmt.Sprintf(frame, cases, strings.Join(names, " "))
}

func flagWords(command *cli.Command) string {
	words := []string{"--help"}
	for _, flag := range command.VisibleFlags() {
		words = append(words, dashed(flag))
	}
	return strings.Join(words, " ")
}

func dashed(flag cli.Flag) string {
	name := flag.Names()[0]
	return "--"[:min(2, len(name))] + name
}
