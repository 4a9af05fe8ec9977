package main

import (
	"fmt"
	"strings"

	"github.com/urfave/cli/v2"
)

const manEnvironment = `.SH ENVIRONMENT
.TP
.B VISTULA_PATH
Folders with libraries, in the form of PATH.
.TP
.B VISTULA_ENGINE
The engine, native or interp, unless \-\-engine is given.
.TP
.B NO_COLOR
If it is not empty, reports are never coloured.
`

// manPage writes roff from the commands themselves, so that it cannot fall behind them.
func manPage(app *cli.App) (string, error) {
	escape := strings.NewReplacer(`\`, `\e`, "-", `\-`, "'", `\(aq`, "\n\n", "\n.PP\n").Replace
	var page strings.Builder
	fmt.Fprintf(&page, ".TH VISTULA 1\n.SH NAME\n%s \\- %s\n", app.Name, escape(app.Usage))
	fmt.Fprintf(&page, ".SH SYNOPSIS\n.nf\n%s\n.fi\n.SH DESCRIPTION\n%s\n.SH COMMANDS\n", escape(app.UsageText), escape(app.Description))
	for _, command := range app.VisibleCommands() {
		fmt.Fprintf(&page, ".SS %s %s\n%s\n", command.Name, escape(command.ArgsUsage), escape(command.Usage))
		if command.Description != "" {
			fmt.Fprintf(&page, ".PP\n%s\n", escape(command.Description))
		}
		for _, flag := range command.VisibleFlags() {
			form, meaning, _ := strings.Cut(flag.String(), "\t")
			fmt.Fprintf(&page, ".TP\n.B %s\n%s\n", escape(form), escape(meaning))
		}
	}
	return page.String() + manEnvironment, nil
}
