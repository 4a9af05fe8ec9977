package main

import (
	"fmt"
	"slices"
	"strings"

	"golang.org/x/tools/txtar"

	"github.com/vistula-lang/vistula/stdlib/manual"
)

const seeReference = "See also [the rest of the reference](README.md)."

// page returns the Markdown for a library. A system class has no example.
func page(library *manual.Entry, example *txtar.Archive) string {
	classes, others := partition(library.Attributes, func(e *manual.Entry) bool { return e.IsClass })
	parts := []string{generated(strings.ToLower(library.Name)), "# " + library.Name, block("simula", library.Heading), library.Text}
	if example == nil {
		parts = append(parts, contents(classes, seeReference))
	} else {
		parts = append(parts, contents(classes, "See also [the rules for all libraries](README.md)."), "## Example")
		parts = append(parts, exampleParts(example)...)
	}
	return join(slices.Concat(parts, tableSection("Procedures", others), classSections(classes)))
}

func generated(source string) string {
	return "<!-- Code generated from stdlib/" + source + ".sim by stdlib/internal/reference. DO NOT EDIT. -->"
}

func join(parts []string) string { return strings.Join(parts, "\n\n") + "\n" }

func partition(entries []*manual.Entry, test func(*manual.Entry) bool) (passing, others []*manual.Entry) {
	for _, e := range entries {
		if test(e) {
			passing = append(passing, e)
		} else {
			others = append(others, e)
		}
	}
	return passing, others
}

func contents(classes []*manual.Entry, seeAlso string) string {
	var links []string
	for _, class := range classes {
		links = append(links, link(class.Name))
	}
	if links == nil {
		return seeAlso
	}
	return "Classes: " + strings.Join(links, ", ") + ". " + seeAlso
}

func classSections(classes []*manual.Entry) (parts []string) {
	for _, class := range classes {
		parts = append(parts, "## "+class.Name, block("simula", class.Heading), class.Text)
		if slices.ContainsFunc(classes, func(e *manual.Entry) bool { return e.Name == class.Prefix }) {
			parts = append(parts, "It has the attributes of "+link(class.Prefix)+".")
		}
		if len(class.Attributes) > 0 {
			parts = append(parts, table(class.Attributes))
		}
	}
	return parts
}

func exampleParts(example *txtar.Archive) (parts []string) {
	for _, file := range example.Files {
		if len(file.Data) == 0 {
			continue
		}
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

func tableSection(title string, entries []*manual.Entry) []string {
	if entries == nil {
		return nil
	}
	return []string{"## " + title, table(entries)}
}

func table(entries []*manual.Entry) string {
	rows := []string{"| Declaration | Meaning |", "| --- | --- |"}
	inCell := strings.NewReplacer("\n", " ", "|", `\|`)
	for _, e := range entries {
		rows = append(rows, fmt.Sprintf("| `%s` | %s |", inCell.Replace(e.Heading), inCell.Replace(e.Text)))
	}
	return strings.Join(rows, "\n")
}

func link(class string) string { return "[" + class + "](#" + strings.ToLower(class) + ")" }

func block(language, text string) string { return "```" + language + "\n" + text + "\n```" }
