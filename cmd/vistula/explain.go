package main

import (
	"fmt"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/vistula-lang/vistula/runtime/diag"
	"github.com/vistula-lang/vistula/runtime/diag/explain"
	"github.com/vistula-lang/vistula/stdlib/manual"
)

func explainCommand() *cli.Command {
	return &cli.Command{
		Name: "explain", Usage: "explain an error code or a standard name such as outfix, or list the codes", ArgsUsage: "[CODE | NAME]",
		Action: func(c *cli.Context) error {
			switch c.NArg() {
			case 0:
				return show(codeList())
			case 1:
				return explainWord(c.Args().First())
			}
			return wrongUsage(c, "explain takes one CODE or NAME")
		},
	}
}

func codeList() string {
	var list strings.Builder
	for _, e := range explain.All() {
		fmt.Fprintf(&list, "%-22s %s\n", e.Code, e.Summary)
	}
	return list.String()
}

func explainWord(word string) error {
	// The code may have been copied from a report, as "error[code]:".
	if _, inside, found := strings.Cut(word, "["); found {
		word, _, _ = strings.Cut(inside, "]")
	}
	word = strings.ToLower(word)
	if e, found := explain.Of(diag.Code(word)); found {
		return show(e.String())
	}
	if entries := manual.Search(word); len(entries) > 0 {
		return show(nameExplanation(entries))
	}
	var similar []string
	for _, code := range explain.Similar(word) {
		similar = append(similar, string(code))
	}
	if similar == nil {
		similar = similarNames(word)
	}
	if similar == nil {
		return fmt.Errorf("there is no code or standard name %q; 'vistula explain' lists the codes", word)
	}
	return fmt.Errorf("there is no code or standard name %q; did you mean %s?", word, strings.Join(similar, " or "))
}
