package main

import (
	"fmt"
	"slices"
	"strings"

	"golang.org/x/tools/txtar"
)

// page returns the Markdown for a library. Its comments are Markdown already.
func page(library *declaration, example *txtar.Archive) string {
	var classes, others []*declaration
	var links []string
	for _, d := range library.attributes {
		if d.isClass {
			classes, links = append(classes, d), append(links, link(d.name))
		} else {
			others = append(others, d)
		}
	}
	parts := []string{
		"<!-- Code generated from stdlib/" + strings.ToLower(library.name) + ".sim by stdlib/internal/reference. DO NOT EDIT. -->",
		"# " + library.name, block("simula", library.publicHeading()), library.comment,
		"Classes: " + strings.Join(links, ", ") + ". See also [the rules for all libraries](README.md).",
		"## Example",
	}
	parts = append(parts, exampleParts(example)...)
	if len(others) > 0 {
		parts = append(parts, "## Procedures", table(others))
	}
	for _, class := range classes {
		parts = append(parts, "## "+class.name, block("simula", class.publicHeading()), class.comment)
		if slices.ContainsFunc(classes, func(d *declaration) bool { return d.name == class.prefix }) {
			parts = append(parts, "It has the attributes of "+link(class.prefix)+".")
		}
		if len(class.attributes) > 0 {
			parts = append(parts, table(class.attributes))
		}
	}
	return strings.Join(parts, "\n\n") + "\n"
}

func exampleParts(example *txtar.Archive) (parts []string) {
	for _, file := range example.Files {
		text := strings.TrimSuffix(string(file.Data), "\n")
		switch file.Name {
		case "main.sim":
			parts = append(parts, block("simula", text))
		case "stdout":
			parts = append(parts, "It prints:", block("text", text))
		default:
			parts = append(parts, "The file `"+file.Name+"` holds:", block("text", text))
		}
	}
	return parts
}

func table(declarations []*declaration) string {
	rows := []string{"| Declaration | Meaning |", "| --- | --- |"}
	inCell := strings.NewReplacer("\n", " ", "|", `\|`)
	for _, d := range declarations {
		rows = append(rows, fmt.Sprintf("| `%s` | %s |", d.publicHeading(), inCell.Replace(d.comment)))
	}
	return strings.Join(rows, "\n")
}

// publicHeading drops a private prefix, and the mark of a parameter that is not a public attribute.
func (d *declaration) publicHeading() string {
	heading := d.heading
	if isPrivate(d.prefix) {
		heading = strings.TrimPrefix(heading, d.prefix+" ")
	}
	return strings.TrimSuffix(strings.NewReplacer("_)", ")", "_,", ",", "_;", ";").Replace(heading), "_")
}

func link(class string) string { return "[" + class + "](#" + strings.ToLower(class) + ")" }

func block(language, text string) string { return "```" + language + "\n" + text + "\n```" }
